using ReferenceCB.Engine;
using ReferenceCB.Engine.Census;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Unit;

public class ListingTests
{
    [Theory]
    [InlineData("0", 30)]
    [InlineData("0,0,1", 9)]
    public void KeysTellTheRowsOfABlockApartAndAreSumsOverNodes(string s, int size)
    {
        foreach (RowList rows in SizeListing.Blocks(OrderedSpace.Of(S(2, s)), size, CancellationToken.None))
        {
            Assert.Equal(Enumerable.Range(0, rows.Count), Labels(rows).Select(lambda => rows.WithKey(Key(lambda))));
        }

        static ulong Key(Multipartition lambda) =>
            lambda.Nodes().Aggregate(0UL, (key, n) => unchecked(key + RowKey.OfNode(n.Component - 1, n.Row - 1)));
    }

    [Fact]
    public void KeysAreNotUsedInAListWhereTwoAreEqual()
    {
        ushort[] row = StoredRow.Of(M("3,1|2"));
        RowList rows = new();
        rows.Add(row);
        Assert.Equal(0, rows.WithKey(RowKey.Of(row)));
        rows.Add(row);
        Assert.Equal((-1, 0), (rows.WithKey(RowKey.Of(row)), rows.IndexOf(row)));
    }

    [Theory]
    [InlineData(2, "0", 10, 99)]
    [InlineData(3, "-1", 13, 4)]
    [InlineData(5, "2", 9, 2)]
    [InlineData(2, "0,1,1", 6, 99)]
    [InlineData(4, "3,0", 8, 99)]
    [InlineData(3, "0,2,1,1", 5, 99)]
    [InlineData(0, "0,2,-1", 5, 99)]
    [InlineData(1_000_000_000, "0,999999999,500", 4, 99)]
    [InlineData(2, "0,0", 0, 99)]
    public void BothListingsGiveEachBlockInOrder(int e, string s, int size, int maxRows)
    {
        Charge charge = S(e, s);
        IGrouping<Content, Multipartition>[] blocks =
        [
            .. Multipartition
                .All(charge.Level, size)
                .Where(mu => mu[1].Length <= maxRows)
                .GroupBy(mu => Content.Of(mu, charge)),
        ];
        Assert.Equal(
            blocks.Select(block => block.ToArray()),
            SizeListing.Blocks(OrderedSpace.Of(charge, maxRows: maxRows), size, CancellationToken.None).Select(Labels)
        );
        Assert.All(blocks, block =>
        {
            RowList rows = BlockListing.Rows(charge, block.Key, maxRows, CancellationToken.None);
            Assert.Equal(block, Labels(rows));
            Assert.Equal(Enumerable.Range(0, rows.Count), block.Select(mu => rows.Find(mu)));
            Assert.Equal(
                block.Select(mu => mu.IsMultiregular(charge.E)),
                block.Select((_, row) => StoredRow.IsMultiregular(rows[row], OrderedSpace.Of(charge).E))
            );
        });
    }

    [Theory]
    [InlineData(3, "0", 11)]
    [InlineData(2, "0,1,1", 6)]
    [InlineData(0, "0,2", 6)]
    public void CountingOneSizeAgreesWithItsMatrix(int e, string s, int size) =>
        Assert.All(Enum.GetValues<ColumnSet>(), columns =>
        {
            EngineBasis engine = new(S(e, s));
            BlockCount[] counts = [.. engine.Count(size, columns)];
            Assert.Null(engine.Cache.Known(engine.Space, StoredRow.Of(counts[0].First)));
            Assert.Equal(counts, counts.Select(count => engine.Count(count.First, columns)));
            Assert.Equal(
                counts,
                engine
                    .Matrix(size, columns)
                    .Select(block => new BlockCount(block.Rows[0], block.Rows.Count, block.Columns.Count))
            );
        });

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(65_537)]
    [InlineData(999_999_937)]
    [InlineData(1_000_000_000)]
    public void ResiduesAreRemaindersAtTheEndsOfTheirRange(int e)
    {
        OrderedSpace space = OrderedSpace.Of(S(e));
        int[] near = [-Limits.Size - 1, -1, 0, 1, Limits.Size + 1];
        Assert.All(new[] { -e, 0, e }.SelectMany(_ => near, (x, y) => x + y), x =>
            Assert.Equal(new Modulus(e).Reduce(x), space.Reduce(x))
        );
    }

    [Fact]
    public void ASmallBlockOfAHighLevelIsListedWithoutASearchOfAllCores()
    {
        Charge charge = new(Modulus.Infinite, [.. Enumerable.Range(0, 40)]);
        Multipartition mu = Multipartition.Empty(40).With(40, new Partition(3, 3)).With(1, new Partition(1));
        Assert.Contains(
            mu,
            Labels(BlockListing.Rows(charge, Content.Of(mu, charge), int.MaxValue, CancellationToken.None))
        );
    }

    [Theory]
    [InlineData(99, 0, 1)]
    [InlineData(99, 4, 20)]
    [InlineData(3, 4, 9)]
    [InlineData(1, 3, 1)]
    public void ABlockIsCountedBeforeItIsListed(int maxRows, int hooks, int rows)
    {
        ComponentAbacus empty = new([0, 0], hooks, maxRows);
        Assert.Equal((rows, rows), (ComponentAbacus.Count([empty], hooks), empty.Partitions(hooks).Count));
        Assert.Equal(0, ComponentAbacus.Count([empty, new ComponentAbacus([2, -2], hooks, 1)], hooks));
    }

    [Fact]
    public void OnlyAnOpenListNumbersARowThatIsNew()
    {
        RowList listed = new(),
            open = new(open: true);
        listed.Add(StoredRow.Of(M("2")));
        Refused<InconsistencyException>("met (1^2), which its block does not list", () => listed.Find(M("1,1")));
        Multipartition[] labels = [.. Multipartition.All(2, 7)];
        Assert.Equal(
            [.. Enumerable.Range(0, labels.Length), .. Enumerable.Range(0, labels.Length)],
            labels.Concat(labels).Select(mu => open.Find(mu))
        );
        Assert.Equal(labels, Labels(open));
    }

    private static Multipartition[] Labels(RowList rows) => [.. Enumerable.Range(0, rows.Count).Select(rows.Label)];
}
