using System.Buffers;
using System.Numerics;

namespace ReferenceCB.Storage;

/// <summary>
/// The contents of a section of a block file: a count and so many items, as a Brotli stream. Numbers are
/// unsigned LEB128. Items are decoded when they are asked for, since as objects they take ten times the room.
/// </summary>
internal static class Section
{
    private delegate T Reading<T>(ref SectionReader reader);

    /// <summary>A label is its level, and for each component the number of parts and the parts.</summary>
    public static byte[] OfLabels(IReadOnlyList<Multipartition> labels)
    {
        SectionWriter writer = new(labels.Count);
        foreach (Multipartition label in labels)
        {
            writer.Write(label.Level);
            foreach (Partition component in label.Components)
            {
                writer.Write(component.Length);
                foreach (int part in component.Parts)
                {
                    writer.Write(part);
                }
            }
        }

        return writer.Pack();
    }

    public static IReadOnlyList<Multipartition> Labels(byte[] section) => Items(section, SkipLabel, ReadLabel);

    /// <summary>
    /// A column is the distance of each row from the one before (the first from −1), and then each polynomial's number
    /// from 1.
    /// </summary>
    public static byte[] OfColumn(EntryList column, int[] numbers)
    {
        SectionWriter writer = new(column.Count);
        int previous = -1;
        foreach (Entry entry in column)
        {
            writer.Write(entry.Row - previous);
            previous = entry.Row;
        }

        foreach (Entry entry in column)
        {
            writer.Write(numbers[entry.Polynomial]);
        }

        return writer.Pack();
    }

    /// <summary>Takes the numbers of rows and of polynomials that its block has.</summary>
    public static EntryList Column(byte[] section, int rows, int polynomials)
    {
        SectionReader reader = new(SectionReader.Unpack(section));
        int count = reader.Count();
        Entry[] room = ArrayPool<Entry>.Shared.Rent(count);
        Span<Entry> entries = room.AsSpan(0, count);
        for (int j = 0, row = -1; j < entries.Length; j++)
        {
            row += Within(reader.Number(), rows - 1 - row);
            entries[j] = new Entry(row, 0);
        }

        foreach (ref Entry entry in entries)
        {
            entry = new Entry(entry.Row, Within(reader.Number(), polynomials) - 1);
        }

        EntryList column = new(entries);
        ArrayPool<Entry>.Shared.Return(room);
        return column;
    }

    /// <summary>
    /// A polynomial is its number of terms, and for each the exponent modulo 2³², the length in bytes of the
    /// coefficient, and the coefficient in two's complement with the low byte first.
    /// </summary>
    public static byte[] OfPolynomials(IReadOnlyList<LaurentPolynomial> polynomials, List<int> chosen)
    {
        SectionWriter writer = new(chosen.Count);
        long[] buffer = [];
        foreach (int id in chosen)
        {
            if (polynomials is IWordPolynomials words)
            {
                Write(ref writer, words.Read(id, ref buffer, out int valuation), valuation);
            }
            else
            {
                Write(ref writer, polynomials[id]);
            }
        }

        return writer.Pack();
    }

    public static IReadOnlyList<LaurentPolynomial> Polynomials(byte[] section) =>
        Items(section, SkipPolynomial, ReadPolynomial);

    private static void Write(ref SectionWriter writer, LaurentPolynomial d)
    {
        writer.Write(d.Terms.Length);
        foreach ((int exponent, BigInteger coefficient) in d.Terms)
        {
            writer.Write(exponent);
            writer.Write(coefficient);
        }
    }

    private static void Write(ref SectionWriter writer, scoped ReadOnlySpan<long> coefficients, int valuation)
    {
        writer.Write(coefficients.Length - coefficients.Count(0));
        for (int j = 0; j < coefficients.Length; j++)
        {
            if (coefficients[j] != 0)
            {
                writer.Write(valuation + (2 * j));
                writer.WriteInteger(coefficients[j]);
            }
        }
    }

    private static int Within(int number, int most) =>
        number >= 1 && number <= most ? number : throw new MalformedBlockException();

    private static Multipartition ReadLabel(ref SectionReader reader)
    {
        Partition[] components = new Partition[reader.Count()];
        foreach (ref Partition component in components.AsSpan())
        {
            int[] parts = new int[reader.Count()];
            foreach (ref int part in parts.AsSpan())
            {
                part = reader.Number();
            }

            component = new Partition(parts);
        }

        return new Multipartition(components);
    }

    private static int SkipLabel(ref SectionReader reader)
    {
        for (int components = reader.Count(); components > 0; components--)
        {
            for (int parts = reader.Count(); parts > 0; parts--)
            {
                reader.Number();
            }
        }

        return reader.Position;
    }

    private static LaurentPolynomial ReadPolynomial(ref SectionReader reader)
    {
        Monomial[] terms = new Monomial[reader.Count()];
        for (int j = 0; j < terms.Length; j++)
        {
            terms[j] = new Monomial(reader.Number(), reader.Integer());
            if (terms[j].Coefficient.IsZero || (j > 0 && terms[j].Exponent <= terms[j - 1].Exponent))
            {
                throw new MalformedBlockException();
            }
        }

        return terms.Length > 0 ? new LaurentPolynomial(terms) : throw new MalformedBlockException();
    }

    private static int SkipPolynomial(ref SectionReader reader)
    {
        for (int terms = reader.Count(); terms > 0; terms--)
        {
            reader.Number();
            reader.Bytes();
        }

        return reader.Position;
    }

    /// <summary>Takes a way to pass over an item, which gives its end, and a way to read one.</summary>
    private static ComputedList<T> Items<T>(byte[] section, Reading<int> skip, Reading<T> read)
    {
        ReadOnlyMemory<byte> plain = SectionReader.Unpack(section);
        SectionReader scanner = new(plain);
        int[] starts = new int[scanner.Count() + 1];
        starts[0] = scanner.Position;
        for (int j = 1; j < starts.Length; j++)
        {
            starts[j] = skip(ref scanner);
        }

        return new ComputedList<T>(starts.Length - 1, j =>
        {
            SectionReader reader = new(plain[starts[j]..]);
            return read(ref reader);
        });
    }
}
