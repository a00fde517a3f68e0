using System.Text.Json;
using System.Text.Json.Nodes;
using ReferenceCB.Cli.Serving;

namespace ReferenceCB.Unit;

public class ServeTests
{
    private static readonly string[] Commands =
    [
        "column 3,1 -e 2 --at 1/2",
        "bar 1|1 -e 2 -s 1,0 --twisted",
        "entry 2,1,1 4 -e 2 --method llt",
        "row 2,1 -e 3 --columns all",
        "matrix -e 2 -n 2..4 --of cartan",
        "matrix -e 3 --core 1 --weight 1 --only-row 2,2",
        "matrix -e 2 -s 0,1 --content 0:1,1:2 --of quiver",
        "blocks -e 2 -n 4 --weight 2",
        "blocks -e 3 --weight 2 --up-to scopes",
        "matrix -e 2 -s 0,1 --weight 2 --up-to scopes",
        "info 2|1 -e inf -s 0,1 --convention kleshchev",
        "act f0 -s(2) -e 2",
        "expand G(2) -e 2",
        "crystal -e 2 -n 3",
        "relabel 1;1|- -e 2 --to mullineux",
    ];

    [Fact]
    public void ACommandGetsTheResultOrTheMessageThatTheToolWouldPrint()
    {
        string[] commands = [.. Commands, "column 1,2 -e 2", "column 2", "matrix -e 2 -n 200", .. Commands];
        Assert.All(commands.Zip(Serve(commands.Select(Line))), pair =>
            AssertAsTheTool(Tool.Words(pair.First), pair.Second)
        );
    }

    [Theory]
    [InlineData(
        """{"e": 2, "charge": [0, 0], "twisted": true, "mu": [[], [1]]}""",
        """{"terms": [{"lambda": [[1],[]], "coefficient": [[1,1]]}, {"lambda": [[],[1]], "coefficient": [[0,1]]}]}"""
    )]
    [InlineData("\uFEFF{\"e\": \"inf\", \"mu\": [[]]}\r", """{"terms": [{"lambda": [[]], "coefficient": [[0,1]]}]}""")]
    [InlineData("""{"e": 2, "mu": [[10001]]}""", """{"unsupported": "The size is past""")]
    [InlineData("""{"e": 2, "mu": [[1]], "at": 1}""", """{"status": 2, "error": "\u0027at\u0027 is not understood""")]
    [InlineData("""{"e": 2, "e": 3, "mu": [[1]]}""", """{"status": 2, "error": "A line must be""")]
    [InlineData("""{"args": ["column", 2, "-e", 2, "--cross-check"]}""", "\"note\": \"These routes")]
    public void ALineIsAnswered(string line, string words) =>
        Assert.Contains(words, Tool.Run("serve", line).Expect(0).Out, StringComparison.Ordinal);

