using System.Numerics;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine.Census;

/// <summary>
/// Counts the blocks of an untwisted space by formulas, at a cost that does not follow the number of their rows. All
/// that one counter does comes out of one <see cref="Allowance"/>, and past that it throws a
/// <see cref="LimitException"/>.
/// </summary>
internal sealed class BlockCounter(OrderedSpace space, ColumnSet columns, CancellationToken cancellation)
{
    /// <summary>The steps that finding a first row takes for each of its nodes, besides any search.</summary>
    private const long StepsOfNode = 10;

    private readonly Allowance allowance = new(cancellation);

    private HookSeries Series => field ??= new HookSeries(allowance);

    /// <summary>The blocks of one size, in order.</summary>
    public List<BlockCount> OfSize(int size)
    {
        IReadOnlyList<Content> contents = Contents.OfSize(space.Charge, size, allowance);
        allowance.Spend((long)size * contents.Count);
        IEnumerable<BlockCount> blocks =
            from content in contents
            let rows = Count(content, ColumnSet.All)
            where rows > 0
            select Of(content, rows);
        return [.. blocks.OrderBy(block => block.First, Multipartition.Order)];
    }

    /// <summary>A block whose rows have been counted.</summary>
    public BlockCount Of(Content content, BigInteger rows)
    {
        allowance.Spend(StepsOfNode * content.Size);
        Multipartition first = FirstRow.Of(space.Charge, content, allowance);
        return new BlockCount(first, rows, columns == ColumnSet.All ? rows : Count(content, columns));
    }

    /// <summary>The labels of a block that are in a set.</summary>
    public BigInteger Count(Content content, ColumnSet set)
    {
        if (space.MaxRows >= content.Size)
        {
            return Pieces
                .Of(space.Charge, content)
                .Select(piece => new CoreCount(new Margins(piece.Charge, piece.Content), set, allowance).Total(Series))
                .Aggregate(BigInteger.One, BigInteger.Multiply);
        }

        // At level 1 the floors are the core. Its abacus with one bead for each row begins at the position `start`.
        Margins margins = new(space.Charge, content);
        int[] beads = [.. margins.Floors];
        int e = beads.Length,
            start = beads.Sum() - space.MaxRows;
        for (int j = 0; j < e; j++)
        {
            beads[j] -= (int)Math.Ceiling((double)(start - j) / e);
        }

        return beads.Min() < 0 ? 0 : Series.Truncated(beads, margins.Hooks, onlyRegular: set != ColumnSet.All);
    }
}
