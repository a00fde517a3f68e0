namespace ReferenceCB.Adjustment;

/// <summary>
/// Finds the adjustment matrix a, where G_p(μ) = Σ a_νμ G(ν), an entry at a time and only as it is needed.
/// </summary>
/// <remarks>
/// A projective module is Σ c_ν G(ν) = Σ r_ν G_p(ν), so c_ν = r_ν + Σ a_νκ r_κ over the κ that strictly dominate ν.
/// No r_ν is negative, which bounds the entries; and for a word, r_ν is given by ranks of Gram matrices, which then
/// fixes one. Row ν needs only more dominant rows and smaller sizes, so the recursion ends.
/// </remarks>
/// <param name="basis">The basis in characteristic 0.</param>
/// <param name="words">The choice of words.</param>
/// <param name="ranks">The ranks of Gram matrices.</param>
internal sealed class Solver(ZeroBasis basis, Words words, Solver.Rank ranks)
{
    private readonly Dictionary<Shape, Combination> columns = [];
    private readonly Dictionary<Shape, Projective[]> induced = [];
    private readonly Dictionary<CrystalString, Projective> ofString = [];
    private readonly Dictionary<Word, Projective> ofWord = [];

    /// <summary>The entries that neither dominance nor the crystal gives, once they are found.</summary>
    private readonly Dictionary<(Shape Nu, Shape Mu), Laurent> entries = [];
    private bool guessed;

    /// <summary>
    /// The rank of the Gram matrix of a word at ν in a degree, given a bound on it. A rehearsal may give null instead,
    /// and the entry is then taken to be as large as it can be, so that all later results are mere estimates.
    /// </summary>
    public delegate int? Rank(Word word, Shape nu, int degree, long most);

    /// <summary>Column μ of a: G_p(μ), in the basis G.</summary>
    public Combination Column(Shape mu) => columns.Remember(mu, FindColumn);

    private Combination FindColumn(Shape mu)
    {
        Combination column = new();
        foreach (Shape nu in mu.Strings is [CrystalString first, ..] ? FromStart(first).Support : [mu])
        {
            column.Set(nu, Entry(nu, mu));
        }

        return column;
    }

    /// <summary>
    /// Projectives that hold G_p(μ) and little else: for each i, those induced from the start of its string and from
    /// the shape before it.
    /// </summary>
    private Projective[] Induced(Shape mu) => induced.Remember(mu, _ => [.. mu.Strings.SelectMany(Induce)]);

    private IEnumerable<Projective> Induce(CrystalString from)
    {
        yield return FromStart(from);
        if (from.Letter.Power > 1)
        {
            yield return new Projective(basis.Apply(from.Letter with { Power = 1 }, Column(from.Previous)));
        }
    }

    private Projective FromStart(CrystalString from) =>
        ofString.Remember(from, _ => new Projective(basis.Apply(from.Letter, Column(from.Start))));

    private Projective Of(Word word) => ofWord.Remember(word, _ => new Projective(word.Vector));

    /// <summary>
    /// a_νμ. Cheap words may wait for each other in a circle. Least words cannot, so that of μ is the last resort.
    /// </summary>
    private Laurent Entry(Shape nu, Shape mu)
    {
        if ((Known(nu, mu) ?? Attempt(nu, mu, [])) is { } found)
        {
            return found;
        }

        Word least = words.Least(mu);
        foreach (Shape kappa in Unknown(Of(least), nu, mu))
        {
            Entry(nu, kappa);
        }

        return Known(nu, mu) ?? Attempt(nu, mu, []) ?? (entries[(nu, mu)] = ByGram(least, nu, mu));
    }

    /// <summary>a_νμ, if it takes no more work in row ν.</summary>
    private Laurent? Known(Shape nu, Shape mu)
    {
        if (nu == mu)
        {
            return Laurent.One;
        }

        // If ν has fewer normal i-nodes than μ the entry is 0, and if it has as many they can be taken off both.
        (Shape Nu, Shape Mu)? smaller = null;
        foreach (CrystalString own in mu.Strings)
        {
            CrystalString? other = nu.String(own.Letter.Residue);
            if (other is null || other.Letter.Power < own.Letter.Power)
            {
                return Laurent.Zero;
            }

            smaller = other.Letter.Power == own.Letter.Power ? (other.Start, own.Start) : smaller;
        }

        if (smaller is { } pair)
        {
            return Column(pair.Mu)[pair.Nu];
        }

        return mu.Label.Dominates(nu.Label) ? entries.GetValueOrDefault((nu, mu)) : Laurent.Zero;
    }

