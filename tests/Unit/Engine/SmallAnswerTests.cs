using ReferenceCB.Algorithm;
using ReferenceCB.Compute.Derived;
using ReferenceCB.Engine;
using ReferenceCB.Engine.Arithmetic;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Unit;

/// <summary>Large e, long rows and long columns: the shortcuts against other routes, and the work left.</summary>
public class SmallAnswerTests
{
    [Theory]
    [InlineData(2, "1", 13)]
    [InlineData(3, "0", 11)]
    [InlineData(4, "2", 11)]
    [InlineData(7, "3", 12)]
    [InlineData(0, "0", 6)]
    [InlineData(3, "0,2", 6)]
    public void AClosedFormIsTheColumnThatStepsGive(int e, string s, int size)
    {
        Charge charge = S(e, s);
        (EngineBasis engine, AlgorithmBasis plain) = (new(charge), new(charge));
        Crystal crystal = new(new Charge(charge.E, 0));
        foreach (BlockMatrix block in Enumerable.Range(0, size + 1).SelectMany(n => engine.Matrix(n, ColumnSet.All)))
        {
            foreach ((Multipartition mu, FockVector bySteps) in block.Vectors())
            {
                List<(ushort[] Row, int Exponent)>? terms = ClosedForms.Of(engine.Space, StoredRow.Of(mu));
                Partition last = mu[mu.Level];
                Assert.Equal(
                    last.Size == mu.Size && (crystal.Weight(new(last)) <= 1 || (e == 2 && last.Length == 1)),
                    terms is not null
                );
                if (terms is not null)
                {
                    FockVector closed = FockVector.Sum(
                        terms.Select(term => (StoredRow.Label(term.Row), LaurentPolynomial.Q(term.Exponent)))
                    );
                    Same(charge, mu, bySteps, closed);
                    Same(charge, mu, mu.IsMultiregular(charge.E) ? plain.Column(mu) : bySteps, closed);
                }
            }
        }
    }

    [Theory]
    [InlineData(6, "0", false, null, 19)]
    [InlineData(7, "1", false, 4, 23)]
    [InlineData(6, "0,2", false, null, 8)]
    [InlineData(6, "0,1", true, null, 7)]
    [InlineData(0, "0,1,3", false, null, 6)]
    public void ABlockAloneIsTheBlockOfTheWholeMatrix(int e, string s, bool twisted, int? maxRows, int size)
    {
        EngineOptions options = new() { MaxRows = maxRows };
        foreach (BlockMatrix block in new EngineBasis(S(e, s), twisted, options).Matrix(size, ColumnSet.All))
        {
            EngineBasis alone = new(S(e, s), twisted, options);
            Assert.Equal(block.Vectors(), alone.Block(block.Rows[0], ColumnSet.All).Vectors());
        }
    }

    [Fact]
    public void ABlockOfSmallWeightListsNoOther()
    {
        EngineBasis engine = new(S(300));
        Multipartition Hook(int leg) => new(new Partition([300 - leg, .. Enumerable.Repeat(1, leg)]));
        Assert.Equal(
            Enumerable.Range(0, 299).Select(leg => (Hook(leg), V($"s{Hook(leg)} + q s{Hook(leg + 1)}"))),
            engine.Block(M("300")).Vectors()
        );
        Assert.Null(engine.Cache.Known(engine.Space, StoredRow.Of(M("299"))));
    }

    [Theory]
    [InlineData(2, "0", "3000", 3000, 4_000)]
    [InlineData(2, "0", "1000,1", 500, 10_000)]
    [InlineData(2, "1,0", "-|2999", 1500, 2_000)]
    [InlineData(0, "0", "3^3000", 1, 10)]
    [InlineData(4000, "0", "8000", 4, 50)]
    [InlineData(0, "0,0", "1^3000|-", 2, 50_000)]
    public void TheWorkFollowsTheAnswer(int e, string s, string mu, int terms, long work)
    {
        OpenBlocks cache = new(new LaneLayout(), null, strips: false, CancellationToken.None);
        ColumnId column = cache.ColumnOf(OrderedSpace.Of(S(e, s)), StoredRow.Of(M(mu)));
        using ColumnRun run = new(cache, [column]);
        Assert.True(run.TryFinish(work));
        Assert.Equal(terms, column.Finished?.Count);
    }

