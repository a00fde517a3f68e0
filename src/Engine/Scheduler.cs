using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine;

/// <summary>The columns of one block that were asked for, by rising row.</summary>
internal sealed record WantedColumns(ListedBlock Block, int[] Columns)
{
    /// <summary>An estimate of the work, and a bound on the entries.</summary>
    public long Cost => (long)Columns.Length * Block.Rows.Count;

    public bool Has(Multipartition mu) => Array.BinarySearch(Columns, Block.Rows.Find(mu)) >= 0;
}

/// <summary>
/// Whole blocks and matrices: chooses their columns, has threads compute them, and drops the blocks that are done with.
/// </summary>
internal sealed class Scheduler(OrderedSpace space, ListedBlocks cache, EngineOptions options)
{
    /// <summary>
    /// Blocks are computed together until they cost this much, a few milliseconds, so that starting threads is worth
    /// it.
    /// </summary>
    private const long BatchCost = 2_000_000;

    /// <summary>A block with fewer entries is not worth the search for a later block that needs it.</summary>
    private const long WorthDropping = 100_000;

    private readonly ColumnChooser chooser = new(space);
    private readonly List<Worker> workers = [];

    /// <summary>The blocks of one size that have a column of the set, in the order of output.</summary>
    public WantedColumns[] ColumnsOfSize(int size, ColumnSet columns)
    {
        SizeListing.RequireListable(space, size);

        // Nearly all smaller blocks will be needed, and listing a size at once is faster than block by block. But
        // with few rows the columns come from open blocks.
        ParallelLoop.Run(
            space.MaxRows <= ListedBlocks.FewRows ? 1 : size + 1,
            options.Threads,
            (task, _, _) => cache.OfSize(space, size - task),
            options.Cancellation
        );
        WantedColumns[] blocks = Array.ConvertAll(cache.OfSize(space, size), block => ColumnsOf(block, columns));
        return Array.FindAll(blocks, wanted => wanted.Columns.Length > 0);
    }

    public WantedColumns ColumnsOf(ListedBlock block, ColumnSet columns)
    {
        List<int> chosen = [];
        for (int row = 0; row < block.Rows.Count; row++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (chooser.Contains(columns, block.Rows[row]))
            {
                chosen.Add(row);
            }
        }

        return new WantedColumns(block, [.. chosen]);
    }

    /// <summary>
    /// The results, one by one. Memory holds the blocks in hand, and the smaller ones that those to come may need.
    /// </summary>
    public IEnumerable<BlockMatrix> Stream(WantedColumns[] blocks)
    {
        Action finished = Counter(blocks);
        for (int first = 0, end = 0; first < blocks.Length; first = end)
        {
            for (long cost = 0; end < blocks.Length && cost < BatchCost; end++)
            {
                cost += blocks[end].Cost;
            }

            WantedColumns[] batch = blocks[first..end],
                later = blocks[end..];
            Compute(batch, finished);

            // The caller may ask for anything between two results, and that may forget any block. Values outlive it.
            Queue<BlockMatrix> results = new(Array.ConvertAll(batch, wanted => wanted.Block.Snapshot(wanted.Columns)));
            foreach (WantedColumns wanted in batch)
            {
                yield return results.Dequeue();
                wanted.Block.Forget(cache.Layout);
            }

            cache.Forget(block =>
                block.Entries >= WorthDropping
                && !Array.Exists(later, wanted => wanted.Block.Content.Contains(block.Content))
            );
        }
    }

    public EntryList Column(ListedBlock block, int row)
    {
        if (block.Column(row) is null)
        {
            Compute([new WantedColumns(block, [row])]);
        }

        return block.Finished(row);
    }

    /// <summary>Finishes the columns that are wanted, and calls back once for each.</summary>
    public void Compute(WantedColumns[] blocks, Action? finished = null)
    {
        List<ColumnId> tasks = [];
        foreach (WantedColumns wanted in blocks)
        {
            // Most of the columns to be stripped off come later, so the last go first.
            int[] rows = [.. wanted.Columns];
            Sorting.Sort<int>(rows, (x, y) => wanted.Block.Compare(y, x), options.Cancellation);
            Array.ForEach(rows, row => tasks.Add(new ColumnId(wanted.Block, row)));
        }

        while (workers.Count < Math.Min(options.Threads, tasks.Count))
        {
            workers.Add(new Worker(cache));
        }

        bool[] reported = new bool[tasks.Count];
        cache.Widening(() =>
            ParallelLoop.Run(
                tasks.Count,
                options.Threads,
                (task, thread, stop) =>
                {
                    workers[thread].TryFinish(tasks[task], long.MaxValue, stop);
                    if (!Interlocked.Exchange(ref reported[task], true))
                    {
                        finished?.Invoke();
                    }
                },
                options.Cancellation
            )
        );
    }

    /// <summary>What <see cref="Compute"/> calls back, for progress through the columns that are wanted.</summary>
    public Action Counter(WantedColumns[] blocks)
    {
        long total = 0,
            done = 0;
        Array.ForEach(blocks, wanted => total += wanted.Columns.Length);
        return () => options.Progress?.Report((double)Interlocked.Increment(ref done) / total);
    }
}
