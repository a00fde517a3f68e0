using ReferenceCB.Checks.Statements;
using ReferenceCB.Checks.Verifying;
using ReferenceCB.Compute.Labelling;
using Verifier = ReferenceCB.Checks.Verifying.Verifier;

namespace ReferenceCB.Unit;

public class StatementTests
{
    public static TheoryData<string> Ids => [.. Statement.All.Select(statement => statement.Id)];

    /// <summary>
    /// A statement holds for the true routes, and fails for each broken one. The snapshot pins how many cases it
    /// meets, so that none is lost unseen, and what it says of each fault.
    /// </summary>
    [Theory]
    [MemberData(nameof(Ids))]
    public Task HoldsAndCanFail(string id)
    {
        Statement statement = Statement.Named(id);
        static Scope In(int e, string charge, int size) => new() { E = S(e).E, Entries = S(0, charge), MaxSize = size };
        Scope[] scopes = id switch
        {
            "infinity" => [new() { E = Modulus.Infinite, Level = 2, MaxSize = 2 }],
            "published" => [new() { MaxSize = 25 }],
            "rouquier" => [new() { MaxSize = 30 }],
            "scopes" => [In(2, "0", 7), In(3, "0,1", 4), In(4, "0", 6)],
            "speyer" => [new()],
            "p-routes" or "p-words" or "adjustment" or "schaper" => [In(2, "0", 8), In(2, "0,0", 4), In(3, "0,1", 4)],
            "characters" or "branching" or "jantzen-sum" => [In(2, "0", 6), In(3, "0,1", 3), In(0, "0,1,0", 2)],
            _ => [In(2, "1,0", 3), In(3, "0", 4), In(2, "0,0,1", 2)],
        };
        Verdict[] Run(Func<RoutesUnderTest> subject) =>
            [
                .. scopes.Select(scope =>
                    new Verifier([statement], scope, _ => subject()).Run(new RunSettings()).Single()
                ),
            ];

        Verdict[] sound = Run(() => new RoutesUnderTest());
        Assert.All(sound, verdict => Assert.Null(verdict.Counterexample));
        Assert.Contains(sound, verdict => verdict.Holds);
        List<string> lines =
        [
            $"{id}, {statement.Place}, by {statement.Routes}: {statement.Claim}",
            .. sound.Select(verdict =>
                $"{verdict.Cases} cases ({verdict.TrivialCases} trivial) by [{string.Join(", ", verdict.Routes!)}] in "
                + $"{verdict.Range} {verdict.Remark}".Trim()
            ),
        ];

        string[] faults = [.. Faults.All.Keys.Where(name => name.StartsWith(id + ":", StringComparison.Ordinal))];
        Assert.NotEmpty(faults);
        foreach (string fault in faults)
        {
            Verdict[] broken = Run(Faults.All[fault]);
            Assert.True(broken.Any(verdict => verdict.Word == "fails"), $"Not noticed: {fault}");
            lines.Add(
                $"\n{fault}: {string.Join(" + ", broken.Select(verdict => verdict.Failures))} failures\n"
                    + $"  {broken.First(verdict => verdict.Failures > 0).Counterexample}"
            );
        }

        return Verify(string.Join('\n', lines)).UseDirectory("Statements").UseFileName(id);
    }

    [Fact]
    public void ThePrintedSignsFailWithOneBox()
    {
        Ran ran = Tool.Run("verify commutes --relations printed --level 2 --max-size 1 --format json").Expect(1);
        Assert.Equal(
            "e = 3, s = (0,0), μ = (∅,∅), λ = (∅,(1)): bar after f0 gives 2q^-1 - q, but f0 after bar gives q",
            (string?)ran.Json["statements"]?[0]?["counterexample"]
        );
    }

