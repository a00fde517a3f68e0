using System.Runtime.InteropServices;

namespace ReferenceCB.Core;

/// <summary>A combination of the standard basis vectors s_λ over ℤ[q, q⁻¹] (§2.3). Immutable.</summary>
public sealed class FockVector : IEquatable<FockVector>
{
    private readonly Dictionary<Multipartition, LaurentPolynomial> coefficients;

    private FockVector(Dictionary<Multipartition, LaurentPolynomial> coefficients) => this.coefficients = coefficients;

    /// <summary>The vector with no term.</summary>
    public static FockVector Zero { get; } = new([]);

    /// <summary>The number of non-zero terms.</summary>
    public int Count => coefficients.Count;

    /// <summary>The non-zero terms, in <see cref="Multipartition.Order"/>.</summary>
    public IEnumerable<(Multipartition Lambda, LaurentPolynomial Coefficient)> Terms =>
        UnorderedTerms.OrderBy(term => term.Lambda, Multipartition.Order);

    internal IEnumerable<(Multipartition Lambda, LaurentPolynomial Coefficient)> UnorderedTerms =>
        coefficients.Select(pair => (pair.Key, pair.Value));

    /// <summary>The λ with a non-zero coefficient, in no particular order.</summary>
    internal IEnumerable<Multipartition> Support => coefficients.Keys;

    /// <summary>The coefficient of s_λ, which may be zero.</summary>
    public LaurentPolynomial this[Multipartition lambda] =>
        coefficients.GetValueOrDefault(lambda, LaurentPolynomial.Zero);

    /// <summary>The sum.</summary>
    public static FockVector operator +(FockVector left, FockVector right) =>
        left.PlusMultiple(LaurentPolynomial.One, right);

    /// <summary>The difference.</summary>
    public static FockVector operator -(FockVector left, FockVector right) => left.PlusMultiple(-1, right);

    /// <summary>The scalar multiple.</summary>
    public static FockVector operator *(LaurentPolynomial scalar, FockVector vector) =>
        Zero.PlusMultiple(scalar, vector);

    /// <summary>The standard basis vector s_λ.</summary>
    public static FockVector Standard(Multipartition lambda) => new(new() { [lambda] = LaurentPolynomial.One });

    /// <summary>The sum of terms in any order; a λ may come more than once.</summary>
    public static FockVector Sum(IEnumerable<(Multipartition Lambda, LaurentPolynomial Coefficient)> terms)
    {
        FockVector sum = new([]);
        foreach ((Multipartition lambda, LaurentPolynomial coefficient) in terms)
        {
            sum.AddTerm(lambda, LaurentPolynomial.One, coefficient);
        }

        return sum;
    }

    /// <inheritdoc/>
    public bool Equals(FockVector? other) =>
        other is not null && Count == other.Count && coefficients.All(pair => pair.Value == other[pair.Key]);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as FockVector);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        coefficients.Aggregate(0, (hash, pair) => hash ^ HashCode.Combine(pair.Key, pair.Value));

    /// <summary>On one line, such as <c>s(2) + q s(1^2)</c>.</summary>
    public override string ToString() => Spell('s');

    /// <summary>On one line, with a letter for the basis.</summary>
    internal string Spell(char letter) =>
        Count == 0
            ? "0"
            : string.Join(
                    ' ',
                    Terms.Select(term => $"{Factor(term.Coefficient, c => c.ToString())}{letter}{term.Lambda}")
                )
                .TrimStart('+', ' ');

    /// <summary>What stands before a basis vector in a sum: <c>+ </c>, <c>- 2q </c> or <c>+ (1 + q^2) </c>.</summary>
    internal static string Factor(LaurentPolynomial coefficient, Func<LaurentPolynomial, string> spell) =>
        coefficient.Terms switch
        {
            [{ Coefficient.Sign: -1 }] => "-" + Factor(-coefficient, spell)[1..],
            [_] => coefficient == LaurentPolynomial.One ? "+ " : $"+ {spell(coefficient)} ",
            _ => $"+ ({spell(coefficient)}) ",
        };

    /// <summary>The image under the linear map with the given values on the standard basis.</summary>
    internal FockVector Apply(
        Func<Multipartition, IEnumerable<(Multipartition Lambda, LaurentPolynomial Coefficient)>> map
    )
    {
        FockVector image = new([]);
        foreach ((Multipartition lambda, LaurentPolynomial c) in coefficients)
        {
            foreach ((Multipartition nu, LaurentPolynomial d) in map(lambda))
            {
                image.AddTerm(nu, c, d);
            }
        }

        return image;
    }

    /// <summary>The same, for values that are vectors already.</summary>
    internal FockVector Apply(Func<Multipartition, FockVector> map)
    {
        FockVector image = new([]);
        foreach ((Multipartition lambda, LaurentPolynomial c) in coefficients)
        {
            image.AddMultiple(c, map(lambda));
        }

        return image;
    }

    /// <summary>This plus a multiple of another vector.</summary>
    internal FockVector PlusMultiple(LaurentPolynomial scalar, FockVector other)
    {
        FockVector sum = new(new(coefficients));
        sum.AddMultiple(scalar, other);
        return sum;
    }

    /// <summary>With each coefficient changed.</summary>
    internal FockVector Map(Func<LaurentPolynomial, LaurentPolynomial> change) =>
        Sum(coefficients.Select(pair => (pair.Key, change(pair.Value))));

    /// <summary>With each label changed.</summary>
    internal FockVector Relabel(Func<Multipartition, Multipartition> change) =>
        Sum(coefficients.Select(pair => (change(pair.Key), pair.Value)));

    /// <summary>The terms whose label passes a test.</summary>
    internal FockVector Where(Func<Multipartition, bool> keep) => Sum(UnorderedTerms.Where(term => keep(term.Lambda)));

    private void AddMultiple(LaurentPolynomial scalar, FockVector other)
    {
        foreach ((Multipartition lambda, LaurentPolynomial coefficient) in other.coefficients)
        {
            AddTerm(lambda, scalar, coefficient);
        }
    }

    /// <summary>Adds x · y · s_λ to a vector that is still being made.</summary>
    private void AddTerm(Multipartition lambda, LaurentPolynomial x, LaurentPolynomial y)
    {
        ref LaurentPolynomial? total = ref CollectionsMarshal.GetValueRefOrAddDefault(coefficients, lambda, out _);
        total = (total ?? LaurentPolynomial.Zero).PlusProduct(x, y);
        if (total.IsZero)
        {
            coefficients.Remove(lambda);
        }
    }
}
