using ReferenceCB.Compute.Labelling;

namespace ReferenceCB.Checks.Statements;

/// <summary>
/// The Mullineux map comes from the crystal alone. It is set against the canonical basis, and at level 1 against
/// Mullineux's own description, which knows neither.
/// </summary>
internal sealed class Mullineux()
    : Statement(
        "mullineux",
        NotInThePaper,
        "the top-degree row of a regular column is the conjugate of its Mullineux image",
        "engine, crystal, rims"
    )
{
    public override void Check(Case c, RoutesUnderTest tested, Tally tally)
    {
        foreach (Multipartition mu in tested.Regular(c))
        {
            Multipartition image = Crystals.Mullineux(c.Space, mu),
                conjugate = new([.. image.Components.Reverse().Select(component => component.Conjugate())]);
            FockVector g = tested.Column(Method.Auto, c.Corrected, mu);
            int top = g.UnorderedTerms.Select(term => term.Coefficient.Degree).DefaultIfEmpty().Max();
            tally.Equal(
                mu,
                ("the part of G(μ) of top degree", g.Map(d => d.Where(exponent => exponent == top))),
                ($"the Mullineux image {image}", LaurentPolynomial.Q(top) * FockVector.Standard(conjugate))
            );
            if (c.Level == 1)
            {
                tested.Ran.Add("rims");
                tally.That(
                    image.IsMultiregular(c.E)
                        && LevelOne.MullineuxSymbol(image[1], c.E).SequenceEqual(SymbolOfImage(mu[1], c.E)),
                    () => $"μ = {mu}: the crystal gives {image}, which has not the Mullineux symbol of the image"
                );
            }
        }
    }

    /// <summary>Mullineux's rule: the same rims, on a − r rows, or one more if e does not divide a.</summary>
    private static IEnumerable<(int Nodes, int Rows)> SymbolOfImage(Partition mu, Modulus e) =>
        LevelOne
            .MullineuxSymbol(mu, e)
            .Select(rim => (rim.Nodes, rim.Nodes - rim.Rows + (e.Reduce(rim.Nodes) == 0 ? 0 : 1)));
}
