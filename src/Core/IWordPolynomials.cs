namespace ReferenceCB.Core;

/// <summary>
/// Numbered polynomials that can also be read without making an object, since their coefficients fit in 64 bits and
/// the exponents of each have one parity. A large block has millions.
/// </summary>
internal interface IWordPolynomials : IReadOnlyList<LaurentPolynomial>
{
    /// <summary>
    /// The coefficients of every other exponent, from the lowest to the highest. If they must be copied, it is to the
    /// buffer, which may grow.
    /// </summary>
    ReadOnlySpan<long> Read(int id, ref long[] buffer, out int valuation);
}
