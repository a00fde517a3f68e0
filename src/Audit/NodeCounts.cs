namespace ReferenceCB.Audit;

/// <summary>
/// The numbers c_i of i-nodes in a block, as runs of neighbouring residues with the same number. An audit may pass
/// as many blocks as there are nodes, so the name of a block must not grow with the size, or with e.
/// </summary>
internal sealed class NodeCounts : IEquatable<NodeCounts>
{
    /// <summary>Rising, none of them empty, and each as long as it can be.</summary>
    private readonly List<Run> runs = [];

    public NodeCounts(Content content)
        : this(content.Residues.CountBy(i => i).Select(c => new Run(c.Key, c.Key, c.Value))) { }

    private NodeCounts(IEnumerable<Run> pieces)
    {
        foreach (Run piece in pieces.Where(piece => piece.First <= piece.Last && piece.Nodes > 0))
        {
            if (runs is [.., var last] && last.Last + 1 == piece.First && last.Nodes == piece.Nodes)
            {
                runs[^1] = last with { Last = piece.Last };
            }
            else
            {
                runs.Add(piece);
            }
        }
    }

    /// <summary>Those of the block of ∅.</summary>
    public static NodeCounts None { get; } = new(new Content([]));

    public bool IsEmpty => runs.Count == 0;

    /// <summary>The i with c_i &gt; 0, rising.</summary>
    public IEnumerable<int> Residues => runs.SelectMany(run => Enumerable.Range(run.First, run.Last - run.First + 1));

    /// <summary>Some of those, rising. For all the others, c_{i−1} = c_i = c_{i+1}.</summary>
    public IEnumerable<int> Edges => runs.SelectMany(run => new[] { run.First, run.Last });

    /// <summary>c_i.</summary>
    public int this[int i] => runs.Find(run => run.First <= i && i <= run.Last).Nodes;

    /// <summary>With a fewer i-nodes.</summary>
    public NodeCounts Without(int i, int a) => new(runs.SelectMany(run => run.Without(i, a)));

    /// <summary>With m fewer nodes of every residue.</summary>
    public NodeCounts WithoutOfEach(int m) => new(runs.Select(run => run with { Nodes = run.Nodes - m }));

    public bool Equals(NodeCounts? other) => other is not null && runs.SequenceEqual(other.runs);

    public override bool Equals(object? obj) => Equals(obj as NodeCounts);

    public override int GetHashCode() => runs.Aggregate(0, HashCode.Combine);

    /// <summary>So many nodes of each residue from the first to the last.</summary>
    private readonly record struct Run(int First, int Last, int Nodes)
    {
        public Run[] Without(int i, int a) =>
            i < First || i > Last
                ? [this]
                : [this with { Last = i - 1 }, new(i, i, Nodes - a), this with { First = i + 1 }];
    }
}
