using ReferenceCB.Audit;
using ReferenceCB.Compute.Routes;
using ReferenceCB.Uglov;

namespace ReferenceCB.Unit;

/// <summary>
/// For each statement, the faults that it must notice. A name is the statement's id, and then the fault.
/// </summary>
internal static class Faults
{
    public static IReadOnlyDictionary<string, Func<BrokenRoutes>> All { get; } =
        new Dictionary<string, Func<BrokenRoutes>>
        {
            ["relations: f has q^-1 for q"] = () => new() { OnF = (_, _, v) => v.Map(d => d.Bar()) },
            ["relations: f^(2) is not divided"] = () => new() { OnF = (_, a, v) => a == 2 ? P("q + q^-1") * v : v },
            ["relations: e^(2) is not divided"] = () => new() { OnE = (_, a, v) => a == 2 ? P("q + q^-1") * v : v },
            ["relations: h is doubled"] = () => new() { OnH = h => 2 * h },
            ["relations: h is one too large"] = () => new() { OnH = h => h + 1 },
            ["relations: d is negated"] = () => new() { OnD = d => -d },
            ["tensor: f has q^-1 for q"] = () => new() { OnF = (_, _, v) => v.Map(d => d.Bar()) },
            ["tensor: e has q^-1 for q"] = () => new() { OnE = (_, _, v) => v.Map(d => d.Bar()) },
            ["tensor: h is negated"] = () => new() { OnH = h => -h },
            ["ladders: A is doubled"] = () => Vectors((_, v) => 2 * v),
            ["ladders: A has a higher term"] = () => Vectors(WithFirstRow),
            ["confluence: a relation is negated"] = () =>
                new() { OnOrder = (_, pair) => pair with { Coefficient = -pair.Coefficient } },
            ["wedge-coefficients: printed with q^-1 for q"] = () =>
                Relations(WedgeRelations.Printed, pair => pair with { Coefficient = pair.Coefficient.Bar() }),
            ["wedge-coefficients: corrected with -q for q"] = () =>
                Relations(WedgeRelations.Corrected, pair => pair with { Coefficient = pair.Coefficient.AtMinusQ() }),
            ["wedge-coefficients: a second term is off"] = () =>
                Relations(WedgeRelations.Printed, pair => pair with { Second = pair.Second - 1 }),
            ["involution: only positive powers"] = () => Vectors((_, v) => v.Map(d => d.Where(n => n >= 0))),
            ["commutes: bar is the identity"] = () => Vectors((mu, _) => FockVector.Standard(mu)),
            ["commutes: e has q^-1 for q"] = () => new() { OnE = (_, _, v) => v.Map(d => d.Bar()) },
            ["stability: the limit has -q for q"] = () => Where((_, space, _) => !space.Twisted),
            ["decdom: a higher term"] = () => Vectors(WithFirstRow),
            ["decdom: a term in another block"] = () =>
                Vectors((mu, v) => v + (P("q") * FockVector.Standard(Multipartition.All(mu.Level, mu.Size).Last()))),
            ["trunc: level 2 has -q for q"] = () => Where((_, space, request) => space.Level == 2 && request.Bar),
            ["fcomp: level 2 has -q for q"] = () => Where((_, space, request) => space.Level == 2 && !request.Bar),
            ["rrm1: level 1 is doubled"] = () =>
                new() { OnStraighten = (x, _, sum) => Changed(sum, wedge => wedge, x.R == 1 ? 2 : 1) },
            ["compareweds: level 1 is reversed"] = () =>
                new() { OnEncode = (s, wedge) => s.Level == 1 ? wedge.Reverse() : wedge },
            ["compareweds: a term in 𝟙 is lost"] = () =>
                new()
                {
                    OnEncode = (s, wedge) => s.Level == 1 ? wedge : new([.. wedge.Terms.ToArray().Where(t => t != 1)]),
                },
            ["portm: terms move by a period"] = () =>
                new()
                {
                    OnStraighten = (x, _, sum) =>
                        Changed(sum, wedge => new([.. wedge.Terms.ToArray().Select(t => t + (x.E * x.R))])),
                },
            ["portm: terms become the first"] = () =>
                new()
                {
                    OnStraighten = (_, _, sum) =>
                        Changed(sum, wedge => new([.. wedge.Terms.ToArray().Select(_ => wedge.Terms[0])])),
                },
            ["aminus: nothing is straightened"] = () => new() { OnStraighten = (_, wedge, _) => WedgeSum.Of(wedge) },
            ["a: nothing is straightened"] = () => new() { OnStraighten = (_, wedge, _) => WedgeSum.Of(wedge) },
            ["a: the wedge itself is added"] = () => new() { OnStraighten = WithItself },
            ["b: nothing is straightened"] = () => new() { OnStraighten = (_, wedge, _) => WedgeSum.Of(wedge) },
            ["b: the wedge itself is added"] = () => new() { OnStraighten = WithItself },
            ["samexy: a term moves by a period"] = () =>
                new()
                {
                    OnStraighten = (x, _, sum) =>
                        Changed(sum, wedge =>
                            new([.. wedge.Terms.ToArray().Select((t, j) => j == 0 ? t + (x.E * x.R) : t)])
                        ),
                },
            ["releave: terms are only sorted"] = () =>
                new()
                {
                    OnStraighten = (_, wedge, _) => WedgeSum.Of(new([.. wedge.Terms.ToArray().OrderDescending()])),
                },
            ["multiregutil: H has q^-1 for q"] = () =>
                new() { OnVector = (_, _, request, v) => request.Basis == Basis.H ? v.Map(d => d.Bar()) : v },
            ["algo: H has -q for q"] = () => Where((_, _, request) => request.Basis == Basis.H),
            ["algo: H is zero"] = () =>
                new() { OnVector = (_, _, request, v) => request.Basis == Basis.H ? FockVector.Zero : v },
            ["infinity: finite e has -q for q"] = () => Where((_, space, _) => !space.E.IsInfinite),
            ["wtcb: degrees are doubled"] = () => Vectors((_, v) => v.Map(d => d * d)),
            ["conjecture: degrees are doubled"] = () => Vectors((_, v) => v.Map(d => d * d)),
            ["regular-basis: f1 is zero"] = () => new() { OnF = (i, _, v) => i == 1 ? FockVector.Zero : v },
            ["regular-basis: G is the standard basis"] = () => Vectors((mu, _) => FockVector.Standard(mu)),
            ["regular-basis: G is doubled"] = () => Vectors((_, v) => 2 * v),
            ["routes: the engine has -q for q"] = () =>
                Where((method, _, request) => method == Method.Engine && !request.Bar),
            ["routes: kl has -q for q"] = () => Where((method, _, _) => method == Method.Kl),
            ["routes: the wedges' bar has -q for q"] = () =>
                Where((method, _, request) => method == Method.Wedge && request.Bar),
            ["positivity: -q for q"] = () => Where((_, _, _) => true),
            ["positivity: times 2 - q"] = () => Vectors((_, v) => P("2 - q") * v),
            ["parity: times 1 + q"] = () => Vectors((_, v) => P("1 + q") * v),
            ["shift: a negative charge has -q for q"] = () => Where((_, space, _) => space.Charge[1] < -5),
            ["dimensions: the standard basis"] = () => Vectors((mu, _) => FockVector.Standard(mu)),
            ["dimensions: lower terms are tripled"] = () => Vectors((mu, v) => (3 * v) - (2 * FockVector.Standard(mu))),
            ["jacon: -q for q"] = () => Where((method, _, _) => method == Method.Jacon),
            ["audit: -q for q"] = () => Where((_, _, _) => true),
            ["audit: every block passes"] = () => new() { OnAudit = _ => new(AuditVerdict.Confirmed) },
            ["audit: a lost column passes"] = () =>
                new() { OnAudit = x => x.Verdict == AuditVerdict.NotWhole ? new(AuditVerdict.Confirmed) : x },
            ["cutoff: the last component never moves"] = () =>
                Vectors((mu, v) => v.Where(lambda => lambda[mu.Level].Equals(mu[mu.Level]))),
            ["published: q^-1 for q"] = () => new() { OnEntry = d => d.Bar() },
            ["published: no coefficient is above 1"] = () =>
                new() { OnEntry = d => LaurentPolynomial.Sum(d.Terms.Select(term => term with { Coefficient = 1 })) },
            ["runner-removal: e = 4 has -q for q"] = () => Where((_, space, _) => space.E.Value == 4),
            ["rouquier: -q for q"] = () => Where((_, _, _) => true),
            ["rouquier: long partitions are lost"] = () => Vectors((_, v) => v.Where(lambda => lambda[1].Length < 9)),
            ["swaps: f has q^-1 for q"] = () => new() { OnF = (_, _, v) => v.Map(d => d.Bar()) },
            ["swaps: bar has -q for q if s1 > s2"] = () => Where((_, space, _) => space.Charge[1] > space.Charge[2]),
            ["quotient: an entry loses its top term"] = () =>
                new() { OnEntry = d => d.Where(exponent => exponent == 0 || exponent < d.Degree) },
            ["mullineux: the top term is lost"] = () => Vectors((mu, v) => v.Where(mu.Equals)),
            ["specht: the standard basis"] = () => Vectors((mu, _) => FockVector.Standard(mu)),
            ["specht: q^-1 for q"] = () => Vectors((_, v) => v.Map(d => d.Bar())),
            ["jantzen: degrees are doubled"] = () => Vectors((_, v) => v.Map(d => d * d)),
            ["jantzen: every column passes"] = () => new() { OnJantzen = _ => null },
            ["walls: off has q^-1 for q"] = () => new() { OnOff = d => d.Bar() },
            ["walls: onto has q^-1 for q"] = () => new() { OnOnto = d => d.Bar() },
            ["strips: the engine has q^-1 for q"] = () => new() { OnStrip = v => v.Map(d => d.Bar()) },
            ["strips: f has q^-1 for q"] = () => new() { OnF = (_, _, v) => v.Map(d => d.Bar()) },
            ["strips: bar has -q for q"] = () => Where((_, _, request) => request.Bar),
            ["components: the engine has -q for q"] = () => new() { OnSwap = v => v.Map(d => d.AtMinusQ()) },
            ["components: onto has q^-1 for q"] = () => new() { OnOnto = d => d.Bar() },
            ["gram: -q for q"] = () => Where((method, _, _) => method == Method.Gram),
            ["p-routes: the engine leaves out the adjustment"] = () => Unadjusted(Method.Engine),
            ["p-words: the least word leaves out the adjustment"] = () => Unadjusted(Method.Gram),
            ["adjustment: doubled"] = () => Vectors((_, v) => 2 * v),
            ["adjustment: a higher row"] = () => Vectors((mu, v) => WithFirstRow(mu, v).Map(_ => 1)),
            ["adjustment: q times the entries below"] = () => Vectors((mu, v) => Below(mu, v, P("q"))),
            ["adjustment: the entries below are negated"] = () => Vectors((mu, v) => Below(mu, v, -1)),
            ["schaper: the adjustment is left out"] = () => Unadjusted(Method.Engine),
            ["schaper: the entries below are tripled"] = () => Vectors((mu, v) => Below(mu, v, 3)),
            ["speyer: the constant term is lost"] = () => new() { OnEntry = d => d.Where(exponent => exponent > 0) },
            ["scopes: an odd size has -q for q"] = () =>
                Where((_, space, request) => space.P == 0 && request.Size % 2 == 1),
            ["scopes: the same in characteristic p"] = () =>
                Where((_, space, request) => space.P != 0 && request.Size % 2 == 1),
            ["characters: p is ignored"] = () => new() { ModulesIgnoreP = true },
            ["characters: D is taken for S"] = () => new() { OnModule = m => m.Letter == 'D' ? new('S', m.Label!) : m },
            ["characters: P is taken for S"] = () => new() { OnModule = m => m.Letter == 'P' ? new('S', m.Label!) : m },
            ["characters: a weight space has q^-1 for q"] = () => new() { OnWeightSpace = d => d.Bar() },
            ["branching: p is ignored"] = () => new() { ModulesIgnoreP = true },
            ["branching: restriction has no multiplicities"] = () => new() { OnRestrict = v => v.Map(_ => 1) },
            ["branching: induction is shifted"] = () => new() { OnInduce = v => P("q") * v },
            ["branching: the shifts of both cancel"] = () =>
                new() { OnRestrict = v => P("q^-1") * v, OnInduce = v => P("q") * v },
            ["jantzen-sum: p is ignored"] = () => new() { ModulesIgnoreP = true },
            ["jantzen-sum: doubled"] = () => new() { OnSumOfSpechts = v => 2 * v, OnSumOfSimples = v => 2 * v },
            ["jantzen-sum: the simples have no multiplicities"] = () => new() { OnSumOfSimples = v => v.Map(_ => 1) },
        };

