using System.Collections.Immutable;

namespace ReferenceCB.Core;

/// <summary>An r-multipartition (§2.2), with r from 1 to 100 and at most 10,000 nodes. Immutable.</summary>
public sealed class Multipartition : IEquatable<Multipartition>
{
    private readonly int hash;

    /// <summary>Takes the components in order; there must be at least one.</summary>
    public Multipartition(params ReadOnlySpan<Partition> components)
    {
        Limits.RequireLevel(components.Length);
        Components = [.. components];
        foreach (Partition component in components)
        {
            Size += component.Size;
            hash = HashCode.Combine(hash, component.GetHashCode());
        }

        Limits.RequireSize(Size);
    }

    /// <summary>
    /// The order of all output: by rising size, then in decreasing lexicographic order of
    /// (|λ¹|, λ¹, |λ²|, λ², …). A multipartition comes before all those that it dominates.
    /// </summary>
    public static IComparer<Multipartition> Order { get; } = Comparer<Multipartition>.Create(Compare);

    /// <summary>λ¹, …, λʳ.</summary>
    public ImmutableArray<Partition> Components { get; }

    /// <summary>r, the number of components.</summary>
    public int Level => Components.Length;

    /// <summary>|λ|, the number of nodes.</summary>
    public int Size { get; }

    /// <summary>λ^(k), with components counted from 1 as in the paper.</summary>
    public Partition this[int k] => Components[k - 1];

    /// <summary>The multipartition ∅^r.</summary>
    public static Multipartition Empty(int level) => new([.. Enumerable.Repeat(Partition.Empty, level)]);

    /// <summary>The multipartitions of one level and size, in <see cref="Order"/>.</summary>
    public static IEnumerable<Multipartition> All(int level, int size) =>
        level == 1
            ? Partition.All(size).Select(lambda => new Multipartition(lambda))
            : from first in Enumerable.Range(0, size + 1).Reverse()
              from head in Partition.All(first)
              from tail in All(level - 1, size - first)
              select tail.Prepend(head);

    /// <summary>Whether this ⊵ <paramref name="mu"/> in the dominance order (§2.2).</summary>
    public bool Dominates(Multipartition mu)
    {
        if (Level != mu.Level)
        {
            throw new InputException($"{this} and {mu} have different levels.");
        }

        int lead = 0;
        for (int k = 1; k <= Level; k++)
        {
            for (int row = 1; row <= Math.Max(this[k].Length, mu[k].Length); row++)
            {
                lead += this[k][row] - mu[k][row];
                if (lead < 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Whether every component is e-regular (§2.2).</summary>
    public bool IsMultiregular(Modulus e) => Components.All(component => component.IsRegular(e));

    /// <inheritdoc/>
    public bool Equals(Multipartition? other) =>
        ReferenceEquals(this, other)
        || (other is not null && Components.AsSpan().SequenceEqual(other.Components.AsSpan()));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Multipartition);

    /// <inheritdoc/>
    public override int GetHashCode() => hash;

    /// <summary>The paper's spelling, such as <c>((2,1^2),∅)</c>; at level 1, that of the partition.</summary>
    public override string ToString() =>
        Level == 1 ? this[1].ToString() : "(" + string.Join(',', Components.AsEnumerable()) + ")";

    /// <summary>λ₋: without the first component.</summary>
    internal Multipartition Tail() => new(Components.AsSpan()[1..]);

    /// <summary>With a new first component; for ∅ this is λ₊.</summary>
    internal Multipartition Prepend(Partition first) => new([first, .. Components]);

    /// <summary>The Young diagram, component by component and row by row.</summary>
    internal IEnumerable<Node> Nodes() =>
        from k in Enumerable.Range(1, Level)
        from row in Enumerable.Range(1, this[k].Length)
        from column in Enumerable.Range(1, this[k][row])
        select new Node(row, column, k);

    /// <summary>Component by component and row by row.</summary>
    internal IEnumerable<Node> AddableNodes()
    {
        for (int k = 1; k <= Level; k++)
        {
            for (int row = 1; row <= this[k].Length + 1; row++)
            {
                if (row == 1 || this[k][row - 1] > this[k][row])
                {
                    yield return new Node(row, this[k][row] + 1, k);
                }
            }
        }
    }

    /// <summary>Component by component and row by row.</summary>
    internal IEnumerable<Node> RemovableNodes()
    {
        for (int k = 1; k <= Level; k++)
        {
            for (int row = 1; row <= this[k].Length; row++)
            {
                if (this[k][row] > this[k][row + 1])
                {
                    yield return new Node(row, this[k][row], k);
                }
            }
        }
    }

    /// <summary>λ^n, for an addable node n.</summary>
    internal Multipartition Add(Node node) => With(node.Component, this[node.Component].WithRow(node.Row, node.Column));

    /// <summary>λ_n, for a removable node n.</summary>
    internal Multipartition Remove(Node node) =>
        With(node.Component, this[node.Component].WithRow(node.Row, node.Column - 1));

    internal Multipartition With(int k, Partition component) => new(Components.SetItem(k - 1, component).AsSpan());

    private static int Compare(Multipartition lambda, Multipartition mu)
    {
        int order = lambda.Size != mu.Size ? lambda.Size - mu.Size : lambda.Level - mu.Level;
        for (int k = 1; order == 0 && k <= lambda.Level; k++)
        {
            order =
                mu[k].Size != lambda[k].Size ? mu[k].Size - lambda[k].Size : Partition.GreaterFirst(lambda[k], mu[k]);
        }

        return order;
    }
}
