namespace ReferenceCB.Processes;

/// <summary>The groups that set one way to a matrix against another.</summary>
internal sealed class Comparisons(Setup setup, Targets targets)
{
    /// <summary>Both builds have every core.</summary>
    public void Derived()
    {
        (WholeMatrix Matrix, double Bound)[] matrices =
        [
            (new(2, "0,1", 12, "1165 199478 1165 9832", "--of bar"), 0.125),
            (new(2, "0,1", 12, "1165 147008 -384 -1804", "--of inverse --columns all"), 0.125),
            (new(2, "0,1", 17, "228 19992 114125864 1825873888", "--of cartan"), 0.125),
            (new(3, "0", 30, "1225 320277 165293374 1638445722", "--of cartan"), 0.125),
            (new(2, "0,1", 22, "668 668 7411558925344 0", "--of dimensions"), 0.25),
        ];
        Array.ForEach(matrices, each => AgainstTheEarlier(setup.Scaled(each.Matrix), "", each.Bound));
    }

    /// <summary>The baselines do not compute regular columns.</summary>
    public void Regular()
    {
        WholeMatrix[] matrices =
        [
            new(2, "0,0", 24, "722 10492285 65779210 775651772", "--columns regular"),
            new(3, "0,1", 24, "6282 19573004 70455762 542282856", "--columns regular"),
        ];
        Array.ForEach(matrices, matrix => AgainstTheEarlier(setup.Scaled(matrix), "--threads 1", 0.67));
    }

    public void Check()
    {
        const string Title = "check of our own CSV";
        WholeMatrix matrix = setup.Scaled(new(2, "0,0", 19, null, "--columns multiregular"));
        DirectoryInfo folder = Directory.CreateTempSubdirectory("refcb-check-");
        try
        {
            string file = Path.Combine(folder.FullName, "matrix.csv");
            Contestant writer = setup.Ours("the writer", $"{matrix.Arguments} --format csv -o");
            (writer with { Command = [.. writer.Command, file], Read = printed => printed }).Run();
            Contestant ours = new("this build", [setup.Tool, "check", file, "--threads", "1"])
            {
                Read = report => report.Split('\n').Single(line => line.EndsWith(" entries", StringComparison.Ordinal)),
            };
            if (setup.Earlier is not { } earlier)
            {
                Race.Run(Title, setup.Repeats, ours);
                targets.Skip($"{Title}: time and memory, of the earlier build's", "--earlier");
                return;
            }

            Contestant other = ours with { Name = "the earlier build", Command = [earlier, .. ours.Command[1..]] };
            Measurement[] runs = Race.Run(Title, setup.Repeats, other, ours);
            targets.AtMost($"{Title}: time, of the earlier build's", runs[1].Seconds / runs[0].Seconds, 0.25);
            targets.AtMost($"{Title}: memory, of the earlier build's", runs[1].Mebibytes / runs[0].Mebibytes, 1.0 / 3);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public void Twisted()
    {
        const string Regular = "668 4761388 24077520 260574192",
            AllTwisted = "8470 5810808 24028272 159381816",
            Small = "68 14572 22198 129552";
        (WholeMatrix Untwisted, string Twisted, double Bound)[] matrices = setup.IsTrial
            ? [(new(2, "1,0", 12, Small, "--columns regular"), Small, 2)]
            :
            [
                (new(2, "0,1", 22, Regular, "--columns regular"), Regular, 2),
                (new(2, "0,1", 17, "8470 5167474 19830711 133831463", "--columns all"), AllTwisted, 10),
            ];
        foreach ((WholeMatrix matrix, string totals, double bound) in matrices)
        {
            Measurement[] runs = Race.Run(
                $"{matrix}, one thread",
                setup.Repeats,
                setup.Ours("untwisted", matrix),
                setup.Ours("twisted", matrix with { Totals = totals }, "--twisted --threads 1")
            );
            double[] perEntry = Array.ConvertAll(runs, run => run.Seconds / Answers.Entries(run.Answer));
            targets.AtMost($"{matrix}: an entry, twisted over untwisted", perEntry[1] / perEntry[0], bound);
        }

        // CHEVIE's multicharge is ours reversed.
        WholeMatrix jacon = setup.Scaled(new(2, "1,0", 12, Small, "--twisted"));
        string what = $"{jacon}: CHEVIE's time, over ours";
        if (setup.Chevie is not { } chevie)
        {
            targets.Skip(what, "--chevie");
            return;
        }

        Contestant other = (jacon with { Charge = "0,1" }).For("CHEVIE", chevie);
        Measurement[] both = Race.Run($"{jacon}", setup.Repeats, setup.Ours("1 thread", jacon), other);
        targets.Note(what, both[1].Seconds / both[0].Seconds);
    }

    public void Routes()
    {
        (WholeMatrix Matrix, string[] Methods)[] matrices =
        [
            (new(2, "0", 24, null), ["engine", "algorithm", "llt"]),
            (new(2, "0,0", 16, null), ["engine", "algorithm"]),
            (new(2, "0,0", 8, null), ["engine", "algorithm", "wedge"]),
        ];
        foreach ((WholeMatrix full, string[] methods) in matrices)
        {
            WholeMatrix matrix = setup.Scaled(full);
            Race.Run(
                $"{matrix}",
                setup.Repeats,
                [.. methods.Select(method => setup.Ours(method, matrix, $"--method {method} --threads 1"))]
            );
        }
    }

    public void Sage()
    {
        WholeMatrix matrix = setup.Scaled(new(2, "0", 14, null));
        string what = $"{matrix}: Sage's time, over ours";
        string[] path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (!path.Any(directory => File.Exists(Path.Combine(directory, "sage"))))
        {
            targets.Skip(what, "sage on the PATH");
            return;
        }

        Contestant sage = matrix.For("Sage", "sage", Path.Combine(setup.Root, "benchmarks/sage_totals.py"));
        Measurement[] runs = Race.Run($"{matrix}", setup.Repeats, setup.Ours("1 thread", matrix), sage);
        targets.Note(what, runs[1].Seconds / runs[0].Seconds);
    }

    private void AgainstTheEarlier(WholeMatrix matrix, string options, double bound)
    {
        Contestant ours = setup.Ours("this build", matrix, options);
        string what = $"{matrix}: time, of the earlier build's";
        if (setup.Earlier is not { } earlier)
        {
            Race.Run($"{matrix}", setup.Repeats, ours);
            targets.Skip(what, "--earlier");
            return;
        }

        Contestant other = ours with { Name = "the earlier build", Command = [earlier, .. ours.Command[1..]] };
        Measurement[] runs = Race.Run($"{matrix}", setup.Repeats, other, ours);
        targets.AtMost(what, runs[1].Seconds / runs[0].Seconds, bound);
    }
}
