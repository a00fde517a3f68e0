using ReferenceCB.Compute.Derived;
using ReferenceCB.Compute.Routes;

namespace ReferenceCB.Unit;

/// <summary>What a derived matrix asks of the routes, and what it checks.</summary>
public class DeriverTests
{
    [Theory]
    [InlineData(MatrixKind.Quiver, 2)]
    [InlineData(MatrixKind.Cartan, 0)]
    public void OnlyLabelsOfColumnsInTheBlockAreAskedFor(MatrixKind kind, int rows)
    {
        // (4,1) is of another block, and (3,1,1) labels no column.
        Part.Submatrix corner = new(new([M("3,2"), M("4,1"), M("3,1,1")]), new([M("5")]));
        Part.Submatrix asked = Assert.IsType<Part.Submatrix>(
            Deriver.Source(new Question(corner, kind), corner, new Space(S(2)), new()).Part
        );
        Assert.Equal([M("5"), M("3,2")], asked.Columns);
        Assert.Equal(rows, asked.Rows.Count);
    }

    [Fact]
    public void ADimensionNeedsOnlyTheRegularLabelsAboveItsOwn()
    {
        Question question = new(new Part.Column(M("96,4")), MatrixKind.Dimensions);
        Request asked = Assert.Single(new FockSpace(S(2)).Assign(question)).Request;
        Assert.Equal([M("100"), M("99,1"), M("98,2"), M("97,3"), M("96,4")], asked.Named);
    }

    [Theory]
    [InlineData(3, "0", 9, 0)]
    [InlineData(2, "0", 7, 2)]
    [InlineData(2, "0,1", 5, 0)]
    public void OneDimensionIsAsInItsWholeBlock(int e, string s, int size, int p)
    {
        FockSpace space = new(S(e, s), new() { Characteristic = p });
        Assert.All(space.Matrix(size, of: MatrixKind.Dimensions).SelectMany(block => block.Vectors()).ToList(), whole =>
            Assert.Equal(whole.Vector, space.Vector(new Question(new Part.Column(whole.Mu), MatrixKind.Dimensions)))
        );
    }

    [Fact]
    public void SpechtDimensionsNeedNoRoute() =>
        Assert.Empty(new FockSpace(S(2)).Assign(new Question(new Part.Column(M("2")), MatrixKind.Specht)));

    /// <summary>D is spoilt once the packed derivation has read it, so that the plain one gets another answer.</summary>
    [Fact]
    public void ACrossCheckComparesThePackedDerivationWithThePlainOne()
    {
        static BlockMatrix Cartan(bool crossCheck)
        {
            LaurentPolynomial[] entries = [1, P("q")];
            BlockMatrix d = new([M("2"), M("1,1")], [M("2")], [new([new Entry(0, 0), new Entry(1, 1)])], entries);
            Listener spoils = new(_ => entries[1] = P("q^3"));
            Question question = new(new Part.Block(M("2")), MatrixKind.Cartan);
            return new Deriver(question, new(S(2)), new() { CrossCheck = crossCheck, Progress = spoils })
                .Finish([d])
                .Single();
        }

        Assert.Equal(V("(1 + q^2) s(2)"), Cartan(crossCheck: false).Vector(0));
        Refused<InconsistencyException>("The derivations disagree", () => Cartan(crossCheck: true));
    }
}
