namespace ReferenceCB.Compute.Labelling;

/// <summary>
/// Finds the smallest block of every Scopes class of one weight: first the dominant blocks, and then the classes in the
/// orbit of each. Theorems 2 and 3 of docs/blocks.md show that nothing is missed. No multipartition is listed, and the
/// work grows with the number of blocks that are found.
/// </summary>
internal sealed class ScopesSearch(Charge charge, int weight, CancellationToken cancellation)
{
    /// <summary>Memory bounds both the blocks, and the numbers c_i that they have between them.</summary>
    private const int MostBlocks = 100_000,
        MostCounts = 2_000_000;

    /// <summary>A label of each of the blocks, in no particular order.</summary>
    public IEnumerable<Multipartition> Labels() =>
        SmallestBlocks()
            .Select(block => BlockLabel.Of(block) ?? throw new InconsistencyException("A reflection gave no block."));

    public HashSet<NodeCounts> SmallestBlocks()
    {
        HashSet<NodeCounts> found = [];
        foreach (NodeCounts dominant in DominantBlocks())
        {
            Joins joins = new();
            Admit(found, dominant);
            Stack<NodeCounts> open = new([dominant]);
            while (open.TryPop(out NodeCounts? block))
            {
                foreach (NodeCounts next in block.Support.SelectMany(i => Sweep(block, i, joins)))
                {
                    if (Admit(found, next))
                    {
                        open.Push(next);
                    }
                }
            }
        }

        return found;
    }

    /// <summary>
    /// Reflects upwards at i, i − 1, i − 2, …, and gives the block after each step that is no join. From a residue that
    /// has no node, or after e − 1 joins in a row, there are only joins.
    /// </summary>
    private IEnumerable<NodeCounts> Sweep(NodeCounts start, int i, Joins joins)
    {
        if (start.H(i) <= 0)
        {
            yield break;
        }

        NodeCounts c = start.Copy();
        int enough = charge.E.IsInfinite ? int.MaxValue : charge.E.Value - 1;
        for (int inARow = 0; inARow < enough && c[i] > 0 && c.H(i) > 0; i = charge.E.Reduce(i - 1))
        {
            inARow = joins.At(c, i) ? inARow + 1 : 0;
            c.Add(i, c.H(i));
            if (inARow == 0)
            {
                yield return c.Copy();
            }
        }
    }

    /// <summary>Each run of nodes raises the weight, so a block past the weight leads to none that is wanted.</summary>
    private List<NodeCounts> DominantBlocks()
    {
        List<NodeCounts> wanted = [];
        HashSet<NodeCounts> met = [];
        Stack<(NodeCounts Block, int Weight)> open = new([(new NodeCounts(charge, new Content([])), 0)]);
        while (open.TryPop(out (NodeCounts Block, int Weight) top))
        {
            if (top.Weight == weight)
            {
                wanted.Add(top.Block);
                continue;
            }

            foreach ((int start, int length, int rise) in Runs(top.Block).Where(run => run.Rise <= weight - top.Weight))
            {
                RequireSize(top.Block.Size + length);
                if (top.Block.WithRun(start, length, 1) is var next && Admit(met, next))
                {
                    open.Push((next, top.Weight + rise));
                }
            }
        }

        return wanted;
    }

    /// <summary>
    /// The runs of nodes that can be added to a dominant block, each with the rise in weight. One starts at each residue
    /// a with h_a &gt; 0, and ends as soon as h_a + … + h_b ≥ 2, or when it is δ.
    /// </summary>
    private IEnumerable<(int Start, int Length, int Rise)> Runs(NodeCounts c)
    {
        Modulus e = charge.E;
        int[] starts =
        [
            .. c.Support.SelectMany(i => (int[])[i - 1, i, i + 1])
                .Concat(charge.Entries)
                .Select(e.Reduce)
                .Distinct()
                .Where(i => c.H(i) > 0)
                .Order(),
        ];
        for (int k = 0; k < starts.Length; k++)
        {
            int a = starts[k],
                b = starts[(k + 1) % starts.Length],
                length = e.Reduce(b - a) + 1;
            if (c.H(a) >= 2)
            {
                yield return (a, 1, c.H(a) - 1);
            }
            else if (!e.IsInfinite && (b == a || length == e.Value))
            {
                yield return (a, e.Value, charge.Level);
            }
            else if (length > 1)
            {
                yield return (a, length, c.H(b));
            }
        }
    }

    /// <summary>False if the block has been met before.</summary>
    private bool Admit(HashSet<NodeCounts> met, NodeCounts block)
    {
        cancellation.ThrowIfCancellationRequested();
        RequireSize(block.Size);
        bool isNew = met.Add(block);
        int most = Math.Min(MostBlocks, MostCounts / Math.Max(1, block.Support.Length));
        return met.Count <= most ? isNew : throw PastLimit($"more blocks than the limit of {most}");
    }

    private void RequireSize(long size)
    {
        if (size > Limits.Size)
        {
            throw PastLimit($"a block past the limit of {Limits.Size} nodes");
        }
    }

    private LimitException PastLimit(string what) =>
        new(Limit.ScopesClasses, $"The search for the Scopes classes of weight {weight} meets {what}.");
}
