namespace ReferenceCB.Compute.Derived;

/// <summary>Writes vectors in the basis of the columns.</summary>
internal static class Expansion
{
    /// <summary>The x_μ with v = Σ x_μ G(μ), for the columns of a space.</summary>
    public static FockVector In(Space space, FockVector v, Func<Multipartition, FockVector> column) =>
        space.Twisted ? Of(v, column) : ByDominance(v, Multipartition.Order, column);

    /// <summary>
    /// The same, for columns that are s_μ plus terms later in some order, with any exponents. Each is needed only once.
    /// </summary>
    public static FockVector ByDominance(
        FockVector v,
        IComparer<Multipartition> order,
        Func<Multipartition, FockVector> column
    ) => FockVector.Sum(Coordinates(v, order, column));

    /// <summary>
    /// The same, for columns that are s_μ modulo q, as far as the power q^<paramref name="upTo"/>. The terms of v with
    /// the least exponent are those of x, so this needs no order on the labels, and only the columns that occur.
    /// </summary>
    public static FockVector Of(FockVector v, Func<Multipartition, FockVector> column, int upTo = int.MaxValue)
    {
        Dictionary<Multipartition, FockVector> columns = [];
        List<(Multipartition, LaurentPolynomial)> x = [];
        for (
            int before = int.MinValue;
            v.Count > 0 && v.UnorderedTerms.Min(term => term.Coefficient.Valuation) is var least && least <= upTo;
            before = least
        )
        {
            if (least <= before)
            {
                throw new InconsistencyException("A column is not s_μ plus terms in qℤ[q].");
            }

            FockVector lowest = v.Map(coefficient => coefficient.Where(exponent => exponent == least));
            x.AddRange(lowest.UnorderedTerms);
            v -= lowest.Apply(mu => columns.Remember(mu, column).UnorderedTerms);
        }

        return FockVector.Sum(x);
    }

    /// <summary>
    /// The expansion of a vector if it is bar-invariant, and null if not. Its terms up to q⁰ then determine the rest.
    /// </summary>
    public static FockVector? IfBarInvariant(FockVector v, Func<Multipartition, FockVector> column)
    {
        FockVector x = Of(v, column, upTo: 0).Map(low => low + low.Where(exponent => exponent < 0).Bar());
        return x.Apply(mu => column(mu).UnorderedTerms).Equals(v) ? x : null;
    }

    private static IEnumerable<(Multipartition, LaurentPolynomial)> Coordinates(
        FockVector v,
        IComparer<Multipartition> order,
        Func<Multipartition, FockVector> column
    )
    {
        Dictionary<Multipartition, LaurentPolynomial> rest = v.UnorderedTerms.ToDictionary();
        PriorityQueue<Multipartition, Multipartition> rows = new(v.Support.Select(mu => (mu, mu)), order);
        for (; rows.TryDequeue(out Multipartition? mu, out _); rest.Remove(mu))
        {
            if (rest[mu] is not { IsZero: false } x)
            {
                continue;
            }

            yield return (mu, x);
            foreach ((Multipartition lambda, LaurentPolynomial d) in column(mu).UnorderedTerms)
            {
                if (rest.TryAdd(lambda, LaurentPolynomial.Zero))
                {
                    rows.Enqueue(lambda, lambda);
                }

                rest[lambda] -= x * d;
            }

            if (!rest[mu].IsZero)
            {
                throw new InconsistencyException($"The column of {mu} does not have 1 in its own row.");
            }
        }
    }
}
