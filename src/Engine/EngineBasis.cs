using ReferenceCB.Engine.Census;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine;

/// <summary>
/// The canonical basis of an untwisted Fock space, for every μ, fast. The cost follows the columns and blocks that are
/// needed, not the number of all multipartitions. An instance uses several threads, keeps what it has found, and
/// serves one thread at a time. Any call may come inside the enumeration of another.
/// </summary>
public sealed class EngineBasis
{
    private readonly Charge charge;
    private readonly EngineOptions options;
    private readonly ColumnFinder finder;

    /// <summary>The basis for one e and charge.</summary>
    public EngineBasis(Charge charge, EngineOptions? options = null)
        : this(charge, twisted: false, options) { }

    /// <summary>The same, or the basis of the twisted space with this multicharge.</summary>
    internal EngineBasis(Charge charge, bool twisted, EngineOptions? options = null)
    {
        options ??= new EngineOptions();
        if (options.Threads < 1)
        {
            throw new InputException("The number of threads must be at least 1.");
        }

        if (options.MaxRows is < 1 || (options.MaxRows is not null && charge.Level > 1))
        {
            throw new InputException("A bound on the rows needs level 1, and must be at least 1.");
        }

        (this.charge, this.options) = (charge, options);
        Space = OrderedSpace.Of(charge, twisted, options.MaxRows);
        Cache = new ListedBlocks(options.Layout, options.Cancellation);
        Scheduler = new Scheduler(Space, Cache, options);
        finder = new ColumnFinder(Space, Cache, options);
    }

    internal OrderedSpace Space { get; }

    internal EngineOptions Options => options;

    internal ListedBlocks Cache { get; }

    internal Scheduler Scheduler { get; }

    /// <summary>The canonical basis vector G(μ).</summary>
    public FockVector Column(Multipartition mu) => PackedColumn(mu).Vector(0);

    /// <summary>The bar involution of s_μ.</summary>
    public FockVector Bar(Multipartition mu) => BarInvolution.Of(mu, BlockOf(mu), Scheduler, options);

    /// <summary>The columns of a set that lie in the block of μ, with all rows of that block.</summary>
    /// <exception cref="LimitException">A block that is needed has more than ten million rows.</exception>
    public BlockMatrix Block(Multipartition mu, ColumnSet columns = ColumnSet.Regular) =>
        Scheduler.Stream([Scheduler.ColumnsOf(BlockOf(mu), columns)]).Single();

    /// <summary>The columns of a set that have one size, block by block, each computed when it is asked for.</summary>
    /// <exception cref="LimitException">There are more than ten million multipartitions of that size.</exception>
    public IEnumerable<BlockMatrix> Matrix(int size, ColumnSet columns = ColumnSet.Regular) =>
        Scheduler.Stream(Scheduler.ColumnsOfSize(size, columns));

    /// <summary>
    /// Has the vector kernels compiled, which cannot be done ahead of time, by using each on a tiny job.
    /// </summary>
    internal static void WarmUp()
    {
        Multipartition mu = new(new Partition(2));
        EngineBasis engine = new(new Charge(new Modulus(2), 0), new EngineOptions { Threads = 1 });
        engine.Column(mu);
        engine.Block(mu);
    }

    /// <summary>G(μ), as a matrix with only its own rows.</summary>
    internal BlockMatrix PackedColumn(Multipartition mu)
    {
        (Block block, int row) = finder.Column(Checked(mu));
        return block.Snapshot(row, options.Cancellation);
    }

    /// <summary>The least quotient that keeps some rows; null if all of them are zero in a truncated space.</summary>
    internal Quotient? QuotientFor(IReadOnlyList<Multipartition> rows) =>
        Kept(rows) is [_, ..] kept ? new Quotient(Space, kept, options) : null;

    /// <summary>
    /// For each column μ, the terms of G(μ) in some rows. Only the rows that dominate those are computed.
    /// </summary>
    internal FockVector[] Entries(IReadOnlyList<Multipartition> rows, IReadOnlyList<Multipartition> columns) =>
        finder.Entries(Kept(rows), [.. columns.Select(Checked)]);

    /// <summary>
    /// The columns of a set that dominate one of some rows, in order. The rows lie in one block of an untwisted space.
    /// </summary>
    internal List<Multipartition> ColumnsAbove(IReadOnlyList<Multipartition> rows, ColumnSet columns)
    {
        List<Multipartition> kept = Kept(rows),
            found = [];
        if (kept.Count > 0)
        {
            Tails tails = new(kept);
            RowList candidates =
                SizeListing.Within(Space, kept[0], tails, options.Cancellation) ?? BlockOf(kept[0]).Rows;
            ColumnChooser chooser = new(Space);
            for (int row = 0; row < candidates.Count; row++)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                if (tails.Keeps(candidates[row], kept[0].Size) && chooser.Contains(columns, candidates[row]))
                {
                    found.Add(candidates.Label(row));
                }
            }
        }

        return found.FindAll(mu => kept.Exists(mu.Dominates));
    }

    internal IEnumerable<BlockCount> Count(int size, ColumnSet columns) =>
        BlockCount.OfSize(Space, size, columns, options);

    internal BlockCount Count(Multipartition label, ColumnSet columns) =>
        BlockCount.Of(Space, Checked(label), columns, options);

    internal ListedBlock BlockOf(Multipartition mu) => Cache.BlockOf(Space, StoredRow.Of(Checked(mu)));

    /// <summary>The rows that are not zero in a truncated space.</summary>
    private List<Multipartition> Kept(IReadOnlyList<Multipartition> rows)
    {
        List<Multipartition> kept = [.. rows];
        kept.ForEach(charge.RequireLevelOf);
        return kept.FindAll(lambda => lambda[1].Length <= Space.MaxRows);
    }

    private Multipartition Checked(Multipartition mu)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        charge.RequireLevelOf(mu);
        return mu[1].Length <= Space.MaxRows
            ? mu
            : throw new InputException(
                $"{mu} has more than {Numerals.Counted(Space.MaxRows, "row")}, "
                    + "so it is zero in the truncated Fock space."
            );
    }
}
