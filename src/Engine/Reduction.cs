using ReferenceCB.Engine.Arithmetic;
using ReferenceCB.Engine.Operators;

namespace ReferenceCB.Engine;

/// <summary>A column, by its block and the row of its label.</summary>
internal readonly record struct ColumnId(Block Block, int Row)
{
    public EntryList? Finished => Block.Column(Row);

    public override string ToString() => $"{Block.Rows.Label(Row)} at {Block.Space}";
}

/// <summary>
/// One column in the making: one step from another column, then step 3(c) of §4. It stops whenever it needs a column
/// that is not finished. Whatever it subtracts is bar-invariant, so a result that is s_μ modulo q is G(μ); and that
/// much is checked.
/// </summary>
internal sealed class Reduction(ColumnId column, BlockCache cache, Worker worker)
{
    /// <summary>The rows that may have an excess. Taken in the order of the space, each is met only once.</summary>
    private PriorityQueue<int, int>? suspects;
    private OperatorTable? table;
    private Binomial? divisor;
    private ColumnId source;
    private Accumulator? sum;
    private int settled;
    private bool leads;

    public ColumnId Column => column;

    private Block Block => column.Block;

    /// <summary>
    /// How far this has come, given how far the column that it waits for has. The source counts by its size.
    /// </summary>
    public double Fraction(double awaited)
    {
        double start = table is null ? 0 : (double)source.Block.Size / Block.Size;
        return suspects is null
            ? start * awaited
            : double.Lerp(start, 1, (settled + awaited) / (settled + suspects.Count + 1));
    }

    /// <summary>Goes on until the column is published, or else returns the one that it needs.</summary>
    public ColumnId? Advance()
    {
        if (Block.Size == 0)
        {
            Block.Publish(column.Row, new EntryList([Diagonal()]));
            return null;
        }

        if (table is null)
        {
            if (cache.WithoutStep(column) is { } entries)
            {
                worker.Work += entries.Length;
                Array.Sort(entries, (x, y) => x.Row - y.Row);
                Block.Publish(column.Row, new EntryList(entries));
                return null;
            }

            ColumnStep step = cache.StepFor(Block, column.Row);
            (table, divisor) = (cache.TableFor(Block, step), step.Divisor);
            source = new ColumnId(table.Source, table.Source.Rows.Find(step.Source));
        }

        if (sum is null || suspects is null)
        {
            if (source.Finished is not { } start)
            {
                return source;
            }

            if (divisor is not null)
            {
                Block.Rank(cache.Cancellation);
            }

            (sum, suspects) = (worker.Borrow(Block, divisor), new PriorityQueue<int, int>(Block));
            sum.Apply(table, start, source.Block.Pool);
            worker.Work += start.Count + table.Work;
        }

        ColumnId? needed = Reduce(sum, suspects);
        if (needed is null)
        {
            Publish(sum.Collect(Block.Pool));
            worker.Return(sum);
        }

        return needed;
    }

    private ColumnId? Reduce(Accumulator a, PriorityQueue<int, int> rows)
    {
        for (; ; rows.Dequeue(), settled++)
        {
            foreach (int suspect in a.Suspects)
            {
                rows.Enqueue(suspect, suspect);
            }

            a.Suspects.Clear();
            if (!rows.TryPeek(out int nu, out _))
            {
                return null;
            }

            LaurentPolynomial excess = a.Excess(nu);
            if (excess.IsZero)
            {
                continue;
            }

            EntryList? other = nu == column.Row ? new EntryList([Diagonal()]) : Block.Column(nu);
            if (other is null)
            {
                return new ColumnId(Block, nu);
            }

            leads |= nu == column.Row;
            Require(
                nu == column.Row
                    ? excess == (divisor?.Value ?? LaurentPolynomial.One)
                    : divisor is null || excess == excess.Bar()
            );
            foreach (Monomial term in excess.Terms)
            {
                cache.Cancellation.ThrowIfCancellationRequested();
                a.Subtract(other, Block.Pool, term);
                worker.Work += other.Count / 2;
            }

            Require(a.Excess(nu).IsZero);
        }
    }

    /// <summary>Puts the diagonal entry among the others, which come after a free place.</summary>
    private void Publish(Span<Entry> entries)
    {
        int place = 0;
        for (; place + 1 < entries.Length && entries[place + 1].Row < column.Row; place++)
        {
            entries[place] = entries[place + 1];
        }

        Require(leads && (place + 1 == entries.Length || entries[place + 1].Row != column.Row));
        entries[place] = Diagonal();
        Block.Publish(column.Row, new EntryList(entries));
    }

    private Entry Diagonal() => new(column.Row, Block.Pool.One);

    private void Require(bool unitriangular)
    {
        if (!unitriangular)
        {
            throw new InconsistencyException($"The engine's vector for {column} does not lead with the coefficient 1.");
        }
    }
}
