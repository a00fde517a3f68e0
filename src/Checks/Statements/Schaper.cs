using Rationals;
using ReferenceCB.Compute.Representations;

namespace ReferenceCB.Checks.Statements;

/// <summary>
/// The Jantzen–Schaper sum of S^λ adds up the layers of its Jantzen filtration. So if D^μ occurs t times in it, and
/// λ ≠ μ, then d_λμ(1) ≤ t, and d_λμ = 0 only if t = 0. It comes from beads alone, and shares nothing with the routes.
/// </summary>
internal sealed class Schaper()
    : PrimeStatement("schaper", "James–Mathas", "in characteristic p, the Jantzen–Schaper bounds hold", "engine")
{
    public override bool Covers(Case c) => base.Covers(c) && !c.E.IsInfinite;

    /// <summary>How often the simple module of a column occurs in a sum of Specht modules.</summary>
    public static Rational Times(FockVector column, FockVector spechts) =>
        spechts.UnorderedTerms.Aggregate(Rational.Zero, (sum, term) =>
            sum + (term.Coefficient * column[term.Lambda]).At(1)
        );

    /// <summary>Whether t fits an entry d. The head of a Specht module is in no layer of its sum.</summary>
    public static bool Bounds(Rational t, LaurentPolynomial d, bool isHead = false) =>
        isHead ? t.IsZero : d.At(1) <= t && d.IsZero == t.IsZero;

    protected override void Check(Space space, Multipartition[] regular, RoutesUnderTest tested, Tally tally)
    {
        Dictionary<Multipartition, FockVector> sums = space
            .Labels(regular[0].Size)
            .ToDictionary(lambda => lambda, lambda => SchaperSum.Of(space, lambda, CancellationToken.None));
        foreach (Multipartition mu in regular)
        {
            FockVector column = tested.Column(Method.Engine, space, mu);
            foreach (Multipartition lambda in sums.Keys.Where(lambda => !lambda.Equals(mu)))
            {
                Rational d = column[lambda].At(1),
                    t = Times(column, sums[lambda]);
                tally.That(
                    Bounds(t, column[lambda]),
                    () => $"μ = {mu}, λ = {lambda}: the entry is {d.Text()} at q = 1, but the sum has {t.Text()}",
                    trivial: sums[lambda].Count == 0
                );
            }
        }
    }
}