    /// <summary>
    /// a_νμ, by bounds or by a cheap word; null if that word holds a column whose entry could not be found first.
    /// </summary>
    /// <param name="nu">The row.</param>
    /// <param name="mu">The column.</param>
    /// <param name="tried">The columns that have had their attempt, or are in the middle of it.</param>
    private Laurent? Attempt(Shape nu, Shape mu, HashSet<Shape> tried)
    {
        if (!tried.Add(mu))
        {
            return null;
        }

        // Each other entry that is found makes the bound sharper.
        bool isZero = Bound(nu, mu).IsZero;
        foreach (Shape kappa in isZero ? [] : Induced(mu).SelectMany(projective => Unknown(projective, nu, mu)))
        {
            Attempt(nu, kappa, tried);
        }

        if (isZero || Bound(nu, mu).IsZero)
        {
            return entries[(nu, mu)] = Laurent.Zero;
        }

        Word word = words.Cheap(mu, nu);
        bool ready = Unknown(Of(word), nu, mu).All(kappa => Attempt(nu, kappa, tried) is not null);
        return ready ? entries[(nu, mu)] = ByGram(word, nu, mu) : null;
    }

    /// <summary>
    /// The columns of a projective, other than μ, whose entry in row ν is unknown when their turn comes.
    /// </summary>
    private IEnumerable<Shape> Unknown(Projective projective, Shape nu, Shape mu) =>
        projective
            .Before(nu)
            .Reverse()
            .Where(kappa => kappa != mu && Known(nu, kappa) is null && !Multiplicity(projective, kappa).IsZero);

    /// <summary>r_ν.</summary>
    private Laurent Multiplicity(Projective projective, Shape nu) =>
        projective.Multiplicities.Remember(nu, _ =>
        {
            foreach (Shape kappa in Unknown(projective, nu, nu))
            {
                Entry(nu, kappa);
            }

            return Remainder(projective, nu);
        });

    /// <summary>
    /// c_ν, less a_νκ r_κ for each κ whose entry is known. What is left is r_ν and the terms of the others.
    /// </summary>
    private Laurent Remainder(Projective projective, Shape nu)
    {
        Laurent rest = projective.Vector[nu];
        foreach (Shape kappa in projective.Before(nu))
        {
            if (Known(nu, kappa) is { IsZero: false } entry)
            {
                rest = rest.Minus(entry, Multiplicity(projective, kappa));
            }
        }

        return rest;
    }

    /// <summary>A bound on each coefficient of a_νμ, while it is unknown: a_νμ r_μ is at most the remainder.</summary>
    private Laurent Bound(Shape nu, Shape mu)
    {
        Laurent first = Induced(mu)[0].Vector[nu];
        if (Array.Exists(Induced(mu), projective => projective.Vector[nu].IsZero))
        {
            return Laurent.Zero;
        }

        long[] bound = [.. Enumerable.Range(first.Low, first.High - first.Low + 1).Select(degree => first[degree])];
        foreach (Projective projective in Induced(mu))
        {
            Laurent rest = Remainder(projective, nu),
                times = Multiplicity(projective, mu);
            for (int shift = times.Low; shift <= times.High; shift++)
            {
                for (int j = 0; times[shift] != 0 && j < bound.Length; j++)
                {
                    long room = rest[first.Low + j + shift] / times[shift];
                    Require(room >= 0, nu, mu, "a projective module has a negative multiplicity");
                    bound[j] = Math.Min(bound[j], Math.Max(room, 0));
                }
            }
        }

        return Laurent.Of(first.Low, bound);
    }

    /// <summary>a_νμ, from a word of μ in which it is the only unknown entry. It is bar-invariant.</summary>
    private Laurent ByGram(Word word, Shape nu, Shape mu)
    {
        Laurent most = Remainder(Of(word), nu),
            bound = Bound(nu, mu);
        Require(Multiplicity(Of(word), mu).Equals(Laurent.One), nu, mu, "a word does not hold its column once");
        int top = Math.Max(0, most.High);
        long[] entry = new long[(2 * top) + 1];
        for (int degree = top; degree >= 0; degree--)
        {
            if (most[degree] != 0 && bound[degree] > 0)
            {
                // After a guess, only the rank in characteristic 0 is sure to be a bound.
                int? rank = ranks(word, nu, degree, guessed ? word.Vector[nu][degree] : most[degree]);
                guessed |= rank is null;
                long lost = most[degree] - (rank ?? 0);
                Require(lost >= 0 && lost <= bound[degree], nu, mu, "the rank of a Gram matrix is outside its bounds");
                entry[top - degree] = entry[top + degree] = Math.Clamp(lost, 0, bound[degree]);
            }
        }

        return Laurent.Of(-top, entry);
    }

    private void Require(bool holds, Shape nu, Shape mu, string otherwise)
    {
        if (!holds && !guessed)
        {
            throw new InconsistencyException($"For row {nu.Label} and column {mu.Label}, {otherwise}.");
        }
    }

    /// <summary>A projective module, by its c_ν, with the r_ν that have been needed. If c_ν is 0, so is r_ν.</summary>
    private sealed class Projective(Combination vector)
    {
        public Combination Vector => vector;

        public Shape[] Support { get; } = vector.Support();

        public Dictionary<Shape, Laurent> Multiplicities { get; } = [];

        /// <summary>The part of the support that comes before ν, which holds all that strictly dominate it.</summary>
        public ArraySegment<Shape> Before(Shape nu)
        {
            int place = Array.BinarySearch(Support, nu, Shape.Order);
            return new(Support, 0, place < 0 ? ~place : place);
        }
    }
}
