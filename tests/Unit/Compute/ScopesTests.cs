using ReferenceCB.Compute.Auditing;
using ReferenceCB.Compute.Labelling;

namespace ReferenceCB.Unit;

public class ScopesTests
{
    [Theory]
    [InlineData(3, 2, 5)]
    [InlineData(3, 3, 12)]
    [InlineData(4, 2, 14)]
    [InlineData(4, 4, 140)]
    [InlineData(5, 3, 273)]
    [InlineData(2, 30, 30)]
    [InlineData(7, 2, 429)]
    [InlineData(40, 1, 1)]
    [InlineData(40, 0, 1)]
    public void LevelOneHasAFussCatalanNumberOfClasses(int e, int weight, int classes) =>
        Assert.Equal(classes, Smallest(S(e), weight).Length);

    [Fact]
    public void TheClassesHaveTheKnownCoresAndContents()
    {
        IEnumerable<Multipartition> firsts = new FockSpace(S(3)).ScopesClasses(2);
        Assert.Equal("∅ (1) (2) (1^2) (3,1^2)", string.Join(' ', firsts.Select(mu => Abacus.CoreOf(mu[1], S(3).E))));
        Assert.Equal(
            ["0:2 1:2 2:1", "0:2 1:2 2:3", "0:2 1:4 2:3", "0:4 1:2 2:3", "0:6 1:6 2:3"],
            Smallest(S(3, "0,1"), 3).Select(c => c.ToString()).Order(StringComparer.Ordinal)
        );
        Assert.Equal(6, Smallest(S(3, "0,1"), 2).Length);
        Assert.Equal(6, Smallest(S(0, "0,1,2"), 2).Length);
    }

    [Theory]
    [InlineData(2, "0", 20)]
    [InlineData(4, "1", 20)]
    [InlineData(2, "0,0", 20)]
    [InlineData(2, "0,1,1", 16)]
    [InlineData(3, "0,1", 18)]
    [InlineData(3, "0,0,2", 12)]
    [InlineData(4, "0,2", 12)]
    [InlineData(0, "0,1,2", 7)]
    [InlineData(0, "0,0,2", 7)]
    public void TheSearchAgreesWithTheDefinition(int e, string entries, int size) => Compare(S(e, entries), size);

    [Theory]
    [Trait("Tier", "Full")]
    [InlineData(3, "0,0", 28)]
    [InlineData(3, "0,1,2", 24)]
    [InlineData(2, "0,0,0,1,1", 24)]
    [InlineData(4, "0,1,1,3", 16)]
    [InlineData(5, "0,2", 20)]
    [InlineData(6, "0,0,3", 13)]
    [InlineData(7, "0,1,5", 10)]
    [InlineData(0, "0,0,1,1", 10)]
    [InlineData(0, "-1,0,2,3", 8)]
    public void TheSearchAgreesWithTheDefinitionInLargerSizes(int e, string entries, int size) =>
        Compare(S(e, entries), Deep(size));

    /// <summary>
    /// A second argument for completeness, with no bound on the size. A smallest block of weight w ≥ 1 has every
    /// h_i ≥ 1 − w, the h_i add up to the level, and with w they determine the block. So every such list is tried.
    /// </summary>
    [Theory]
    [InlineData(2, "0,0,1", 9)]
    [InlineData(3, "0,1", 6)]
    [InlineData(3, "0,0,0", 6)]
    [InlineData(4, "0,1", 4)]
    [InlineData(4, "0,2,2,3", 4)]
    [InlineData(5, "0,0,3", 3)]
    public void NoClassLiesBeyondThoseThatAreFound(int e, string entries, int weight)
    {
        Charge charge = S(e, entries);
        static IEnumerable<int[]> Lists(int length, int sum, int least) =>
            length == 1
                ? [[sum]]
                : from first in Enumerable.Range(least, sum - (length * least) + 1)
                  from rest in Lists(length - 1, sum - first, least)
                  select (int[])[first, .. rest];
        IEnumerable<string> smallest =
            from h in Lists(e, charge.Level, 1 - weight)
            let c = WithHub(charge, h, weight)
            where c is not null && c.IsBlock()
            where Enumerable.Range(0, e).All(i => h[i] >= 0 || c.WithRun(i, 1, 1).IsBlock())
            select Content.Of(BlockLabel.Of(c)!, charge).ToString();
        string[] found = [.. Smallest(charge, weight).Select(c => c.ToString()).Order(StringComparer.Ordinal)];
        Assert.NotEmpty(found);
        Assert.Equal(smallest.Order(StringComparer.Ordinal), found);
    }

