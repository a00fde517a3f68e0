namespace ReferenceCB.Unit;

public class BlockMatrixTests
{
    [Fact]
    public void ADiagonalMatrixHasNoEntryForAZero()
    {
        BlockMatrix d = BlockMatrix.Diagonal([M("2"), M("1,1")], [0, P("q")]);
        Assert.Equal([(M("2"), FockVector.Zero), (M("1,1"), V("q s(1,1)"))], d.Vectors());
        Assert.Equal([0, 1], d.Entries.Select(column => column.Count));
    }

    [Fact]
    public void EachRowKnowsTheColumnWithItsLabel()
    {
        Multipartition[] rows = [M("5"), M("3,2"), M("3,1,1"), M("2,2,1"), M("2,1^3")],
            columns = [M("2,1^3"), M("4,1"), M("5"), M("1^5"), M("3,2"), M("2,2,1")];
        Assert.Equal([2, 4, -1, 5, 0], new BlockMatrix(rows, columns, [], []).ColumnOfEachRow());
    }

    [Fact]
    public void RowsOfZerosCanBeDropped()
    {
        BlockMatrix d = BlockMatrix.Diagonal([M("3"), M("2,1"), M("1^3")], [P("q"), 0, 2]),
            smaller = d.WithoutZeroRows();
        Assert.Equal([M("3"), M("1^3")], smaller.Rows);
        Assert.Equal(d.Vectors(), smaller.Vectors());
        Assert.Equal(smaller.Rows, smaller.WithoutZeroRows().Rows);
    }

    [Fact]
    public void TransposingHearsACancellation() =>
        Assert.Throws<OperationCanceledException>(() =>
            BlockMatrix.Of(M("1"), V("1")).Transpose(new CancellationToken(canceled: true))
        );

    /// <summary>Entries are packed four at a time, so one that does not fit a word is put at every place.</summary>
    [Theory]
    [InlineData(1024, 5)]
    [InlineData(1, 1 << 22)]
    [InlineData(1023, (1 << 22) - 1)]
    public void ALongListOfEntriesIsReadBack(int gap, int polynomial) =>
        Assert.All(Enumerable.Range(0, 15), odd =>
        {
            Entry[] entries =
            [
                .. Enumerable
                    .Range(0, 14)
                    .Select(j => new Entry((2 * j) + (j >= odd ? gap - 2 : 0) + 1, j == odd ? polynomial : 40 - j)),
            ];
            EntryList list = new(entries);
            Assert.Equal(entries, list.ToArray());
        });
}