    [Fact]
    public void NothingIsWrittenOrStartedAndAFileIsReadAfresh()
    {
        using Scratch scratch = new();
        string path = scratch["new"];
        string[] refused =
        [
            $"column 2 -e 2 -o {path}",
            $"column 2 -e 2 --output={path}",
            $"column 2 -e 2 -o{path}",
            $"matrix -e 2 -n 2 --store {path}",
            $"verify ladders --store:{path}",
            $"golden {path}",
            $"conform -- touch {path}",
            "[suggest] column",
            "serve",
            "column --help",
            "column 2 -e 2 --format html",
            "column 2 -e 2 --explain",
            "column 2 -e 2 --max-memory 1G",
            "check -",
            "check " + scratch.Write("empty", ""),
        ];
        Assert.All(Serve(refused.Select(Line)), reply =>
            Assert.Matches("^2 .*serve", $"{reply["status"]} {reply["error"]}")
        );
        Assert.Equal([scratch["empty"]], Directory.GetFileSystemEntries(scratch.Root));

        Server server = new(threads: 1, default);
        foreach ((string d, int status) in new[] { ("q", 0), ("q^2", 1) })
        {
            string file = scratch.Write("g.txt", $"G(2) = s(2) + {d} s(1,1)\n");
            using StringWriter reply = new();
            server.Answer(Line($"check {file} -e 2")).Write(reply);
            Assert.StartsWith($"{{\"status\": {status}, \"result\": ", reply.ToString(), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void ASpaceIsKeptUntilItIsTheOldestOfTooManyOrAQuestionBreaksOff()
    {
        KeptSpaces kept = new(threads: 1);
        FockSpace Ask(int e, bool brokeOff = false, Method method = Method.Auto)
        {
            FockSpace space = kept.Open(new Space(S(e)), new() { Method = method });
            kept.Settle(brokeOff);
            return space;
        }

        (FockSpace two, FockSpace three) = (Ask(2), Ask(3));
        Assert.NotSame(two, Ask(2, brokeOff: true, Method.Llt));
        Assert.Same(two, Ask(2));
        Assert.All(Enumerable.Range(4, KeptSpaces.Most - 1), e => Ask(e));
        Assert.Same(two, Ask(2, brokeOff: true));
        Assert.NotSame(two, Ask(2));
        Assert.NotSame(three, Ask(3));

        Server server = new(threads: 1, default);
        Array.ForEach(["column 4 -e 2", "entry 2,2 3,1 -e 2", "expand 2 -e 2"], text => server.Answer(Line(text)));
        Assert.Equal(1, server.Spaces.Count);
    }

    [Fact]
    public void ALineThatIsTooLongIsOneError()
    {
        Server server = new(threads: 1, default) { LongestLine = 50 };
        using MemoryStream input = new([.. new byte[50_000], (byte)'\n', .. Line("info 1 -e 2")]);
        using StringWriter replies = new();
        foreach (byte[] line in InputLines.Of(input, server.LongestLine, default))
        {
            server.Answer(line).Write(replies);
        }

        Assert.Matches("^{\"status\": 3, .*limit of 50 bytes.*\n{\"status\": 0, .*\n$", replies.ToString());
    }

    [Fact]
    public void ALineMayHoldAVectorOfMegabytes()
    {
        JsonNode reply = Serve([Line(["expand", $"s(1) {new string(' ', 2 << 20)} + s(1)", "-e", "2"])])[0];
        Assert.Equal("[[0,2]]", reply["result"]?["terms"]?[0]?["coefficient"]?.ToJsonString());
    }

    [Theory]
    [InlineData("-n 3", "[[[3]],[[1,1,1]],[[2,1]]]")]
    [InlineData("-n 3 --convention kleshchev", "[[[1,1,1]],[[3]],[[2,1]]]")]
    [InlineData("-n 3 --convention transposed", "[[[3]],[[2,1]]]")]
    [InlineData("--only-column 3 --only-row 2,1 --only-row 3", "[[[3]],[[2,1]]]")]
    [InlineData("--only-column 3 --only-column 2,1 --only-row 3", "[[[3]]]")]
    [InlineData("-n 3 --format summary", null)]
    public void AMatrixComesWithItsRowsInOrder(string options, string? rows) =>
        Assert.Equal(rows, Serve([Line($"matrix -e 2 {options}")])[0]["rows"]?.ToJsonString());

    /// <summary>Words are swapped, and then bytes are spoilt. No digit is made up, so the work stays small.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void EveryFuzzedLineGetsOneAnswerAndSpoilsNoLaterOne(int seed)
    {
        Random random = new(seed);
        string[] odd = "' '--'-'∅'\0'\"'\n'@x'-1'99999999999'1^0';'..'|'('😀".Split('\''),
            pool = [.. Commands.SelectMany(Tool.Words), .. odd];
        byte[] noise = [.. "{}[]\",:\\ \t\r-eu"u8, 0, 0x80, 0xC3, 0xFF];
        List<T> Spoilt<T>(IEnumerable<T> items, T[] others)
        {
            List<T> list = [.. items];
            int place = random.Next(list.Count);
            list.RemoveRange(place, random.Next(2));
            list.InsertRange(place, random.GetItems(others, random.Next(3)));
            return list;
        }

        string[][] asked =
        [
            .. random.GetItems(Commands, Deep(400)).Select(command => Spoilt(Tool.Words(command), pool).ToArray()),
        ];
        byte[][] whole =
            [
                .. Commands[..3].Select(Line),
                [.. """{"e": 2, "charge": [0, 1], "twisted": false, "mu": [[2], []]}"""u8],
            ],
            broken = [.. random.GetItems(whole, Deep(400)).Select(line => Spoilt(line, noise).ToArray())];
        JsonNode[] replies = Serve([.. broken, .. asked.Select(Line)]);
        Assert.All(replies, reply => Assert.True((int?)reply["status"] is null or 0 or 2 or 3, reply.ToJsonString()));
        Assert.All(asked.Zip(replies[broken.Length..]).Where(pair => pair.Second["result"] is not null), pair =>
            AssertAsTheTool(pair.First, pair.Second)
        );
        Assert.InRange(replies.Count(reply => reply["error"] is null), replies.Length / 20, replies.Length / 2);
    }

    private static byte[] Line(string command) => Line(Tool.Words(command));

    private static byte[] Line(string[] args) => JsonSerializer.SerializeToUtf8Bytes(new { args });

    private static JsonNode[] Serve(IEnumerable<byte[]> lines)
    {
        byte[] input = [.. lines.SelectMany(line => line.Append((byte)'\n'))];
        Ran ran = Tool.Run(["serve", "--threads", "1"], input).Expect(0);
        JsonNode[] replies = [.. ran.Out.Split('\n')[..^1].Select(reply => JsonNode.Parse(reply)!)];
        Assert.Equal((lines.Count(), ""), (replies.Length, ran.Error));
        return replies;
    }

    private static void AssertAsTheTool(string[] args, JsonNode reply)
    {
        Ran ran = Tool.Run([args[0], "--format", "json", .. args[1..]]);
        Assert.Equal(ran.Status, (int)reply["status"]!);
        Assert.Equal(
            ran.Status == 0 ? ran.Json.ToJsonString() : ran.Error,
            reply["result"]?.ToJsonString() ?? $"refcb: {reply["error"]}\n"
        );
    }
}
