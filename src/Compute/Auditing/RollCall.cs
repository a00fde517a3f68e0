namespace ReferenceCB.Compute.Auditing;

/// <summary>
/// Ties blocks to the part of a matrix that was asked for. A block may be right in itself and still be the wrong one,
/// or come twice, or out of order, or leave a gap; a digest would then be that of no matrix.
/// </summary>
/// <param name="space">The space.</param>
/// <param name="part">Blocks that are named by their labels, or whole sizes.</param>
internal sealed class RollCall(Space space, Part part)
{
    private readonly HashSet<Content> called = [];
    private Multipartition? latest;
    private double rows;

    private HashSet<Content> Named => field ??= [.. part.Labels.Select(label => Content.Of(label, space.Charge))];

    /// <summary>Whether every block of the part has been admitted.</summary>
    public bool IsComplete =>
        part is Part.Sizes(int from, int to)
            ? rows == Enumerable.Range(from, to - from + 1).Sum(space.CountLabels)
            : called.SetEquals(Named);

    /// <summary>Takes the next block, by its first row and its number of rows. False if it has no place here.</summary>
    public bool Admits(Multipartition first, int count)
    {
        Content block = Content.Of(first, space.Charge);
        bool isAskedFor = part is Part.Sizes(int from, int to)
                ? first.Size >= from && first.Size <= to
                : Named.Contains(block),
            isInOrder = latest is null || Multipartition.Order.Compare(latest, first) < 0;
        (latest, rows) = (first, rows + count);
        return isAskedFor && isInOrder && called.Add(block);
    }
}
