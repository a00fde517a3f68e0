using ReferenceCB.Engine;
using ReferenceCB.Engine.Arithmetic;

namespace ReferenceCB.Unit;

/// <summary>What a library caller may do to the engine: nest and repeat its calls, watch it and stop it.</summary>
public class CallerTests
{
    [Theory]
    [InlineData(3, "0", 7, 0)]
    [InlineData(2, "0,1", 6, 1)]
    public void AnyCallMayComeInsideAnEnumeration(int e, string s, int size, int ceiling)
    {
        static (Multipartition, FockVector)[] Columns(IEnumerable<BlockMatrix> blocks) =>
            [.. blocks.SelectMany(block => block.Vectors())];
        EngineBasis alone = new(S(e, s)),
            engine = new(S(e, s), new EngineOptions { Layout = new LaneLayout(Ceiling: ceiling) });
        BlockMatrix[] expected = [.. alone.Matrix(size)];
        List<BlockMatrix> kept = [];
        foreach (BlockMatrix block in engine.Matrix(size))
        {
            kept.Add(block);
            foreach (BlockMatrix other in expected)
            {
                Assert.Equal(other.Vectors(), engine.Block(other.Rows[0]).Vectors());
                Assert.Equal(other.Vector(0), engine.Column(other.Columns[0]));
                Assert.Equal(alone.Bar(other.Rows[0]), engine.Bar(other.Rows[0]));
            }

            Assert.Equal(Columns(expected), Columns(engine.Matrix(size)));
            Assert.Equal(Columns(alone.Matrix(size + 3)), Columns(engine.Matrix(size + 3)));
        }

        Assert.Equal(Columns(expected), Columns(kept));
    }

    [Theory]
    [InlineData(2, 1, "1500")]
    [InlineData(0, null, "1500")]
    public void ASmallStackGivesTheResultOrNamesTheLimit(int e, int? maxRows, string mu)
    {
        EngineBasis engine = new(S(e), new EngineOptions { MaxRows = maxRows, Threads = 1 });
        Exception? failure = Hardships.OnASmallStack(() => Assert.Equal(V($"s({mu})"), engine.Block(M(mu)).Vector(0)));
        Assert.True(failure is null or LimitException { Limit: Limit.Recursion }, failure?.ToString());
    }

    /// <summary>The second answer may come by another way, or from what the first left behind.</summary>
    [Theory]
    [InlineData(9, "0", "9^9", "6^2,5^7,4^7,3^2", "4q + 10q^3 + 3q^5")]
    [InlineData(9, "0,0", "-|9^9", "-|6^2,5^7,4^7,3^2", "4q + 10q^3 + 3q^5")]
    public void AnEntryIsTheSameWhenItIsAskedAgain(int e, string s, string mu, string lambda, string d)
    {
        EngineBasis engine = new(S(e, s));
        Assert.Equal(P(d) * V(lambda), engine.Entries([M(lambda)], [M(mu)])[0]);
        Assert.Equal(P(d) * V(lambda), engine.Entries([M(lambda)], [M(mu)])[0]);
    }

    [Theory]
    [InlineData("200", "100,1^100")]
    [InlineData("12,8,4", "6,4^3,2^2,1^2")]
    public void AnEntryIsTheSameBeforeAndAfterItsColumn(string mu, string lambda)
    {
        EngineBasis engine = new(S(2));
        FockVector before = engine.Entries([M(lambda)], [M(mu)])[0];
        Assert.Equal(before, engine.Column(M(mu)).Where(M(lambda).Equals));
        Assert.Equal(before, engine.Entries([M(lambda)], [M(mu)])[0]);
    }

    [Fact]
    public void ARunThatIsGivenUpLeavesItsColumnsToTheNext()
    {
        int reports = 0;
        Listener failsOnce = new(_ =>
        {
            if (reports++ == 0)
            {
                throw new TimeoutException();
            }
        });
        EngineBasis engine = new(S(2), new() { Progress = failsOnce });
        Assert.Throws<TimeoutException>(() => engine.Column(M("60,1,1")));
        Assert.Equal(new EngineBasis(S(2)).Column(M("60,1,1")), engine.Column(M("60,1,1")));
    }

    [Fact]
    public void ProgressRisesAndStaysWithinItsRange() =>
        Assert.All<Func<EngineBasis, object>>(
            [engine => engine.Column(M("60,1,1")), engine => engine.Bar(M("4")), engine => engine.Matrix(6).ToList()],
            ask =>
            {
                List<double> reported = [];
                ask(new EngineBasis(S(2), new() { Progress = new Listener(reported.Add), Threads = 1 }));
                Assert.NotEmpty(reported);
                Assert.Equal(reported.Order(), reported);
                Assert.All(reported, fraction => Assert.InRange(fraction, 0, 1));
            }
        );

    [Fact]
    public void EveryQuestionHearsACancellation() =>
        Assert.All<Func<EngineBasis, object>>(
            [
                engine => engine.Column(M("2")),
                engine => engine.Bar(M("2")),
                engine => engine.Block(M("2")),
                engine => engine.Matrix(2).ToList(),
                engine => engine.Entries([M("1,1")], [M("2")]),
                engine => engine.ColumnsAbove([M("1,1")], ColumnSet.All),
            ],
            ask =>
            {
                // It is asked twice, since what is already there must not be given either.
                using CancellationTokenSource stop = new();
                EngineBasis engine = new(S(2), new() { Cancellation = stop.Token });
                ask(engine);
                stop.Cancel();
                Assert.Throws<OperationCanceledException>(() => ask(engine));
            }
        );
}
