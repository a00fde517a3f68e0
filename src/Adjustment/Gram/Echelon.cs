using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ReferenceCB.Adjustment.Gram;

/// <summary>
/// The span of a growing set of vectors over the field with p elements, in echelon form. Several threads may add to it.
/// </summary>
/// <param name="length">The number of entries in a vector.</param>
/// <param name="bits">The room for one entry.</param>
internal abstract class Echelon(int length, int bits)
{
    /// <summary>
    /// The bytes of a vector are a multiple of this, which is a whole number of the widest registers.
    /// </summary>
    private const int Block = 64;

    private readonly Lock gate = new();

    /// <summary>
    /// Each has a 1 in its leading place, and a 0 in those of the pivots before it. None ever changes.
    /// </summary>
    private readonly Pivot[] pivots = new Pivot[length];
    private volatile int rank;

    public int Rank => rank;

    public static Echelon For(int p, int length) =>
        p switch
        {
            2 => new Binary(length),
            < 32 => new Odd<ushort>(p, length),
            _ => new Odd<ulong>(p, length),
        };

    /// <summary>The vector of some residues, each from 0 to p − 1.</summary>
    public byte[] Pack(ReadOnlySpan<int> residues)
    {
        byte[] vector = new byte[(((long)length * bits / (8 * Block)) + 1) * Block];
        Write(vector, residues);
        return vector;
    }

    /// <summary>
    /// Adds a few vectors, and keeps or spoils them. Only those that may be new wait for other threads.
    /// </summary>
    public void Add(byte[][] batch)
    {
        int seen = rank;
        Clear(batch, 0, seen);
        batch = Array.FindAll(batch, vector => Normalise(vector) >= 0);
        lock (gate)
        {
            Clear(batch, seen, rank);
            for (int j = 0; j < batch.Length; j++)
            {
                if (Normalise(batch[j]) is int lead and >= 0)
                {
                    pivots[rank] = new Pivot(batch[j], lead);
                    rank++;
                    Clear(batch.AsSpan(j + 1), rank - 1, rank);
                }
            }
        }
    }

    protected abstract void Write(byte[] vector, ReadOnlySpan<int> residues);

    /// <summary>
    /// Makes a vector zero at a pivot's leading place. The pivots come in order, each with its number.
    /// </summary>
    protected abstract void Clear(byte[] vector, Pivot pivot, int number);

    /// <summary>
    /// Scales a vector so that its first entry is 1, and gives the place of that; −1 if there is none.
    /// </summary>
    protected abstract int Normalise(byte[] vector);

    /// <summary>A few vectors meet each pivot in turn, so that it is fetched from memory once for them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Clear(ReadOnlySpan<byte[]> vectors, int from, int to)
    {
        for (int number = from; number < to; number++)
        {
            foreach (byte[] vector in vectors)
            {
                Clear(vector, pivots[number], number);
            }
        }
    }

    protected sealed record Pivot(byte[] Vector, int Lead);

    /// <summary>p = 2: an entry is a bit.</summary>
    private sealed class Binary(int length) : Echelon(length, 1)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Write(byte[] vector, ReadOnlySpan<int> residues)
        {
            for (int j = 0; j < residues.Length; j++)
            {
                vector[j >> 3] |= unchecked((byte)(residues[j] << (j & 7)));
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Clear(byte[] vector, Pivot pivot, int number)
        {
            if (((vector[pivot.Lead >> 3] >> (pivot.Lead & 7)) & 1) == 0)
            {
                return;
            }

            Span<Vector<byte>> x = MemoryMarshal.Cast<byte, Vector<byte>>(vector.AsSpan()),
                y = MemoryMarshal.Cast<byte, Vector<byte>>(pivot.Vector.AsSpan());
            for (int j = (pivot.Lead >> 3) / Vector<byte>.Count; j < x.Length; j++)
            {
                x[j] ^= y[j];
            }
        }

        protected override int Normalise(byte[] vector) =>
            vector.AsSpan().IndexOfAnyExcept((byte)0) is int at and >= 0
                ? (8 * at) + BitOperations.TrailingZeroCount(vector[at])
                : -1;
    }

    /// <summary>An entry is an unsigned integer, and is taken modulo p only before it could overflow.</summary>
    private sealed class Odd<T>(int p, int length) : Echelon(length, 8 * Unsafe.SizeOf<T>())
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        private readonly T modulus = T.CreateChecked(p);

        /// <summary>So many multiples of pivots fit on top of a residue.</summary>
        private readonly int period = int.CreateSaturating(T.MaxValue / T.CreateChecked((long)p * p));

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Write(byte[] vector, ReadOnlySpan<int> residues)
        {
            Span<T> entries = Entries(vector);
            for (int j = 0; j < residues.Length; j++)
            {
                entries[j] = T.CreateTruncating(residues[j]);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Clear(byte[] vector, Pivot pivot, int number)
        {
            if (number % period == period - 1)
            {
                Scale(Entries(vector), T.One);
            }

            T entry = Entries(vector)[pivot.Lead] % modulus;
            if (T.IsZero(entry))
            {
                return;
            }

            Vector<T> factor = new(modulus - entry);
            Span<Vector<T>> x = MemoryMarshal.Cast<byte, Vector<T>>(vector.AsSpan()),
                y = MemoryMarshal.Cast<byte, Vector<T>>(pivot.Vector.AsSpan());
            for (int j = pivot.Lead / Vector<T>.Count; j < x.Length; j++)
            {
                x[j] += factor * y[j];
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override int Normalise(byte[] vector)
        {
            Span<T> entries = Entries(vector);
            int lead = 0;
            for (; lead < entries.Length && T.IsZero(entries[lead] % modulus); lead++)
            {
                entries[lead] = T.Zero;
            }

            if (lead == entries.Length)
            {
                return -1;
            }

            Scale(entries[lead..], T.CreateChecked(BigInteger.ModPow(ulong.CreateChecked(entries[lead]), p - 2, p)));
            return lead;
        }

        private static Span<T> Entries(byte[] vector) => MemoryMarshal.Cast<byte, T>(vector.AsSpan());

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Scale(Span<T> entries, T factor)
        {
            foreach (ref T entry in entries)
            {
                entry = entry % modulus * factor % modulus;
            }
        }
    }
}
