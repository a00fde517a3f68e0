using System.Numerics;
using ReferenceCB.Compute.Derived;
using ReferenceCB.Compute.Derived.Packed;
using ReferenceCB.Compute.Routes;
using ReferenceCB.Engine;

namespace ReferenceCB.Unit;

public class DerivedTests
{
    private static readonly EngineOptions TwoThreads = new() { Threads = 2 };

    [Theory]
    [InlineData(2, "0,0", false, 6)]
    [InlineData(3, "1,0", true, 5)]
    [InlineData(0, "0,1,0", false, 4)]
    public void DerivedMatricesAreWhatTheySay(int e, string s, bool twisted, int size)
    {
        Space space = new(S(e, s), twisted);
        foreach (BlockMatrix d in new FockSpace(space, new() { Threads = 1 }).Matrix(size))
        {
            Dictionary<Multipartition, FockVector> g = d.Vectors().ToDictionary();
            Assert.All(Matrices.Derive(MatrixKind.Inverse, d, space).Vectors(), x =>
                Assert.Equal(FockVector.Standard(x.Mu), x.Vector.Apply(nu => g[nu].Terms).Where(g.ContainsKey))
            );
            Assert.All(Matrices.Cartan(d).Vectors(), c =>
                Assert.All(d.Columns, nu =>
                    Assert.Equal(
                        d.Rows.Aggregate(LaurentPolynomial.Zero, (sum, lambda) =>
                            sum + (g[nu][lambda] * g[c.Mu][lambda])
                        ),
                        c.Vector[nu]
                    )
                )
            );

            // The graded dimensions are bar-invariant, and expand (Σ f_i)^n ∅ in every row, not only the regular ones.
            (Multipartition Mu, LaurentPolynomial Dimension)[] simple =
            [
                .. Matrices.Derive(MatrixKind.Dimensions, d, space).Vectors().Select(x => (x.Mu, x.Vector[x.Mu])),
            ];
            Assert.All(simple, x =>
                Assert.True(x.Dimension == x.Dimension.Bar() && x.Dimension.At(1) > 0, $"{space}, {x}")
            );
            Operators action = new(space);
            FockVector specht = Enumerable
                .Range(0, size)
                .Aggregate(FockVector.Standard(Multipartition.Empty(space.Level)), (v, _) =>
                    FockVector.Sum(
                        (e == 0 ? Enumerable.Range(-size, (2 * size) + 1) : Enumerable.Range(0, e)).SelectMany(i =>
                            action.F(i, 1, v).Terms
                        )
                    )
                );
            Assert.Equal(specht.Where(d.Rows.Contains), FockVector.Sum(simple).Apply(mu => g[mu].Terms));
        }
    }

    [Theory]
    [InlineData(2, "0,1", false, 7, ColumnSet.All)]
    [InlineData(2, "0,0", false, 9, ColumnSet.Regular)]
    [InlineData(3, "0", false, 11, ColumnSet.Regular)]
    [InlineData(0, "0,1,0", false, 5, ColumnSet.Regular)]
    [InlineData(2, "0,0", true, 4, ColumnSet.All)]
    [InlineData(3, "-2,3,0", true, 4, ColumnSet.Regular)]
    [InlineData(2, "0", false, 0, ColumnSet.Regular)]
    public void ThePackedMatricesAreThePlainOnes(int e, string s, bool twisted, int size, ColumnSet columns)
    {
        Space space = new(S(e, s), twisted);
        FockSpace fock = new(space, new() { Threads = 2 });
        BlockMatrix[] blocks = [.. fock.Matrix(size, columns)];
        MatrixKind[] kinds =
        [
            MatrixKind.Inverse,
            MatrixKind.Cartan,
            MatrixKind.Specht,
            columns == ColumnSet.All ? MatrixKind.Bar : MatrixKind.Dimensions,
        ];
        foreach (MatrixKind kind in kinds)
        {
            IEnumerable<BlockMatrix> packed =
                kind == MatrixKind.Bar
                    ? blocks.Select(d => PackedMatrices.Bar(d, TwoThreads))
                    : new Deriver(new Question(new Part.Sizes(size, size), kind), space, fock.Options).Finish(blocks);
            IEnumerable<BlockMatrix> plain =
                kind == MatrixKind.Bar ? blocks.Select(Bar) : blocks.Select(d => Matrices.Derive(kind, d, space));
            Assert.Equal(plain.Select(Spelt), packed.Select(Spelt));
        }
    }

