namespace ReferenceCB.Processes;

/// <summary>The groups that compute large matrices, and write them.</summary>
internal sealed class WholeMatrices(Setup setup, Targets targets)
{
    public static readonly WholeMatrix[] Large =
    [
        new(2, "0,0", 22, "2608 11932885 62211052 630593317")
        {
            Digest = "1768d593c7f81540a1d7371f614501ad180a173f73572d6d6445e98581f9f3b3",
            JsonHash = "2ae33c8325abfd3695399c4161fe4371c3c770c1e7589b57e290219b77b07391",
        },
        new(2, "0", 44, "1816 9224909 40458834 439600624")
        {
            Digest = "0808f6c3af81bf22f6b82470b52eb50241f40eabb0e0cff1618641f7022efd58",
            JsonHash = "c163a919957f7ae8d8678026f05b2d95b53f536a4991521053262cc49bdb0466",
        },
        new(3, "0,1,2", 16, "19740 21049428 52245339 352587393")
        {
            Digest = "46130907bdf6c704e20a9852a0ff0b70f1fe31748c1e059bee7c8ea88712a3b2",
            JsonHash = "d5814f477dbeb8f8909ddfeb2f0adabf166cfb2d7070dd4ef4fca27053274c60",
        },
    ];

    private static readonly WholeMatrix[] Others =
    [
        new(3, "0,1", 23, "16376 26315433 86285740 590210346"),
        new(2, "0,1", 22, "2608 11938010 66877438 686426274"),
        new(3, "0,0,1", 16, "19740 21974086 56296001 387392040"),
    ];

    public void Computing()
    {
        foreach (WholeMatrix matrix in Large.Concat(Others).Select(setup.Scaled))
        {
            // Two processes that share nothing show how much a second core can give on this machine.
            Contestant single = setup.Ours("1 thread", matrix);
            Measurement[] runs = Race.Run(
                $"{matrix}",
                setup.Repeats,
                [
                    single,
                    setup.Ours("2 threads", matrix, "--threads 2"),
                    single with { Name = "two 1-thread runs at once", Copies = 2 },
                    .. setup.Baselines.Select(path => matrix.For(Path.GetFileName(path), path)),
                ]
            );
            foreach ((string? name, Measurement baseline) in setup.Baselines.Select(Path.GetFileName).Zip(runs[3..]))
            {
                targets.AtMost($"{matrix}, one thread: time, of {name}'s", runs[0].Seconds / baseline.Seconds, 0.33);
                targets.AtMost($"{matrix}, one thread: memory, of {name}'s", runs[0].Mebibytes / baseline.Mebibytes, 1);
            }

            if (setup.Baselines.Count == 0)
            {
                targets.Skip($"{matrix}, one thread: time and memory, of a baseline's", "--baseline");
            }

            double gain = runs[2].Seconds / runs[1].Seconds;
            targets.AtLeast($"{matrix}: two threads' gain, of two processes'", gain / 2, 0.8);
        }
    }

    public void Output()
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("refcb-benchmark-");
        try
        {
            foreach (WholeMatrix matrix in Large.Select(setup.Scaled))
            {
                Output(matrix, 1, scratch.FullName);
                Output(matrix, 2, scratch.FullName);
            }
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    public void Audit()
    {
        WholeMatrix matrix = setup.Scaled(new(2, "0,1", 21, "2048 6475785 26859129 253827451"));
        foreach (string threads in new[] { "--threads 1", "--threads 2" })
        {
            Measurement[] runs = Race.Run(
                $"{matrix}, `{threads}`",
                setup.Repeats,
                setup.Ours("not audited", matrix, threads),
                setup.Ours("audited", matrix, threads + " --audit") with { Read = Answers.Audited }
            );
            double ratio = runs[1].Seconds / runs[0].Seconds;
            targets.AtMost($"{matrix}, `{threads}`: with `--audit`, over without", ratio, 2);
        }
    }

    public void Growth()
    {
        WholeMatrix[] matrices =
        [
            new(2, "0,0", 18, "960 1201903 3497410 28739108"),
            Large[0],
            new(2, "0,0", 26, "6570 101584253 1040909011 12555094386"),
        ];
        Measurement[] runs = Race.Run(
            "Growth",
            1,
            [
                .. from matrix in matrices.Take(setup.IsTrial ? 1 : matrices.Length)
                select setup.Ours($"{matrix}: {Answers.Entries(matrix.Totals ?? "")} entries", matrix),
            ]
        );
        targets.AtMost($"{matrices[runs.Length - 1]}: memory, in GiB", runs[^1].Mebibytes / 1024, 1.2);
    }

    private void Output(WholeMatrix matrix, int threads, string scratch)
    {
        string file = Path.Combine(scratch, "matrix.json"),
            store = Path.Combine(scratch, "store");
        Contestant summary = setup.Ours("summary", matrix, $"--threads {threads}");
        Contestant As(string name, string options) =>
            setup.Ours(name, $"{matrix.Arguments} --threads {threads} {options}");

        // The shell opens the file, since -o would also wait for the disk. /dev/null shows the tool's own share.
        string[] json = As("", "--format json").Command;
        Contestant JsonTo(string name, string path) =>
            new(name, ["sh", "-c", "exec \"$@\" > \"$0\"", path, .. json], "");
        Contestant toFile = JsonTo("json, to a file", file) with { Read = _ => Taken(file, Answers.Body) },
            digest = As("digest, not audited", "--format digest --no-audit") with { Read = Answers.Digest };
        digest = digest with { Expected = matrix.Digest ?? digest.Run().Answer };
        Contestant stored = new("summary, through a new store", [.. summary.Command, "--store", store], matrix.Totals)
        {
            Read = printed => Taken(store, _ => Answers.Totals(printed)),
        };
        Contestant[] contestants =
        [
            summary,
            JsonTo("json, to /dev/null", "/dev/null"),
            toFile with { Expected = matrix.JsonHash ?? toFile.Run().Answer },
            digest,
            stored,
            digest with { Name = "digest, audited as by default", Command = digest.Command[..^1] },
        ];
        string title = $"{matrix}, `--threads {threads}`";
        Measurement[] runs = Race.Run(title, setup.Repeats, contestants);
        foreach ((Contestant contestant, Measurement run) in contestants.Zip(runs).Skip(1).SkipLast(1))
        {
            double bound = contestant == stored ? 2.5 : 2;
            targets.AtMost($"{title}: {contestant.Name}, over the summary", run.Seconds / runs[0].Seconds, bound);
        }

        targets.Note($"{title}: {contestants[^1].Name}, over the summary", runs[^1].Seconds / runs[0].Seconds);
    }

    /// <summary>Reads a file or a store, and deletes it, so that the next run does not find it.</summary>
    private static string Taken(string path, Func<string, string> read)
    {
        string answer = read(path);
        if (Directory.Exists(path))
        {
            Directory.Delete(path, recursive: true);
        }

        File.Delete(path);
        return answer;
    }
}
