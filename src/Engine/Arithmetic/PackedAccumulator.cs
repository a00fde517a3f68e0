using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ReferenceCB.Engine.Operators;

namespace ReferenceCB.Engine.Arithmetic;

/// <summary>As a type argument, has the kernels compiled for polynomials that fill just one vector.</summary>
internal readonly struct OneVector;

/// <summary>As a type argument, has the kernels compiled for any width.</summary>
internal readonly struct ManyVectors;

/// <summary>
/// The kernels, where the time of a matrix goes. Each row has the lanes of one polynomial of the pool, for its positive
/// exponents; multiplying by a power of q is reading a polynomial at an offset. The few terms with other exponents are
/// kept apart. The loops work on batches, so that their cache misses overlap. They call nothing, so that their values
/// stay in registers: each stops at an entry that it cannot take, and leaves that to its caller.
/// <para>
/// Nothing is assumed to fit. Each addition checks its exponents. Every lane stays in [0, 2^Bits): the sum or
/// difference of two such values cannot wrap back into that range, so the bitwise OR of all results shows whether one
/// left it. True values are never negative, but one that was would only lead to the exact layout.
/// </para>
/// </summary>
internal sealed partial class PackedAccumulator<T, TWidth> : Accumulator
    where T : unmanaged, IBinaryInteger<T>
    where TWidth : struct
{
    private const int BatchSize = 256;

    private readonly int width;
    private readonly T greatest;
    private readonly T[] cells;
    private readonly int origin;

    /// <summary>For each row, the <see cref="Room.Mark"/> of all that was added to it.</summary>
    private readonly byte[] marks;

    /// <summary>For the rows that have had one, the coefficients of q^0, q^−1, q^−2, ….</summary>
    private readonly Dictionary<int, long[]> low = [];

    /// <summary>
    /// The coefficients above the lanes, by row and exponent. The lanes are doubled only if one is not cancelled.
    /// </summary>
    private readonly Dictionary<Edge, long> high = [];

    /// <summary>The entries in hand.</summary>
    private readonly Entry[] batch = new Entry[BatchSize];

    /// <summary>Their polynomials, with as many lanes of zeros on each side, to be read at an offset.</summary>
    private readonly T[] padded;
    private readonly Room[] rooms = new Room[BatchSize];
    private readonly Entry[] output;

    /// <summary>The number of rows of the block in hand.</summary>
    private int end;

    public PackedAccumulator(LaneLayout layout, int rows)
    {
        (Rows, width, output) = (rows, layout.Width, GC.AllocateUninitializedArray<Entry>(rows + 2));
        greatest = T.AllBitsSet >>> ((8 * Unsafe.SizeOf<T>()) - layout.Bits);
        cells = Buffers.Aligned<T>((long)rows * width, out origin);
        (marks, padded) = (new byte[rows + Chunk], new T[((2 * BatchSize) + 1) * width]);
    }

    public override int Rows { get; }

    /// <summary>A constant in the common case.</summary>
    private nint Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TWidth) == typeof(OneVector) ? Vector256<T>.Count : width;
    }

    public override void Apply(OperatorTable table, EntryList column, Pool pool)
    {
        end = table.Target.Rows.Count;
        PackedPool<T>.Storage storage = ((PackedPool<T>)pool).Current;
        for (EntryList.Enumerator rest = column.GetEnumerator(); Fetch(ref rest, storage) is [_, ..] entries;)
        {
            table.Prepare(entries);
            for (int j = 0; (j = AddImages(entries, j, table)) < entries.Length; j++)
            {
                foreach (Edge edge in table.Prepared(entries[j].Row))
                {
                    AddSlowly(edge, storage, entries[j].Polynomial, 1);
                }
            }
        }
    }

    public override void Subtract(EntryList column, Pool pool, Monomial factor)
    {
        long times = (long)factor.Coefficient;
        if (times <= 0 || times > long.CreateTruncating(greatest))
        {
            throw new OutgrownException(Outgrown.Coefficient);
        }

        (PackedPool<T>.Storage storage, T multiplier) = (((PackedPool<T>)pool).Current, T.CreateTruncating(times));
        for (EntryList.Enumerator rest = column.GetEnumerator(); Fetch(ref rest, storage) is [_, ..] entries;)
        {
            for (int j = 0; (j = Subtract(entries, j, factor.Exponent, multiplier)) < entries.Length; j++)
            {
                AddSlowly(new Edge(entries[j].Row, factor.Exponent), storage, entries[j].Polynomial, -times);
            }
        }
    }

    public override LaurentPolynomial Excess(int row)
    {
        long[] coefficients = low[row];
        List<Monomial>? found = null;
        for (int j = coefficients.Length - 1; j >= 0; j--)
        {
            if (coefficients[j] != 0)
            {
                (found ??= []).Add(new Monomial(-j, coefficients[j]));
            }
        }

        return found is null ? LaurentPolynomial.Zero : Mirrored(found);
    }

    /// <summary>Reads the next batch of a column, with its polynomials.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<Entry> Fetch(ref EntryList.Enumerator column, PackedPool<T>.Storage storage)
    {
        ref Entry entries = ref batch[0];
        ref Room poolRooms = ref storage.Rooms[0],
            ownRooms = ref rooms[0];
        ref T lanes = ref storage.First,
            copy = ref padded[width];
        EntryList.Enumerator rest = column;
        nint count = 0;
        unchecked
        {
            for (nint w = Width; count < BatchSize && rest.MoveNext(); count++)
            {
                (nint id, nint lane) = (rest.Current.Polynomial, 0);
                Unsafe.Add(ref entries, count) = rest.Current;
                Unsafe.Add(ref ownRooms, count) = Unsafe.Add(ref poolRooms, id);
                do
                {
                    Load(ref lanes, (id * w) + lane).StoreUnsafe(ref copy, (nuint)((2 * w * count) + lane));
                } while (HasNext(ref lane, w));
            }
        }

        column = rest;
        return batch.AsSpan(0, (int)count);
    }

    /// <summary>
    /// Adds the images of the batch from a place on. It stops at one that has an exponent without a lane, and
    /// returns that place. Rows and polynomials come from tables and columns, so they are in range.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddImages(ReadOnlySpan<Entry> entries, int next, OperatorTable table)
    {
        ref Room ownRooms = ref rooms[0];
        ref byte mark = ref marks[0];
        ref T copy = ref padded[width],
            sums = ref cells[origin];
        Vector256<T> seen = default;
        unchecked
        {
            for (nint w = Width; (uint)next < (uint)entries.Length; next++)
            {
                Room room = Unsafe.Add(ref ownRooms, next);
                ReadOnlySpan<Edge> image = table.Prepared(entries[next].Row);
                if (!image.IsEmpty && !room.Allows(image[0].Shift, image[^1].Shift))
                {
                    break;
                }

                ref T polynomial = ref Unsafe.Add(ref copy, 2 * w * next);
                nint parity = room.Parity;
                foreach (ref readonly Edge edge in image)
                {
                    (nint row, nint shift, nint lane) = (edge.Row, edge.Shift + parity, 0);
                    Unsafe.Add(ref mark, row) |= Room.Mark(shift);
                    do
                    {
                        ref T cell = ref Unsafe.Add(ref sums, (row * w) + lane);
                        Vector256<T> sum = Load(ref cell, 0) + Load(ref polynomial, lane - (shift >> 1));
                        seen |= sum;
                        sum.StoreUnsafe(ref cell);
                    } while (HasNext(ref lane, w));
                }
            }
        }

        return Fits(seen) ? next : throw new OutgrownException(Outgrown.Coefficient);
    }

    /// <summary>
    /// Subtracts a multiple of the batch from a place on. It stops at an entry that has an exponent without a lane,
    /// and returns that place.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Subtract(ReadOnlySpan<Entry> entries, int next, int exponent, T times)
    {
        ref Room ownRooms = ref rooms[0];
        ref byte mark = ref marks[0];
        ref T copy = ref padded[width],
            sums = ref cells[origin];
        Vector256<T> multiplier = Vector256.Create(times),
            largest = default,
            seen = default;
        unchecked
        {
            for (nint w = Width; (uint)next < (uint)entries.Length; next++)
            {
                Room room = Unsafe.Add(ref ownRooms, next);
                if (!room.Allows(exponent, exponent))
                {
                    break;
                }

                (nint row, nint shift, nint lane) = (entries[next].Row, exponent + room.Parity, 0);
                Unsafe.Add(ref mark, row) |= Room.Mark(shift);
                do
                {
                    ref T cell = ref Unsafe.Add(ref sums, (row * w) + lane);
                    Vector256<T> term = Load(ref copy, (2 * w * next) + lane - (shift >> 1)),
                        difference = Load(ref cell, 0) - (term * multiplier);
                    largest = Vector256.Max(largest, term);
                    seen |= difference;
                    difference.StoreUnsafe(ref cell);
                } while (HasNext(ref lane, w));
            }
        }

        // The products fitted if no coefficient was above this bound.
        seen |= Vector256.Create(greatest / times) - largest;
        return Fits(seen) ? next : throw new OutgrownException(Outgrown.Coefficient);
    }

    /// <summary>Moves on to the next vector of a polynomial, and says whether there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasNext(ref nint lane, nint width) =>
        typeof(TWidth) != typeof(OneVector) && (lane = unchecked(lane + Vector256<T>.Count)) < width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<T> Load(ref T lanes, nint first) => Vector256.LoadUnsafe(ref Unsafe.Add(ref lanes, first));

    /// <summary>Where a vector is worked as two halves, <c>==</c> would have a branch between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsZero(Vector256<T> lanes) => (lanes.GetLower() | lanes.GetUpper()) == Vector128<T>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fits(Vector256<T> lanes) => IsZero(Vector256.AndNot(lanes, Vector256.Create(greatest)));

    /// <summary>Adds a multiple of any term, a coefficient at a time.</summary>
    private void AddSlowly(Edge edge, PackedPool<T>.Storage storage, int id, long times)
    {
        (int valuation, int degree) = storage.Exponents(id);
        long[] below = valuation + edge.Shift > 0 ? [] : Low(edge.Row, 1 - valuation - edge.Shift);
        marks[edge.Row] |= Room.Mark(valuation + edge.Shift);
        for (int own = valuation; own <= degree; own += 2)
        {
            (int exponent, long term) = (own + edge.Shift, times * long.CreateTruncating(storage[id][own >> 1]));
            if (exponent <= 0)
            {
                below[-exponent] += term;
                continue;
            }

            if (exponent >= 2 * width)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(high, edge with { Shift = exponent }, out _) += term;
                continue;
            }

            ref T cell = ref cells[origin + (edge.Row * width) + (exponent >> 1)];
            term += long.CreateTruncating(cell);
            cell =
                term >= 0 && term <= long.CreateTruncating(greatest)
                    ? T.CreateTruncating(term)
                    : throw new OutgrownException(Outgrown.Coefficient);
        }
    }

    /// <summary>At least so many coefficients of a row from q^0 down. A row that had none is now a suspect.</summary>
    private long[] Low(int row, int length)
    {
        ref long[]? coefficients = ref CollectionsMarshal.GetValueRefOrAddDefault(low, row, out bool suspected);
        if (!suspected)
        {
            Suspects.Add(row);
        }

        coefficients ??= [];
        Buffers.Reserve(ref coefficients, length);
        return coefficients;
    }
}
