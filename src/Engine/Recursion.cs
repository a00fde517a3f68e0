using System.Runtime.CompilerServices;

namespace ReferenceCB.Engine;

/// <summary>The guard of every recursion whose depth the input can make large.</summary>
internal static class Recursion
{
    /// <summary>The runtime promises far more room than this many small frames take.</summary>
    private const int Unguarded = 32;

    /// <summary>Takes any number that goes up or down by one with each call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireRoom(int depth)
    {
        if ((depth & (Unguarded - 1)) == Unguarded - 1)
        {
            RequireRoom();
        }
    }

    public static void RequireRoom()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new LimitException(Limit.Recursion, "The computation goes deeper than this thread's stack allows.");
        }
    }
}
