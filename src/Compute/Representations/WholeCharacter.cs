using ReferenceCB.Algorithm;

namespace ReferenceCB.Compute.Representations;

/// <summary>
/// All the weight spaces of one module. A simple module is restricted through simple modules, and any other through
/// Specht modules. The words of smaller modules, which lie in its restrictions, are counted first. So a character of
/// any size is refused for the price of the first of those with too many words.
/// </summary>
internal sealed class WholeCharacter(FockSpace space, GrothendieckGroup classes, GradedModule module)
{
    private readonly Crystal crystal = new(space.Charge);
    private readonly Multipartition empty = Multipartition.Empty(space.Charge.Level);

    public List<(IReadOnlyList<int> Word, LaurentPolynomial Dimension)> Terms()
    {
        Multipartition top = module.Label ?? SpechtFactor();
        List<FockVector> Chain(IEnumerable<Node> nodes)
        {
            Multipartition nu = empty;
            return [.. nodes.Select(node => FockVector.Standard(nu = nu.Add(node)))];
        }

        // S(ν) lies in a restriction of S(λ) if ν is λ without any node. For D and P, it must be a good one.
        List<FockVector> chain = module.Letter is 'S' or 'R'
            ? Chain(top.Nodes().OrderBy(node => node.Row + node.Column))
            : Chain(Enumerable.Reverse(crystal.GoodPath(top)));
        if (module.Letter == 'D')
        {
            chain.ForEach(Tree(ByNormalNodes).RequireFewWords);
        }

        // A projective module has every word that it has in characteristic 0.
        WordTree tree = Tree(module.Letter == 'D' ? OfSimple : OfSpecht);
        foreach (FockVector smaller in chain)
        {
            tree.RequireFewWords(
                module.Letter == 'P' ? smaller.Apply(nu => classes.Engine.Column(nu).UnorderedTerms) : smaller
            );
        }

        FockVector whole = module.Letter == 'D' ? FockVector.Standard(top) : classes.ClassOf(module);
        return [.. tree.Terms(whole).OrderBy(term => term.Word, Words.Order)];
    }

    private WordTree Tree(Func<Multipartition, IEnumerable<WordTree.Branch>> restrict) =>
        new((int)module.Size, restrict, space.Options.Cancellation);

    private IEnumerable<WordTree.Branch> OfSpecht(Multipartition lambda) =>
        from i in RemovableResidues(lambda)
        from term in Restrict(i, FockVector.Standard(lambda)).UnorderedTerms
        select new WordTree.Branch(i, term.Lambda, term.Coefficient);

    private IEnumerable<WordTree.Branch> OfSimple(Multipartition mu) =>
        from i in RemovableResidues(mu)
        from term in RestrictSimple(i, mu).UnorderedTerms
        select new WordTree.Branch(i, term.Lambda, term.Coefficient);

    /// <summary>With no normal i-node e_i D(μ) is zero, and with one it is simple. Only more need the matrix.</summary>
    private FockVector RestrictSimple(int i, Multipartition mu) =>
        crystal.NormalNodes(i, mu) switch
        {
            [] => FockVector.Zero,
            [Node good] => FockVector.Standard(mu.Remove(good)),
            _ => classes.InSimples(Restrict(i, classes.InSpechts(FockVector.Standard(mu)))),
        };

    /// <summary>
    /// Some factors of each e_i D(μ), which need no decomposition number and are there at every p: μ without a normal
    /// node. If that is not regular, nor is anything that follows it, and no word comes of it.
    /// </summary>
    private IEnumerable<WordTree.Branch> ByNormalNodes(Multipartition mu) =>
        from i in RemovableResidues(mu)
        from node in crystal.NormalNodes(i, mu)
        select new WordTree.Branch(i, mu.Remove(node), LaurentPolynomial.One);

    private IEnumerable<int> RemovableResidues(Multipartition lambda) =>
        lambda.RemovableNodes().Select(space.Charge.Residue).Distinct();

    private FockVector Restrict(int i, FockVector spechts) =>
        classes.Act([new Generator('e', i, 1, Divided: true)], spechts);

    /// <summary>
    /// A λ that the word of R builds, or ∅ if there is none. Shapes with many corners, and so many words, go first.
    /// </summary>
    private Multipartition SpechtFactor()
    {
        List<Generator> word = Words.Merged(module.Word);
        HashSet<Multipartition> seen = [];
        Stack<(Multipartition Lambda, int Letters)> open = new([(empty, 0)]);
        while (open.TryPop(out (Multipartition Lambda, int Letters) next))
        {
            if (next.Letters == word.Count)
            {
                return next.Lambda;
            }

            FockVector larger = classes.InFockSpace(word[next.Letters], FockVector.Standard(next.Lambda));
            foreach (Multipartition nu in larger.Support.Where(seen.Add).OrderBy(nu => nu.RemovableNodes().Count()))
            {
                open.Push((nu, next.Letters + 1));
            }

            GrothendieckGroup.RequireMoves(seen.Count);
        }

        return empty;
    }
}
