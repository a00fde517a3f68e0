namespace ReferenceCB.Cli.Serving;

/// <summary>Cuts a stream into lines as they arrive, in bounded memory.</summary>
internal static class InputLines
{
    /// <summary>A line may hold any vector, so only memory limits it. To read one takes many times its length.</summary>
    public static int MostBytes(long heap) => (int)Math.Clamp(heap / 32, 1 << 20, 256 << 20);

    /// <summary>A line that is too long is cut short, one byte past the most.</summary>
    public static IEnumerable<byte[]> Of(Stream input, int mostBytes, CancellationToken cancellation)
    {
        byte[] buffer = new byte[1 << 14];
        List<byte> line = [];
        while (Read(input, buffer, cancellation) is > 0 and int count)
        {
            foreach (byte next in new ArraySegment<byte>(buffer, 0, count))
            {
                if (next == '\n')
                {
                    yield return [.. line];
                    line = [];
                }
                else if (line.Count <= mostBytes)
                {
                    line.Add(next);
                }
            }
        }

        if (line.Count > 0)
        {
            yield return [.. line];
        }
    }

    /// <summary>A read from a pipe cannot be cancelled, so another thread waits in it.</summary>
    private static int Read(Stream input, byte[] buffer, CancellationToken cancellation) =>
        Task.Run(() => input.Read(buffer), cancellation).WaitAsync(cancellation).GetAwaiter().GetResult();
}
