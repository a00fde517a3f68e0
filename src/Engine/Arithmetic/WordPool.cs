using System.Numerics;

namespace ReferenceCB.Engine.Arithmetic;

/// <summary>
/// A pool whose coefficients fit in 64 bits, and can be passed as a list: one for every other exponent.
/// </summary>
internal abstract class WordPool : Pool
{
    public override LaurentPolynomial this[int id]
    {
        get
        {
            long[] buffer = [];
            ReadOnlySpan<long> coefficients = Read(id, ref buffer, out int valuation);
            return Polynomial(valuation, coefficients);
        }
    }

    public static LaurentPolynomial Polynomial(int valuation, ReadOnlySpan<long> coefficients)
    {
        Monomial[] terms = new Monomial[coefficients.Length - coefficients.Count(0)];
        for (int j = 0, next = 0; j < coefficients.Length; j++)
        {
            if (coefficients[j] != 0)
            {
                terms[next++] = new Monomial(valuation + (2 * j), coefficients[j]);
            }
        }

        return new LaurentPolynomial(terms);
    }

    public override IReadOnlyList<LaurentPolynomial> Snapshot() => new Words(this);

    /// <inheritdoc cref="IWordPolynomials.Read"/>
    public abstract ReadOnlySpan<long> Read(int id, ref long[] buffer, out int valuation);

    /// <summary>
    /// The number of the polynomial with these coefficients, of which the first and last are not zero.
    /// </summary>
    /// <exception cref="OutgrownException">It does not fit this pool's layout.</exception>
    public abstract int Intern(int valuation, ReadOnlySpan<long> coefficients);

    public override int Intern(LaurentPolynomial polynomial)
    {
        RequireOneParity(polynomial);
        long[] coefficients = new long[((polynomial.Degree - polynomial.Valuation) / 2) + 1];
        foreach ((int exponent, BigInteger coefficient) in polynomial.Terms)
        {
            coefficients[(exponent - polynomial.Valuation) / 2] =
                coefficient.GetBitLength() < 64 ? (long)coefficient : throw new OutgrownException(Outgrown.Coefficient);
        }

        return Intern(polynomial.Valuation, coefficients);
    }

    private sealed class Words(WordPool pool)
        : ComputedList<LaurentPolynomial>(pool.Count, id => pool[id]),
            IWordPolynomials
    {
        public ReadOnlySpan<long> Read(int id, ref long[] buffer, out int valuation) =>
            pool.Read(id, ref buffer, out valuation);
    }
}
