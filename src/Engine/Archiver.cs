using ReferenceCB.Engine.Operators;

namespace ReferenceCB.Engine;

/// <summary>
/// Computes whole blocks into an archive. Memory holds one block, and the columns that its steps start from;
/// those are read from the archive, to which their own blocks are added first if need be. While memory is plentiful,
/// finished blocks are kept instead of being read back.
/// </summary>
internal sealed class Archiver(EngineBasis engine, ColumnSet columns, long? spareMemory = null)
{
    private readonly ListedBlocks cache = engine.Cache;
    private readonly Scheduler scheduler = engine.Scheduler;
    private readonly int threads = engine.Options.Threads;

    /// <summary>Memory is plentiful while no more than this is in use.</summary>
    private readonly long spareMemory = spareMemory ?? GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 16;

    public PlannedBlock Plan(WantedColumns wanted) =>
        new(wanted.Block.Content, wanted.Cost, archive => Complete(wanted.Block, archive));

    private void Complete(ListedBlock block, IBlockArchive archive)
    {
        // A block comes off the stack when its sources are in the archive. The chain is as long as the size.
        Stack<(WantedColumns Wanted, ILookup<ListedBlock, int> Sources)> pending = [];
        ListedBlock? missing = archive.Holds(block.Content) ? null : block;
        while (missing is not null || pending.Count > 0)
        {
            if (missing is null)
            {
                (WantedColumns wanted, ILookup<ListedBlock, int> sources) = pending.Pop();
                Compute(wanted, sources, archive);

                // A block that another waits for is kept, to spare reading it back.
                if (pending.Count == 0)
                {
                    wanted.Block.Forget(cache.Layout);
                }
            }
            else
            {
                WantedColumns wanted = scheduler.ColumnsOf(missing, columns);
                pending.Push((wanted, Sources(wanted)));
            }

            missing =
                pending.Count == 0
                    ? null
                    : pending.Peek().Sources.FirstOrDefault(source => !archive.Holds(source.Key.Content))?.Key;
        }
    }

    /// <summary>
    /// Each set of columns is closed under taking a step back, so every source is in the archive's set, unless it lies
    /// at another multicharge. Those are computed in memory.
    /// </summary>
    private ILookup<ListedBlock, int> Sources(WantedColumns wanted) =>
        wanted
            .Columns.Where(_ => wanted.Block.Size > 0)
            .Select(row => ColumnStep.For(wanted.Block, row))
            .Where(step => step.Operator is not ChargeChange)
            .Select(step => (Source: (ListedBlock)cache.TableFor(wanted.Block, step).Source, Row: step.Source))
            .ToLookup(column => column.Source, column => column.Source.Rows.Find(column.Row));

    private void Compute(WantedColumns wanted, ILookup<ListedBlock, int> sources, IBlockArchive archive)
    {
        ListedBlock block = wanted.Block;
        bool IsForgotten(IGrouping<ListedBlock, int> rows) => rows.Any(row => rows.Key.Column(row) is null);
        foreach (IGrouping<ListedBlock, int> source in sources.Where(IsForgotten))
        {
            archive.Use(source.Key.Content, stored => cache.Widening(() => Import(source.Key, stored, [.. source])));
        }

        scheduler.Compute([wanted]);
        if (GC.GetTotalMemory(forceFullCollection: false) > spareMemory)
        {
            cache.Forget(other => other != block);
        }

        archive.Save(block.Content, block.Snapshot(wanted.Columns));
    }

    private void Import(ListedBlock block, BlockMatrix stored, HashSet<int> needed)
    {
        if (stored.Rows.Count != block.Rows.Count)
        {
            throw new InconsistencyException(
                $"The stored block of {block.Rows.Label(0)} has {stored.Rows.Count} rows, not {block.Rows.Count}."
            );
        }

        // One more than the number in the block's pool of each stored polynomial, once it has one. Threads that race
        // for one write the same.
        int[] ids = new int[stored.Polynomials.Count],
            rows = [.. stored.Columns.Select(mu => block.Rows.Find(mu))];
        void Read(int column)
        {
            Entry[] entries = stored.Entries[column].ToArray();
            foreach (ref Entry entry in entries.AsSpan())
            {
                int id = ids[entry.Polynomial];
                if (id == 0)
                {
                    ids[entry.Polynomial] = id = block.Pool.Intern(stored.Polynomials[entry.Polynomial]) + 1;
                }

                entry = entry with { Polynomial = id - 1 };
            }

            block.Publish(rows[column], new EntryList(entries));
        }

        int[] missing =
        [
            .. Enumerable.Range(0, rows.Length).Where(j => needed.Contains(rows[j]) && block.Column(rows[j]) is null),
        ];
        ParallelLoop.Run(missing.Length, threads, (task, _, _) => Read(missing[task]), cache.Cancellation);
    }
}
