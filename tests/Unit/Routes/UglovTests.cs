using ReferenceCB.Engine;
using ReferenceCB.Uglov;

namespace ReferenceCB.Unit;

public class UglovTests
{
    [Theory]
    [InlineData(2, "1", 6)]
    [InlineData(2, "0,1", 4)]
    [InlineData(3, "2,0,1", 2)]
    [InlineData(0, "1,-1", 4)]
    public void TheLimitOfLargeMultichargesAgreesWithTheEngine(int e, string s, int size)
    {
        Charge charge = S(e, s);
        (WedgeBasis wedges, EngineBasis engine) = (new(charge), new(charge));
        Assert.All(UpTo(charge.Level, size), mu =>
        {
            Same(charge, mu, engine.Bar(mu), wedges.Bar(mu));
            Same(charge, mu, engine.Column(mu), wedges.Column(mu));
        });
    }

    [Theory]
    [InlineData(2, "0,0", 7)]
    [InlineData(3, "1,0", 6)]
    [InlineData(3, "1,1,-1", 4)]
    [InlineData(2, "5", 10)]
    public void JaconAgreesWithTheWedges(int e, string s, int size)
    {
        Charge charge = S(e, s);
        (WedgeBasis wedges, JaconBasis jacon, Flotw flotw) = (new(charge, twisted: true), new(charge), new(charge));
        Assert.Equal(
            UpTo(charge.Level, size).Where(new TwistedAction(charge).IsRegular),
            UpTo(charge.Level, size).Where(flotw.Contains)
        );
        Assert.All(UpTo(charge.Level, size).Where(flotw.Contains), mu =>
            Same(charge, mu, wedges.Column(mu), jacon.Column(mu))
        );
    }

    [Theory]
    [InlineData(3)]
    [InlineData(18)]
    public void OneBoxShowsTheSignFault(int gap)
    {
        Charge charge = S(3, $"{gap},0");
        Assert.Equal(V("s((1),∅) + q s(∅,(1))"), new TwistedAction(charge).F(0, 1, V("-|-")));
        Assert.Equal(V("s((1),∅) + (q - q^-1) s(∅,(1))"), new WedgeBasis(charge, true).Bar(M("1|-")));
        Assert.Equal(
            V("s((1),∅) - (q - q^-1) s(∅,(1))"),
            new WedgeBasis(charge, true, WedgeRelations.Printed).Bar(M("1|-"))
        );
    }

    [Fact]
    public void TheCorrectedInvolutionIsThePrintedOneWithSigns()
    {
        Charge charge = S(2, "1,-2");
        WedgeEncoding encoding = new(charge, 4);
        int Epsilon(Multipartition lambda)
        {
            int[] b = [.. encoding.Encode(lambda).Terms.ToArray().Select(encoding.Coordinates.B)];
            return b.Select((first, i) => b.Skip(i).Count(second => first > second)).Sum() % 2 == 0 ? 1 : -1;
        }

        (WedgeBasis printed, WedgeBasis corrected) = (new(charge, true, WedgeRelations.Printed), new(charge, true));
        Assert.All(UpTo(2, 4), mu =>
            Same(
                charge,
                mu,
                printed.Bar(mu).Apply(lambda => [(lambda, Epsilon(lambda) * Epsilon(mu))]),
                corrected.Bar(mu)
            )
        );
    }

    [Fact]
    public void ARepeatThatIsNotAdjacentIsNotZero()
    {
        Straightener straightener = new(new WedgeCoordinates(2, 2), WedgeRelations.Printed);
        Assert.Equal("(q^-1 - q) 3∧2∧1", straightener.Straighten(new Wedge(1, 4, 1)).ToString());
        Assert.Equal("0", straightener.Straighten(new Wedge(4, 1, 1)).ToString());
        Assert.Equal("(-1) 4∧1 + (q^-1 - q) 3∧2", straightener.Straighten(new Wedge(1, 4)).ToString());
    }

