using System.Runtime.CompilerServices;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine;

/// <summary>
/// A Fock space as the engine sees it: the residues of its nodes, which node is above which, and an order of the rows
/// in which its matrices are unitriangular. The two orders are all that a twisted space has of its own.
/// Components count from 0 here, and a node's diagonal is its column less its row.
/// </summary>
internal sealed class OrderedSpace : IEquatable<OrderedSpace>
{
    /// <summary>More than there are components, and than there are diagonals.</summary>
    private const long Stride = 1 << 16;

    private readonly int[] residues;

    /// <summary>The height of each component's diagonal 0, and what the next diagonal adds.</summary>
    private readonly long[] heights;
    private readonly long rise;

    /// <summary>
    /// 2⁶⁴ / e, rounded up; and a multiple of e that makes whatever is reduced positive, and below 2³².
    /// </summary>
    private readonly ulong reciprocal;
    private readonly uint offset;

    /// <summary>
    /// Takes the charge in 64 bits, since the way to the limit passes multicharges that no user could give.
    /// </summary>
    public OrderedSpace(Modulus e, long[] s, bool twisted, int maxRows = int.MaxValue)
    {
        (E, MaxRows, Multicharge) = (e.IsInfinite ? 0 : e.Value, maxRows, twisted && s.Length > 1 ? s : null);
        (residues, heights, rise) = (new int[s.Length], new long[s.Length], IsTwisted ? Stride : 1);
        for (int k = 0; k < s.Length; k++)
        {
            residues[k] = (int)(E == 0 ? s[k] : ((s[k] % E) + E) % E);
            heights[k] = IsTwisted ? (s[k] * Stride) + k : -k * Stride;
        }

        Charge = new Charge(e, residues);
        (reciprocal, offset) = E == 0 ? (0, 0) : ((ulong.MaxValue / (uint)E) + 1, (uint)(((Stride / E) + 2) * E));
    }

    /// <summary>The charge modulo e, on which alone the blocks depend.</summary>
    public Charge Charge { get; }

    /// <summary>e, or 0 for ∞.</summary>
    public int E { get; }

    /// <summary>Null if the space is untwisted, as every space of level 1 is.</summary>
    public long[]? Multicharge { get; }

    public int MaxRows { get; }

    public int Level => residues.Length;

    public bool IsTwisted => Multicharge is not null;

    public static OrderedSpace Of(Charge charge, bool twisted = false, int? maxRows = null)
    {
        long[] s = new long[charge.Level];
        for (int k = 0; k < s.Length; k++)
        {
            s[k] = charge[k + 1];
        }

        return new(twisted ? charge.E.RequireTwistable() : charge.E, s, twisted, maxRows ?? int.MaxValue);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Residue(int k, int diagonal) => Reduce(unchecked(residues[k] + diagonal));

    /// <summary>
    /// Takes a residue or its negative, give or take a diagonal. The remainder comes by two multiplications, as the
    /// fractional part of x / e times e.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Reduce(int x) =>
        E == 0 ? x : unchecked((int)((((reciprocal * ((uint)x + offset)) >> 32) + 1) * (uint)E >> 32));

    /// <summary>
    /// Greater for a node that is above another: in an earlier component, or else a higher row (§2.2); in a twisted
    /// space, of greater integral residue, or else in a later component (§2.5).
    /// </summary>
    public long Height(int k, int diagonal) => heights[k] + (rise * diagonal);

    /// <summary>
    /// Negative if the first row comes first, so that μ is the first row of G(μ). Untwisted, this is the order of
    /// output. Twisted, the first is the one with the highest node that the other lacks.
    /// </summary>
    public int Compare(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second)
    {
        if (!IsTwisted)
        {
            return second.SequenceCompareTo(first);
        }

        (long highest, int order) = (long.MinValue, 0);
        for (int k = 0; k < Level; k++)
        {
            ReadOnlySpan<EqualParts> x = StoredRow.NextComponent(ref first),
                y = StoredRow.NextComponent(ref second);
            int run = 0,
                row = 0;
            for (; run < x.Length && run < y.Length && x[run] == y[run]; run++)
            {
                row += x[run].Count;
            }

            EqualParts mine = run < x.Length ? x[run] : default,
                theirs = run < y.Length ? y[run] : default;
            row += mine.Part == theirs.Part ? Math.Min(mine.Count, theirs.Count) : 0;
            long height = Height(k, Math.Max(mine.Part, theirs.Part) - row);
            if (mine != theirs && height > highest)
            {
                highest = height;
                order = mine.Part == theirs.Part ? theirs.Count - mine.Count : theirs.Part - mine.Part;
            }
        }

        return order;
    }

    public bool Equals(OrderedSpace? other) =>
        other is not null && Charge.Equals(other.Charge) && heights.AsSpan().SequenceEqual(other.heights);

    public override bool Equals(object? obj) => Equals(obj as OrderedSpace);

    public override int GetHashCode()
    {
        int hash = 0;
        for (int k = 0; k < Level; k++)
        {
            hash = HashCode.Combine(hash, residues[k], heights[k].GetHashCode());
        }

        return hash;
    }

    public override string ToString() =>
        Multicharge is null ? Charge.ToString() : $"e = {Charge.E}, s = ({string.Join(',', Multicharge)}), twisted";
}
