using System.Runtime.InteropServices;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine.Operators;

/// <summary>
/// Which of two neighbouring components has a bead at a position: only the first, only the second, or both.
/// </summary>
internal enum Holder : byte
{
    A,
    B,
    Both,
}

/// <summary>
/// Components k and k + 1 of a stored row as beads at x = λ_a − a + 1 + s, by falling x, down to where both are full.
/// Beads can change hands, and the row is then written again.
/// </summary>
internal sealed class BeadPair(int k)
{
    private readonly List<int> positions = [];
    private readonly List<Holder> holders = [];
    private readonly List<ushort> before = [],
        after = [],
        written = [];
    private int[] firstParts = [],
        secondParts = [];
    private ushort[] component = [];

    /// <summary>The highest position from which on down both components have every bead.</summary>
    private int floor;

    public Span<Holder> Beads => CollectionsMarshal.AsSpan(holders);

    /// <summary>Writes a row whose component j is component order[j] of another.</summary>
    public static void Reorder(ReadOnlySpan<ushort> row, int[] order, List<ushort> reordered)
    {
        Span<int> starts = stackalloc int[order.Length + 1];
        ReadOnlySpan<ushort> rest = row;
        for (int j = 0; j < order.Length; j++)
        {
            StoredRow.NextComponent(ref rest);
            starts[j + 1] = row.Length - rest.Length;
        }

        reordered.Clear();
        foreach (int j in order)
        {
            reordered.AddRange(row[starts[j]..starts[j + 1]]);
        }
    }

    /// <summary>Reads a row in which the second component's charge is greater by <paramref name="gap"/>.</summary>
    public void Read(ReadOnlySpan<ushort> row, int gap)
    {
        ReadOnlySpan<ushort> rest = row;
        for (int j = 0; j < k; j++)
        {
            StoredRow.NextComponent(ref rest);
        }

        before.Clear();
        before.AddRange(row[..^rest.Length]);
        ReadOnlySpan<int> first = Parts(StoredRow.NextComponent(ref rest), ref firstParts),
            second = Parts(StoredRow.NextComponent(ref rest), ref secondParts);
        after.Clear();
        after.AddRange(rest);
        positions.Clear();
        holders.Clear();
        floor = Math.Min(-first.Length, gap - second.Length);
        for (int a = 0, b = 0; ;)
        {
            int x = (a < first.Length ? first[a] : 0) - a,
                y = (b < second.Length ? second[b] : 0) - b + gap;
            if (Math.Max(x, y) <= floor)
            {
                return;
            }

            positions.Add(Math.Max(x, y));
            holders.Add(x == y ? Holder.Both : x > y ? Holder.A : Holder.B);
            (a, b) = (x >= y ? a + 1 : a, y >= x ? b + 1 : b);
        }
    }

    /// <summary>The row with the beads as they are now, which holds until the next is asked for.</summary>
    public ReadOnlySpan<ushort> Write()
    {
        written.Clear();
        written.AddRange(before);
        WriteAllBut(Holder.B);
        WriteAllBut(Holder.A);
        written.AddRange(after);
        return CollectionsMarshal.AsSpan(written);
    }

    private static Span<int> Parts(ReadOnlySpan<EqualParts> runs, ref int[] buffer)
    {
        int length = StoredRow.Length(runs);
        Buffers.Reserve(ref buffer, length);
        Span<int> rest = buffer;
        foreach (EqualParts run in runs)
        {
            rest[..run.Count].Fill(run.Part);
            rest = rest[run.Count..];
        }

        return buffer.AsSpan(0, length);
    }

    /// <summary>A part is the number of empty positions below its bead.</summary>
    private void WriteAllBut(Holder other)
    {
        Span<Holder> beads = Beads;
        int packed = floor;
        foreach (Holder holder in beads)
        {
            packed += holder == other ? 0 : 1;
        }

        Buffers.Reserve(ref component, 2 * (beads.Length + 1));
        RowWriter writer = new(component);
        writer.Begin();
        for (int j = 0; j < beads.Length; j++)
        {
            if (beads[j] != other)
            {
                writer.Add(positions[j] - packed--, 1);
            }
        }

        writer.End();
        written.AddRange(writer.Written);
    }
}
