namespace ReferenceCB.Compute.Labelling;

/// <summary>
/// The numbers c_i of i-nodes, as a value that can be changed in place, and that need not be a block. Only those that
/// are not zero are stored, so no cost grows with e. The notation is that of docs/blocks.md.
/// </summary>
internal sealed class NodeCounts : IEquatable<NodeCounts>
{
    /// <summary>How many entries of the charge have each residue.</summary>
    private readonly Dictionary<int, int> entries;
    private readonly Dictionary<int, int> c;

    public NodeCounts(Charge charge, Content content)
    {
        (Charge, entries, c) = (charge, [], []);
        foreach (int s in charge.Entries)
        {
            entries[E.Reduce(s)] = entries.GetValueOrDefault(E.Reduce(s)) + 1;
        }

        Array.ForEach(content.Residues, i => Add(i, 1));
    }

    private NodeCounts(NodeCounts other) =>
        (Charge, entries, c, Size) = (other.Charge, other.entries, new(other.c), other.Size);

    public Charge Charge { get; }

    public Modulus E => Charge.E;

    public long Size { get; private set; }

    /// <summary>The residues with c_i ≠ 0. Only there can h_i be negative.</summary>
    public int[] Support => [.. c.Keys];

    public bool HasEveryResidue => !E.IsInfinite && c.Count == E.Value;

    public bool IsDominant => Array.TrueForAll(Support, i => H(i) >= 0);

    /// <summary>c_i.</summary>
    public int this[int i] => c.GetValueOrDefault(E.Reduce(i));

    /// <summary>h_i: the addable i-nodes less the removable ones, of any multipartition with these nodes (§2.3).</summary>
    public int H(int i) => entries.GetValueOrDefault(E.Reduce(i)) - (2 * this[i]) + this[i - 1] + this[i + 1];

    /// <summary>m_i, for a reduced residue i. These numbers have m_(i+1) − m_i = h_i.</summary>
    public int M(int i)
    {
        int before = 0;
        foreach ((int residue, int count) in entries)
        {
            before += residue < i ? count : 0;
        }

        return before + this[i] - this[i - 1];
    }

    public NodeCounts Copy() => new(this);

    /// <summary>Adds so many i-nodes, or takes them off if the number is negative.</summary>
    public void Add(int i, int nodes)
    {
        Size += nodes;
        if ((c[E.Reduce(i)] = this[i] + nodes) == 0)
        {
            c.Remove(E.Reduce(i));
        }
    }

    /// <summary>A copy with so many more nodes at each of <paramref name="length"/> residues from i on.</summary>
    public NodeCounts WithRun(int i, int length, int nodes)
    {
        NodeCounts copy = Copy();
        for (int j = 0; j < length; j++)
        {
            copy.Add(i + j, nodes);
        }

        return copy;
    }

    /// <summary>
    /// Reflects where h_i is negative, for as long as there are −h_i of the i-nodes to take off.
    /// </summary>
    /// <param name="isAllowed">A further test of a reflection at i, which may depend only on m_i and m_(i+1).</param>
    /// <returns>The steps, in the order in which they were taken.</returns>
    public List<(int Residue, int Nodes)> Descend(Func<int, bool>? isAllowed = null)
    {
        List<(int, int)> steps = [];
        Stack<int> unsettled = new(c.Keys);
        while (unsettled.TryPop(out int i))
        {
            int nodes = -H(i);
            if (nodes > 0 && nodes <= this[i] && (isAllowed?.Invoke(i) ?? true))
            {
                Add(i, -nodes);
                steps.Add((i, nodes));
                unsettled.Push(E.Reduce(i - 1));
                unsettled.Push(E.Reduce(i + 1));
            }
        }

        return steps;
    }

    /// <summary>Whether a multipartition has these nodes: Fact 2 of docs/blocks.md.</summary>
    public bool IsBlock()
    {
        if (Array.Exists(Support, i => this[i] < 0))
        {
            return false;
        }

        NodeCounts lowest = Copy();
        lowest.Descend();
        return lowest.IsDominant;
    }

    public bool Equals(NodeCounts? other) =>
        other is not null && Size == other.Size && Array.TrueForAll(Support, i => this[i] == other[i]);

    public override bool Equals(object? obj) => Equals(obj as NodeCounts);

    public override int GetHashCode() => Support.Aggregate(0, (hash, i) => hash ^ HashCode.Combine(i, this[i]));
}