    [Fact]
    public void TheDefaultRangeHasEveryChargeUpToShift()
    {
        List<Case> cases = new Scope().Cases();
        Assert.Equal(cases.OrderBy(c => c.Size).ThenBy(c => c.Level), cases);
        Assert.Equal(
            "1: 8 2,3,4,5,inf; 2: 6 2,3,4,inf; 3: 4 2,3,inf; 4: 3 2",
            string.Join(
                "; ",
                cases
                    .GroupBy(c => c.Level)
                    .Select(level =>
                        $"{level.Key}: {level.Max(c => c.Size)} {string.Join(',', level.Select(c => c.E).Distinct())}"
                    )
            )
        );
        string Charges(Scope scope) =>
            string.Join(
                ' ',
                scope
                    .Cases()
                    .Where(c => c.Size == 1)
                    .Select(c => c.Charge.Entries.AsSpan().Text() + (c.Space.Twisted ? "t" : "") + (c.Leads ? "*" : ""))
            );
        Assert.Equal("0,0* 0,1 -1,-3t -1,-2t -1,-1t -1,0t -1,1t", Charges(new Scope { E = new Modulus(2), Level = 2 }));
        Assert.Equal("0,-1* 0,0 0,1", Charges(new Scope { E = Modulus.Infinite, Level = 2 }));
        Assert.Equal(
            "7,0t*",
            Charges(
                new Scope
                {
                    E = new Modulus(2),
                    Entries = S(0, "7,0"),
                    Level = 2,
                    Twisted = true,
                }
            )
        );
        Assert.Equal(
            "7,0*",
            Charges(
                new Scope
                {
                    E = new Modulus(2),
                    Entries = S(0, "7,0"),
                    Twisted = false,
                }
            )
        );
        Assert.Equal(3, new Scope { Level = 4 }.Cases().Max(c => c.Size));
    }

    /// <summary>Below these sizes, a step 3(c) that mistook α for its constant term would go unseen.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void ByDefaultTheRoutesAreComparedWhereAlphaIsNotAConstant(int level) =>
        Assert.Contains(
            new Verifier([Statement.Named("routes")], new Scope()).Cases.Where(c =>
                c is { Space.Twisted: false, E: { IsInfinite: false, Value: 2 } } && c.Level == level
            ),
            c => c.Multiregular.Any(mu => new FockSpace(c.Charge).Derive(mu).StrippedOff.Any(x => x.Alpha.Degree > 0))
        );

    /// <summary>A sum over u − erm has a term only if u − t is above 2er.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void ByDefaultTheFiniteWedgesSpreadOverMoreThanTwoPeriods(int level) =>
        Assert.All("confluence rrm1 portm aminus a b samexy releave".Split(' '), id =>
        {
            Statement statement = Statement.Named(id);
            Case last = new Verifier([statement], new Scope { E = new Modulus(2), Level = level }).Cases[^1];
            int widest = 0;
            BrokenRoutes watched = new()
            {
                OnStraighten = (_, wedge, sum) =>
                {
                    widest = Math.Max(widest, wedge.Terms.ToArray().Max() - wedge.Terms.ToArray().Min());
                    return sum;
                },
            };
            Assert.Equal(0, Verifier.Check(statement, last, watched).Failures);
            Assert.True(widest > 2 * 2 * level, $"{id} reaches only {widest}");
        });

    [Fact]
    public void AStatementWithSizesOfItsOwnKeepsToTheRangeAskedFor()
    {
        static string Sizes(string id, Scope scope) =>
            string.Join(' ', new Verifier([Statement.Named(id)], scope).Cases.Select(c => c.Size));
        Assert.Equal("5 45 135 275 465", Sizes("rouquier", new() { E = new Modulus(5), Entries = S(0, "-7") }));
        Assert.Equal("5 45 135 275 465 705", Sizes("rouquier", new() { E = new Modulus(5), MaxSize = 900 }));
        Assert.Equal("", Sizes("rouquier", new() { E = new Modulus(1_000_000_000) }));
        Assert.Equal("4 4 25 49 81 121", Sizes("published", new()));
        Assert.Equal("4", Sizes("published", new() { Entries = S(0, "3,5") }));
        Assert.Equal("", Sizes("published", new() { Twisted = true }));
    }

    /// <summary>s₂₁ · s₂₁, which has the first coefficient above 1.</summary>
    [Fact]
    public void TheLittlewoodRichardsonRuleGivesAKnownProduct()
    {
        LittlewoodRichardson c = new();
        Partition hook = new(2, 1);
        Assert.Equal(
            V("s(4,2) + s(4,1,1) + s(3,3) + 2 s(3,2,1) + s(3,1,1,1) + s(2,2,2) + s(2,2,1,1)"),
            FockVector.Sum(Multipartition.All(1, 6).Select(nu => (nu, (LaurentPolynomial)c[nu[1], hook, hook])))
        );
    }

