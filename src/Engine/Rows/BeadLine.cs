namespace ReferenceCB.Engine.Rows;

/// <summary>
/// A partition as beads on a line, where a part is the number of gaps below its bead. Moving a bead by e places adds or
/// removes a rim hook. Only the ends of the runs of beads are kept, so no cost grows with e or with the parts.
/// </summary>
internal sealed class BeadLine
{
    /// <summary>
    /// Rising, each position that differs from the one below it. There are beads below the first, and gaps from the
    /// last on.
    /// </summary>
    private readonly List<int> changes;

    /// <summary>The empty partition, with its lowest gap at a given position.</summary>
    public BeadLine(int firstGap) => changes = [firstGap];

    public BeadLine(ReadOnlySpan<EqualParts> runs)
    {
        changes = new List<int>((2 * runs.Length) + 5);
        int rows = 0;
        foreach ((ushort part, ushort count) in runs)
        {
            changes.Add(part - rows);
            rows += count;
            changes.Add(part - rows);
        }

        changes.Add(-rows);
        changes.Reverse();
    }

    /// <summary>Puts a bead in a gap, or takes one away.</summary>
    public void Flip(int x)
    {
        Toggle(x);
        Toggle(x + 1);
    }

    /// <summary>Moves a bead to a gap.</summary>
    public void Move(int x, int by)
    {
        Flip(x);
        Flip(x + by);
    }

    /// <summary>The highest bead that has a gap so many places on, below some position if one is given.</summary>
    public int? Movable(int by, int? below = null)
    {
        int from = (below ?? changes[^1]) - 1;
        while (Highest(from, bead: true) is int x && Highest(x + by, bead: false) is int gap)
        {
            if (gap == x + by)
            {
                return x;
            }

            from = gap - by;
        }

        return null;
    }

    /// <summary>The partition as a <see cref="StoredRow"/>.</summary>
    public ushort[] Row()
    {
        int gaps = 0;
        for (int j = 1; j < changes.Count; j += 2)
        {
            gaps += changes[j] - changes[j - 1];
        }

        ushort[] row = new ushort[changes.Count + 1];
        RowWriter writer = new(row);
        writer.Begin();
        for (int j = changes.Count - 1; j > 0; j -= 2)
        {
            writer.Add(gaps, changes[j] - changes[j - 1]);
            gaps -= changes[j - 1] - changes[j - 2];
        }

        writer.End();
        return row;
    }

    /// <summary>The highest bead, or gap, that is not above a position.</summary>
    private int? Highest(int x, bool bead)
    {
        int found = changes.BinarySearch(x),
            passed = found >= 0 ? found + 1 : ~found;
        if (int.IsEvenInteger(passed) == bead)
        {
            return x;
        }

        return passed > 0 ? changes[passed - 1] - 1 : null;
    }

    private void Toggle(int change)
    {
        int found = changes.BinarySearch(change);
        if (found >= 0)
        {
            changes.RemoveAt(found);
        }
        else
        {
            changes.Insert(~found, change);
        }
    }
}
