namespace ReferenceCB.Unit;

public class CharacteristicTests
{
    [Theory]
    [InlineData(2, "0", 9, MatrixKind.Canonical)]
    [InlineData(2, "0,0", 6, MatrixKind.Canonical)]
    [InlineData(2, "0,1,0", 5, MatrixKind.Adjustment)]
    public void ARowFromItsQuotientIsThatOfTheMatrix(int e, string s, int size, MatrixKind kind)
    {
        FockSpace space = new(S(e, s), new() { Characteristic = 2 });
        foreach (BlockMatrix block in space.Matrix(size, of: kind))
        {
            Assert.All(block.Transpose().Vectors(), row =>
            {
                BlockMatrix alone = space.Answer(new Question(new Part.Row(row.Mu), kind)).Single();
                Same(space.Charge, row.Mu, row.Vector, alone.Transpose().Vector(0));
            });
        }
    }

    /// <summary>Blocks of weight 0 and 1 are not adjusted, and here some of weight 2 must be.</summary>
    [Theory]
    [InlineData(2, "0", 5)]
    [InlineData(4, "0,2", 5)]
    public void BlocksOfSmallWeightAgreeWithThePlainRoute(int e, string s, int size)
    {
        IEnumerable<(Multipartition, FockVector)> Columns(Method method) =>
            new FockSpace(S(e, s), new() { Characteristic = 2, Method = method })
                .Matrix(size)
                .SelectMany(block => block.Vectors());
        Assert.Equal(Columns(Method.Gram), Columns(Method.Engine));
    }

    [Fact]
    public void ABoundOnTheRowsLeavesOutTheLongerOnes() =>
        Assert.Equal(
            new FockSpace(S(2), new() { Characteristic = 2 }).Column(M("10")).Where(lambda => lambda[1].Length <= 3),
            new FockSpace(S(2), new() { Characteristic = 2, MaxRows = 3 }).Column(M("10"))
        );

    /// <summary>
    /// James's theorem on two rows: (n − j, j) holds the trivial module if n + 1 contains j to base 2.
    /// </summary>
    [Theory]
    [InlineData(14)]
    [InlineData(21)]
    public void TheTrivialModuleLiesInTheTwoRowSpechtModulesThatJamesNames(int n)
    {
        FockVector column = new FockSpace(S(2), new() { Characteristic = 2, MaxRows = 2 }).Column(M($"{n}"));
        Assert.All(Enumerable.Range(1, n / 2), j =>
        {
            bool contains = (j & (n + 1)) == j && int.Log2(j) < int.Log2(n + 1);
            Assert.Equal(contains ? 1 : 0, column[M($"{n - j},{j}")].At(1));
        });
    }

    [Fact]
    public void ASpaceKnowsItsCharacteristicAndRefusesWhatHasNone()
    {
        FockSpaceOptions seven = new() { Characteristic = 7 };
        FockSpace space = new(S(2), seven);
        Assert.Equal(7, space.Characteristic);
        Refused<InputException>("bar involution", () => space.Bar(M("2")));
        Refused<InputException>("twisted", () => FockSpace.Twisted(S(2), seven));
        Refused<InputException>("audit", () => new FockSpace(S(2), seven with { Audit = true }));
        Refused<InputException>("prime", () => new FockSpace(S(2), new() { Characteristic = 49 }));
        Refused<InputException>("its own primes", () => Checks.Verification.Run("gram", space, 2));
    }
}
