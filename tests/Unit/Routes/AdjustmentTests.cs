using System.Numerics;
using Rationals;
using ReferenceCB.Adjustment;
using ReferenceCB.Adjustment.Gram;
using ReferenceCB.Engine;
using ReferenceCB.Formats.Notation;
using ReferenceCB.Specht;

namespace ReferenceCB.Unit;

public class AdjustmentTests
{
    [Theory]
    [InlineData(2, 2, "0", 10)]
    [InlineData(2, 3, "0", 9)]
    [InlineData(3, 3, "0,0", 9)]
    [InlineData(2, 2, "0,1,0", 6)]
    [InlineData(2, 1_000_003, "0,0", 6)]
    [InlineData(0, 2, "0,0,1,1", 5)]
    public void AgreesWithThePlainRoute(int e, int p, string s, int size)
    {
        Charge charge = S(e, s);
        SpechtBasis plain = new(charge, p);
        Assert.All(Columns(charge, p, size, new()), column =>
            Same(charge, column.Mu, plain.Column(column.Mu), column.Vector)
        );
    }

    [Theory]
    [InlineData(2, 2, "0", "3,2", "5", "1", "1")]
    [InlineData(2, 2, "0", "4,3,1", "8", "q^-1 + q", "q^-1 + q")]
    [InlineData(2, 2, "0,0", "2,1|1", "4|-", "1", "1 + q^2")]
    [InlineData(3, 3, "0,0", "6,1|2", "9|-", "1", "1 + q^2")]
    [InlineData(4, 7, "0", "12,5,4,2,1", "24", "1", "1 + 3q^2")]
    [InlineData(4, 11, "0", "12,5,4,2,1", "24", "0", "3q^2")]
    public void AnEntryComesFromTheQuotient(int e, int p, string s, string nu, string mu, string a, string d)
    {
        Quotient quotient = new EngineBasis(S(e, s)).QuotientFor([M(nu)])!;
        AdjustedBasis basis = new(S(e, s), p, quotient.Column, new() { Keeps = quotient.Keeps });
        FockVector Column(bool adjustment) => basis.Blocks([[M(mu)]], adjustment).Single().Vector(0);
        Assert.Equal((P(a), P(d)), (Column(adjustment: true)[M(nu)], Column(adjustment: false)[M(nu)]));
        Assert.All(Column(adjustment: false).Support, lambda => Assert.True(lambda.Dominates(M(nu))));
    }

    [Theory]
    [InlineData(3, 2, "0", 16)]
    [InlineData(3, 3, "0,1", 10)]
    public void NeitherTheWordsNorTheThreadsChangeAResult(int e, int p, string s, int size)
    {
        List<string> first = [],
            second = [];
        AdjustmentOptions other = Noting(second) with { OtherWords = true, RunTasks = new Workers(3).Run };
        Assert.Equal(Columns(S(e, s), p, size, Noting(first)), Columns(S(e, s), p, size, other));
        Assert.NotEmpty(second.Except(first.Select(name => name + "; second run")));
    }

    [Fact]
    public void APlanHoldsWhatTheColumnsNeedAndComputesNoneOfIt()
    {
        List<string> early = [],
            needed = [];
        Multipartition[] columns = [.. new EngineBasis(S(2)).Matrix(15).SelectMany(block => block.Columns)];
        Dictionary<string, int> planned = Basis(S(2), 2, Noting(early) with { Large = 100 })
            .Plan(columns)
            .ToDictionary(matrix => matrix.Name, matrix => matrix.Rank());
        AdjustmentOptions fromPlan = new()
        {
            Large = 100,
            RankOf = matrix =>
            {
                needed.Add(matrix.Name);
                return early.Contains(matrix.Name) ? matrix.Rank() : planned[matrix.Name];
            },
        };
        Assert.Equal(Columns(S(2), 2, 15, new()), Columns(S(2), 2, 15, fromPlan));
        Assert.Empty(early.Intersect(planned.Keys));
        Assert.NotEmpty(needed.Intersect(planned.Keys));
    }

    [Fact]
    public void AQuestionPastTheLimitIsRefusedBeforeAnyLargeMatrix()
    {
        List<string> computed = [];
        AdjustmentOptions options = Noting(computed) with { Large = 100, Largest = 100_000 };
        Refused<LimitException>("past the limit", () => Basis(S(2), 2, options).Blocks([[M("30")]], false).Single());
        Assert.Empty(computed);
    }

