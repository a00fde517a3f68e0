using ReferenceCB.Algorithm;
using ReferenceCB.Audit;
using ReferenceCB.Compute.Derived;
using ReferenceCB.Compute.Routes;
using ReferenceCB.Engine.Operators;
using ReferenceCB.KazhdanLusztig;
using ReferenceCB.Specht;
using ReferenceCB.Uglov;

namespace ReferenceCB.Checks.Statements;

/// <summary>
/// Everything that the statements put to the test. They reach the routes only through here, so that a verdict can name
/// those that ran, and a test can hand them a broken route and see them fail. It serves one thread.
/// </summary>
internal class RoutesUnderTest(CancellationToken cancellation = default)
{
    /// <summary>The audits of a verification all use this, so that its report is the same on every run.</summary>
    private const long Seed = 9081749;

    /// <summary>The most steps that the Kazhdan–Lusztig route may take for one column.</summary>
    private const long MaxWork = 300_000;

    private readonly Dictionary<Space, FockSpace> spaces = [];
    private readonly Dictionary<Space, Operators> actions = [];
    private readonly Dictionary<Space, Modules> modules = [];
    private readonly Dictionary<Space, WedgeBasis> wedges = [];
    private readonly Dictionary<(Space, ColumnSet), Auditor> auditors = [];
    private readonly Dictionary<(WedgeCoordinates, WedgeRelations), Straightener> straighteners = [];

    /// <summary>The names of what has run. A statement that computes by anything else adds its name here.</summary>
    public HashSet<string> Ran { get; } = [];

    public RouteSelector In(Space space) => Open(space).Routes;

    public virtual FockVector F(Space space, int i, int a, FockVector v) => Action(space).F(i, a, v);

    public virtual FockVector E(Space space, int i, int a, FockVector v) => Action(space).E(i, a, v);

    public virtual int H(Space space, int i, Multipartition lambda) => Action(space).H(i, lambda);

    public virtual int D(Space space, Multipartition lambda) => Action(space).D(lambda);

    public Crystal Crystal(Charge charge) => Noting("crystal", new Crystal(charge));

    /// <summary>The regular labels of a case, by its crystal.</summary>
    public IEnumerable<Multipartition> Regular(Case c) => Noting("crystal", c.Regular);

    /// <summary>The one vector that a request names.</summary>
    public virtual FockVector Vector(Method method, Space space, Request request) =>
        Choose(method, space, request).Vector(request, request.Named.Single());

    public FockVector Column(Method method, Space space, Multipartition mu) => Vector(method, space, Request.For(mu));

    /// <summary>d_λμ on its own, which can be far cheaper than its column.</summary>
    public virtual LaurentPolynomial Entry(Space space, Multipartition lambda, Multipartition mu, Method by = default)
    {
        FockSpace fresh = Fresh(space, by);
        LaurentPolynomial d = fresh.Entry(lambda, mu);
        Ran.UnionWith(fresh.RoutesUsed.Select(method => Names.Of(method)));
        return d;
    }

    /// <summary>The bar involution of the wedges, extended semi-linearly.</summary>
    public FockVector Bar(Space space, FockVector v) =>
        v.Map(coefficient => coefficient.Bar())
            .Apply(mu => Vector(Method.Wedge, space, Request.For(mu) with { Bar = true }).UnorderedTerms);

    /// <summary>The bar involution of s_μ, from a wedge that is longer by so many periods of e·r terms.</summary>
    public virtual FockVector LongerBar(Space space, Multipartition mu, int periods) =>
        Noting("wedge", wedges)
            .Remember(space, _ => new WedgeBasis(space.Charge, space.Twisted, space.Relations, cancellation))
            .Bar(mu, periods);

    public virtual OrderedPair[] Order(WedgeCoordinates x, WedgeRelations signs, int t, int u) =>
        Noting("wedge", new OrderingRelations(x, signs)).Order(t, u);

    public virtual WedgeSum Straighten(WedgeCoordinates x, WedgeRelations signs, Wedge wedge) =>
        Noting("wedge", straighteners)
            .Remember((x, signs), _ => new Straightener(x, signs, cancellation))
            .Straighten(wedge);

