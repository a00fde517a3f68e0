namespace ReferenceCB.Algorithm;

/// <summary>
/// Regular multipartitions and weight in the untwisted Fock space (§5.3). The paper leaves good nodes undefined; the
/// rule here is Kashiwara's tensor product rule, for its order of nodes (§2.2).
/// </summary>
/// <param name="charge">The e and the s of the space.</param>
public sealed class Crystal(Charge charge)
{
    /// <summary>Another order of the nodes than that of §2.2, as a key that rises from the top down.</summary>
    internal Func<Node, (int, int)>? Depth { get; init; }

    /// <summary>Whether removing good nodes leads from μ to ∅, so that G(μ) lies in M^s.</summary>
    public bool IsRegular(Multipartition mu) => GoodPath(mu).Count == mu.Size;

    /// <summary>w(μ) = Σ_k c_{s_k} − ½ Σ_i (c_i − c_{i+1})², which bounds the degrees in the block of μ.</summary>
    public int Weight(Multipartition mu)
    {
        Content c = Content.Of(mu, charge);
        Modulus e = charge.E;
        int squares = c
            .Residues.Union(c.Residues.Select(i => e.Reduce(i - 1)))
            .Select(i => c[i] - c[e.Reduce(i + 1)])
            .Sum(x => x * x);
        return charge.Entries.Sum(s => c[e.Reduce(s)]) - (squares / 2);
    }

    /// <summary>The good nodes removed from μ, the least residue first at each step, until there is none.</summary>
    internal List<Node> GoodPath(Multipartition mu)
    {
        charge.RequireLevelOf(mu);
        List<Node> path = [];
        while (
            mu.RemovableNodes()
                .Select(charge.Residue)
                .Distinct()
                .Order()
                .Select(i => GoodNode(i, mu))
                .FirstOrDefault(node => node is not null)
                is { } good
        )
        {
            path.Add(good);
            mu = mu.Remove(good);
        }

        return path;
    }

    /// <summary>From the top down, a removable i-node cancels an addable one above it, or is normal.</summary>
    internal List<Node> NormalNodes(int i, Multipartition mu) => UncancelledRemovables(Signature(i, mu));

    /// <summary>The lowest normal i-node.</summary>
    internal Node? GoodNode(int i, Multipartition mu) => LastUncancelledRemovable(Signature(i, mu));

    /// <summary>The highest addable i-node that is not cancelled. Once it is added, it is the good i-node.</summary>
    internal Node? CogoodNode(int i, Multipartition mu) => LastUncancelledAddable(Signature(i, mu).Reverse());

    /// <summary>
    /// For regular μ, the λ of Proposition 5.1, with d_{λμ} = q^w(μ): the multipartition that the residues of a
    /// good path of μ build in the crystal that reads signatures from the bottom up.
    /// </summary>
    internal Multipartition TopDegreeRow(Multipartition mu) =>
        Build(GoodPath(mu).Select(charge.Residue).Reverse(), (i, nu) => LastUncancelledAddable(Signature(i, nu)));

    /// <summary>The end of the path from ∅ that has these residues, the first first.</summary>
    internal Multipartition Follow(IEnumerable<int> residues) => Build(residues, CogoodNode);

    /// <summary>In the order given, an addable node cancels a removable one before it.</summary>
    private static Node? LastUncancelledAddable(IEnumerable<(Node Node, int Sign)> signature) =>
        LastUncancelledRemovable(signature.Select(mark => (mark.Node, -mark.Sign)));

    private static Node? LastUncancelledRemovable(IEnumerable<(Node Node, int Sign)> signature) =>
        UncancelledRemovables(signature) is [.., var last] ? last : null;

    /// <summary>In the order given, a removable node cancels an addable one before it.</summary>
    private static List<Node> UncancelledRemovables(IEnumerable<(Node Node, int Sign)> signature)
    {
        List<Node> left = [];
        int uncancelled = 0;
        foreach ((Node node, int sign) in signature)
        {
            uncancelled += sign;
            if (uncancelled < 0)
            {
                left.Add(node);
                uncancelled = 0;
            }
        }

        return left;
    }

    private Multipartition Build(IEnumerable<int> residues, Func<int, Multipartition, Node?> next) =>
        residues.Aggregate(Multipartition.Empty(charge.Level), (lambda, i) =>
            lambda.Add(
                next(i, lambda)
                    ?? throw new InconsistencyException($"At {charge}, no {i.Text()}-arrow leaves {lambda}.")
            )
        );

    private IEnumerable<(Node Node, int Sign)> Signature(int i, Multipartition mu)
    {
        IEnumerable<(Node Node, int Sign)> marks = new NodesOfResidue(i, mu, charge).Signature();
        return Depth is null ? marks : marks.OrderBy(mark => Depth(mark.Node));
    }
}
