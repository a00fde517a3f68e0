namespace ReferenceCB.Compute.Representations;

/// <summary>
/// The Jantzen–Schaper sum of a Specht module, in Specht modules (docs/modules.md). It comes from beads alone, and
/// shares nothing with the routes. Row j of component k has its bead at λ_j − j + s_k − Kk, with K = e(2n + 7).
/// Here a place leaves out the −Kk, which only <see cref="Weight"/> needs.
/// </summary>
internal static class SchaperSum
{
    /// <summary>K/e, for the labels of a size.</summary>
    public static int Spacing(int size) => (2 * size) + 7;

    public static FockVector Of(Space space, Multipartition lambda, CancellationToken cancellation) =>
        FockVector.Sum(Terms(space, lambda, cancellation));

    /// <summary>
    /// A bead goes down from b to a free g. One at a &gt; b, of that component or an earlier one, goes up by b − g.
    /// </summary>
    private static IEnumerable<(Multipartition, LaurentPolynomial)> Terms(
        Space space,
        Multipartition lambda,
        CancellationToken cancellation
    )
    {
        foreach ((int k, long b, long g) in Hooks(space, lambda))
        {
            cancellation.ThrowIfCancellationRequested();
            (Partition less, int down) = Move(Beads(space, lambda, k, lambda[k].Length), b, g, Origin(space, k));
            Multipartition between = lambda.With(k, less);
            for (int l = 1; l <= k; l++)
            {
                // A bead of any lower row would land on another.
                long[] beads = Beads(space, between, l, between[l].Length + (int)(b - g));
                foreach (long a in beads.Where(a => (l < k || a > b) && IsFree(beads, a + b - g)))
                {
                    int weight = Weight(space, a - g, (k - l) * Spacing(lambda.Size));
                    weight -= l == k ? Weight(space, b - g, 0) : 0;
                    if (weight != 0)
                    {
                        (Partition more, int up) = Move(beads, a, a + b - g, Origin(space, l));
                        yield return (between.With(l, more), down * up * weight);
                    }
                }
            }
        }
    }

    private static IEnumerable<(int K, long B, long G)> Hooks(Space space, Multipartition lambda) =>
        from k in Enumerable.Range(1, lambda.Level)
        let beads = Beads(space, lambda, k, lambda[k].Length)
        let floor = Origin(space, k) - beads.Length
        from b in beads
        from g in Enumerable.Range(0, (int)(b - floor)).Select(steps => floor + steps)
        where IsFree(beads, g)
        select (k, b, g);

    /// <summary>
    /// w(x + e·periods), where w(y) is 1 + ν_p(y/e) if e divides y, or just 1 at p = 0, and otherwise 0. At e = ∞ it is
    /// that of any large e.
    /// </summary>
    private static int Weight(Space space, long x, int periods)
    {
        if (space.E.IsInfinite ? x != 0 : x % space.E.Value != 0)
        {
            return 0;
        }

        int weight = 1;
        long quotient = periods + (x == 0 ? 0 : x / space.E.Value);
        for (; space.P != 0 && quotient % space.P == 0; quotient /= space.P)
        {
            weight++;
        }

        return weight;
    }

    private static long Origin(Space space, int k) => space.E.Reduce(space.Charge[k]);

    /// <summary>The beads of the first rows of component k, rising.</summary>
    private static long[] Beads(Space space, Multipartition nu, int k, int rows) =>
        [.. Enumerable.Range(1, rows).Reverse().Select(j => nu[k][j] - j + Origin(space, k))];

    private static bool IsFree(long[] beads, long x) => Array.BinarySearch(beads, x) < 0;

    /// <summary>The partition after one bead has moved, and (−1)^(beads passed).</summary>
    private static (Partition Result, int Sign) Move(long[] beads, long from, long to, long origin)
    {
        long[] moved = [.. beads.Select(x => x == from ? to : x).Order()];
        int passed = Array.IndexOf(moved, to) - Array.IndexOf(beads, from);
        Partition result = new([.. Enumerable.Range(1, moved.Length).Select(j => (int)(moved[^j] - origin) + j)]);
        return (result, int.IsEvenInteger(passed) ? 1 : -1);
    }
}
