namespace ReferenceCB.Reference;

/// <summary>
/// The LLT algorithm (§2.4): G(μ) for e-regular μ at level 1. An instance keeps every vector that it has
/// found, and serves one thread at a time.
/// </summary>
public sealed class LltBasis
{
    private readonly Dictionary<Multipartition, FockVector> known = [];
    private readonly LinearMaps<(int I, int A)> dividedPowers;
    private readonly Charge charge;
    private readonly CancellationToken cancellation;

    /// <summary>The basis of M^s, for a charge of level 1.</summary>
    public LltBasis(Charge charge, CancellationToken cancellation = default)
    {
        this.charge =
            charge.Level == 1
                ? charge
                : throw new InputException($"The LLT algorithm needs level 1, not {charge.Level}.");
        this.cancellation = cancellation;
        dividedPowers = new((f, vector) => new LevelOneAction(charge).DividedPower(f.I, f.A, vector));
    }

    /// <summary>The canonical basis vector G(μ).</summary>
    /// <exception cref="InputException">μ is not an e-regular partition.</exception>
    public FockVector Column(Multipartition mu) => known.Remember(mu, _ => StripOff(mu, Auxiliary(mu)));

    /// <summary>A(μ) = f_{i_t}^(a_t) … f_{i_1}^(a_1) s_∅, over the ladders of μ.</summary>
    internal FockVector Auxiliary(Multipartition mu)
    {
        charge.RequireLevelOf(mu);
        if (!mu[1].IsRegular(charge.E))
        {
            throw new InputException($"{mu} is not {charge.E}-regular, so the LLT algorithm does not apply.");
        }

        FockVector vector = FockVector.Standard(Multipartition.Empty(1));
        foreach (Node[] ladder in Ladders(mu))
        {
            cancellation.ThrowIfCancellationRequested();
            vector = dividedPowers.Apply((charge.Residue(ladder[0]), ladder.Length), vector);
        }

        return vector;
    }

    /// <summary>The α in ℤ[q + q⁻¹] with a − α in qℤ[q].</summary>
    private static LaurentPolynomial Alpha(LaurentPolynomial a) => a.Where(n => n <= 0) + a.Where(n => n < 0).Bar();

    /// <summary>The non-empty L_l(μ), by rising l. Any e above |μ| orders the nodes as e = ∞ does (§5.2).</summary>
    private IEnumerable<Node[]> Ladders(Multipartition mu)
    {
        long e = charge.E.IsInfinite ? mu.Size + 1 : charge.E.Value;
        return from node in mu.Nodes()
               group node by node.Row + ((e - 1) * (node.Column - 1)) into ladder
               orderby ladder.Key
               select ladder.ToArray();
    }

    /// <summary>Subtracts multiples of lower G(ν), the most dominant first, until only G(μ) is left.</summary>
    private FockVector StripOff(Multipartition mu, FockVector vector)
    {
        while (
            vector.Support.Where(nu => !nu.Equals(mu) && !vector[nu].IsDivisibleByQ).Min(Multipartition.Order) is { } nu
        )
        {
            vector = vector.PlusMultiple(-Alpha(vector[nu]), Column(nu));
        }

        return vector;
    }
}
