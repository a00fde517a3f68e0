using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ReferenceCB.EndToEnd;

[Trait("Tier", "Full")]
public class ServeTests
{
    [Theory]
    [InlineData("--level 2 --max-size 3 --columns all")]
    [InlineData("-e 2 -s 3,0 --max-size 3 --twisted")]
    [InlineData("-e 2 -s 0,0 --max-size 5 -p 2")]
    public void ItPassesConform(string range)
    {
        string[] serve = [.. UnderTest.Command, "serve"];
        JsonNode report = Tool.Run([.. Tool.Words($"conform {range} --format json --"), .. serve]).Json;
        Assert.Equal(("agrees", 0), ((string?)report["verdict"], (int?)report["unsupported"]));
    }

    /// <summary>The small questions do not fit the budget together, and the large one not even alone.</summary>
    [Fact]
    public void ItStaysWithinItsMemoryAndEndsWithItsInput() =>
        WithServer("90M", ask =>
        {
            string Small(int shift) => $"matrix -e 2 -s {2 * shift},0 -n 16 --format summary";
            int Entries(int shift) => (int)ask(Small(shift))["result"]!["entries"]!;
            int entries = Assert.Single(Enumerable.Range(0, 12).Select(Entries).Distinct());
            Assert.Matches("memory limit", (string?)ask("matrix -e 2 -s 0,0 -n 26 --format summary")["error"]);
            Assert.Equal(entries, Entries(12));
        });

    /// <summary>Each question fits the budget with some room to spare, but not beside what the others leave.</summary>
    [Fact]
    public void EarlierQuestionsCauseNoRefusal()
    {
        string[] questions =
        [
            "matrix -e 4 -n 27",
            "matrix -e 3 -s 0,1 -n 18 --format summary",
            "matrix -e 3 -s 0,2 -n 14",
            "matrix -e 2 -s 0,0 -n 18 --format summary",
            "matrix -e 2 -n 27",
            "matrix -e 4 -s 0,3 -n 15",
        ];
        WithServer("100M", ask =>
            Assert.All(questions.Concat(questions), question => Assert.Null(ask(question)["error"]))
        );
    }

    private static void WithServer(string memory, Action<Func<string, JsonNode>> use)
    {
        using Process server = Process.Start(UnderTest.With(["serve", "--max-memory", memory, "--threads", "1"]))!;
        JsonNode Ask(string command)
        {
            server.StandardInput.WriteLine(JsonSerializer.Serialize(new { args = Tool.Words(command) }));
            return JsonNode.Parse(server.StandardOutput.ReadLine() ?? "null")!;
        }

        try
        {
            use(Ask);
            server.StandardInput.Close();
            Assert.True(server.WaitForExit(TimeSpan.FromMinutes(1)));
            Assert.Equal(0, server.ExitCode);
        }
        finally
        {
            server.Kill();
        }
    }
}
