using ReferenceCB.Engine.Arithmetic;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine;

/// <summary>
/// All the blocks of one size as one, with only the rows that were met, numbered as they came, and perhaps within a
/// bound on their tails. It serves one thread.
/// </summary>
internal sealed class OpenBlock(OrderedSpace space, int size, LaneLayout layout, Tails? tails = null)
    : Block(space, size, new RowList(open: true), layout)
{
    public override Tails? Tails => tails;

    public override int Compare(int x, int y) => Space.Compare(Rows[x], Rows[y]);

    protected override Entry[] InOrderOfOutput(EntryList column, CancellationToken cancellation)
    {
        Entry[] entries = column.ToArray();
        Sorting.Sort<Entry>(entries, (x, y) => Rows[y.Row].SequenceCompareTo(Rows[x.Row]), cancellation);
        return entries;
    }
}
