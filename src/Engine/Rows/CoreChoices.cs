namespace ReferenceCB.Engine.Rows;

/// <summary>
/// The ways to give each component a core, within one block: the matrices with its <see cref="Margins"/>, found cell by
/// cell.
/// </summary>
internal sealed class CoreChoices(Margins margins)
{
    private readonly int[] rowSums = [.. margins.RowSums];
    private readonly int[][] beads = Array.ConvertAll(margins.RowSums, _ => new int[margins.Runners]);

    /// <summary>Calls back with each matrix, which is reused, and the number of rim hooks that it leaves.</summary>
    public void ForEach(Action<int[][], int> found) => Fill(0, 0, margins.ColumnSums[0], margins.Hooks, found);

    /// <summary>
    /// Fills the cells from row k of column j on, where that column still needs <paramref name="need"/>.
    /// </summary>
    private void Fill(int j, int k, int need, int left, Action<int[][], int> found)
    {
        Recursion.RequireRoom((j * (beads.Length + 1)) + k);
        if (margins.LeastCost(j, k, need, rowSums) > left)
        {
            return;
        }

        if (k < beads.Length - 1)
        {
            // 0, 1, −1, 2, −2, …: the cheapest first, so that a block too large to list is known for one at once.
            for (int y = 0; Margins.Cost(y) <= left; y = y > 0 ? -y : 1 - y)
            {
                Put(y);
            }
        }
        else if (k < beads.Length)
        {
            Put(need);
        }
        else if (j + 1 < margins.Runners)
        {
            Fill(j + 1, 0, margins.ColumnSums[j + 1], left, found);
        }
        else if (!rowSums.AsSpan().ContainsAnyExcept(0))
        {
            found(beads, left);
        }

        void Put(int y)
        {
            beads[k][j] = margins.Floors[j] + y;
            rowSums[k] -= y;
            Fill(j, k + 1, need - y, left - Margins.Cost(y), found);
            rowSums[k] += y;
        }
    }
}
