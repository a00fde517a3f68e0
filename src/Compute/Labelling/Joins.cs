namespace ReferenceCB.Compute.Labelling;

/// <summary>
/// Tells which reflections are joins, among the blocks of one orbit. There the answer depends only on the two numbers
/// m_i and m_(i+1), up to adding the level to both (docs/blocks.md, Lemma 1), so it is found once for each such pair.
/// </summary>
internal sealed class Joins
{
    private readonly Dictionary<long, bool> known = [];

    /// <summary>Whether a block c is joined to c + h_i α_i, for a reduced residue i with h_i ≠ 0.</summary>
    public bool At(NodeCounts c, int i)
    {
        int h = c.H(i),
            r = c.Charge.Level,
            lesser = c.M(i) + Math.Min(h, 0);
        long pair = ((long)Math.Abs(h) * r) + (((lesser % r) + r) % r);
        return known.Remember(pair, _ => !c.WithRun(i, 1, -Math.Sign(h)).IsBlock());
    }
}
