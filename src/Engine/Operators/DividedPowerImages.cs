using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine.Operators;

/// <summary>
/// f_i^(a), which nearly every step uses: for each set of a addable i-nodes, q to the sum of their N(λ,n),
/// less a(a − 1)/2.
/// </summary>
internal sealed class DividedPowerImages(DividedPower f, Block target, CancellationToken cancellation)
    : Images(target, cancellation)
{
    private readonly List<(int Cell, int N, ulong Key)> addable = [];

    protected override void Find(ReadOnlySpan<ushort> row)
    {
        if (!StartsAt(row, f.First))
        {
            return;
        }

        addable.Clear();
        int n = 0;
        foreach (ref readonly Corner corner in Corners.Of(Target.Space, row, f.First, f.I))
        {
            if (corner.IsAddable && corner.Row < Target.Space.MaxRows)
            {
                addable.Add((corner.Cell, n, RowKey.OfNode(corner.K, corner.Row)));
            }

            n += corner.IsAddable ? 1 : -1;
        }

        if (addable.Count >= f.A)
        {
            Choose(0, f.A, -f.A * (f.A - 1) / 2, Target.Rows.IsOpen ? 0 : RowKey.Of(row));
        }
    }

    private void Choose(int from, int left, int shift, ulong key)
    {
        Recursion.RequireRoom(left);
        for (int j = from; j + left <= addable.Count; j++)
        {
            (int cell, int n, ulong node) = addable[j];
            Growth[cell] = 1;
            if (left == 1)
            {
                EmitGrown(shift + n, unchecked(key + node));
            }
            else
            {
                Choose(j + 1, left - 1, shift + n, unchecked(key + node));
            }

            Growth[cell] = 0;
        }
    }
}
