using ReferenceCB.Audit.Arithmetic;
using ReferenceCB.Audit.Maps;

namespace ReferenceCB.Audit;

/// <summary>
/// Step 2. For each block, a random combination v of enough bar-invariant vectors to span the columns of a set. It is
/// made from those of smaller blocks, by the maps of <see cref="Spanning"/>, and they are kept. The cost is a few terms
/// for each row of each of those blocks.
/// </summary>
internal sealed class GenericVectors(Space space, ColumnSet columns, RandomPoint point, CancellationToken cancellation)
{
    /// <summary>Between blocks, all is forgotten once it takes more than about this many words.</summary>
    private const long WorthKeeping = 30_000_000;

    private readonly Spanning spanning = new(columns, space.Twisted && columns == ColumnSet.Regular, space.MaxRows);
    private readonly Dictionary<WeightSpace, GenericVector> known = [];
    private long wordsKept;

    /// <summary>v; null as soon as a block on the way has more than <paramref name="mostRows"/> rows.</summary>
    public GenericVector? Of(Content content, long mostRows)
    {
        if (wordsKept > WorthKeeping)
        {
            known.Clear();
            wordsKept = 0;
        }

        return space.Twisted && columns == ColumnSet.All
            ? FromTheLimit(content, mostRows)
            : Of(new WeightSpace(space.Charge, new(content)), mostRows);
    }

    /// <summary>All the columns of a twisted space are carried over from the limit, where it is untwisted.</summary>
    private GenericVector? FromTheLimit(Content content, long mostRows)
    {
        WayFromLimit way = new(space.Charge);
        if (Of(new WeightSpace(way.Limit, new(content)), mostRows) is not { } v)
        {
            return null;
        }

        foreach (IMap map in way.Maps(content.Size))
        {
            GenericVector image = new(point, space.MaxRows);
            image.AddImage(map, v, cancellation);
            v = image;
        }

        return v;
    }

    /// <summary>
    /// Each block is done after the sources of its arrows. This is a recursion with a stack of its own, since a chain
    /// of blocks may be as long as the size.
    /// </summary>
    private GenericVector? Of(WeightSpace wanted, long mostRows)
    {
        Stack<Pending> pending = new([new Pending(wanted)]);
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            (WeightSpace block, List<Arrow>? arrows) = pending.Pop();
            if (arrows is not null)
            {
                GenericVector v = Sum(block, arrows);
                Keep(block, v);
                if (v.Count > mostRows)
                {
                    return null;
                }
            }
            else if (!known.ContainsKey(block))
            {
                arrows = spanning.ArrowsInto(block);
                pending.Push(new Pending(block, arrows));
                arrows.ForEach(arrow => pending.Push(new Pending(arrow.Source)));
            }
        }

        return known[wanted];
    }

    /// <summary>s_∅ in the block of ∅, and elsewhere a random combination of the sources' images.</summary>
    private GenericVector Sum(WeightSpace block, List<Arrow> arrows)
    {
        GenericVector v = new(point, space.MaxRows);
        if (block.C.IsEmpty)
        {
            v.Add(Diagram.Of(Multipartition.Empty(block.Charge.Level)), point.Power(0));
        }

        arrows.ForEach(arrow => v.AddImage(arrow.Map, known[arrow.Source], cancellation));
        return v;
    }

    private void Keep(WeightSpace block, GenericVector v)
    {
        known[block] = v;
        wordsKept += 100 + (12L * v.Count);
    }

    /// <summary>A block to be done. It has its arrows once their sources are above it on the stack.</summary>
    private sealed record Pending(WeightSpace Block, List<Arrow>? Arrows = null);
}
