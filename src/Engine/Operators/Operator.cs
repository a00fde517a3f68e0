using ReferenceCB.Engine.Arithmetic;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine.Operators;

/// <summary>A linear map into a block, which commutes with the bar involution.</summary>
internal abstract record Operator
{
    public abstract Images Into(Block target, CancellationToken cancellation);

    /// <summary>The edges from one row into a size of a space, as a plain vector.</summary>
    protected FockVector Image(OrderedSpace space, int size, Multipartition lambda)
    {
        OpenBlock image = new(space, size, new LaneLayout());
        Edge[] edges = Into(image, CancellationToken.None).Of(StoredRow.Of(lambda)).ToArray();
        return FockVector.Sum(edges.Select(edge => (image.Rows.Label(edge.Row), LaurentPolynomial.Q(edge.Shift))));
    }
}

/// <summary>
/// f_i^(a), acting on the components from <paramref name="First"/> (counted from 0) on. It meets only columns in
/// which the earlier ones are empty.
/// </summary>
internal sealed record DividedPower(int I, int A, int First = 0) : Operator
{
    public override Images Into(Block target, CancellationToken cancellation) =>
        new DividedPowerImages(this, target, cancellation);
}

/// <summary>
/// F_d, where d has the residues of a column of <paramref name="Length"/> nodes, from <paramref name="Top"/> down.
/// It acts on the components from <paramref name="First"/> on.
/// </summary>
internal sealed record Strip(int Top, int Length, int First) : Operator
{
    public override Images Into(Block target, CancellationToken cancellation) =>
        new StripImages(this, target, cancellation);

    /// <summary>The image of s_λ in an untwisted space, for a statement to test.</summary>
    public FockVector Of(Charge charge, Multipartition lambda) =>
        Image(OrderedSpace.Of(charge, twisted: false), lambda.Size + Length, lambda);
}

/// <summary>In a truncated space, the strips of some columns that are as long as the space allows, in turn.</summary>
internal sealed record FullColumns(int Count) : Operator
{
    public override Images Into(Block target, CancellationToken cancellation) =>
        new FullColumnImages(this, target, cancellation);
}
