using Rationals;

namespace ReferenceCB.Checks.Statements;

/// <summary>
/// In characteristic 0 the Jantzen filtration is the one by degree, so D^μ occurs d′_λμ(1) times in the sum of S^λ.
/// That holds in the singular columns too, and so determines the sum in Specht modules. At a prime, the simple modules
/// of the sum are compared with its Specht modules, and with the bounds of <see cref="Schaper"/>, by the Gram route.
/// </summary>
internal sealed class JantzenSum()
    : PrimeStatement(
        "jantzen-sum",
        "James–Mathas",
        "the Jantzen–Schaper sum gives d′(1) at p = 0, and bounds d(1) at every p",
        "modules, engine, gram"
    )
{
    public override bool GoesDeep => false;

    protected override int[] Characteristics => [0, 2, 3];

    protected override void Check(Space space, Multipartition[] regular, RoutesUnderTest tested, Tally tally)
    {
        Multipartition[] labels = [.. space.Labels(regular[0].Size)];
        foreach (Multipartition lambda in labels)
        {
            (FockVector spechts, FockVector simples) = tested.JantzenSum(space, lambda);
            foreach (Multipartition mu in space.P == 0 ? labels : regular)
            {
                bool isRegular = regular.Contains(mu);
                FockVector column = tested.Column(isRegular ? Method.Gram : Method.Engine, space, mu);
                Rational t = Schaper.Times(column, spechts),
                    given = simples[mu].At(1),
                    derivative = LaurentPolynomial
                        .Sum(column[lambda].Terms.Select(term => new Monomial(0, term.Coefficient * term.Exponent)))
                        .At(1);
                tally.That(
                    (space.P == 0 ? t == derivative : Schaper.Bounds(t, column[lambda], lambda.Equals(mu)))
                        && given == (isRegular ? t : 0),
                    () =>
                        $"μ = {mu}, λ = {lambda}: the entry is {column[lambda]}, but the sum has {t.Text()} "
                        + $"by its Specht modules and {given.Text()} by its simple ones",
                    trivial: t.IsZero
                );
            }
        }
    }
}
