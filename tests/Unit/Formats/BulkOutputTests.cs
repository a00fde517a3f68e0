using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using ReferenceCB.Formats.Notation;
using ReferenceCB.Formats.Writing;
using ReferenceCB.Storage;

namespace ReferenceCB.Unit;

/// <summary>JSON, digests and block files are made in pieces, on threads. Here they meet their definitions.</summary>
public class BulkOutputTests
{
    /// <summary>Blocks of several pieces, one with no column, and coefficients at the edges of short cuts.</summary>
    private static readonly BlockMatrix[] Blocks =
    [
        BlockMatrix.Of([]),
        .. new FockSpace(S(2, "0,0")).Matrix(12, ColumnSet.Multiregular),
        BlockMatrix.Of([
            (M("2|-"), FockVector.Zero),
            (M("1|1"), Edges(0, 7, 8, 31, 32, 64) * V("s(1|1) - q^-300 s(-|2)")),
            (M("-|2"), Edges(20_000) * V("s(-|2)")),
        ]),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void JsonIsTheSameOnAStreamAndOnThreads(int threads)
    {
        using MemoryStream bytes = new();
        using StreamWriter direct = new(bytes, new UTF8Encoding(false));
        using StringWriter text = new();
        ResultDescription result = new(new Space(S(2, "0,0")), new Question(new Part.Unnamed()));
        new JsonWriter(direct, result) { Workers = new Workers(threads) }.Write(Blocks);
        new JsonWriter(text, result).Write(Blocks);
        IEnumerable<string> lines =
            from column in Blocks.SelectMany(block => block.Vectors())
            let terms = column.Vector.Terms.Select(term =>
                $"{{\"lambda\": {Labels.Brackets(term.Lambda)}, \"coefficient\": {Pairs(term.Coefficient)}}}"
            )
            select $"  {{\"mu\": {Labels.Brackets(column.Mu)}, \"terms\": [{string.Join(", ", terms)}]}}";
        string body = $"\"columns\": [\n{string.Join(",\n", lines)}\n ]}}\n";
        Assert.EndsWith(body, text.ToString(), StringComparison.Ordinal);
        Assert.Equal(text.ToString(), Encoding.UTF8.GetString(bytes.ToArray()));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void TheDigestIsTheHashOfItsLines(int threads)
    {
        IEnumerable<string> lines =
            from column in Blocks.SelectMany(block => block.Vectors())
            from term in column.Vector.Terms
            select $"{Labels.Brackets(column.Mu)} {Labels.Brackets(term.Lambda)} {Pairs(term.Coefficient)}\n";
        Assert.Equal(
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(lines)))),
            TotalsWriter.Measure(Blocks, hashed: true, new Workers(threads)).Sha256
        );
    }

    [Fact]
    public void ABlockFileIsTheSameOnThreadsAndReadsBack()
    {
        using Scratch scratch = new();
        Assert.All(Blocks, block =>
        {
            byte[] Written(int threads)
            {
                using MemoryStream bytes = new();
                BlockFile.Write(bytes, "a\nb\nc\n", block, new Workers(threads));
                return bytes.ToArray();
            }

            File.WriteAllBytes(scratch["block"], Written(3));
            Assert.Equal(Written(1), File.ReadAllBytes(scratch["block"]));
            using FileStream file = BlockFile.Open(scratch["block"]);
            BlockMatrix read = BlockFile.Read(file);
            Assert.Equal(block.Rows, read.Rows);
            Assert.Equal(block.Vectors(), read.Vectors());
        });
    }

    /// <summary>An entry takes two bytes, and the count three at most. Up to 65,536 are not compressed.</summary>
    [Theory]
    [InlineData(0, false)]
    [InlineData(32_766, false)]
    [InlineData(32_767, true)]
    public void ASectionIsBrotliWhetherOrNotItIsCompressed(int count, bool isCompressed)
    {
        Entry[] entries = [.. Enumerable.Range(0, count).Select(row => new Entry(row, row % 3))];
        byte[] section = Section.OfColumn(new EntryList(entries), [1, 2, 3]);
        Assert.Equal(entries, Section.Column(section, count, 3).ToArray());
        Assert.Equal(isCompressed, section.Length < 2 * count);
    }

    [Fact]
    public void ASectionThatEndsEarlyIsRefused()
    {
        byte[] section = Section.OfLabels([M("3,1|2")]);
        Assert.Throws<MalformedBlockException>(() => Section.Labels(section[..^1]));
        Assert.Throws<MalformedBlockException>(() => Section.Labels(new SectionWriter(5).Pack()));
    }

    [Fact]
    public void AFailedPieceReleasesThoseThatWaitForIt()
    {
        List<int> handed = [];
        Assert.Throws<IOException>(() =>
            new Workers(3).RunInTurn(50, (piece, awaitTurn) =>
            {
                awaitTurn();
                handed.Add(piece < 20 ? piece : throw new IOException());
            })
        );
        Assert.Equal(Enumerable.Range(0, 20), handed);
    }

    private static string Pairs(LaurentPolynomial d) =>
        $"[{string.Join(',', d.Terms.Select(term => $"[{term.Exponent.Text()},{term.Coefficient.Text()}]"))}]";

    /// <summary>±2^bits and their neighbours, each at an exponent of its own.</summary>
    private static LaurentPolynomial Edges(params int[] bits) =>
        LaurentPolynomial.Sum(
            bits.Select(power => BigInteger.Pow(2, power))
                .SelectMany(x => new[] { x - 1, x, x + 1, 1 - x, -x, -1 - x })
                .Select((x, j) => new Monomial(9 * j, x))
        );
}
