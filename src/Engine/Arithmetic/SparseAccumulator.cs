using System.Runtime.CompilerServices;
using ReferenceCB.Engine.Operators;

namespace ReferenceCB.Engine.Arithmetic;

/// <summary>
/// The accumulator for open blocks and for swaps. It holds only the rows that it meets, each with as many signed
/// 64-bit coefficients as it needs, for every other exponent. The arithmetic is checked; an overflow is an
/// <see cref="OverflowException"/>, which the caller takes as a coefficient that has outgrown its layout.
/// </summary>
internal sealed class SparseAccumulator : Accumulator
{
    private const int LeastSlots = 16;

    /// <summary>
    /// An open-addressed table, of which a power of two is in use: one more than the index of a row's sum.
    /// </summary>
    private int[] slots = new int[LeastSlots];
    private int mask = LeastSlots - 1;
    private Sum[] sums = new Sum[LeastSlots / 2];
    private int count;

    /// <summary>The coefficients of all sums. One that must grow moves to the end.</summary>
    private long[] arena = new long[16];
    private int used;
    private long[] divisor = [],
        operand = [],
        scratch = [];
    private ulong[] sorted = [];
    private Entry[] output = [];

    private enum Stage : byte
    {
        Clear,
        Suspect,
        Divided,
    }

    public override void Apply(OperatorTable table, EntryList column, Pool pool)
    {
        divisor = Divisor is null ? [] : [.. Divisor.Value.Terms.Select(term => (long)term.Coefficient)];
        (int signed, int degree) = Divisor is null ? (0, 0) : (1, Divisor.Degree);
        WordPool words = (WordPool)pool;
        foreach (Entry entry in column)
        {
            ReadOnlySpan<Edge> image = table.Image(entry.Row);
            ReadOnlySpan<long> d = words.Read(entry.Polynomial, ref operand, out int valuation);
            foreach (Edge edge in image)
            {
                long sign = 1 - (2 * ((edge.Shift + degree) & signed));
                Add(edge.Row, valuation + edge.Shift, d, sign);
            }
        }
    }

    public override void Subtract(EntryList column, Pool pool, Monomial factor)
    {
        long times = -(long)factor.Coefficient;
        WordPool words = (WordPool)pool;
        foreach (Entry entry in column)
        {
            ReadOnlySpan<long> d = words.Read(entry.Polynomial, ref operand, out int valuation);
            Add(entry.Row, valuation + factor.Exponent, d, times);
        }
    }

    public override LaurentPolynomial Excess(int row)
    {
        ref Sum sum = ref SumOf(row);
        Trim(ref sum);
        Span<long> coefficients = arena.AsSpan(sum.Start, sum.Length);
        if (Divisor is null)
        {
            int notPositive = sum.Valuation > 0 ? 0 : Math.Min(sum.Length, 1 - (sum.Valuation / 2));
            return notPositive == 0
                ? LaurentPolynomial.Zero
                : Mirrored([.. WordPool.Polynomial(sum.Valuation, coefficients[..notPositive]).Terms]);
        }

        // Long division in place, with zeros put below so that the divisor always fits: t + 1 coefficients a step.
        int t = Divisor.Degree,
            low = sum.Valuation - (2 * t),
            top = t + sum.Length - 1;
        Buffers.Reserve(ref scratch, top + 1);
        Span<long> rest = scratch.AsSpan(0, top + 1);
        rest[..t].Clear();
        coefficients.CopyTo(rest[t..]);
        for (; top >= t && low + (2 * top) > t; top--)
        {
            long quotient = rest[top];
            for (int j = 0; quotient != 0 && j < t; j++)
            {
                rest[top - t + j] -= quotient * divisor[j];
            }
        }

        if (rest[..(top + 1)].ContainsAnyExcept(0))
        {
            return WordPool.Polynomial(low, rest[..(top + 1)]);
        }

        rest[(top + 1)..].CopyTo(coefficients);
        (sum.Valuation, sum.Length, sum.Stage) = (low + (2 * (top + 1)) - t, rest.Length - top - 1, Stage.Divided);
        return LaurentPolynomial.Zero;
    }

