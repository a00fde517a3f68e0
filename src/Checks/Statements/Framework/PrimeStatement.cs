namespace ReferenceCB.Checks.Statements;

/// <summary>A fact about the regular columns of an untwisted space in characteristic p.</summary>
internal abstract class PrimeStatement(string id, string place, string claim, string routes)
    : Statement(id, place, claim, routes)
{
    public override bool GoesDeep => true;

    protected virtual int[] Characteristics => [2, 3];

    public override bool Covers(Case c) => !c.Space.Twisted;

    public override void Check(Case c, RoutesUnderTest tested, Tally tally)
    {
        foreach (int p in Characteristics)
        {
            tally.Space = c.Corrected with { P = p };
            Check(tally.Space, [.. tested.Regular(c)], tested, tally);
        }
    }

    /// <summary>Whether a column is as in characteristic 0, which makes a statement about it say nothing new.</summary>
    protected static bool IsUnadjusted(Space space, Multipartition mu, RoutesUnderTest tested) =>
        tested.Column(Method.Engine, space, mu).Equals(tested.Column(Method.Engine, space with { P = 0 }, mu));

    protected abstract void Check(Space space, Multipartition[] regular, RoutesUnderTest tested, Tally tally);
}
