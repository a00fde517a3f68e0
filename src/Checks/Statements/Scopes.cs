using ReferenceCB.Compute.Labelling;

namespace ReferenceCB.Checks.Statements;

/// <summary>
/// Each column is carried to the smallest block of its Scopes class, and must be a column there. The engine and the
/// ladders build one block from the other, so both sides come from routes that work in each block alone: the wedges,
/// and for p = 2 and 3 the Gram matrices.
/// </summary>
internal sealed class Scopes()
    : Statement("scopes", "Scopes", "the blocks of a Scopes class have the same matrix", "wedge, crystal, gram")
{
    public override void Check(Case c, RoutesUnderTest tested, Tally tally)
    {
        HashSet<Multipartition> regular = c.Space.Twisted ? [] : [.. tested.Regular(c)];
        foreach (Multipartition mu in c.Labels)
        {
            ScopesClass down = new(c.Charge, mu);
            if (down.Smallest.Size == mu.Size)
            {
                continue;
            }

            Multipartition image = down.Carry(mu);
            foreach (int p in regular.Contains(mu) ? (int[])[0, 2, 3] : [0])
            {
                tally.Space = c.Corrected with { P = p };
                FockVector G(Multipartition nu) => tested.Column(p == 0 ? Method.Wedge : Method.Gram, tally.Space, nu);
                FockVector carried = FockVector.Sum(G(mu).Terms.Select(x => (down.Carry(x.Lambda), x.Coefficient)));
                tally.Equal(mu, ("G(μ), carried down,", carried), ($"G{image}", G(image)));
            }
        }
    }
}
