using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace ReferenceCB.Formats.Writing;

/// <summary>
/// A block as UTF-8, for the formats that run to gigabytes. Each row and each polynomial is spelt once, when it is
/// first met, so an entry costs a few copies. The text comes in pieces of some columns each, which any thread can make.
/// </summary>
/// <param name="block">The block.</param>
/// <param name="row">The spelling of a row.</param>
/// <param name="polynomial">The spelling of an entry after its row; empty to leave the entry out.</param>
/// <param name="frame">What surrounds the entries of a column, given its number.</param>
internal sealed class Utf8Block(
    BlockMatrix block,
    Func<Multipartition, string> row,
    Func<LaurentPolynomial, byte[]> polynomial,
    Func<int, Utf8Block.Frame> frame
)
{
    /// <summary>A piece has about so many places for entries, so that its text stays in the cache.</summary>
    private const int PieceCells = 1 << 14;

    /// <summary>A piece with more text than this is handed over in parts.</summary>
    private const int MostBytes = 4 << 20,
        BytesPerCell = 128;

    /// <summary>Buffers for the next pieces. The runtime's shared pool would do, but cannot be emptied.</summary>
    private static readonly ConcurrentStack<byte[]> Spare = new();

    private readonly byte[]?[] rows = new byte[block.Rows.Count][],
        polynomials = new byte[block.Polynomials.Count][];

    /// <summary>For a process that lives on, and needs all its memory for another job.</summary>
    public static void ReleaseBuffers() => Spare.Clear();

    /// <summary>Hands all the text to a sink, in order, from one thread at a time.</summary>
    public void WriteTo(Action<ReadOnlySpan<byte>> sink, IWorkers? workers)
    {
        int length = Math.Max(1, PieceCells / Math.Max(1, rows.Length)),
            pieces = (block.Columns.Count + length - 1) / length;
        void Write(int piece, Action awaitTurn)
        {
            int end = Math.Min(block.Columns.Count, (piece + 1) * length);
            long cells = (end - (piece * length)) * (rows.Length + 1L);
            byte[] text = Borrow((int)Math.Min(MostBytes, cells * BytesPerCell));
            Buffer buffer = new(text, bytes =>
            {
                awaitTurn();
                sink(bytes);
            });
            for (int column = piece * length; column < end; column++)
            {
                WriteColumn(column, ref buffer);
            }

            buffer.Flush();
            Spare.Push(text);
        }

        if (workers is not null)
        {
            workers.RunInTurn(pieces, Write);
            return;
        }

        for (int piece = 0; piece < pieces; piece++)
        {
            Write(piece, () => { });
        }
    }

    private static byte[] Borrow(int length) =>
        Spare.TryPop(out byte[]? spare) && spare.Length >= length
            ? spare
            : GC.AllocateUninitializedArray<byte>((int)BitOperations.RoundUpToPowerOf2((uint)length));

    private void WriteColumn(int column, ref Buffer buffer)
    {
        Frame around = frame(column);
        byte[] before = Encoding.UTF8.GetBytes(around.BeforeFirst),
            between = Encoding.UTF8.GetBytes(around.BeforeOthers);
        buffer.Add(Encoding.UTF8.GetBytes(around.Start));
        foreach (Entry entry in block.Entries[column])
        {
            byte[] value = polynomials[entry.Polynomial] ??= polynomial(block.Polynomials[entry.Polynomial]);
            if (value.Length > 0)
            {
                buffer.Add(before);
                buffer.Add(rows[entry.Row] ??= Encoding.UTF8.GetBytes(row(block.Rows[entry.Row])));
                buffer.Add(value);
                before = between;
            }
        }

        buffer.Add(Encoding.UTF8.GetBytes(around.End));
    }

    /// <summary>The text at the ends of a column, and before each of its entries.</summary>
    internal sealed record Frame(string Start, string BeforeFirst, string BeforeOthers, string End);

    private struct Buffer(byte[] bytes, Action<ReadOnlySpan<byte>> sink)
    {
        private int used;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(ReadOnlySpan<byte> text)
        {
            if (text.TryCopyTo(bytes.AsSpan(used)))
            {
                used += text.Length;
            }
            else
            {
                Flush();
                sink(text);
            }
        }

        public void Flush()
        {
            sink(bytes.AsSpan(0, used));
            used = 0;
        }
    }
}
