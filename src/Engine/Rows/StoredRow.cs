using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ReferenceCB.Engine.Rows;

/// <summary>
/// A multipartition stored flat: each component as its size, its <see cref="EqualParts"/> and a zero. So a long column
/// takes no more room than a long row, and the order of output is the reverse lexicographic order of what is stored.
/// A place in that list is a cell.
/// </summary>
internal static class StoredRow
{
    public static ushort[] Of(Multipartition lambda)
    {
        RowWriter writer = new(stackalloc ushort[MostCells(lambda.Level, lambda.Size)]);
        foreach (Partition component in lambda.Components)
        {
            writer.Begin();
            foreach (EqualParts run in component.Runs)
            {
                writer.Add(run.Part, run.Count);
            }

            writer.End();
        }

        return writer.Written.ToArray();
    }

    /// <summary>A component of size n has at most √(2n) different parts.</summary>
    public static int MostCells(int level, int size) => 2 * (level + (int)Math.Sqrt(2.0 * level * size));

    public static Multipartition Label(ReadOnlySpan<ushort> row)
    {
        List<Partition> components = [];
        while (!row.IsEmpty)
        {
            components.Add(Partition.Of(NextComponent(ref row)));
        }

        return new Multipartition([.. components]);
    }

    /// <summary>Takes the next component off a stored row.</summary>
    public static ReadOnlySpan<EqualParts> NextComponent(scoped ref ReadOnlySpan<ushort> row)
    {
        ReadOnlySpan<ushort> cells = row.Slice(1, row[1..].IndexOf((ushort)0));
        row = row[(cells.Length + 2)..];
        return MemoryMarshal.Cast<ushort, EqualParts>(cells);
    }

    /// <summary>The number of parts.</summary>
    public static int Length(ReadOnlySpan<EqualParts> runs)
    {
        int length = 0;
        foreach (EqualParts run in runs)
        {
            length += run.Count;
        }

        return length;
    }

    public static int Size(ReadOnlySpan<ushort> row)
    {
        int size = 0;
        for (; !row.IsEmpty; NextComponent(ref row))
        {
            size += row[0];
        }

        return size;
    }

    /// <summary>Whether no e parts are equal, with 0 for e = ∞.</summary>
    public static bool IsRegular(ReadOnlySpan<EqualParts> runs, int e)
    {
        foreach (EqualParts run in runs)
        {
            if (e > 0 && run.Count >= e)
            {
                return false;
            }
        }

        return true;
    }

    public static bool IsMultiregular(ReadOnlySpan<ushort> row, int e)
    {
        while (!row.IsEmpty)
        {
            if (!IsRegular(NextComponent(ref row), e))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The row with a node less in the lowest few of the equal parts at each of some cells.</summary>
    public static ushort[] Without(ReadOnlySpan<ushort> row, List<int> cells, int few = 1)
    {
        RowWriter writer = new(stackalloc ushort[2 * row.Length]);
        for (int cell = 0; cell < row.Length; cell++)
        {
            writer.Begin();
            for (cell++; row[cell] > 0; cell += 2)
            {
                int shorter = cells.Contains(cell) ? few : 0;
                writer.Add(row[cell], row[cell + 1] - shorter);
                writer.Add(row[cell] - 1, shorter);
            }

            writer.End();
        }

        return writer.Written.ToArray();
    }

    /// <summary>A row of level 1, with some nodes more, or fewer, in each of its first so many parts.</summary>
    public static ushort[] Widened(ReadOnlySpan<ushort> row, int parts, int nodes)
    {
        RowWriter writer = new(stackalloc ushort[row.Length + 2]);
        writer.Begin();
        foreach (EqualParts run in NextComponent(ref row))
        {
            writer.Add(run.Part + nodes, run.Count);
            parts -= run.Count;
        }

        writer.Add(nodes, parts);
        writer.End();
        return writer.Written.ToArray();
    }

    /// <summary>
    /// The row with a node more in the highest growth[c] of the equal parts at each cell c; a component's zero stands
    /// for its empty rows. It is written to a buffer, which must be twice as long as the row.
    /// </summary>
    public static ReadOnlySpan<ushort> With(ReadOnlySpan<ushort> row, ReadOnlySpan<int> growth, Span<ushort> buffer)
    {
        unchecked
        {
            RowWriter writer = new(buffer);
            for (int cell = 0; cell < row.Length; cell++)
            {
                writer.Begin();
                for (cell++; row[cell] > 0; cell += 2)
                {
                    writer.Add(row[cell] + 1, growth[cell]);
                    writer.Add(row[cell], row[cell + 1] - growth[cell]);
                }

                writer.Add(1, growth[cell]);
                writer.End();
            }

            return writer.Written;
        }
    }
}

/// <summary>Writes a <see cref="StoredRow"/> to a buffer, component by component.</summary>
internal ref struct RowWriter(Span<ushort> buffer)
{
    private readonly Span<ushort> cells = buffer;
    private int header,
        end,
        size,
        last;

    public readonly ReadOnlySpan<ushort> Written => cells[..end];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin() => (header, size, last) = (end++, 0, 0);

    /// <summary>Adds some equal parts, no greater than those before. They may be zero, or none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int part, int count)
    {
        unchecked
        {
            if (count == 0 || part == 0)
            {
                return;
            }

            size += part * count;
            if (part == last)
            {
                cells[end - 1] += (ushort)count;
                return;
            }

            (cells[end], cells[end + 1]) = ((ushort)part, (ushort)count);
            (end, last) = (end + 2, part);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void End() => (cells[header], cells[end++]) = ((ushort)size, 0);
}
