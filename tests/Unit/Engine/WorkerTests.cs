using ReferenceCB.Engine;
using ReferenceCB.Engine.Arithmetic;
using ReferenceCB.Engine.Operators;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Unit;

/// <summary>A worker whose source column is in other hands, or is not what it should be.</summary>
public class WorkerTests
{
    private readonly EngineBasis engine = new(S(2));

    [Theory]
    [InlineData("finishes")]
    [InlineData("gives up")]
    [InlineData("never ends")]
    public async Task AWorkerWaitsForAnotherThat(string other)
    {
        using CancellationTokenSource stop = new();
        (ColumnId source, ColumnId wanted) = (Id("1"), Id("2"));
        Assert.True(source.Block.TryClaim(source.Row));
        Task<bool> work = Task.Factory.StartNew(
            () => new Worker(engine.Cache).TryFinish(wanted, long.MaxValue, stop.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        SpinWait.SpinUntil(() => work.IsCompleted || engine.Cache.Waiting.Count > 0);
        if (other == "never ends")
        {
            await stop.CancelAsync();
            await Assert.ThrowsAsync<OperationCanceledException>(() => work);
        }
        else
        {
            EntryList? given = other == "finishes" ? new([new Entry(source.Row, source.Block.Pool.One)]) : null;
            source.Block.Publish(source.Row, given);
            Assert.True(await work);
            Assert.Same(given ?? source.Finished, source.Finished);
            Assert.Equal(V("s(2) + q s(1,1)"), engine.Column(M("2")));
        }

        Assert.Empty(engine.Cache.Waiting);
    }

    [Fact]
    public void ASparseSumThatOverflowsMovesOnToExactArithmetic()
    {
        // f_0 takes both rows to (3,1,1), whose coefficient is then too great for a word. Level 1 has a closed form.
        OrderedSpace space = OrderedSpace.Of(S(2, "0,1"));
        OpenBlocks cache = new(new LaneLayout(), null, strips: false, default);
        (Block block, int row) = cache.ColumnOf(space, StoredRow.Of(M("4|-")));
        int huge = block.Pool.Intern(LaurentPolynomial.Term(long.MaxValue, 3));
        Entry[] entries =
        [
            new(row, block.Pool.One),
            new(block.Rows.Find(M("3,1|-")), huge),
            new(block.Rows.Find(M("2,1,1|-")), block.Pool.Intern(P("q + q^3 + q^5"))),
        ];
        block.TryClaim(row);
        block.Publish(row, new EntryList(entries));
        using ColumnRun run = new(cache, [cache.ColumnOf(space, StoredRow.Of(M("5|-")))]);

        // The source is false, so the run may end in a refusal; but only once nothing overflows.
        _ = Record.Exception(() => run.TryFinish(long.MaxValue));
        Assert.Equal(Lane.Exact, cache.Layout.Lane);
    }

    [Fact]
    public void NoBarIsGivenFromColumnsThatAreNotUnitriangular()
    {
        (Block block, int row) = Id("1");
        block.Publish(row, new EntryList([new Entry(row, block.Pool.Intern(2))]));
        Refused<InconsistencyException>("are not unitriangular", () => engine.Bar(M("1")));
    }

    [Fact]
    public void AColumnIsCountedOnceHoweverOftenTheLayoutWidens()
    {
        List<double> done = [];
        EngineOptions narrow = new() { Layout = new(Ceiling: 1), Progress = new Listener(done.Add), Threads = 1 };
        BlockMatrix d = new EngineBasis(S(2, "0,0"), narrow).Block(M("6|-"), ColumnSet.All);
        Assert.Equal(d.Columns.Count, done.Count);
    }

    [Fact]
    public void TheEntriesOfATwistedColumnRiseByRow() =>
        Assert.All(new EngineBasis(S(2, "0,1"), twisted: true).Block(M("4|-"), ColumnSet.All).Entries, column =>
        {
            int[] rows = Array.ConvertAll(column.ToArray(), entry => entry.Row);
            Assert.Equal(rows.Order(), rows);
        });

    /// <summary>f_0^(3) puts a box in any three of thirteen components.</summary>
    [Fact]
    public void AnImageMayBeLongerThanABatch()
    {
        EngineBasis high = new(S(0, string.Join(',', new int[13])));
        Assert.Equal(286, high.Block(M("1|1|1" + string.Concat(Enumerable.Repeat("|-", 10)))).Vector(0).Count);
    }

    [Theory]
    [InlineData(40, 1, 1)]
    [InlineData(1, 12, 12)]
    public void AStripMayBeLongOrMeetManyRuns(int length, int level, int terms)
    {
        OrderedSpace space = OrderedSpace.Of(S(0, string.Join(',', new int[level])));
        OpenBlock target = new(space, length, new LaneLayout());
        Assert.Equal(terms, new Strip(0, length, 0).Into(target, default).Of(new ushort[2 * level]).Length);
    }

    private ColumnId Id(string mu) => engine.Cache.ColumnOf(engine.Space, StoredRow.Of(M(mu)));
}
