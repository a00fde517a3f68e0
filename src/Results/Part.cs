namespace ReferenceCB.Results;

/// <summary>Which rows and columns of a matrix are meant. Labels are in the paper's convention.</summary>
internal abstract record Part
{
    private Part() { }

    /// <summary>The labels that name it.</summary>
    public IReadOnlyList<Multipartition> Labels =>
        this switch
        {
            Block block => [block.Label],
            Blocks blocks => blocks.Firsts,
            Column column => [column.Mu],
            Row row => [row.Lambda],
            Entry entry => [entry.Lambda, entry.Mu],
            Submatrix corner => [.. corner.Columns, .. corner.Rows],
            _ => [],
        };

    public bool IsWholeBlocks => this is Sizes or Block or Blocks or Classes;

    /// <summary>Whatever a result turns out to hold: the part of a file that does not name one.</summary>
    internal sealed record Unnamed : Part;

    /// <summary>Every block of each size from one to another.</summary>
    internal sealed record Sizes(int From, int To) : Part;

    /// <summary>The block of a label. Totals repeat its size only if that was stated too.</summary>
    internal sealed record Block(Multipartition Label, bool SizeIsStated = false) : Part;

    /// <summary>The smallest block of each Scopes class of a weight. Compute turns it into <see cref="Blocks"/>.</summary>
    internal sealed record Classes(int Weight) : Part;

    /// <summary>Some blocks, by their first rows.</summary>
    internal sealed record Blocks(LabelSet Firsts) : Part;

    internal sealed record Column(Multipartition Mu) : Part;

    /// <summary>One row, in the columns where it is not zero.</summary>
    internal sealed record Row(Multipartition Lambda) : Part;

    internal sealed record Entry(Multipartition Lambda, Multipartition Mu) : Part;

    /// <summary>
    /// The entries where some rows meet some columns. One side may be empty, and then stands for every label with a
    /// non-zero entry against the other.
    /// </summary>
    internal sealed record Submatrix(LabelSet Rows, LabelSet Columns) : Part;
}
