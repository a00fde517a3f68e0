using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace ReferenceCB.Storage;

/// <summary>
/// The file of one block: three lines of title, then sections, then the SHA-256 of all that. A section is a 32-bit
/// length and so many bytes of <see cref="Section"/>. The sections are the row labels, the column labels, each
/// column, and the polynomials; a column can be read without the others. docs/large-runs.md has the details.
/// </summary>
internal static class BlockFile
{
    /// <summary>A thread compresses at once as many columns as have about so many places for entries.</summary>
    private const int PieceCells = 1 << 16;

    public static void Write(Stream file, string title, BlockMatrix block, IWorkers workers)
    {
        using IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        void Put(ReadOnlySpan<byte> bytes)
        {
            hash.AppendData(bytes);
            file.Write(bytes);
        }

        void PutSection(byte[] section)
        {
            Span<byte> length = stackalloc byte[sizeof(int)];
            BinaryPrimitives.WriteInt32LittleEndian(length, section.Length);
            Put(length);
            Put(section);
        }

        (int[] numbers, List<int> met) = Renumber(block);
        int length = Math.Max(1, PieceCells / Math.Max(1, block.Rows.Count));
        Func<byte[]>[] sections =
        [
            () => Section.OfLabels(block.Rows),
            () => Section.OfLabels(block.Columns),
            .. block.Entries.Select(column => (Func<byte[]>)(() => Section.OfColumn(column, numbers))),
            () => Section.OfPolynomials(block.Polynomials, met),
        ];
        Func<byte[]>[][] pieces = [.. sections.Chunk(length)];
        Put(Encoding.UTF8.GetBytes(title));
        workers.RunInTurn(pieces.Length, (piece, awaitTurn) =>
        {
            byte[][] packed = Array.ConvertAll(pieces[piece], section => section());
            awaitTurn();
            Array.ForEach(packed, PutSection);
        });
        file.Write(hash.GetHashAndReset());
    }

    /// <summary>Whether a file is there, has this title, and matches its checksum.</summary>
    public static bool IsIntact(string path, string title)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        using FileStream file = Open(path);
        using IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        byte[] expected = Encoding.UTF8.GetBytes(title),
            buffer = new byte[1 << 16];
        if (
            file.Length < expected.Length + SHA256.HashSizeInBytes
            || !Take(file, expected.Length).SequenceEqual(expected)
        )
        {
            return false;
        }

        file.Position = 0;
        for (long left = file.Length - SHA256.HashSizeInBytes; left > 0; left -= buffer.Length)
        {
            Span<byte> piece = buffer.AsSpan(0, (int)Math.Min(left, buffer.Length));
            file.ReadExactly(piece);
            hash.AppendData(piece);
        }

        return Take(file, SHA256.HashSizeInBytes).SequenceEqual(hash.GetHashAndReset());
    }

    /// <summary>
    /// Hands over the block of an intact file. Its columns are read on demand, until the file is closed.
    /// </summary>
    public static BlockMatrix Read(FileStream file)
    {
        (IReadOnlyList<Multipartition> rows, IReadOnlyList<Multipartition> columns) = ReadLabels(file);
        List<(long Start, int Length)> places = [];
        while (places.Count < columns.Count)
        {
            int length = TakeLength(file);
            places.Add((file.Position, length));
            file.Position += length;
        }

        IReadOnlyList<LaurentPolynomial> polynomials = Section.Polynomials(Take(file, TakeLength(file)));
        byte[] Load(int column)
        {
            lock (places)
            {
                file.Position = places[column].Start;
                return Take(file, places[column].Length);
            }
        }

        EntryList Column(int column) => Section.Column(Load(column), rows.Count, polynomials.Count);
        return new BlockMatrix(rows, columns, new ComputedList<EntryList>(columns.Count, Column), polynomials);
    }

    /// <summary>Reads an intact file as far as the end of its labels.</summary>
    public static (IReadOnlyList<Multipartition> Rows, IReadOnlyList<Multipartition> Columns) ReadLabels(Stream file)
    {
        for (int lines = 0; lines < 3;)
        {
            lines += Take(file, 1)[0] == '\n' ? 1 : 0;
        }

        IReadOnlyList<Multipartition> rows = Section.Labels(Take(file, TakeLength(file)));
        return (rows, Section.Labels(Take(file, TakeLength(file))));
    }

    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>
    /// Numbers the polynomials from 1 as they are first met, so that the bytes do not depend on the order of the pool.
    /// </summary>
    private static (int[] Numbers, List<int> Met) Renumber(BlockMatrix block)
    {
        List<int> met = [];
        int[] numbers = new int[block.Polynomials.Count];
        foreach (EntryList column in block.Entries)
        {
            foreach (Entry entry in column)
            {
                if (numbers[entry.Polynomial] == 0)
                {
                    met.Add(entry.Polynomial);
                    numbers[entry.Polynomial] = met.Count;
                }
            }
        }

        return (numbers, met);
    }

    /// <summary>The length of the section that starts here, which must end before the checksum.</summary>
    private static int TakeLength(Stream file)
    {
        int length = BinaryPrimitives.ReadInt32LittleEndian(Take(file, sizeof(int)));
        return length >= 0 && length <= file.Length - file.Position - SHA256.HashSizeInBytes
            ? length
            : throw new MalformedBlockException();
    }

    private static byte[] Take(Stream file, int count)
    {
        byte[] bytes = new byte[count];
        file.ReadExactly(bytes);
        return bytes;
    }
}