    [Fact]
    public void TheWaysDownFromManyColumnsMeet()
    {
        OrderedSpace space = OrderedSpace.Of(S(400, "0,0"));
        OpenBlocks cache = new(new LaneLayout(), null, strips: false, CancellationToken.None);
        ColumnId Hook(int leg) => cache.ColumnOf(space, StoredRow.Of(M($"{400 - leg},1^{leg}|-")));
        using ColumnRun run = new(cache, [.. Enumerable.Range(1, 399).Select(Hook)]);
        run.TryFinish(long.MaxValue);
        Assert.InRange(run.Work, 400, 200_000);
    }

    [Theory]
    [InlineData(37, "0,1", "37|-")]
    [InlineData(35, "20,20", "20,1^15|-")]
    [InlineData(0, "-17,-16", "3,1^17|1")]
    public void ALargeEGivesTheColumnsOfTheAlgorithm(int e, string s, string label)
    {
        AlgorithmBasis plain = new(S(e, s));
        Assert.All(new EngineBasis(S(e, s)).Block(M(label)).Vectors(), column =>
            Same(S(e, s), column.Mu, plain.Column(column.Mu), column.Vector)
        );
    }

    [Theory]
    [InlineData(2, 1, 5)]
    [InlineData(2, 2, 13)]
    [InlineData(3, 3, 14)]
    [InlineData(3, 4, 14)]
    public void FullColumnsChangeNothing(int e, int maxRows, int size)
    {
        EngineBasis whole = new(S(e, "1")),
            truncated = new(S(e, "1"), new EngineOptions { MaxRows = maxRows });
        Assert.All(truncated.Matrix(size, ColumnSet.All).SelectMany(block => block.Vectors()), column =>
            Assert.Equal(whole.Column(column.Mu).Where(lambda => lambda[1].Length <= maxRows), column.Vector)
        );
    }

    [Fact]
    public void FewRowsListNoSmallerSizeAndShareOneWayDown()
    {
        EngineBasis engine = new(S(3), new EngineOptions { MaxRows = 2 });
        Assert.Equal(301, engine.Matrix(600, ColumnSet.All).Sum(block => block.Columns.Count));
        Assert.Null(engine.Cache.Known(engine.Space, StoredRow.Of(M("599"))));

        OpenBlocks cache = new(new LaneLayout(), null, strips: false, CancellationToken.None);
        using ColumnRun run = new(cache, [cache.ColumnOf(engine.Space, StoredRow.Of(M("3004,3000")))]);
        Assert.True(run.TryFinish(50));
    }

    [Fact]
    public void AnExpansionAsksOnceForEachOfItsColumns()
    {
        EngineBasis engine = new(S(20));
        List<Multipartition> asked = [];
        FockVector x = Expansion.In(new Space(S(20)), V("s(40)"), mu =>
        {
            asked.Add(mu);
            return engine.Column(mu);
        });
        Assert.Equal(x.Terms.Select(term => term.Lambda), asked);
        Assert.Equal(Expansion.Of(V("s(40)"), engine.Column), x);
    }

    [Fact]
    public void AStoredRowGrowsOnlyWithTheDifferentParts()
    {
        Assert.Equal([9003, 3, 1, 1, 9000, 0, 0, 0], StoredRow.Of(M("3,1^9000|-")));
        Assert.All(UpTo(3, 6), mu => Assert.Equal(mu, StoredRow.Label(StoredRow.Of(mu))));
    }
}
