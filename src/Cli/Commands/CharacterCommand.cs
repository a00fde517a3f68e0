using System.CommandLine;
using ReferenceCB.Compute;
using ReferenceCB.Formats.Notation;
using ReferenceCB.Jobs.Questions;

namespace ReferenceCB.Cli.Commands;

/// <summary><c>refcb character</c>.</summary>
internal sealed class CharacterCommand()
    : JobCommand(
        "character",
        "The graded character of a Specht, simple or projective module, or one of its weight spaces.",
        "\"D(3,2)\" -e 2",
        [Module],
        [Switches.Word, .. Switches.Algebra, Switches.PlainFormat, .. Switches.Running]
    )
{
    private static readonly Argument<string> Module = new("MODULE")
    {
        Description = "such as \"S(2,1|1)\", \"D(3,2)\" or \"P(5)\"; or \"R(0,1,2)\", the projective module of a word",
    };

    public override Job JobOf(Invocation run)
    {
        StatedFacts facts = run.Stated();
        ResultDescription result = facts.Resolve();
        (char letter, string name) = ModuleText.Split(run.Text(Module));
        GradedModule module = letter == 'R'
            ? new(ResidueWord.Parse(name))
            : new(letter, StatedOptions.ReadLabel(name, facts, facts.Level));
        return new CharacterJob(result, module, run.Text(Switches.Word) is { } word ? ResidueWord.Parse(word) : null);
    }
}
