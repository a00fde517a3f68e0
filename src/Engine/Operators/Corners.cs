namespace ReferenceCB.Engine.Operators;

/// <summary>
/// An addable or a removable node, with its row, from 0, and the cell of the equal parts that it changes.
/// </summary>
internal readonly record struct Corner(int Residue, long Height, bool IsAddable, int Row, int Cell);

/// <summary>Lists the addable and removable nodes of stored rows. It serves one thread.</summary>
internal sealed class Corners(OrderedSpace space)
{
    private Corner[] corners = new Corner[8];
    private int count;

    /// <summary>
    /// Those of the components from <paramref name="first"/> on, before which all must be empty; and of one residue,
    /// if it is given. They come by rising residue, and then from the top down.
    /// </summary>
    public ReadOnlySpan<Corner> Of(ReadOnlySpan<ushort> row, int first = 0, int? only = null)
    {
        count = 0;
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
                        Note(new Corner(addable, space.Height(k, part - a), true, a, cell));
                    }

                    if (part == 0)
                    {
                        break;
                    }

                    a += row[cell + 1];
                    if (space.Residue(k, part - a) is int removable && removable == (only ?? removable))
                    {
                        Note(new Corner(removable, space.Height(k, part - a), false, a - 1, cell));
                    }
                }
            }
        }

        return new ReadOnlySpan<Corner>(corners, 0, count);
    }

    private void Note(in Corner corner)
    {
        Buffers.Reserve(ref corners, count + 1);
        int place = count++;
        for (; place > 0 && Follows(corners[place - 1], corner); place--)
        {
            corners[place] = corners[place - 1];
        }

        corners[place] = corner;
    }

    private static bool Follows(in Corner corner, in Corner other) =>
        corner.Residue == other.Residue ? corner.Height < other.Height : corner.Residue > other.Residue;
}
