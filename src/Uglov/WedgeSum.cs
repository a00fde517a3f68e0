using System.Runtime.InteropServices;

namespace ReferenceCB.Uglov;

/// <summary>A linear combination of wedges, built up term by term. It holds no zero coefficient.</summary>
internal sealed class WedgeSum : Dictionary<Wedge, LaurentPolynomial>
{
    public static WedgeSum Of(Wedge wedge) => new() { [wedge] = LaurentPolynomial.One };

    public void AddTerm(Wedge wedge, LaurentPolynomial coefficient) =>
        AddTerms(LaurentPolynomial.One, [(wedge, coefficient)]);

    public void AddSum(WedgeSum other, LaurentPolynomial factor) => AddTerms(factor, other.Terms());

    /// <summary>Adds a multiple of each term.</summary>
    public void AddTerms(LaurentPolynomial factor, (Wedge, LaurentPolynomial)[] terms)
    {
        foreach ((Wedge wedge, LaurentPolynomial coefficient) in terms)
        {
            ref LaurentPolynomial? total = ref CollectionsMarshal.GetValueRefOrAddDefault(this, wedge, out _);
            total = (total ?? LaurentPolynomial.Zero).PlusProduct(factor, coefficient);
            if (total.IsZero)
            {
                Remove(wedge);
            }
        }
    }

    public (Wedge, LaurentPolynomial)[] Terms() => Count == 0 ? [] : [.. this.Select(term => (term.Key, term.Value))];

    public bool SameAs(WedgeSum other) =>
        Count == other.Count && this.All(term => other.GetValueOrDefault(term.Key) == term.Value);

    public override string ToString() =>
        Count == 0
            ? "0"
            : string.Join(
                " + ",
                this.OrderByDescending(term => term.Key, Wedge.Lexicographic)
                    .Select(term => $"({term.Value}) {term.Key}")
            );
}
