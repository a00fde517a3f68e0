using System.Runtime.CompilerServices;

namespace ReferenceCB.Engine.Rows;

/// <summary>
/// A hash of a multipartition that is a sum over its nodes, modulo 2⁶⁴. So the key of a multipartition with some more
/// nodes is known without writing that one out.
/// </summary>
internal static class RowKey
{
    /// <summary>The key of a <see cref="StoredRow"/>.</summary>
    public static ulong Of(ReadOnlySpan<ushort> row)
    {
        unchecked
        {
            ulong key = 0;
            for (int k = 0, cell = 1; cell < row.Length; k++, cell += 2)
            {
                ulong above = Boundary(k, 0);
                for (int a = 0; row[cell] > 0; cell += 2)
                {
                    ulong below = Boundary(k, a += row[cell + 1]);
                    (key, above) = (key + (row[cell] * (below - above)), below);
                }
            }

            return key;
        }
    }

    /// <summary>What a node in row a of component k adds. Both count from 0.</summary>
    public static ulong OfNode(int k, int a) => unchecked(Boundary(k, a + 1) - Boundary(k, a));

    /// <summary>A scrambled number for the line above a row. Equal parts need only those at their two ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Boundary(int k, int a)
    {
        unchecked
        {
            // One round less leaves so many linear relations that a fifth of the partitions of 36 share their keys.
            ulong x = (((ulong)k << 16) + (ulong)a) * 0x9E3779B97F4A7C15;
            x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
            x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
            return x ^ (x >> 31);
        }
    }
}
