using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine.Census;

/// <summary>
/// Finds the blocks of a size without their rows. Let h_i be the number of addable i-nodes less that of removable ones,
/// which is the same throughout a block c. Then c + kα_i is a block for 0 ≤ k ≤ h_i, and every block but the empty one
/// comes so from a smaller one. Adding δ, a node of every residue, gives a block with the same h. So the search keeps
/// only the smallest of the blocks that differ by multiples of δ.
/// </summary>
internal sealed class Contents
{
    private readonly Charge charge;
    private readonly int size;

    /// <summary>Those that a node can have, and the place of each in this list.</summary>
    private readonly List<int> residues = [];
    private readonly Dictionary<int, int> placeOf = [];

    private Contents(Charge charge, int size)
    {
        (this.charge, this.size) = (charge, size);
        foreach (int s in charge.Entries)
        {
            for (int diagonal = -size; diagonal <= size; diagonal++)
            {
                if (placeOf.TryAdd(charge.E.Reduce(s + diagonal), residues.Count))
                {
                    residues.Add(charge.E.Reduce(s + diagonal));
                }
            }
        }
    }

    public static IReadOnlyList<Content> OfSize(Charge charge, int size, Allowance allowance) =>
        new Contents(charge, size).Search(allowance);

    private ComputedList<Content> Search(Allowance allowance)
    {
        // The numbers of nodes by residue, less the least of them; and the size of the smallest block that has these.
        RowList met = new(open: true);
        List<int> smallest = [0];
        ILookup<int, int> starts = charge.Entries.ToLookup(charge.E.Reduce);
        PriorityQueue<int, int> waiting = new([(met.Add(new ushort[residues.Count]), 0)]);
        while (waiting.TryDequeue(out int block, out int n))
        {
            ushort[] c = [.. met[block]];
            for (int place = 0; place < c.Length && n == smallest[block]; place++)
            {
                int i = residues[place],
                    h = starts[i].Count() - (2 * c[place]) + NodesOf(c, i - 1) + NodesOf(c, i + 1);
                allowance.Spend(1);
                for (int k = 1; k <= Math.Min(h, size - n); k++)
                {
                    allowance.Spend(2 * c.Length);
                    int larger = met.Find(With(c, place, k));
                    if (larger == smallest.Count)
                    {
                        smallest.Add(int.MaxValue);
                    }

                    if (n + k < smallest[larger])
                    {
                        waiting.Enqueue(larger, smallest[larger] = n + k);
                    }
                }
            }
        }

        int[] found = [.. Enumerable.Range(0, met.Count).Where(block => charge.E.Reduce(size - smallest[block]) == 0)];
        return new(found.Length, j => Filled([.. met[found[j]]]));
    }

    private int NodesOf(ushort[] c, int i) => placeOf.TryGetValue(charge.E.Reduce(i), out int place) ? c[place] : 0;

    /// <summary>With k more nodes of one residue, and then with as many δ taken off as may be.</summary>
    private static ushort[] With(ushort[] c, int place, int k)
    {
        ushort[] larger = [.. c];
        larger[place] += (ushort)k;
        ushort least = larger.Contains((ushort)0) ? (ushort)0 : larger.Min();
        return least == 0 ? larger : Array.ConvertAll(larger, nodes => (ushort)(nodes - least));
    }

    /// <summary>With as many δ as bring it to the size.</summary>
    private Content Filled(ushort[] c)
    {
        int deltas = (size - c.Sum(nodes => nodes)) / c.Length;
        return new([.. residues.SelectMany((i, place) => Enumerable.Repeat(i, c[place] + deltas))]);
    }
}
