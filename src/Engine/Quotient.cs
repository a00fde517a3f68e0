using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine;

/// <summary>
/// The least quotient of an untwisted space that keeps some rows, for a caller who needs many columns of it, of any
/// size up to theirs. At their size it has just the rows that dominate them, or little more.
/// </summary>
internal sealed class Quotient
{
    private readonly OrderedSpace space;
    private readonly Tails tails;
    private readonly OpenBlocks blocks;

    public Quotient(OrderedSpace space, List<Multipartition> rows, EngineOptions options)
    {
        (this.space, tails) = (space, new Tails(rows));
        blocks = new OpenBlocks(options.Layout, tails, strips: false, options.Cancellation);
    }

    public bool Keeps(Multipartition lambda) => tails.Keeps(StoredRow.Of(lambda), lambda.Size);

    /// <summary>G(μ), for a μ that is kept, as a matrix with only its own rows.</summary>
    public BlockMatrix Column(Multipartition mu)
    {
        ColumnId column = blocks.Finish(space, StoredRow.Of(mu));
        return column.Block.Snapshot(column.Row, blocks.Cancellation);
    }
}
