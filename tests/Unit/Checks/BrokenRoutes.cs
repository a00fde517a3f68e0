using ReferenceCB.Audit;
using ReferenceCB.Checks.Statements;
using ReferenceCB.Compute.Routes;
using ReferenceCB.Uglov;

namespace ReferenceCB.Unit;

/// <summary>The routes with one deliberate fault. Each hook takes the right answer, and returns a wrong one.</summary>
internal sealed class BrokenRoutes : RoutesUnderTest
{
    public Func<int, int, FockVector, FockVector>? OnF { get; init; }

    public Func<int, int, FockVector, FockVector>? OnE { get; init; }

    public Func<int, int>? OnH { get; init; }

    public Func<int, int>? OnD { get; init; }

    public Func<Method, Space, Request, FockVector, FockVector>? OnVector { get; init; }

    public Func<WedgeRelations, OrderedPair, OrderedPair>? OnOrder { get; init; }

    public Func<WedgeCoordinates, Wedge, WedgeSum, WedgeSum>? OnStraighten { get; init; }

    public Func<Charge, Wedge, Wedge>? OnEncode { get; init; }

    public Func<LaurentPolynomial, LaurentPolynomial>? OnEntry { get; init; }

    public Func<AuditResult, AuditResult>? OnAudit { get; init; }

    public Func<string?, string?> OnJantzen { get; init; } = right => right;

    public Func<FockVector, FockVector> OnStrip { get; init; } = right => right;

    public Func<FockVector, FockVector> OnSwap { get; init; } = right => right;

    public Func<LaurentPolynomial, LaurentPolynomial> OnOff { get; init; } = right => right;

    public Func<LaurentPolynomial, LaurentPolynomial> OnOnto { get; init; } = right => right;

    public Func<GradedModule, GradedModule> OnModule { get; init; } = right => right;

    public Func<LaurentPolynomial, LaurentPolynomial> OnWeightSpace { get; init; } = right => right;

    public Func<FockVector, FockVector> OnRestrict { get; init; } = right => right;

    public Func<FockVector, FockVector> OnInduce { get; init; } = right => right;

    public Func<FockVector, FockVector> OnSumOfSpechts { get; init; } = right => right;

    public Func<FockVector, FockVector> OnSumOfSimples { get; init; } = right => right;

    /// <summary>Whether characters, branching and sums are those of characteristic 0, whatever p is.</summary>
    public bool ModulesIgnoreP { get; init; }

    public override IEnumerable<(IReadOnlyList<int> Word, LaurentPolynomial Dimension)> Character(
        Space space,
        GradedModule module
    ) => base.Character(OfModules(space), OnModule(module));

    public override LaurentPolynomial WeightSpace(Space space, GradedModule module, int[] word, int[] powers) =>
        OnWeightSpace(base.WeightSpace(OfModules(space), module, word, powers));

    public override FockVector Restrict(Space space, int i, FockVector simples) =>
        OnRestrict(base.Restrict(OfModules(space), i, simples));

    public override FockVector Induce(Space space, int i, FockVector simples) =>
        OnInduce(base.Induce(OfModules(space), i, simples));

    public override (FockVector Spechts, FockVector Simples) JantzenSum(Space space, Multipartition lambda)
    {
        (FockVector spechts, FockVector simples) = base.JantzenSum(OfModules(space), lambda);
        return (OnSumOfSpechts(spechts), OnSumOfSimples(simples));
    }

    public override string? JantzenFault(Space space, Multipartition mu, FockVector column) =>
        OnJantzen(base.JantzenFault(space, mu, column));

    public override FockVector Strip(Charge charge, int top, int length, Multipartition lambda) =>
        OnStrip(base.Strip(charge, top, length, lambda));

    public override FockVector Swap(Charge multicharge, int k, Multipartition lambda) =>
        OnSwap(base.Swap(multicharge, k, lambda));

    public override List<(int[] A, int[] B, LaurentPolynomial Coefficient)> Off(int[] runner, int a) =>
        base.Off(runner, a).ConvertAll(term => term with { Coefficient = OnOff(term.Coefficient) });

    public override LaurentPolynomial Onto(int[] a, int[] b) => OnOnto(base.Onto(a, b));

    public override LaurentPolynomial Entry(Space space, Multipartition lambda, Multipartition mu, Method by) =>
        OnEntry?.Invoke(base.Entry(space, lambda, mu, by)) ?? base.Entry(space, lambda, mu, by);

    public override AuditResult Audit(Space space, ColumnSet columns, BlockMatrix block) =>
        OnAudit?.Invoke(base.Audit(space, columns, block)) ?? base.Audit(space, columns, block);

    public override FockVector F(Space space, int i, int a, FockVector v) =>
        OnF?.Invoke(i, a, base.F(space, i, a, v)) ?? base.F(space, i, a, v);

    public override FockVector E(Space space, int i, int a, FockVector v) =>
        OnE?.Invoke(i, a, base.E(space, i, a, v)) ?? base.E(space, i, a, v);

    public override int H(Space space, int i, Multipartition lambda) =>
        OnH?.Invoke(base.H(space, i, lambda)) ?? base.H(space, i, lambda);

    public override int D(Space space, Multipartition lambda) =>
        OnD?.Invoke(base.D(space, lambda)) ?? base.D(space, lambda);

    public override FockVector Vector(Method method, Space space, Request request) =>
        OnVector?.Invoke(method, space, request, base.Vector(method, space, request))
        ?? base.Vector(method, space, request);

    public override OrderedPair[] Order(WedgeCoordinates x, WedgeRelations signs, int t, int u) =>
        Array.ConvertAll(base.Order(x, signs, t, u), pair => OnOrder?.Invoke(signs, pair) ?? pair);

    public override WedgeSum Straighten(WedgeCoordinates x, WedgeRelations signs, Wedge wedge) =>
        OnStraighten?.Invoke(x, wedge, base.Straighten(x, signs, wedge)) ?? base.Straighten(x, signs, wedge);

    public override Wedge Encode(Charge multicharge, int size, Multipartition lambda) =>
        OnEncode?.Invoke(multicharge, base.Encode(multicharge, size, lambda)) ?? base.Encode(multicharge, size, lambda);

    private Space OfModules(Space space) => ModulesIgnoreP ? space with { P = 0 } : space;
}
