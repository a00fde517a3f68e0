using ReferenceCB.Engine;
using ReferenceCB.Engine.Arithmetic;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Unit;

/// <summary>Single columns and entries, against whole blocks and against published values.</summary>
public class SparseTests
{
    public static TheoryData<int, string, int> Spaces =>
        new()
        {
            { 2, "0", 11 },
            { 3, "1", 11 },
            { 5, "0", 12 },
            { 2, "0,1", 7 },
            { 3, "0,0", 7 },
            { 4, "0,3,1", 5 },
            { 0, "0,1,0", 5 },
        };

    [Theory]
    [MemberData(nameof(Spaces))]
    public void EitherKindOfStepInTheQuotientGivesTheRowsThatDominate(int e, string s, int size)
    {
        Charge charge = S(e, s);
        OrderedSpace space = OrderedSpace.Of(charge);
        foreach (BlockMatrix block in new EngineBasis(charge).Matrix(size, ColumnSet.All))
        {
            (Multipartition Mu, FockVector Vector)[] columns = [.. block.Vectors()];
            foreach ((int j, Multipartition lambda) in block.Rows.Index().Where(row => row.Index % 5 < 2))
            {
                OpenBlocks cache = new(new LaneLayout(), new Tails([lambda]), j % 5 == 0, CancellationToken.None);
                foreach ((Multipartition mu, FockVector whole) in columns.Where(c => c.Mu.Dominates(lambda)))
                {
                    ColumnId id = cache.ColumnOf(space, StoredRow.Of(mu));
                    using ColumnRun run = new(cache, [id]);
                    Assert.True(run.TryFinish(long.MaxValue));
                    FockVector found = id.Block.Snapshot(id.Row, CancellationToken.None).Vector(0);
                    Same(charge, mu, whole.Where(rho => rho.Dominates(lambda)), found);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Spaces))]
    public void SparseAndDenseColumnsAgree(int e, string s, int size)
    {
        Charge charge = S(e, s);
        EngineBasis sparse = new(charge, new EngineOptions { Layout = new LaneLayout(Ceiling: 1) }),
            dense = new(charge, new EngineOptions { LeastSparseWork = int.MinValue });
        Assert.All(new EngineBasis(charge).Matrix(size, ColumnSet.All).SelectMany(block => block.Vectors()), column =>
        {
            Same(charge, column.Mu, column.Vector, sparse.Column(column.Mu));
            Same(charge, column.Mu, column.Vector, dense.Column(column.Mu));
            Assert.Null(sparse.Cache.Known(sparse.Space, StoredRow.Of(column.Mu)));
            Assert.NotNull(dense.Cache.Known(dense.Space, StoredRow.Of(column.Mu)));
        });
    }

    [Theory]
    [InlineData(2, "0,1", false, null, 6)]
    [InlineData(2, "0,1", true, null, 6)]
    [InlineData(3, "0", false, 4, 12)]
    [InlineData(0, "0,1,0", false, null, 4)]
    public void ASubmatrixIsCutFromTheMatrix(int e, string s, bool twisted, int? maxRows, int size)
    {
        Space space = new(S(e, s), twisted, MaxRows: maxRows);
        Dictionary<Multipartition, FockVector> matrix = new FockSpace(space, new())
            .Matrix(size, ColumnSet.All)
            .SelectMany(block => block.Vectors())
            .ToDictionary();
        Random random = new(size);
        FockSpace kept = new(space, new());
        for (int trial = 0; trial < 30; trial++)
        {
            LabelSet rows = new(random.GetItems([.. space.Labels(size)], 1 + (trial % 4))),
                named = new(random.GetItems([.. matrix.Keys], 4 * (trial % 3)));
            Question question = new(new Part.Submatrix(rows, named), Columns: ColumnSet.All);
            Assert.Equal(
                matrix
                    .Select(column => (column.Key, Vector: column.Value.Where(rows.Contains)))
                    .Where(column => named.Count > 0 ? named.Contains(column.Key) : column.Vector.Count > 0)
                    .ToHashSet(),
                (trial % 2 == 0 ? kept : new(space, new())).Answer(question).SelectMany(b => b.Vectors()).ToHashSet()
            );
        }
    }

    [Theory]
    [InlineData(2, "0,0", "26,13,3|4", "28,15,3|-", "q^2 + 2q^4")]
    [InlineData(2, "0,0", "20,9,3|7,1", "24,13,3|-", "q^3 + 2q^5 + 2q^7")]
    [InlineData(3, "0", "44,26,10,6,4", "50,30,10", "0")]
    [InlineData(9, "0", "6^2,5^7,4^7,3^2", "9^9", "4q + 10q^3 + 3q^5")]
    [InlineData(7, "0", "7^2,6^3,5^5,4^5,3^5,2^4,1^5", "7^15", "16q + 64q^3 + 60q^5 + 10q^7")]
    public void AnEntryIsReachedWhereItsColumnIsNot(int e, string s, string lambda, string mu, string d) =>
        Assert.Equal(P(d), new FockSpace(S(e, s)).Entry(M(lambda), M(mu)));

    [Fact]
    public void ARowCostsOnlyTheColumnsThatDominateIt()
    {
        Question row = new(new Part.Row(M("198,1,1")));
        Assert.Equal(
            [(M("200"), V("q s(198,1,1)")), (M("199,1"), V("q^2 s(198,1,1)")), (M("198,2"), V("q s(198,1,1)"))],
            new FockSpace(S(2)).Answer(row).Single().Vectors()
        );
    }

    /// <summary>At e = 2 the column of one row has a term for each hook.</summary>
    [Fact]
    public void ASmallColumnOfABlockPastTheLimit()
    {
        FockVector g = new EngineBasis(S(2)).Column(M("200"));
        Assert.Equal(
            FockVector.Sum(
                Enumerable
                    .Range(0, 200)
                    .Select(leg => (M(leg == 0 ? "200" : $"{200 - leg},1^{leg}"), LaurentPolynomial.Q((leg + 1) / 2)))
            ),
            g
        );
    }

    [Theory]
    [InlineData("column")]
    [InlineData("entry")]
    [InlineData("bar")]
    public void LongWorkShowsProgressAndStopsWhenAsked(string call)
    {
        using CancellationTokenSource stop = new();
        int reports = 0;
        Listener progress = new(_ =>
        {
            reports++;
            stop.Cancel();
        });
        EngineBasis engine = new(S(2), new EngineOptions { Progress = progress, Cancellation = stop.Token });
        Assert.Throws<OperationCanceledException>(() =>
            call switch
            {
                "column" => engine.Column(M("12^12")),
                "entry" => engine.Entries([M("4^36")], [M("12^12")])[0],
                _ => engine.Bar(M("20")),
            }
        );
        Assert.Equal(1, reports);
    }
}
