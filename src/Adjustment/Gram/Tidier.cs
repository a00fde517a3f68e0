namespace ReferenceCB.Adjustment.Gram;

/// <summary>
/// Has the garbage collected whenever the heap has grown by half. The working space of a matrix lives just long enough
/// for the collector to think it permanent, so that left to itself the heap is three times what is in use.
/// </summary>
internal sealed class Tidier
{
    private const long LeastGrowth = 2 << 20;

    private long inUse = GC.GetTotalMemory(forceFullCollection: false),
        allocated = GC.GetAllocatedBytesForCurrentThread();

    /// <summary>Only this thread's share of the growth counts, so a small job never stops a large program.</summary>
    public void Tidy()
    {
        long growth = Math.Min(
            GC.GetTotalMemory(forceFullCollection: false) - inUse,
            GC.GetAllocatedBytesForCurrentThread() - allocated
        );
        if (growth > Math.Max(inUse / 2, LeastGrowth))
        {
            GC.Collect();
            inUse = GC.GetTotalMemory(forceFullCollection: false);
            allocated = GC.GetAllocatedBytesForCurrentThread();
        }
    }
}
