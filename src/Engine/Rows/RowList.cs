using System.Numerics;
using System.Runtime.InteropServices;

namespace ReferenceCB.Engine.Rows;

/// <summary>
/// Numbered multipartitions, each a <see cref="StoredRow"/>. Either they are all added first, in the order of output,
/// and then any thread may look them up; or the list is open, and one thread numbers them as it meets them.
/// </summary>
internal sealed class RowList(bool open = false)
{
    /// <summary>The most rows in a block, and in a whole matrix.</summary>
    public const int Limit = 10_000_000;

    /// <summary>Enough for the limit.</summary>
    private const int NumberBits = 24;
    private const ulong NumberMask = (1 << NumberBits) - 1;

    private ushort[] cells = [];
    private int[] ends = new int[2];

    /// <summary>
    /// An open-addressed table, at most half full, of the high bits of a row's hash above one more than its number;
    /// zero where free. The low bits say where a search starts.
    /// </summary>
    private volatile ulong[]? slots;

    /// <summary>Whether the search for some row passes another with the same high bits.</summary>
    private bool isAmbiguous;

    public bool IsOpen => open;

    public int Count { get; private set; }

    public ReadOnlySpan<ushort> this[int row] => new(cells, ends[row], unchecked(ends[row + 1] - ends[row]));

    public static LimitException TooMany(int size) =>
        new(Core.Limit.BlockRows, $"A block of size {size} that is needed has more rows than the limit of {Limit}.");

    public Multipartition Label(int row) => StoredRow.Label(this[row]);

    /// <summary>Appends a row that is not there yet, and returns its number.</summary>
    public int Add(ReadOnlySpan<ushort> row)
    {
        int end = ends[Count];
        if (Count == Limit || row.Length > Array.MaxLength - end)
        {
            throw TooMany(StoredRow.Size(row));
        }

        if (end + row.Length > cells.Length)
        {
            Array.Resize(ref cells, (int)Math.Min((2L * end) + row.Length, Array.MaxLength));
        }

        if (Count + 1 == ends.Length)
        {
            Array.Resize(ref ends, 2 * ends.Length);
        }

        row.CopyTo(cells.AsSpan(end));
        ends[++Count] = end + row.Length;
        if (slots is not null && 2 * Count <= slots.Length)
        {
            Enter(slots, Count - 1);
        }
        else
        {
            slots = null;
        }

        return Count - 1;
    }

    /// <summary>The number of a row, or −1.</summary>
    public int IndexOf(ReadOnlySpan<ushort> row)
    {
        unchecked
        {
            ulong[] table = slots ?? Index();
            ulong hash = Hash(row);
            for (uint place = (uint)hash; ; place++)
            {
                ulong slot = table[place & (uint)(table.Length - 1)];
                int found = (int)(slot & NumberMask) - 1;
                if (slot == 0 || ((slot ^ hash) <= NumberMask && row.SequenceEqual(this[found])))
                {
                    return found;
                }
            }
        }
    }

    /// <summary>
    /// The number of a row that is known to be in a list that is not open, from its <see cref="RowKey"/>. It is never
    /// a guess: if keys do not tell all the rows apart, the answer is −1.
    /// </summary>
    public int WithKey(ulong key)
    {
        unchecked
        {
            ulong[] table = slots ?? Index();
            for (uint place = (uint)key; !isAmbiguous; place++)
            {
                ulong slot = table[place & (uint)(table.Length - 1)];
                if ((slot ^ key) <= NumberMask || slot == 0)
                {
                    return (int)(slot & NumberMask) - 1;
                }
            }

            return -1;
        }
    }

    /// <summary>The number of a multipartition of this block. An open list gives one to a row that is new.</summary>
    public int Find(ReadOnlySpan<ushort> row) =>
        IndexOf(row) is int found and >= 0 ? found
        : open ? Add(row)
        : throw new InconsistencyException($"The engine met {StoredRow.Label(row)}, which its block does not list.");

    public int Find(Multipartition lambda) => Find(StoredRow.Of(lambda));

    private ulong Hash(ReadOnlySpan<ushort> row) => open ? HashOfCells(row) : RowKey.Of(row);

    /// <summary>An open list may hold any numbers, and not only multipartitions.</summary>
    private static ulong HashOfCells(ReadOnlySpan<ushort> row)
    {
        const ulong Odd = 0x9E3779B97F4A7C15;
        unchecked
        {
            ulong hash = 0;
            foreach (ulong word in MemoryMarshal.Cast<ushort, ulong>(row))
            {
                hash = (hash ^ (hash >> 29) ^ word) * Odd;
            }

            for (int cell = row.Length & ~3; cell < row.Length; cell++)
            {
                hash = (hash * 31) + row[cell];
            }

            hash = (hash ^ (hash >> 32)) * Odd;
            return hash ^ (hash >> 32);
        }
    }

    /// <summary>Makes the table, on first use. Threads that race here make equal ones.</summary>
    private ulong[] Index()
    {
        ulong[] table = new ulong[BitOperations.RoundUpToPowerOf2((uint)((open ? 4 : 2) * Count) + 2)];
        for (int row = 0; row < Count; row++)
        {
            Enter(table, row);
        }

        return slots = table;
    }

    private void Enter(ulong[] table, int row)
    {
        unchecked
        {
            ulong hash = Hash(this[row]);
            uint mask = (uint)(table.Length - 1),
                place = (uint)hash & mask;
            for (; table[place] != 0; place = (place + 1) & mask)
            {
                if ((table[place] ^ hash) <= NumberMask)
                {
                    isAmbiguous = true;
                }
            }

            table[place] = (hash & ~NumberMask) + (uint)row + 1;
        }
    }
}
