using System.Runtime.CompilerServices;

namespace ReferenceCB.Engine.Operators;

/// <summary>
/// An addable or a removable node, with its component and row, from 0, and the cell of the parts that it changes.
/// </summary>
internal readonly record struct Corner(int Residue, long Height, bool IsAddable, int K, int Row, int Cell);

/// <summary>Lists the addable and removable nodes of stored rows.</summary>
internal static class Corners
{
    [ThreadStatic]
    private static Corner[]? buffer;

    /// <summary>
    /// Those of the components from <paramref name="first"/> on, before which all must be empty; and of one residue,
    /// if it is given. They come by rising residue, and then from the top down, and hold until the thread asks
    /// again.
    /// </summary>
    public static ReadOnlySpan<Corner> Of(OrderedSpace space, ReadOnlySpan<ushort> row, int first = 0, int? only = null)
    {
        // A row has no more corners than cells.
        buffer ??= [];
        Buffers.Reserve(ref buffer, row.Length);
        Span<Corner> corners = buffer;
        int count = 0;
        unchecked
        {
            for (int k = first, cell = (2 * first) + 1; cell < row.Length; k++, cell += 2)
            {
                // The highest of some equal parts has an addable node, and the lowest ends in a removable one.
                for (int a = 0; ; cell += 2)
                {
                    int part = row[cell];
                    if (space.Residue(k, part - a) is int addable && addable == (only ?? addable))
                    {
                        Insert(corners, count++, new(addable, space.Height(k, part - a), true, k, a, cell));
                    }

                    if (part == 0)
                    {
                        break;
                    }

                    a += row[cell + 1];
                    if (space.Residue(k, part - a) is int removable && removable == (only ?? removable))
                    {
                        Insert(corners, count++, new(removable, space.Height(k, part - a), false, k, a - 1, cell));
                    }
                }
            }
        }

        return corners[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Insert(Span<Corner> corners, int place, Corner corner)
    {
        for (; place > 0 && Follows(corners[place - 1], corner); place--)
        {
            corners[place] = corners[place - 1];
        }

        corners[place] = corner;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Follows(in Corner corner, Corner other) =>
        corner.Residue == other.Residue ? corner.Height < other.Height : corner.Residue > other.Residue;
}
