using System.Numerics;
using CsCheck;
using ReferenceCB.Engine;
using ReferenceCB.Engine.Arithmetic;
using ReferenceCB.Engine.Operators;

namespace ReferenceCB.Unit;

/// <summary>The kernels at the true edges of their lanes, on f_1 from size 3 to size 4 at e = 2, s = (0,0).</summary>
public class KernelTests
{
    private static readonly Block Source = new EngineBasis(S(2, "0,0")).BlockOf(M("3|-")),
        Target = new EngineBasis(S(2, "0,0")).BlockOf(M("4|-"));

    public static TheoryData<string, int> Lanes =>
        new()
        {
            { "Int16", 15 },
            { "Int32", 31 },
            { "Int64", 63 },
        };

    [Theory]
    [MemberData(nameof(Lanes))]
    public void TheGreatestCoefficientFitsAndOneMoreDoesNot(string lane, int bits)
    {
        LaneLayout layout = new(Enum.Parse<Lane>(lane));
        BigInteger greatest = (BigInteger.One << bits) - 1;
        Pool pool = layout.NewPool();
        Accumulator Full()
        {
            Accumulator sum = layout.NewAccumulator(Target.Rows.Count);
            sum.Apply(Table(), Column(pool, LaurentPolynomial.Term(greatest - 1, 2)), pool);
            sum.Apply(Table(), Column(pool, P("q^2")), pool);
            return sum;
        }

        Assert.Equal(LaurentPolynomial.Term(greatest, 2), pool[Full().Collect(pool)[1].Polynomial]);
        Outgrows(Outgrown.Coefficient, () => Full().Apply(Table(), Column(pool, P("q^2")), pool));
        Assert.IsType(
            bits == 63 ? typeof(OverflowException) : typeof(OutgrownException),
            Record.Exception(() => Full().Apply(Table(), Column(pool, P("1 + q^2")), pool))
        );
        Outgrows(Outgrown.Coefficient, () => pool.Intern(LaurentPolynomial.Term(greatest + 1, 0)));
        Outgrows(Outgrown.Coefficient, () => pool.Intern(-1));
        Outgrows(Outgrown.Coefficient, () => pool.Intern(P("q^-1")));
    }

    [Fact]
    public void SignedSumsAreCheckedToo()
    {
        Pool pool = new LaneLayout().NewPool(sparse: true);
        Accumulator sum = new LaneLayout().NewSparseAccumulator();
        sum.Subtract(Column(pool, LaurentPolynomial.Term(long.MaxValue, 0)), pool, new Monomial(-2, 1));
        Assert.Equal(LaurentPolynomial.Term(-long.MaxValue, 0) * P("q^-2 + q^2"), sum.Excess(sum.Suspects.Single()));
        Assert.Throws<OverflowException>(() => sum.Subtract(Column(pool, 1), pool, new Monomial(-2, 2)));
    }

    [Theory]
    [MemberData(nameof(Lanes))]
    public void AProductThatWrapsToZeroIsSeen(string lane, int bits)
    {
        LaneLayout layout = new(Enum.Parse<Lane>(lane));
        Pool pool = layout.NewPool();
        EntryList large = Column(pool, LaurentPolynomial.Term(BigInteger.One << (bits - 1), 1));
        Outgrows(Outgrown.Coefficient, () => layout.NewAccumulator(1).Subtract(large, pool, new Monomial(0, 4)));
        Outgrows(Outgrown.Coefficient, () =>
            layout.NewAccumulator(1).Subtract(Column(pool, 1), pool, new Monomial(1, 1))
        );
    }

    [Fact]
    public void TheLanesHaveEdges()
    {
        LaneLayout layout = new();
        Pool pool = layout.NewPool();
        Accumulator Less(string d, int shift)
        {
            Accumulator sum = layout.NewAccumulator(1);
            sum.Subtract(Column(pool, P(d)), pool, new Monomial(shift, 1));
            return sum;
        }

        Outgrows(Outgrown.Degree, () => Less("q^2", 30).Collect(pool));
        Outgrows(Outgrown.Degree, () => pool.Intern(P("q^32")));

        // In the last lane, it is the negative result that is reported.
        Outgrows(Outgrown.Coefficient, () => Less("1 + q^2", 29));
        Assert.Equal(P("-q^-40 - 3q^-10 - 3q^10 - q^40"), Less("q + 3q^31", -41).Excess(0));
        Refused<InconsistencyException>("not triangular", () => Less("1", 0).Collect(pool).Length);
    }

    [Fact]
    public void TermsAboveTheLanesNeedNoWiderOnesIfTheyCancel()
    {
        LaneLayout layout = new();
        Pool pool = layout.NewPool();
        Edge[] image = Table().Image(0).ToArray();
        Accumulator Less(string d)
        {
            Accumulator sum = layout.NewAccumulator(Target.Rows.Count);
            sum.Apply(Table(), Column(pool, P("q^5 + 2q^31")), pool);
            foreach ((int row, int shift) in image)
            {
                sum.Subtract(new EntryList([new Entry(row, pool.Intern(P(d)))]), pool, new Monomial(shift, 1));
            }

            return sum;
        }

        Assert.Contains(image, edge => edge.Shift > 0);
        Assert.Equal(
            image.Select(edge => (edge.Row, LaurentPolynomial.Q(5 + edge.Shift))).Order(),
            Less("2q^31").Collect(pool)[1..].ToArray().Select(entry => (entry.Row, pool[entry.Polynomial]))
        );
        Outgrows(Outgrown.Degree, () => Less("q^31").Collect(pool));
    }

