using ReferenceCB.Formats.Notation;

namespace ReferenceCB.Formats;

/// <summary>
/// Values from text, in every spelling that the tool takes. Each reads what its type's <c>ToString</c> writes.
/// </summary>
public static class Parse
{
    /// <summary>Reads <c>((2,1),(1))</c>, <c>[[2,1],[1]]</c>, <c>2,1|1</c> or <c>(2,1^2 | ∅)</c>.</summary>
    /// <exception cref="InputException">The text is no multipartition.</exception>
    public static Multipartition Multipartition(string text) =>
        Labels.ParseArgument(text, level: null, Convention.Fayers);

    /// <summary>Reads <c>2q^3</c>, <c>2*v^3</c>, <c>q^{-1}</c>, <c>q²</c>, <c>q**2</c> or <c>(q^2+1)/q</c>.</summary>
    /// <exception cref="InputException">The text is no Laurent polynomial over the integers.</exception>
    public static LaurentPolynomial Polynomial(string text) => Coefficients.ParsePolynomial(text);

    /// <summary>
    /// Reads a sum such as <c>s(2) + q s(1^2)</c> or <c>|2&gt; + q*|1, 1&gt;</c>, or one multipartition.
    /// </summary>
    /// <exception cref="InputException">The text is no vector.</exception>
    public static FockVector Vector(string text) =>
        VectorText.Parse(text, level: null, Convention.Fayers, mu =>
            throw new InputException($"G{mu} is no standard basis vector.")
        );
}