    [Fact]
    public void ALargeEOrAWideChargeCostsNothing()
    {
        Assert.Equal(["0:1"], Smallest(S(1_000_000_000, "0,0"), 1).Select(c => c.ToString()));
        Assert.Equal([0], Smallest(S(0, "-1000000000,1000000000"), 0).Select(c => c.Size));
        Assert.Empty(Smallest(S(0), 1));
    }

    [Theory]
    [InlineData(2, "0", 12)]
    [InlineData(3, "0", 15)]
    [InlineData(4, "1", 11)]
    [InlineData(3, "0,1", 7)]
    [InlineData(2, "0,0,1", 5)]
    [InlineData(0, "0,1", 4)]
    public void ACoreBlockIsOneWithNoRimHookInAnyLabel(int e, string entries, int size)
    {
        FockSpace space = new(S(e, entries));
        foreach (IGrouping<Content, Multipartition> block in UpTo(space.Charge.Level, size).GroupBy(ContentIn(space)))
        {
            Assert.Equal(
                block.SelectMany(mu => mu.Components).All(nu => Abacus.CoreOf(nu, space.Charge.E).Equals(nu)),
                space.Info(block.Last()).IsCoreBlock
            );
        }
    }

    /// <summary>Of any two runners, the right one has w − 1 more beads than the left, or the left w more.</summary>
    [Theory]
    [InlineData(2, 4, 21)]
    [InlineData(3, 2, 21)]
    [InlineData(3, 3, 21)]
    [InlineData(4, 2, 21)]
    public void RouquierBlocksAreThoseOfTheAbacus(int e, int w, int size)
    {
        HashSet<bool> met = [];
        foreach (Partition core in UpTo(1, size).Select(mu => Abacus.CoreOf(mu[1], S(e).E)).Distinct())
        {
            int[] beads = [.. Enumerable.Range(0, e).Select(i => new Abacus(core, e, 0).Beads.Count(x => x % e == i))];
            bool isRouquier = Enumerable
                .Range(0, e)
                .All(j => beads[..j].All(left => beads[j] - left >= w - 1 || left - beads[j] >= w));
            met.Add(isRouquier);
            Assert.Equal(isRouquier, new FockSpace(S(e, "1")).Info(BlockLabel.Of(core, w, S(e).E)).IsRouquier);
        }

        Assert.Equal(2, met.Count);
    }

    /// <summary>James: the regularisation of λ is the greatest column that has an entry in the row λ.</summary>
    [Theory]
    [InlineData(2, 10)]
    [InlineData(3, 11)]
    [InlineData(4, 11)]
    [InlineData(0, 4)]
    public void TheRegularisationIsTheLastColumnOfItsRow(int e, int size)
    {
        FockSpace space = new(S(e));
        foreach (BlockMatrix block in space.Matrix(size))
        {
            Assert.All(block.Rows, lambda =>
                Assert.Equal(
                    block.Vectors().Last(column => !column.Vector[lambda].IsZero).Mu,
                    space.Info(lambda).Regularisation
                )
            );
        }
    }

    [Fact]
    public void TheLibraryGivesTheFactsOfLevelOneOnlyThere()
    {
        LabelFacts two = new FockSpace(S(3, "0,1")).Info(M("3|1"));
        Assert.Equal((null, null, null), (two.IsRouquier, two.Regularisation, two.MullineuxSymbol));
        Assert.Null(new FockSpace(S(3)).Info(M("1^3")).MullineuxSymbol);
        Assert.Equal([(6, 3), (1, 1)], new FockSpace(S(3)).Info(M("4,2,1")).MullineuxSymbol!);
        Refused<InputException>("has level 1", () => new FockSpace(S(3, "0,1")).Info(M("3")));
        Refused<InputException>("cannot be negative", () => new FockSpace(S(3)).ScopesClasses(-1));
        FockSpace cancelled = new(S(3), new() { Cancellation = new(canceled: true) });
        Assert.Throws<OperationCanceledException>(() => cancelled.ScopesClasses(2));
    }

