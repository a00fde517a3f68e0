namespace ReferenceCB.Engine.Rows;

/// <summary>The partitions with one core, at most so many rim hooks, and at most so many rows.</summary>
internal sealed class ComponentAbacus
{
    /// <summary>For each runner, the positions of the beads that may move, the furthest first.</summary>
    private readonly int[][] movable;
    private readonly List<ushort[]>?[] byHooks;

    /// <summary>The beads before this position stay, since moving one would make too many rows.</summary>
    private readonly int frozen;
    private readonly bool coreFits = true;
    private readonly CancellationToken cancellation;

    /// <summary>Takes the numbers of beads on the runners, counted from any level.</summary>
    public ComponentAbacus(int[] runners, int hooks, int maxRows, CancellationToken cancellation = default)
    {
        this.cancellation = cancellation;
        int e = runners.Length,
            level = hooks - runners.Min();
        frozen = Math.Max(0, (e * level) + runners.Sum() - maxRows);
        byHooks = new List<ushort[]>?[hooks + 1];
        movable = new int[e][];
        for (int j = 0; j < e; j++)
        {
            List<int> positions = [];
            int next = j + (e * (level + runners[j]));
            coreFits &= next >= frozen;
            for (int x = next - e; x >= frozen; x -= e)
            {
                positions.Add(x);
            }

            movable[j] = [.. positions];
        }
    }

    /// <summary>
    /// How many ways there are to spread rim hooks over components: a runner with n beads takes a partition with at
    /// most n parts.
    /// </summary>
    public static double Count(ComponentAbacus[] components, int hooks)
    {
        double[] ways = new double[hooks + 1];
        ways[0] = 1;
        foreach (int[] runner in components.SelectMany(component => component.movable))
        {
            for (int part = 1; part <= runner.Length; part++)
            {
                for (int w = part; w <= hooks; w++)
                {
                    ways[w] += ways[w - part];
                }
            }
        }

        return Array.TrueForAll(components, component => component.coreFits) ? ways[hooks] : 0;
    }

    /// <summary>The partitions with exactly so many rim hooks, as <see cref="RowList"/> stores them.</summary>
    public List<ushort[]> Partitions(int hooks)
    {
        if (byHooks[hooks] is not { } found)
        {
            byHooks[hooks] = found = [];
            if (coreFits)
            {
                BeadLine line = new(frozen);
                Array.ForEach(movable, runner => Array.ForEach(runner, line.Flip));
                Slide(line, 0, 0, hooks, hooks, found);
            }
        }

        return found;
    }

    /// <summary>Slides beads on, from a given one, which may move at most <paramref name="most"/> places.</summary>
    private void Slide(BeadLine line, int runner, int bead, int most, int left, List<ushort[]> found)
    {
        if (left == 0)
        {
            cancellation.ThrowIfCancellationRequested();
            found.Add(line.Row());
            return;
        }

        int e = movable.Length;
        for (; runner < e; (runner, bead, most) = (runner + 1, 0, left))
        {
            for (int places = Math.Min(most, left); places > 0 && bead < movable[runner].Length; places--)
            {
                line.Move(movable[runner][bead], places * e);
                Slide(line, runner, bead + 1, places, left - places, found);
                line.Move(movable[runner][bead] + (places * e), -places * e);
            }
        }
    }
}
