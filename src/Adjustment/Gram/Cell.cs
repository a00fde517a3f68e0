namespace ReferenceCB.Adjustment.Gram;

/// <summary>A node, with what the seminormal form needs of it.</summary>
/// <remarks>
/// The form is made of differences z_a − z_b between nodes of one residue, and z_a + 1 − z_b where b has the next
/// residue; here z = s_k + j − i − Kk. An entry of a Gram matrix depends neither on K nor on the unit in which these
/// differences are measured. So K is e over a small number, the spread, which keeps them small; the unit is K too.
/// </remarks>
internal sealed class Cell
{
    private readonly int nextResidue,
        nextPlace;

    public Cell(Node node, char code, Charge charge, int spread)
    {
        Modulus e = charge.E;
        int content = e.Reduce(charge[node.Component]) + node.Column - node.Row;
        int PlaceOf(int z) => (e.IsInfinite ? 0 : spread * ((z - e.Reduce(z)) / e.Value)) - node.Component;
        (Node, Code) = (node, code);
        (Residue, Place) = (e.Reduce(content), PlaceOf(content));
        (nextResidue, nextPlace) = (e.Reduce(content + 1), PlaceOf(content + 1));
        Order = ((long)(charge.Level - node.Component) << 40) + ((long)node.Column << 20) + node.Row;
    }

    public Node Node { get; }

    /// <summary>What stands for it in a tableau.</summary>
    public char Code { get; }

    public int Residue { get; }

    /// <summary>z less the residue, in the unit K.</summary>
    public int Place { get; }

    /// <summary>Rises along the initial tableau: the last component first, then by column, then by row.</summary>
    public long Order { get; }

    /// <summary>Whether b is just below this or just to its right, so that they cannot be exchanged.</summary>
    public bool Touches(Cell b) => b.Order - Order is 1 or 1 << 20;

    /// <summary>z + 1 − z_b if b has the next residue, and otherwise 1.</summary>
    public int Link(Cell b) => nextResidue == b.Residue ? nextPlace - b.Place : 1;
}