    [Theory]
    [InlineData(3, "4,2", "(5, 2) (1, 1)")]
    [InlineData(2, "4,2", "(4, 2) (2, 1)")]
    [InlineData(3, "3,3", "(3, 2) (3, 2)")]
    [InlineData(0, "3,3", "(4, 2) (2, 1)")]
    public void TheMullineuxSymbolListsTheRims(int e, string lambda, string rims) =>
        Assert.Equal(rims, string.Join(' ', LevelOne.MullineuxSymbol(M(lambda)[1], S(e).E)));

    [Fact]
    public void APlantedFaultIsWhatItsNameSays()
    {
        BlockMatrix block = new FockSpace(S(2)).Block(M("2"), ColumnSet.All);
        FockVector Spoilt(PlantedFault fault) => fault.Plant(block, 0)!.Vector(0);
        Assert.Equal(V("s(2) + 2q s(1,1)"), Spoilt(PlantedFault.ChangedCoefficient));
        Assert.Equal(V("s(2) + 2305843009213693952q s(1,1)"), Spoilt(PlantedFault.ChangedByAPrime));
        Assert.Equal(V("s(2)"), Spoilt(PlantedFault.LostTerm));
        Assert.Equal(V("s(1,1)"), PlantedFault.LostTerm.Plant(block, 0)!.Vector(1));
    }

    /// <summary>The relations have more terms with each period between t and u, and the default range has few.</summary>
    [Fact]
    public void TheCoefficientsOfTheWedgesHoldOverManyPeriods() =>
        Tool.Run("verify wedge-coefficients -e 2 --level 2 --max-size 8").Expect(0);

    [Fact]
    public void PastTheWedgesAStatementAboutEntriesTakesTheEngine() =>
        Assert.Contains("engine", Tool.Output("verify parity -e 700 --level 1 --max-size 1"), StringComparison.Ordinal);

    [Fact]
    public void ShardsDivideByCost()
    {
        long[] costs = [1, 9, 3, 4, 2, 1];
        Assert.Equal(
            [
                [0, 1],
                [2, 3, 4, 5],
            ],
            new[] { 0, 1 }.Select(index => new Shard(index, 2).Of(costs))
        );
        Assert.Equal(
            [
                [0, 1, 2, 3, 4, 5],
                [3],
                [],
            ],
            new[] { Shard.Whole, new Shard(1, 99), new Shard(6, 99) }.Select(shard => shard.Of(costs))
        );
    }

    [Fact]
    public void TheSharesOfARunAddUpToIt()
    {
        Verifier verifier = new(
            [Statement.Named("decdom"), Statement.Named("b")],
            new Scope
            {
                E = new Modulus(2),
                Level = 2,
                MaxSize = 3,
            }
        );
        List<double> reported = [];
        long Cases(Shard shard) =>
            verifier.Run(verifier.Share(shard), new RunSettings(Progress: new Listener(reported.Add)))[0].Cases;
        Assert.Equal(8, verifier.Cases.Count);
        Assert.Equal(Cases(Shard.Whole), Cases(new Shard(0, 2)) + Cases(new Shard(1, 2)));
        Assert.Equal((0.125, 1), (reported[0], reported[7]));
    }

    [Fact]
    public Task IsReportedInEachFormat() =>
        Verify(
            Tool.Session(
                "verify trunc stability tensor -e 2 --level 1 --max-size 2",
                "verify trunc --level 1",
                "verify stability positivity -e 3 -s 0,0 --max-size 2 --relations printed",
                "verify stability positivity jacon -e 3 -s 0,1 --max-size 2 --relations printed --format json",
                "verify positivity parity jacon -e 3 -s 0,1 --max-size 2 --relations printed --format junit",
                "verify ladders -e 3 --level 2 --max-size 2",
                "verify decdom parity -e inf -s 0,7 --max-size 3",
                "verify parity -e inf -s 0,7 --max-size 3 --format junit",
                "verify relations involution wedge-coefficients -e 3 --level 1 --max-size 0",
                "verify wedge-coefficients -e 3 --level 1 --max-size 1",
                "verify decdom --max-size 1",
                "verify a b --list",
                "verify b confluence -e 16 --level 2 --max-size 0",
                "verify nonsense",
                "verify --level 3 -s 0,1",
                "verify -e inf --twisted",
                "verify --level 2 --max-size 50",
                "verify --level 9",
                "verify --level 101",
                "verify trunc -e 2 -s 0,0 --max-size 13"
            )
        );
}
