namespace ReferenceCB.Engine.Rows;

/// <summary>
/// What a block asks of the cores of its components. A core is its numbers x_j of beads on the runners j, counted from
/// a fixed level. These form a matrix with a row for each component. The charges fix its row sums and the content fixes
/// its column sums, and each unit of Σ x(x − 1)/2 uses up one rim hook of the block. All is stated for
/// y = x − ⌊column sum / r⌋, so that the entries 0 and 1 cost nothing.
/// </summary>
internal sealed class Margins
{
    /// <summary>At [j][t], the most that t rows can take at no cost from the columns after j.</summary>
    private readonly int[][] capacity;

    public Margins(Charge charge, Content content)
    {
        (int[] counts, int[] charges) = Contract(charge, content);
        int e = counts.Length,
            r = charges.Length;
        (Floors, ColumnSums, RowSums, capacity) = (new int[e], new int[e], [.. charges], new int[e][]);
        long nodes = 0,
            spent = 0;
        foreach (int s in charges)
        {
            nodes += Cost(s);
        }

        for (int j = e - 1; j >= 0; j--)
        {
            // The empty partition has a bead on the runners before its charge, and a j-node moves a bead from j − 1 to
            // j.
            int sum = counts[j] - counts[(j + 1) % e];
            foreach (int s in charges)
            {
                sum += j < s ? 1 : 0;
            }

            ColumnSums[j] = ((sum % r) + r) % r;
            Floors[j] = (sum - ColumnSums[j]) / r;
            nodes += counts[j] - ((long)j * sum);
            spent += (r * Cost(Floors[j])) + (Floors[j] * ColumnSums[j]);
            capacity[j] = new int[r + 1];
            for (int k = 0; k < r; k++)
            {
                RowSums[k] -= Floors[j];
                capacity[j][k + 1] = j == e - 1 ? 0 : capacity[j + 1][k + 1] + Math.Min(ColumnSums[j + 1], k + 1);
            }
        }

        Hooks = (int)((nodes / e) - spent);
    }

    /// <summary>x − y, for each runner.</summary>
    public int[] Floors { get; }

    public int[] ColumnSums { get; }

    public int[] RowSums { get; }

    /// <summary>The rim hooks that are left by a matrix that costs nothing.</summary>
    public int Hooks { get; }

    public int Runners => Floors.Length;

    public int Level => RowSums.Length;

    public static int Cost(int y) => y * (y - 1) / 2;

    /// <summary>
    /// A lower bound on the cost of the cells from row k of column j on, after Gale and Ryser: whatever the t neediest
    /// rows take beyond their free capacity costs at least one a unit. That column still needs <paramref name="need"/>,
    /// and the rows need <paramref name="rowSums"/>, less 0, 1, …, r − 1 in some order if they are staggered.
    /// </summary>
    public int LeastCost(int j, int k, int need, ReadOnlySpan<int> rowSums, bool staggered = false)
    {
        int r = Level,
            bound = Math.Max(0, Math.Max(-need, need - (r - k)));
        Span<int> rows = stackalloc int[r];
        for (int row = 0; row < r; row++)
        {
            // The low bit marks the rows that this column has passed.
            rows[row] = (2 * rowSums[row]) + (row < k ? 1 : 0);
        }

        rows.Sort();
        for (int t = 1, wanted = 0, open = 0; t <= r; t++)
        {
            wanted += (rows[^t] >> 1) - (staggered ? r - t : 0);
            open += 1 - (rows[^t] & 1);
            bound = Math.Max(bound, wanted - capacity[j][t] - Math.Clamp(need, 0, open));
        }

        return bound;
    }

    /// <summary>
    /// The same block on as few runners as may be. No row has a node of a residue that the content lacks, so each
    /// run of such residues can be one runner. That makes e = ∞ finite, and a huge e small.
    /// </summary>
    private static (int[] Counts, int[] Charges) Contract(Charge charge, Content content)
    {
        List<int> counts = [];
        Dictionary<int, int> runnerOf = [];
        int gap = 0;
        foreach (int i in content.Residues)
        {
            if (runnerOf.TryAdd(i, counts.Count))
            {
                counts.Add(content[i]);
                if (content[charge.E.Reduce(i + 1)] == 0)
                {
                    gap = counts.Count;
                    counts.Add(0);
                }
            }
        }

        int[] charges = new int[charge.Level];
        for (int k = 0; k < charges.Length; k++)
        {
            charges[k] = runnerOf.GetValueOrDefault(charge.E.Reduce(charge[k + 1]), gap);
        }

        return (content.Size == 0 ? [0, 0] : [.. counts], charges);
    }
}