    private static BrokenRoutes Unadjusted(Method broken) =>
        new()
        {
            OnVector = (method, space, request, v) =>
                method == broken ? new FockSpace(space.Charge).Column(request.Named[0]) : v,
        };

    private static FockVector Below(Multipartition mu, FockVector v, LaurentPolynomial factor) =>
        v.Where(mu.Equals) + (factor * v.Where(lambda => !lambda.Equals(mu)));

    private static BrokenRoutes Vectors(Func<Multipartition, FockVector, FockVector> change) =>
        new() { OnVector = (_, _, request, v) => change(request.Named[0], v) };

    private static BrokenRoutes Where(Func<Method, Space, Request, bool> broken) =>
        new()
        {
            OnVector = (method, space, request, v) => broken(method, space, request) ? v.Map(d => d.AtMinusQ()) : v,
        };

    private static BrokenRoutes Relations(WedgeRelations broken, Func<OrderedPair, OrderedPair> change) =>
        new() { OnOrder = (signs, pair) => signs == broken ? change(pair) : pair };

    private static FockVector WithFirstRow(Multipartition mu, FockVector v) =>
        v[Multipartition.All(mu.Level, mu.Size).First()].IsZero
            ? v + (P("q") * FockVector.Standard(Multipartition.All(mu.Level, mu.Size).First()))
            : v;

    private static WedgeSum WithItself(WedgeCoordinates _, Wedge wedge, WedgeSum sum)
    {
        sum.AddTerm(wedge, 1);
        return sum;
    }

    private static WedgeSum Changed(WedgeSum sum, Func<Wedge, Wedge> change, int factor = 1)
    {
        WedgeSum changed = [];
        foreach ((Wedge wedge, LaurentPolynomial c) in sum)
        {
            changed.AddTerm(change(wedge), factor * c);
        }

        return changed;
    }
}
