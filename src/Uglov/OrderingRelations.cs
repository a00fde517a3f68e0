using static ReferenceCB.Core.LaurentPolynomial;

namespace ReferenceCB.Uglov;

/// <summary>The term c · first ∧ second, with first &gt; second.</summary>
internal readonly record struct OrderedPair(int First, int Second, LaurentPolynomial Coefficient);

/// <summary>The four relations of §3, which order a wedge of length 2.</summary>
internal sealed class OrderingRelations(WedgeCoordinates coordinates, WedgeRelations signs)
{
    private readonly Dictionary<int, LaurentPolynomial> fractions = [];

    /// <summary>t ∧ u, for t ≤ u, as a combination of ordered wedges. It is empty for t = u.</summary>
    public OrderedPair[] Order(int t, int u)
    {
        (int alpha, int beta) = coordinates.Differences(t, u);
        IEnumerable<OrderedPair> printed = Printed(t, u, alpha, beta);

        // The correction: where two components meet, negate each term whose first factor lies in u's component.
        OrderedPair Corrected(OrderedPair term) =>
            beta > 0 && coordinates.B(term.First) == coordinates.B(u)
                ? term with { Coefficient = -term.Coefficient }
                : term;

        return [.. signs == WedgeRelations.Printed ? printed : printed.Select(Corrected)];
    }

    /// <summary>
    /// (q^n ± q^−n)/(q + q⁻¹), with + for odd n and − for even n: the alternating sum q^(n−1) − q^(n−3) + ….
    /// </summary>
    private LaurentPolynomial Fraction(int n) =>
        fractions.Remember(n, _ =>
            Sum(Enumerable.Range(0, n).Select(j => new Monomial(n - 1 - (2 * j), int.IsEvenInteger(j) ? 1 : -1)))
        );

    private IEnumerable<OrderedPair> Printed(int t, int u, int alpha, int beta)
    {
        int er = coordinates.E * coordinates.R;

        // Σ c(m) · (u − shift − erm) ∧ (t + shift + erm) over m ≥ from, as long as the wedges are ordered.
        IEnumerable<OrderedPair> Series(int shift, int from, Func<int, LaurentPolynomial> c)
        {
            for (int m = from; u - shift - (er * m) > t + shift + (er * m); m++)
            {
                yield return new OrderedPair(u - shift - (er * m), t + shift + (er * m), c(m));
            }
        }

        return (alpha, beta) switch
        {
            (0, 0) => t == u ? [] : [new(u, t, -1)],
            (_, 0) =>
            [
                new(u, t, -Q(-1)),
                .. Series(alpha, 0, m => (Q(-2) - 1) * Q(-2 * m)),
                .. Series(0, 1, m => (1 - Q(-2)) * Q(1 - (2 * m))),
            ],
            (0, _) =>
            [
                new(u, t, -Q(1)),
                .. Series(beta, 0, m => (Q(2) - 1) * Q(2 * m)),
                .. Series(0, 1, m => (1 - Q(2)) * Q((2 * m) - 1)),
            ],
            _ =>
            [
                new(u, t, -1),
                .. Series(beta, 0, m => (Q(1) - Q(-1)) * Fraction((2 * m) + 1)),
                .. Series(alpha, 0, m => (Q(-1) - Q(1)) * Fraction((2 * m) + 1)),
                .. Series(alpha + beta, 0, m => (Q(1) - Q(-1)) * Fraction((2 * m) + 2)),
                .. Series(0, 1, m => (Q(-1) - Q(1)) * Fraction(2 * m)),
            ],
        };
    }
}
