using System.Text.Json.Nodes;
using ReferenceCB.Cli.Commands;

namespace ReferenceCB.EndToEnd;

public class CommandLineTests
{
    [Theory]
    [InlineData("column 1,2 -e 2", "1 is followed by 2")]
    [InlineData("column 2,-1 -e 2", "negative")]
    [InlineData("column -1 -e 2", "negative")]
    [InlineData("column 2,1 -e 2 -s 0,0", "level 1, but the charge has level 2")]
    [InlineData("column 2|1 -e 2", "level 2, but the charge has level 1")]
    [InlineData("matrix --block 2|1 -e 2", "level 2")]
    [InlineData("column 2 -e 1", "at least 2")]
    [InlineData("column 2 -e 2.5", "e must be an integer")]
    [InlineData("column 2 -e two", "e must be an integer")]
    [InlineData("column 2", "give it with -e")]
    [InlineData("column 2 -e 2 -s 0,,1", "must be an integer")]
    [InlineData("column 2 -e 2 -e 3", "-e")]
    [InlineData("column -e 2", "argument")]
    [InlineData("column 2 -e 2 --nonsense", "'--nonsense' is not understood")]
    [InlineData("column @file -e 2", "not a multipartition")]
    [InlineData("column 2 -e inf --twisted", "no twisted Fock space")]
    [InlineData("column 2 -e 2 --twisted --method algorithm", "twisted")]
    [InlineData("column 2 -e 2 --cross-check --method llt", "--method")]
    [InlineData("column 2 -e 2 --format junit", "format must be one of")]
    [InlineData("column 2 -e 2 --at 1 --format digest", "--at")]
    [InlineData("column 2 -e 2 --at q", "not a rational number")]
    [InlineData("column 2 -e 2 --at 1/0", "(1)/(0)")]
    [InlineData("column 2 -e 2 --convention fayers,reversed", "fayers")]
    [InlineData("column 2 -e 2 --explain --method wedge", "--explain")]
    [InlineData("column 2 -e 2 --explain --at 1", "--at does not go with --explain")]
    [InlineData("column 1,1 -e 2 --explain", "not 2-multiregular")]
    [InlineData("column 2 -e 2 --threads 0", "at least 1")]
    [InlineData("column 2 -e 2 --max-memory lots", "such as 500M")]
    [InlineData("column 2 -e 2 -o no/such/file", "directory does not exist")]
    [InlineData("matrix -e 3 -n 4 --of bar --at 0", "pole")]
    [InlineData("matrix -e 2 -n -1", "at least 0")]
    [InlineData("matrix -e 2 -n 3 --block 2", "contradicts")]
    [InlineData("matrix -e 2 -n 3 --twisted --columns multiregular", "multiregular")]
    [InlineData("matrix -e 2 -s 0,0 -n 3 --max-rows 2", "level 1")]
    [InlineData("matrix -e 2 -n 3 --shard 0/2", "needs --store")]
    [InlineData("matrix -e 2 -n 3 --shard 2/2 --store x", "I from 0")]
    [InlineData("collect no-such-store", "not a store")]
    [InlineData("check no-such-file -e 2", "no such file")]
    [InlineData("conform -e 2 -- no-such-program", "could not be started")]
    [InlineData("conform --timeout 0 -- x", "positive")]
    [InlineData("golden --check no-such-directory", "not a directory")]
    [InlineData("frobnicate", "'frobnicate' is not understood")]
    [InlineData("", "--help")]
    public void BadInputGetsOneSentence(string command, string words) => Tool.Run(command).IsRefusal(2, words);

    [Theory]
    [InlineData("matrix -e 2 -s 0,0 -n 500")]
    [InlineData("matrix -e 2 -s 0,0 -n 500 --method wedge")]
    [InlineData("matrix -e 2 -n 99999999999")]
    [InlineData("column 500 -e 2 --method llt")]
    [InlineData("column 1^999999999 -e 2")]
    [InlineData("blocks -e inf -n 500")]
    public void AJobPastALimitIsRefused(string command) => Tool.Run(command).IsRefusal(3, "limit");

    [Theory]
    [InlineData("matrix -e 2 -n 100", "a smaller size, or for one block with --block.")]
    [InlineData("matrix -e 2 -n 50 --method llt", "a smaller size, or use the engine.")]
    [InlineData("column 30 -e 2 --relations printed", "; ask for a smaller size.")]
    [InlineData("column 30 -e 2 --relations printed --method wedge", "; ask for a smaller size.")]
    [InlineData("column 70 -e 2 --basis A", "; ask for a smaller size.")]
    [InlineData("bar 13,13 -e 2 --cross-check", "a smaller size, or leave out --cross-check.")]
    [InlineData("column 13,13 -e 2 --cross-check --max-work 999", "raise --max-work, or leave out --cross-check.")]
    [InlineData("matrix --block 200 -e 2", "a smaller weight, or use --max-rows.")]
    [InlineData("matrix --block 40|40 -e 2 -s 0,0", "; ask for a smaller weight.")]
    [InlineData("column 1 -e 601 --method wedge", "need e = 601, which is past their limit of 600")]
    [InlineData("verify infinity -e inf -s 1000000000,0 --max-size 1 --threads 1", "e is past the limit")]
    public void TheAdviceAtALimitCanBeFollowed(string command, string words) => Tool.Run(command).IsRefusal(3, words);

