namespace ReferenceCB.Engine.Census;

/// <summary>The steps that a count may take before it is given up, which come to less than a second.</summary>
internal sealed class Allowance(CancellationToken cancellation)
{
    private long left = 20_000_000;

    /// <exception cref="LimitException">There are not so many left.</exception>
    public void Spend(long count)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((left -= count) < 0)
        {
            throw new LimitException(Limit.BlockRows, "The block is past the limit on the work of counting its rows.");
        }
    }
}
