using System.Numerics;

namespace ReferenceCB.Engine.Census;

/// <summary>Power series in z, whose coefficient of z^w counts the ways to put w rim hooks on some runners.</summary>
internal sealed class HookSeries(Allowance allowance)
{
    private readonly Dictionary<int, List<BigInteger>> known = [];

    /// <summary>
    /// A coefficient of g = φ^−runners, for φ = Π (1 − z^i). Then φg′ = −runners · φ′g gives it from a few
    /// earlier ones, since φ = Σ (−1)^m z^{m(3m − 1)/2}, over all integers m.
    /// </summary>
    public BigInteger Multipartitions(int runners, int hooks)
    {
        List<BigInteger> g = known.Remember(runners, _ => [1]);
        for (int w = g.Count; w <= hooks; w++)
        {
            BigInteger sum = 0;
            for (int m = 1, i = 1; i <= w; m = m > 0 ? -m : 1 - m, i = m * ((3 * m) - 1) / 2)
            {
                sum += (m % 2 == 0 ? -1 : 1) * (w + ((runners - 1L) * i)) * g[w - i];
            }

            g.Add(sum / w);
        }

        return g[hooks];
    }

    /// <summary>
    /// The partitions of a block of level 1 with at most N rows, given the beads on each runner of its abacus of N
    /// beads. A runner with n beads gives 1/(z)_n, for (z)_n = (1 − z)⋯(1 − zⁿ). The e-regular ones are counted by
    /// inclusion and exclusion: to take out e equal rows of each of m lengths takes m beads from every runner, and gives
    /// a factor (−1)^m z^{m(m + 1)/2}/(z)_m.
    /// </summary>
    public BigInteger Truncated(int[] beads, int hooks, bool onlyRegular)
    {
        BigInteger[] term = new BigInteger[hooks + 1];
        term[0] = 1;
        foreach (int n in beads)
        {
            for (int i = 1; i <= Math.Min(n, hooks); i++)
            {
                DivideByFactor(term, i);
            }
        }

        BigInteger count = term[hooks];
        for (int m = 1, left = hooks - 1; onlyRegular && left >= 0 && m <= beads.Min(); left -= ++m)
        {
            DivideByFactor(term, m);
            Array.ForEach(beads, n => MultiplyByFactor(term, n - m + 1));
            count += m % 2 == 0 ? term[left] : -term[left];
        }

        return count;
    }

    /// <summary>By 1 − z^i.</summary>
    private void DivideByFactor(BigInteger[] series, int i)
    {
        allowance.Spend(Math.Max(0, series.Length - i));
        for (int w = i; w < series.Length; w++)
        {
            series[w] += series[w - i];
        }
    }

    /// <summary>By 1 − z^i.</summary>
    private void MultiplyByFactor(BigInteger[] series, int i)
    {
        allowance.Spend(Math.Max(0, series.Length - i));
        for (int w = series.Length - 1; w >= i; w--)
        {
            series[w] -= series[w - i];
        }
    }
}
