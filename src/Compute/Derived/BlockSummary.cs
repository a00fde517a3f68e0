using System.Numerics;
using ReferenceCB.Algorithm;
using ReferenceCB.Compute.Routes;
using ReferenceCB.Engine;
using ReferenceCB.Engine.Census;

namespace ReferenceCB.Compute.Derived;

/// <summary>A block of one size, counted.</summary>
internal sealed record BlockSummary(Multipartition First, int Weight, BigInteger Rows, BigInteger Columns)
{
    /// <summary>The blocks of a size that have a column of the set, in order.</summary>
    public static IEnumerable<BlockSummary> Of(Space space, int size, ColumnSet columns, RunSettings settings) =>
        Lister(space, settings).Count(size, columns).Select(block => Weighed(block, space, settings));

    /// <summary>The block of a label.</summary>
    public static BlockSummary Of(Space space, Multipartition label, ColumnSet columns, RunSettings settings) =>
        Weighed(Lister(space, settings).Count(label, columns), space, settings);

    /// <summary>The first row of the block of a label.</summary>
    public static Multipartition FirstOf(Space space, Multipartition label, RunSettings settings) =>
        Lister(space, settings).Count(label, ColumnSet.All).First;

    /// <summary>The rows of one block, in order.</summary>
    public static IReadOnlyList<Multipartition> RowsOf(Space space, Multipartition mu, RunSettings settings) =>
        Lister(space, settings).BlockOf(mu).Snapshot([]).Rows;

    /// <summary>A twisted space has the same blocks, and as many regular columns in each.</summary>
    private static EngineBasis Lister(Space space, RunSettings settings) =>
        EngineRoute.EngineFor(space with { Twisted = false }, settings);

    private static BlockSummary Weighed(BlockCount block, Space space, RunSettings settings)
    {
        settings.Cancellation.ThrowIfCancellationRequested();
        return new(block.First, new Crystal(space.Charge).Weight(block.First), block.Rows, block.Columns);
    }
}
