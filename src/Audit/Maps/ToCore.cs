namespace ReferenceCB.Audit.Maps;

/// <summary>
/// s_∅ ↦ s_κ, for the only label κ of a block of weight 0 at level 1. That is a product of the bijections f_i^(−h_i),
/// taken in one step: one by one, they would pass e²/2 blocks on the way to a block of weight 1.
/// </summary>
internal sealed class ToCore(Diagram kappa) : IMap
{
    /// <summary>
    /// The map into a block other than that of ∅; null unless it has level 1, and its weight
    /// c_s − ½ Σ (c_i − c_{i+1})² is 0 (§5.3).
    /// </summary>
    public static ToCore? Into(Charge charge, NodeCounts c)
    {
        if (charge.Level > 1)
        {
            return null;
        }

        Modulus e = charge.E;
        (int Offset, int Gain)[] runners =
        [
            .. from i in c.Edges.Union(c.Edges.Select(edge => e.Reduce(edge - 1)))
            select (e.Reduce(i - charge[1]), c[i] - c[e.Reduce(i + 1)]),
        ];
        bool hasWeightZero = 2 * c[e.Reduce(charge[1])] == runners.Sum(runner => runner.Gain * runner.Gain);
        return hasWeightZero ? new ToCore(CoreOf(runners, e.IsInfinite ? 0 : e.Value)) : null;
    }

    public void Apply(Diagram lambda, TakeTerm take) => take(kappa);

    /// <summary>
    /// Row a has a bead at κ_a − a, so ∅ has them at all negative places. The places ≡ i − s have c_i − c_{i+1} more
    /// beads than for ∅, and in a core there is no gap below a bead of the same runner.
    /// </summary>
    private static Diagram CoreOf((int Offset, int Gain)[] runners, int e)
    {
        IEnumerable<int> gained =
            from runner in runners
            from j in Enumerable.Range(0, Math.Max(0, runner.Gain))
            select runner.Offset + (j * e);
        int[] lost =
        [
            .. from runner in runners
            from j in Enumerable.Range(1, Math.Max(0, -runner.Gain))
            select runner.Offset - (j * e),
        ];
        IEnumerable<int> beads = gained.Concat(Enumerable.Range(lost.Min(), -lost.Min()).Except(lost));
        return Diagram.Join([string.Concat(beads.OrderDescending().Select((x, above) => (char)(x + above + 1)))]);
    }
}