    public override Span<Entry> Collect(Pool pool)
    {
        Buffers.Reserve(ref sorted, count);
        Buffers.Reserve(ref output, count + 1);
        int entries = 0;
        foreach (ref Sum sum in sums.AsSpan(0, count))
        {
            Trim(ref sum);
            if (sum.Length > 0)
            {
                int id =
                    sum.Valuation > 0
                        ? ((WordPool)pool).Intern(sum.Valuation, arena.AsSpan(sum.Start, sum.Length))
                        : throw Unsettled();
                sorted[entries++] = ((ulong)sum.Row << 32) | (uint)id;
            }
        }

        sorted.AsSpan(0, entries).Sort();
        for (int j = 0; j < entries; j++)
        {
            output[j + 1] = new Entry((int)(sorted[j] >> 32), unchecked((int)sorted[j]));
        }

        slots.AsSpan(0, mask + 1).Clear();
        arena.AsSpan(0, used).Clear();
        (count, used, mask) = (0, 0, LeastSlots - 1);
        return output.AsSpan(0, entries + 1);
    }

    /// <summary>Adds to a row a multiple of the polynomial with some coefficients.</summary>
    private void Add(int row, int valuation, ReadOnlySpan<long> source, long times)
    {
        ref Sum sum = ref SumOf(row);
        int offset = valuation - sum.Valuation,
            length = source.Length;
        if (offset < 0 || (offset & 1) != 0 || (offset >> 1) + length > sum.Length)
        {
            Extend(ref sum, valuation, length);
            offset = valuation - sum.Valuation;
        }

        Span<long> target = arena.AsSpan(sum.Start + (offset >> 1), length);
        for (int j = 0; j < target.Length; j++)
        {
            target[j] += times * source[j];
        }

        if (sum.Stage == Stage.Divided)
        {
            throw Unsettled();
        }

        if (sum.Stage == Stage.Clear && (valuation <= 0 || Divisor is not null))
        {
            sum.Stage = Stage.Suspect;
            Suspects.Add(row);
        }
    }

    /// <summary>Makes room in a sum for more exponents.</summary>
    private void Extend(ref Sum sum, int valuation, int length)
    {
        if (sum.Length > 0 && int.IsOddInteger(valuation - sum.Valuation))
        {
            throw MixedParity();
        }

        int old = sum.Length > 0 ? sum.Valuation : valuation,
            low = Math.Min(old, valuation),
            longer = (Math.Max(old + (2 * sum.Length), valuation + (2 * length)) - low) / 2;
        Buffers.Reserve(ref arena, (long)used + longer);
        for (int j = 0, start = used + ((old - low) / 2); j < sum.Length; j++)
        {
            arena[start + j] = arena[sum.Start + j];
        }

        (sum.Start, sum.Valuation, sum.Length, used) = (used, low, longer, used + longer);
    }

    private void Trim(ref Sum sum)
    {
        while (sum.Length > 0 && arena[sum.Start + sum.Length - 1] == 0)
        {
            sum.Length--;
        }

        while (sum.Length > 0 && arena[sum.Start] == 0)
        {
            (sum.Start, sum.Valuation, sum.Length) = (sum.Start + 1, sum.Valuation + 2, sum.Length - 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Sum SumOf(int row)
    {
        int slot = Slot(row);
        return ref slot > 0 ? ref sums[slot - 1] : ref NewSum(row);
    }

    private ref Sum NewSum(int row)
    {
        if (2 * count > mask)
        {
            slots.AsSpan(0, mask + 1).Clear();
            mask = (4 * mask) + 3;
            slots = slots.Length > mask ? slots : new int[mask + 1];
            for (int j = 0; j < count; j++)
            {
                Slot(sums[j].Row) = j + 1;
            }
        }

        Buffers.Reserve(ref sums, count + 1);
        Slot(row) = count + 1;
        sums[count] = new Sum { Row = row };
        return ref sums[count++];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Slot(int row)
    {
        unchecked
        {
            int place = (int)(((ulong)row * 0x9E3779B97F4A7C15) >> 33) & mask;
            while (slots[place] is int slot and > 0 && sums[slot - 1].Row != row)
            {
                place = (place + 1) & mask;
            }

            return ref slots[place];
        }
    }

    /// <summary>The arena holds the coefficient of q^(Valuation + 2j) at Start + j.</summary>
    private struct Sum
    {
        public int Row,
            Valuation,
            Start,
            Length;
        public Stage Stage;
    }
}
