using ReferenceCB.Audit;
using ReferenceCB.Audit.Arithmetic;
using ReferenceCB.Audit.Maps;
using ReferenceCB.Checks.Statements;
using static ReferenceCB.Unit.AuditedSpaces;

namespace ReferenceCB.Unit;

public class AuditorTests
{
    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(AuditedSpaces))]
    public void ConfirmsTrueBlocksAndRefusesEachPlantedFault(int e, string s, bool twisted, ColumnSet columns, int size)
    {
        Space space = new(S(e, s), twisted);
        Auditor auditor = new(space, columns, seed: size);
        List<BlockMatrix> blocks = Blocks(space, columns, size);
        Assert.All(blocks.Concat(Blocks(space, columns, 0)), block => Confirmed(auditor, block));
        foreach ((PlantedFault fault, Multipartition mu, BlockMatrix block) in Spoilt(blocks))
        {
            AuditResult result = auditor.Audit(block);
            Assert.Equal(
                (fault, fault == PlantedFault.LostColumn ? AuditVerdict.NotWhole : AuditVerdict.Refuted, mu),
                (fault, result.Verdict, result.Mu)
            );
        }
    }

    [Theory]
    [InlineData(2, 2, 4, 5)]
    [InlineData(3, 2, 4, 4)]
    [InlineData(2, 3, 1, 3)]
    [InlineData(3, 3, 1, 3)]
    public void TheSwapsGiveTheWedgesColumnsAtEveryMulticharge(int e, int level, int spread, int size)
    {
        foreach (int[] rest in Tuples.Of(Enumerable.Range(-spread, (2 * spread) + 1).ToArray(), level - 1))
        {
            Space space = new(new Charge(new Modulus(e), [0, .. rest]), Twisted: true);
            Auditor auditor = new(space, ColumnSet.All, seed: 1);
            Assert.All(Blocks(space, ColumnSet.All, size, Method.Wedge), block => Confirmed(auditor, block));
        }
    }

    /// <summary>Far apart, only the residues and the order of the charges matter.</summary>
    [Fact]
    public void AHugeMultichargeCostsNoMoreThanASmallOne()
    {
        Auditor auditor = new(new Space(S(2, "-1000000000,999999999,-999999998"), Twisted: true), ColumnSet.All, 1);
        Assert.All(
            Blocks(new Space(S(2, "0,7,2"), Twisted: true), ColumnSet.All, 3, Method.Wedge),
            block => Confirmed(auditor, block)
        );
    }

    [Theory]
    [InlineData(1_000_000_000, "0,999999999", 4)]
    [InlineData(0, "1000000000,-1000000000", 3)]
    [InlineData(7, "0", 15)]
    public void TakesAnyEAndCharge(int e, string s, int size)
    {
        Auditor auditor = new(new Space(S(e, s)), ColumnSet.All, 1);
        Assert.All(Blocks(new Space(S(e, s)), ColumnSet.All, size), block => Confirmed(auditor, block));
    }

    /// <summary>In weight 1 at e = 2, G(μ) = s_μ + q s_μ′, with μ a staircase and a domino in its top row.</summary>
    [Fact]
    public void ABlockOfSmallWeightIsCheapAtAnySize()
    {
        Multipartition mu = new(new Partition([142, .. Enumerable.Range(1, 139).Reverse()]));
        BlockMatrix With(string d) =>
            BlockMatrix.Of(mu, FockVector.Standard(mu) + (P(d) * FockVector.Standard(new(mu[1].Conjugate()))));
        Auditor auditor = new(new Space(S(2)), ColumnSet.Regular, 1) { SpareRows = 0 };
        Confirmed(auditor, With("q"));
        Assert.Equal(AuditVerdict.Refuted, auditor.Audit(With("q^2")).Verdict);
    }

    [Fact]
    [Trait("Tier", "Full")]
    public void OneColumnOfAVastBlockIsTurnedAwayAtOnce() =>
        Assert.Equal(
            new AuditResult(AuditVerdict.NotWhole, "most of its rows have no entry"),
            new Auditor(new Space(S(2)), ColumnSet.Regular, 1).Audit(Matrix("10000", "s(10000)"))
        );

    /// <summary>At e = 2 the block of (4) has 5 rows, and here one is listed.</summary>
    [Theory]
    [InlineData(2, "most of its rows have no entry")]
    [InlineData(3, "the entry at λ = (3,1), μ = (4) is wrong")]
    public void ABlockIsTriedOnlyIfItListsEnoughOfItsRows(int spare, string reason)
    {
        Auditor auditor = new(new Space(S(2)), ColumnSet.Regular, 1) { SpareRows = spare };
        Assert.Equal(reason, auditor.Audit(Matrix("4", "s(4)")).Reason);
    }

    [Theory]
    [InlineData(2, 3, 14, ColumnSet.All)]
    [InlineData(3, 4, 16, ColumnSet.Regular)]
    public void AuditsAQuotientAndDoesNotTakeItForTheWholeSpace(int e, int rows, int size, ColumnSet columns)
    {
        Space space = new(S(e), MaxRows: rows);
        Auditor auditor = new(space, columns, 1);
        List<BlockMatrix> blocks = Blocks(space, columns, size);
        Assert.All(blocks, block => Confirmed(auditor, block));
        Assert.All(Spoilt(blocks), x => Assert.NotEqual(AuditVerdict.Confirmed, auditor.Audit(x.Block).Verdict));
        Assert.NotEqual(AuditVerdict.Confirmed, new Auditor(new Space(S(e)), columns, 1).Audit(blocks[0]).Verdict);
    }

    [Theory]
    [InlineData("it has no column")]
    [InlineData("(1^2) labels no regular column of this block", "2", "s(2) + q s(1,1)", "1,1", "s(1,1)")]
    [InlineData("(3) labels no regular column of this block", "2", "s(2) + q s(1,1)", "3", "s(3)")]
    [InlineData("the column (2) is given twice", "2", "s(2) + q s(1,1)", "2", "s(2) + q s(1,1)")]
    [InlineData("the entry at λ = (2), μ = (2) is 0, but must be 1", "2", "q s(1,1)")]
    [InlineData("the entry at λ = (3), μ = (3) is 0, but must be 1", "2", "s(2) + q s(1,1)", "3", "q s(2) + q s(1,1)")]
    [InlineData("the entry at λ = (2), μ = (2) is q, but must be 1", "2", "q s(2)")]
    [InlineData("the entry at λ = (2), μ = (1^2) is q, but must be 0 in an earlier row", "1,1", "s(1,1) + q s(2)")]
    [InlineData("the entry at λ = (1^2), μ = (2) is q^-1, which is not divisible by q", "2", "s(2) + q^-1 s(1,1)")]
    [InlineData("the entry at λ = (1^2), μ = (2) is wrong", "2", "s(2)")]
    [InlineData("the entry at λ = (2,1), μ = (3) is wrong", "3", "s(3) + q s(2,1) + q s(1,1,1)")]
    [InlineData(
        "entries in the row λ = (2^2) are wrong",
        "4",
        "s(4) + q s(3,1) + q s(2,2) + q s(2,1,1) + q^2 s(1,1,1,1)",
        "3,1",
        "s(3,1) + q^2 s(2,1,1)"
    )]
    public void SaysWhatIsWrong(string reason, params string[] columns)
    {
        AuditResult result = new Auditor(new Space(S(2)), ColumnSet.Regular, 1).Audit(Matrix(columns));
        Assert.Equal(reason, result.Reason);
        Assert.NotEqual(AuditVerdict.Confirmed, result.Verdict);
    }

    [Fact]
    public void AHugePowerOfQIsOnlyAWrongEntry()
    {
        FockVector g = V("s(2)") + (LaurentPolynomial.Q(int.MaxValue) * V("s(1,1)"));
        Auditor auditor = new(new Space(S(2)), ColumnSet.Regular, 1);
        Assert.Equal(M("1,1"), auditor.Audit(BlockMatrix.Of(M("2"), g)).Lambda);
    }

    [Fact]
    [Trait("Tier", "Full")]
    public void ABlockMayHaveAnyNumberOfRowsIfItListsThem()
    {
        Multipartition[] rows = [.. Multipartition.All(1, 36)];
        BlockMatrix oneColumn = new(rows, [rows[0]], [new EntryList([new Entry(0, 0)])], [1]);
        Assert.Equal(AuditVerdict.Refuted, new Auditor(new Space(S(2)), ColumnSet.Regular, 1).Audit(oneColumn).Verdict);
    }

    [Fact]
    [Trait("Tier", "Full")]
    public void AQuotientMayNeedFarMoreRowsThanItLists() =>
        Assert.Equal(
            AuditVerdict.Refuted,
            new Auditor(new Space(S(2), MaxRows: 7), ColumnSet.Regular, 1).Audit(Matrix("50", "s(50)")).Verdict
        );

    [Fact]
    public void PastItsReachAQuotientMustListRowsInProportion()
    {
        Space space = new(S(2), MaxRows: 4);
        Auditor auditor = new(space, ColumnSet.Regular, 1) { QuotientReach = 3 };
        Assert.All(Blocks(space, ColumnSet.Regular, 12), block => Confirmed(auditor, block));
        Refused<LimitException>("past the limit of 3 rows", () => auditor.Audit(Matrix("30", "s(30)")));
    }

    [Theory]
    [InlineData(2, 3)]
    [InlineData(5, 2)]
    [InlineData(7, 1)]
    public void NoMapLeadsIntoJustTheBlocksThatAreZeroInAQuotient(int e, int rows)
    {
        Charge charge = S(e, "1");
        Spanning spanning = new(ColumnSet.Regular, twisted: false, rows);
        Assert.All(Multipartition.All(1, 14).GroupBy(lambda => Content.Of(lambda, charge)), block =>
            Assert.Equal(
                block.All(lambda => lambda[1].Length > rows),
                spanning.ArrowsInto(new WeightSpace(charge, new NodeCounts(block.Key))).Count == 0
            )
        );
    }

    [Theory]
    [InlineData(2, "1")]
    [InlineData(3, "-1")]
    [InlineData(5, "7")]
    [InlineData(0, "-2")]
    [InlineData(1_000_000_000, "-1000000000")]
    public void ABlockWithOneLabelIsReachedInOneStep(int e, string s)
    {
        Charge charge = S(e, s);
        IEnumerable<Multipartition> labels = Enumerable.Range(1, 10).SelectMany(size => Multipartition.All(1, size));
        Assert.All(labels.GroupBy(lambda => Content.Of(lambda, charge)), block =>
        {
            List<Multipartition> image = [];
            ToCore
                .Into(charge, new NodeCounts(block.Key))
                ?.Apply(Diagram.Of(M("-")), (kappa, _, _) => image.Add(kappa.ToMultipartition()));
            Assert.Equal(block.Count() == 1 ? [.. block] : [], image);
        });
    }

    [Fact]
    public void ABlockHasOneNameHoweverItIsReached()
    {
        NodeCounts c = new(new Content([0, 1, 1, 2, 3, 3, 5]));
        Assert.Equal(new NodeCounts(new Content([0, 1, 2, 3])), c.Without(1, 1).Without(5, 1).Without(3, 1));
        Assert.Equal([0, 3, 5, 5], c.Without(1, 1).Without(3, 1).Edges);
        Assert.Equal([1, 3], c.WithoutOfEach(1).Residues);
        Assert.Equal([0, 1, 2, 1, 2, 0, 1], Enumerable.Range(-1, 7).Select(i => c[i]));
    }

    /// <summary>A vertical strip has at most one node in a row, so here only the shortest strips are tried.</summary>
    [Fact]
    public void AQuotientWithFewRowsIsAuditedAtALargeSize()
    {
        Space space = new(S(2), MaxRows: 2);
        Confirmed(new Auditor(space, ColumnSet.All, 1), Blocks(space, ColumnSet.All, 60).Single());
    }

    /// <summary>
    /// For G(2) at e = 2, D = 3 and k = b = 1. So P has degree at most 8, and at most ⌈4 × 64/61⌉ = 5 primes divide it.
    /// </summary>
    [Fact]
    public void TheChanceOfAFalsePassIsAWholeNumberOfSeeds()
    {
        AuditResult result = new Auditor(new Space(S(2)), ColumnSet.Regular, 1).Audit(Matrix("2", "s(2) + q s(1,1)"));
        Assert.Equal(13 / Math.Pow(2, 53), result.FalsePass);
        Assert.Equal((218 + 1904) / Math.Pow(2, 53), FalsePassBound.Of(vectorDegree: 99, entryDegree: 10, 1098));
        Assert.InRange(Enumerable.Range(0, 64).Max(_ => Auditor.NewSeed()), 1L << 52, (1L << 53) - 1);
    }

    [Fact]
    public void TheBoundKnowsTheLargestNumberAndDegreeOfAnyEntry()
    {
        EntryValues values = new([P("q - 1000q^2"), P("q^7"), P("2q^3")], new RandomPoint(1));
        Assert.True(values.Admit(0) && values.Admit(1) && values.Admit(2));
        Assert.Equal((7, 10), (values.Degree, values.Bits));
    }

    [Fact]
    public void RowsMayComeInAnyOrderAndAZeroMayBeWrittenOut()
    {
        EntryList[] columns = [new([new(0, 1), new(1, 0)]), new([new(0, 0), new(1, 2)])];
        BlockMatrix upwards = new([M("1,1"), M("2")], [M("2"), M("1,1")], columns, [1, P("q"), 0]);
        Confirmed(new Auditor(new Space(S(2)), ColumnSet.All, 1), upwards);
    }

    [Fact]
    public void AnEntryThatIsGivenTwiceCountsTwice()
    {
        BlockMatrix twice = new([M("1")], [M("1")], [new EntryList([new Entry(0, 0), new Entry(0, 1)])], [1, 1]);
        Assert.Equal(
            "the entry at λ = (1), μ = (1) is 2, but must be 1",
            new Auditor(new Space(S(2)), ColumnSet.Regular, 1).Audit(twice).Reason
        );
    }

    [Fact]
    public void NamesAColumnThatIsMissingAndItsSet()
    {
        string? Reason(ColumnSet columns) =>
            new Auditor(new Space(S(2, "0,0")), columns, 1).Audit(Matrix("1|-", "s(1|-) + q s(-|1)")).Reason;
        Assert.Null(Reason(ColumnSet.Regular));
        Assert.Equal("it lacks the multiregular column (∅,(1))", Reason(ColumnSet.Multiregular));
        Assert.Equal("it lacks the column (∅,(1))", Reason(ColumnSet.All));
    }

    [Fact]
    public void RefusesRowsThatAreRepeatedOrOfAnotherLevel()
    {
        static AuditResult WithRows(params Multipartition[] rows) =>
            new Auditor(new Space(S(2)), ColumnSet.Regular, 1).Audit(
                new BlockMatrix(rows, [M("1")], [new EntryList([new Entry(0, 0)])], [1])
            );
        Assert.Equal("a row is given twice", WithRows(M("1"), M("1"), M("1")).Reason);
        Refused<InputException>("has level 2", () => WithRows(M("1"), M("1|-")));
    }

    [Fact]
    public void InATwistedSpaceTheFirstRowOfOutputMayBeALaterOne() =>
        Assert.Equal(
            "the entry at λ = (∅,(1)), μ = ((1),∅) is q, but must be 0 in an earlier row",
            new Auditor(new Space(S(2, "0,0"), Twisted: true), ColumnSet.All, 1)
                .Audit(Matrix("1|-", "s((1),∅) + q s(∅,(1))"))
                .Reason
        );

    [Fact]
    public void RefusesThePrintedRelationsAndStopsWhenCancelled()
    {
        Refused<InputException>(
            "only the corrected relations",
            () => new Auditor(new Space(S(2, "0,1"), Relations: WedgeRelations.Printed), ColumnSet.All, 1)
        );
        Assert.Throws<OperationCanceledException>(() =>
            new Auditor(new Space(S(2)), ColumnSet.All, 1, new CancellationToken(true)).Audit(Matrix("1", "s(1)"))
        );
    }

    [Theory]
    [InlineData(0, "0,1", true, ColumnSet.All, null, "there is no twisted space at e = inf")]
    [InlineData(2, "0,1", true, ColumnSet.Multiregular, null, "a twisted space has no multiregular columns")]
    [InlineData(2, "0,1", false, ColumnSet.All, 3, "only level 1 has a quotient by the number of rows")]
    public void SaysWhereItDoesNotApply(int e, string s, bool twisted, ColumnSet columns, int? rows, string why) =>
        Assert.Equal(why, Auditor.Refusal(new Space(S(e, s), twisted, MaxRows: rows), columns));

    [Fact]
    public void DoesNotApplyInCharacteristicP() =>
        Assert.Equal("it knows only characteristic 0", Auditor.Refusal(new Space(S(2), P: 2), ColumnSet.Regular));

    private static BlockMatrix Matrix(params string[] columns) =>
        BlockMatrix.Of(columns.Chunk(2).Select(pair => (M(pair[0]), V(pair[1]))));

    private static void Confirmed(Auditor auditor, BlockMatrix block)
    {
        AuditResult result = auditor.Audit(block);
        Assert.True(result.Verdict == AuditVerdict.Confirmed, $"The block of {block.Columns[0]}: {result.Reason}");
        Assert.InRange(result.FalsePass, double.Epsilon, 1e-8);
    }
}
