using ReferenceCB.Compute.Derived;
using ReferenceCB.Compute.Routes;

namespace ReferenceCB.Compute;

/// <summary>Cuts a question into what routes can be asked for.</summary>
internal static class Requests
{
    /// <summary>Whether the matrix is one that routes give, and not one that is derived from whole blocks.</summary>
    public static bool IsDirect(Question question) =>
        question.Kind is MatrixKind.Canonical or MatrixKind.Bar or MatrixKind.Adjustment;

    /// <summary>In the order of output. The Specht dimensions need nothing of a route.</summary>
    public static Request[] For(Question question, Space space, RunSettings? settings = null)
    {
        Request matrix = new(0)
        {
            Bar = question.Kind == MatrixKind.Bar,
            Adjustment = question.Kind == MatrixKind.Adjustment,
            Basis = question.Basis,
            Columns = question.Columns,
        };
        IEnumerable<Request> parts = question.Part switch
        {
            Part.Sizes sizes => Sizes(sizes),
            Part.Block or Part.Blocks => question.Part.Labels.Select(Request.ForBlock),
            Part.Column column when IsDirect(question) => [Request.For(column.Mu)],
            _ when IsDirect(question) => Corners(question.Part, space).Select(Request.For),
            _ => Corners(question.Part, space)
                .Select(corner => Deriver.Source(question, corner, space, settings ?? new())),
        };
        return question.Kind == MatrixKind.Specht ? [] : [.. parts.Select(part => part.Like(matrix))];
    }

    /// <summary>A part that is named by its labels, block by block.</summary>
    public static IEnumerable<Part.Submatrix> Corners(Part part, Space space) =>
        Submatrices.ByBlock(
            part switch
            {
                Part.Column column => new(LabelSet.Empty, new([column.Mu])),
                Part.Row row => new(new([row.Lambda]), LabelSet.Empty),
                Part.Entry entry => new(new([entry.Lambda]), new([entry.Mu])),
                Part.Submatrix submatrix => submatrix,
                _ => throw new InputException("Neither a size nor a block is named.") { Missing = Setting.Size },
            },
            space.Charge
        );

    private static IEnumerable<Request> Sizes(Part.Sizes sizes)
    {
        Limits.RequireSize(sizes.To);
        return sizes.From < 0
            ? throw new InputException("The size cannot be negative.")
            : Enumerable.Range(sizes.From, sizes.To - sizes.From + 1).Select(size => new Request(size));
    }
}
