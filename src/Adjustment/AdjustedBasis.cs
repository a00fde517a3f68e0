using ReferenceCB.Adjustment.Gram;

namespace ReferenceCB.Adjustment;

/// <summary>
/// The basis G_p of graded decomposition numbers in characteristic p, from the basis G in characteristic 0. Nearly all
/// the cost is in the ranks of a few Gram matrices. An instance keeps what it has found, and serves one thread at a
/// time. Every label that it is given must be regular, and survive in its quotient.
/// </summary>
internal sealed class AdjustedBasis
{
    /// <summary>
    /// From one size to the next, the largest Gram matrix has been seen to grow by up to about this factor.
    /// </summary>
    private const double Growth = 10;

    private readonly int p;
    private readonly AdjustmentOptions options;
    private readonly Shapes shapes;
    private readonly ZeroBasis basis;
    private readonly Words words;
    private readonly GramRanks gram;
    private readonly Solver solver;
    private readonly Dictionary<(Word, Shape, int), int> ranks = [];

    /// <summary>The columns of the question in hand, until they have been rehearsed.</summary>
    private Multipartition[] unrehearsed = [];

    /// <summary>The basis for one untwisted space and one prime.</summary>
    /// <param name="charge">e and s.</param>
    /// <param name="p">The prime.</param>
    /// <param name="source">G(μ) as a matrix of one column, with just the rows that survive in the quotient.</param>
    /// <param name="options">How to run.</param>
    public AdjustedBasis(Charge charge, int p, Func<Multipartition, BlockMatrix> source, AdjustmentOptions options)
    {
        (this.p, this.options) = (p, options);
        shapes = new Shapes(charge, options.Keeps, options.Cancellation);
        basis = new ZeroBasis(shapes, source);
        words = new Words(shapes, basis, options.OtherWords);
        gram = new GramRanks(shapes, p, options);
        solver = new Solver(basis, words, (word, nu, degree, most) => Rank(Matrix(word, nu, degree, most)));
    }

    /// <summary>
    /// Some lists of columns of G_p, or of the adjustment matrix, each computed when it is asked for.
    /// </summary>
    public IEnumerable<BlockMatrix> Blocks(IReadOnlyList<Multipartition[]> blocks, bool adjustment)
    {
        unrehearsed = [.. blocks.SelectMany(block => block)];
        foreach (Multipartition[] block in blocks)
        {
            yield return WithinLimits(() => Packing.Of(block, mu => adjustment ? Adjustment(mu) : Column(mu)));
        }
    }

    /// <summary>
    /// The large matrices of their own size that some columns may need, found without computing any of them. They are
    /// the same in every run. The columns need most of them, and hardly any others. Smaller sizes are computed.
    /// </summary>
    /// <exception cref="LimitException">One is past the limit.</exception>
    public List<LargeMatrix> Plan(Multipartition[] columns)
    {
        unrehearsed = columns;
        int size = columns.Select(mu => mu.Size).DefaultIfEmpty().Max();
        return WithinLimits(() => Rehearse(columns, size, options.Large));
    }

    private static T WithinLimits<T>(Func<T> compute)
    {
        try
        {
            return compute();
        }
        catch (OverflowException)
        {
            throw new LimitException("A count in characteristic p is past the limit of 64 bits.");
        }
    }

    private Combination Adjustment(Multipartition mu)
    {
        if (!options.IsUnadjusted(mu))
        {
            return solver.Column(shapes[mu]);
        }

        Combination own = new();
        own.Set(shapes[mu], Laurent.One);
        return own;
    }

    private Combination Column(Multipartition mu)
    {
        Combination column = new();
        foreach ((Shape nu, Laurent entry) in Adjustment(mu))
        {
            column.Add(entry, basis.Column(nu));
        }

        return column;
    }

    /// <summary>
    /// Goes through the motions for some columns, but only notes the large matrices from one size on. From size 0,
    /// it is no plan that other runs must agree on, and so takes the ranks that this run knows.
    /// </summary>
    private List<LargeMatrix> Rehearse(Multipartition[] columns, int fromSize, long large)
    {
        List<LargeMatrix> noted = [];
        int? RankIfSmall(Word word, Shape nu, int degree, long most)
        {
            if (fromSize == 0 && ranks.TryGetValue((word, nu, degree), out int known))
            {
                return known;
            }

            Problem matrix = Matrix(word, nu, degree, most);
            if (matrix.Work < large || nu.Label.Size < fromSize)
            {
                return Rank(matrix);
            }

            noted.Add(Describe(matrix));
            return null;
        }

        Solver rehearsal = new(basis, words, RankIfSmall);
        Array.ForEach(Array.FindAll(columns, mu => !options.IsUnadjusted(mu)), mu => rehearsal.Column(shapes[mu]));
        return [.. noted.DistinctBy(matrix => matrix.Name)];
    }

    private int Rank(Problem matrix) =>
        ranks.Remember((matrix.Word, matrix.Chains.Top.Shape, matrix.Degree), _ =>
        {
            if (matrix.Work < options.Large)
            {
                return gram.Rank(matrix.Chains, matrix.Degree, matrix.Most);
            }

            // If the question may outgrow the limit, a rehearsal refuses it now and not after hours.
            int ahead = unrehearsed is [var mu, ..] ? mu.Size - matrix.Chains.Top.Shape.Label.Size : 0;
            if (ahead > 0 && matrix.Work * Math.Pow(Growth, ahead) > options.Largest)
            {
                Rehearse(unrehearsed, fromSize: 0, options.Large / 100);
                unrehearsed = [];
            }

            return options.RankOf(Describe(matrix));
        });

    private Problem Matrix(Word word, Shape nu, int degree, long most)
    {
        Chains chains = new(word.Letters(), nu);
        (long rows, long columns) = (chains.Top.Lower[-degree], chains.Top.Lower[degree]);
        return (double)rows * columns <= options.Largest
            ? new Problem(word, chains, degree, most, rows * columns)
            : throw new LimitException(
                Limit.Gram,
                $"In characteristic {p}, this leads to a Gram matrix of {rows} × {columns} for {nu.Label}, "
                    + $"which is past the limit of {options.Largest} entries."
            );
    }

    private LargeMatrix Describe(Problem matrix) =>
        new(
            $"shape {matrix.Chains.Top.Shape.Label}; word {string.Join(',', matrix.Word.Letters())}; "
                + $"degree {matrix.Degree}{(options.OtherWords ? "; second run" : "")}",
            matrix.Entries,
            () => gram.Rank(matrix.Chains, matrix.Degree, matrix.Most, options.Progress)
        );

    /// <summary>A Gram matrix, with a bound on its rank and its number of entries.</summary>
    private sealed record Problem(Word Word, Chains Chains, int Degree, long Most, long Entries)
    {
        /// <summary>
        /// In entries. Even a thin matrix is costly if its weight space is large, since its vectors are long.
        /// </summary>
        public double Work => Math.Max(Entries, Math.Pow(Chains.Top.Lower.AtOne / 20, 2));
    }
}
