namespace ReferenceCB.Uglov;

/// <summary>
/// Writes wedges as combinations of ordered wedges (§3), by putting one term at a time in front of an ordered
/// wedge. Every insertion is kept: the same ones recur so often that size 5 is out of reach without that. To put the
/// terms behind instead would cost far more: a term that is sent into the crowded low end of a wedge nearly always
/// gives zero, and this way that is seen before the other term of its pair is moved.
/// </summary>
internal sealed class Straightener(
    WedgeCoordinates coordinates,
    WedgeRelations signs,
    CancellationToken cancellation = default
)
{
    private readonly OrderingRelations relations = new(coordinates, signs);
    private readonly Dictionary<(int T, int U), OrderedPair[]> pairs = [];
    private readonly Dictionary<Wedge, (Wedge, LaurentPolynomial)[]> insertions = [];

    /// <summary>Whether to leave out the terms of a relation that <see cref="MustStay"/> shows to give zero.</summary>
    public bool SkipsDeadTerms { get; init; }

    public WedgeSum Straighten(Wedge wedge)
    {
        WedgeSum sum = WedgeSum.Of(new Wedge());
        foreach (int t in wedge.Reverse().Terms)
        {
            WedgeSum longer = [];
            foreach ((Wedge ordered, LaurentPolynomial c) in sum)
            {
                longer.AddTerms(c, Prepend(t, ordered.Terms));
            }

            sum = longer;
        }

        return sum;
    }

    /// <summary>
    /// Straightens t ∧ ordered. A relation only makes terms between the two that it orders (Lemma 3.5), so the terms
    /// below t stay where they are, and are left out of what is remembered.
    /// </summary>
    private (Wedge, LaurentPolynomial)[] Prepend(int t, ReadOnlySpan<int> ordered)
    {
        cancellation.ThrowIfCancellationRequested();
        int above = ordered.Length;
        while (above > 0 && ordered[above - 1] < t)
        {
            above--;
        }

        if (above == 0 || (SkipsDeadTerms && MustStay(t, ordered[..above])))
        {
            return [(new Wedge([.. ordered[..above], t, .. ordered[above..]]), Passing(t, ordered[..above]))];
        }

        (Wedge Wedge, LaurentPolynomial C)[] starts = insertions.Remember(new Wedge([t, .. ordered[..above]]), Insert);
        if (starts.Length == 0 || above == ordered.Length)
        {
            return starts;
        }

        int[] below = [.. ordered[above..]];
        return Array.ConvertAll(starts, start => (new Wedge([.. start.Wedge.Terms, .. below]), start.C));
    }

    /// <summary>
    /// Straightens t ∧ u ∧ …, which is ordered but for t. Only t = u gives zero at once; a repeat further off does not.
    /// </summary>
    private (Wedge, LaurentPolynomial)[] Insert(Wedge wedge)
    {
        WedgeSum sum = [];
        foreach (OrderedPair pair in Order(wedge.Terms[0], wedge.Terms[1]))
        {
            foreach ((Wedge ordered, LaurentPolynomial c) in Prepend(pair.Second, wedge.Terms[2..]))
            {
                sum.AddTerms(pair.Coefficient * c, Prepend(pair.First, ordered.Terms));
            }
        }

        return sum.Terms();
    }

    private OrderedPair[] Order(int t, int u) =>
        pairs.TryGetValue((t, u), out OrderedPair[]? known) ? known : pairs[(t, u)] = relations.Order(t, u);

    /// <summary>The factor with which t passes some terms, by the first term ±qⁿ u ∧ t of each relation.</summary>
    private LaurentPolynomial Passing(int t, ReadOnlySpan<int> terms)
    {
        (int sign, int exponent) = (1, 0);
        foreach (int u in terms)
        {
            Monomial c = Order(t, u)[0].Coefficient.Terms[0];
            (sign, exponent) = (sign * c.Coefficient.Sign, exponent + c.Exponent);
        }

        return terms.IsEmpty ? LaurentPolynomial.One : LaurentPolynomial.Term(sign, exponent);
    }

    /// <summary>
    /// Whether t is below all the other terms, and is in every ordered wedge that they straighten to. Each term of a
    /// relation but the first puts greater numbers in its place, so those then give zero. The relations keep the number
    /// of terms in each component and the sum of the β-numbers. So t must stay if that sum is too small for as many
    /// distinct terms, all greater than t.
    /// </summary>
    private bool MustStay(int t, ReadOnlySpan<int> others)
    {
        // For each component, the least β-number of a term that is greater than t and not yet used.
        Span<int> least = stackalloc int[coordinates.R + 1];
        int own = coordinates.B(t),
            startOfPeriod = coordinates.BetaOf(t) - coordinates.A(t) + 1;
        least[..own].Fill(startOfPeriod + coordinates.E);
        least[own..].Fill(startOfPeriod);
        least[own] = coordinates.BetaOf(t) + 1;

        long spare = coordinates.BetaOf(t) - least[own]++;
        foreach (int u in others)
        {
            spare += coordinates.BetaOf(u) - least[coordinates.B(u)]++;
        }

        return spare < 0 && others[^1] > t;
    }
}
