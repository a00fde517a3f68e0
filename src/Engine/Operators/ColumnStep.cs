using ReferenceCB.Engine.Arithmetic;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine.Operators;

/// <summary>
/// The one step that gives a column: the operator, applied to G(<paramref name="Source"/>), is G(μ) plus
/// bar-invariant multiples of other columns of μ's block.
/// </summary>
/// <param name="Space">The space of the source.</param>
/// <param name="Source">μ with some nodes removed, or its counterpart at another multicharge.</param>
/// <param name="Operator">What leads from there to μ's block.</param>
/// <param name="Divisor">For a swap, the factor that G(μ) comes with.</param>
internal sealed record ColumnStep(OrderedSpace Space, ushort[] Source, Operator Operator, Binomial? Divisor = null)
{
    /// <summary>
    /// The step for a non-empty μ. A crystal string never raises the weight, and stays among the regular columns.
    /// Where μ has no normal node, a ladder stays among the multiregular ones, and a strip serves for the rest;
    /// in a twisted space the column comes from a multicharge nearer to the limit. Full columns come off first.
    /// </summary>
    public static ColumnStep For(Block block, int row)
    {
        ReadOnlySpan<ushort> mu = block.Rows[row];
        return FullColumns(block.Space, mu)
            ?? CrystalString(block.Space, mu)
            ?? (block.Space.IsTwisted ? block.ChargeChange.StepFor(mu) : LastLadder(block.Space, mu))
            ?? LastColumn(block.Space, mu);
    }

    /// <summary>
    /// Removes the normal i-nodes; null if there is none for any i. From the top down, a removable node is normal
    /// unless it cancels an addable one. Of the i that have any, it takes one with the most addable nodes left. The
    /// other columns then have more still, so the recursion ends; and they are fewer than for the most normal nodes.
    /// </summary>
    public static ColumnStep? CrystalString(OrderedSpace space, ReadOnlySpan<ushort> mu)
    {
        List<int> normal = [],
            chosen = [];
        (Corner best, Corner good, int most, int uncancelled) = (default, default, -1, 0);
        ReadOnlySpan<Corner> corners = Corners.Of(space, mu);
        for (int j = 0; j < corners.Length; j++)
        {
            Corner corner = corners[j];
            if (corner.IsAddable || uncancelled > 0)
            {
                uncancelled += corner.IsAddable ? 1 : -1;
            }
            else
            {
                normal.Add(corner.Cell);
                good = corner;
            }

            if (j + 1 == corners.Length || corners[j + 1].Residue != corner.Residue)
            {
                if (normal.Count > 0 && (uncancelled > most || (uncancelled == most && Precedes(good, best))))
                {
                    (chosen, normal, best, most) = (normal, chosen, good, uncancelled);
                }

                normal.Clear();
                uncancelled = 0;
            }
        }

        return chosen.Count == 0
            ? null
            : new ColumnStep(space, StoredRow.Without(mu, chosen), new DividedPower(best.Residue, chosen.Count));
    }

    /// <summary>
    /// Removes the last column of the first non-empty component. The other columns then come after μ.
    /// </summary>
    public static ColumnStep LastColumn(OrderedSpace space, ReadOnlySpan<ushort> mu)
    {
        (ushort part, ushort count) = FirstComponent(mu, out int k)[0];
        Strip strip = new(space.Residue(k, part - 1), count, k);
        return new ColumnStep(space, StoredRow.Without(mu, [(2 * k) + 1], count), strip);
    }

    /// <summary>
    /// Breaks a tie. Residues just above a multiple of a high power of 2 are removed last, so that the ways down from
    /// different columns soon meet: the hooks of size e need about e log e smaller columns, not e²/2. The residues
    /// below 16 count as equal, and among equals the highest node goes first.
    /// </summary>
    private static bool Precedes(Corner node, Corner other)
    {
        int rounder = int.TrailingZeroCount(node.Residue / 16) - int.TrailingZeroCount(other.Residue / 16);
        return rounder == 0 ? node.Height > other.Height : rounder < 0;
    }

    /// <summary>Removes the columns that have as many nodes as a truncated space has rows; null if none has.</summary>
    private static ColumnStep? FullColumns(OrderedSpace space, ReadOnlySpan<ushort> mu)
    {
        ReadOnlySpan<EqualParts> runs = FirstComponent(mu, out _);
        int count = runs[^1].Part;
        return StoredRow.Length(runs) == space.MaxRows
            ? new ColumnStep(space, StoredRow.Widened(mu, space.MaxRows, -count), new FullColumns(count))
            : null;
    }

    /// <summary>Removes the last ladder of the first non-empty component (§2.4); null if that is not regular.</summary>
    private static ColumnStep? LastLadder(OrderedSpace space, ReadOnlySpan<ushort> mu)
    {
        ReadOnlySpan<EqualParts> runs = FirstComponent(mu, out int k);
        if (!StoredRow.IsRegular(runs, space.E))
        {
            return null;
        }

        // At e = ∞ a ladder is steeper than any partition, and so has one node.
        long slope = space.E == 0 ? Limits.Size : space.E - 1,
            last = 0;
        List<int> cells = [];
        int i = 0;
        for (int run = 0, rows = 0; run < runs.Length; run++)
        {
            rows += runs[run].Count;
            long ladder = rows + (slope * runs[run].Part);
            if (ladder > last)
            {
                (last, i) = (ladder, space.Residue(k, runs[run].Part - rows));
                cells.Clear();
            }

            if (ladder == last)
            {
                cells.Add((2 * k) + 1 + (2 * run));
            }
        }

        return new ColumnStep(space, StoredRow.Without(mu, cells), new DividedPower(i, cells.Count, k));
    }

    /// <summary>By Corollary 3.2, the empty components at the front play no part.</summary>
    private static ReadOnlySpan<EqualParts> FirstComponent(ReadOnlySpan<ushort> mu, out int k)
    {
        k = mu.IndexOfAnyExcept((ushort)0) / 2;
        mu = mu[(2 * k)..];
        return StoredRow.NextComponent(ref mu);
    }
}
