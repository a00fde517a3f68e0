using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using ReferenceCB.Compute.Auditing;
using ReferenceCB.Jobs.Golden;

namespace ReferenceCB.Golden;

public class CorpusTests
{
    private static readonly string Data = Path.Combine(Root, "golden-data");
    private static readonly string Releases = Path.Combine(Root, "tests", "Golden", "Releases");
    private static readonly JsonSchema Schema = JsonSchema.FromFile(Path.Combine(Data, "schema.json"));

    private static IEnumerable<string> Results =>
        Directory
            .GetFiles(Data, "*.json", SearchOption.AllDirectories)
            .Where(path => Path.GetFileName(path) != "schema.json");

    [Fact]
    [Trait("Tier", "Full")]
    public void IsWrittenAgainByteForByte()
    {
        using Scratch scratch = new();
        Ran ran = Tool.Run(["golden", scratch["new"]]).Expect(0);
        Assert.Contains("were not computed", ran.Out, StringComparison.Ordinal);
        Assert.Matches(@"The audit confirmed \d{4,} blocks", ran.Error);
        Assert.Equal(Scratch.Listing(Data), Scratch.Listing(scratch["new"]));
    }

    [Fact]
    public void AChangedLostOrAddedFileIsNamedAndOneFromThePaperIsNeverRewritten()
    {
        using Scratch scratch = new();
        Corpus corpus = Corpus.Compute(
            Catalogue
                .Files()
                .FindAll(file => file.Path is "regressions/empty.json" or "regressions/singular-label.json"),
            new RunSettings(),
            new Effort(Seed: 1)
        );
        corpus.WriteTo(scratch.Root);
        Assert.Empty(corpus.Compare(scratch.Root, strict: true));

        File.AppendAllText(scratch["regressions/empty.json"], " ");
        File.Delete(scratch["regressions/singular-label.json"]);
        scratch.Write("paper/5.1-first.json", "retyped");
        scratch.Write("mine.json", "");
        scratch.Write(".DS_Store", "");
        scratch.Write("paper/._5.1-first.json", "");
        Assert.Equal(
            [
                "changed: paper/5.1-first.json",
                "changed: regressions/empty.json",
                "lost: regressions/singular-label.json",
                "added: mine.json",
            ],
            corpus.Compare(scratch.Root, strict: true)
        );

        corpus.WriteTo(scratch.Root);
        Assert.Equal(["changed: paper/5.1-first.json"], corpus.Compare(scratch.Root, strict: false));
    }

    [Theory]
    [InlineData("1.0")]
    [InlineData("1.1")]
    public void TheDataOfAnEarlierReleaseKeepsItsBytes(string version)
    {
        string[] now = File.ReadAllLines(Path.Combine(Data, "manifest.sha256"));
        Assert.All(
            File.ReadLines(Path.Combine(Releases, version, "manifest.sha256")).Except(now),
            line => Assert.Matches("  (schema.json|audit.py)$", line)
        );
    }

    [Theory]
    [InlineData("1.0", "schema.json")]
    [InlineData("1.1", "audit.py")]
    public void ACopyOfAnEarlierReleaseIsCheckedAsThat(string version, string revised)
    {
        using Scratch scratch = new();
        string copy = scratch.Copy(Path.Combine(Releases, version), "copy");
        scratch.Copy(Path.Combine(Data, "paper"), "copy/paper");
        if (File.Exists(scratch["copy/audit.py.txt"]))
        {
            // It is kept under another name, so that nobody takes it for today's.
            File.Move(scratch["copy/audit.py.txt"], scratch["copy/audit.py"]);
        }

        EarlierRelease? release = EarlierRelease.In(copy);
        Assert.Equal(version, release?.Version);
        bool IsLater(GoldenFile file) => release?.Hashes.ContainsKey(file.Path) == false;
        Corpus corpus = Corpus.Compute(
            Catalogue.Files().Where(file => IsLater(file) || file.Path == "regressions/empty.json"),
            new RunSettings(),
            new Effort(Seed: 1),
            release
        );
        Assert.Equal(["lost: regressions/empty.json"], corpus.Compare(copy, strict: true));
        File.AppendAllText(Path.Combine(copy, revised), " ");
        Assert.Contains($"changed: {revised}", corpus.Compare(copy, strict: true));
        Assert.Null(EarlierRelease.In(Data));
    }

    [Theory]
    [InlineData("canonical/level1/e5-s0.json", true, false)]
    [InlineData("bar/level4/e2-s0_0_0_0.json", false, false)]
    [InlineData("digests/e2-s1_0_0-n8-all-twisted.json", true, true)]
    [Trait("Tier", "Full")]
    public void WholeBlocksAreAuditedByDefaultAndAlwaysIfTheFileSaysSo(string path, bool byDefault, bool always)
    {
        GoldenFile file = Catalogue.Files().Single(each => each.Path == path);
        bool Audited(bool audits) => Compute(file, audits).Tally.Blocks > 0;
        Assert.Equal((byDefault, always), (Audited(true), Audited(false)));
    }

    [Fact]
    public void NothingIsWrittenOnTheWordOfOneRoute()
    {
        StatedFacts facts = new()
        {
            E = new Modulus(3),
            Entries = S(0, "3,0"),
            Size = 2,
        };
        Refused<InconsistencyException>("only one route", () =>
            Compute(new GoldenFile("x", facts with { Relations = WedgeRelations.Printed }))
        );
        Refused<InconsistencyException>("only one route", () =>
            Compute(new GoldenFile("x", facts with { Relations = WedgeRelations.Printed, Twisted = true }))
        );
        Assert.All(Results.Select(path => JsonNode.Parse(File.ReadAllText(path))), file =>
            Assert.True(
                file?["source"] is not null
                    || file?["confirmedBy"]?.AsArray().Count > 1
                    || (bool?)file?["audited"] == true
                    || (file?["singleRoute"] is not null && (bool?)file["twisted"] == true)
            )
        );
    }

    [Fact]
    public void EveryFileFitsTheSchemaAndAllFitTenMegabytes()
    {
        Assert.All(Results, path => Assert.True(IsValid(File.ReadAllText(path)), path));
        Assert.InRange(Results.Sum(path => new FileInfo(path).Length), 1, 10_000_000);
    }

    [Theory]
    [InlineData("column 2 -e inf --at 3/4 --max-rows 2 --format json")]
    [InlineData("matrix --block 3 -e 2 --of cartan --convention kleshchev --format json")]
    [InlineData("entry 2,1 3 -e 2 --format summary")]
    public void OtherResultsFitTheSchemaAndBrokenOnesDoNot(string command)
    {
        string json = Tool.Output(command);
        Assert.True(IsValid(json));
        Assert.False(IsValid(json.Replace("[[", "[[0,", StringComparison.Ordinal)));
    }

    private static bool IsValid(string json)
    {
        using JsonDocument document = JsonDocument.Parse(json);
        return Schema.Evaluate(document.RootElement).IsValid;
    }

    private static (string Text, AuditTally Tally) Compute(GoldenFile file, bool audits = true) =>
        file.Compute(new FockSpace(file.Space, new() { Threads = 1 }), seed: 1, audits);
}
