using ReferenceCB.Compute.Derived;
using ReferenceCB.Specht;

namespace ReferenceCB.Compute.Routes;

/// <summary>The ranks of exact Gram matrices, which give the regular columns in any characteristic, slowly.</summary>
internal sealed class GramRoute(Space space, RunSettings settings) : Route(Method.Gram, space, settings)
{
    /// <summary>
    /// The most multipartitions of one size: when it is asked for, and when it only joins other routes.
    /// </summary>
    private const double Reach = 10_000,
        QuickReach = 120;

    private readonly Bases whole = new(space, _ => true, settings.Cancellation);

    protected override bool WorksInCharacteristicP => true;

    public override LimitException? LimitMet(Request request) => LimitMet(request, Reach);

    /// <summary>Whether it applies, and takes no more than a moment.</summary>
    public bool IsQuick(Request request) => Refusal(request) is null && LimitMet(request, QuickReach) is null;

    public override FockVector Vector(Request request, Multipartition mu) => whole.Vector(request, mu);

    protected override string? OwnRefusal(Request request) =>
        RefusalOfExtras(request)
        ?? (
            Space.Twisted ? "it does not work in the twisted space"
            : request.Basis != Basis.G ? "it gives only the canonical basis"
            : request.Named.FirstOrDefault(mu => !IsIn(ColumnSet.Regular, mu)) is { } other ? $"{other} is not regular"
            : request.Named.Count > 0 || request.Columns == ColumnSet.Regular ? null
            : "it gives only the regular columns"
        );

    /// <summary>Named rows need only the rows that dominate them.</summary>
    protected override BlockMatrix Submatrix(Request request, Part.Submatrix corner)
    {
        if (corner.Rows.Count == 0 || corner.Columns.Count == 0)
        {
            return base.Submatrix(request, corner);
        }

        Bases above = new(Space, nu => corner.Rows.Any(nu.Dominates), Settings.Cancellation);
        return Submatrices.Cut(BlockMatrix.Of(corner.Columns.Select(mu => (mu, above.Vector(request, mu)))), corner);
    }

    /// <summary>G_p and G in some rows, of which the adjustment matrix is the quotient.</summary>
    private sealed class Bases(Space space, Func<Multipartition, bool> rows, CancellationToken cancellation)
    {
        private readonly SpechtBasis own = new(space.Charge, space.P, cancellation) { Rows = rows },
            zero = new(space.Charge, 0, cancellation) { Rows = rows };

        public FockVector Vector(Request request, Multipartition mu) =>
            request.Adjustment
                ? Expansion.ByDominance(own.Column(mu), Multipartition.Order, zero.Column)
                : own.Column(mu);
    }
}
