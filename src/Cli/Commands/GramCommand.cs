using ReferenceCB.Formats.Notation;
using ReferenceCB.Jobs.Questions;

namespace ReferenceCB.Cli.Commands;

/// <summary><c>refcb gram</c>.</summary>
internal sealed class GramCommand()
    : JobCommand(
        "gram",
        "The Gram matrix of a weight space of the Specht module of LAMBDA, with its elementary divisors.",
        "3,2 --word 0,1,0,1,0 -e 2",
        [Lambda],
        [Switches.Word, Switches.E, Switches.Charge, Switches.Characteristic, Switches.PlainFormat, .. Switches.Running]
    )
{
    public override Job JobOf(Invocation run)
    {
        StatedFacts facts = run.Stated();
        string word =
            run.Text(Switches.Word) ?? throw new InputException("A weight space is needed; give it with --word.");
        return new GramJob(facts.Resolve(), run.Label(Lambda, facts), ResidueWord.Parse(word));
    }
}
