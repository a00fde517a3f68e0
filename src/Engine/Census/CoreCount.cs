using System.Numerics;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine.Census;

/// <summary>
/// Counts the labels of a block that are in a set of columns; docs/counting.md derives this. A label is a core for
/// each component, with the other rim hooks spread over e runners of each, or over e − 1 if it is multiregular. The
/// regular ones are counted by the same sum times the Weyl–Kac denominator of level r, which gives it signs.
/// </summary>
internal sealed class CoreCount(Margins margins, ColumnSet columns, Allowance allowance)
    : CoreWalk<BigInteger>(margins, allowance)
{
    protected override bool Staggered => columns == ColumnSet.Regular;

    public BigInteger Total(HookSeries series)
    {
        int all = Margins.Level * Margins.Runners;
        int runners = columns switch
        {
            ColumnSet.All => all,
            ColumnSet.Multiregular => all - Margins.Level,
            _ => all - 1,
        };
        BigInteger total = 0;
        foreach ((Needs end, BigInteger count) in Walk(BigInteger.One))
        {
            (int sign, int hooks) = Staggered ? DenominatorTerm(end.Rows) : (1, 0);
            if (sign != 0 && hooks <= end.Hooks)
            {
                total += sign * count * series.Multipartitions(runners, end.Hooks - hooks);
            }
        }

        return total;
    }

    protected override BigInteger Extend(BigInteger value, int row, int runner, int beads, int passed) =>
        Staggered && passed % 2 == 1 ? -value : value;

    protected override BigInteger Merge(BigInteger first, BigInteger second) => first + second;

    /// <summary>
    /// The denominator has a term at u if the residues of u modulo r are a permutation of ρ = (0, 1, …, r − 1). It has
    /// the sign of that permutation, and takes (|u|² − |ρ|²)/2r rim hooks.
    /// </summary>
    private static (int Sign, int Hooks) DenominatorTerm(int[] u)
    {
        int r = u.Length,
            sign = 1;
        int[] residues = Array.ConvertAll(u, x => ((x % r) + r) % r);
        long squares = 0;
        for (int k = 0; k < r; k++)
        {
            squares += ((long)u[k] * u[k]) - (k * k);
            for (int before = 0; before < k; before++)
            {
                sign *= Math.Sign(residues[k] - residues[before]);
            }
        }

        return (sign, (int)(squares / (2 * r)));
    }
}
