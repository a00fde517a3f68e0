using ReferenceCB.Compute.Routes;
using ReferenceCB.Engine;

namespace ReferenceCB.Unit;

public class ArchiverTests
{
    [Theory]
    [InlineData("Engine", "Regular")]
    [InlineData("Engine", "Multiregular")]
    [InlineData("Engine", "All")]
    [InlineData("Engine", "Regular", true)]
    [InlineData("Engine", "All", true)]
    [InlineData("Algorithm", "Regular")]
    public void EachBlockIsSavedOnceAndEqualsThePlainResult(string method, string columns, bool twisted = false)
    {
        Route New() =>
            new RouteSelector(new Space(S(2, "0,1"), twisted), new RunSettings(2))[Enum.Parse<Method>(method)];
        Archive archive = new();
        foreach (int size in new[] { 5, 7, 7 })
        {
            Request request = new(size) { Columns = Enum.Parse<ColumnSet>(columns) };
            IReadOnlyList<PlannedBlock> plan = New().Plan(request);
            Assert.All(plan, block => block.Complete(archive));
            BlockMatrix[] expected = [.. New().Blocks(request)];
            Assert.Equal(
                expected.SelectMany(block => block.Vectors()),
                plan.SelectMany(block => archive[block.Content].Vectors())
            );
            Assert.Equal(
                expected.Select(block => (long)block.Rows.Count * block.Columns.Count),
                plan.Select(block => block.Cost)
            );
        }
    }

    [Fact]
    public void NothingStaysInScarceMemoryOnceABlockIsSaved()
    {
        EngineBasis engine = new(S(2));
        WantedColumns wanted = engine.Scheduler.ColumnsOfSize(4, ColumnSet.Regular)[0];
        new Archiver(engine, ColumnSet.Regular, spareMemory: 0).Plan(wanted).Complete(new Archive());
        Assert.All(UpTo(1, 4), lambda => Assert.Equal(0, engine.BlockOf(lambda).Entries));
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(long.MaxValue, false)]
    public void SmallerBlocksAreReadBackOnlyIfMemoryIsScarce(long spareMemory, bool areRead)
    {
        (EngineBasis engine, Archive archive) = (new(S(2, "0,1")), new());
        Archiver archiver = new(engine, ColumnSet.Multiregular, spareMemory);
        WantedColumns[] blocks = engine.Scheduler.ColumnsOfSize(7, ColumnSet.Multiregular);
        Assert.All(blocks, wanted => archiver.Plan(wanted).Complete(archive));
        Assert.Equal(areRead, archive.WasUsed);
        Assert.Equal(
            new EngineBasis(S(2, "0,1")).Matrix(7, ColumnSet.Multiregular).SelectMany(block => block.Vectors()),
            blocks.SelectMany(wanted => archive[wanted.Block.Content].Vectors())
        );
    }

    [Fact]
    public void AStoredBlockIsUsedRatherThanComputedAgain()
    {
        Archive archive = new() { [Content.Of(M("1"), S(2))] = BlockMatrix.Of(M("1"), V("2 s(1)")) };
        PlannedBlock Planned() =>
            new RouteSelector(new Space(S(2)), new RunSettings())[Method.Engine].Plan(new Request(2)).Single();
        Assert.Contains(
            "does not lead",
            Assert.Throws<InconsistencyException>(() => Planned().Complete(archive)).Message,
            StringComparison.Ordinal
        );

        archive[Content.Of(M("1"), S(2))] = BlockMatrix.Of(M("1"), V("s(1) + s(2)"));
        Assert.Contains(
            "has 2 rows, not 1",
            Assert.Throws<InconsistencyException>(() => Planned().Complete(archive)).Message,
            StringComparison.Ordinal
        );
    }

    private sealed class Archive : Dictionary<Content, BlockMatrix>, IBlockArchive
    {
        public bool WasUsed { get; private set; }

        public bool Holds(Content content) => ContainsKey(content);

        public void Use(Content content, Action<BlockMatrix> read)
        {
            WasUsed = true;
            read(this[content]);
        }

        public void Save(Content content, BlockMatrix block) => Add(content, block);
    }
}
