using ReferenceCB.Algorithm;
using ReferenceCB.Compute.Auditing;
using ReferenceCB.Compute.Derived;
using ReferenceCB.Compute.Labelling;
using ReferenceCB.Compute.Routes;

namespace ReferenceCB.Compute;

/// <summary>
/// A Fock space, and the one way to its canonical basis: it takes a question, picks a route, and derives what follows.
/// An instance keeps what it has found and serves one thread at a time; any call may come inside the enumeration of
/// another.
/// </summary>
/// <remarks>
/// Every method throws <see cref="InputException"/> for a question that makes no sense or that the chosen route cannot
/// take, <see cref="LimitException"/> for one past a limit, <see cref="InconsistencyException"/> if routes disagree,
/// and <see cref="OperationCanceledException"/> once it is cancelled.
/// </remarks>
public sealed class FockSpace
{
    private readonly Dictionary<Method, long> uses = [];
    private readonly HashSet<Method> pastLimit = [];
    private readonly Dictionary<int, LabelSet> classes = [];
    private long requests;

    /// <summary>The untwisted Fock space of a charge (§2.3).</summary>
    public FockSpace(Charge charge, FockSpaceOptions? options = null)
        : this(charge, twisted: false, options ?? new()) { }

    /// <summary>A space that is known in full; the relations, the bound on the rows and p are its own.</summary>
    internal FockSpace(Space space, FockSpaceOptions options)
    {
        options.Require();
        space.Require();
        if (options.Audit && space.P != 0)
        {
            throw new InputException("The audit knows only characteristic 0.");
        }

        (Space, Options, Routes) = (space, options, new RouteSelector(space, options.Settings));
    }

    private FockSpace(Charge charge, bool twisted, FockSpaceOptions options)
        : this(
            new Space(
                charge ?? throw new ArgumentNullException(nameof(charge)),
                twisted,
                options.Relations,
                options.MaxRows,
                options.Characteristic
            ),
            options
        )
    { }

    /// <summary>e and the charge; for a twisted space, the multicharge.</summary>
    public Charge Charge => Space.Charge;

    /// <summary>0, or the prime in whose characteristic the columns are decomposition numbers.</summary>
    public int Characteristic => Space.P;

    /// <summary>Whether this is one of Uglov's twisted spaces.</summary>
    public bool IsTwisted => Space.Twisted;

    /// <summary>The routes that have been set to work so far, in the order of <see cref="Method"/>.</summary>
    public IReadOnlyList<Method> RoutesUsed => [.. uses.Keys.Order()];

    internal Space Space { get; }

    internal FockSpaceOptions Options { get; }

    internal RouteSelector Routes { get; }

    /// <summary>Those of <see cref="RoutesUsed"/> that did not take every request.</summary>
    internal IEnumerable<Method> UsedInPart => RoutesUsed.Where(method => uses[method] < requests);

    /// <summary>The routes that applied to a cross-check, but never ran, since they were past their limit.</summary>
    internal IEnumerable<Method> OutOfReach => pastLimit.Except(uses.Keys);

    /// <summary>Uglov's twisted Fock space of a multicharge (§2.5), for a finite e.</summary>
    public static FockSpace Twisted(Charge multicharge, FockSpaceOptions? options = null) =>
        new(multicharge, twisted: true, options ?? new());

    /// <summary>The canonical basis vector G(μ).</summary>
    public FockVector Column(Multipartition mu) => Vector(new Question(new Part.Column(mu)));

    /// <summary>The bar involution of the standard vector s_μ.</summary>
    public FockVector Bar(Multipartition mu) => Vector(new Question(new Part.Column(mu), MatrixKind.Bar));

    /// <summary>d_λμ, the coefficient of s_λ in G(μ), for λ and μ of one size.</summary>
    public LaurentPolynomial Entry(Multipartition lambda, Multipartition mu) =>
        Vector(new Question(new Part.Entry(lambda, mu)))[lambda];

    /// <summary>
    /// The block of μ in the matrix <paramref name="of"/>, over a set of columns. Its rows include every non-zero one.
    /// </summary>
    public BlockMatrix Block(
        Multipartition mu,
        ColumnSet columns = ColumnSet.Regular,
        MatrixKind of = MatrixKind.Canonical
    ) => Answer(new Question(new Part.Block(mu), of, columns)).Single();

    /// <summary>
    /// The blocks of one size in the matrix <paramref name="of"/>, each computed when it is asked for.
    /// </summary>
    public IEnumerable<BlockMatrix> Matrix(
        int size,
        ColumnSet columns = ColumnSet.Regular,
        MatrixKind of = MatrixKind.Canonical
    ) => Answer(new Question(new Part.Sizes(size, size), of, columns));

