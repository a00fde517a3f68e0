namespace ReferenceCB.Processes;

/// <summary>Questions whose answers are a line or a page, each of a kind that an obvious method makes dear.</summary>
internal sealed class Costs(Setup setup, Targets targets)
{
    /// <summary>The unit is the start-up of the earlier build, or of this one if there is no other.</summary>
    public void Questions()
    {
        const string LevelFive = "2,2,1|4,2|2,1,1,1|2,1|4,2,1,1 -e 7 -s 13,-7,6,-12,-3";
        (string Question, Func<string, string> Read, string Answer)[] jobs =
        [
            ($"act f0^(19) {Probes.Staircase(18)} -e 2 --twisted", Answers.FirstLine, $"s({Probes.Staircase(19)})"),
            ("matrix -e 500 --core - --weight 1 --format summary", Answers.Totals, "499 998 998 499"),
            ("expand s(500) -e 250", Answers.Hash, "9bbd00366ffdc735"),
            (
                "matrix -n 400 -e 2 --max-rows 2 --columns all --format digest",
                Answers.Digest,
                "44165eb2c724058134a780d7e841fd197d3b596fe4d5d1d1b27efe63742a2d2a"
            ),
            ("column 2000 -e 2", Answers.Terms, "2000"),
            ("column 1^10000 -e inf", Answers.Terms, "1"),
            ("blocks --block 70 -e 2", Answers.Hash, "b617971679f80dbd"),
            ($"blocks --block {LevelFive} --columns all", Answers.Hash, "b94c7f52fa66ad53"),
            ("matrix --only-column 30,20,10 -e 5 --of dimensions", Answers.Hash, "6da81f00af47714d"),
        ];
        Contestant unit = Earlier(setup.StartUp) with { MeasuresMemory = Contestant.CanMeasureMemory };
        Contestant[] contestants =
        [
            .. from job in jobs
            let name = $"`{job.Question}`".Replace("|", "\\|")
            select setup.Ours(name, job.Question, job.Answer) with { Read = job.Read },
        ];
        Measurement[] runs = Race.Run("Small answers", setup.Repeats, [unit, .. contestants]);
        foreach ((Contestant job, Measurement run) in contestants.Zip(runs.Skip(1)))
        {
            targets.AtMost($"{job.Name}: time, in start-ups", run.Seconds / runs[0].Seconds, 10);
            targets.AtMost($"{job.Name}: memory, of a start-up's", run.Mebibytes / runs[0].Mebibytes, 3);
        }
    }

    /// <summary>
    /// Each is run once. An earlier build computes all of its own golden data before it compares, so it does the same
    /// work here as on its own copy, though it then reports the files that were added or revised since.
    /// </summary>
    public void Golden()
    {
        const string What = "`golden --check` on one thread: time, of the earlier build's";
        if (setup.Earlier is null)
        {
            targets.Skip(What, "--earlier");
            return;
        }

        string[] command = [setup.Tool, "golden", "--check", Path.Combine(setup.Root, "golden-data"), "--threads", "1"];
        Contestant ours = new("this build", command, "") { Read = _ => "" };
        Contestant earlier = Earlier(ours) with { Name = "the earlier build", Allows = status => status is 0 or 1 };
        Measurement[] runs = Race.Run("The golden data", repeats: 1, earlier, ours);
        targets.AtMost(What, runs[1].Seconds / runs[0].Seconds, 0.25);
    }

    private Contestant Earlier(Contestant ours) =>
        ours with { Command = [setup.Earlier ?? setup.Tool, .. ours.Command[1..]] };
}
