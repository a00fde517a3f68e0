using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace ReferenceCB.Engine;

/// <summary>The arrays that the inner loops work in.</summary>
internal static class Buffers
{
    private const int CacheLine = 64;

    /// <summary>Makes an array at least so long, with room to spare, and keeps what it holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Reserve<T>(ref T[] buffer, long length)
    {
        if (buffer.Length < length)
        {
            Array.Resize(ref buffer, Longer(length));
        }
    }

    /// <summary>
    /// An array with so many zeros from an origin on. If it is large enough for that to matter, it stays where it is,
    /// and the origin starts a cache line.
    /// </summary>
    public static T[] Aligned<T>(long length, out int origin)
        where T : unmanaged, IBinaryInteger<T>
    {
        bool large = length >= 4096;
        T[] array = GC.AllocateArray<T>(Fitting(length + (large ? CacheLine : 0)), pinned: large);
        origin = large
            ? (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(array, 0) & (CacheLine - 1)) / Unsafe.SizeOf<T>()
            : 0;
        return array;
    }

    /// <summary>Says that a value will soon be needed. It is only a hint, so any address will do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(ref T value)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref value));
        }
    }

    private static int Longer(long length) => Math.Max(Fitting(length), (int)Math.Min(2 * length, Array.MaxLength));

    private static int Fitting(long length) =>
        length <= Array.MaxLength
            ? (int)length
            : throw new LimitException(Limit.BlockRows, "A block that is needed is too large for one array to hold.");
}
