using Rationals;

namespace ReferenceCB.Adjustment.Gram;

/// <summary>The coefficients of the seminormal form: how strands cross, and the norms of chains.</summary>
internal sealed class Seminormal(Charge charge, int p)
{
    private readonly Dictionary<Node, Cell> cellOf = [];
    private readonly List<Cell> cells = [];

    /// <summary>e/K: at least the level, to keep the components apart, and prime to p, to save digits.</summary>
    private readonly int spread = charge.Level % p == 0 ? charge.Level + 1 : charge.Level;

    public Cell this[char code] => cells[code];

    /// <summary>The nodes of a shape, in the order of its initial tableau.</summary>
    public Cell[] Initial(Shape shape) => [.. shape.Label.Nodes().Select(CellOf).OrderBy(cell => cell.Order)];

    /// <summary>1/(z_b − z_a), for nodes of one residue.</summary>
    public static Rational OverGap(Cell a, Cell b) =>
        a.Place != b.Place
            ? new Rational(1, b.Place - a.Place)
            : throw new InconsistencyException("Two nodes of one diagonal meet in the seminormal form.");

    /// <summary>B(a,b), the square of the crossing of two strands.</summary>
    public static Rational Crossing(Cell a, Cell b) =>
        a.Residue == b.Residue ? OverGap(a, b) * OverGap(b, a) : (long)a.Link(b) * b.Link(a);

    /// <summary>
    /// The norm of the initial tableau: z_b − z_a, as it adds b, for each addable a of that residue above b.
    /// </summary>
    public Rational InitialNorm(Shape shape)
    {
        Rational norm = Rational.One;
        Multipartition built = Multipartition.Empty(charge.Level);
        foreach (Cell b in Initial(shape))
        {
            foreach (Cell a in built.AddableNodes().TakeWhile(node => node != b.Node).Select(CellOf))
            {
                norm = a.Residue == b.Residue ? norm * (b.Place - a.Place) : norm;
            }

            built = built.Add(b.Node);
        }

        return norm;
    }

    /// <summary>What a group of nodes, added after some earlier ones, brings to the norm of a chain.</summary>
    public static Rational GroupNorm(Cell[] earlier, Cell[] group)
    {
        Rational norm = Rational.One;
        foreach (Cell b in group)
        {
            foreach (Cell a in earlier)
            {
                norm = a.Order > b.Order ? norm * Crossing(a, b) : norm;
            }

            foreach (Cell a in group)
            {
                norm = a.Order < b.Order ? norm * OverGap(a, b) : norm;
            }
        }

        return norm;
    }

    private Cell CellOf(Node node)
    {
        if (!cellOf.TryGetValue(node, out Cell? cell))
        {
            cells.Add(cell = cellOf[node] = new Cell(node, (char)cells.Count, charge, spread));
        }

        return cell;
    }
}
