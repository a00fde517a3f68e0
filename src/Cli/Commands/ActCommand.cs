using System.CommandLine;
using ReferenceCB.Formats.Notation;
using ReferenceCB.Jobs.Questions;

namespace ReferenceCB.Cli.Commands;

/// <summary><c>refcb act</c>.</summary>
internal sealed class ActCommand()
    : VectorCommand(
        "act",
        "Applies e_i, f_i, divided powers and q^h to a vector, or to a sum of simple modules D(MU).",
        "\"f1^(2) f0\" \"-|1\" -e 2 -s 0,0",
        [Word]
    )
{
    private static readonly Argument<string> Word = new("OPERATORS")
    {
        Description = "such as \"f1^(2) f0\", \"e0^2\", \"q^-h1\" or \"q^d\"; the last acts first",
    };

    public override Job JobOf(Invocation run) =>
        VectorText.NamesSimples(run.Text(Vector))
            ? new BranchJob(run.Stated().Resolve(), OperatorWord.Parse(run.Text(Word)), run.Text(Vector))
            : new ActJob(run.Stated().Resolve(), OperatorWord.Parse(run.Text(Word)), run.Text(Vector));
}
