namespace ReferenceCB.Engine.Operators;

/// <summary>
/// f_i^(a), which nearly every step uses: for each set of a addable i-nodes, q to the sum of their N(λ,n),
/// less a(a − 1)/2.
/// </summary>
internal sealed class DividedPowerImages(DividedPower f, Block target, CancellationToken cancellation)
    : Images(target, cancellation)
{
    private readonly Corners corners = new(target.Space);
    private readonly List<(int Cell, int N)> addable = [];

    protected override void Find(ReadOnlySpan<ushort> row)
    {
        addable.Clear();
        int n = 0;
        foreach (ref readonly Corner corner in StartsAt(row, f.First) ? corners.Of(row, f.First, f.I) : [])
        {
            if (corner.IsAddable && corner.Row < Target.Space.MaxRows)
            {
                addable.Add((corner.Cell, n));
            }

            n += corner.IsAddable ? 1 : -1;
        }

        Choose(0, f.A, -f.A * (f.A - 1) / 2);
    }

    private void Choose(int from, int left, int shift)
    {
        Recursion.RequireRoom(left);
        for (int j = from; j + left <= addable.Count; j++)
        {
            (int cell, int n) = addable[j];
            Growth[cell] = 1;
            if (left == 1)
            {
                EmitGrown(shift + n);
            }
            else
            {
                Choose(j + 1, left - 1, shift + n);
            }

            Growth[cell] = 0;
        }
    }
}
