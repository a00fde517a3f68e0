using System.Numerics;

namespace ReferenceCB.Results;

/// <summary>
/// The four totals of a result: its columns, its non-zero entries, Σ d(1) and Σ d′(1); and perhaps its SHA-256.
/// </summary>
internal sealed record Totals(
    long Columns = 0,
    long Entries = 0,
    BigInteger SumAtOne = default,
    BigInteger DerivativeAtOne = default,
    string? Sha256 = null
)
{
    /// <summary>The work is shared only for a block with more polynomials than this.</summary>
    private const int WorthSharing = 5_000;

    public static Totals operator +(Totals left, Totals right) =>
        new(
            left.Columns + right.Columns,
            left.Entries + right.Entries,
            left.SumAtOne + right.SumAtOne,
            left.DerivativeAtOne + right.DerivativeAtOne
        );

    /// <summary>Counts how often each polynomial occurs, and then evaluates it once.</summary>
    public static Totals Of(BlockMatrix block, IWorkers? workers = null)
    {
        if (workers is null || block.Polynomials.Count <= WorthSharing)
        {
            return new Totals(block.Columns.Count) + Evaluate(block.Polynomials, [block.CountUses(0, 1)], 0);
        }

        int shares = Math.Min(workers.Count, 8);
        long[][] uses = new long[shares][];
        workers.Run(shares, share => uses[share] = block.CountUses(share, shares));

        Totals[] parts = new Totals[shares];
        workers.Run(shares, share => parts[share] = Evaluate(block.Polynomials, uses, share));
        return parts.Aggregate(new Totals(block.Columns.Count), (sum, part) => sum + part);
    }

    private static Totals Evaluate(IReadOnlyList<LaurentPolynomial> polynomials, long[][] uses, int share)
    {
        IEnumerable<(int Id, long Times)> used = Used(uses, share);
        return polynomials is IWordPolynomials words ? Evaluate(words, used) : Evaluate(polynomials, used);
    }

    private static IEnumerable<(int Id, long Times)> Used(long[][] uses, int share)
    {
        for (int id = share; id < uses[0].Length; id += uses.Length)
        {
            long times = 0;
            foreach (long[] counted in uses)
            {
                times += counted[id];
            }

            if (times > 0)
            {
                yield return (id, times);
            }
        }
    }

    private static Totals Evaluate(IReadOnlyList<LaurentPolynomial> polynomials, IEnumerable<(int, long)> used)
    {
        (long entries, BigInteger sum, BigInteger derivative) = (0, 0, 0);
        foreach ((int id, long times) in used)
        {
            (BigInteger value, BigInteger slope) = (0, 0);
            foreach ((int exponent, BigInteger coefficient) in polynomials[id].Terms)
            {
                (value, slope) = (value + coefficient, slope + (coefficient * exponent));
            }

            (entries, sum, derivative) = (entries + times, sum + (value * times), derivative + (slope * times));
        }

        return new Totals(0, entries, sum, derivative);
    }

    /// <summary>The same without BigInteger, which would take a tenth of the time of a matrix.</summary>
    private static Totals Evaluate(IWordPolynomials polynomials, IEnumerable<(int, long)> used)
    {
        (long entries, Int128 sum, Int128 derivative) = (0, 0, 0);
        long[] buffer = [];
        foreach ((int id, long times) in used)
        {
            (Int128 value, Int128 slope) = (0, 0);
            foreach (long coefficient in polynomials.Read(id, ref buffer, out int exponent))
            {
                (value, slope) = (value + coefficient, slope + Math.BigMul(coefficient, exponent));
                exponent += 2;
            }

            (entries, sum, derivative) = (entries + times, sum + (value * times), derivative + (slope * times));
        }

        return new Totals(0, entries, sum, derivative);
    }
}
