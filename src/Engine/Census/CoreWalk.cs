using System.Runtime.InteropServices;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine.Census;

/// <summary>
/// Sums or searches over all the matrices with some <see cref="Margins"/>, without listing them. The cells are filled
/// column by column. Partial matrices are merged when they have the same rim hooks left and their rows need the same
/// sums, in any order, since they can then be finished in the same ways. So the cost follows the number of such needs.
/// </summary>
/// <typeparam name="T">What is kept of the partial matrices that were merged.</typeparam>
internal abstract class CoreWalk<T>(Margins margins, Allowance allowance)
{
    /// <summary>The steps of an <see cref="Allowance"/> that trying an entry takes, besides one for each row.</summary>
    private const int StepsOfEntry = 4;

    /// <summary>Those that keeping new needs takes. This bounds the memory.</summary>
    private const int StepsOfNeeds = 25;

    protected Margins Margins => margins;

    /// <summary>How many of the first rows keep their places, and are not sorted with the others.</summary>
    protected virtual int Pinned => 0;

    /// <summary>Whether the rows need 0, 1, …, r − 1 more than their sums, and no two may need the same.</summary>
    protected virtual bool Staggered => false;

    /// <summary>The value with one more cell, after which its row was sorted past so many others.</summary>
    protected abstract T Extend(T value, int row, int runner, int beads, int passed);

    protected abstract T Merge(T first, T second);

    /// <summary>What is left when every cell is filled. Unless they are staggered, the rows need nothing more.</summary>
    protected Dictionary<Needs, T> Walk(T start)
    {
        int[] sums = [.. margins.RowSums];
        sums.AsSpan(Pinned).Sort();
        for (int k = 0; Staggered && k < sums.Length; k++)
        {
            sums[k] += k;
        }

        Dictionary<Needs, T> partial = new() { [new Needs(sums, 0, margins.Hooks)] = start };
        for (int j = 0; j < margins.Runners; j++)
        {
            for (int k = 0; k < margins.Level; k++)
            {
                partial = Fill(partial, j, k);
            }
        }

        return partial;
    }

    private Dictionary<Needs, T> Fill(Dictionary<Needs, T> partial, int j, int k)
    {
        Dictionary<Needs, T> next = [];
        int[] sums = new int[margins.Level];
        foreach ((Needs needs, T value) in partial)
        {
            int column = k == 0 ? margins.ColumnSums[j] : needs.Column;
            foreach (int y in Entries(needs, column, j, k))
            {
                allowance.Spend(StepsOfEntry + sums.Length);
                needs.Rows.CopyTo(sums, 0);
                sums[k] -= y;
                int left = needs.Hooks - Margins.Cost(y);
                if (SortIn(sums, k) is { } passed && margins.LeastCost(j, k + 1, column - y, sums, Staggered) <= left)
                {
                    T longer = Extend(value, k, j, margins.Floors[j] + y, passed);
                    Needs after = new([.. sums], column - y, left);
                    ref T? kept = ref CollectionsMarshal.GetValueRefOrAddDefault(next, after, out bool exists);
                    allowance.Spend(exists ? 0 : StepsOfNeeds);
                    kept = exists && kept is not null ? Merge(kept, longer) : longer;
                }
            }
        }

        return next;
    }

    /// <summary>The last cell of a column, or of a row that must come out even, has no choice.</summary>
    private IEnumerable<int> Entries(Needs needs, int column, int j, int k)
    {
        if (k == margins.Level - 1)
        {
            return [column];
        }

        if (j == margins.Runners - 1 && !Staggered)
        {
            return [needs.Rows[k]];
        }

        int greatest = 1;
        while (Margins.Cost(greatest + 1) <= needs.Hooks)
        {
            greatest++;
        }

        return Enumerable.Range(1 - greatest, 2 * greatest);
    }

    /// <summary>
    /// Moves row k to its place among those before it, and says how many it passed; null if staggered rows have met.
    /// </summary>
    private int? SortIn(int[] sums, int k)
    {
        int place = k;
        for (; place > Pinned && sums[place - 1] > sums[place]; place--)
        {
            (sums[place - 1], sums[place]) = (sums[place], sums[place - 1]);
        }

        return Staggered && place > 0 && sums[place - 1] == sums[place] ? null : k - place;
    }
}

/// <summary>What each row and the present column still need, and the rim hooks that are left to pay for it.</summary>
internal sealed record Needs(int[] Rows, int Column, int Hooks)
{
    public bool Equals(Needs? other) =>
        other is not null && (Column, Hooks) == (other.Column, other.Hooks) && Rows.AsSpan().SequenceEqual(other.Rows);

    public override int GetHashCode() => Hashing.Of(Rows) ^ Hooks;
}
