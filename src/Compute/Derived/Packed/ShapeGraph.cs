using System.Runtime.InteropServices;
using System.Text;
using ReferenceCB.Engine;

namespace ReferenceCB.Compute.Derived.Packed;

/// <summary>The removal of a node: which shape of the size below is left, and the node's degree.</summary>
internal readonly record struct Removal(int Shape, int Degree);

/// <summary>
/// The multipartitions that lie inside some labels of one size, and the ways to remove a node from each. A standard
/// tableau is a path in this graph. While it is built a shape is a string, with a character for each part and a zero
/// after each component, since a dictionary looks those up without making them.
/// </summary>
internal sealed class ShapeGraph
{
    /// <summary>The most shapes.</summary>
    public const int Limit = 1_000_000;

    private readonly OrderedSpace space;
    private readonly List<Corner> corners = [];

    /// <summary>The labels must be distinct.</summary>
    /// <exception cref="LimitException">There are too many shapes. It is thrown as soon as that is known.</exception>
    public ShapeGraph(OrderedSpace space, IEnumerable<Multipartition> labels, CancellationToken cancellation)
    {
        this.space = space;
        List<string> shapes = [];
        foreach (Multipartition label in labels)
        {
            cancellation.ThrowIfCancellationRequested();
            Require(shapes.Count);
            RequireRoomFor(label);
            shapes.Add(Spell(label));
        }

        Labels = shapes.Count;
        for (int count = Labels; shapes.Count > 0 && shapes[0].Length > space.Level; count += shapes.Count)
        {
            Dictionary<string, int> smaller = [];
            Layers.Add(new Removal[shapes.Count][]);
            for (int j = 0; j < shapes.Count; j++)
            {
                cancellation.ThrowIfCancellationRequested();
                Layers[^1][j] = Removals(shapes[j], smaller);
                Require(count + smaller.Count);
            }

            shapes = [.. smaller.OrderBy(shape => shape.Value).Select(shape => shape.Key)];
        }

        Layers.Reverse();
    }

    public int Labels { get; }

    /// <summary>For the sizes from 1 up, the removals of each shape. The last shapes are the labels.</summary>
    public List<Removal[][]> Layers { get; } = [];

    /// <summary>Whether all the multipartitions up to a size are within the limit, so that any labels are.</summary>
    public static bool Reaches(int level, int size, int maxRows)
    {
        double count = 0;
        for (int n = size; n >= 0 && count <= Limit; n--)
        {
            count += Counting.Multipartitions(level, n, maxRows);
        }

        return count <= Limit;
    }

    /// <exception cref="LimitException">This label alone has too many shapes inside it.</exception>
    public static void RequireRoomFor(Multipartition label) => Require(CountInside(label));

    public static LimitException TooMany() =>
        new(Core.Limit.Shapes, $"The dimensions need more than the limit of {Limit} smaller multipartitions.");

    private static void Require(double shapes)
    {
        if (shapes > Limit)
        {
            throw TooMany();
        }
    }

    private static double CountInside(Multipartition label)
    {
        double count = 1;
        foreach (Partition component in label.Components)
        {
            // ways[a]: the choices of the rows so far, from the last one up, in which the top row is at most a long.
            double[] ways = [1];
            for (int row = component.Length; row >= 1; row--)
            {
                double[] below = ways;
                ways = new double[component[row] + 1];
                for (int a = 0; a < ways.Length; a++)
                {
                    ways[a] = (a > 0 ? ways[a - 1] : 0) + below[Math.Min(a, below.Length - 1)];
                }
            }

            count *= ways[^1];
        }

        return count;
    }

    private static string Spell(Multipartition label)
    {
        StringBuilder shape = new();
        foreach (Partition component in label.Components)
        {
            foreach (int part in component.Parts)
            {
                shape.Append((char)part);
            }

            shape.Append('\0');
        }

        return shape.ToString();
    }

    /// <summary>Numbers the smaller shapes as they are met.</summary>
    private Removal[] Removals(string shape, Dictionary<string, int> smaller)
    {
        FindCorners(shape);
        Removal[] removals = new Removal[(corners.Count - space.Level) / 2];
        Span<char> buffer = stackalloc char[shape.Length];
        int count = 0;
        foreach (Corner node in corners)
        {
            if (node.Sign < 0)
            {
                shape.CopyTo(buffer);
                Span<char> left = buffer;
                if (--buffer[node.Place] == 0)
                {
                    shape.AsSpan(node.Place + 1).CopyTo(buffer[node.Place..]);
                    left = buffer[..^1];
                }

                ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(
                    smaller.GetAlternateLookup<ReadOnlySpan<char>>(),
                    left,
                    out bool known
                );
                removals[count++] = new Removal(known ? number : number = smaller.Count - 1, Degree(node));
            }
        }

        return removals;
    }

    private void FindCorners(string shape)
    {
        corners.Clear();
        for (int place = 0, k = 0, row = 1; place < shape.Length; place++)
        {
            int part = shape[place],
                last = part - row;
            if (row == 1 || shape[place - 1] > part)
            {
                corners.Add(new Corner(place, space.Height(k, last + 1), space.Residue(k, last + 1), +1));
            }

            if (part > 0 && part > shape[place + 1])
            {
                corners.Add(new Corner(place, space.Height(k, last), space.Residue(k, last), -1));
            }

            (k, row) = part == 0 ? (k + 1, 1) : (k, row + 1);
        }
    }

    /// <summary>N(λ,n) of §2.3: the addable less the removable nodes above n that have its residue.</summary>
    private int Degree(Corner node)
    {
        int degree = 0;
        foreach (Corner other in CollectionsMarshal.AsSpan(corners))
        {
            degree += other.Height > node.Height && other.Residue == node.Residue ? other.Sign : 0;
        }

        return degree;
    }

    /// <summary>An addable node (+1) or a removable one (−1), with the place of its row in the string.</summary>
    private readonly record struct Corner(int Place, long Height, int Residue, int Sign);
}
