using System.Collections.Concurrent;

namespace ReferenceCB.Adjustment.Gram;

/// <summary>
/// Ranks modulo p of Gram matrices: of the form between the chains of degree −d and those of degree d. A matrix is
/// never held. Its columns are made a batch at a time, on all threads, and reduced at once.
/// </summary>
internal sealed class GramRanks
{
    /// <summary>A matrix with fewer entries takes less time than starting threads does.</summary>
    private const long WorthThreads = 30_000;

    /// <summary>A task repeats the top levels of its sweep, which so many columns make up for.</summary>
    private const int ColumnsInTask = 256;

    /// <summary>So many are reduced together, and then the rank is compared with its bound.</summary>
    private const int ColumnsInBatch = 16;

    /// <summary>A sweep holds some tens of words for each entry of a column.</summary>
    private const int LongestColumn = 1_000_000;

    private readonly int p;
    private readonly AdjustmentOptions options;
    private readonly Heads heads;
    private readonly Network.Builder networks;
    private readonly Tidier tidier = new();

    /// <summary>The sweeps of threads that are at rest.</summary>
    private readonly ConcurrentStack<ISweep[]> idle = [];

    public GramRanks(Shapes shapes, int p, AdjustmentOptions options)
    {
        (this.p, this.options) = (p, options);
        heads = new Heads(shapes, new Seminormal(shapes.Charge, p));
        networks = new Network.Builder(heads);
    }

    /// <summary>From the narrowest words, which are the fastest, to the widest.</summary>
    public static ISweep[] Sweeps(int p, Heads heads) =>
        [
            new Sweep<ushort>(p, heads),
            new Sweep<uint>(p, heads),
            new Sweep<ulong>(p, heads),
            new Sweep<UInt128>(p, heads),
        ];

    /// <summary>The rank in degree d, given a bound on it. The work stops on reaching the bound.</summary>
    public int Rank(Chains chains, int degree, long most, IProgress<double>? progress = null)
    {
        // Long columns are the cheaper way round, if memory allows. A second run takes the other way.
        Laurent dimensions = chains.Top.Lower;
        int longer = dimensions[degree] >= dimensions[-degree] ? degree : -degree,
            rowDegree = dimensions[longer] <= LongestColumn && !options.OtherWords ? longer : -longer;
        (int height, long width) = ((int)dimensions[rowDegree], dimensions[-rowDegree]);
        if (height * width == 0)
        {
            return 0;
        }

        tidier.Tidy();
        Pairing pairing = new(
            networks.Build(chains, rowDegree, weighted: true),
            networks.Build(chains, -rowDegree, weighted: false),
            heads.Pool(heads.Form.InitialNorm(chains.Top.Shape))
        );
        Echelon echelon = Echelon.For(p, height);
        int tasks = (int)((width + ColumnsInTask - 1) / ColumnsInTask);
        long done = 0;

        // Words that were too narrow for one column are not tried for the next.
        int narrowest = 0;
        void Run(int task)
        {
            if (echelon.Rank >= most)
            {
                return;
            }

            ISweep[] sweeps = idle.TryPop(out ISweep[]? free) ? free : Sweeps(p, heads);
            List<byte[]> batch = [];
            int[] column = new int[height];
            long end = width * (task + 1) / tasks;
            for (long next = width * task / tasks; next < end && echelon.Rank < most; next++)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                for (int sweep = narrowest; !sweeps[sweep].TryColumn(pairing, next, column); narrowest = ++sweep)
                {
                    if (sweep == sweeps.Length - 1)
                    {
                        throw TooFewDigits(chains);
                    }
                }

                batch.Add(echelon.Pack(column));
                if (batch.Count == ColumnsInBatch || next + 1 == end)
                {
                    echelon.Add([.. batch]);
                    progress?.Report((double)Interlocked.Add(ref done, batch.Count) / width);
                    batch.Clear();
                }
            }

            idle.Push(sweeps);
        }

        (height * width < WorthThreads ? AdjustmentOptions.InTurn : options.RunTasks)(tasks, Run);
        return echelon.Rank;
    }

    private LimitException TooFewDigits(Chains chains) =>
        new(
            Limit.Gram,
            $"In characteristic {p}, this leads to a Gram matrix for {chains.Top.Shape.Label} "
                + "whose denominators are past the limit of words of 128 bits."
        );
}
