using ReferenceCB.Adjustment;
using ReferenceCB.Algorithm;
using ReferenceCB.Compute.Labelling;

namespace ReferenceCB.Compute.Routes;

/// <summary>The engine in characteristic p: its basis in characteristic 0, times the adjustment matrix.</summary>
internal sealed class AdjustmentRoute(Space space, RunSettings settings) : Route(Method.Engine, space, settings)
{
    private readonly EngineRoute zero = new(space with { P = 0 }, settings with { Progress = null });
    private readonly Crystal crystal = Crystals.Of(space);

    private AdjustedBasis Whole =>
        field ??= BasisIn(zero.Engine.PackedColumn, lambda => !(lambda[1].Length > Space.MaxRows));

    protected override bool WorksInCharacteristicP => true;

    public override LimitException? LimitMet(Request request) => zero.LimitMet(request);

    public override FockVector Vector(Request request, Multipartition mu) =>
        Whole.Blocks([[mu]], request.Adjustment).Single().Vector(0);

    /// <summary>The large Gram matrices of its own size that a request for a block or a size may need.</summary>
    public List<LargeMatrix> LargeMatrices(Request request) => Whole.Plan([.. ColumnsOf(request).SelectMany(x => x)]);

    protected override string? OwnRefusal(Request request) => null;

    protected override IEnumerable<BlockMatrix> WholeColumns(Request request) =>
        Whole.Blocks(ColumnsOf(request), request.Adjustment);

    /// <summary>Named rows need only the rows that dominate them, at every size.</summary>
    protected override BlockMatrix Submatrix(Request request, Part.Submatrix corner)
    {
        if (corner.Rows.Count == 0 || zero.Engine.QuotientFor(corner.Rows) is not { } quotient)
        {
            return base.Submatrix(request, corner);
        }

        IReadOnlyList<Multipartition> columns =
            corner.Columns.Count > 0 ? corner.Columns : zero.Engine.ColumnsAbove(corner.Rows, ColumnSet.Regular);
        Dictionary<Multipartition, FockVector> found = BasisIn(quotient.Column, quotient.Keeps)
            .Blocks([[.. columns.Where(mu => corner.Rows.Any(lambda => Meets(mu, lambda)))]], request.Adjustment)
            .Single()
            .Vectors()
            .ToDictionary();
        return Submatrices.Cut(
            BlockMatrix.Of(columns.Select(mu => (mu, found.GetValueOrDefault(mu, FockVector.Zero)))),
            corner
        );
    }

    private bool Meets(Multipartition mu, Multipartition lambda) =>
        mu.Dominates(lambda) && Content.Of(mu, Space.Charge).Equals(Content.Of(lambda, Space.Charge));

    private Multipartition[][] ColumnsOf(Request request) =>
        request.Part is Part.Column column
            ? [[column.Mu]]
            : Array.ConvertAll(zero.Wanted(request), some => Array.ConvertAll(some.Columns, some.Block.Rows.Label));

    private AdjustedBasis BasisIn(Func<Multipartition, BlockMatrix> column, Func<Multipartition, bool> keeps) =>
        new(
            Space.Charge,
            Space.P,
            column,
            Settings.Adjustment with
            {
                Keeps = keeps,
                IsUnadjusted = mu => crystal.Weight(mu) <= 1,
                RunTasks = Settings.Workers.Run,
                Progress = Settings.Progress,
                Cancellation = Settings.Cancellation,
            }
        );
}
