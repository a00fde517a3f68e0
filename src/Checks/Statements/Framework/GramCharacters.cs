using ReferenceCB.Specht;

namespace ReferenceCB.Checks.Statements;

/// <summary>
/// Weight spaces by tableaux and Gram matrices, with no decomposition number: the other side for characters and for
/// branching.
/// </summary>
internal sealed class GramCharacters(Space space, RoutesUnderTest tested)
{
    private readonly SpechtBasis basis = tested.Specht(space);
    private readonly WordAction action = new(space.Charge);
    private readonly Dictionary<string, FockVector> vectors = [];
    private readonly Dictionary<(Multipartition, string), LaurentPolynomial> ranks = [];

    /// <summary>
    /// Whether a case is small enough for a Gram matrix of every word: its algebra has dimension r^n n! ≤ 50,000.
    /// </summary>
    public static bool Reaches(Case c) =>
        Enumerable.Range(1, c.Size).Aggregate(1.0, (dimension, k) => dimension * k * c.Level) <= 50_000;

    /// <summary>Such as <c>0,1^(2)</c>.</summary>
    public static string Spell(DividedPower[] word) => string.Join(',', word.AsEnumerable());

    /// <summary>The residues of the standard λ-tableaux, each word once.</summary>
    public IEnumerable<DividedPower[]> Words(Multipartition lambda) =>
        lambda.Size == 0
            ? [[]]
            : (
                from last in lambda.RemovableNodes()
                from word in Words(lambda.Remove(last))
                select (DividedPower[])[.. word, new(space.Charge.Residue(last), 1)]
            ).DistinctBy(Spell);

    /// <summary>The graded dimension of the weight space of a word, in every Specht module.</summary>
    public FockVector InSpechts(DividedPower[] word) =>
        vectors.Remember(Spell(word), _ => action.Vector(word, _ => true));

    /// <summary>That in a module which is filtered by a sum of Specht modules.</summary>
    public LaurentPolynomial InFiltered(FockVector spechts, DividedPower[] word) =>
        InSpechts(word)
            .UnorderedTerms.Aggregate(LaurentPolynomial.Zero, (sum, x) => sum + (x.Coefficient * spechts[x.Lambda]));

    /// <summary>That in D(μ): the graded rank of the form.</summary>
    public LaurentPolynomial InSimple(Multipartition mu, DividedPower[] word) =>
        InSpechts(word)[mu].IsZero ? 0 : ranks.Remember((mu, Spell(word)), _ => basis.Multiplicity(word, mu));
}
