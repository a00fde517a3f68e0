using ReferenceCB.Algorithm;
using ReferenceCB.Compute.Labelling;

namespace ReferenceCB.Compute;

/// <summary>The combinatorics of one label μ and of its block. Each fact is found when it is asked for.</summary>
public sealed class LabelFacts
{
    private readonly Space space;
    private readonly Convention written;
    private readonly Multipartition label;
    private readonly Multipartition mu;
    private readonly Crystal crystal;

    /// <summary>
    /// The label and the answers are in some convention, but the notions are the paper's: a label is regular if it
    /// names a regular column.
    /// </summary>
    internal LabelFacts(Space space, Convention written, Multipartition label)
    {
        (this.space, this.written, this.label) = (space, written, label);
        (mu, crystal) = (written.Translate(label), Crystals.Of(space));
    }

    /// <summary>The weight of the block (§5.3).</summary>
    public int Weight => crystal.Weight(mu);

    /// <summary>Whether the block is a core block: with one node less of every residue, there would be none.</summary>
    public bool IsCoreBlock =>
        new NodeCounts(space.Charge, Content.Of(mu, space.Charge)) is var c
        && !(c.HasEveryResidue && c.WithRun(0, space.E.Value, -1).IsBlock());

    /// <summary>
    /// At level 1, whether the block is in the Scopes class of the Rouquier block of its weight w, in which each runner
    /// has w − 1 more beads than the one before; null at a higher level.
    /// </summary>
    public bool? IsRouquier
    {
        get
        {
            if (space.Level > 1)
            {
                return null;
            }

            (int w, NodeCounts c) = (Weight, Class.Smallest);
            return w <= 1 || c.Support.Count(i => c.H(i) == 1 - w) == space.E.Value - 1;
        }
    }

    /// <summary>The label that answers to μ in the smallest block of its Scopes class.</summary>
    public Multipartition ScopesImage => field ??= written.Translate(Class.Carry(mu));

    /// <summary>At level 1, James's e-regularisation of μ; null at a higher level.</summary>
    public Multipartition? Regularisation =>
        space.Level == 1 ? written.Translate(new Multipartition(LevelOne.Regularise(mu[1], space.E))) : null;

    /// <summary>
    /// The columns of the Mullineux symbol: the nodes and the rows of each e-rim, as they are taken off in turn. Null
    /// unless μ is regular and of level 1.
    /// </summary>
    public IReadOnlyList<(int Nodes, int Rows)>? MullineuxSymbol =>
        space.Level == 1 && IsMultiregular ? [.. LevelOne.MullineuxSymbol(mu[1], space.E)] : null;

    internal bool IsMultiregular => mu.IsMultiregular(space.E);

    internal bool IsRegular => GoodPath.Count == mu.Size;

    /// <summary>The good nodes that are removed in turn, until there is none.</summary>
    internal IReadOnlyList<Node> GoodPath =>
        field ??= crystal.GoodPath(mu).ConvertAll(node => written.Translate(node, mu.Level));

    /// <summary>What is left then: ∅, if the label is regular.</summary>
    internal Multipartition Source => GoodPath.Aggregate(label, (nu, node) => nu.Remove(node));

    /// <summary>The λ of Proposition 5.1; null if the label is not regular.</summary>
    internal Multipartition? TopDegreeRow => IsRegular ? written.Translate(crystal.TopDegreeRow(mu)) : null;

    private ScopesClass Class => field ??= new ScopesClass(space.Charge, mu);

    /// <summary>The ladders of the component that is written in place k.</summary>
    internal IEnumerable<Ladder> Ladders(int k) =>
        Ladder
            .Of(mu, written.Translate(new Node(1, 1, k), mu.Level).Component, space.Charge)
            .Select(ladder => ladder with { Residue = written.TranslateResidue(ladder.Residue, space.E) });
}
