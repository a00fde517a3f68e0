using System.Diagnostics;
using System.Globalization;

namespace ReferenceCB.Processes;

/// <summary>One run, or the medians of several: the wall time, the peak resident memory, and the answer.</summary>
internal sealed record Measurement(double Seconds, double Mebibytes, string Answer)
{
    /// <summary>Of one run: its user and system time, which other work on the machine hardly changes.</summary>
    public double ProcessorSeconds { get; init; }

    /// <summary>Of one run: its exit status.</summary>
    public int Status { get; init; }

    /// <summary>Of one run: what it wrote to standard error.</summary>
    public string Remarks { get; init; } = "";
}

/// <summary>A command to be timed.</summary>
/// <param name="Name">What a table calls it.</param>
/// <param name="Command">The program and its arguments.</param>
/// <param name="Expected">The answer that it must give; null for that of the first contestant in its race.</param>
internal sealed record Contestant(string Name, string[] Command, string? Expected = null)
{
    /// <summary>GNU time reports a child's peak memory. Without it, only times are measured.</summary>
    private const string Time = "/usr/bin/time";

    public static bool CanMeasureMemory => OperatingSystem.IsLinux() && File.Exists(Time);

    /// <summary>So many are run at once.</summary>
    public int Copies { get; init; } = 1;

    public bool MeasuresMemory { get; init; } = CanMeasureMemory;

    /// <summary>Whether an exit status is no failure.</summary>
    public Func<int, bool> Allows { get; init; } = status => status == 0;

    /// <summary>Finds the answer from what was printed, and cleans up. It is not timed.</summary>
    public Func<string, string> Read { get; init; } = Answers.Totals;

    public Measurement Run()
    {
        Measurement[] runs = Task.WhenAll(Enumerable.Range(0, Copies).Select(_ => RunOnce())).Result;
        return runs.All(run => run.Answer == runs[0].Answer)
            ? runs[0] with { Seconds = runs.Max(run => run.Seconds) }
            : throw new InvalidOperationException($"The copies of {Name} disagree.");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private async Task<Measurement> RunOnce()
    {
        string[] command = MeasuresMemory ? [Time, "-f", "\n%M %U %S", .. Command] : Command;
        Stopwatch clock = Stopwatch.StartNew();
        using Process process = Process.Start(
            new ProcessStartInfo(command[0], command[1..])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        ) ?? throw new InvalidOperationException($"{Name} did not start.");
        string[] printed = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();
        double seconds = clock.Elapsed.TotalSeconds;
        if (!Allows(process.ExitCode))
        {
            throw new InvalidOperationException($"{Name} exited with status {process.ExitCode}: {printed[1]}");
        }

        double[] used = MeasuresMemory
            ? Array.ConvertAll(printed[1].Trim().Split('\n')[^1].Split(' '), Number)
            : [double.NaN, seconds, 0];
        return new Measurement(seconds, used[0] / 1024, Read(printed[0]))
        {
            ProcessorSeconds = used[1] + used[2],
            Status = process.ExitCode,
            Remarks = printed[1],
        };
    }
}
