using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine;

/// <summary>
/// The columns of level 1 that can be written down. A step adds few nodes, so these are where the recursion would be
/// longest and have least to show for it. See "Where the recursion stops" in docs/engine.md.
/// </summary>
internal static class ClosedForms
{
    /// <summary>The terms q^Exponent s_Row of G(μ); null if it has no closed form.</summary>
    public static List<(ushort[] Row, int Exponent)>? Of(OrderedSpace space, ReadOnlySpan<ushort> mu)
    {
        // By Corollary 3.2, the empty components at the front play no part.
        ReadOnlySpan<ushort> front = mu[..(2 * (space.Level - 1))],
            last = mu[front.Length..];
        if (space.IsTwisted || front.ContainsAnyExcept((ushort)0))
        {
            return null;
        }

        ReadOnlySpan<EqualParts> runs = StoredRow.NextComponent(ref last);
        List<(ushort[] Row, int Exponent)>? terms =
            space.E == 2 && runs is [(var n, 1)] ? OneRow(n, space.MaxRows) : SmallWeight(new BeadLine(runs), space.E);
        for (int j = 0; front.Length > 0 && j < terms?.Count; j++)
        {
            terms[j] = ([.. front, .. terms[j].Row], terms[j].Exponent);
        }

        return terms;
    }

    /// <summary>
    /// A core is alone in its block. A partition with one rim hook is followed by q times the next of its block, which
    /// has the hook on the next lower bead of the core that can move.
    /// </summary>
    private static List<(ushort[], int)>? SmallWeight(BeadLine beads, int e)
    {
        List<(ushort[], int)> terms = [(beads.Row(), 0)];
        if (e == 0 || beads.Movable(-e) is not int x)
        {
            return terms;
        }

        beads.Move(x, -e);
        if (beads.Movable(-e) is not null)
        {
            return null;
        }

        if (beads.Movable(e, below: x - e) is int next)
        {
            beads.Move(next, e);
            terms.Add((beads.Row(), 1));
        }

        return terms;
    }

    /// <summary>At e = 2, G(n) = Σ q^⌈b/2⌉ s_(n − b, 1^b), where b must be even if n is odd.</summary>
    private static List<(ushort[], int)> OneRow(int n, int maxRows)
    {
        List<(ushort[], int)> terms = [];
        for (int b = 0; b < Math.Min(n, maxRows); b += 1 + (n % 2))
        {
            BeadLine hook = new(0);
            hook.Move(-1 - b, n);
            terms.Add((hook.Row(), (b + 1) / 2));
        }

        return terms;
    }
}
