using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace ReferenceCB.Core;

/// <summary>All the parts of one length in a partition, such as the 1^2 of (3,1^2).</summary>
internal readonly record struct EqualParts(ushort Part, ushort Count);

/// <summary>A partition (§2.2): positive parts that never increase, of sum at most 10,000. Immutable.</summary>
/// <remarks>It is held as the paper spells it, so that a long column takes no more room than a long row.</remarks>
public sealed class Partition : IEquatable<Partition>
{
    private readonly EqualParts[] runs;
    private readonly int hash;
    private int[]? spelt;

    /// <summary>Takes the parts in order. Trailing zeros are dropped.</summary>
    /// <exception cref="InputException">A part is negative, or greater than the one before it.</exception>
    public Partition(params ReadOnlySpan<int> parts)
        : this(RunsOf(parts)) { }

    /// <summary>Keeps the array, whose parts must be positive and falling.</summary>
    private Partition(EqualParts[] runs)
    {
        this.runs = runs;
        foreach (EqualParts run in runs)
        {
            Size += run.Part * run.Count;
            Length += run.Count;
        }

        hash = Hashing.Of(Words);
    }

    /// <summary>The partition ∅ of zero.</summary>
    public static Partition Empty { get; } = new();

    /// <summary>The non-zero parts, greatest first.</summary>
    public ImmutableArray<int> Parts => ImmutableCollectionsMarshal.AsImmutableArray(spelt ??= Spell());

    /// <summary>|λ|, the sum of the parts.</summary>
    public int Size { get; }

    /// <summary>The number of non-zero parts.</summary>
    public int Length { get; }

    /// <summary>The different parts, greatest first.</summary>
    internal ReadOnlySpan<EqualParts> Runs => runs;

    /// <summary>The same, in a form that is quick to hash and to compare.</summary>
    private ReadOnlySpan<int> Words => MemoryMarshal.Cast<EqualParts, int>(runs);

    /// <summary>λ_row, with rows counted from 1 as in the paper; zero below the last row.</summary>
    public int this[int row] => row <= Length ? Parts[row - 1] : 0;

    /// <summary>The partitions of <paramref name="size"/>, in decreasing lexicographic order.</summary>
    public static IEnumerable<Partition> All(int size) => All(size, size);

    /// <summary>The partition whose rows are the columns of this one.</summary>
    public Partition Conjugate()
    {
        EqualParts[] columns = new EqualParts[runs.Length];
        for (int j = 0, rows = 0; j < runs.Length; j++)
        {
            rows += runs[j].Count;
            int below = j + 1 < runs.Length ? runs[j + 1].Part : 0;
            columns[^(j + 1)] = new EqualParts((ushort)rows, (ushort)(runs[j].Part - below));
        }

        return new Partition(columns);
    }

    /// <summary>Whether no e rows have the same positive length (§2.2). At e = ∞ every partition is regular.</summary>
    public bool IsRegular(Modulus e) => e.IsInfinite || Array.TrueForAll(runs, run => run.Count < e.Value);

    /// <inheritdoc/>
    public bool Equals(Partition? other) => other is not null && Words.SequenceEqual(other.Words);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Partition);

    /// <inheritdoc/>
    public override int GetHashCode() => hash;

    /// <summary>The paper's spelling, such as <c>(2,1^2)</c> or <c>∅</c>.</summary>
    public override string ToString()
    {
        string[] spelling = Array.ConvertAll(runs, run => run.Count == 1 ? $"{run.Part}" : $"{run.Part}^{run.Count}");
        return Length == 0 ? "∅" : "(" + string.Join(',', spelling) + ")";
    }

    /// <summary>Takes different parts that are positive and falling.</summary>
    internal static Partition Of(ReadOnlySpan<EqualParts> runs) => new(runs.ToArray());

    /// <summary>Negative if λ is the greater in the lexicographic order, and zero if they are equal.</summary>
    internal static int GreaterFirst(Partition lambda, Partition mu)
    {
        int same = lambda.Words.CommonPrefixLength(mu.Words);
        EqualParts x = same < lambda.runs.Length ? lambda.runs[same] : default,
            y = same < mu.runs.Length ? mu.runs[same] : default;
        return x.Part == y.Part ? y.Count - x.Count : y.Part - x.Part;
    }

    /// <summary>The partitions of <paramref name="size"/> with at most <paramref name="maxRows"/> rows.</summary>
    internal static IEnumerable<Partition> All(int size, int maxRows) => Extensions([], size, size, maxRows);

    /// <summary>This partition with one row made longer or shorter.</summary>
    internal Partition WithRow(int row, int length)
    {
        int[] parts = new int[Math.Max(row, Length)];
        Parts.CopyTo(parts);
        parts[row - 1] = length;
        return new Partition(parts);
    }

    private static EqualParts[] RunsOf(ReadOnlySpan<int> parts)
    {
        long size = 0;
        int different = 0;
        for (int a = 0; a < parts.Length; a++)
        {
            if (parts[a] < 0)
            {
                throw new InputException($"A part cannot be negative, but one is {parts[a].Text()}.");
            }

            if (a > 0 && parts[a] > parts[a - 1])
            {
                throw new InputException($"Parts must not increase, but {parts[a - 1]} is followed by {parts[a]}.");
            }

            size += parts[a];
            different += parts[a] > 0 && (a == 0 || parts[a] < parts[a - 1]) ? 1 : 0;
        }

        Limits.RequireSize(size);
        EqualParts[] runs = new EqualParts[different];
        for (int j = 0, a = 0; j < runs.Length; j++)
        {
            int first = a;
            while (a < parts.Length && parts[a] == parts[first])
            {
                a++;
            }

            runs[j] = new EqualParts((ushort)parts[first], (ushort)(a - first));
        }

        return runs;
    }

    private static IEnumerable<Partition> Extensions(int[] start, int left, int greatest, int rows)
    {
        if (left == 0)
        {
            yield return new Partition(start);
        }

        for (int part = Math.Min(left, greatest); part > 0 && (long)part * rows >= left; part--)
        {
            foreach (Partition lambda in Extensions([.. start, part], left - part, part, rows - 1))
            {
                yield return lambda;
            }
        }
    }

    private int[] Spell()
    {
        int[] parts = new int[Length];
        int a = 0;
        foreach (EqualParts run in runs)
        {
            for (int end = a + run.Count; a < end; a++)
            {
                parts[a] = run.Part;
            }
        }

        return parts;
    }
}
