namespace ReferenceCB.Uglov;

/// <summary>
/// Uglov's bar involution (§3), and the canonical basis of the whole Fock space that follows from it alone.
/// No operator e_i or f_i is used. An instance keeps what it has found, and serves one thread at a time.
/// </summary>
public sealed class WedgeBasis
{
    private readonly Dictionary<Multipartition, FockVector> bars = [];
    private readonly Dictionary<(WedgeCoordinates, bool), Straightener> straighteners = [];
    private readonly Charge charge;
    private readonly bool twisted;
    private readonly WedgeRelations relations;
    private readonly CancellationToken cancellation;

    /// <summary>The bar involution and the basis of one Fock space.</summary>
    /// <param name="charge">The e and the s of the space.</param>
    /// <param name="twisted">
    /// Whether the charge is the multicharge of a twisted space. If not, the space is the limit of large multicharges.
    /// </param>
    /// <param name="relations">The signs in the wedge relations.</param>
    /// <param name="cancellation">Stops a computation.</param>
    public WedgeBasis(
        Charge charge,
        bool twisted = false,
        WedgeRelations relations = WedgeRelations.Corrected,
        CancellationToken cancellation = default
    )
    {
        this.charge = twisted ? Multicharges.RequireFinite(charge) : charge;
        this.twisted = twisted;
        this.relations = relations;
        this.cancellation = cancellation;
    }

    /// <summary>The bar involution of s_μ: the reversed wedge ⟨μ, s̃|, straightened and divided by c_{μμ}.</summary>
    public FockVector Bar(Multipartition mu) => bars.Remember(mu, _ => Bar(mu, periods: 0));

    /// <summary>
    /// G(μ): the bar-invariant vector in s_μ + Σ qℤ[q] s_λ. The defect bar(G) − G leads with a coefficient
    /// p − bar(p), where p lies in qℤ[q], and adding p s_λ to G cancels it. Leading means in the lexicographic
    /// order of the wedges, in which the involution is triangular for every multicharge.
    /// </summary>
    public FockVector Column(Multipartition mu)
    {
        FockVector g = FockVector.Standard(mu),
            defect = Bar(mu) - g;
        WedgeEncoding encoding = EncodingAt(mu.Size);
        Dictionary<Multipartition, Wedge> wedges = [];
        while (defect.Support.MaxBy(nu => wedges.Remember(nu, encoding.Encode), Wedge.Lexicographic) is { } lambda)
        {
            cancellation.ThrowIfCancellationRequested();
            LaurentPolynomial p = defect[lambda].Where(exponent => exponent > 0);
            if (defect[lambda] != p - p.Bar())
            {
                throw new InconsistencyException(
                    $"The bar involution is no involution at {charge}, μ = {mu}, λ = {lambda}."
                );
            }

            FockVector term = p * FockVector.Standard(lambda);
            g += term;
            defect += (p.Bar() * Bar(lambda)) - term;
        }

        return g;
    }

    /// <summary>
    /// The bar involution of s_μ, from a wedge with so many periods of e·r terms more than it needs. A longer wedge is
    /// for testing the shortest, so it is straightened with every term of every relation.
    /// </summary>
    internal FockVector Bar(Multipartition mu, int periods)
    {
        charge.RequireLevelOf(mu);
        WedgeEncoding encoding = EncodingAt(mu.Size, periods);
        Wedge wedge = encoding.Encode(mu);
        WedgeSum c = StraightenerFor(encoding.Coordinates, skips: periods == 0).Straighten(wedge.Reverse());
        return FockVector.Sum(c.Select(term => (encoding.Decode(term.Key), term.Value.DivideExactly(c[wedge]))));
    }

    /// <summary>The encoding that serves a size, with its floor lowered by so many periods.</summary>
    internal WedgeEncoding EncodingAt(int size, int periods = 0) =>
        new(twisted ? Multicharges.NearZero(charge) : Multicharges.Limit(charge, size), size, periods);

    private Straightener StraightenerFor(WedgeCoordinates coordinates, bool skips) =>
        straighteners.Remember((coordinates, skips), _ =>
            new Straightener(coordinates, relations, cancellation) { SkipsDeadTerms = skips }
        );
}
