namespace ReferenceCB.Compute.Labelling;

/// <summary>
/// Finds a multipartition with given numbers c_i of i-nodes, listing none. With h_i = #{k : s_k ≡ i} − 2c_i + c_{i−1} +
/// c_{i+1}, every multipartition of that content has h_i more addable i-nodes than removable ones (§2.3). So the
/// content is taken down to nothing by steps that can be retraced from any multipartition at all:
/// <list type="bullet">
/// <item>If h_i &lt; 0, −h_i of the i-nodes go. That is a reflection, and a bijection between the two blocks.</item>
/// <item>Otherwise, if every residue occurs, one of each goes, and comes back at the end of the first row.</item>
/// <item>Otherwise one i-node goes, for an i with c_{i−1} = 0. Then h_i ≥ 2, so an i-node can be put back.</item>
/// </list>
/// Only a reflection can fail. Where no h_i is negative the block exists, since a dominant weight below the highest
/// is a weight; the second step keeps it dominant, and after the third, reflections at i + 1, i + 2, … make it so.
/// </summary>
internal sealed class BlockLabel
{
    private readonly NodeCounts c;

    /// <summary>The steps so far; one with no residue took that many nodes of every residue.</summary>
    private readonly Stack<(int? Residue, int Nodes)> steps = [];

    private BlockLabel(NodeCounts counts) => c = counts.Copy();

    /// <summary>Some multipartition with these nodes; null if there is none.</summary>
    public static Multipartition? Of(NodeCounts counts)
    {
        BlockLabel search = new(counts);
        Multipartition empty = Multipartition.Empty(counts.Charge.Level);
        return search.Descend() ? search.steps.Aggregate(empty, search.Retrace) : null;
    }

    /// <summary>The first partition with a core and a weight. No other has fewer rows.</summary>
    public static Multipartition Of(Partition core, int weight, Modulus e) =>
        weight == 0 ? new(core)
        : e.IsInfinite ? throw new InputException("At e = inf every block of level 1 has weight 0.")
        : WithLongerFirstRow(new(core), (long)weight * e.Value);

    private static Multipartition WithLongerFirstRow(Multipartition lambda, long nodes)
    {
        Limits.RequireSize(lambda.Size + nodes);
        return lambda.With(1, lambda[1].WithRow(1, lambda[1][1] + (int)nodes));
    }

    private bool Descend()
    {
        while (true)
        {
            c.Descend().ForEach(step => steps.Push(step));
            if (c.Size == 0 || !c.IsDominant)
            {
                return c.Size == 0;
            }

            if (c.HasEveryResidue)
            {
                int least = c.Support.Min(i => c[i]);
                steps.Push((null, least));
                Array.ForEach(c.Support, i => c.Add(i, -least));
            }
            else
            {
                int i = c.Support.Where(j => c[j - 1] == 0).Min();
                steps.Push((i, 1));
                c.Add(i, -1);
            }
        }
    }

    private Multipartition Retrace(Multipartition lambda, (int? Residue, int Nodes) step) =>
        step.Residue is { } i
            ? lambda
                .AddableNodes()
                .Where(node => c.Charge.Residue(node) == i)
                .Take(step.Nodes)
                .Aggregate(lambda, (grown, node) => grown.Add(node))
            : WithLongerFirstRow(lambda, (long)step.Nodes * c.E.Value);
}
