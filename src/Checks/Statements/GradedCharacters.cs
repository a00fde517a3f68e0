using ReferenceCB.Specht;

namespace ReferenceCB.Checks.Statements;

/// <summary>
/// A weight space of S(λ) is counted by tableaux, and that of D(μ) is the rank of the form on it. P(μ) and R(i) are
/// filtered by Specht modules, as often as their vectors say; here those vectors come from the Gram route.
/// </summary>
internal sealed class GradedCharacters()
    : PrimeStatement(
        "characters",
        "Brundan–Kleshchev",
        "characters and weight spaces are those of tableaux and Gram ranks",
        "modules, gram"
    )
{
    public override bool GoesDeep => false;

    protected override int[] Characteristics => [0, 2, 3];

    public override bool Covers(Case c) => base.Covers(c) && GramCharacters.Reaches(c);

    protected override void Check(Space space, Multipartition[] regular, RoutesUnderTest tested, Tally tally)
    {
        GramCharacters gram = new(space, tested);
        void Compare(
            GradedModule module,
            IEnumerable<Multipartition> spechts,
            Func<DividedPower[], LaurentPolynomial> of
        )
        {
            DividedPower[][] words = [.. spechts.SelectMany(gram.Words).DistinctBy(GramCharacters.Spell)];
            Dictionary<string, LaurentPolynomial> whole = tested
                .Character(space, module)
                .ToDictionary(term => string.Join(',', term.Word.Select(i => i.Text())), term => term.Dimension);
            int count = words.Count(word => !of(word).IsZero);
            tally.That(whole.Count == count, () => $"{module} has {whole.Count} words, not {count}", count == 1);
            foreach (DividedPower[] word in words)
            {
                DividedPower[] divided = Divided(word);
                LaurentPolynomial alone = tested.WeightSpace(space, module, Residues(divided), Powers(divided));
                Equal("in its character", word, whole.GetValueOrDefault(GramCharacters.Spell(word), 0));
                Equal("by itself", divided, alone);
            }

            void Equal(string how, DividedPower[] word, LaurentPolynomial found) =>
                tally.That(
                    found == of(word),
                    () => $"the word {GramCharacters.Spell(word)} of {module} has {found} {how}, not {of(word)}",
                    trivial: found == 1
                );
        }

        void CompareFiltered(GradedModule module, FockVector spechts) =>
            Compare(module, spechts.Terms.Select(term => term.Lambda), word => gram.InFiltered(spechts, word));

        foreach (Multipartition mu in regular)
        {
            Compare(GradedModule.Simple(mu), [mu], word => gram.InSimple(mu, word));
            CompareFiltered(GradedModule.Projective(mu), tested.Column(Method.Gram, space, mu));
        }

        // The other two kinds have the same character at every p.
        foreach (Multipartition lambda in space.P == 0 ? space.Labels(regular[0].Size) : [])
        {
            DividedPower[] word = Divided(gram.Words(lambda).First());
            CompareFiltered(GradedModule.Specht(lambda), FockVector.Standard(lambda));
            CompareFiltered(GradedModule.OfWord(Residues(word), Powers(word)), gram.InSpechts(word));
        }
    }

    private static int[] Residues(DividedPower[] word) => Array.ConvertAll(word, letter => letter.I);

    private static int[] Powers(DividedPower[] word) => Array.ConvertAll(word, letter => letter.M);

    /// <summary>With each run of one residue as a divided power.</summary>
    private static DividedPower[] Divided(DividedPower[] word) =>
        word.Aggregate<DividedPower, DividedPower[]>([], (done, next) =>
            done is [.. var before, var last] && last.I == next.I
                ? [.. before, last with { M = last.M + 1 }]
                : [.. done, next]
        );
}