    /// <summary>|λ, s̃⟩, cut off at the floor that serves a size.</summary>
    public virtual Wedge Encode(Charge multicharge, int size, Multipartition lambda) =>
        Noting("wedge", new WedgeEncoding(multicharge, size)).Encode(lambda);

    public virtual AuditResult Audit(Space space, ColumnSet columns, BlockMatrix block) =>
        Noting("audit", auditors)
            .Remember((space, columns), _ => new Auditor(space, columns, Seed, cancellation))
            .Audit(block);

    /// <summary>The plain route in characteristic p, for a statement that chooses its own words.</summary>
    public SpechtBasis Specht(Space space) => Noting("gram", new SpechtBasis(space.Charge, space.P, cancellation));

    public virtual string? JantzenFault(Space space, Multipartition mu, FockVector column) =>
        Noting("jantzen", new JantzenSchaper(space, cancellation)).Fault(mu, column);

    public virtual IEnumerable<(IReadOnlyList<int> Word, LaurentPolynomial Dimension)> Character(
        Space space,
        GradedModule module
    ) => ModulesOf(space).Character(module);

    public virtual LaurentPolynomial WeightSpace(Space space, GradedModule module, int[] word, int[] powers) =>
        ModulesOf(space).WeightSpace(module, word, powers);

    public virtual FockVector Restrict(Space space, int i, FockVector simples) => ModulesOf(space).Restrict(i, simples);

    public virtual FockVector Induce(Space space, int i, FockVector simples) => ModulesOf(space).Induce(i, simples);

    public virtual (FockVector Spechts, FockVector Simples) JantzenSum(Space space, Multipartition lambda) =>
        ModulesOf(space).JantzenSum(lambda);

    /// <summary>The engine's untwisted F_d s_λ, where d has the residues of a column from its top down.</summary>
    public virtual FockVector Strip(Charge charge, int top, int length, Multipartition lambda) =>
        Noting("engine", new Strip(top, length, First: 0)).Of(charge, lambda);

    /// <summary>The engine's swap of s_λ, from a multicharge with s_k &lt; s_(k+1).</summary>
    public virtual FockVector Swap(Charge multicharge, int k, Multipartition lambda) =>
        Noting("engine", ChargeChange.Swap(multicharge, k, lambda));

    /// <summary>A runner, by falling height, taken off the wall as A|B with a given |A|.</summary>
    public virtual List<(int[] A, int[] B, LaurentPolynomial Coefficient)> Off(int[] runner, int a)
    {
        List<(int[], int[], LaurentPolynomial)> terms = [];
        Noting("kl", new Wall(0, a, runner.Length)).Off(new Weight(1, runner), (z, exponent) =>
        {
            terms.Add((z.Between(0, a), z.Between(a, z.Beads), LaurentPolynomial.Q(exponent)));
            return true;
        });
        return terms;
    }

    /// <summary>The multiple of A∪B that A|B becomes on the wall.</summary>
    public virtual LaurentPolynomial Onto(int[] a, int[] b) =>
        Noting("kl", new Wall(0, a.Length, a.Length + b.Length))
            .Onto(new Weight(1, [.. a, .. b]), new Module(antispherical: true));

    private Route Choose(Method method, Space space, Request request)
    {
        Route route = In(space).Choose(method, request);
        return Noting(Names.Of(route.Method), route);
    }

    private FockSpace Open(Space space) => spaces.Remember(space, _ => Fresh(space, Method.Auto));

    private FockSpace Fresh(Space space, Method method) =>
        new(space, new() { Method = method, Threads = 1, MaxWork = MaxWork, Cancellation = cancellation });

    private Modules ModulesOf(Space space) => Noting("modules", modules).Remember(space, _ => new Modules(Open(space)));

    private Operators Action(Space space) => Noting("actions", actions).Remember(space, _ => new Operators(space));

    private T Noting<T>(string name, T value)
    {
        Ran.Add(name);
        return value;
    }
}
