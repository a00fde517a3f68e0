using System.Buffers;
using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ReferenceCB.Storage;

/// <summary>
/// Collects the numbers of a <see cref="Section"/>, and packs them. BinaryWriter writes the same bytes, but with a
/// virtual call for each, which costs more than computing the entries.
/// </summary>
internal ref struct SectionWriter
{
    private const int LongestNumber = 5;

    /// <summary>The lowest: a higher one saves under a tenth of the room, and takes half as long again.</summary>
    private const int Quality = 0;

    /// <summary>
    /// A section up to this length is not compressed. That would halve it, but costs as much as computing its entries.
    /// </summary>
    private const int LongestPlain = 1 << 16;

    private byte[] bytes;
    private int used;

    /// <summary>Starts with the count of the items.</summary>
    public SectionWriter(int count)
    {
        bytes = ArrayPool<byte>.Shared.Rent(LongestNumber * (count + 1));
        Write(count);
    }

    /// <summary>Modulo 2³², in unsigned LEB128.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(int number)
    {
        Reserve(LongestNumber);
        unchecked
        {
            uint rest = (uint)number;
            for (; rest >= 0x80; rest >>= 7)
            {
                bytes[used++] = (byte)(rest | 0x80);
            }

            bytes[used++] = (byte)rest;
        }
    }

    /// <summary>Its length in bytes, and then its two's complement with the low byte first.</summary>
    public void Write(BigInteger integer)
    {
        int length = integer.GetByteCount();
        Write(length);
        Reserve(length);
        integer.TryWriteBytes(bytes.AsSpan(used), out _);
        used += length;
    }

    /// <summary>As a <see cref="BigInteger"/>.</summary>
    public void WriteInteger(long integer)
    {
        if (integer is < 0 or >= 0x80)
        {
            Write(new BigInteger(integer));
            return;
        }

        // Nearly every coefficient is this small, and is then its own LEB128.
        Write(1);
        Write((int)integer);
    }

    /// <summary>The section as a Brotli stream. Nothing can be written afterwards.</summary>
    public readonly byte[] Pack()
    {
        byte[] stream = used <= LongestPlain ? Plain(bytes.AsSpan(0, used)) : Compressed(bytes.AsSpan(0, used));
        ArrayPool<byte>.Shared.Return(bytes);
        return stream;
    }

    /// <summary>
    /// One uncompressed meta-block, and then the empty last one (RFC 7932, §9). The header has four zeros, for the
    /// window, "not the last" and a length of 16 bits; that length less one; and a one for "uncompressed".
    /// </summary>
    private static byte[] Plain(ReadOnlySpan<byte> section)
    {
        const byte LastAndEmpty = 0b11;
        const int HeaderBytes = 3;
        byte[] stream = new byte[HeaderBytes + section.Length + 1];
        BinaryPrimitives.WriteInt32LittleEndian(stream, ((section.Length - 1) << 4) | (1 << 20));
        section.CopyTo(stream.AsSpan(HeaderBytes));
        stream[^1] = LastAndEmpty;
        return stream;
    }

    private static byte[] Compressed(ReadOnlySpan<byte> section)
    {
        byte[] room = ArrayPool<byte>.Shared.Rent(BrotliEncoder.GetMaxCompressedLength(section.Length)),
            stream = BrotliEncoder.TryCompress(section, room, out int length, Quality, window: 20)
                ? room[..length]
                : throw new IOException("A block could not be compressed.");
        ArrayPool<byte>.Shared.Return(room);
        return stream;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int length)
    {
        if (bytes.Length - used < length)
        {
            bytes = Larger(bytes, length);
        }
    }

    private static byte[] Larger(byte[] bytes, int length)
    {
        byte[] larger = ArrayPool<byte>.Shared.Rent(bytes.Length + Math.Max(bytes.Length, length));
        bytes.CopyTo(larger, 0);
        return larger;
    }
}
