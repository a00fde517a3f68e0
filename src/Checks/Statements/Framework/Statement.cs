using ReferenceCB.Checks.Verifying;

namespace ReferenceCB.Checks.Statements;

/// <summary>One statement of the paper, or one fact that follows from it, as a check.</summary>
/// <param name="id">Its name on the command line.</param>
/// <param name="place">Where the paper has it, or who has if the paper does not.</param>
/// <param name="claim">What it says.</param>
/// <param name="routes">What may compute its sides. A verdict names instead those that did.</param>
internal abstract class Statement(string id, string place, string claim, string routes)
{
    protected const string NotInThePaper = "not in the paper";

    /// <summary>New ones go last: an old store of all the statements is known by a start of this list.</summary>
    public static IReadOnlyList<Statement> All { get; } =
    [
        new Relations(),
        new Tensor(),
        new Ladders(),
        new Confluence(),
        new WedgeCoefficients(),
        new Involution(),
        new Commutes(),
        new Stability(),
        new Decdom(),
        new Trunc(),
        new Fcomp(),
        new Rrm1(),
        new CompareWeds(),
        new Portm(),
        new AMinus(),
        new LemmaA(),
        new LemmaB(),
        new SameXy(),
        new Releave(),
        new Multiregutil(),
        new Algo(),
        new Infinity(),
        new Wtcb(),
        new Conjecture(),
        new RegularBasis(),
        new RoutesAgree(),
        new Positivity(),
        new Parity(),
        new Shift(),
        new Dimensions(),
        new Jacon(),
        new Audited(),
        new Cutoff(),
        new Published(),
        new RunnerRemoval(),
        new Rouquier(),
        new Swaps(),
        new Quotient(),
        new Specht(),
        new Mullineux(),
        new Jantzen(),
        new Walls(),
        new Strips(),
        new Components(),
        new GramRanks(),
        new PrimeRoutes(),
        new PrimeWords(),
        new Adjustments(),
        new Schaper(),
        new Speyer(),
        new Scopes(),
        new GradedCharacters(),
        new Branching(),
        new JantzenSum(),
    ];

    public string Id => id;

    public string Place => place;

    public string Claim => claim;

    public string Routes => routes;

    /// <summary>Whether it takes the last default sizes too, where α of step 3(c) is first not a constant.</summary>
    public virtual bool GoesDeep => false;

    public static Statement Named(string id) =>
        All.FirstOrDefault(statement => statement.Id == id)
        ?? throw new InputException(
            $"There is no statement {Names.Quote(id)}. There are: {string.Join(", ", All.Select(known => known.Id))}."
        );

    public virtual bool Covers(Case c) => true;

    /// <summary>The cases that it takes in place of the common range, if it has sizes of its own.</summary>
    public virtual IEnumerable<Case>? OwnCases(Scope scope) => null;

    /// <summary>Whether a run checks it in a case.</summary>
    public bool Takes(Case c) => c.Owner is null ? (GoesDeep || !c.IsDeep) && Covers(c) : c.Owner == id;

    /// <summary>
    /// Tallies every instance of the statement in one space at one size, with values from the routes under test.
    /// </summary>
    public abstract void Check(Case c, RoutesUnderTest tested, Tally tally);

    /// <summary>
    /// Words for the greatest <see cref="Tally.Measure"/> at each size, if the statement measures something.
    /// </summary>
    public virtual string? Remark(IEnumerable<(int Size, int Measure)> greatest) => null;
}
