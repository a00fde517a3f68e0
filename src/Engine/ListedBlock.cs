using ReferenceCB.Engine.Arithmetic;
using ReferenceCB.Engine.Operators;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine;

/// <summary>
/// A block that has all its rows from the start, numbered in the order of output, and keeps the tables of the operators
/// that lead into it. Threads may share it.
/// </summary>
internal sealed class ListedBlock(OrderedSpace space, int size, RowList rows, LaneLayout layout)
    : Block(space, size, rows, layout)
{
    private Dictionary<Operator, OperatorTable>? tables;

    /// <summary>In a twisted space, the place of each row in the order of the space, once that is worth knowing.</summary>
    private int[]? ranks;

    /// <summary>Whether its columns are computed in open blocks, and only copied here.</summary>
    public bool IsSparse { get; init; }

    public override int Compare(int x, int y)
    {
        if (ranks is { } known)
        {
            return known[x] - known[y];
        }

        return Space.IsTwisted ? Space.Compare(Rows[x], Rows[y]) : x - y;
    }

    public override void Rank(CancellationToken cancellation)
    {
        if (ranks is null && Space.IsTwisted)
        {
            int[] sorted = [.. Enumerable.Range(0, Rows.Count)],
                found = new int[Rows.Count];
            Sorting.Sort<int>(sorted, Compare, cancellation);
            for (int rank = 0; rank < sorted.Length; rank++)
            {
                found[sorted[rank]] = rank;
            }

            ranks = found;
        }
    }

    /// <summary>The table of an operator into this block, which is made if there is none.</summary>
    public OperatorTable Table(Operator map, Func<OperatorTable> make)
    {
        lock (LazyInitializer.EnsureInitialized(ref tables, () => []))
        {
            return tables.TryGetValue(map, out OperatorTable? table) ? table : tables[map] = make();
        }
    }

    public override void Forget(LaneLayout current)
    {
        base.Forget(current);
        tables = null;
    }

    /// <summary>Finished columns as a value, which outlives <see cref="Forget"/>.</summary>
    public BlockMatrix Snapshot(int[] labels) =>
        new(
            new ComputedList<Multipartition>(Rows.Count, Rows.Label),
            new ComputedList<Multipartition>(labels.Length, column => Rows.Label(labels[column])),
            Array.ConvertAll(labels, Finished),
            Pool.Snapshot()
        );

    protected override Entry[] InOrderOfOutput(EntryList column, CancellationToken cancellation) => column.ToArray();
}