    [Fact]
    public void AColumnThatIsKnownToBeUnadjustedNeedsNoOther()
    {
        List<Multipartition> asked = [];
        BlockMatrix Source(Multipartition mu)
        {
            asked.Add(mu);
            return new EngineBasis(S(7)).PackedColumn(mu);
        }

        AdjustedBasis basis = new(S(7), 2, Source, new() { IsUnadjusted = _ => true });
        FockVector column = basis.Blocks([[M("5,1,1")]], adjustment: false).Single().Vector(0);
        Assert.Equal(new SpechtBasis(S(7), 2).Column(M("5,1,1")), column);
        Assert.Equal([M("5,1,1")], asked);
    }

    /// <summary>Between one core and the next lie blocks of large weight, which its column must not wait for.</summary>
    [Fact]
    public void ACoreNeedsNoGramMatrix()
    {
        Multipartition core = M("12,11,10,9,8,7,6,5,4,3,2,1");
        AdjustedBasis basis = Basis(S(2), 2, new() { Largest = 0 });
        Assert.Equal(FockVector.Standard(core), basis.Blocks([[core]], adjustment: false).Single().Vector(0));
    }

    [Fact]
    public void ARankOutsideItsBoundsGivesNoResult() =>
        Refused<InconsistencyException>(
            "outside its bounds",
            () => Columns(S(2), 2, 5, new() { Large = 1, RankOf = _ => 2 })
        );

    [Fact]
    public void CancellationStopsARank()
    {
        using CancellationTokenSource source = new();
        int Cancelling(LargeMatrix matrix)
        {
            source.Cancel();
            matrix.Rank();
            throw new InvalidOperationException("The rank was finished.");
        }

        AdjustmentOptions options = new() { Large = 100, RankOf = Cancelling, Cancellation = source.Token };
        Assert.Throws<OperationCanceledException>(() => Columns(S(2), 2, 14, options));
    }

    /// <summary>
    /// Words of each width must give the ranks of the plain route, or else say that they are too narrow. The form
    /// is set up for another prime, so that the first matrix has more factors 3 in its denominators than 16 bits hold.
    /// The last prime needs 64 bits.
    /// </summary>
    [Theory]
    [InlineData(2, 3, "0,0,0", "3,1|2,1|1", "0,1,0,1,0,1,0,1", 1)]
    [InlineData(2, 2, "0", "5,3,2", "0,1,0,1,0,1,0,1,0,1", 0)]
    [InlineData(2, 2, "0,0", "5,1|2", "0^(2),1^(2),0,1,0,1", 0)]
    [InlineData(3, 999_999_937, "0,0", "6,1|2", "0,1,2,0,1,2,0,1,2", 2)]
    public void EveryWidthGivesThePlainRanksOrIsTooNarrow(int e, int p, string s, string nu, string word, int narrow)
    {
        Letter[] letters = [.. ResidueWord.Parse(word).Select(x => new Letter(x.Residue, x.Power))];
        Shapes shapes = new(S(e, s), _ => true, CancellationToken.None);
        Heads heads = new(shapes, new Seminormal(S(e, s), 5));
        Chains chains = new(letters, shapes[M(nu)]);
        int norm = heads.Pool(heads.Form.InitialNorm(chains.Top.Shape));
        Network.Builder networks = new(heads);
        HashSet<ISweep> tooNarrow = [];
        ISweep[] sweeps = GramRanks.Sweeps(p, heads);
        IReadOnlyList<GramMatrix> plain = new SpechtModule(S(e, s), M(nu))
            .Form([.. letters.Select(x => new DividedPower(x.Residue, x.Power))]);
        Assert.NotEmpty(plain);
        foreach (GramMatrix matrix in plain)
        {
            (int d, int rank) = (matrix.Degree, GramMatrix.Rank(matrix.Divisors(), p));
            Pairing pairing = new(networks.Build(chains, d, true), networks.Build(chains, -d, false), norm);
            foreach (ISweep sweep in sweeps)
            {
                int[] column = new int[chains.Top.Lower[d]];
                Echelon echelon = Echelon.For(p, column.Length);
                for (int j = 0; j < chains.Top.Lower[-d]; j++)
                {
                    if (!sweep.TryColumn(pairing, j, column))
                    {
                        tooNarrow.Add(sweep);
                        break;
                    }

                    echelon.Add([echelon.Pack(column)]);
                }

                Assert.True(tooNarrow.Contains(sweep) || echelon.Rank == rank, $"{sweep}, degree {d}");
            }
        }

        Assert.Equal(narrow, tooNarrow.Count);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(127)]
    public void ResiduesAreThoseOfExactIntegers(int p)
    {
        AssertExact<ushort>(p);
        AssertExact<uint>(p);
        AssertExact<ulong>(p);
        AssertExact<UInt128>(p);
    }