    [Theory]
    [InlineData("-e 3", 3, "")]
    [InlineData("-e 3", 2, "-p 2 --of adjustment")]
    [InlineData("-e 3 -s 0,1", 1, "--columns all --cross-check")]
    [InlineData("-e 3 -s 0,1 --convention kleshchev", 2, "--of cartan")]
    [InlineData("-e 3 -s 4,0 --twisted", 2, "--audit")]
    [InlineData("-e inf -s 0,1,2", 2, "--of specht")]
    [InlineData("-e 2 -s 0,0", 3, "--of dimensions")]
    public void TheMatrixIsThatOfEachListedBlockInTurn(string space, int weight, string options)
    {
        IEnumerable<string> Columns(string part) =>
            from column in Tool.Run($"matrix {space} {part} {options} --format json").Expect(0).Json["columns"]!.AsArray()
            select column!.ToJsonString();
        string classes = $"--weight {weight} --up-to scopes";
        IEnumerable<string> each =
            from block in Tool.Run($"blocks {space} {classes} --format json").Expect(0).Json["blocks"]!.AsArray()
            from column in Columns($"--block {block!["first"]!.ToJsonString()}")
            select column;
        Assert.NotEmpty(Columns(classes));
        Assert.Equal(each, Columns(classes));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("-p 2", false)]
    public void ADigestNamesTheClassesAndCanBeStoredAndChecked(string options, bool audited)
    {
        using Scratch folder = new();
        const string Classes = "--weight 2 --up-to scopes --format digest";
        Ran digest = Tool.Run($"matrix -e 3 {options} {Classes}").Expect(0);
        Assert.Equal((2, audited), ((int?)digest.Json["scopesWeight"], (bool?)digest.Json["audited"] ?? false));
        Assert.Equal(digest.Out, Tool.Output($"matrix -e 3 {options} {Classes} --store \"{folder["run"]}\""));
        Assert.Equal(digest.Out, Tool.Output($"collect \"{folder["run"]}\" {Classes}"));
        Tool.Run("check -", digest.Out).Expect(0);
        Tool.Run("check -", digest.Out.Replace("\"scopesWeight\": 2", "\"scopesWeight\": 1")).Expect(1);
        Tool.Run("check - -n 6", digest.Out).Expect(2);
    }

    [Fact]
    public void TheClassesAreNotCalledAuditedIfOneIsMissing()
    {
        FockSpace space = new(S(3));
        Question question = new(new Part.Classes(2));
        BlockMatrix[] blocks = [.. space.Answer(question)];
        BlockMatrix[] Vetted(BlockMatrix[] some) => [.. space.PolicyFor(question, new(AuditDemand.Required)).Vet(some)];
        Assert.Equal(blocks, Vetted(blocks));
        Refused<InconsistencyException>("a block missing", () => Vetted(blocks[1..]));
        Refused<InconsistencyException>("a block missing", () => Vetted([.. blocks[..^1], space.Block(M("10,2"))]));
    }

    [Theory]
    [InlineData("blocks -e 3 --up-to scopes", 2, "needs --weight")]
    [InlineData("blocks -e 3 --weight 2 --up-to morita", 2, "must be scopes")]
    [InlineData("blocks -e 3 --weight 2 --up-to scopes -n 6", 2, "--size does not go with --up-to")]
    [InlineData("matrix -e 3 --weight 2 --up-to scopes --core 1", 2, "--core does not go with --up-to")]
    [InlineData("matrix -e 3 --weight 2 --up-to scopes --only-row 6", 2, "--only-row does not go")]
    [InlineData("blocks -e 3 --weight 2 --up-to scopes --max-rows 3", 2, "need not have one matrix")]
    [InlineData("matrix -e 3 --weight 2 --up-to scopes --relations printed", 2, "need not have one matrix")]
    [InlineData("blocks -e inf -s 0,1000000000 --weight 1 --up-to scopes", 3, "10000 nodes; ask for a smaller weight")]
    [InlineData("matrix -e 2 --weight 2000000000 --up-to scopes", 3, "10000 nodes; ask for a smaller weight")]
    [InlineData("blocks -e 1000 --weight 2 --up-to scopes", 3, "more blocks than the limit of 2000;")]
    public void WhatCannotBeListedIsRefused(string line, int status, string words) =>
        Tool.Run(line).IsRefusal(status, words);

    private static Func<Multipartition, Content> ContentIn(FockSpace space) => mu => Content.Of(mu, space.Charge);

