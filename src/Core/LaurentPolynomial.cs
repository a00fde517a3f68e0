using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using Rationals;

namespace ReferenceCB.Core;

/// <summary>An element of ℤ[q, q⁻¹], exact at any size. Immutable.</summary>
public sealed class LaurentPolynomial : IEquatable<LaurentPolynomial>
{
    /// <summary>Room for a sum whose number of terms is not known yet.</summary>
    [ThreadStatic]
    private static List<Monomial>? merged;

    private readonly Monomial[] terms;

    /// <summary>Keeps the array, whose terms must be non-zero and of rising exponent.</summary>
    internal LaurentPolynomial(Monomial[] terms) => this.terms = terms;

    /// <summary>0.</summary>
    public static LaurentPolynomial Zero { get; } = new([]);

    /// <summary>1.</summary>
    public static LaurentPolynomial One { get; } = Q(0);

    /// <summary>The non-zero terms, by rising exponent.</summary>
    public ImmutableArray<Monomial> Terms => ImmutableCollectionsMarshal.AsImmutableArray(terms);

    /// <summary>Whether there is no term.</summary>
    public bool IsZero => terms.Length == 0;

    /// <summary>The greatest exponent; <see cref="int.MinValue"/> for zero.</summary>
    public int Degree => IsZero ? int.MinValue : terms[^1].Exponent;

    /// <summary>The least exponent; <see cref="int.MaxValue"/> for zero.</summary>
    public int Valuation => IsZero ? int.MaxValue : terms[0].Exponent;

    /// <summary>Whether this lies in qℤ[q].</summary>
    internal bool IsDivisibleByQ => Valuation > 0;

    /// <summary>The coefficient of q^<paramref name="exponent"/>.</summary>
    public BigInteger this[int exponent] => Array.Find(terms, term => term.Exponent == exponent).Coefficient;

    /// <summary>A constant.</summary>
    public static implicit operator LaurentPolynomial(int constant) => Term(constant, 0);

    /// <summary>The sum.</summary>
    public static LaurentPolynomial operator +(LaurentPolynomial left, LaurentPolynomial right) =>
        left.PlusProduct(One, right);

    /// <summary>The negative.</summary>
    public static LaurentPolynomial operator -(LaurentPolynomial value) =>
        value.Times(new Monomial(0, BigInteger.MinusOne));

    /// <summary>The difference.</summary>
    public static LaurentPolynomial operator -(LaurentPolynomial left, LaurentPolynomial right) => left + -right;

    /// <summary>The product.</summary>
    public static LaurentPolynomial operator *(LaurentPolynomial left, LaurentPolynomial right) =>
        Zero.PlusProduct(left, right);

    /// <summary>Equality of values.</summary>
    public static bool operator ==(LaurentPolynomial? left, LaurentPolynomial? right) => Equals(left, right);

    /// <summary>Inequality of values.</summary>
    public static bool operator !=(LaurentPolynomial? left, LaurentPolynomial? right) => !Equals(left, right);

    /// <summary>q^<paramref name="exponent"/>.</summary>
    public static LaurentPolynomial Q(int exponent) => Term(BigInteger.One, exponent);

    /// <summary>The sum of terms in any order.</summary>
    public static LaurentPolynomial Sum(IEnumerable<Monomial> terms) =>
        new([
            .. from term in terms
            group term.Coefficient by term.Exponent into like
            let sum = like.Aggregate(BigInteger.Add)
            where !sum.IsZero
            orderby like.Key
            select new Monomial(like.Key, sum),
        ]);

    /// <summary>The image under q ↦ q⁻¹.</summary>
    public LaurentPolynomial Bar() => new([.. terms.Reverse().Select(term => term with { Exponent = -term.Exponent })]);

    /// <summary>The exact value at a rational q, in lowest terms.</summary>
    /// <exception cref="InputException">q = 0 is a pole.</exception>
    public Rational At(Rational q)
    {
        if (q.IsZero)
        {
            return Valuation >= 0 ? this[0] : throw new InputException($"The coefficient {this} has a pole at q = 0.");
        }

        return terms.Aggregate(Rational.Zero, (sum, term) =>
            (sum + (term.Coefficient * Rational.Pow(q, term.Exponent))).CanonicalForm
        );
    }