    [Fact]
    public void AFractionIsNotReadAsAnInteger()
    {
        Residues<uint> ring = new(3);
        (int exponent, uint residue) = ring.Of(new Rational(5, 18));
        Assert.Equal(-2, exponent);
        Assert.Throws<InconsistencyException>(() => ring.Read(exponent, [residue], new int[1]));
    }

    /// <summary>The vectors are sums of 90 independent ones, with coefficients from the whole field.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(31)]
    [InlineData(37)]
    [InlineData(999_999_937)]
    public void AnEchelonFormHasTheRankOfItsVectors(int p)
    {
        Random random = new(p);
        long[][] basis = [.. Enumerable.Range(0, 90).Select(i => Row(j => j < i ? 0 : j == i ? 1 : random.Next(p)))];
        static long[] Row(Func<int, long> entry) => [.. Enumerable.Range(0, 130).Select(entry)];
        Echelon echelon = Echelon.For(p, 130);
        byte[] RandomSum(int _)
        {
            int[] factors = [.. basis.Select(_ => random.Next(p))];
            long[] sum = Row(j => Enumerable.Range(0, 90).Sum(i => factors[i] * basis[i][j] % p));
            return echelon.Pack([.. sum.Reverse().Select(x => (int)(x % p))]);
        }

        foreach (byte[][] batch in Enumerable.Range(0, 160).Select(RandomSum).Chunk(40))
        {
            echelon.Add(batch);
        }

        Assert.Equal(90, echelon.Rank);
    }

    /// <summary>Adds a multiple of one list to another, for every length up to that of several vectors.</summary>
    private static void AssertExact<T>(int p)
        where T : struct, IBinaryInteger<T>, IUnsignedNumber<T>
    {
        Residues<T> ring = new(p);
        Random random = new(p);
        T Word(Rational x)
        {
            (int exponent, T residue) = ring.Of(x);
            return ring.Shift(residue, exponent);
        }

        long[] Numbers() => [.. Enumerable.Range(0, 150).Select(_ => random.NextInt64(1, long.MaxValue))];
        for (int length = 1; length <= 70; length += 3)
        {
            (long[] x, long[] y, Rational factor) = (Numbers(), Numbers(), new Rational(-random.Next(1, 999), p + 1));
            T[] sum = Array.ConvertAll(y, each => Word(each));
            ring.AddMultiple(sum, 3, Word(factor), Array.ConvertAll(x, each => Word(each)), 5, length);
            Rational Exact(int j) => j >= 3 && j < 3 + length ? y[j] + (factor * x[j + 2]) : y[j];
            Assert.Equal(Enumerable.Range(0, y.Length).Select(j => Word(Exact(j))), sum);
        }
    }

    private static AdjustmentOptions Noting(List<string> names) =>
        new()
        {
            Large = 1,
            Largest = long.MaxValue,
            RankOf = matrix =>
            {
                names.Add(matrix.Name);
                return matrix.Rank();
            },
        };

    private static AdjustedBasis Basis(Charge charge, int p, AdjustmentOptions options) =>
        new(charge, p, new EngineBasis(charge).PackedColumn, options);

    private static List<(Multipartition Mu, FockVector Vector)> Columns(
        Charge charge,
        int p,
        int size,
        AdjustmentOptions options
    ) =>
        [
            .. Basis(charge, p, options)
                .Blocks([.. new EngineBasis(charge).Matrix(size).Select(block => block.Columns.ToArray())], false)
                .SelectMany(block => block.Vectors()),
        ];
}