    private static Content[] Smallest(Charge charge, int weight) =>
        [.. new ScopesSearch(charge, weight, default).Labels().Select(label => Content.Of(label, charge))];

    /// <summary>
    /// Joins the blocks up to a size as the definition says. It knows a block only as the nodes of some partitions,
    /// and counts h_i on their diagrams. A class could fall apart under the bound on the size, or have two smallest
    /// blocks, and neither may happen.
    /// </summary>
    private static void Compare(Charge charge, int size)
    {
        Dictionary<Content, Multipartition> blocks = BlocksUpTo(charge, size);
        Dictionary<Content, Content> towards = [];
        Content Root(Content c) => towards.TryGetValue(c, out Content? next) ? Root(next) : c;
        foreach ((Content c, Multipartition mu) in blocks)
        {
            foreach ((int i, int addable) in mu.AddableNodes().CountBy(charge.Residue))
            {
                int h = addable - mu.RemovableNodes().Count(node => charge.Residue(node) == i);
                List<int> less = [.. c.Residues];
                if (h <= 0 || c.Size + h > size || (less.Remove(i) && blocks.ContainsKey(new([.. less]))))
                {
                    continue;
                }

                (Content lower, Content upper) = (Root(c), Root(new([.. c.Residues, .. Enumerable.Repeat(i, h)])));
                if (!lower.Equals(upper))
                {
                    towards[upper] = lower;
                }
            }
        }

        FockSpace space = new(charge);
        List<(int Weight, Content Least)> classes = [];
        foreach (IGrouping<Content, Content> members in blocks.Keys.GroupBy(Root))
        {
            Content least = members.MinBy(c => c.Size)!;
            Assert.All(members, c => Assert.Equal(least, Content.Of(space.Info(blocks[c]).ScopesImage, charge)));
            classes.Add((space.Info(blocks[least]).Weight, least));
        }

        for (int w = 0; w <= (charge.E.IsInfinite || charge.E.Value <= 3 ? 6 : 3); w++)
        {
            Assert.Equal(
                classes.Where(x => x.Weight == w).Select(x => x.Least).ToHashSet(),
                Smallest(charge, w).Where(c => c.Size <= size).ToHashSet()
            );
        }
    }

    /// <summary>A label for each block, built a component at a time from one partition of each content.</summary>
    private static Dictionary<Content, Multipartition> BlocksUpTo(Charge charge, int size)
    {
        IEnumerable<Multipartition> Distinct(IEnumerable<Multipartition> labels, params int[] entries) =>
            [.. labels.DistinctBy(mu => Content.Of(mu, new Charge(charge.E, entries)))];
        Multipartition[] single = [.. Distinct(UpTo(1, size), 0)];
        IEnumerable<Multipartition> labels = single;
        for (int k = 2; k <= charge.Level; k++)
        {
            labels = Distinct(
                from mu in labels
                from last in single.TakeWhile(last => mu.Size + last.Size <= size)
                select new Multipartition([.. mu.Components, last[1]]),
                [.. charge.Entries.Take(k)]
            );
        }

        return labels.ToDictionary(mu => Content.Of(mu, charge));
    }

    /// <summary>The integers c_i with given h_i and weight; null if there are none.</summary>
    private static NodeCounts? WithHub(Charge charge, int[] h, int weight)
    {
        int e = h.Length;
        int Entries(int i) => charge.Entries.Count(s => charge.E.Reduce(s) == i);

        // The differences c_(i+1) − c_i follow from h up to a constant, and add up to zero.
        int[] slopes = [.. Enumerable.Range(1, e).Select(n => Enumerable.Range(0, n).Sum(i => h[i] - Entries(i)))];
        if (slopes.Sum() % e != 0)
        {
            return null;
        }

        int[] d = [.. slopes.Select(x => x - (slopes.Sum() / e))],
            c = [.. Enumerable.Range(0, e).Select(i => d[..i].Sum())];
        int lacking = weight - Enumerable.Range(0, e).Sum(i => Entries(i) * c[i]) + (d.Sum(x => x * x) / 2);
        NodeCounts counts = new(charge, new Content([]));
        for (int i = 0; i < e; i++)
        {
            counts.Add(i, c[i] + (lacking / charge.Level));
        }

        return lacking % charge.Level == 0 ? counts : null;
    }
}