    /// <inheritdoc/>
    public bool Equals(LaurentPolynomial? other) => other is not null && terms.AsSpan().SequenceEqual(other.terms);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as LaurentPolynomial);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        HashCode hash = default;
        foreach (Monomial term in terms)
        {
            hash.Add(term.Exponent);
            hash.Add(term.Coefficient.GetHashCode());
        }

        return hash.ToHashCode();
    }

    /// <summary>By rising exponent, such as <c>q^-1 - 2q^3</c>.</summary>
    public override string ToString() => Spell(" ", "", exponent => "q^" + exponent);

    internal static LaurentPolynomial Term(BigInteger coefficient, int exponent) =>
        coefficient.IsZero ? Zero : new([new Monomial(exponent, coefficient)]);

    /// <summary>This plus x · y, without making the product.</summary>
    internal LaurentPolynomial PlusProduct(LaurentPolynomial x, LaurentPolynomial y)
    {
        (LaurentPolynomial shorter, LaurentPolynomial longer) =
            x.terms.Length > y.terms.Length || y == One ? (y, x) : (x, y);
        LaurentPolynomial sum = this;
        foreach (Monomial factor in shorter.terms)
        {
            sum = sum.IsZero ? longer.Times(factor) : sum.PlusMultiple(factor, longer.terms);
        }

        return sum;
    }

    /// <summary>The quantum integer [n] = (qⁿ − q⁻ⁿ)/(q − q⁻¹).</summary>
    internal static LaurentPolynomial QuantumInteger(int n) => (Q(n) - Q(-n)).DivideExactly(Q(1) - Q(-1));

    /// <summary>[n]! = [1][2]…[n].</summary>
    internal static LaurentPolynomial QuantumFactorial(int n) =>
        Enumerable.Range(1, n).Aggregate(One, (product, k) => QuantumInteger(k) * product);

    /// <summary>The quotient, where the mathematics says that there is one.</summary>
    internal LaurentPolynomial DivideExactly(LaurentPolynomial divisor) =>
        TryDivide(divisor) ?? throw new InconsistencyException($"{this} is not divisible by {divisor}.");

    /// <summary>The quotient in ℤ[q, q⁻¹], or null if there is none.</summary>
    internal LaurentPolynomial? TryDivide(LaurentPolynomial divisor)
    {
        if (divisor.IsZero)
        {
            return null;
        }

        List<Monomial> quotient = [];
        for (LaurentPolynomial rest = this; !rest.IsZero; rest -= divisor.Times(quotient[^1]))
        {
            (BigInteger factor, BigInteger remainder) = BigInteger.DivRem(
                rest.terms[0].Coefficient,
                divisor.terms[0].Coefficient
            );
            if (!remainder.IsZero || rest.Degree - rest.Valuation < divisor.Degree - divisor.Valuation)
            {
                return null;
            }

            quotient.Add(new Monomial(rest.Valuation - divisor.Valuation, factor));
        }

        return new([.. quotient]);
    }

    /// <summary>The terms whose exponent passes a test.</summary>
    internal LaurentPolynomial Where(Predicate<int> exponent) =>
        new(Array.FindAll(terms, term => exponent(term.Exponent)));

    /// <summary>The image under q ↦ −q.</summary>
    internal LaurentPolynomial AtMinusQ() =>
        new(
            Array.ConvertAll(terms, term =>
                int.IsOddInteger(term.Exponent) ? term with { Coefficient = -term.Coefficient } : term
            )
        );

    /// <summary>
    /// As text, given the space around signs, the sign of multiplication, and the spelling of a power of q.
    /// </summary>
    internal string Spell(string space, string times, Func<string, string> power)
    {
        StringBuilder text = new();
        foreach ((int exponent, BigInteger coefficient) in terms)
        {
            string sign = coefficient.Sign == -1 ? "-" : "+";
            string factor = BigInteger.Abs(coefficient).Text();
            text.Append(text.Length == 0 ? sign.TrimStart('+') : space + sign + space)
                .Append(
                    exponent == 0
                        ? factor
                        : (factor == "1" ? "" : factor + times) + (exponent == 1 ? "q" : power(exponent.Text()))
                );
        }

        return IsZero ? "0" : text.ToString();
    }

    /// <summary>Merges the two lists of terms.</summary>
    private LaurentPolynomial PlusMultiple(Monomial factor, Monomial[] others)
    {
        List<Monomial> sum = merged ??= [];
        sum.Clear();
        int next = 0;
        foreach (Monomial other in others)
        {
            int exponent = other.Exponent + factor.Exponent;
            BigInteger coefficient = other.Coefficient * factor.Coefficient;
            for (; next < terms.Length && terms[next].Exponent < exponent; next++)
            {
                sum.Add(terms[next]);
            }

            if (next < terms.Length && terms[next].Exponent == exponent)
            {
                coefficient += terms[next++].Coefficient;
            }

            if (!coefficient.IsZero)
            {
                sum.Add(new Monomial(exponent, coefficient));
            }
        }

        return new([.. CollectionsMarshal.AsSpan(sum), .. terms.AsSpan(next)]);
    }

    private LaurentPolynomial Times(Monomial factor)
    {
        if (factor is { Exponent: 0, Coefficient.IsOne: true })
        {
            return this;
        }

        Monomial[] product = new Monomial[terms.Length];
        for (int j = 0; j < terms.Length; j++)
        {
            product[j] = new Monomial(terms[j].Exponent + factor.Exponent, terms[j].Coefficient * factor.Coefficient);
        }

        return new(product);
    }
}
