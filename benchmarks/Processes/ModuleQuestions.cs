namespace ReferenceCB.Processes;

/// <summary>The group that asks about modules whose characters are far too long to print.</summary>
internal sealed class ModuleQuestions(Setup setup, Targets targets)
{
    /// <summary>The ladders of (20,15,10,5) at e = 3, so that its weight space in S and in D has dimension 1.</summary>
    private static string Ladders =>
        string.Join(
            ',',
            from row in Enumerable.Range(0, 4)
            from column in Enumerable.Range(0, 20 - (5 * row))
            group (column - row + 3) % 3 by row + (2 * column) into ladder
            orderby ladder.Key
            select $"{ladder.First()}^({ladder.Count()})"
        );

    public void Run()
    {
        Contestant[] questions =
        [
            WeightSpace("S(20,15,10,5)"),
            WeightSpace("D(20,15,10,5)"),
            Refusal("S(20,15,10,5) -e 3"),
            Refusal("D(20,15,10,5) -e 3"),
            Refusal("D(20,15,10,5) -e 2 -p 2"),
            Refusal("P(20,15,10,5) -e 3"),
        ];
        Measurement[] runs = Race.Run("Modules of size 50", setup.ShortRepeats, [setup.StartUp, .. questions]);
        foreach ((Contestant question, Measurement run) in questions.Zip(runs.Skip(1)))
        {
            targets.AtMost($"{question.Name}, in start-ups", run.Seconds / runs[0].Seconds, 5);
        }
    }

    private Contestant WeightSpace(string module) =>
        setup.Ours($"one weight space of {module}", $"character {module} -e 3 --word {Ladders}", "1") with
        {
            Read = printed => printed.Split('=')[^1].Trim(),
            MeasuresMemory = false,
        };

    /// <summary>A shell prints the status, which is the answer.</summary>
    private Contestant Refusal(string arguments) =>
        new(
            $"refusing `character {arguments}`",
            ["sh", "-c", "\"$0\" character \"$@\"; echo $?", setup.Tool, .. arguments.Split(' ')],
            "3"
        )
        {
            Read = Answers.FirstLine,
            MeasuresMemory = false,
        };
}
