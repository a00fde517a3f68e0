using System.Numerics;
using ReferenceCB.Algorithm;
using ReferenceCB.Engine;
using ReferenceCB.Engine.Census;

namespace ReferenceCB.Unit;

public class CensusTests
{
    [Theory]
    [InlineData(2, "0", 12, 99)]
    [InlineData(2, "1", 16, 5)]
    [InlineData(3, "-1", 18, 7)]
    [InlineData(5, "2", 12, 2)]
    [InlineData(0, "0", 7, 3)]
    [InlineData(2, "0,0", 9, 99)]
    [InlineData(2, "1,0,1", 6, 99)]
    [InlineData(4, "3,0", 8, 99)]
    [InlineData(3, "0,2,1,1", 5, 99)]
    [InlineData(0, "0,2,-1", 5, 99)]
    [InlineData(1_000_000_000, "0,999999999,500", 4, 99)]
    [InlineData(2, "0,0", 0, 99)]
    public void TheFormulasAgreeWithTheDefinitions(int e, string s, int size, int maxRows) =>
        Compare(S(e, s), size, maxRows);

    [Fact]
    [Trait("Tier", "Full")]
    public void TheyDoSoInRandomSpaces()
    {
        Random random = new(1);
        int[] sizes = [0, 24, 13, 9, 7, 6, 5];
        for (int trial = 0; trial < 100; trial++)
        {
            int level = random.Next(1, sizes.Length),
                e = random.GetItems([0, 2, 2, 3, 3, 4, 5, 7], 1)[0];
            Compare(
                S(e, string.Join(',', Enumerable.Range(0, level).Select(_ => random.Next(5)))),
                sizes[level] - random.Next(3),
                level == 1 ? random.Next(1, 12) : 99
            );
        }
    }

    /// <summary>The partitions of 200, and those into distinct parts, which are as many as the 2-regular ones.</summary>
    [Fact]
    public void ASizeThatCannotBeListedIsCounted()
    {
        BlockCount[] blocks = [.. new EngineBasis(S(2)).Count(200, ColumnSet.Regular)];
        Assert.Equal(3_972_999_029_388, Total(blocks, block => block.Rows));
        Assert.Equal(487_067_746, Total(blocks, block => block.Columns));
    }

    [Fact]
    public void TheBlocksOfAHigherLevelShareOutAllMultipartitions() =>
        Assert.Equal(
            new BigInteger(Counting.Multipartitions(3, 40)),
            Total(new EngineBasis(S(3, "0,1,1")).Count(40, ColumnSet.All), block => block.Rows)
        );

    [Fact]
    [Trait("Tier", "Full")]
    public void ABlockThatIsTooHardToCountIsRefused() =>
        Assert.Equal(
            Limit.BlockRows,
            Assert
                .Throws<LimitException>(() =>
                    new EngineBasis(S(9, "0,1,2,3,4,5")).Count(Rows(1000, 6), ColumnSet.Regular)
                )
                .Limit
        );

    [Fact]
    public void ComponentsThatAreFarApartAreCountedApart()
    {
        EngineBasis engine = new(S(0, string.Join(',', Enumerable.Range(0, 100).Select(k => 20 * k))));
        Assert.Equal(new BlockCount(Rows(12, 100), 1, 1), engine.Count(Rows(12, 100), ColumnSet.Regular));
    }

    /// <summary>The searches for the first row, one for each component, are too long here.</summary>
    [Fact]
    [Trait("Tier", "Full")]
    public void ASmallBlockThatIsTooHardToCountIsListed()
    {
        EngineBasis engine = new(S(0, string.Join(',', Enumerable.Repeat(0, 100))));
        Assert.Equal(new BlockCount(Rows(30, 100), 1, 1), engine.Count(Rows(30, 100), ColumnSet.Regular));
    }

    private static Multipartition Rows(int length, int level) =>
        new([.. Enumerable.Repeat(new Partition(length), level)]);

    private static BigInteger Total(IEnumerable<BlockCount> blocks, Func<BlockCount, BigInteger> count) =>
        blocks.Select(count).Aggregate(BigInteger.Add);

    private static void Compare(Charge charge, int size, int maxRows)
    {
        IGrouping<Content, Multipartition>[] blocks =
        [
            .. Multipartition
                .All(charge.Level, size)
                .Where(mu => mu[1].Length <= maxRows)
                .GroupBy(mu => Content.Of(mu, charge)),
        ];
        (ColumnSet Set, Func<Multipartition, bool> Has)[] sets =
        [
            (ColumnSet.All, _ => true),
            (ColumnSet.Multiregular, mu => mu.IsMultiregular(charge.E)),
            (ColumnSet.Regular, mu => mu.IsMultiregular(charge.E) && new Crystal(charge).IsRegular(mu)),
        ];
        OrderedSpace space = OrderedSpace.Of(charge, maxRows: maxRows);
        foreach ((ColumnSet set, Func<Multipartition, bool> has) in sets)
        {
            BlockCount[] expected = Array.ConvertAll(blocks, rows =>
                new BlockCount(rows.First(), rows.Count(), rows.Count(has))
            );
            Assert.Equal(expected, blocks.Select(rows => BlockCount.Of(space, rows.Last(), set, new EngineOptions())));
            Assert.Equal(expected, new BlockCounter(space, set, CancellationToken.None).OfSize(size));
        }
    }
}
