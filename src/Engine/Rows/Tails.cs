namespace ReferenceCB.Engine.Rows;

/// <summary>
/// A bound on the tails of a multipartition: the numbers of its nodes in and after each row of each component.
/// Adding a node never shrinks a tail, so those past the bound span a subspace that every f_i and F_d keeps, and
/// columns can be computed in the quotient. At λ's own size, λ's tails keep just the rows that dominate λ.
/// </summary>
internal sealed class Tails
{
    private readonly int[][] bounds;

    /// <summary>The least bound that keeps each of some multipartitions.</summary>
    public Tails(List<Multipartition> kept)
    {
        bounds = new int[kept[0].Level][];
        for (int k = 0; k < bounds.Length; k++)
        {
            bounds[k] = new int[kept.Max(lambda => lambda[k + 1].Length) + 1];
        }

        foreach (Multipartition lambda in kept)
        {
            for (int k = 0, tail = lambda.Size; k < bounds.Length; k++)
            {
                for (int row = 0; row < bounds[k].Length; tail -= lambda[k + 1][++row])
                {
                    bounds[k][row] = Math.Max(bounds[k][row], tail);
                }
            }
        }
    }

    /// <summary>The bound at a row of a component, both counted from 0.</summary>
    public int this[int k, int row] => bounds[k][Math.Min(row, bounds[k].Length - 1)];

    /// <summary>The bounds at the rows of a component. The last holds for all rows after it too.</summary>
    public ReadOnlySpan<int> Of(int k) => bounds[k];

    public bool Keeps(ReadOnlySpan<ushort> lambda, int size)
    {
        for (int k = 0, tail = size; k < bounds.Length; k++)
        {
            int row = 0;
            foreach ((ushort part, ushort count) in StoredRow.NextComponent(ref lambda))
            {
                for (int end = row + count; row < end; row++, tail -= part)
                {
                    if (tail > this[k, row])
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }
}