    [Theory]
    [InlineData(2, 1, WedgeRelations.Corrected)]
    [InlineData(2, 3, WedgeRelations.Corrected)]
    [InlineData(3, 2, WedgeRelations.Printed)]
    public void TheTermsThatAreSkippedGiveZero(int e, int r, WedgeRelations signs)
    {
        Straightener plain = new(new WedgeCoordinates(e, r), signs),
            skipping = new(new WedgeCoordinates(e, r), signs) { SkipsDeadTerms = true };
        Random random = new(1);
        for (int trial = 0; trial < 300; trial++)
        {
            IEnumerable<int> crowd = Enumerable.Range(random.Next(-9, 0), 9).Where(_ => random.Next(4) > 0);
            int[] terms = [.. crowd, random.Next(-5, 9)];
            random.Shuffle(terms);
            Assert.Equal(plain.Straighten(new(terms)).ToString(), skipping.Straighten(new(terms)).ToString());
        }
    }

    [Fact]
    public void SumsOfWedgesAreValues()
    {
        WedgeSum sum = WedgeSum.Of(new Wedge(2, 1)),
            twice = WedgeSum.Of(new Wedge(2, 1));
        twice.AddSum(sum, 1);
        Assert.Equal("(2) 2∧1", twice.ToString());
        Assert.False(sum.SameAs(twice) || sum.SameAs([]) || new WedgeSum().SameAs(sum) || new Wedge(1).Equals(null));
        twice.AddSum(sum, -1);
        Assert.True(sum.SameAs(twice) && new Wedge(1).Equals((object)new Wedge(1)));
        sum.AddTerm(new Wedge(3), 1);
        twice.AddTerm(new Wedge(3), 2);
        Assert.False(sum.SameAs(twice));
    }

    [Fact]
    public void AMultipartitionIsAWedgeAndBack()
    {
        // The β-numbers are 2, 0, −1 and 1, −1, above the floor −2.
        Assert.Equal("3∧2∧-1∧-2∧-3", new WedgeEncoding(S(2, "1,0"), 1).Encode(M("1|1")).ToString());
        WedgeEncoding encoding = new(S(3, "-4,2,0"), 4);
        Assert.All(UpTo(3, 4), lambda => Assert.Equal(lambda, encoding.Decode(encoding.Encode(lambda))));
    }

    [Fact]
    public void EachPeriodAddsETermsToEachComponent()
    {
        static int Length(int periods) => new WedgeEncoding(S(3, "1,0"), 1, periods).Encode(M("1|-")).Terms.Length;
        Assert.Equal((7, 19), (Length(0), Length(2)));
    }

    [Fact]
    public void TheRelationsGiveOnlyOrderedPairs()
    {
        OrderingRelations relations = new(new WedgeCoordinates(2, 2), WedgeRelations.Corrected);
        Assert.All(
            from t in Enumerable.Range(0, 4) from u in Enumerable.Range(t, 20) from pair in relations.Order(t, u) select pair,
            pair => Assert.True(pair.First > pair.Second)
        );
    }

    [Fact]
    public void TheLimitHasGapsAboveTheSize()
    {
        Assert.Equal(S(3, "12,7,2"), Multicharges.Limit(S(3, "0,1,-1"), 4));
        Assert.Equal(S(3, "6,0"), Multicharges.Limit(S(3, "0,0"), 3));
        Assert.Equal(S(11, "12,4"), Multicharges.Limit(S(0, "1,4"), 3));
        Assert.Equal(S(2, "3,1"), Multicharges.NearZero(S(2, "4003,4001")));
        Assert.Equal(S(3, "1003,1001"), Multicharges.NearZero(S(3, "4003,4001")));
        Assert.Equal(
            new WedgeBasis(S(2, "1,0"), true).Column(M("3|1")),
            new WedgeBasis(S(2, "999999999,999999998"), true).Column(M("3|1"))
        );
    }

    [Fact]
    public void TheTwistedActionBreaksTiesByTheLaterComponent()
    {
        TwistedAction action = new(S(2, "0,0"));
        Assert.Equal(V("q s((1),∅) + s(∅,(1))"), action.F(2, 1, V("-|-")));
        Assert.Equal(V("q s((1),∅) + s(∅,(1))"), action.E(0, 1, V("1|1")));
        Assert.Equal(V("q^-1 s(∅,∅)"), action.E(0, 1, V("-|1")));
        Assert.Equal(V("q^-1 s((1),(1))"), action.F(0, 1, V("-|1")));
        Assert.Equal((V("1|1"), V("-|-")), (action.F(0, 2, V("-|-")), action.E(0, 2, V("1|1"))));
        Assert.Equal((-2, 0, 2), (action.H(0, M("1|1")), action.H(0, M("1|-")), action.H(1, M("1|-"))));
    }

