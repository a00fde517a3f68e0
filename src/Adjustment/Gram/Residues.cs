using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rationals;

namespace ReferenceCB.Adjustment.Gram;

/// <summary>The number p^exponent · x, where x has no p in its denominator and is known modulo p^k.</summary>
internal readonly record struct Adic<T>(int Exponent, T Residue);

/// <summary>The integers modulo p^k, for the greatest k that an unsigned word allows.</summary>
/// <remarks>
/// At p = 2 the word simply wraps round. Otherwise this is Montgomery's arithmetic: if R² is the range of the word,
/// x is held as xR, and p^k is below R/2, so that no sum overflows.
/// </remarks>
internal readonly struct Residues<T>
    where T : struct, IBinaryInteger<T>, IUnsignedNumber<T>
{
    /// <summary>A vector of ones, and then one of zeros.</summary>
    private static readonly T[] Mask = [.. Enumerable.Repeat(T.AllBitsSet, Lanes), .. new T[Lanes]];

    private readonly int p;

    /// <summary>p^k, and R times the number that multiplies it to −1 modulo R. At p = 2 neither is used.</summary>
    private readonly T modulus,
        inverse;

    /// <summary>p⁰, p¹, …, p^k.</summary>
    private readonly T[] powers;

    public Residues(int p)
    {
        BigInteger radix = BigInteger.One << HalfBits,
            power = 1;
        for (; power * p <= (p == 2 ? radix * radix : radix / 2); power *= p)
        {
            Digits++;
        }

        (this.p, modulus) = (p, T.CreateTruncating(power));
        inverse = T.CreateTruncating(-BigInteger.ModPow(power, (radix / 2) - 1, radix) * radix);
        powers = new T[Digits + 1];
        for (int j = 0; j < Digits; j++)
        {
            powers[j] = Of(BigInteger.Pow(p, j), 1);
        }
    }

    /// <summary>How many words are worked on at once. Every list needs so much spare room after its end.</summary>
    public static int Lanes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector.IsHardwareAccelerated && Vector<T>.IsSupported ? Vector<T>.Count : 1;
    }

    /// <summary>k. It is 0 if p is too large for the word, and then there is no arithmetic.</summary>
    public int Digits { get; }

    private static int HalfBits => 4 * Unsafe.SizeOf<T>();

    /// <summary>A rational other than 0.</summary>
    public Adic<T> Of(Rational x)
    {
        (int exponent, BigInteger above, BigInteger below) = (0, x.Numerator, x.Denominator);
        for (; (above % p).IsZero; above /= p)
        {
            exponent++;
        }

        for (; (below % p).IsZero; below /= p)
        {
            exponent--;
        }

        return new(exponent, Of(above, below));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Multiply(T a, T b) => MultiplyAdd(a, b, T.Zero);

    /// <summary>x times p^exponent, for an exponent that is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Shift(T x, int exponent) => Multiply(x, powers[Math.Min(exponent, Digits)]);

    /// <summary>Adds a multiple of a list of words to another. Each is given by an array and its start there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddMultiple(T[] sum, int to, T factor, T[] list, int from, int length)
    {
        unchecked
        {
            // Slicing checks that all is there, with the spare room.
            ref T y = ref MemoryMarshal.GetReference(new Span<T>(sum, to, length + Lanes)),
                x = ref MemoryMarshal.GetReference(new Span<T>(list, from, length + Lanes));
            if (Lanes == 1)
            {
                for (int j = 0; j < length; j++)
                {
                    Unsafe.Add(ref y, j) = MultiplyAdd(factor, Unsafe.Add(ref x, j), Unsafe.Add(ref y, j));
                }

                return;
            }

            (Vector<T> factors, Vector<T> moduli, Vector<T> inverses) = (new(factor), new(modulus), new(inverse));
            nuint next = 0;
            for (; length > Lanes; next += (nuint)Lanes, length -= Lanes)
            {
                MultiplyAdd(factors, Vector.LoadUnsafe(ref x, next), Vector.LoadUnsafe(ref y, next), moduli, inverses)
                    .StoreUnsafe(ref y, next);
            }

            factors &= Vector.LoadUnsafe(ref Mask[Lanes - length]);
            MultiplyAdd(factors, Vector.LoadUnsafe(ref x, next), Vector.LoadUnsafe(ref y, next), moduli, inverses)
                .StoreUnsafe(ref y, next);
        }
    }

    /// <summary>
    /// Takes some numbers modulo p that have one exponent, which is above −k. All come out multiplied by the unit R.
    /// </summary>
    /// <exception cref="InconsistencyException">One has p in its denominator.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(int exponent, ReadOnlySpan<T> list, Span<int> residues)
    {
        T last = T.CreateChecked(BigInteger.Pow(p, Digits - 1)),
            fractions = T.Zero;
        for (int j = 0; j < list.Length; j++)
        {
            // Shifted so, a number has its residue in the last of the k digits, and its fraction in the others.
            T x = Shift(list[j], Digits - 1 + exponent),
                residue = p == 2 ? x >> (Digits - 1) : x / last;
            fractions |= unchecked(x - (residue * last));
            residues[j] = int.CreateTruncating(residue);
        }

        if (!T.IsZero(fractions))
        {
            throw new InconsistencyException("An entry of a Gram matrix is not an integer.");
        }
    }

    /// <summary>ab + c. Of x and x − p^k, the lesser word is the one that did not wrap round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T MultiplyAdd(T a, T b, T c)
    {
        unchecked
        {
            T x = a * b;
            if (p == 2)
            {
                return x + c;
            }

            x = (x + (((x * inverse) >>> HalfBits) * modulus)) >>> HalfBits;
            x = T.Min(x, x - modulus) + c;
            return T.Min(x, x - modulus);
        }
    }

    /// <summary>The same, in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<T> MultiplyAdd(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> moduli, Vector<T> inverses)
    {
        Vector<T> x = a * b;
        if (p == 2)
        {
            return x + c;
        }

        x = (x + (((x * inverses) >>> HalfBits) * moduli)) >>> HalfBits;
        x = Vector.Min(x, x - moduli) + c;
        return Vector.Min(x, x - moduli);
    }

    /// <summary>A fraction with no p in its denominator, which Euler's theorem inverts.</summary>
    private T Of(BigInteger above, BigInteger below)
    {
        BigInteger power = BigInteger.Pow(p, Digits),
            radix = p == 2 ? 1 : BigInteger.One << HalfBits,
            x = above * radix * BigInteger.ModPow(below, (power / p * (p - 1)) - 1, power) % power;
        return T.CreateChecked(x.Sign < 0 ? x + power : x);
    }
}
