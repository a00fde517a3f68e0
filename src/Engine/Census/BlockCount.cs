using System.Numerics;
using ReferenceCB.Engine.Rows;

namespace ReferenceCB.Engine.Census;

/// <summary>
/// A block of an untwisted space, counted. Where a <see cref="BlockCounter"/> would take too long, as for very many
/// blocks or components, the rows are listed instead, if they are few enough.
/// </summary>
internal sealed record BlockCount(Multipartition First, BigInteger Rows, BigInteger Columns)
{
    /// <summary>Listing so many rows takes no longer than starting the tool.</summary>
    private const int FewRows = 100_000;

    /// <summary>The block of a label.</summary>
    public static BlockCount Of(OrderedSpace space, Multipartition label, ColumnSet columns, EngineOptions options)
    {
        Content content = Content.Of(label, space.Charge);
        BlockCounter counter = new(space, columns, options.Cancellation);
        BigInteger rows = counter.Count(content, ColumnSet.All);
        try
        {
            return counter.Of(content, rows);
        }
        catch (LimitException) when (rows <= RowList.Limit)
        {
            RowList listed = BlockListing.Rows(space.Charge, content, space.MaxRows, options.Cancellation);
            ColumnChooser chooser = new(space);
            int chosen = Enumerable.Range(0, listed.Count).Count(row => chooser.Contains(columns, listed[row]));
            return new BlockCount(listed.Label(0), listed.Count, chosen);
        }
    }

    /// <summary>The blocks of one size that have a column of the set, in order. No other size is listed.</summary>
    public static List<BlockCount> OfSize(OrderedSpace space, int size, ColumnSet columns, EngineOptions options)
    {
        Limits.RequireSize(size);
        bool isLarge = size > 0 && Counting.Multipartitions(space.Level, size, space.MaxRows) > FewRows;
        List<BlockCount>? counted = isLarge ? ByFormulas(space, size, columns, options) : null;
        return (counted ?? ByListing(space, size, columns, options)).FindAll(block => block.Columns > 0);
    }

    private static List<BlockCount>? ByFormulas(OrderedSpace space, int size, ColumnSet columns, EngineOptions options)
    {
        try
        {
            return new BlockCounter(space, columns, options.Cancellation).OfSize(size);
        }
        catch (LimitException)
        {
            return null;
        }
    }

    private static List<BlockCount> ByListing(OrderedSpace space, int size, ColumnSet columns, EngineOptions options)
    {
        double total = SizeListing.RequireListable(space, size);
        ColumnChooser chooser = new(space);
        RowList firsts = new();
        List<int> rows = [],
            chosen = [];
        int seen = 0;
        bool Visit(int block, ReadOnlySpan<ushort> row)
        {
            if (block == firsts.Count)
            {
                firsts.Add(row);
                rows.Add(0);
                chosen.Add(0);
            }

            rows[block]++;
            chosen[block] += chooser.Contains(columns, row) ? 1 : 0;
            if (++seen % ushort.MaxValue == 0)
            {
                options.Progress?.Report(seen / total);
            }

            return true;
        }

        SizeListing.Visit(space, size, Visit, options.Cancellation);
        return [.. rows.Select((count, block) => new BlockCount(firsts.Label(block), count, chosen[block]))];
    }
}
