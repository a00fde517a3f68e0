using System.Numerics;

namespace ReferenceCB.Audit;

/// <summary>
/// The Jantzen–Schaper test of one column, which needs no block: v = G(μ) satisfies J v(1) = v′(1), for the operator J
/// below. The identity is Yvonne's, after James and Mathas. It is a necessary condition and no proof, since it sees
/// only the value and the derivative of each entry at q = 1 (docs/second-opinions.md).
/// </summary>
internal sealed class JantzenSchaper(Space space, CancellationToken cancellation = default)
{
    /// <summary>Why a vector cannot be G(μ); null if it passes. Of several faulty rows, the first is named.</summary>
    public string? Fault(Multipartition mu, FockVector column)
    {
        if (column[mu] != LaurentPolynomial.One)
        {
            return $"its own row holds {column[mu]}, not 1";
        }

        if (First(column.Where(lambda => !lambda.Equals(mu) && !column[lambda].IsDivisibleByQ)) is { } misshapen)
        {
            return $"the entry {column[misshapen]} in row {misshapen} is not in qℤ[q]";
        }

        FockVector left = J(column.Map(ValueAtOne)),
            right = column.Map(DerivativeAtOne);
        return First(left - right) is { } row
            ? $"in row {row}, J v(1) is {left[row]} but v′(1) is {right[row]}"
            : null;
    }

    /// <summary>About how many moves of a bead the test of a column tries.</summary>
    public double Cost(Multipartition mu, FockVector column) =>
        (double)column.Count * space.Level * mu.Size * Rows(mu);

    /// <summary>
    /// J s_ν sums the results of two moves, each times (−1)^(beads passed). A bead of component k goes down from x + d
    /// to a free x. Then one of component l goes up from y to a free y + d, where y ≡ x and (x,k) is above (y,l).
    /// </summary>
    public FockVector J(FockVector vector) => vector.Apply(J);

    private static Multipartition? First(FockVector vector) => vector.Support.Min(Multipartition.Order);

    private static LaurentPolynomial ValueAtOne(LaurentPolynomial d) => Constant(d, _ => 1);

    private static LaurentPolynomial DerivativeAtOne(LaurentPolynomial d) => Constant(d, exponent => exponent);

    private static LaurentPolynomial Constant(LaurentPolynomial d, Func<int, int> valueOfPower) =>
        LaurentPolynomial.Term(
            d.Terms.Aggregate(BigInteger.Zero, (sum, term) => sum + (term.Coefficient * valueOfPower(term.Exponent))),
            0
        );

    /// <summary>The beads after one has moved, and how many it passed.</summary>
    private static (int[] Beads, int Passed) Move(int[] beads, int from, int to)
    {
        int[] moved = [.. beads];
        int before = Array.IndexOf(moved, from);
        moved[before] = to;
        Array.Sort(moved);
        return (moved, Math.Abs(Array.IndexOf(moved, to) - before));
    }

    private static bool IsFree(int[] beads, int x) => Array.BinarySearch(beads, x) < 0;

    private IEnumerable<(Multipartition, LaurentPolynomial)> J(Multipartition nu)
    {
        int rows = Rows(nu);
        int[][] beads = [.. Enumerable.Range(1, nu.Level).Select(k => Beads(nu[k], k, rows))];
        HashSet<int> residues = [.. beads.SelectMany(component => component).Select(space.E.Reduce)];
        foreach ((int k, int x, int d) in MovesDown(beads).Where(move => residues.Contains(space.E.Reduce(move.X))))
        {
            cancellation.ThrowIfCancellationRequested();
            int[][] between = [.. beads];
            (between[k - 1], int passedDown) = Move(beads[k - 1], x + d, x);
            Multipartition smaller = nu.With(k, Read(between[k - 1], k));
            for (int l = 1; l <= nu.Level; l++)
            {
                foreach (int y in between[l - 1])
                {
                    if (space.E.Reduce(y) == space.E.Reduce(x) && IsAbove(x, k, y, l) && IsFree(between[l - 1], y + d))
                    {
                        (int[] after, int passedUp) = Move(between[l - 1], y, y + d);
                        int sign = int.IsEvenInteger(passedDown + passedUp) ? 1 : -1;
                        yield return (smaller.With(l, Read(after, l)), sign);
                    }
                }
            }
        }
    }

    private IEnumerable<(int K, int X, int D)> MovesDown(int[][] beads) =>
        from k in Enumerable.Range(1, beads.Length)
        let floor = Floor(k, beads[k - 1].Length)
        let free = Enumerable.Range(floor, beads[k - 1].LastOrDefault(floor) - floor).Except(beads[k - 1]).ToArray()
        from bead in beads[k - 1]
        from x in free.TakeWhile(x => x < bead)
        select (k, x, bead - x);

    private bool IsAbove(int x, int k, int y, int l) =>
        space.Twisted ? x > y || (x == y && k > l) : k < l || (k == l && x > y);

    /// <summary>The rows that have a bead. At level 1, J never loses a row, so it acts on the quotient.</summary>
    private int Rows(Multipartition nu) => Math.Min(nu.Size, space.MaxRows ?? nu.Size);

    /// <summary>Where the lowest bead of component k lies if its row is empty.</summary>
    private int Floor(int k, int rows) => space.Charge[k] + 1 - rows;

    /// <summary>Row a has its bead at λ_a − a + 1 + s_k. They are listed upwards.</summary>
    private int[] Beads(Partition lambda, int k, int rows) =>
        [.. Enumerable.Range(0, rows).Select(below => lambda[rows - below] + below + Floor(k, rows))];

    private Partition Read(int[] beads, int k)
    {
        int[] parts = new int[beads.Length];
        for (int below = 0; below < beads.Length; below++)
        {
            parts[^(below + 1)] = beads[below] - below - Floor(k, beads.Length);
        }

        return new(parts);
    }
}
