using System.Runtime.InteropServices;

namespace ReferenceCB.Engine.Rows;

/// <summary>
/// Lists the rows of one block and no other multipartition: each choice of cores that fits the content,
/// with the remaining rim hooks spread over the runners of all components in every way.
/// </summary>
internal static class BlockListing
{
    public static RowList Rows(Charge charge, Content content, int maxRows, CancellationToken cancellation)
    {
        List<(ComponentAbacus[] Components, int Hooks)> choices = [];
        double total = 0;
        new CoreChoices(new Margins(charge, content)).ForEach(
            (beads, hooks) =>
            {
                cancellation.ThrowIfCancellationRequested();
                ComponentAbacus[] components = Array.ConvertAll(beads, runners => new ComponentAbacus(
                    runners,
                    hooks,
                    maxRows,
                    cancellation
                ));
                choices.Add((components, hooks));
                total += ComponentAbacus.Count(components, hooks);
                if (total > RowList.Limit)
                {
                    throw RowList.TooMany(content.Size);
                }
            }
        );

        List<ushort[]> rows = [];
        void Combine(ComponentAbacus[] components, int k, int hooks, ushort[] start)
        {
            cancellation.ThrowIfCancellationRequested();
            Recursion.RequireRoom(k);
            if (k == components.Length)
            {
                rows.Add(start);
                return;
            }

            for (int own = k == components.Length - 1 ? hooks : 0; own <= hooks; own++)
            {
                foreach (ushort[] partition in components[k].Partitions(own))
                {
                    Combine(components, k + 1, hooks - own, k == 0 ? partition : [.. start, .. partition]);
                }
            }
        }

        choices.ForEach(choice => Combine(choice.Components, 0, choice.Hooks, []));
        Sorting.Sort(CollectionsMarshal.AsSpan(rows), (x, y) => y.AsSpan().SequenceCompareTo(x), cancellation);
        RowList list = new();
        rows.ForEach(row => list.Add(row));
        return list;
    }
}
