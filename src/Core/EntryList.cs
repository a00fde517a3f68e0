using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ReferenceCB.Core;

/// <summary>A non-zero entry of a column, as indices into the rows and the pool of its block.</summary>
internal readonly record struct Entry(int Row, int Polynomial);

/// <summary>
/// The entries of one column, by rising row. These lists are nearly all the memory of a large run, so an entry is
/// one word: its distance from the row before in the low bits, and its polynomial in the rest. An entry that does
/// not fit is a zero word, followed by its row and its polynomial. Immutable.
/// </summary>
internal sealed class EntryList
{
    private const int GapBits = 10;

    private readonly int[] words;

    public EntryList(ReadOnlySpan<Entry> entries)
    {
        Count = entries.Length;
        int length = Pack(entries, []);

        // A long list is pinned, so that the collector does not copy it from generation to generation.
        words = GC.AllocateUninitializedArray<int>(length, pinned: length > 256);
        Pack(entries, words);
    }

    public int Count { get; }

    public Enumerator GetEnumerator() => new(words);

    public Entry[] ToArray()
    {
        Entry[] entries = new Entry[Count];
        int next = 0;
        foreach (Entry entry in this)
        {
            entries[next++] = entry;
        }

        return entries;
    }

    /// <summary>Returns the number of words, and writes them unless there is no room at all.</summary>
    private static int Pack(ReadOnlySpan<Entry> entries, Span<int> words)
    {
        unchecked
        {
            int next = 0;
            for (int j = 0; j < entries.Length; j++)
            {
                int packed = j > 0 && BitConverter.IsLittleEndian ? PackFours(entries[(j - 1)..], words, next) : 0;
                (j, next) = (j + packed, next + packed);
                if (j == entries.Length)
                {
                    break;
                }

                (int row, int polynomial) = entries[j];
                int gap = row - (j > 0 ? entries[j - 1].Row : -1);
                bool fits = (gap >> GapBits | polynomial >> (32 - GapBits)) == 0;
                if (fits && !words.IsEmpty)
                {
                    words[next] = (polynomial << GapBits) | gap;
                }
                else if (!words.IsEmpty)
                {
                    (words[next], words[next + 1], words[next + 2]) = (0, row, polynomial);
                }

                next += fits ? 1 : 3;
            }

            return next;
        }
    }

    /// <summary>
    /// Packs the entries after the first, four at a time for as long as all fit, and returns their number.
    /// </summary>
    private static int PackFours(ReadOnlySpan<Entry> entries, Span<int> words, int next)
    {
        ref ulong pairs = ref Unsafe.As<Entry, ulong>(ref MemoryMarshal.GetReference(entries));
        unchecked
        {
            int done = 0;
            for (; done + 4 < entries.Length; done += 4)
            {
                ref ulong before = ref Unsafe.Add(ref pairs, done);
                Vector128<ulong> first = Vector128.LoadUnsafe(ref before, 1),
                    second = Vector128.LoadUnsafe(ref before, 3);
                Vector128<uint> polynomials = Vector128.Narrow(first >> 32, second >> 32),
                    gaps = Vector128.Narrow(
                        first - Vector128.LoadUnsafe(ref before),
                        second - Vector128.LoadUnsafe(ref before, 2)
                    );
                if (((gaps >> GapBits) | (polynomials >> (32 - GapBits))) != Vector128<uint>.Zero)
                {
                    break;
                }

                if (!words.IsEmpty)
                {
                    ((polynomials << GapBits) | gaps).AsInt32().CopyTo(words[(next + done)..]);
                }
            }

            return done;
        }
    }

    internal struct Enumerator(int[] words)
    {
        private int next,
            row = -1,
            polynomial;

        public readonly Entry Current => new(row, polynomial);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            unchecked
            {
                if (next >= words.Length)
                {
                    return false;
                }

                int word = words[next++];
                row += word & ((1 << GapBits) - 1);
                polynomial = word >>> GapBits;
                if (word == 0)
                {
                    row = words[next++];
                    polynomial = words[next++];
                }

                return true;
            }
        }
    }
}
