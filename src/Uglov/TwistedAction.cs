namespace ReferenceCB.Uglov;

/// <summary>The action of U on Uglov's twisted Fock space (§2.5). Residues are taken modulo e.</summary>
public sealed class TwistedAction
{
    private readonly Charge multicharge;

    /// <summary>The action for the multicharge s̃; e must be finite.</summary>
    public TwistedAction(Charge multicharge) => this.multicharge = Multicharges.RequireFinite(multicharge);

    /// <summary>The divided power f_i^(a) = f_i^a / [a]!, where f_i s_λ = Σ q^N(λ,n) s_{λ^n}.</summary>
    public FockVector F(int i, int a, FockVector vector)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(a);
        return vector.Apply(lambda =>
        {
            Node[] addable = Addable(i, lambda),
                removable = Removable(i, lambda);
            int N(Node node) =>
                addable.Count(other => IsAbove(other, node)) - removable.Count(other => IsAbove(other, node));
            return DividedPower(a, lambda, addable, N, (nu, node) => nu.Add(node));
        });
    }

    /// <summary>The divided power e_i^(a) = e_i^a / [a]!, where e_i s_λ = Σ q^M(λ,n) s_{λ_n}.</summary>
    public FockVector E(int i, int a, FockVector vector)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(a);
        return vector.Apply(lambda =>
        {
            Node[] addable = Addable(i, lambda),
                removable = Removable(i, lambda);
            int M(Node node) =>
                removable.Count(other => IsAbove(node, other)) - addable.Count(other => IsAbove(node, other));
            return DividedPower(a, lambda, removable, M, (nu, node) => nu.Remove(node));
        });
    }

    /// <summary>The power of q by which q^{h_i} multiplies s_λ.</summary>
    public int H(int i, Multipartition lambda) => Addable(i, lambda).Length - Removable(i, lambda).Length;

    /// <summary>
    /// Whether removing good nodes leads from μ to ∅, so that G(μ) lies in the submodule that ∅ generates.
    /// </summary>
    public bool IsRegular(Multipartition mu)
    {
        multicharge.RequireLevelOf(mu);
        while (
            mu.RemovableNodes()
                .Select(node => GoodNode(multicharge.Residue(node), mu))
                .FirstOrDefault(node => node is not null)
                is { } good
        )
        {
            mu = mu.Remove(good);
        }

        return mu.Size == 0;
    }

    /// <summary>
    /// A term for each set of a of the nodes. Of two nodes, moving one first lowers the exponent of the other by 2, and
    /// the other order changes nothing. So the a! orders of a set give [a]! · q^(Σ exponents − a(a − 1)/2).
    /// </summary>
    private static IEnumerable<(Multipartition, LaurentPolynomial)> DividedPower(
        int a,
        Multipartition lambda,
        Node[] nodes,
        Func<Node, int> exponentOf,
        Func<Multipartition, Node, Multipartition> move
    )
    {
        // Node by node, each choice so far passes it over, if enough are left, or takes it, if it wants more.
        List<(Multipartition Nu, int Wanted, int Exponent)> choices = a <= nodes.Length ? [(lambda, a, 0)] : [];
        foreach ((int j, Node node) in nodes.Index())
        {
            int exponent = exponentOf(node);
            choices =
            [
                .. choices.Where(choice => choice.Wanted < nodes.Length - j),
                .. from choice in choices
                where choice.Wanted > 0
                select (move(choice.Nu, node), choice.Wanted - 1, choice.Exponent + exponent),
            ];
        }

        return choices.Select(choice => (choice.Nu, LaurentPolynomial.Q(choice.Exponent - (a * (a - 1) / 2))));
    }

    /// <summary>The lowest removable i-node that cancels no addable i-node above it.</summary>
    private Node? GoodNode(int i, Multipartition mu)
    {
        Node? good = null;
        Node[] addable = Addable(i, mu);
        int open = 0;
        foreach (Node node in addable.Concat(Removable(i, mu)).OrderByDescending(Height))
        {
            open += addable.Contains(node) ? 1 : -1;
            if (open < 0)
            {
                (good, open) = (node, 0);
            }
        }

        return good;
    }

    /// <summary>A greater integral residue is higher; on a tie, the later component is.</summary>
    private (int, int) Height(Node node) => (multicharge.IntegralResidue(node), node.Component);

    private bool IsAbove(Node node, Node other) => Height(node).CompareTo(Height(other)) > 0;

    private Node[] Addable(int i, Multipartition lambda) => OfResidue(i, lambda, lambda.AddableNodes());

    private Node[] Removable(int i, Multipartition lambda) => OfResidue(i, lambda, lambda.RemovableNodes());

    private Node[] OfResidue(int i, Multipartition lambda, IEnumerable<Node> nodes)
    {
        multicharge.RequireLevelOf(lambda);
        return [.. nodes.Where(node => multicharge.Residue(node) == multicharge.E.Reduce(i))];
    }
}