    /// <summary>
    /// The first row of the smallest block of each Scopes class of a weight, in order. Every block of that weight has,
    /// under other labels, the decomposition matrix of one of these, which <see cref="Block"/> gives.
    /// </summary>
    public IReadOnlyList<Multipartition> ScopesClasses(int weight) => Listed(new(new Part.Classes(weight))).Part.Labels;

    /// <summary>The combinatorics of μ and of its block, which need no canonical basis.</summary>
    public LabelFacts Info(Multipartition mu)
    {
        Space.Require(new Question(new Part.Block(mu)));
        return new LabelFacts(Space, Convention.Fayers, mu);
    }

    /// <summary>
    /// The blocks of an answer, audited if the options say so and the question is about whole blocks.
    /// </summary>
    internal IEnumerable<BlockMatrix> Answer(Question question)
    {
        bool audits = Options.Audit && BlockAudit.Refusal(Space, question) is null;
        return Answer(question, PolicyFor(question, new(audits ? AuditDemand.Required : AuditDemand.Stored)));
    }

    /// <summary>The blocks of an answer, in order. A refusal comes now, and the work when they are asked for.</summary>
    internal IEnumerable<BlockMatrix> Answer(Question question, AuditPolicy policy) =>
        Finish(question, Assign(question).SelectMany(each => Blocks(each.Request, each.Routes)), policy);

    internal AuditPolicy PolicyFor(Question question, AuditRequest request, Action<string>? say = null) =>
        new(Space, Listed(question), request, Options.Cancellation) { Say = say };

    /// <summary>The one column that a question names.</summary>
    internal FockVector Vector(Question question) =>
        Requests.IsDirect(question) && question.Part is Part.Column column && Assign(question) is [(var one, [var route])]
            ? route.Vector(one, column.Mu)
            : Answer(question).Single().Vector(0);

    /// <summary>The answer to a question, from the blocks that its requests gave, in a route or in a store.</summary>
    internal IEnumerable<BlockMatrix> Finish(Question question, IEnumerable<BlockMatrix> blocks, AuditPolicy policy)
    {
        IEnumerable<BlockMatrix> vetted = policy.Vet(blocks);
        return Requests.IsDirect(question) ? vetted : new Deriver(Listed(question), Space, Options).Finish(vetted);
    }

    /// <summary>
    /// Each request of a question, with the route that answers it or the routes that must agree on it.
    /// </summary>
    internal (Request Request, Route[] Routes)[] Assign(Question question)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        question = Listed(question);
        Space.Require(question);
        Request[] needed = Requests.For(question, Space, Options.Settings);
        (Request, Route[])[] work = Array.ConvertAll(needed, each => (each, RoutesFor(each)));
        if (!Requests.IsDirect(question))
        {
            new Deriver(question, Space, Options).Require(needed);
        }

        return work;
    }

    /// <summary>The same question, with the blocks themselves in place of the Scopes classes of a weight.</summary>
    internal Question Listed(Question question)
    {
        if (question.Part is not Part.Classes(int weight))
        {
            return question;
        }

        Space.Require(question);
        LabelSet firsts = classes.Remember(weight, _ => new LabelSet(
            from label in new ScopesSearch(Charge, weight, Options.Cancellation).Labels()
            select BlockSummary.FirstOf(Space, label, Options.Settings)
        ));
        return question with { Part = new Part.Blocks(firsts) };
    }

    /// <summary>The steps of §4 that lead to G(μ).</summary>
    internal Derivation Derive(Multipartition mu)
    {
        _ = Routes.Choose(Method.Algorithm, Request.For(mu));
        return Derivation.Of(new AlgorithmBasis(Charge, Options.Cancellation), mu);
    }

    private IEnumerable<BlockMatrix> Blocks(Request request, Route[] routes) =>
        routes is [Route only] ? only.Blocks(request) : Routes.Agreed(request, routes);

    private bool IsSingular(Multipartition mu) => !ColumnSets.Contains(ColumnSet.Regular, Space, mu);

    private Route[] RoutesFor(Request request)
    {
        if (Space.P != 0 && request.Named.FirstOrDefault(IsSingular) is { } mu)
        {
            throw new InputException($"{mu} is not regular, so it labels no column in characteristic {Space.P}.");
        }

        Route[] routes = Options.CrossCheck ? Routes.AtLeastTwo(request) : [Routes.Best(Options.Method, request)];
        requests++;
        foreach (Route route in routes)
        {
            uses[route.Method] = uses.GetValueOrDefault(route.Method) + 1;
        }

        if (Options.CrossCheck)
        {
            pastLimit.UnionWith(Routes.Applying(request).Except(routes).Select(route => route.Method));
        }

        return routes;
    }
}
