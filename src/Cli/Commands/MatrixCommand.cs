using ReferenceCB.Jobs.Questions;
using ReferenceCB.Jobs.Stores;

namespace ReferenceCB.Cli.Commands;

/// <summary><c>refcb matrix</c>.</summary>
internal sealed class MatrixCommand()
    : JobCommand(
        "matrix",
        "All columns of one size, block by block.",
        "-e 2 -s 0,0 -n 4",
        [],
        [
            .. Switches.Part,
            Switches.UpTo,
            Switches.Columns,
            Switches.Of,
            .. Switches.Computing,
            Switches.OtherWords,
            .. AuditSwitches.All,
            Switches.Store,
            Switches.Shard,
        ]
    )
{
    public override Job JobOf(Invocation run)
    {
        ResultDescription result = run.Stated().Resolve();
        if (result.Space.P == 0)
        {
            run.Refuse("characteristic 0", Switches.OtherWords);
        }

        if (run.Path(Switches.Store) is not { } store)
        {
            return run.Shard is null
                ? new MatrixJob(result, run.Auditing())
                : throw new InputException("--shard needs --store, where the shards leave their blocks.");
        }

        run.Refuse("--store", Switches.CrossCheck, Switches.OnlyRow, Switches.OnlyColumn);
        if (run.Shard is not { } shard)
        {
            return new FillJob(result, store, run.Auditing());
        }

        run.Refuse(
            "--shard, which prints no result; give it to refcb collect",
            Switches.ResultFormat,
            Switches.Output,
            Switches.At,
            Switches.Of
        );
        return new ShardJob(result, store, run.Auditing(), shard);
    }
}
