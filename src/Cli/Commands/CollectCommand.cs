using ReferenceCB.Jobs.Stores;
using ReferenceCB.Jobs.Verifying;

namespace ReferenceCB.Cli.Commands;

/// <summary><c>refcb collect</c>.</summary>
internal sealed class CollectCommand()
    : JobCommand(
        "collect",
        "The result that a store holds: by default, its largest matrix.",
        "run --format digest",
        [Folder],
        [
            .. Switches.Blocks,
            Switches.UpTo,
            Switches.Labels,
            Switches.Of,
            Switches.At,
            .. AuditSwitches.All,
            Switches.ResultFormat,
            .. Switches.Running,
        ]
    )
{
    public override Access Access => Access.ReadsFiles;

    public override Job JobOf(Invocation run)
    {
        string store = Invocation.RequirePath(run.Text(Folder));
        if (CollectJob.For(store, run.Stated, run.Auditing(byDefault: true)) is { } matrix)
        {
            return matrix;
        }

        run.Refuse(
            "the store of a verification",
            [.. Switches.Blocks, Switches.UpTo, Switches.Labels, Switches.Of, Switches.At, .. AuditSwitches.All]
        );
        return new CollectVerdictsJob(store);
    }
}
