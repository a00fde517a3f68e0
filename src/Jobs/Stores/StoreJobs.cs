using ReferenceCB.Compute.Auditing;
using ReferenceCB.Formats.Writing;
using ReferenceCB.Jobs.Questions;
using ReferenceCB.Jobs.Verifying;
using ReferenceCB.Storage;

namespace ReferenceCB.Jobs.Stores;

/// <summary>A matrix whose blocks of D lie in a store.</summary>
internal abstract record StoreJob(ResultDescription Result, string Path, AuditRequest Audit) : QuestionJob(Result)
{
    public override Format[] Formats => ResultWriter.Formats;

    public override IEnumerable<string> Paths => [Path];

    public sealed override Report Run(JobContext context)
    {
        if (Result.Kind == MatrixKind.Bar)
        {
            string bar = context.Wording.Spell(Setting.Kind, Names.Of(MatrixKind.Bar));
            throw new InputException($"A store holds canonical bases, so it does not go with {bar}.");
        }

        if (Result.Space.P != 0)
        {
            return RunOnRanks(context, new AuditPolicy(Result.Space, Result.Question, Audit, context.Cancellation));
        }

        // Progress is counted over the blocks of the store, and not within each.
        FockSpace space = new(Result.Space, context.Options with { Progress = null });
        return Run(context, space, space.PolicyFor(Result.Question, Audit, context.Say));
    }

    protected abstract Report Run(JobContext context, FockSpace space, AuditPolicy policy);

    /// <summary>The same in characteristic p, where a store holds ranks and no blocks.</summary>
    protected abstract Report RunOnRanks(JobContext context, AuditPolicy policy);

    protected RankStore OpenRanks(JobContext context) =>
        new(Result, context, () => BlockStore.OpenFor(Path, Result, context.Settings.Workers));

    protected IEnumerable<BlockMatrix> Answer(FockSpace space, AuditPolicy policy, VettedStore store)
    {
        Question question = space.Listed(Result.Question);
        IEnumerable<Part> parts = Requests.For(question, Result.Space).Select(request => request.Part);
        return space.Finish(question, store.Collect(parts), policy);
    }
}

/// <summary>Computes what a store lacks of a matrix, and gives the matrix.</summary>
internal sealed record FillJob(ResultDescription Result, string Path, AuditRequest Audit)
    : StoreJob(Result, Path, Audit)
{
    protected override Report Run(JobContext context, FockSpace space, AuditPolicy policy) =>
        new MatrixReport(Result, policy, context, () =>
        {
            StoreFiller filler = new(Path, Result, space, policy, context);
            filler.Fill(Shard.Whole);
            return Answer(space, policy, filler.Vetted);
        });

    protected override Report RunOnRanks(JobContext context, AuditPolicy policy) =>
        new MatrixReport(Result, policy, context, () => OpenRanks(context).Fill());
}

/// <summary>Computes one share of what a store lacks of a matrix.</summary>
internal sealed record ShardJob(ResultDescription Result, string Path, AuditRequest Audit, Shard Shard)
    : StoreJob(Result, Path, Audit)
{
    protected override Report Run(JobContext context, FockSpace space, AuditPolicy policy)
    {
        StoreFiller filler = context.WithProgress(() => new StoreFiller(Path, Result, space, policy, context));
        context.ShowProgress(() => filler.Fill(Shard));
        string computed = Numerals.Counted(filler.Store.Saved, "block");
        return new Receipt(
            Status.Done,
            [.. MatrixReport.RemarksOn(policy), $"Shard {Shard.Index}/{Shard.Count} is done, and computed {computed}."]
        );
    }

    protected override Report RunOnRanks(JobContext context, AuditPolicy policy)
    {
        RankStore ranks = OpenRanks(context);
        context.ShowProgress(() => ranks.Fill(Shard));
        (int matrices, long entries) = ranks.Computed;
        string computed = Numerals.Counted(matrices, "large Gram matrix", "large Gram matrices");
        return new Receipt(
            Status.Done,
            [$"Shard {Shard.Index}/{Shard.Count} is done, and computed {computed}, with {entries} entries."]
        );
    }
}

/// <summary>Gives a matrix that a store holds, and computes none of it.</summary>
internal sealed record CollectJob(ResultDescription Result, string Path, AuditRequest Audit)
    : StoreJob(Result, Path, Audit)
{
    /// <summary>
    /// The job for what a store holds. It takes what is asked, given what the store says; with no size and no block,
    /// that is the largest matrix. Null if the store is that of a verification.
    /// </summary>
    public static CollectJob? For(string path, Func<StatedFacts, StatedFacts> asked, AuditRequest audit)
    {
        StoreDirectory directory = StoreDirectory.Open(path);
        if (VerifyStore.IsOne(directory))
        {
            return null;
        }

        BlockStore store = new(directory, new Workers(1));
        StatedFacts facts = asked(store.Facts with { Kind = null });
        facts = facts is { Size: null, Block: null, ScopesWeight: null } ? facts with { Size = LargestSize(store) } : facts;
        return new CollectJob(facts.Resolve(), path, audit);
    }

    protected override Report Run(JobContext context, FockSpace space, AuditPolicy policy)
    {
        VettedStore vetted = new(Open(context), space, policy, context.Say);
        return new MatrixReport(Result, policy, context, () => Answer(space, policy, vetted));
    }

    protected override Report RunOnRanks(JobContext context, AuditPolicy policy) =>
        new MatrixReport(Result, policy, context, new RankStore(Result, context, () => Open(context)).Collect);

    private BlockStore Open(JobContext context)
    {
        BlockStore store = new(StoreDirectory.Open(Path), context.Settings.Workers);
        store.Directory.Require(BlockStore.IdentityOf(Result));
        return store;
    }

    private static int LargestSize(BlockStore store) =>
        store.Plans().Where(plan => plan.OnlyBlock is null).Max(plan => (int?)plan.Size)
        ?? throw new InputException($"The store {store.Directory.Path} has no whole matrix, so a block must be named.")
        {
            Missing = Setting.Block,
        };
}
