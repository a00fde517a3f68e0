using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine.Census;

/// <summary>
/// Finds the first row of a block, a component at a time. Each is the greatest partition that leaves a block to the later
/// components. It is a core with all the rim hooks that are left at the end of its first row, so of the partial matrices
/// that leave the same needs, only the one with the greatest core so far need be kept.
/// </summary>
internal sealed class FirstRow(Margins margins, Allowance allowance)
    : CoreWalk<FirstRow.PartialCore>(margins, allowance)
{
    protected override int Pinned => 1;

    public static Multipartition Of(Charge charge, Content content, Allowance allowance)
    {
        List<Partition> components = [];
        for (int k = 0; k < charge.Level; k++)
        {
            Charge own = new(charge.E, charge[k + 1]);
            Partition greatest = Greatest(own, new Charge(charge.E, charge.Entries.AsSpan()[k..]), content, allowance);
            components.Add(greatest);
            content = Without(content, Content.Of(new Multipartition(greatest), own));
        }

        return new Multipartition([.. components]);
    }

    protected override PartialCore Extend(PartialCore value, int row, int runner, int beads, int passed) =>
        row > 0 ? value : new(value, beads, value.Positions + Sum(runner, beads));

    /// <summary>The one with more nodes, or else with a bead at the furthest position at which they differ.</summary>
    protected override PartialCore Merge(PartialCore first, PartialCore second)
    {
        if (first.Positions != second.Positions)
        {
            return first.Positions > second.Positions ? first : second;
        }

        (int level, PartialCore greater) = (int.MinValue, first);
        for (PartialCore? x = first, y = second; x != y && x != null && y != null; (x, y) = (x.Before, y.Before))
        {
            if (x.Beads != y.Beads && Math.Max(x.Beads, y.Beads) > level)
            {
                (level, greater) = x.Beads > y.Beads ? (x.Beads, first) : (y.Beads, second);
            }
        }

        return greater;
    }

    /// <summary>There is nothing to search for if the component can have no node, or every node.</summary>
    private static Partition Greatest(Charge own, Charge charge, Content content, Allowance allowance)
    {
        int start = own.E.Reduce(own[1]);
        if (content[start] == 0)
        {
            return Partition.Empty;
        }

        (charge, content) = Pieces.Of(charge, content).First(piece => piece.Content[start] > 0);
        Margins alone = new(own, content);
        return alone.Hooks >= 0
            ? WithHooks(alone.Floors, alone.Hooks)
            : new FirstRow(new Margins(charge, content), allowance).Search();
    }

    private static Content Without(Content content, Content part)
    {
        Dictionary<int, int> taken = part.Residues.CountBy(i => i).ToDictionary();
        IEnumerable<int> left =
            from nodes in content.Residues.GroupBy(i => i)
            from i in nodes.Skip(taken.GetValueOrDefault(nodes.Key))
            select i;
        return new Content([.. left]);
    }

    private static Partition WithHooks(int[] runners, int hooks)
    {
        Partition core = Abacus.CoreWith(runners);
        return core.WithRow(1, core[1] + (hooks * runners.Length));
    }

    private Partition Search() =>
        Walk(new PartialCore(null, 0, 0))
            .Select(end => WithHooks(end.Value.Runners(), end.Key.Hooks))
            .OrderByDescending(lambda => lambda.Size)
            .ThenBy(lambda => new Multipartition(lambda), Multipartition.Order)
            .First();

    /// <summary>The sum of the positions of so many beads at the top of a runner.</summary>
    private long Sum(int runner, int beads) => ((long)runner * beads) + ((long)Margins.Runners * Margins.Cost(beads));

    /// <summary>
    /// The beads of the first component on the runners so far, the last runner first. The sum of their positions is the
    /// size of the core, up to a constant.
    /// </summary>
    internal sealed class PartialCore(PartialCore? before, int beads, long positions)
    {
        public PartialCore? Before => before;

        public int Beads => beads;

        public long Positions => positions;

        public int[] Runners()
        {
            Stack<int> runners = [];
            for (PartialCore core = this; core.Before is not null; core = core.Before)
            {
                runners.Push(core.Beads);
            }

            return [.. runners];
        }
    }
}
