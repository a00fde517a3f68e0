using System.Numerics;
using System.Runtime.CompilerServices;

namespace ReferenceCB.Adjustment.Gram;

/// <summary>W(g,h) for the tails of one site: where their residues begin, and the exponent that they share.</summary>
internal readonly record struct Pair(int Start, int Exponent)
{
    /// <summary>No list begins at 0, so the default is a pair that no term has reached.</summary>
    public bool IsZero => Start == 0;
}

/// <summary>What a <see cref="Sweep{T}"/> holds at one level. Its room is used again and again.</summary>
internal sealed class Layer<T>
    where T : struct, IBinaryInteger<T>, IUnsignedNumber<T>
{
    private readonly List<int> firstPair = [];
    private Pair[] pairs = [];
    private T[] words = new T[1];
    private int pairsUsed,
        wordsUsed = 1;

    /// <summary>The arc by which the column came here.</summary>
    public Arc? Arc { get; private set; }

    public ReadOnlySpan<Pair> Pairs => pairs.AsSpan(0, pairsUsed);

    public T[] Words => words;

    public void Clear(Arc? arc)
    {
        firstPair.Clear();
        Array.Clear(pairs, 0, pairsUsed);
        Array.Clear(words, 0, wordsUsed);
        (Arc, pairsUsed, wordsUsed) = (arc, 0, 1);
    }

    /// <summary>The pairs of a head of the rows, by its number, and those after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Pair> PairsOf(int head) => pairs.AsSpan(firstPair[head]);

    /// <summary>Room for the pairs of the next head of the rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Pair> TakePairs(int count)
    {
        firstPair.Add(pairsUsed);
        pairsUsed += count;
        if (pairsUsed > pairs.Length)
        {
            Array.Resize(ref pairs, pairsUsed + (pairsUsed / 2));
        }

        return pairs.AsSpan(pairsUsed - count, count);
    }

    /// <summary>The start of a new list of zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeWords(int count)
    {
        wordsUsed += count;
        if (wordsUsed + Residues<T>.Lanes > words.Length)
        {
            Array.Resize(ref words, wordsUsed + (wordsUsed / 2) + Residues<T>.Lanes);
        }

        return wordsUsed - count;
    }
}
