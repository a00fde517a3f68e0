using ReferenceCB.Algorithm;

namespace ReferenceCB.Compute.Labelling;

/// <summary>What is said of a block besides a label, in the convention of the one who says it.</summary>
/// <param name="Core">At level 1, its e-core.</param>
/// <param name="Weight">Its weight (§5.3).</param>
/// <param name="Nodes">How many nodes it has of each residue.</param>
internal sealed record BlockName(Partition? Core, int? Weight, IReadOnlyList<(int Residue, int Nodes)>? Nodes)
    : IBlockName
{
    /// <summary>Whether this names one block, with no help from a size or a label.</summary>
    public bool IsComplete => Nodes is not null || (Core is not null && Weight is not null);

    /// <summary>At level 1 it is the first of its block, unless the facts give one.</summary>
    public Multipartition Label(StatedFacts facts)
    {
        Charge written = facts.Charge;
        RequireCore(written);
        Multipartition label = facts.Block ?? First(Nodes is null ? FromCore(facts) : FromNodes(written), facts);
        written.RequireLevelOf(label);
        return Misfit(label, written) is { } misfit
            ? throw new InputException($"The block of {label} has {misfit}.")
            : label;
    }

    /// <summary>The test of whether a label, as it is written, lies in a block that this describes.</summary>
    public Func<Multipartition, bool> Filter(Charge written)
    {
        RequireCore(written);
        return label => Misfit(label, written) is null;
    }

    /// <summary>Conjugation reverses the order, so the first label is found in the paper's convention.</summary>
    private static Multipartition First(Multipartition label, StatedFacts facts)
    {
        if (label.Level > 1)
        {
            return label;
        }

        Modulus e = facts.Charge.E;
        Partition core = Abacus.CoreOf(facts.Written.Translate(label)[1], e);
        return facts.Written.Translate(BlockLabel.Of(core, Hooks(label.Size - core.Size, e) ?? 0, e));
    }

    /// <summary>How many rim hooks of length e have so many nodes in all; null if no number does.</summary>
    private static int? Hooks(int nodes, Modulus e) =>
        nodes == 0 ? 0
        : nodes > 0 && !e.IsInfinite && nodes % e.Value == 0 ? nodes / e.Value
        : null;

    private static string Brief(Content content) => Names.Quote(content.ToString());

    private Multipartition FromCore(StatedFacts facts)
    {
        Modulus e = facts.Charge.E;
        if (Core is null)
        {
            throw new InputException("A weight alone names no block; a core or a label is needed too.");
        }

        int weight =
            Weight
            ?? (
                facts is { Size: { } size, FromSize: null }
                    ? Hooks(size - Core.Size, e)
                        ?? throw new InputException($"No partition of {size} has the {e}-core {Core}.")
                    : throw new InputException("A core alone names no block; a weight or one size is needed too.")
            );
        return BlockLabel.Of(Core, weight, e);
    }

    private Multipartition FromNodes(Charge written)
    {
        Content content = ContentAt(written.E);
        return (
                Array.TrueForAll(content.Residues, i => Math.Abs((long)i) <= Limits.Magnitude + Limits.Size)
                    ? BlockLabel.Of(new NodeCounts(written, content))
                    : null
            ) ?? throw new InputException($"No multipartition has the nodes {Brief(content)} by residue at {written}.");
    }

    private Content ContentAt(Modulus e)
    {
        IReadOnlyList<(int Residue, int Nodes)> counts = Nodes ?? [];
        Limits.RequireSize(counts.Sum(count => (long)count.Nodes));
        return counts.CountBy(count => e.Reduce(count.Residue)).FirstOrDefault(x => x.Value > 1) is (int i, > 1)
            ? throw new InputException($"The nodes of residue {i.Text()} are counted twice.")
            : new Content([.. counts.SelectMany(count => Enumerable.Repeat(e.Reduce(count.Residue), count.Nodes))]);
    }

    private void RequireCore(Charge written)
    {
        if (Core is null)
        {
            return;
        }

        if (written.Level > 1)
        {
            throw new InputException(
                $"A core names a block only at level 1; at level {written.Level}, give its nodes by residue or a label."
            );
        }

        Abacus.RequireCore(Core, written.E);
    }

    /// <summary>Every convention keeps the weight, so the written label and charge give it.</summary>
    private string? Misfit(Multipartition label, Charge written) =>
        Core is not null && Abacus.CoreOf(label[1], written.E) is var core && !core.Equals(Core)
            ? $"the core {core}, not {Core}"
        : Weight is not null && new Crystal(written).Weight(label) is var weight && weight != Weight
            ? $"weight {weight}, not {Weight}"
        : Nodes is not null && Content.Of(label, written) is var content && !content.Equals(ContentAt(written.E))
            ? $"the nodes {Brief(content)} by residue, not {Brief(ContentAt(written.E))}"
        : null;
}
