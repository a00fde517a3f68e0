using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ReferenceCB.Processes;

/// <summary>The group that asks for all blocks of a weight.</summary>
internal sealed partial class ScopesClasses(Setup setup, Targets targets)
{
    public void Run()
    {
        Contestant list = setup.Ours("the list", "blocks -e 5 --weight 3 --up-to scopes --format json", "273") with
        {
            Read = printed => $"{Firsts(printed).Length}",
            MeasuresMemory = false,
        };
        Measurement[] runs = Race.Run("The Scopes classes", setup.ShortRepeats, setup.StartUp, list);
        targets.AtMost("the 273 Scopes classes at e = 5, weight 3, in start-ups", runs[1].Seconds / runs[0].Seconds, 5);

        string classes = $"-e 4 --weight {(setup.IsTrial ? 2 : 4)} --up-to scopes";
        Contestant blocks = setup.Ours("the list", $"blocks {classes} --format json") with { Read = text => text };
        string[] firsts = Firsts(blocks.Run().Answer);
        Matrices(classes, firsts, "json", printed => $"{printed.AsSpan().Count("\"lambda\"")}");
        Matrices(classes, firsts, "summary", printed => $"{Entries().Matches(printed).Sum(Number)}");
    }

    private static string[] Firsts(string printed) =>
        [.. from block in Answers.Json(printed)["blocks"]?.AsArray() ?? [] select block?["first"]?.ToJsonString()];

    private static int Number(Match match) => int.Parse(match.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex("""(?<="entries": ?)\d+""")]
    private static partial Regex Entries();

    /// <summary>
    /// <c>serve</c> is told the blocks, and reads its questions from a file, so it neither searches nor waits.
    /// </summary>
    private void Matrices(string classes, string[] firsts, string format, Func<string, string> countEntries)
    {
        string questions = Path.GetTempFileName();
        try
        {
            File.WriteAllLines(
                questions,
                from first in firsts
                let args = new JsonArray("matrix", "-e", "4", "--block", first, "--format", format)
                select new JsonObject { ["args"] = args }.ToJsonString()
            );
            string? entries = setup.IsTrial ? null : "98956";
            string[] serve = ["sh", "-c", "exec \"$0\" serve < \"$1\"", setup.Tool, questions];
            Measurement[] runs = Race.Run(
                $"{firsts.Length} matrices as {format}",
                setup.ShortRepeats,
                new Contestant("`serve`, one by one", serve, entries) { Read = countEntries },
                setup.Ours("one command", $"matrix {classes} --format {format}", entries) with { Read = countEntries }
            );
            targets.AtMost($"`matrix {classes}` as {format}, of `serve`'s time", runs[1].Seconds / runs[0].Seconds, 1);
        }
        finally
        {
            File.Delete(questions);
        }
    }
}
