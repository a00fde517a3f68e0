using ReferenceCB.Jobs.Questions;

namespace ReferenceCB.Cli.Commands;

/// <summary><c>refcb jantzen</c>.</summary>
internal sealed class JantzenCommand()
    : JobCommand(
        "jantzen",
        "The Jantzen–Schaper sum of the Specht module of LAMBDA, in Specht modules and in simple ones.",
        "3,1,1 -e 2 -p 2",
        [Lambda],
        [.. Switches.Algebra, Switches.Labels, Switches.PlainFormat, .. Switches.Running]
    )
{
    public override Job JobOf(Invocation run)
    {
        StatedFacts facts = run.Stated();
        return new JantzenJob(facts.Resolve(), run.Label(Lambda, facts));
    }
}
