using System.CommandLine;
using ReferenceCB.Cli.Commands;
using ReferenceCB.Compute;

namespace ReferenceCB.Cli;

/// <summary>What to do about a refusal, in terms of options. The libraries say only what is wrong.</summary>
/// <param name="run">The command that has failed as a whole, if any, so that its own options can be offered.</param>
internal sealed class Advice(Invocation? run = null) : Wording
{
    public const string OutOfMemory = "The job is past the memory limit;";

    /// <summary>Such as <c>--at 1</c>.</summary>
    public override string Spell(Setting setting, string? value = null) => $"{OptionOf(setting)} {value}".TrimEnd();

    public override string Explain(Exception failure) =>
        failure switch
        {
            InputException { Missing: Setting missing } => Then(failure, $"give it with {OptionOf(missing)}"),
            InputException { Unfit: Setting unfit } => Then(failure, $"see {OptionOf(unfit)}"),
            LimitException { Limit: not Limit.Other and var limit } =>
                Then(failure, string.Join(", or ", [WayPast(limit), .. run is null ? [] : WaysPast(limit, run)])),
            InsufficientExecutionStackException => "The job is past the limit on recursion; ask for a smaller size.",
            _ when !Statuses.IsOutOfMemory(failure) => failure.Message,
            _ when run is null => $"{OutOfMemory} ask for less, or give the process more.",
            _ => $"{OutOfMemory} {string.Join(", or ", WaysPastMemory(run))}.",
        };

    private static string OptionOf(Setting setting) =>
        setting switch
        {
            Setting.E => "-e",
            Setting.Charge => "-s",
            Setting.Characteristic => "-p",
            Setting.Size => "-n",
            Setting.Kind => "--of",
            _ => "--" + Names.Of(setting),
        };

    /// <summary>Advice that holds whatever the command was.</summary>
    private static string WayPast(Limit limit) =>
        limit switch
        {
            Limit.Level => "use fewer components",
            Limit.Modulus => "use a smaller one, or inf",
            Limit.Charge => "shift or reduce it",
            Limit.BlockRows or Limit.ScopesClasses => "ask for a smaller weight",
            Limit.WedgeLength => "use a smaller e or charge",
            Limit.Work => "raise --max-work",
            Limit.Character => "ask for one weight space with --word",
            Limit.RangeSize => "lower --max-size",
            Limit.RangeCharges => "name one with -s",
            _ => "ask for a smaller size",
        };

    private static IEnumerable<string> WaysPast(Limit limit, Invocation run)
    {
        bool Unused(Option option) => run.Command.Options.Contains(option) && !run.Has(option);
        if (limit == Limit.MatrixRows && Unused(Switches.Block))
        {
            yield return "for one block with --block";
        }

        if (
            limit == Limit.BlockRows
            && Unused(Switches.MaxRows)
            && run.Stated() is { E: not null, Level: 1, IsTwisted: false, ScopesWeight: null }
        )
        {
            yield return "use --max-rows";
        }

        // Without a method named, a plain route is at work only because the engine does not apply.
        if (
            limit is Limit.Reach or Limit.WedgeLength or Limit.Work
            && run.Stated() is { Relations: not WedgeRelations.Printed, Basis: null or Basis.G }
        )
        {
            if (run.Has(Switches.CrossCheck))
            {
                yield return "leave out --cross-check";
            }
            else if (run.Options.Method is not (Method.Auto or Method.Engine))
            {
                yield return "use the engine";
            }
        }
    }

    private static IEnumerable<string> WaysPastMemory(Invocation run)
    {
        yield return run.Has(Switches.MaxMemory) ? "raise --max-memory" : "give the process more memory";
        if (
            run.Command is MatrixCommand
            && run.Stated() is { Kind: not MatrixKind.Bar, OnlyRows: null, OnlyColumns: null } facts
        )
        {
            if (!run.Has(Switches.Store) && !run.Has(Switches.CrossCheck))
            {
                yield return "add --store DIR";
            }

            if (facts.Block is null)
            {
                yield return "ask for one --block";
            }
        }

        yield return "ask for a smaller size";
    }

    private static string Then(Exception cause, string advice) => $"{cause.Message.TrimEnd('.')}; {advice}.";
}
