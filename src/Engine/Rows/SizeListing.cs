namespace ReferenceCB.Engine.Rows;

/// <summary>Is shown a stored row, with the number of its block, and says whether to go on.</summary>
internal delegate bool RowVisitor(int block, ReadOnlySpan<ushort> row);

/// <summary>
/// Lists the multipartitions of one size, in the order of output, and sorts them into blocks on the way. Blocks are
/// numbered from 0 as they are met.
/// </summary>
internal sealed class SizeListing
{
    /// <summary>
    /// A search by tails that meets more rows than this, in all blocks, is no better than listing one.
    /// </summary>
    private const int MostSearched = 300_000;

    /// <summary>The number of nodes of each residue so far.</summary>
    private readonly ushort[] counts;

    /// <summary>For each component and diagonal, the place of its residue in <see cref="counts"/>.</summary>
    private readonly int[][] placeOf;
    private readonly ushort[] cells;
    private readonly int size,
        maxRows;
    private readonly Tails? tails;
    private readonly CountsVisitor visit;
    private readonly CancellationToken cancellation;
    private bool stopped;

    private SizeListing(OrderedSpace space, int size, Tails? tails, CountsVisitor visit, CancellationToken cancellation)
    {
        (this.size, maxRows, this.tails, this.visit) = (size, space.MaxRows, tails, visit);
        this.cancellation = cancellation;
        Dictionary<int, int> places = [];
        placeOf = new int[space.Level][];
        for (int k = 0; k < space.Level; k++)
        {
            placeOf[k] = new int[2 * size];
            for (int diagonal = 0; diagonal < 2 * size; diagonal++)
            {
                int residue = space.Residue(k, diagonal - size);
                places.TryAdd(residue, places.Count);
                placeOf[k][diagonal] = places[residue];
            }
        }

        counts = new ushort[places.Count];
        cells = new ushort[StoredRow.MostCells(space.Level, size)];
    }

    /// <summary>Is shown a stored row, with its <see cref="counts"/>, and says whether to go on.</summary>
    private delegate bool CountsVisitor(ReadOnlySpan<ushort> counts, ReadOnlySpan<ushort> row);

    /// <summary>The blocks, in the order of their first rows.</summary>
    public static List<RowList> Blocks(OrderedSpace space, int size, CancellationToken cancellation)
    {
        List<RowList> blocks = [];
        bool Add(int block, ReadOnlySpan<ushort> row)
        {
            if (block == blocks.Count)
            {
                blocks.Add(new RowList());
            }

            blocks[block].Add(row);
            return true;
        }

        Visit(space, size, Add, cancellation);
        return blocks;
    }

    /// <summary>Shows each row to a visitor, and keeps none.</summary>
    public static void Visit(OrderedSpace space, int size, RowVisitor visit, CancellationToken cancellation)
    {
        RequireListable(space, size);
        RowList blocks = new(open: true);
        SizeListing listing = new(space, size, null, (counts, row) => visit(blocks.Find(counts), row), cancellation);
        listing.Component(0, 0, size);
    }

    /// <summary>The rows of λ's block that some tails keep; null if the search is too long.</summary>
    public static RowList? Within(
        OrderedSpace space,
        Multipartition lambda,
        Tails tails,
        CancellationToken cancellation
    )
    {
        RowList rows = new();
        ushort[] own = [];

        // A row takes the longer to find and to sort into its block, the more nodes it has.
        long left = 100L * MostSearched / Math.Max(100, lambda.Size);
        bool Add(ReadOnlySpan<ushort> counts, ReadOnlySpan<ushort> row)
        {
            if (counts.SequenceEqual(own))
            {
                rows.Add(row);
            }

            return --left > 0;
        }

        SizeListing listing = new(space, lambda.Size, tails, Add, cancellation);
        own = new ushort[listing.counts.Length];
        foreach (Node node in lambda.Nodes())
        {
            own[listing.placeOf[node.Component - 1][lambda.Size + node.Column - node.Row]]++;
        }

        listing.Component(0, 0, lambda.Size);
        return listing.stopped ? null : rows;
    }

    /// <summary>Refuses a size with too many multipartitions; otherwise returns their number.</summary>
    public static double RequireListable(OrderedSpace space, int size)
    {
        Limits.RequireSize(size);
        return size < 0 ? throw new InputException("The size cannot be negative.")
            : Counting.Multipartitions(space.Level, size, space.MaxRows) is double rows and <= RowList.Limit ? rows
            : throw TooMany(size);
    }

    public static LimitException TooMany(int size) =>
        new(Limit.MatrixRows, $"The matrix of size {size} has more rows than the limit of {RowList.Limit}.");

    /// <summary>Tries each size for component k, which starts at a given cell.</summary>
    private void Component(int k, int cell, int left)
    {
        Recursion.RequireRoom();
        if (k == placeOf.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            stopped = !visit(counts, cells.AsSpan(0, cell));
            return;
        }

        int later = k == placeOf.Length - 1 ? 0 : Math.Min(left, tails?[k + 1, 0] ?? left);
        for (int own = left; own >= left - later && !stopped; own--)
        {
            cells[cell] = (ushort)own;
            Row(k, 0, cell + 1, own, own, left - own);
        }
    }

    /// <summary>
    /// Tries each length for one row of component k, with nodes left for this component and for the later ones.
    /// </summary>
    private void Row(int k, int row, int cell, int longest, int own, int later)
    {
        Recursion.RequireRoom(row);
        if (own == 0)
        {
            cells[cell] = 0;
            Component(k + 1, cell + 1, later);
            return;
        }

        ReadOnlySpan<int> places = placeOf[k].AsSpan(size - row, Math.Min(longest, own));
        foreach (int place in places)
        {
            counts[place]++;
        }

        int shortest = tails is null ? 0 : own + later - tails[k, row + 1];
        for (int part = places.Length; part > 0; part--)
        {
            if (part >= shortest && (long)part * (maxRows - row) >= own && !stopped)
            {
                // It joins the equal parts above it, or is the first of its length.
                int run = row > 0 && part == longest ? cell - 2 : cell;
                (cells[run], cells[run + 1]) = ((ushort)part, (ushort)(run < cell ? cells[run + 1] + 1 : 1));
                Row(k, row + 1, run + 2, part, own - part, later);
                cells[run + 1]--;
            }

            counts[places[part - 1]]--;
        }
    }
}
