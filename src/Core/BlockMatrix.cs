namespace ReferenceCB.Core;

/// <summary>
/// Columns of one block. A block may have millions of entries but few distinct polynomials,
/// so each polynomial is held once, and an entry is a pair of indices.
/// </summary>
public sealed class BlockMatrix
{
    internal BlockMatrix(
        IReadOnlyList<Multipartition> rows,
        IReadOnlyList<Multipartition> columns,
        IReadOnlyList<EntryList> entries,
        IReadOnlyList<LaurentPolynomial> polynomials
    )
    {
        Rows = rows;
        Columns = columns;
        Entries = entries;
        Polynomials = polynomials;
    }

    /// <summary>The λ that label the rows, in order.</summary>
    public IReadOnlyList<Multipartition> Rows { get; }

    /// <summary>The μ that label the columns, in order.</summary>
    public IReadOnlyList<Multipartition> Columns { get; }

    /// <summary>For each column its non-zero entries, by rising row.</summary>
    internal IReadOnlyList<EntryList> Entries { get; }

    /// <summary>The pool. Its order depends on the timing of threads, so it must never reach the output.</summary>
    internal IReadOnlyList<LaurentPolynomial> Polynomials { get; }

    /// <summary>The column labelled by <see cref="Columns"/>[<paramref name="column"/>].</summary>
    public FockVector Vector(int column) =>
        FockVector.Sum(Entries[column].ToArray().Select(entry => (Rows[entry.Row], Polynomials[entry.Polynomial])));

    /// <summary>The matrix with these columns, and the rows in which one of them is non-zero.</summary>
    internal static BlockMatrix Of(IEnumerable<(Multipartition Mu, FockVector Vector)> labelled)
    {
        (Multipartition Mu, FockVector Vector)[] columns = [.. labelled];
        Multipartition[] rows =
        [
            .. columns.SelectMany(column => column.Vector.Support).Distinct().Order(Multipartition.Order),
        ];
        LaurentPolynomial[] pool =
        [
            .. columns.SelectMany(column => column.Vector.UnorderedTerms, (_, term) => term.Coefficient).Distinct(),
        ];
        Dictionary<Multipartition, int> rowOf = rows.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        Dictionary<LaurentPolynomial, int> idOf = pool.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        EntryList Pack(FockVector vector)
        {
            Entry[] entries = [.. vector.UnorderedTerms.Select(x => new Entry(rowOf[x.Lambda], idOf[x.Coefficient]))];
            Array.Sort(Array.ConvertAll(entries, entry => entry.Row), entries);
            return new(entries);
        }

        return new BlockMatrix(
            rows,
            [.. columns.Select(column => column.Mu)],
            [.. columns.Select(column => Pack(column.Vector))],
            pool
        );
    }

    internal static BlockMatrix Of(Multipartition mu, FockVector vector) => Of([(mu, vector)]);

    /// <summary>The square matrix with one value for each label.</summary>
    internal static BlockMatrix Diagonal(IReadOnlyList<Multipartition> labels, LaurentPolynomial[] values) =>
        new(labels, labels, [.. values.Select((x, j) => new EntryList(x.IsZero ? [] : [new Entry(j, j)]))], values);

    /// <summary>For each row, the column with the same label, or −1. The rows must be in order.</summary>
    internal int[] ColumnOfEachRow()
    {
        int[] columnOf = [.. Enumerable.Repeat(-1, Rows.Count)];
        for (int column = 0; column < Columns.Count; column++)
        {
            // A label is made each time that it is asked for, so bisection is much cheaper than a table of them all.
            Multipartition mu = Columns[column];
            for (int low = 0, high = Rows.Count; low < high;)
            {
                int middle = (low + high) / 2,
                    order = Multipartition.Order.Compare(Rows[middle], mu);
                if (order == 0)
                {
                    columnOf[middle] = column;
                    break;
                }

                (low, high) = order < 0 ? (middle + 1, high) : (low, middle);
            }
        }

        return columnOf;
    }

    /// <summary>How often each polynomial of the pool occurs in the columns first, first + step, and so on.</summary>
    internal long[] CountUses(int first, int step)
    {
        long[] uses = new long[Polynomials.Count];
        for (int column = first; column < Entries.Count; column += step)
        {
            foreach (Entry entry in Entries[column])
            {
                uses[entry.Polynomial]++;
            }
        }

        return uses;
    }

    internal IEnumerable<(Multipartition Mu, FockVector Vector)> Vectors() =>
        Columns.Select((mu, column) => (mu, Vector(column)));

    internal BlockMatrix Transpose(CancellationToken cancellation = default)
    {
        List<Entry>[] rows = [.. Enumerable.Range(0, Rows.Count).Select(_ => new List<Entry>())];
        for (int column = 0; column < Columns.Count; column++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (Entry entry in Entries[column])
            {
                rows[entry.Row].Add(entry with { Row = column });
            }
        }

        return new BlockMatrix(Columns, Rows, [.. rows.Select(row => new EntryList([.. row]))], Polynomials);
    }

    internal BlockMatrix WithoutZeroRows()
    {
        bool[] used = new bool[Rows.Count];
        foreach (EntryList column in Entries)
        {
            foreach (Entry entry in column)
            {
                used[entry.Row] = true;
            }
        }

        int[] kept = [.. Enumerable.Range(0, used.Length).Where(row => used[row])];
        EntryList Renumber(EntryList column) =>
            new(Array.ConvertAll(column.ToArray(), entry => entry with { Row = Array.BinarySearch(kept, entry.Row) }));
        return kept.Length == used.Length
            ? this
            : new(Array.ConvertAll(kept, row => Rows[row]), Columns, [.. Entries.Select(Renumber)], Polynomials);
    }
}
