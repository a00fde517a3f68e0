using ReferenceCB.Jobs.Questions;

namespace ReferenceCB.Cli.Commands;

/// <summary><c>refcb blocks</c>.</summary>
internal sealed class BlocksCommand()
    : JobCommand(
        "blocks",
        "The blocks of a size, or those with a core or a weight, with their numbers of rows and columns.",
        "-e 3 -s 0,1 -n 5 --weight 2",
        [],
        [
            .. Switches.Blocks,
            Switches.UpTo,
            Switches.Columns,
            .. Switches.Labelling,
            Switches.MaxRows,
            Switches.Labels,
            Switches.PlainFormat,
            .. Switches.Running,
        ]
    )
{
    /// <summary>A core or a weight that names no one block picks out some of those of a size.</summary>
    public override Job JobOf(Invocation run)
    {
        StatedFacts facts = run.Stated();
        return facts.Block is null && run.NameOfBlock() is { IsComplete: false } filter
            ? new BlocksJob((facts with { BlockName = null }).Resolve(), filter)
            : new BlocksJob(facts.Resolve());
    }
}
