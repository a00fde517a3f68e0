using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine.Operators;

/// <summary>Every row of a truncated space grows by the same number of nodes, with no power of q.</summary>
internal sealed class FullColumnImages(FullColumns columns, Block target, CancellationToken cancellation)
    : Images(target, cancellation)
{
    protected override void Find(ReadOnlySpan<ushort> row) =>
        Emit(StoredRow.Widened(row, Target.Space.MaxRows, columns.Count), 0);
}
