using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ReferenceCB.Engine.Operators;

/// <summary>
/// The matrix of one operator from one block to another. Between listed blocks it is kept, and built a page of source
/// rows at a time by the thread that first needs the page; threads that race build equal pages. Between open blocks
/// it serves one step, and each image is found when it is asked for.
/// </summary>
internal sealed class OperatorTable(Operator map, Block source, Block target, CancellationToken cancellation)
{
    private const int PageBits = 7;
    private const int PageSize = 1 << PageBits;

    /// <summary>A page says where in it the image of each row starts, and the last ends; its edges follow.</summary>
    private readonly int[]?[] pages = source.Rows.IsOpen ? [] : new int[]?[(source.Rows.Count >> PageBits) + 1];
    private Images? idle;

    public Block Source => source;

    public Block Target => target;

    /// <summary>What finds the images into an open block. Tables take turns with it.</summary>
    public Images? Unlisted { get; init; }

    /// <summary>The terms tried for images that are not kept.</summary>
    public long Work { get; private set; }

    /// <summary>Builds the images of the rows of some entries, in a listed block, and sends for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prepare(ReadOnlySpan<Entry> entries)
    {
        foreach (ref readonly Entry entry in entries)
        {
            Buffers.Prefetch(ref MemoryMarshal.GetReference(Listed(entry.Row)));
        }
    }

    /// <summary>
    /// The image of a row that has been prepared. Its first edge has the least shift, and its last the greatest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Edge> Prepared(int row)
    {
        ref int cells = ref pages[row >> PageBits]![0],
            start = ref Unsafe.Add(ref cells, row & (PageSize - 1));
        ref Edge first = ref Unsafe.As<int, Edge>(ref Unsafe.Add(ref cells, start));
        return MemoryMarshal.CreateReadOnlySpan(ref first, unchecked(Unsafe.Add(ref start, 1) - start) >> 1);
    }

    /// <summary>The image of a row, which holds until the next is asked for.</summary>
    public ReadOnlySpan<Edge> Image(int row)
    {
        if (Unlisted is not { } images)
        {
            return Listed(row);
        }

        images.Target = target;
        ReadOnlySpan<Edge> image = images.Of(source.Rows[row]);
        Work += images.Work;
        return image;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Edge> Listed(int row)
    {
        if (pages[row >> PageBits] is null)
        {
            Build(row & -PageSize);
        }

        return Prepared(row);
    }

    private void Build(int first)
    {
        Images images = Interlocked.Exchange(ref idle, null) ?? map.Into(target, cancellation);
        int rows = Math.Min(PageSize, source.Rows.Count - first),
            header = (rows + 2) & ~1;
        Span<int> starts = stackalloc int[rows + 1];
        starts[0] = header;
        images.Clear();
        for (int j = 0; j < rows; j++)
        {
            images.Append(source.Rows[first + j]);
            starts[j + 1] = header + (2 * images.Edges.Length);
        }

        // A full page is pinned, so that the collector does not copy it from generation to generation.
        int[] page = GC.AllocateArray<int>(starts[rows], pinned: rows == PageSize);
        starts.CopyTo(page);
        MemoryMarshal.Cast<Edge, int>(images.Edges).CopyTo(page.AsSpan(header));
        for (int j = 0; j < rows; j++)
        {
            PutExtremesAtTheEnds(MemoryMarshal.Cast<int, Edge>(page.AsSpan(starts[j]..starts[j + 1])));
        }

        // Pages are mostly asked for in rising order, and there may be thousands of tables.
        Volatile.Write(ref idle, first + rows < source.Rows.Count ? images : null);
        Volatile.Write(ref pages[first >> PageBits], page);
    }

    private static void PutExtremesAtTheEnds(Span<Edge> image)
    {
        foreach (ref Edge edge in image)
        {
            if (edge.Shift < image[0].Shift)
            {
                (image[0], edge) = (edge, image[0]);
            }
        }

        foreach (ref Edge edge in image)
        {
            if (edge.Shift > image[^1].Shift)
            {
                (image[^1], edge) = (edge, image[^1]);
            }
        }
    }
}
