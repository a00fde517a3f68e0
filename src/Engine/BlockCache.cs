using ReferenceCB.Engine.Arithmetic;
using ReferenceCB.Engine.Operators;

namespace ReferenceCB.Engine;

/// <summary>
/// The blocks that a run has met, and the layout that their pools share. A run in a twisted space meets blocks of
/// other multicharges too.
/// </summary>
internal abstract class BlockCache(LaneLayout layout, CancellationToken cancellation)
{
    public LaneLayout Layout { get; private set; } = layout;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The workers that are waiting for a column. It is its own lock.</summary>
    public List<Worker> Waiting { get; } = [];

    protected abstract IEnumerable<Block> Blocks { get; }

    /// <summary>The block of a stored row.</summary>
    public abstract Block BlockOf(OrderedSpace space, ReadOnlySpan<ushort> row);

    public ColumnId ColumnOf(OrderedSpace space, ReadOnlySpan<ushort> mu)
    {
        Block block = BlockOf(space, mu);
        return new ColumnId(block, block.Rows.Find(mu));
    }

    /// <summary>The table for a step into a block.</summary>
    public abstract OperatorTable TableFor(Block target, ColumnStep step);

    /// <summary>The entries of a column, in any order, if they can be had without a step in these blocks.</summary>
    public virtual Entry[]? WithoutStep(ColumnId column) => null;

    public virtual ColumnStep StepFor(Block block, int row) => ColumnStep.For(block, row);

    /// <summary>
    /// Runs an action again, in a wider layout each time, until nothing outgrows its lanes. Finished columns are kept.
    /// </summary>
    public void Widening(Action action)
    {
        while (true)
        {
            try
            {
                action();
                return;
            }
            catch (OutgrownException outgrown)
            {
                // If memory runs out half way, no block may be left in the other layout.
                LaneLayout wider = Layout.Widen(outgrown.What);
                (Block Block, Pool Pool)[] copies = [.. Blocks.Select(block => (block, block.Pool.CopyTo(wider)))];
                Array.ForEach(copies, copy => copy.Block.Pool = copy.Pool);
                Layout = wider;
            }
        }
    }

    /// <summary>Forgets the columns of some blocks. No thread may be at work.</summary>
    public void Forget(Func<Block, bool> which)
    {
        foreach (Block block in Blocks.Where(block => block.Entries > 0 && which(block)))
        {
            block.Forget(Layout);
        }
    }
}