    [Theory]
    [InlineData(2, "0", 7)]
    [InlineData(2, "3,0", 4)]
    [InlineData(3, "0,0,-3", 3)]
    public void ADividedPowerIsThePowerDivided(int e, string s, int size)
    {
        TwistedAction action = new(S(e, s));
        foreach (FockVector v in UpTo(S(e, s).Level, size).Select(FockVector.Standard))
        {
            (FockVector raised, FockVector lowered) = (v, v);
            for (int a = 0; a < 6; a++, (raised, lowered) = (action.F(0, 1, raised), action.E(0, 1, lowered)))
            {
                Assert.Equal(raised, LaurentPolynomial.QuantumFactorial(a) * action.F(0, a, v));
                Assert.Equal(lowered, LaurentPolynomial.QuantumFactorial(a) * action.E(0, a, v));
            }
        }
    }

    [Fact]
    public void ALargeDividedPowerDoesNotPassThroughTheSmallerOnes()
    {
        Partition Stairs(int rows) => new([.. Enumerable.Range(1, rows).Reverse()]);
        FockVector Pair(int rows) => FockVector.Standard(new Multipartition(Stairs(rows), Stairs(rows)));
        TwistedAction action = new(S(2, "0,4"));
        Assert.Equal(Pair(41), action.F(0, 82, Pair(40)));
        Assert.Equal(Pair(40), action.E(0, 82, Pair(41)));
        Assert.Equal(82, action.F(0, 81, Pair(40)).Count);
    }

    [Theory]
    [InlineData(3, "2,1,0", true)]
    [InlineData(3, "0,0", true)]
    [InlineData(3, "3,0", false)]
    [InlineData(3, "2,0,1", false)]
    [InlineData(0, "0", false)]
    public void JaconsRange(int e, string s, bool covered) => Assert.Equal(covered, Flotw.Covers(S(e, s)));

    [Fact]
    public void RefusesWhatItCannotDo()
    {
        Refused<InputException>("no twisted Fock space", () => new WedgeBasis(S(0), twisted: true));
        Refused<InputException>("no twisted Fock space", () => new TwistedAction(S(0)));
        Refused<InputException>("needs a finite e and a multicharge", () => new JaconBasis(S(2, "0,1")));
        Refused<InputException>("not a FLOTW multipartition", () => new JaconBasis(S(2, "0,0")).Column(M("1|-")));
        Refused<LimitException>("600 terms", () => new WedgeBasis(S(2, "601,0"), twisted: true).Bar(M("-|-")));
        Refused<LimitException>("600 terms", () => new WedgeEncoding(S(600, "301,300,0"), 0));
        Refused<LimitException>("e = 601, which is past their limit of 600", () => new WedgeBasis(S(601)).Bar(M("-")));
        Assert.Equal(600, new WedgeEncoding(S(600, "600,0"), 0).Encode(M("-|-")).Terms.Length);
        Assert.All<Func<object>>(
            [
                () => new JaconBasis(S(2, "0,0")).Column(M("1")),
                () => new WedgeBasis(S(2, "0,0")).Bar(M("1")),
                () => new TwistedAction(S(2, "0,0")).IsRegular(M("-")),
                () => new TwistedAction(S(2, "0,0")).H(0, M("-")),
            ],
            action => Refused<InputException>("has level 1", action)
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => new TwistedAction(S(2)).F(0, -1, V("1")));
        Assert.Throws<OperationCanceledException>(() =>
            new WedgeBasis(S(2), cancellation: new CancellationToken(true)).Bar(M("1"))
        );
        Assert.Throws<OperationCanceledException>(() =>
            new JaconBasis(S(2), new CancellationToken(true)).Column(M("1"))
        );
    }
}