    /// <summary>The powers reach every type of lane, and the products outgrow the first reach.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(15)]
    [InlineData(29)]
    [InlineData(31)]
    [InlineData(62)]
    [InlineData(140)]
    public void NothingIsTooLargeForThePackedMatrices(int bits)
    {
        Random random = new(bits);
        LaurentPolynomial Any() =>
            LaurentPolynomial.Sum(
                Enumerable.Range(0, random.Next(4)).Select(_ =>
                    new Monomial(random.Next(1, 7), (BigInteger.Pow(2, bits) - random.Next(2)) * (random.Next(4) - 1))
                )
            );

        // The matrix is triangular, but not in the order of its labels.
        Multipartition[] labels = [.. Multipartition.All(1, 5)],
            order = [.. labels];
        random.Shuffle(order);
        BlockMatrix d = BlockMatrix.Of(
            from mu in labels
            let later = order.SkipWhile(lambda => !lambda.Equals(mu)).Skip(1)
            select (mu, FockVector.Standard(mu) + FockVector.Sum([.. later.Select(lambda => (lambda, Any()))]))
        );
        Space any = new(S(2));
        Assert.Equal(Spelt(Bar(d)), Spelt(PackedMatrices.Bar(d, TwoThreads)));
        Assert.Equal(Spelt(Matrices.Derive(MatrixKind.Inverse, d, any)), Spelt(PackedMatrices.Inverse(d, TwoThreads)));
        Assert.Equal(Spelt(Matrices.Cartan(d)), Spelt(PackedMatrices.Cartan(d, TwoThreads)));
    }

    [Theory]
    [InlineData("s(2) + q s(1,1)", "q s(2) + s(1,1)")]
    [InlineData("s(2) + q s(1,1)", "2 s(1,1)")]
    [InlineData("q s(1,1)", "s(1,1)")]
    public void OnlyAUnitriangularMatrixIsInverted(string first, string second) =>
        Refused<InconsistencyException>("not unitriangular", () =>
            PackedMatrices.Inverse(BlockMatrix.Of([(M("2"), V(first)), (M("1,1"), V(second))]), TwoThreads)
        );

    [Fact]
    public void SomeColumnsKeepOnlyTheirOwnRows()
    {
        BlockMatrix d = new FockSpace(S(2)).Block(M("6"), ColumnSet.All);
        Func<Multipartition, bool> keep = mu => mu[1][1] is 3 or 2;
        Assert.Equal(
            Spelt(BlockMatrix.Of(Bar(d).Vectors().Where(x => keep(x.Mu)))),
            Spelt(PackedMatrices.Bar(d, TwoThreads, keep))
        );
    }

    /// <summary>Two rows of length n have a Catalan number of tableaux; these need 128 bits, and then more.</summary>
    [Theory]
    [InlineData(50)]
    [InlineData(75)]
    public void TableauxAreCountedExactly(int n)
    {
        ShapeGraph graph = new(OrderedSpace.Of(S(3)), [M($"{n},{n}")], CancellationToken.None);
        Assert.Equal(
            Enumerable.Range(1, n).Aggregate(BigInteger.One, (catalan, k) => catalan * ((4 * k) - 2) / (k + 1)),
            Tableaux.Dimensions(graph, TwoThreads).Single().At(1).Numerator
        );
    }

    [Fact]
    public void TheQuiverIsTheSymmetricPartOfDegreeOne()
    {
        FockSpace space = FockSpace.Twisted(S(2, "1,0"));
        BigInteger Linear(Multipartition lambda, Multipartition mu) => space.Column(mu)[lambda][1];
        Assert.All(space.Matrix(4, ColumnSet.All, MatrixKind.Quiver), quiver =>
        {
            Assert.Equal(quiver.Columns, quiver.Rows);
            Assert.All(quiver.Vectors(), column =>
                Assert.All(quiver.Rows, lambda =>
                    Assert.Equal(
                        LaurentPolynomial.Term(Linear(lambda, column.Mu) + Linear(column.Mu, lambda), 0),
                        column.Vector[lambda]
                    )
                )
            );
        });
    }

