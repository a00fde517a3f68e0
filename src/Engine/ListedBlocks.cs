using ReferenceCB.Engine.Arithmetic;
using ReferenceCB.Engine.Operators;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine;

/// <summary>
/// Blocks with all their rows listed, for dense work on any number of threads. Rows are numbered in the order of
/// output in every space, so the multicharges with the same residues share one list.
/// </summary>
internal sealed class ListedBlocks(LaneLayout layout, CancellationToken cancellation) : BlockCache(layout, cancellation)
{
    /// <summary>
    /// Up to this weight a column has few terms, whatever e is. With more residues than this, the blocks on the way to
    /// it are many, and most of their rows would be listed in vain.
    /// </summary>
    private const int SmallWeight = 5;

    /// <summary>In a space truncated to so few rows, too, a column has few terms, whatever its size.</summary>
    public const int FewRows = 3;

    /// <summary>Where the columns of such blocks are computed. It is its own lock.</summary>
    private readonly OpenBlocks sparse = new(layout, null, strips: false, cancellation);
    private readonly Dictionary<Key, Listing> listings = [];
    private readonly Dictionary<int, ListedBlock[]> sizes = [];
    private readonly Lock gate = new();

    protected override IEnumerable<Block> Blocks => listings.Values.SelectMany(listing => listing.Blocks.Values);

    /// <summary>The block of a stored row, whose rows are listed now if they have not been.</summary>
    public override ListedBlock BlockOf(OrderedSpace space, ReadOnlySpan<ushort> row) =>
        BlockOf(space, KeyOf(space, row), null);

    public override OperatorTable TableFor(Block target, ColumnStep step) =>
        ((ListedBlock)target).Table(
            step.Operator,
            () => new(step.Operator, BlockOf(step.Space, step.Source), target, Cancellation)
        );

    public override Entry[]? WithoutStep(ColumnId column)
    {
        if (column.Block is not ListedBlock { IsSparse: true } block)
        {
            return null;
        }

        lock (sparse)
        {
            (Block open, int row) = sparse.Finish(block.Space, block.Rows[column.Row]);
            return Array.ConvertAll(
                open.Finished(row).ToArray(),
                entry => new Entry(
                    block.Rows.Find(open.Rows[entry.Row]),
                    block.Pool.Intern(open.Pool[entry.Polynomial])
                )
            );
        }
    }

    /// <summary>The block of a stored row, or null if it has not been listed.</summary>
    public ListedBlock? Known(OrderedSpace space, ReadOnlySpan<ushort> row) =>
        listings.Count == 0 ? null : listings.GetValueOrDefault(KeyOf(space, row))?.Blocks.GetValueOrDefault(space);

    /// <summary>
    /// The blocks of one size, in the order of output, always of the same space. Threads may list different sizes at
    /// once.
    /// </summary>
    public ListedBlock[] OfSize(OrderedSpace space, int size)
    {
        lock (gate)
        {
            if (sizes.TryGetValue(size, out ListedBlock[]? known))
            {
                return known;
            }
        }

        ListedBlock[] blocks =
        [
            .. SizeListing
                .Blocks(space, size, Cancellation)
                .Select(rows => BlockOf(space, KeyOf(space, rows[0]), rows)),
        ];
        lock (gate)
        {
            return sizes[size] = blocks;
        }
    }

    private static Key KeyOf(OrderedSpace space, ReadOnlySpan<ushort> row) =>
        new(space.Charge, Content.Of(StoredRow.Label(row), space.Charge));

    /// <summary>The weight of §5 is Σ c_(s_k) − Σ c_i (c_i − c_(i+1)).</summary>
    private static bool IsSparse(Charge charge, Content c)
    {
        int weight = charge.Entries.Sum(s => c[s]),
            residues = 0;
        for (int node = 0; node < c.Size; node += c[c.Residues[node]], residues++)
        {
            int i = c.Residues[node];
            weight -= c[i] * (c[i] - c[charge.E.Reduce(i + 1)]);
        }

        return weight <= SmallWeight && residues > SmallWeight;
    }

    private ListedBlock BlockOf(OrderedSpace space, Key key, RowList? rows)
    {
        lock (gate)
        {
            Cancellation.ThrowIfCancellationRequested();
            if (!listings.TryGetValue(key, out Listing? listing))
            {
                // Where all sizes are listed, that cost has been paid.
                bool isSparse =
                    space.MaxRows <= FewRows || (rows is null && IsSparse(key.Charge, key.Content));
                rows ??= BlockListing.Rows(space.Charge, key.Content, space.MaxRows, Cancellation);
                listings[key] = listing = new Listing(rows, isSparse, []);
            }

            return listing.Blocks.TryGetValue(space, out ListedBlock? block)
                ? block
                : listing.Blocks[space] = new ListedBlock(space, key.Content.Size, listing.Rows, Layout)
                {
                    IsSparse = listing.IsSparse,
                };
        }
    }

    private sealed record Key(Charge Charge, Content Content);

    private sealed record Listing(RowList Rows, bool IsSparse, Dictionary<OrderedSpace, ListedBlock> Blocks);
}
