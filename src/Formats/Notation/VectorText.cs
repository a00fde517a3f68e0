using ReferenceCB.Formats.Tex;

namespace ReferenceCB.Formats.Notation;

/// <summary>A vector typed as an argument: a sum of s_λ and G(μ), one label, or 0; or else a sum of D(μ).</summary>
internal static class VectorText
{
    /// <summary>Whether the text is a bare 0: the zero vector here, though as a label it is ∅.</summary>
    public static bool IsZero(string text) => text.Trim() == "0";

    /// <summary>Whether it has a D(μ), and so is for <see cref="ParseSimples"/>.</summary>
    public static bool NamesSimples(string text) =>
        text.Contains('D', StringComparison.Ordinal)
        && TokensOf(text) is var tokens
        && new SymbolParser(tokens).In(0, tokens.Count).Any(IsSimple);

    public static FockVector Parse(
        string text,
        int? level,
        Convention convention,
        Func<Multipartition, FockVector> canonical
    )
    {
        Tokens tokens = TokensOf(text);
        if (!new SymbolParser(tokens).In(0, tokens.Count).Any())
        {
            return IsZero(tokens.Text.Text)
                ? FockVector.Zero
                : FockVector.Standard(Labels.ParseArgument(text, level, convention));
        }

        static bool IsKnown(Symbol x) => x is { Kind: SymbolKind.Standard or SymbolKind.Named, Basis: Basis.G };
        FockVector Value(Symbol x, Multipartition label) =>
            x.Kind == SymbolKind.Named ? canonical(label) : FockVector.Standard(label);
        return Sum(tokens, level, convention, IsKnown, Value)
            ?? throw new InputException($"{Names.Quote(text)} is not a sum of multiples of s(λ) and G(μ).");
    }

    /// <summary>A sum of D(μ), by its labels. Each goes to <paramref name="require"/>, even if it cancels.</summary>
    public static FockVector ParseSimples(string text, int level, Convention convention, Action<Multipartition> require)
    {
        FockVector Value(Symbol _, Multipartition mu)
        {
            require(mu);
            return FockVector.Standard(mu);
        }

        return Sum(TokensOf(text), level, convention, IsSimple, Value)
            ?? throw new InputException($"{Names.Quote(text)} has a D(μ), but is no sum of multiples of those alone.");
    }

    private static Tokens TokensOf(string text)
    {
        string plain = Characters.Normalise(string.Join('\n', text.Split('\n').Where(line => !line.StartsWith('#'))));
        plain = TexReader.PlainArgument(plain[(plain.LastIndexOf('=') + 1)..]);
        return new(Source.Unplaced(plain.Trim().TrimEnd('.', ',', ';')));
    }

    /// <summary>Null unless each term is a multiple of a symbol that is known.</summary>
    private static FockVector? Sum(
        Tokens tokens,
        int? level,
        Convention convention,
        Predicate<Symbol> isKnown,
        Func<Symbol, Multipartition, FockVector> value
    )
    {
        SumParser parser = new(tokens, new SymbolParser(tokens), new CoefficientParser("q"));
        Sum sum = parser.Read(0, tokens.Count, labelsAreVectors: false);
        if (sum.IsOpen || !sum.Terms.All(term => term is { Word: [], Vector.Index: null } && isKnown(term.Vector)))
        {
            return null;
        }

        FockVector Vector(Summand term)
        {
            string text = term.Vector.Label.Text;
            Multipartition label = Labels.AsChevieWrites(text, level, convention) ?? Labels.ParseLoosely(text, level);
            return Coefficients.Polynomial(term.Factor) * value(term.Vector, label);
        }

        return FockVector.Sum(sum.Terms.SelectMany(term => Vector(term).UnorderedTerms));
    }

    private static bool IsSimple(Symbol symbol) => symbol is { Kind: SymbolKind.Simple, IsSchur: false };
}