    [Theory]
    [InlineData(MatrixKind.Inverse)]
    [InlineData(MatrixKind.Cartan)]
    [InlineData(MatrixKind.Dimensions)]
    [InlineData(MatrixKind.Specht)]
    [InlineData(MatrixKind.Quiver)]
    public void ASubmatrixIsCutFromItsBlock(MatrixKind kind)
    {
        FockSpace space = new(S(2));
        BlockMatrix whole = space.Block(M("9"), of: kind);

        // One row is singular, and one lies in another block.
        LabelSet rows = new([M("9"), M("5,3,1"), M("5,2,2"), M("8,1")]),
            columns = new([M("7,2"), M("5,3,1")]),
            inBlock = new(rows.Where(whole.Rows.Contains));
        Part.Submatrix[] corners = [new(inBlock, columns), new(LabelSet.Empty, columns), new(inBlock, LabelSet.Empty)];
        Assert.All(corners, corner =>
            Assert.Equal(Spelt(Submatrices.Cut(whole, corner)), Spelt(space.Answer(new(corner, kind)).Single()))
        );
        Assert.Equal(
            [M("7,2"), M("5,3,1")],
            space.Answer(new(new Part.Submatrix(rows, columns), kind)).Single().Columns
        );
    }

    [Theory]
    [InlineData(MatrixKind.Cartan)]
    [InlineData(MatrixKind.Quiver)]
    public void BetweenNamedLabelsOnlyTheirColumnsAreAskedFor(MatrixKind kind)
    {
        Space space = new(S(2));
        Request For(string row, string column) =>
            Deriver.Source(new(new Part.Unnamed(), kind), new(new([M(row)]), new([M(column)])), space, new());
        Assert.Equal([M("9"), M("7,2")], For("9", "7,2").Named);
        Assert.Equal([M("7,2")], For("5,2,2", "7,2").Named);
        Refused<InputException>("(5,2^2) labels no column", () => For("9", "5,2,2"));
    }

    [Theory]
    [InlineData(MatrixKind.Dimensions)]
    [InlineData(MatrixKind.Specht)]
    public void TooManyShapesAreRefusedBeforeAnyWork(MatrixKind kind)
    {
        Question question = new(new Part.Block(M("16,15,14,13,12,11,10,9,8,7,6,5,4,3,2,1")), kind);
        Assert.Equal(Limit.Shapes, Assert.Throws<LimitException>(() => new FockSpace(S(2)).Answer(question)).Limit);
    }

    [Theory]
    [InlineData(MatrixKind.Inverse)]
    [InlineData(MatrixKind.Cartan)]
    [InlineData(MatrixKind.Dimensions)]
    public void ADerivationReportsProgressAndStops(MatrixKind kind)
    {
        Space space = new(S(2));
        BlockMatrix d = new FockSpace(space.Charge).Block(M("12"));
        using CancellationTokenSource stop = new();
        FockSpaceOptions options = new() { Threads = 1, Cancellation = stop.Token, Progress = new Listener(_ => stop.Cancel()) };
        Assert.Throws<OperationCanceledException>(() =>
            new Deriver(new(new Part.Block(M("12")), kind), space, options).Finish([d]).Single()
        );
        Assert.Throws<OperationCanceledException>(() => Matrices.Derive(kind, d, space, stop.Token));
    }

    /// <summary>For all the columns of a block: if s_μ = Σ x_ν G(ν), its bar is Σ bar(x_ν) G(ν).</summary>
    private static BlockMatrix Bar(BlockMatrix d)
    {
        Dictionary<Multipartition, FockVector> g = d.Vectors().ToDictionary();
        return BlockMatrix.Of(
            from x in Matrices.Derive(MatrixKind.Inverse, d, new Space(S(2))).Vectors()
            select (x.Mu, x.Vector.Map(coefficient => coefficient.Bar()).Apply(nu => g[nu].UnorderedTerms))
        );
    }

    private static string Spelt(BlockMatrix block) =>
        string.Join(' ', block.Rows) + string.Concat(block.Vectors().Select(x => $"\n{x.Mu}: {x.Vector}"));
}
