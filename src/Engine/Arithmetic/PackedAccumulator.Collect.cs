using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ReferenceCB.Engine.Arithmetic;

// The kernels that turn the rows into entries: find the rows that were added to, and their polynomials in the pool.
internal sealed partial class PackedAccumulator<T, TWidth>
{
    /// <summary>The marks of so many rows are read at once.</summary>
    private const int Chunk = 64;
    private const byte BothParities = 3;

    /// <summary>How much of the output is in use.</summary>
    private int collected;

    public override Span<Entry> Collect(Pool pool)
    {
        foreach (long[] coefficients in low.Values)
        {
            if (coefficients.AsSpan().ContainsAnyExcept(0))
            {
                throw Unsettled();
            }
        }

        if (high.Count > 0 && high.Values.Any(coefficient => coefficient != 0))
        {
            throw new OutgrownException(Outgrown.Degree);
        }

        low.Clear();
        high.Clear();
        collected = 1;
        PackedPool<T> packed = (PackedPool<T>)pool;
        for (int position = 0; position < end;)
        {
            PackedPool<T>.Storage storage = packed.Current;
            Span<Entry> rows = NextRows(ref position, storage);
            Guess(rows, storage);
            for (int j = 0; (j = Take(rows, j, storage)) < rows.Length; j++)
            {
                TakeSlowly(rows[j].Row, packed);
            }
        }

        marks.AsSpan(0, end).Clear();
        return output.AsSpan(0, collected);
    }

    /// <summary>
    /// A batch of the next rows that were added to, each with the place of the first slot for its polynomial
    /// instead of that polynomial's number.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Entry> NextRows(ref int position, PackedPool<T>.Storage storage)
    {
        ref T sums = ref cells[origin];
        ref int slots = ref storage.Slots[0];
        ref byte mark = ref marks[0];
        ref Entry rows = ref batch[0];
        unchecked
        {
            (nint start, nint count, nint w, nint size) = (position, 0, Width, storage.Slots.Length);
            for (; start < end && count + Chunk <= BatchSize; start += Chunk)
            {
                for (ulong touched = Touched(ref Unsafe.Add(ref mark, start)); touched != 0; touched &= touched - 1)
                {
                    nint row = start + BitOperations.TrailingZeroCount(touched);
                    ref T sum = ref Unsafe.Add(ref sums, row * w);
                    nint place = PackedPool<T>.Place(ref sum, w, Unsafe.Add(ref mark, row), size);
                    Unsafe.Add(ref rows, count++) = new Entry((int)row, (int)place);
                    Buffers.Prefetch(ref Unsafe.Add(ref slots, place));
                }
            }

            position = (int)start;
            return batch.AsSpan(0, (int)count);
        }
    }

    /// <summary>Replaces each place by what its slot holds, which is nearly always the row's polynomial.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Guess(Span<Entry> rows, PackedPool<T>.Storage storage)
    {
        ref T lanes = ref storage.First;
        ref int slots = ref storage.Slots[0];
        foreach (ref Entry row in rows)
        {
            int slot = Volatile.Read(ref Unsafe.Add(ref slots, row.Polynomial));
            row = new Entry(row.Row, slot);
            Buffers.Prefetch(ref Unsafe.Add(ref lanes, unchecked(((slot >> 2) - 1) * Width)));
        }
    }

    /// <summary>
    /// Collects and clears the rows from a place on. It stops at one that was guessed wrongly and is not zero, and
    /// returns that place.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Take(ReadOnlySpan<Entry> rows, int next, PackedPool<T>.Storage storage)
    {
        ref T sums = ref cells[origin],
            lanes = ref storage.First;
        ref byte mark = ref marks[0];
        ref Entry entries = ref output[0];
        unchecked
        {
            nint count = collected;
            for (nint w = Width; (uint)next < (uint)rows.Length; next++)
            {
                (nint row, nint slot) = (rows[next].Row, rows[next].Polynomial);
                (nint id, nint lane) = ((slot >> 2) - 1, 0);
                ref T sum = ref Unsafe.Add(ref sums, row * w);
                Vector256<T> any = default,
                    difference = default;
                do
                {
                    Vector256<T> own = Load(ref sum, lane);
                    any |= own;
                    difference |= own ^ Load(ref lanes, (id * w) + lane);
                } while (HasNext(ref lane, w));

                if ((slot & 3) == Unsafe.Add(ref mark, row) && IsZero(difference))
                {
                    Unsafe.Add(ref entries, count++) = new Entry((int)row, (int)id);
                    lane = 0;
                    do
                    {
                        Vector256<T>.Zero.StoreUnsafe(ref sum, (nuint)lane);
                    } while (HasNext(ref lane, w));
                }
                else if (!IsZero(any) || Unsafe.Add(ref mark, row) == BothParities)
                {
                    break;
                }
            }

            collected = (int)count;
            return next;
        }
    }

    private void TakeSlowly(int row, PackedPool<T> pool)
    {
        if (marks[row] == BothParities)
        {
            throw MixedParity();
        }

        Span<T> lanes = cells.AsSpan(origin + (row * width), width);
        output[collected++] = new Entry(row, pool.InternLanes(lanes, marks[row] >> 1));
        lanes.Clear();
    }

    /// <summary>A bit for each of a chunk of marks, set if it is not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Touched(ref byte mark) =>
        ~Vector512.IsZero(Vector512.LoadUnsafe(ref mark)).ExtractMostSignificantBits();
}
