using System.Text;

namespace ReferenceCB.Processes;

/// <summary>
/// Hunts for small answers that are dear. Each of the <see cref="Probes"/> is asked with its input growing tenfold. It
/// is flagged if its time or its memory, above a start-up's, grows more than twice as fast as the input and the answer
/// do; if it is refused only after ten start-ups; or if it meets a cap. The times are processor times.
/// </summary>
internal sealed class Tenfold(Setup setup, Targets targets)
{
    private const int Refused = 3;

    /// <summary>A run may have 5 seconds of processor time and a heap of 1 GiB.</summary>
    private static readonly string[] Caps =
        ["sh", "-c", "ulimit -t 5; DOTNET_GCHeapHardLimit=0x40000000 exec \"$@\"", "sh"];

    public void Run()
    {
        Contestant start = setup.StartUp with { MeasuresMemory = Contestant.CanMeasureMemory };
        IEnumerable<Measurement> starts = Enumerable.Range(0, 5).Select(_ => start.Run());
        Measurement unit = starts.OrderBy(run => run.ProcessorSeconds).ElementAt(2);
        Console.WriteLine("\nTenfold\n\n| input | question | last X | start-ups | MiB | bytes | |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        int flagged = 0;
        foreach (Probe probe in Probes.All().Where(probe => $"{probe.Input} {probe.Template}".Contains(setup.Only)))
        {
            (int x, Measurement run, string? flag) = Grow(probe, unit);
            flagged += flag is null ? 0 : 1;
            string verdict = flag is not null ? $"FLAGGED: {flag}" : run.Status == Refused ? "refused" : "";
            double startUps = run.ProcessorSeconds / unit.ProcessorSeconds;
            Console.WriteLine(
                $"| {probe.Input} | `{probe.Template.Replace("|", "\\|")}` | {x} | {startUps:F1} "
                    + $"| {run.Mebibytes:F0} | {run.Answer} | {verdict} |"
            );
        }

        targets.AtMost("questions that are flagged when an input grows tenfold", flagged, 0);
    }

    /// <summary>What is wrong with a run, given the one before it if there was one; null if nothing is.</summary>
    private static string? Flag(Measurement run, Measurement? before, Measurement unit)
    {
        if (run.Status > 128 || run.Remarks.Contains("memory limit"))
        {
            return "past a cap";
        }

        if (run.Status == Refused)
        {
            return run.ProcessorSeconds > 10 * unit.ProcessorSeconds ? "a slow refusal" : null;
        }

        if (run.Status != 0)
        {
            return $"status {run.Status}: {Answers.FirstLine(run.Remarks)}";
        }

        if (before is null)
        {
            return null;
        }

        // A cost below one start-up's time, or a quarter of its memory, is too small to tell a rate of growth from.
        double Time(Measurement of) => Math.Max(1, (of.ProcessorSeconds / unit.ProcessorSeconds) - 1);
        double Memory(Measurement of) => Math.Max(0.25, (of.Mebibytes / unit.Mebibytes) - 1);
        double allowed = 2 * Math.Max(10, Convert.ToDouble(run.Answer, null) / Convert.ToDouble(before.Answer, null));
        if (Time(run) > allowed * Time(before))
        {
            return "time";
        }

        return Memory(run) > allowed * Memory(before) ? "memory" : null;
    }

    /// <summary>The last value that was tried. It stops at a flag or a refusal, and a trial after the first.</summary>
    private (int X, Measurement Run, string? Flag) Grow(Probe probe, Measurement unit)
    {
        Measurement? before = null;
        for (int x = probe.From; ; x *= 10)
        {
            Measurement run = Ask(probe, x);
            string? flag = Flag(run, before, unit);
            if (flag is not null || run.Status != 0 || x == probe.To || setup.IsTrial)
            {
                return (x, run, flag);
            }

            before = run;
        }
    }

    /// <summary>The answer of a run is here the number of bytes that it printed.</summary>
    private Measurement Ask(Probe probe, int x)
    {
        string file = Path.GetTempFileName();
        try
        {
            File.WriteAllText(file, $"G({x}) = s({x})\n");
            string[] words = Probes.Fill(probe.Template, x).Split(' ');
            string[] command = [.. Caps, setup.Tool, .. words.Select(word => word == "FILE" ? file : word)];
            return new Contestant(probe.Template, command)
            {
                Allows = _ => true,
                Read = printed => $"{Encoding.UTF8.GetByteCount(printed)}",
            }.Run();
        }
        finally
        {
            File.Delete(file);
        }
    }
}
