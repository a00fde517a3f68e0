namespace ReferenceCB.Adjustment;

/// <summary>How an <see cref="AdjustedBasis"/> runs. Only <see cref="Keeps"/> changes a result.</summary>
internal sealed record AdjustmentOptions
{
    public static AdjustmentOptions Usual { get; } = new();

    /// <summary>
    /// The rows that survive in the quotient of the Fock space in which to work; by default, all. With a shape it must
    /// keep the shapes inside it, and those of its size that dominate it.
    /// </summary>
    public Func<Multipartition, bool> Keeps { get; init; } = _ => true;

    /// <summary>The μ for which G_p(μ) is known to be G(μ), which then need no work; by default, none.</summary>
    public Func<Multipartition, bool> IsUnadjusted { get; init; } = _ => false;

    /// <summary>Whether to take other words where there is a choice, and short columns in every Gram matrix.</summary>
    public bool OtherWords { get; init; }

    /// <summary>Runs tasks 0, 1, … on any number of threads, and returns when all have ended.</summary>
    public Action<int, Action<int>> RunTasks { get; init; } = InTurn;

    /// <summary>Gives the rank of a large matrix. The caller may look it up, or keep it for another run.</summary>
    public Func<LargeMatrix, int> RankOf { get; init; } = matrix => matrix.Rank();

    /// <summary>The least work, in entries, of a matrix that counts as large: some hundredths of a second.</summary>
    public long Large { get; init; } = 1_000_000;

    /// <summary>The entries of the largest matrix that is taken on.</summary>
    public long Largest { get; init; } = 50_000_000_000;

    /// <summary>Told, from any thread, what fraction of the large matrix in hand is done.</summary>
    public IProgress<double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    public static void InTurn(int tasks, Action<int> work)
    {
        for (int task = 0; task < tasks; task++)
        {
            work(task);
        }
    }
}

/// <summary>A Gram matrix whose rank is worth keeping, or handing to another process.</summary>
/// <param name="Name">Its shape, word and degree. With e, the charge and p, they determine the rank.</param>
/// <param name="Entries">Rows times columns, as an estimate of the work.</param>
/// <param name="Rank">Computes the rank.</param>
internal sealed record LargeMatrix(string Name, long Entries, Func<int> Rank);
