using System.Runtime.CompilerServices;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine.Operators;

/// <summary>The term q^<paramref name="Shift"/> s_λ of an image, with λ given by its row in the target block.</summary>
internal readonly record struct Edge(int Row, int Shift);

/// <summary>Finds the images of stored rows under one operator, as edges into a target block.</summary>
internal abstract class Images(Block target, CancellationToken cancellation)
{
    private Edge[] edges = new Edge[8];
    private ushort[] source = [],
        grown = [];
    private int[] growth = [];
    private int length,
        count;

    /// <summary>How many terms have been tried for the images in hand.</summary>
    public long Work { get; private set; }

    /// <summary>It may be changed for another block of the same space.</summary>
    public Block Target { get; set; } = target;

    /// <summary>The images that were appended, one after another.</summary>
    public ReadOnlySpan<Edge> Edges => new(edges, 0, count);

    /// <summary>For each cell of the row in hand, how many of the equal parts there grow by a node.</summary>
    protected int[] Growth => growth;

    /// <summary>The image of a row, which holds until the next is asked for.</summary>
    public ReadOnlySpan<Edge> Of(ReadOnlySpan<ushort> row)
    {
        Clear();
        Append(row);
        return Edges;
    }

    public void Clear() => (count, Work) = (0, 0);

    public void Append(ReadOnlySpan<ushort> row)
    {
        Buffers.Reserve(ref source, row.Length);
        Buffers.Reserve(ref growth, row.Length);
        Buffers.Reserve(ref grown, 2 * row.Length);
        growth.AsSpan(0, row.Length).Clear();
        row.CopyTo(source);
        length = row.Length;
        Count();
        Find(row);
    }

    /// <summary>Whether the components before a given one are empty.</summary>
    protected static bool StartsAt(ReadOnlySpan<ushort> row, int first) =>
        first == 0 || !row[..(2 * first)].ContainsAnyExcept((ushort)0);

    /// <summary>Emits each term of the image of a row.</summary>
    protected abstract void Find(ReadOnlySpan<ushort> row);

    /// <summary>Notes some work, and stops if asked to: one image can have millions of terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Count()
    {
        Work++;
        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Adds a term, unless it is zero in the target's quotient.</summary>
    protected void Emit(ReadOnlySpan<ushort> row, int shift)
    {
        Count();
        int found = Target.Rows.IndexOf(row);
        if (found >= 0 || Target.Tails?.Keeps(row, Target.Size) != false)
        {
            Note(new Edge(found >= 0 ? found : Target.Rows.Find(row), shift));
        }
    }

    /// <summary>Adds the term in which the row in hand has had its <see cref="Growth"/>.</summary>
    protected void EmitGrown(int shift) => Emit(StoredRow.With(source.AsSpan(0, length), growth, grown), shift);

    /// <summary>The same, given that term's <see cref="RowKey"/>, by which a listed block finds it sooner.</summary>
    protected void EmitGrown(int shift, ulong key)
    {
        if (Target.Rows.IsOpen || Target.Rows.WithKey(key) is not (>= 0 and int found))
        {
            EmitGrown(shift);
            return;
        }

        Count();
        Note(new Edge(found, shift));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(Edge edge)
    {
        Buffers.Reserve(ref edges, count + 1);
        edges[count++] = edge;
    }
}
