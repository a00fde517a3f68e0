using ReferenceCB.Engine.Arithmetic;
using ReferenceCB.Engine.Operators;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine;

/// <summary>
/// Blocks whose rows are numbered as they are met, for sparse work on one thread. Nothing is listed, so the cost
/// follows the columns that are needed, however large their blocks are.
/// </summary>
/// <param name="layout">The layout to start in.</param>
/// <param name="tails">The quotient to work in, if any; only for an untwisted space.</param>
/// <param name="strips">Whether every step removes a last column; only for an untwisted space.</param>
/// <param name="cancellation">Stops a computation.</param>
internal sealed class OpenBlocks(LaneLayout layout, Tails? tails, bool strips, CancellationToken cancellation)
    : BlockCache(layout, cancellation)
{
    private readonly Dictionary<Key, Block> blocks = [];
    private readonly Dictionary<Use, Images> images = [];

    protected override IEnumerable<Block> Blocks => blocks.Values;

    /// <summary>
    /// The blocks of one size share their numbering. For a large e, most of those that are met hold one column.
    /// </summary>
    public override Block BlockOf(OrderedSpace space, ReadOnlySpan<ushort> row)
    {
        Key key = new(space, StoredRow.Size(row));
        return blocks.TryGetValue(key, out Block? block)
            ? block
            : blocks[key] = new OpenBlock(space, key.Size, Layout, tails);
    }

    public override OperatorTable TableFor(Block target, ColumnStep step)
    {
        Use use = new(target.Space, step.Operator);
        return new(step.Operator, BlockOf(step.Space, step.Source), target, Cancellation)
        {
            Unlisted = images.GetValueOrDefault(use) ?? (images[use] = step.Operator.Into(target, Cancellation)),
        };
    }

    public override Entry[]? WithoutStep(ColumnId column)
    {
        Block block = column.Block;
        if (ClosedForms.Of(block.Space, block.Rows[column.Row]) is not { } terms)
        {
            return null;
        }

        terms.RemoveAll(term => !Keeps(block, term.Row));
        return
        [
            .. terms.ConvertAll(term => new Entry(
                block.Rows.Find(term.Row),
                block.Pool.Intern(LaurentPolynomial.Q(term.Exponent))
            )),
        ];
    }

    /// <summary>Finishes a column, however long that takes.</summary>
    public ColumnId Finish(OrderedSpace space, ReadOnlySpan<ushort> mu)
    {
        ColumnId column = ColumnOf(space, mu);
        using ColumnRun run = new(this, [column]);
        run.TryFinish(long.MaxValue);
        return column;
    }

    public override ColumnStep StepFor(Block block, int row) =>
        strips ? ColumnStep.LastColumn(block.Space, block.Rows[row]) : ColumnStep.For(block, row);

    /// <summary>Whether a row is not zero in the quotient.</summary>
    private bool Keeps(Block block, ReadOnlySpan<ushort> row) =>
        tails?.Keeps(row, block.Size) != false
        && StoredRow.Length(StoredRow.NextComponent(ref row)) <= block.Space.MaxRows;

    private sealed record Key(OrderedSpace Space, int Size);

    private sealed record Use(OrderedSpace Space, Operator Operator);
}
