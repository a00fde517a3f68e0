namespace ReferenceCB.Compute.Labelling;

/// <summary>
/// The smallest block of the Scopes class of one label, and the way down to it. Joins are followed downwards in any
/// order, which by Theorem 1 of docs/blocks.md always ends at the same block.
/// </summary>
internal sealed class ScopesClass
{
    private readonly List<(int Residue, int Nodes)> steps;

    public ScopesClass(Charge charge, Multipartition mu)
    {
        Smallest = new NodeCounts(charge, Content.Of(mu, charge));
        Joins joins = new();
        steps = Smallest.Descend(i => joins.At(Smallest, i));
    }

    public NodeCounts Smallest { get; }

    /// <summary>The label of the smallest block that answers to one of μ's: each join takes off all its i-nodes.</summary>
    public Multipartition Carry(Multipartition lambda) =>
        steps.Aggregate(lambda, (nu, step) =>
            nu.RemovableNodes()
                .Where(node => Smallest.Charge.Residue(node) == step.Residue)
                .Aggregate(nu, (rest, node) => rest.Remove(node))
        );
}
