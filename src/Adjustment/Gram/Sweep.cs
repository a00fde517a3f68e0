using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ReferenceCB.Adjustment.Gram;

/// <summary>All that the entries of one Gram matrix are made of.</summary>
/// <param name="Rows">Its rows, weighted.</param>
/// <param name="Columns">Its columns.</param>
/// <param name="Norm">The norm of the initial tableau, by its place in <see cref="Heads.Coefficients"/>.</param>
internal sealed record Pairing(Network Rows, Network Columns, int Norm);

/// <summary>Makes columns of Gram matrices modulo p, for one thread. Consecutive ones share their work.</summary>
internal interface ISweep
{
    /// <summary>A column, up to a unit. False if the denominators take up all the digits that this sweep has.</summary>
    bool TryColumn(Pairing pairing, long number, Span<int> residues);
}

/// <summary>A sweep in words of one width.</summary>
/// <remarks>
/// Take a tail s of a row and a tail t of a column, down to one level. For heads g and h of one shape, let W(g,h) be
/// the form between what s leaves with g and what t leaves with h. One level down,
/// <code>W(g′,h′) = Σ (g → g′) (h → h′) (the norm of the step from the shape of g to that of g′) W(g,h),</code>
/// where (g → g′) is the coefficient of g′ in the image of g under the next step of s. At ν, W is the norm of the
/// initial tableau, and at ∅ it is the entry. A sweep follows one column down, with all the tails of the rows at once.
/// <para>
/// Only the entry modulo p is wanted, so a number is <see cref="Adic{T}"/>, and a sum takes the least exponent of its
/// terms. No digit is ever made up, so an entry whose exponent is above −k is known modulo p, however large it is.
/// </para>
/// </remarks>
internal sealed class Sweep<T>(int p, Heads heads) : ISweep
    where T : struct, IBinaryInteger<T>, IUnsignedNumber<T>
{
    private readonly Residues<T> ring = new(p);
    private readonly List<Adic<T>> coefficients = [];
    private readonly List<Layer<T>> layers = [];

    /// <summary>The sources of the column's step in hand, and where those of each slot begin.</summary>
    private readonly List<Factor> factors = [];
    private readonly List<int> firstFactor = [];
    private Summand[] summands = new Summand[4];

    private Pairing? begun;

    public bool TryColumn(Pairing pairing, long number, Span<int> residues)
    {
        if (ring.Digits == 0)
        {
            return false;
        }

        if (!ReferenceEquals(begun, pairing))
        {
            Begin(pairing);
        }

        Site site = pairing.Columns.Top;
        bool asBefore = true;
        for (int level = pairing.Rows.Levels.Length - 2; level >= 0; level--)
        {
            int way = 0;
            for (; number >= site.Down[way].To.Ways; way++)
            {
                number -= site.Down[way].To.Ways;
            }

            Arc arc = site.Down[way];
            asBefore &= layers[level].Arc == arc;
            if (!asBefore)
            {
                Step(arc, pairing.Rows.Levels[level], layers[level + 1], layers[level]);
            }

            site = arc.To;
        }

        if (layers[0].Pairs is not [{ IsZero: false } entries])
        {
            residues.Clear();
            return true;
        }

        if (entries.Exponent <= -ring.Digits)
        {
            return false;
        }

        ring.Read(entries.Exponent, layers[0].Words.AsSpan(entries.Start, residues.Length), residues);
        return true;
    }

    private void Begin(Pairing pairing)
    {
        begun = pairing;
        while (coefficients.Count < heads.Coefficients.Count)
        {
            coefficients.Add(ring.Of(heads.Coefficients[coefficients.Count]));
        }

        while (layers.Count < pairing.Rows.Levels.Length)
        {
            layers.Add(new());
        }

        layers.ForEach(layer => layer.Clear(null));
        Layer<T> top = layers[pairing.Rows.Levels.Length - 1];
        int start = top.TakeWords(1);
        top.Words[start] = coefficients[pairing.Norm].Residue;
        top.TakePairs(1)[0] = new Pair(start, coefficients[pairing.Norm].Exponent);
    }

    /// <summary>Takes W one level down, as the column takes an arc and the rows take all theirs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(Arc arc, Site[] sites, Layer<T> above, Layer<T> layer)
    {
        layer.Clear(arc);
        TakeFactors(arc);
        foreach (Site site in sites)
        {
            for (int g = 0; g < site.Slots.Length; g++)
            {
                // The pairs of g are with the heads of the column that have its shape.
                int shape = site.Slots[g].Shape;
                (int first, int end) = (arc.To.FirstSlot[shape], arc.To.FirstSlot[shape + 1]);
                Span<Pair> pairs = layer.TakePairs(end - first);
                ReadOnlySpan<Factor> right = CollectionsMarshal.AsSpan(factors)[firstFactor[first]..firstFactor[end]];
                if (!right.IsEmpty)
                {
                    ReadOnlySpan<Source> left = site.Sources.AsSpan()[site.FirstSource[g]..site.FirstSource[g + 1]];
                    Add(Gather(left, right, above), pairs, site.Tails, above, layer);
                }
            }
        }
    }

    private void TakeFactors(Arc arc)
    {
        factors.Clear();
        firstFactor.Clear();
        for (int h = 0; h < arc.To.Slots.Length; h++)
        {
            firstFactor.Add(factors.Count);
            for (int next = arc.To.FirstSource[h]; next < arc.To.FirstSource[h + 1]; next++)
            {
                (Arc own, Slot from, int coefficient) = arc.To.Sources[next];
                if (own == arc)
                {
                    factors.Add(new Factor(from.Shape, from.Rank, arc.To.Slots[h].Rank, coefficients[coefficient]));
                }
            }
        }

        firstFactor.Add(factors.Count);
    }

    /// <summary>The terms of W(g′,h′), for one g′ and each h′ of its shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<Summand> Gather(ReadOnlySpan<Source> left, ReadOnlySpan<Factor> right, Layer<T> above)
    {
        if (summands.Length < left.Length * right.Length)
        {
            summands = new Summand[2 * left.Length * right.Length];
        }

        int count = 0;
        foreach (ref readonly Source g in left)
        {
            ReadOnlySpan<Pair> pairs = above.PairsOf(g.From.Number);
            Adic<T> x = coefficients[g.Coefficient];
            foreach (ref readonly Factor h in right)
            {
                if (h.Shape == g.From.Shape && pairs[h.From] is { IsZero: false } w)
                {
                    Adic<T> factor = new(
                        w.Exponent + x.Exponent + h.Coefficient.Exponent,
                        ring.Multiply(x.Residue, h.Coefficient.Residue)
                    );
                    summands[count++] = new Summand(h.To, w.Start, g.Arc.First, g.Arc.Tails, factor);
                }
            }
        }

        return summands.AsSpan(0, count);
    }

    /// <summary>Gives each pair that has terms the least of their exponents, and then their sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(ReadOnlySpan<Summand> terms, Span<Pair> pairs, int tails, Layer<T> above, Layer<T> layer)
    {
        foreach (ref readonly Summand term in terms)
        {
            ref Pair pair = ref pairs[term.Pair];
            pair = pair.IsZero
                ? new Pair(layer.TakeWords(tails), term.Factor.Exponent)
                : pair with { Exponent = Math.Min(pair.Exponent, term.Factor.Exponent) };
        }

        (Residues<T> modulo, T[] from, T[] to) = (ring, above.Words, layer.Words);
        foreach (ref readonly Summand term in terms)
        {
            Pair pair = pairs[term.Pair];
            T factor = modulo.Shift(term.Factor.Residue, term.Factor.Exponent - pair.Exponent);
            modulo.AddMultiple(to, pair.Start + term.First, factor, from, term.From, term.Tails);
        }
    }

    /// <summary>A term of the column's step, from one head to another. Each is named by its rank.</summary>
    private readonly record struct Factor(int Shape, int From, int To, Adic<T> Coefficient);

    /// <summary>For one pair, a multiple of a list in the layer above, and the tails that it is added to.</summary>
    private readonly record struct Summand(int Pair, int From, int First, int Tails, Adic<T> Factor);
}
