using ReferenceCB.Compute.Auditing;
using ReferenceCB.Compute.Labelling;
using ReferenceCB.Engine;
using ReferenceCB.Formats.Notation;
using ReferenceCB.Storage;

namespace ReferenceCB.Jobs.Stores;

/// <summary>Computes into a store what it lacks of a matrix, and mends what is damaged there.</summary>
internal sealed class StoreFiller
{
    private readonly FockSpace space;
    private readonly Question question;
    private readonly AuditPolicy policy;
    private readonly JobContext context;
    private readonly List<PlannedPart> parts;

    /// <summary>A question that no route can take is refused before the store is made.</summary>
    public StoreFiller(string path, ResultDescription result, FockSpace space, AuditPolicy policy, JobContext context)
    {
        (this.space, question, this.policy, this.context) = (space, space.Listed(result.Question), policy, context);
        parts = PartsOf(question);
        Store = BlockStore.OpenFor(path, result, context.Settings.Workers);
        Vetted = new VettedStore(Store, space, policy, context.Say);
    }

    public BlockStore Store { get; }

    public VettedStore Vetted { get; }

    /// <summary>Shards leave the mending to a whole run, since each of them would read every file.</summary>
    public void Fill(Shard shard)
    {
        parts.ForEach(part => Store.SavePlan(part.Part, part.Blocks.Select(block => block.Content)));
        (PlannedBlock Block, Method Maker)[] all = [.. parts.SelectMany(x => x.Blocks, (x, block) => (block, x.Maker))];
        List<int> own = shard.Of(all.Select(each => each.Block.Cost));
        double total = own.Sum(index => all[index].Block.Cost),
            done = 0;
        foreach ((PlannedBlock block, Method maker) in own.Select(index => all[index]))
        {
            Complete(block, maker);
            context.Options.Progress?.Report((done += block.Cost) / total);
        }

        if (shard.Count == 1)
        {
            Mend(question.Part is Part.Sizes sizes ? sizes.To : question.Part.Labels.Max(mu => (int?)mu.Size) ?? 0);
        }
    }

    private List<PlannedPart> PartsOf(Question asked) =>
        [
            .. from work in space.Assign(asked)
            let route = work.Routes[0]
            select new PlannedPart(work.Request.Part, route.Method, route.Plan(work.Request)),
        ];

    private void Complete(PlannedBlock block, Method maker)
    {
        Vetted.Maker = maker;
        block.Complete(Vetted);
    }

    /// <summary>
    /// Deals with the files, up to a size, that this matrix did not need. To audit them all would double the time of
    /// a run that only adds a size, so that is done only if the audit is required.
    /// </summary>
    private void Mend(int size)
    {
        List<Plan> plans = [.. Store.Plans().Where(plan => plan.Size <= size)];
        foreach (string name in Store.BlockFiles().Where(name => BlockStore.SizeOf(name) <= size).ToList())
        {
            if (Store.OutlineOf(name) is null || (policy.Demand == AuditDemand.Required && Vetted.IsRefuted(name)))
            {
                Replace(name, plans.SelectMany(plan => plan.Blocks ?? []).FirstOrDefault(line => line.Name == name));
            }
        }

        PlanCheck judge = new(Store, space.Space);
        foreach (Plan plan in plans.Where(plan => !judge.IsSound(plan)))
        {
            Store.Remove(plan.Name);
            context.Say($"{Store.Directory.PathOf(plan.Name)} was damaged, and is removed; run matrix for it again.");
        }
    }

    /// <summary>A block that is in no plan was only a step to others, and is computed when it is next needed.</summary>
    private void Replace(string name, Plan.Line? planned)
    {
        if (planned is null)
        {
            Store.Remove(name);
            context.Say($"{Store.Directory.PathOf(name)} was damaged and is not needed, so it is removed.");
            return;
        }

        BlockName block = new(null, null, planned.Content == "" ? [] : ContentText.Parse(planned.Content));
        Question whole = new(new Part.Block(block.Label(StatedFacts.Of(space.Space))), Columns: question.Columns);
        PlannedPart part = PartsOf(whole).Single();
        Complete(part.Blocks.Single(), part.Maker);
    }

    /// <summary>The blocks of one size, or one block, and the route that computes them.</summary>
    private sealed record PlannedPart(Part Part, Method Maker, IReadOnlyList<PlannedBlock> Blocks);
}
