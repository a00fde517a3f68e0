namespace ReferenceCB.Engine.Arithmetic;

/// <summary>The distinct polynomials of one block, numbered from 0 as they come. Threads may share a pool.</summary>
internal abstract class Pool
{
    private int one = -1;

    public abstract int Count { get; }

    /// <summary>The number of the polynomial 1.</summary>
    public int One => one >= 0 ? one : one = Intern(LaurentPolynomial.One);

    public abstract LaurentPolynomial this[int id] { get; }

    /// <summary>The number of a non-zero polynomial, which is added if it is new.</summary>
    /// <exception cref="OutgrownException">It does not fit this pool's layout.</exception>
    public abstract int Intern(LaurentPolynomial polynomial);

    /// <summary>The same polynomials under the same numbers, in a wider layout.</summary>
    public Pool CopyTo(LaneLayout layout)
    {
        Pool wider = layout.NewPool(sparse: this is SparsePool);
        for (int id = 0; id < Count; id++)
        {
            wider.Intern(this[id]);
        }

        return wider;
    }

    /// <summary>The polynomials that are there now.</summary>
    public virtual IReadOnlyList<LaurentPolynomial> Snapshot() =>
        new ComputedList<LaurentPolynomial>(Count, id => this[id]);

    /// <summary>The parity that all exponents of an entry share.</summary>
    protected static void RequireOneParity(LaurentPolynomial polynomial)
    {
        foreach (Monomial term in polynomial.Terms)
        {
            if (int.IsOddInteger(term.Exponent - polynomial.Valuation))
            {
                throw Accumulator.MixedParity();
            }
        }
    }
}
