namespace ReferenceCB.Algorithm;

/// <summary>
/// The algorithm of §4: G(μ) for e-multiregular μ, at any level. An instance keeps every vector that it has
/// found, and serves one thread at a time.
/// </summary>
/// <param name="charge">The e and the s of the untwisted Fock space.</param>
/// <param name="cancellation">Stops a computation.</param>
public sealed class AlgorithmBasis(Charge charge, CancellationToken cancellation = default)
{
    private readonly Dictionary<Multipartition, FockVector> known = [];
    private readonly Dictionary<Charge, AlgorithmBasis> lowerLevels = [];
    private readonly LinearMaps<Ladder> dividedPowers = new((ladder, vector) =>
        new FockAction(charge).F(ladder.Residue, ladder.Size, vector)
    );

    /// <summary>The basis for s₋, the charge without its first entry.</summary>
    internal AlgorithmBasis Lower => Over(charge.Tail());

    /// <summary>The canonical basis vector G(μ).</summary>
    /// <exception cref="InputException">μ is not e-multiregular, or has another level than the charge.</exception>
    public FockVector Column(Multipartition mu) => known.Remember(mu, _ =>
        {
            Require(mu);
            return mu.Size == 0 ? Step1(mu)
                : mu[1].Size == 0 ? Step2(mu)
                : Step3(mu).Result;
        });

    /// <summary>The vector A of step 3(b).</summary>
    public FockVector Auxiliary(Multipartition mu) => Derivation.Of(this, mu).Auxiliary;

    /// <summary>H(μ) = G(μ¹) ⊗ … ⊗ G(μʳ), the other basis of M^⊗s (§4).</summary>
    public FockVector Tensor(Multipartition mu)
    {
        Require(mu);
        FockVector first = Over(new Charge(charge.E, charge[1])).Column(new Multipartition(mu[1]));
        return mu.Level == 1
            ? first
            : Lower
                .Tensor(mu.Tail())
                .Apply(tail => first.UnorderedTerms.Select(head => (tail.Prepend(head.Lambda[1]), head.Coefficient)));
    }

    /// <summary>ν₊ = (∅, ν¹, …, ν^(r−1)) (§2.2).</summary>
    internal static Multipartition Plus(Multipartition nu) => nu.Prepend(Partition.Empty);

    /// <summary>μ ≽ ν (§4): |μ¹| &gt; |ν¹|, or μ¹ ⊵ ν¹. It is a preorder, and dominance implies it.</summary>
    internal static bool SucceedsOrEquals(Multipartition mu, Multipartition nu) =>
        mu[1].Size > nu[1].Size || new Multipartition(mu[1]).Dominates(new Multipartition(nu[1]));

    /// <summary>Step 3, for μ¹ ≠ ∅, with what each of its parts did.</summary>
    internal Derivation Step3(Multipartition mu)
    {
        (Multipartition muZero, FockVector start) = Step3a(mu);
        (Ladder[] ladders, FockVector a) = Step3b(mu, start);
        (List<(LaurentPolynomial, Multipartition)> strippedOff, FockVector g) = Step3c(mu, a);
        return new Derivation(1, muZero, start, ladders, a, strippedOff, g);
    }

    internal void Require(Multipartition mu)
    {
        charge.RequireLevelOf(mu);
        if (!mu.IsMultiregular(charge.E))
        {
            throw new InputException($"{mu} is not {charge.E}-multiregular, so the algorithm of §4 does not apply.");
        }
    }

    /// <summary>Step 1: G(∅^r) = s_{∅^r}.</summary>
    private static FockVector Step1(Multipartition empty) => FockVector.Standard(empty);

    /// <summary>μ ≻ ν: μ ≽ ν, but not ν ≽ μ.</summary>
    private static bool Succeeds(Multipartition mu, Multipartition nu) =>
        SucceedsOrEquals(mu, nu) && !SucceedsOrEquals(nu, mu);

    /// <summary>
    /// The ν of step 3(c): ν ≠ μ with a_ν not in qℤ[q], and maximal under dominance, as the first in the order of
    /// output is. Null if there is none.
    /// </summary>
    private static Multipartition? Nu(Multipartition mu, FockVector a) =>
        a
            .UnorderedTerms.Where(term => !term.Coefficient.IsDivisibleByQ && !term.Lambda.Equals(mu))
            .Select(term => term.Lambda)
            .Min(Multipartition.Order);

    /// <summary>The α of step 3(c): the unique element of ℤ[q + q⁻¹] for which a_ν − α lies in qℤ[q].</summary>
    private static LaurentPolynomial Alpha(LaurentPolynomial a)
    {
        LaurentPolynomial negative = a.Where(exponent => exponent < 0);
        return negative + LaurentPolynomial.Term(a[0], 0) + negative.Bar();
    }

    /// <summary>Step 2, for μ¹ = ∅: G(μ) = Σ_ν d_{ν μ₋} s_{ν₊}, with the d of the charge s₋.</summary>
    private FockVector Step2(Multipartition mu) => Lower.Column(mu.Tail()).Relabel(Plus);

    /// <summary>Step 3(a): μ₀ = (∅, μ², …, μʳ), and G(μ₀).</summary>
    private (Multipartition MuZero, FockVector G) Step3a(Multipartition mu)
    {
        Multipartition muZero = mu.With(1, Partition.Empty);
        return (muZero, Column(muZero));
    }

    /// <summary>Step 3(b): A = f_{i_t}^(a_t) … f_{i_1}^(a_1) G(μ₀), over the non-empty ladders of μ¹.</summary>
    private (Ladder[] Ladders, FockVector A) Step3b(Multipartition mu, FockVector start)
    {
        Ladder[] ladders = [.. Ladder.Of(mu, 1, charge)];
        FockVector a = start;
        foreach (Ladder ladder in ladders)
        {
            cancellation.ThrowIfCancellationRequested();
            a = dividedPowers.Apply(ladder, a);
        }

        return (ladders, a);
    }

    /// <summary>Step 3(c): replaces A by A − α G(ν) while there is a ν. The recursion ends because μ ≻ ν.</summary>
    private (List<(LaurentPolynomial, Multipartition)> StrippedOff, FockVector G) Step3c(Multipartition mu, FockVector a)
    {
        List<(LaurentPolynomial, Multipartition)> strippedOff = [];
        while (Nu(mu, a) is { } nu)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!Succeeds(mu, nu))
            {
                throw new InconsistencyException($"Step 3(c) for {mu} at {charge} met {nu}, which is not below it.");
            }

            LaurentPolynomial alpha = Alpha(a[nu]);
            strippedOff.Add((alpha, nu));
            a = a.PlusMultiple(-alpha, Column(nu));
        }

        return (strippedOff, a);
    }

    private AlgorithmBasis Over(Charge lower) =>
        lowerLevels.Remember(lower, _ => new AlgorithmBasis(lower, cancellation));
}
