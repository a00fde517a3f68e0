using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rationals;

namespace ReferenceCB.Adjustment.Gram;

/// <summary>A standard tableau, of any shape, that has the residues of the initial tableau of some shape.</summary>
/// <param name="tableau">The codes of the nodes that hold 1, 2, ….</param>
/// <param name="shape">Its own shape.</param>
/// <param name="number">Its place in the order of meeting.</param>
internal sealed class Head(string tableau, Shape shape, int number)
{
    public string Tableau => tableau;

    public Shape Shape => shape;

    public int Number => number;
}

/// <summary>A term of the image of a head.</summary>
/// <param name="Head">The number of the head that it leads to.</param>
/// <param name="Plain">Its coefficient, by its place in <see cref="Heads.Coefficients"/>.</param>
/// <param name="Weighted">Likewise, that times the norm of the step between the shapes of the two heads.</param>
internal readonly record struct Term(int Head, int Plain, int Weighted);

/// <summary>
/// A step goes from a shape to one with a group of nodes fewer. It carries their strands to the end and cuts them off.
/// What that does to a head depends on neither the word nor the Specht module, so it is worked out once.
/// </summary>
/// <param name="places">The places of the group in the initial tableau of the larger shape, falling.</param>
/// <param name="norm">The factor of this step in the norm of a chain.</param>
internal sealed class Step(int[] places, Rational norm)
{
    public int[] Places => places;

    public Rational Norm => norm;

    public Dictionary<int, Term[]> Images { get; } = [];
}

/// <summary>The heads and steps that have been met, and the action of the steps on the heads.</summary>
internal sealed class Heads(Shapes shapes, Seminormal form)
{
    private readonly List<Head> heads = [];
    private readonly Dictionary<string, Head> headOf = new(StringComparer.Ordinal);
    private readonly Dictionary<(Shape, Shape), Step> steps = [];
    private readonly List<Rational> coefficients = [];
    private readonly Dictionary<(BigInteger, BigInteger), int> coefficientOf = [];

    /// <summary>The sum that is being made, by the numbers of its heads, and the one before it.</summary>
    private Dictionary<int, Rational> sum = [],
        previous = [];

    /// <summary>The nodes of the group in hand that have been cut off already.</summary>
    private readonly List<Cell> cutOff = [];

    public Seminormal Form => form;

    /// <summary>The terms are many and their coefficients few, so each is held once.</summary>
    public IReadOnlyList<Rational> Coefficients => coefficients;

    public Head this[int number] => heads[number];

    /// <summary>The place of a number in <see cref="Coefficients"/>, to which it is added if it is new.</summary>
    public int Pool(Rational x)
    {
        x = x.CanonicalForm;
        if (coefficientOf.TryAdd((x.Numerator, x.Denominator), coefficients.Count))
        {
            coefficients.Add(x);
        }

        return coefficientOf[(x.Numerator, x.Denominator)];
    }

    public Head Initial(Shape shape)
    {
        string tableau = new(Array.ConvertAll(Form.Initial(shape), cell => cell.Code));
        return headOf.GetValueOrDefault(tableau) ?? Add(tableau, shape);
    }

    public Step Between(Shape upper, Shape lower) =>
        steps.Remember((upper, lower), _ =>
        {
            Cell[] all = Form.Initial(upper),
                kept = Array.FindAll(all, cell => cell.Node.Column <= lower.Label[cell.Node.Component][cell.Node.Row]),
                group = [.. all.Except(kept)];
            int[] places = [.. group.Select(cell => Array.IndexOf(all, cell)).Reverse()];
            return new Step(places, Seminormal.GroupNorm(kept, group).CanonicalForm);
        });

    /// <summary>The image of a head under a step.</summary>
    public Term[] Apply(Step step, Head head) =>
        step.Images.TryGetValue(head.Number, out Term[]? known) ? known : step.Images[head.Number] = Image(step, head);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Term[] Image(Step step, Head head)
    {
        char[] tableau = new char[head.Tableau.Length];
        sum.Clear();
        sum[head.Number] = Rational.One;
        foreach (int place in step.Places)
        {
            (previous, sum) = (sum, previous);
            sum.Clear();
            foreach ((int from, Rational x) in previous)
            {
                NoteCutOff(head, heads[from]);
                heads[from].Tableau.CopyTo(tableau);
                Carry(heads[from], place, x, tableau);
            }
        }

        List<Term> image = [];
        foreach ((int to, Rational x) in sum)
        {
            Rational weighted = x * Between(head.Shape, heads[to].Shape).Norm;
            if (!weighted.IsZero)
            {
                image.Add(new Term(to, Pool(x), Pool(weighted)));
            }
        }

        return [.. image];
    }

    private void NoteCutOff(Head whole, Head rest)
    {
        cutOff.Clear();
        for (int j = 0; cutOff.Count < whole.Tableau.Length - rest.Tableau.Length; j++)
        {
            if (!rest.Tableau.Contains(whole.Tableau[j], StringComparison.Ordinal))
            {
                cutOff.Add(Form[whole.Tableau[j]]);
            }
        }
    }

    /// <summary>
    /// Takes the strand in one place to the end, by ψs. Each exchanges two nodes, if the tableau stays standard; where
    /// they have one residue, it also leaves them as they are. The buffer holds the nodes that the strand has passed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Carry(Head from, int place, Rational x, char[] tableau)
    {
        Cell a = Form[from.Tableau[place]];
        for (; place + 1 < from.Tableau.Length; place++)
        {
            Cell b = Form[from.Tableau[place + 1]];
            if (a.Residue == b.Residue)
            {
                tableau[place] = a.Code;
                Carry(from, place + 1, x * Seminormal.OverGap(a, b), tableau);
            }

            if (a.Touches(b))
            {
                return;
            }

            x = a.Order > b.Order ? x * Seminormal.Crossing(a, b) : x;
            tableau[place] = b.Code;
        }

        // A divided power forgets the order within its group, at a factor for each inverted pair.
        foreach (Cell b in cutOff)
        {
            x = a.Order > b.Order ? x * Seminormal.OverGap(a, b) : x;
        }

        if (!headOf.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(tableau.AsSpan(0, place), out Head? head))
        {
            head = Add(new string(tableau, 0, place), shapes[from.Shape.Label.Remove(a.Node)]);
        }

        ref Rational total = ref CollectionsMarshal.GetValueRefOrAddDefault(sum, head.Number, out bool known);
        total = known ? total + x : x;
    }

    private Head Add(string tableau, Shape shape)
    {
        heads.Add(headOf[tableau] = new Head(tableau, shape, heads.Count));
        return heads[^1];
    }
}
