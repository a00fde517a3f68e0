using ReferenceCB.Jobs.Questions;

namespace ReferenceCB.Cli.Commands;

/// <summary><c>refcb info</c>.</summary>
internal sealed class InfoCommand()
    : JobCommand(
        "info",
        "Diagrams, ladders, abacus, core, quotient, weight, Scopes class and good nodes of MU.",
        "\"3,1|2\" -e 3 -s 0,1",
        [Mu],
        [.. Switches.Labelling, Switches.PlainFormat, Switches.Output]
    )
{
    public override Job JobOf(Invocation run)
    {
        StatedFacts facts = run.Stated();
        return new InfoJob(facts.Resolve(), run.Label(Mu, facts));
    }
}
