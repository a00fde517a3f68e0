using ReferenceCB.Algorithm;
using ReferenceCB.Compute.Derived;
using ReferenceCB.Compute.Routes;
using ReferenceCB.Engine;

namespace ReferenceCB.Compute.Representations;

/// <summary>
/// The classes of graded modules, as sums of Specht modules or of simple ones (docs/modules.md). The generators act on
/// the first kind of sum, with no decomposition number. Going from one kind to the other takes rows of the matrix D,
/// which are kept. They are the main cost, and need only the labels that dominate them.
/// </summary>
internal sealed class GrothendieckGroup(FockSpace space)
{
    /// <summary>The most ways to add or remove nodes in one step, or in all the steps of a whole character.</summary>
    private const int MostMoves = 1_000_000;

    private static readonly IComparer<Multipartition> LeastDominantFirst = Comparer<Multipartition>.Create(
        (lambda, mu) => Multipartition.Order.Compare(mu, lambda)
    );

    private readonly Operators action = new(space.Space);
    private readonly Dictionary<Multipartition, FockVector> rows = [];

    /// <summary>In characteristic 0, to list and count with. Answers come by the route of the space.</summary>
    public EngineBasis Engine => field ??= EngineRoute.EngineFor(space.Space, space.Options.Settings);

    /// <exception cref="LimitException">There are too many.</exception>
    public static void RequireMoves(double moves)
    {
        if (moves > MostMoves)
        {
            string message = $"The module needs more than the limit of {MostMoves} steps between multipartitions.";
            throw new LimitException(Limit.Shapes, message);
        }
    }

    /// <summary>A module as a sum of Specht modules. For a projective one, that is its vector in the Fock space.</summary>
    public FockVector ClassOf(GradedModule module) =>
        (module.Letter, module.Label) switch
        {
            ('S', { } lambda) => FockVector.Standard(lambda),
            ('D', { } mu) => InSpechts(FockVector.Standard(mu)),
            ('P', { } mu) => space.Column(mu),
            _ => Words
                .Merged(module.Word)
                .Aggregate(FockVector.Standard(Multipartition.Empty(space.Charge.Level)), (v, f) => InFockSpace(f, v)),
        };

    /// <summary>By S(λ) = Σ d_λμ D(μ).</summary>
    public FockVector InSimples(FockVector spechts)
    {
        Fetch(spechts.Support);
        return spechts.Apply(lambda => rows[lambda].UnorderedTerms);
    }

    /// <summary>In the Specht modules with regular labels, since S(μ) is D(μ) plus factors that dominate μ.</summary>
    public FockVector InSpechts(FockVector simples) =>
        Expansion.ByDominance(simples, LeastDominantFirst, mu =>
        {
            space.Options.Cancellation.ThrowIfCancellationRequested();
            if (!rows.ContainsKey(mu))
            {
                // Most of the rows above will be needed next, and together they cost little more than this one.
                Fetch(Engine.ColumnsAbove([mu], ColumnSet.Regular));
            }

            return rows[mu];
        });

    /// <summary>A product of generators, of which the last acts first, on a sum of Specht modules.</summary>
    public FockVector Act(IEnumerable<Generator> word, FockVector spechts) =>
        word.Reverse().Aggregate(spechts, (v, x) => InFockSpace(x, x.Letter is 'e' or 'f' ? Shifted(x, v) : v));

    /// <summary>A generator as §2.3 has it. One that would give too many terms is refused first.</summary>
    public FockVector InFockSpace(Generator x, FockVector v)
    {
        space.Options.Cancellation.ThrowIfCancellationRequested();
        if (x.Letter is 'e' or 'f')
        {
            Node[] Movable(NodesOfResidue nodes) => x.Letter == 'e' ? nodes.Removable : nodes.Addable;
            RequireMoves(v.Support.Sum(lambda => Subsets(Movable(Around(x, lambda)).Length, x.Power)));
        }

        return action.Apply([x], v);
    }

    /// <summary>The binomial coefficient, roughly.</summary>
    private static double Subsets(int n, int k) =>
        k > n ? 0 : Enumerable.Range(1, Math.Min(k, n - k)).Aggregate(1.0, (count, j) => count * (n + 1 - j) / j);

    /// <summary>
    /// On modules, e_i^(m) is the transpose of the f_i^(m) of the Fock space, which is its e_i^(m) times
    /// q^(m(m + h_i)). Likewise f_i^(m) is the transpose of e_i^(m), which is f_i^(m) times q^(m(m − h_i)).
    /// </summary>
    private FockVector Shifted(Generator x, FockVector v) =>
        v.Apply(lambda =>
        {
            NodesOfResidue nodes = Around(x, lambda);
            int h = nodes.Addable.Length - nodes.Removable.Length;
            return [(lambda, LaurentPolynomial.Q(x.Power * (x.Power + (x.Letter == 'e' ? h : -h))))];
        });

    private NodesOfResidue Around(Generator x, Multipartition lambda) => new(x.Residue, lambda, space.Charge);

    private void Fetch(IEnumerable<Multipartition> labels)
    {
        LabelSet missing = new(labels.Where(lambda => !rows.ContainsKey(lambda)));
        if (missing.Count == 0)
        {
            return;
        }

        foreach (BlockMatrix block in space.Answer(new Question(new Part.Submatrix(missing, LabelSet.Empty))))
        {
            foreach ((Multipartition lambda, FockVector row) in block.Transpose(space.Options.Cancellation).Vectors())
            {
                rows[lambda] = row;
            }
        }
    }
}