    [Fact]
    public void MixedParityIsSeenEvenIfTheLanesCancel()
    {
        Pool pool = new LaneLayout().NewPool();
        Accumulator sum = new LaneLayout().NewAccumulator(Target.Rows.Count);
        sum.Apply(Table(), Column(pool, P("q^4")), pool);
        (int row, int shift) = Table().Image(0)[0];
        sum.Subtract(new EntryList([new Entry(row, pool.Intern(P("q^4")))]), pool, new Monomial(shift ^ 1, 1));
        Refused<InconsistencyException>("both parities", () => sum.Collect(pool).Length);
    }

    [Theory]
    [InlineData("Int16")]
    [InlineData("Exact")]
    public void MixedParityStopsTheRun(string lane)
    {
        LaneLayout layout = new(Enum.Parse<Lane>(lane));
        Pool pool = layout.NewPool();
        Accumulator sum = layout.NewAccumulator(Target.Rows.Count);
        sum.Apply(Table(), Column(pool, P("q")), pool);
        sum.Apply(Table(), Column(pool, P("q^2")), pool);
        Refused<InconsistencyException>("both parities", () => sum.Collect(pool).Length);
        Refused<InconsistencyException>("both parities", () => pool.Intern(P("q + q^4")));
    }

    [Theory]
    [InlineData("Int16", 16)]
    [InlineData("Int16", 64)]
    [InlineData("Int32", 16)]
    [InlineData("Int64", 32)]
    public void PackedAndExactArithmeticAgree(string lane, int width) =>
        Gen.Select(Gen.Int[1, 7], Gen.Int[0, 900].Array[1, width - 6])
            .Holds(x =>
            {
                LaurentPolynomial d = LaurentPolynomial.Sum(
                    x.Item2.Select((c, j) => new Monomial(x.Item1 + (2 * j), j == 0 ? c + 1 : c % 3 * c))
                );
                (int, LaurentPolynomial)[] Result(LaneLayout layout, bool sparse = false)
                {
                    Pool pool = layout.NewPool();
                    Accumulator sum = sparse ? layout.NewSparseAccumulator() : layout.NewAccumulator(Target.Rows.Count);
                    Assert.All(Enumerable.Range(0, 3), _ => sum.Apply(Table(), Column(pool, d), pool));
                    sum.Subtract(
                        new EntryList([new Entry(Table().Image(0)[1].Row, pool.Intern(d))]),
                        pool,
                        new Monomial(Table().Image(0)[1].Shift, 2)
                    );
                    return [.. sum.Collect(pool)[1..].ToArray().Select(entry => (entry.Row, pool[entry.Polynomial]))];
                }

                LaneLayout packed = new(Enum.Parse<Lane>(lane), width);
                Assert.Equal(Result(new LaneLayout(Lane.Exact)), Result(packed));
                Assert.Equal(Result(packed), Result(packed, sparse: true));
            });

    [Fact]
    public void AColumnKeepsItsEntriesWhereverOneDoesNotFitAWord() =>
        Gen.Select(Gen.Int[0, 15], Gen.Int[0, 15])
            .Array[0, 40]
            .Holds(steps =>
            {
                // One step in sixteen is just too far, and one polynomial in sixteen just too great.
                int row = -1;
                Entry[] entries =
                [
                    .. steps.Select(step => new Entry(row += 1009 + step.Item1, (1 << 22) - 15 + step.Item2)),
                ];
                Assert.Equal(entries, new EntryList(entries).ToArray());
            });

    [Fact]
    public void APoolHoldsEachPolynomialOnceWhateverTheThreads()
    {
        Pool pool = new LaneLayout().NewPool();
        LaurentPolynomial Numbered(int j) => LaurentPolynomial.Q(j % 5) * (1 + LaurentPolynomial.Term(j / 5, 6));
        int[] ids = new int[6000];
        ParallelLoop.Run(ids.Length, 4, (j, _, _) => ids[j] = pool.Intern(Numbered(j / 3)), CancellationToken.None);
        Pool wider = pool.CopyTo(new LaneLayout(Lane.Int64, 32));
        Assert.Equal((2000, 2000), (pool.Count, wider.Count));
        Assert.All(ids.Index(), id =>
            Assert.Equal((Numbered(id.Index / 3), Numbered(id.Index / 3)), (pool[id.Item], wider[id.Item]))
        );
    }

    private static OperatorTable Table() => new(new DividedPower(1, 1), Source, Target, CancellationToken.None);

    private static EntryList Column(Pool pool, LaurentPolynomial d) => new([new Entry(0, pool.Intern(d))]);

    private static void Outgrows(Outgrown what, Action action) =>
        Assert.Equal(what, Assert.Throws<OutgrownException>(action).What);
}
