using System.Buffers.Text;
using System.Numerics;
using System.Text;
using ReferenceCB.Formats.Notation;

namespace ReferenceCB.Formats.Writing;

/// <summary>
/// The format <c>json</c>, one column a line. It is put together from pieces that are spelt once for each block,
/// and holds only numbers and fixed words, so nothing needs escaping.
/// </summary>
/// <param name="output">Where to write.</param>
/// <param name="result">What the result is.</param>
/// <param name="members">Further members of the header, each after a comma.</param>
internal sealed class JsonWriter(TextWriter output, ResultDescription result, string members = "")
    : BlockWriter(output, result)
{
    public const string Schema = "refcb/1";

    /// <summary>The most bytes in <c>[exponent,coefficient],</c> if both fit 32 bits.</summary>
    private const int ShortPair = 26;

    private const int MostOnStack = 2048;

    private string separator = "\n";

    /// <summary>Threads to spell a block on.</summary>
    public IWorkers? Workers { get; init; }

    /// <summary>The start of an object that describes a result.</summary>
    public static string Header(StatedFacts recorded) => $"{{\"schema\": \"{Schema}\", {FactText.Json(recorded)}";

    /// <summary>The same for what is no matrix, and so has a kind of its own.</summary>
    public static string Header(ResultDescription result, string kind) =>
        $"{Header(FactText.Recorded(result) with { Kind = null })}, \"kind\": \"{kind}\"";

    /// <summary>The non-zero [exponent, integer] pairs, without spaces.</summary>
    public static string Pairs(LaurentPolynomial d) => Encoding.UTF8.GetString(Pairs([], d, []));

    /// <summary>The same as UTF-8, between two texts.</summary>
    public static byte[] Pairs(ReadOnlySpan<byte> before, LaurentPolynomial d, ReadOnlySpan<byte> after)
    {
        int room = 2;
        foreach (Monomial term in d.Terms)
        {
            // A byte of a coefficient gives less than three digits.
            room += ShortPair + (IsShort(term.Coefficient) ? 0 : 3 * term.Coefficient.GetByteCount());
        }

        Span<byte> text = room <= MostOnStack ? stackalloc byte[room] : new byte[room];
        int used = 0;
        text[used++] = (byte)'[';
        foreach ((int exponent, BigInteger coefficient) in d.Terms)
        {
            text[used++] = (byte)'[';
            used += Spell(exponent, text[used..]);
            text[used++] = (byte)',';
            used += IsShort(coefficient)
                ? Spell((int)coefficient, text[used..])
                : Encoding.UTF8.GetBytes(coefficient.Text(), text[used..]);
            text[used++] = (byte)']';
            text[used++] = (byte)',';
        }

        // The last comma, if there is one, gives way to the bracket.
        used -= d.IsZero ? 0 : 1;
        text[used++] = (byte)']';
        return [.. before, .. text[..used], .. after];
    }

    /// <summary>A vector that is no column of a matrix, under a kind of its own.</summary>
    public static void WriteVector(TextWriter output, ResultDescription result, string kind, FockVector vector)
    {
        output.Write($"{Header(result, kind)},\n ");
        Spelt(BlockMatrix.Of(Multipartition.Empty(1), vector), result, _ => "").WriteTo(Sink(output), workers: null);
        output.Write('\n');
    }

    /// <summary>An object with only the terms of one column, as <c>conform</c> expects them.</summary>
    public static void WriteTerms(TextWriter output, ResultDescription result, BlockMatrix column) =>
        Spelt(column, result, _ => "{").WriteTo(Sink(output), workers: null);

    protected override void Begin() => Output.Write($"{Header(FactText.Recorded(Result))}{members},\n \"columns\": [");

    protected override void WriteBlock(BlockMatrix block, int number)
    {
        Spelt(block, Result, column =>
                $"{(column == 0 ? separator : ",\n")}  {{\"mu\": {Labels.Brackets(block.Columns[column])}, "
            )
            .WriteTo(Sink(Output), Workers);
        separator = block.Columns.Count > 0 ? ",\n" : separator;
    }

    protected override void End() => Output.Write("\n ]}\n");

    private static bool IsShort(BigInteger coefficient) => coefficient >= int.MinValue && coefficient <= int.MaxValue;

    private static int Spell(int number, Span<byte> text) =>
        Utf8Formatter.TryFormat(number, text, out int length)
            ? length
            : throw new InvalidOperationException("A number has more digits than were allowed for.");

    /// <summary>Each column is the last member of an object, whose start is given.</summary>
    private static Utf8Block Spelt(BlockMatrix block, ResultDescription result, Func<int, string> start) =>
        new(
            block,
            Labels.Brackets,
            d =>
                result.At is null ? Pairs(", \"coefficient\": "u8, d, "}"u8)
                : Coefficient.Of(d, result.At) is { IsZero: false } x
                    ? Encoding.UTF8.GetBytes($", \"value\": \"{x}\"}}")
                : [],
            column => new Utf8Block.Frame(start(column) + "\"terms\": [", "{\"lambda\": ", ", {\"lambda\": ", "]}")
        );

    /// <summary>The bytes go straight to the stream under a writer, if it has one that takes UTF-8.</summary>
    private static Action<ReadOnlySpan<byte>> Sink(TextWriter output)
    {
        if (output is not StreamWriter { Encoding: UTF8Encoding } direct)
        {
            return bytes => output.Write(Encoding.UTF8.GetString(bytes));
        }

        direct.Flush();
        return direct.BaseStream.Write;
    }
}