    [Theory]
    [InlineData("-e ∞ -s [0,-1]")]
    [InlineData("-e oo --charge \"( 0, -1 )\"")]
    [InlineData("-e Infinity -s \"0 -1\"")]
    [InlineData("-s 0,−1 -e 0")]
    public void OptionsHaveSeveralSpellings(string options) =>
        Assert.Equal(Tool.Output("column -|1 -e inf -s 0,-1"), Tool.Output($"column -|1 {options}"));

    [Fact]
    public void HelpShowsAnExampleForEachCommandAndThoseThatNeedNoFileRun()
    {
        string[] examples =
        [
            .. Tool.Output("--help")
                .Split("Examples:\n")[1]
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Trim()["refcb ".Length..]),
        ];
        Assert.Equal(CommandList.Root().Subcommands.Select(command => command.Name), examples.Select(x => x.Split(' ')[0]));
        Assert.All(examples, example =>
            Assert.Contains(
                $"refcb {example}\n",
                Tool.Output(example.Split(' ')[0] + " --help"),
                StringComparison.Ordinal
            )
        );
        string[] needFiles = ["check", "conform", "audit", "golden", "collect", "serve"];
        Assert.All(examples.Where(example => !needFiles.Contains(example.Split(' ')[0])), example =>
            Assert.NotEmpty(Tool.Output(example))
        );
    }

    [Fact]
    public void TheVersionHasTheCommit() =>
        Assert.Matches(
            Path.Exists(Path.Combine(Root, ".git")) ? @"^\d+\.\d+\.\d+\+[0-9a-f]{40}\s*$" : @"^\d+\.\d+\.\d+",
            Running.Run("--version").Expect(0).Out
        );

    [Fact]
    [Trait("Tier", "Full")]
    public void TheBytesAreTheSameForAnyThreadsInstructionsAndLocale()
    {
        const string Command = "matrix -e 2 -s -1,0 -n 13 --columns all --convention q-inverted --format digest";
        string expected = Tool.Output(Command + " --threads 1");
        Assert.All([2, 7], threads => Assert.Equal(expected, Tool.Output($"{Command} --threads {threads}")));
        Assert.All(
            [("DOTNET_EnableHWIntrinsic", "0"), ("DOTNET_EnableAVX2", "0"), ("LC_ALL", "sv_SE.ISO-8859-1")],
            variable => Assert.Equal(expected, Running.Run(Command, variable).Expect(0).Out)
        );
    }

    [Fact]
    public void AJobThatDoesNotFitEndsWithAdviceAndLeavesTheOldFile()
    {
        using Scratch scratch = new();
        string file = scratch.Write("result", "old");
        Running
            .Run($"matrix -e 2 -s 0,0 -n 28 --format summary --max-memory 100M -o \"{file}\"")
            .IsRefusal(3, "--store");
        Assert.Equal((file, "old"), (Assert.Single(Directory.GetFiles(scratch.Root)), File.ReadAllText(file)));
    }

    [Theory]
    [InlineData("a/*.txt", "a/1.txt a/22.txt")]
    [InlineData("*/?.txt", "a/1.txt b/3.txt")]
    [InlineData("a/.*", "a/._1.txt")]
    [InlineData("a/*.csv", "a/*.csv")]
    [InlineData("c/*", "c/*")]
    public void AWildcardThatNoShellHasExpandedNamesFiles(string pattern, string expected)
    {
        using Scratch scratch = new();
        Array.ForEach(["a", "b"], name => Directory.CreateDirectory(scratch[name]));
        Array.ForEach(["a/22.txt", "a/1.txt", "a/._1.txt", "a/1.tex", "b/3.txt"], name => scratch.Write(name, "|1>"));
        JsonNode report = Tool.Run(["check", scratch[pattern], "-e", "2", "--format", "json"]).Json;
        Assert.Equal(
            expected.Split(' ').Select(name => scratch[name].Replace('\\', '/')),
            report["sources"]!.AsArray().Select(source => ((string?)source?["name"])?.Replace('\\', '/'))
        );
    }

    [Fact]
    public void SeveralFilesGetTheHighestStatus()
    {
        using Scratch scratch = new();
        string right = scratch.Write("right", "|1>"),
            wrong = scratch.Write("wrong", "|2>"),
            empty = scratch.Write("empty", "");
        string? Verdict(int status, params string[] files) =>
            (string?)Tool.Run(["check", .. files, "-e", "2", "--format", "json"]).Expect(status).Json["verdict"];
        Assert.Equal(
            ("agrees", "differs", "nothing-checked", "differs"),
            (Verdict(0, right, right), Verdict(1, wrong, right), Verdict(2, right, empty), Verdict(2, empty, wrong))
        );
    }
}
