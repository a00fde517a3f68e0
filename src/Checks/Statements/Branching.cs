using ReferenceCB.Specht;

namespace ReferenceCB.Checks.Statements;

/// <summary>
/// The character of e_i M is made of the words of M that end in i, and characters determine composition factors. The
/// i-induction of R(w) is R(w,i), which fixes the shift of f_i. The relation between e_i and f_j then determines each
/// f_j D(μ) from smaller ones, since a module is known by its restrictions. All characters here are Gram ranks.
/// </summary>
internal sealed class Branching()
    : PrimeStatement(
        "branching",
        "Brundan–Kleshchev",
        "e_i and f_i on simple modules agree with characters, and with [e_i, f_j]",
        "modules, gram"
    )
{
    public override bool GoesDeep => false;

    protected override int[] Characteristics => [0, 2, 3];

    public override bool Covers(Case c) => base.Covers(c) && GramCharacters.Reaches(c);

    protected override void Check(Space space, Multipartition[] regular, RoutesUnderTest tested, Tally tally)
    {
        if (regular[0].Size == 0)
        {
            return;
        }

        GramCharacters gram = new(space, tested);
        Case below = new(space, regular[0].Size - 1);
        Multipartition[] smaller = [.. tested.Regular(below)];
        FockVector Factors(DividedPower[] word, Multipartition[] simples) =>
            FockVector.Sum(simples.Select(mu => (mu, gram.InFiltered(tested.Column(Method.Gram, space, mu), word))));

        foreach (Multipartition mu in regular)
        {
            foreach (int i in below.ResiduesAround(mu))
            {
                FockVector factors = tested.Restrict(space, i, FockVector.Standard(mu));
                CheckRestriction(mu, i, factors, gram, tally);

                // A character that is too long is refused on the strength of these factors.
                foreach (Multipartition nu in tested.Crystal(space.Charge).NormalNodes(i, mu).Select(mu.Remove))
                {
                    tally.That(
                        factors[nu].IsZero != smaller.Contains(nu),
                        () => $"μ = {mu}: a normal node leads to {nu}, which occurs {factors[nu]} times"
                    );
                }
            }
        }

        foreach (Multipartition nu in smaller)
        {
            DividedPower[] word = gram.Words(nu).First();
            foreach (int j in below.ResiduesAround(nu))
            {
                LaurentPolynomial shift = LaurentPolynomial.Q(tested.H(space, j, nu) - 1);
                FockVector induced = shift * tested.Induce(space, j, Factors(word, smaller));
                tally.Equal(
                    nu,
                    ($"R({GramCharacters.Spell(word)}) induced", induced),
                    ($"the word with {j.Text()} added", Factors([.. word, new(j, 1)], regular))
                );
                Array.ForEach(below.ResiduesAround(nu), i => CheckRelation(space, i, j, nu, tested, tally));
            }
        }
    }

    private static void CheckRestriction(Multipartition mu, int i, FockVector factors, GramCharacters gram, Tally tally)
    {
        IEnumerable<DividedPower[]> words = gram.Words(mu)
            .Where(word => word[^1].I == i)
            .Select(word => word[..^1])
            .Concat(factors.Terms.SelectMany(term => gram.Words(term.Lambda)));
        foreach (DividedPower[] word in words.DistinctBy(GramCharacters.Spell))
        {
            DividedPower[] longer = [.. word, new(i, 1)];
            LaurentPolynomial rank = gram.InSimple(mu, longer),
                sum = factors.UnorderedTerms.Aggregate(LaurentPolynomial.Zero, (total, term) =>
                    total + (term.Coefficient * gram.InSimple(term.Lambda, word))
                );
            tally.That(
                sum == rank,
                () =>
                    $"μ = {mu}: the word {GramCharacters.Spell(longer)} has {rank}, but {sum} in {factors.Spell('D')}",
                trivial: rank == 1
            );
        }
    }

    private static void CheckRelation(Space space, int i, int j, Multipartition nu, RoutesUnderTest tested, Tally tally)
    {
        FockVector simple = FockVector.Standard(nu),
            up = tested.Restrict(space, i, tested.Induce(space, j, simple)),
            down = tested.Induce(space, j, tested.Restrict(space, i, simple));
        LaurentPolynomial bracket = i == j ? LaurentPolynomial.QuantumInteger(tested.H(space, i, nu)) : 0;
        tally.Equal(nu, ($"e{i.Text()} f{j.Text()}", up), ("the relation", down + (bracket * simple)));
    }
}
