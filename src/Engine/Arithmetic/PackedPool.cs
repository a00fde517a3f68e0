using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ReferenceCB.Engine.Arithmetic;

/// <summary>
/// How far a polynomial can be shifted down with all exponents positive, and up without leaving its lanes.
/// </summary>
internal readonly record struct Room(short Below, short Above)
{
    /// <summary>That of the exponents.</summary>
    public int Parity => ~Below & 1;

    /// <summary>1 for an even exponent, and 2 for an odd one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte Mark(nint exponent) => unchecked((byte)((exponent & 1) + 1));

    /// <summary>Whether there is room for all shifts in a range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(int lowest, int highest) => unchecked((Below + lowest) | (Above - highest)) >= 0;
}

/// <summary>
/// A pool of polynomials in vector lanes: lane j holds the coefficient of q^(2j + parity). Looking one up takes no
/// lock: a slot is filled only after its polynomial is in place, and a full pool is replaced by a larger copy, never
/// changed in place.
/// </summary>
internal sealed class PackedPool<T>(LaneLayout layout) : WordPool
    where T : unmanaged, IBinaryInteger<T>
{
    private readonly int width = layout.Width;
    private readonly Lock gate = new();
    private volatile Storage storage = new(capacity: 4, layout.Width);
    private int count;

    public override int Count => count;

    /// <summary>Holds at least the polynomials of the columns that were finished before it was read.</summary>
    public Storage Current => storage;

    /// <summary>The first slot for a polynomial with some <see cref="Room.Mark"/>, in a table of some size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Place(ref T lanes, nint width, nint mark, nint size)
    {
        unchecked
        {
            ulong hash = Mix((ulong)mark << 15, ref lanes);
            for (nint lane = Vector256<T>.Count; lane < width; lane += Vector256<T>.Count)
            {
                hash = Mix(hash ^ (hash >> 32), ref Unsafe.Add(ref lanes, lane));
            }

            return (nint)(((hash >> 32) * (ulong)size) >> 32);
        }
    }

    public override ReadOnlySpan<long> Read(int id, ref long[] buffer, out int valuation)
    {
        Storage now = storage;
        (valuation, int degree) = now.Exponents(id);
        ReadOnlySpan<T> lanes = now[id][(valuation >> 1)..((degree >> 1) + 1)];
        if (buffer.Length < lanes.Length)
        {
            buffer = new long[lanes.Length];
        }

        for (int j = 0; j < lanes.Length; j++)
        {
            buffer[j] = long.CreateTruncating(lanes[j]);
        }

        return buffer.AsSpan(0, lanes.Length);
    }

    public override int Intern(int valuation, ReadOnlySpan<long> coefficients)
    {
        const int OnStack = 64;
        if ((valuation >> 1) + coefficients.Length > width)
        {
            throw new OutgrownException(Outgrown.Degree);
        }

        // No true entry has a negative exponent or coefficient. One that did would only lead to the exact layout.
        Span<T> lanes = width <= OnStack ? (stackalloc T[OnStack])[..width] : new T[width];
        for (int j = 0; j < coefficients.Length; j++)
        {
            if (valuation < 0 || coefficients[j] >> layout.Bits != 0)
            {
                throw new OutgrownException(Outgrown.Coefficient);
            }

            lanes[(valuation >> 1) + j] = T.CreateTruncating(coefficients[j]);
        }

        return InternLanes(lanes, valuation & 1);
    }

    /// <summary>The number of a non-zero polynomial whose lanes are in range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int InternLanes(ReadOnlySpan<T> lanes, int parity)
    {
        int known = storage.Find(lanes, parity, out _);
        if (known >= 0)
        {
            return known;
        }

        lock (gate)
        {
            if (count == storage.Rooms.Length)
            {
                storage = storage.Doubled();
            }

            Storage now = storage;
            known = now.Find(lanes, parity, out int free);
            if (known >= 0)
            {
                return known;
            }

            int first = 0,
                last = lanes.Length - 1;
            while (lanes[first] == T.Zero)
            {
                first++;
            }

            while (lanes[last] == T.Zero)
            {
                last--;
            }

            (int valuation, int degree) = ((2 * first) + parity, (2 * last) + parity);
            lanes.CopyTo(now[count]);
            now.Rooms[count] = new Room((short)(valuation - 1), (short)((2 * width) - 1 - degree));

            // A thread that finds the polynomial may finish a column, whose value must then count it.
            Volatile.Write(ref count, count + 1);
            Volatile.Write(ref now.Slots[free], (4 * count) + Room.Mark(parity));
            return count - 1;
        }
    }

    /// <summary>Takes one vector into a hash, of which the high bits are the good ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong hash, ref T lanes)
    {
        ref ulong words = ref Unsafe.As<T, ulong>(ref lanes);
        return unchecked(
            ((hash + words) * 0x9E3779B97F4A7C15)
            + (Unsafe.Add(ref words, 1) * 0xBF58476D1CE4E5B9)
            + (Unsafe.Add(ref words, 2) * 0x94D049BB133111EB)
            + (Unsafe.Add(ref words, 3) * 0xD6E8FEB86659FD93)
        );
    }

    /// <summary>
    /// The polynomials side by side, after the lanes of a zero, which a free slot names; and an open-addressed table
    /// that is at most a quarter full.
    /// </summary>
    internal sealed class Storage
    {
        private readonly T[] lanes;
        private readonly int origin,
            width;

        public Storage(int capacity, int width)
        {
            (lanes, this.width) = (Buffers.Aligned<T>((capacity + 1L) * width, out origin), width);
            (Rooms, Slots) = (new Room[capacity], new int[4 * capacity]);
        }

        public Room[] Rooms { get; }

        /// <summary>Four times one more than a polynomial's number, plus its mark; zero where free.</summary>
        public int[] Slots { get; }

        /// <summary>The first lane of polynomial 0.</summary>
        public ref T First => ref lanes[origin + width];

        public Span<T> this[int id] => lanes.AsSpan(unchecked(origin + ((id + 1) * width)), width);

        public (int Valuation, int Degree) Exponents(int id) =>
            (Rooms[id].Below + 1, (2 * width) - 1 - Rooms[id].Above);

        /// <summary>The number of a polynomial, or −1; and the slot at which the search ended.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Find(ReadOnlySpan<T> polynomial, int parity, out int place)
        {
            unchecked
            {
                ReadOnlySpan<ulong> words = MemoryMarshal.Cast<T, ulong>(polynomial);
                int mark = Room.Mark(parity);
                place = (int)Place(ref MemoryMarshal.GetReference(polynomial), width, mark, Slots.Length);
                for (; ; place = (place + 1) & (Slots.Length - 1))
                {
                    int slot = Volatile.Read(ref Slots[place]),
                        id = (slot >> 2) - 1;
                    if (id < 0 || ((slot & 3) == mark && words.SequenceEqual(MemoryMarshal.Cast<T, ulong>(this[id]))))
                    {
                        return id;
                    }
                }
            }
        }

        /// <summary>The early polynomials are the common ones, and keep the first choice of slots.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Storage Doubled()
        {
            Storage larger = new(2 * Rooms.Length, width);
            lanes.AsSpan(origin, (Rooms.Length + 1) * width).CopyTo(larger.lanes.AsSpan(larger.origin));
            Rooms.CopyTo(larger.Rooms, 0);
            for (int id = 0; id < Rooms.Length; id++)
            {
                int mark = Room.Mark(Rooms[id].Parity),
                    mask = larger.Slots.Length - 1,
                    place = (int)Place(ref this[id][0], width, mark, larger.Slots.Length);
                while (larger.Slots[place] != 0)
                {
                    place = (place + 1) & mask;
                }

                larger.Slots[place] = (4 * (id + 1)) + mark;
            }

            return larger;
        }
    }
}
