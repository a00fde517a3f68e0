using ReferenceCB.Compute.Derived;
using ReferenceCB.Compute.Labelling;

namespace ReferenceCB.Jobs.Questions;

/// <summary>Some blocks, with their numbers of rows and columns.</summary>
/// <param name="Result">The space, with the sizes, the block or the weight of the Scopes classes.</param>
/// <param name="Filter">A core or a weight that the blocks must have.</param>
internal sealed record BlocksJob(ResultDescription Result, BlockName? Filter = null) : QuestionJob(Result)
{
    private ColumnSet Columns => Result.Question.Columns;

    public override Report Run(JobContext context)
    {
        Func<Multipartition, bool> isWanted = Filter?.Filter(Result.Charge) ?? (_ => true);

        // Blocks are numbered before any is left out, so that they have the numbers that a matrix gives them.
        List<(int Index, BlockSummary Block)> blocks = context.WithProgress(() =>
            Summaries(context.Settings)
                .Select(block => block with { First = Result.Convention.Translate(block.First) })
                .Index()
                .Where(block => isWanted(block.Item.First))
                .ToList()
        );
        return new BlocksReport(Result, blocks);
    }

    private IEnumerable<BlockSummary> Summaries(RunSettings settings) =>
        Result.Part switch
        {
            Part.Sizes sizes => OfSizes(sizes, settings),
            Part.Block block => [BlockSummary.Of(Result.Space, block.Label, Columns, settings)],
            Part.Classes classes => new ScopesSearch(Result.Space.Charge, classes.Weight, settings.Cancellation)
                .Labels()
                .Select(label => BlockSummary.Of(Result.Space, label, Columns, settings))
                .OrderBy(block => block.First, Multipartition.Order),
            _ => throw new InputException("A size or a block is needed.") { Missing = Setting.Size },
        };

    /// <summary>The largest size comes first, so that one past a limit is refused at once.</summary>
    private IEnumerable<BlockSummary> OfSizes(Part.Sizes sizes, RunSettings settings)
    {
        Limits.RequireSize(sizes.To);
        return Enumerable
            .Range(sizes.From, sizes.To - sizes.From + 1)
            .Reverse()
            .SelectMany(size => BlockSummary.Of(Result.Space, size, Columns, settings))
            .OrderBy(each => each.First.Size);
    }
}
