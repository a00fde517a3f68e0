using ReferenceCB.Formats.Notation;
using ReferenceCB.Formats.Strict;

namespace ReferenceCB.Unit;

/// <summary>The texts that come a line at a time: replies to <c>conform</c>, and vectors given as arguments.</summary>
public class ProtocolTests
{
    private static readonly StatedFacts Facts = new() { E = new Modulus(3), Entries = S(0, "0,1") };

    [Fact]
    public void ARequestNamesTheSpaceAndTheColumn() =>
        Assert.Equal(
            """{"e": 3, "charge": [0,1], "twisted": false, "mu": [[2],[]]}""",
            Protocol.Request(Facts with { Size = 2 }, M("2|-"))
        );

    [Theory]
    [InlineData("""{"error": "broken", "unsupported": "too"}""", "broken", null)]
    [InlineData("""{"error": null, "unsupported": "level 2"}""", null, "level 2")]
    [InlineData("[1]", "'[1]' is no reply (line 1, column 1: An object with \"terms\" is needed here.)", null)]
    public void AReplyMayHaveNoTerms(string line, string? error, string? unsupported) =>
        Assert.Equal(new Reply(null, unsupported, error), Protocol.ParseReply(line, Facts));

    [Theory]
    [InlineData(""" "unsupported": false """, true)]
    [InlineData(""" "unsupported": null, "error": false, "seconds": 3 """, true)]
    [InlineData(""" "unsupported": "level 2" """, false)]
    [InlineData(""" "unsupported": true """, false)]
    [InlineData(""" "terms": [] """, false)]
    public void TermsAreComparedOrTheReplyIsAnError(string more, bool compared)
    {
        Reply reply = Protocol.ParseReply($$"""{"terms": [{"lambda": [[1],[]], "value": 7}], {{more}}}""", Facts);
        Assert.Equal(
            (compared, null, !compared),
            (reply.Terms is not null, reply.Unsupported, reply.Error is not null));
    }

    [Fact]
    public void AReplyThatListsATermTwiceIsAnError()
    {
        const string Term = """{"lambda": [[1],[]], "coefficient": [[0,1]]}""";
        Reply reply = Protocol.ParseReply($$"""{"terms": [{{Term}}, {{Term}}]}""", Facts);
        Assert.Contains("given twice", reply.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AReplyHasItsTermsOrSaysWhyNot()
    {
        static Reply Of(string label) =>
            Protocol.ParseReply($$"""{"terms": [{"lambda": {{label}}, "value": "q"}]}""", Facts);
        Assert.Equal([new(M("1|-"), Coefficient.Of(P("q")))], Of("[[1],[]]").Terms?.ToArray() ?? []);
        Assert.Contains("limit", Of("[[999999],[]]").Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(" 0 ", "0")]
    [InlineData("2,1", "s(2,1)")]
    [InlineData("# s(9) = x\nG(7) = s(2)\n+ q s(1,1).", "s(2) + q s(1,1)")]
    [InlineData(@"$q^{2}\ket{2} - G(1)$;", "q^2 s(2) - 5 s(1)")]
    [InlineData("$|2>$,", "s(2)")]
    public void AVectorIsASumALabelOrZero(string text, string vector) =>
        Assert.Equal(
            V(vector),
            VectorText.Parse(text, 1, default, mu => LaurentPolynomial.Term(5, 0) * FockVector.Standard(mu))
        );

    [Theory]
    [InlineData("s(2) + …", "not a sum of multiples")]
    [InlineData("s(2) + f_0 s(1)", "not a sum of multiples")]
    [InlineData("s(2) + A(1)", "not a sum of multiples")]
    [InlineData("s(2) + G^(0)(1)", "not a sum of multiples")]
    public void AnyOtherSumIsRefused(string text, string words) =>
        Refused<InputException>(words, () => VectorText.Parse(text, 1, default, FockVector.Standard));
}
