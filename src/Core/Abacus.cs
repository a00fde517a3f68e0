namespace ReferenceCB.Core;

/// <summary>
/// A partition as beads on e runners. Row a has its bead at λ_a − a + N, where the number N of beads is
/// congruent to the component's charge, so that a bead on runner i ends a row whose next node has residue i.
/// This is a way to write a partition; no route computes with it.
/// </summary>
internal sealed class Abacus
{
    public Abacus(Partition lambda, int e, int s)
    {
        Runners = e;
        Beads = [.. BeadsOf(lambda, lambda.Length + new Modulus(e).Reduce(s - lambda.Length))];
    }

    public int Runners { get; }

    /// <summary>The positions of the beads, decreasing.</summary>
    public IReadOnlyList<int> Beads { get; }

    /// <summary>The e-core of λ, at a cost that does not grow with e. Every partition is an ∞-core.</summary>
    public static Partition CoreOf(Partition lambda, Modulus e) =>
        e.IsInfinite ? lambda : new Abacus(lambda, e.Value, lambda.Length).Core();

    /// <exception cref="InputException">λ has a rim hook of length e.</exception>
    public static void RequireCore(Partition lambda, Modulus e)
    {
        if (CoreOf(lambda, e) is var core && !core.Equals(lambda))
        {
            throw new InputException($"{lambda} is no {e}-core: taking off rim hooks of length {e} leaves {core}.");
        }
    }

    /// <summary>The partition with a core and a quotient, at charge 0; e is the length of the quotient.</summary>
    /// <exception cref="InputException">The core is no e-core.</exception>
    public static Partition Join(Partition core, IReadOnlyList<Partition> quotient)
    {
        int e = quotient.Count;
        RequireCore(core, new Modulus(e));
        Limits.RequireSize(core.Size + (e * quotient.Sum(runner => (long)runner.Size)));

        // Full rows above the core's own give each runner a bead for every part that it is to show.
        int above = quotient.Max(runner => runner.Length);
        ILookup<int, int> runners = new Abacus(core, e, 0).Beads.ToLookup(x => x % e);
        return Read(
            quotient.SelectMany((runner, i) => BeadsOf(runner, above + runners[i].Count()).Select(row => (row * e) + i))
        );
    }

    /// <summary>The core with these numbers of beads on its runners, counted from any level.</summary>
    public static Partition CoreWith(int[] runners)
    {
        int level = runners.Min();
        return Read(
            from i in Enumerable.Range(0, runners.Length)
            from row in Enumerable.Range(0, runners[i] - level)
            select (row * runners.Length) + i
        );
    }

    /// <summary>What is left when every bead has slid to the top of its runner.</summary>
    public Partition Core() =>
        Read(
            Beads
                .GroupBy(x => x % Runners)
                .SelectMany(runner => runner.Select((_, row) => runner.Key + (row * Runners)))
        );

    /// <summary>Each runner read as an abacus of its own.</summary>
    public IEnumerable<Partition> Quotient()
    {
        ILookup<int, int> rows = Beads.ToLookup(x => x % Runners, x => x / Runners);
        return Enumerable.Range(0, Runners).Select(i => Read(rows[i]));
    }

    private static IEnumerable<int> BeadsOf(Partition lambda, int count) =>
        Enumerable.Range(1, count).Select(a => lambda[a] - a + count);

    /// <summary>Each bead gives a part: the number of gaps before it.</summary>
    private static Partition Read(IEnumerable<int> beads) =>
        new([.. beads.Order().Select((x, before) => x - before).Reverse()]);
}
