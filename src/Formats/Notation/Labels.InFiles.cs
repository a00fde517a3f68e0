using System.Buffers;
using System.Text.RegularExpressions;

namespace ReferenceCB.Formats.Notation;

// The further spellings that a file may have, where its other labels show what is meant.
internal static partial class Labels
{
    private static readonly SearchValues<char> Signs = SearchValues.Create("0123456789 \n,;^∅|.-()[]{}");

    /// <summary>Whether a text has only what a label with no unknown in it is made of.</summary>
    public static bool IsMadeOfSigns(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(Signs);

    /// <summary>Whether a text has the look of a label. It may still be none, as 1,2 is not.</summary>
    public static bool Resembles(ReadOnlySpan<char> text) =>
        IsMadeOfSigns(text)
        && (
            text.ContainsAnyInRange('0', '9')
            || text.ContainsAny("∅([")
            || text is "-" or "{}"
            || text.Contains("-|", StringComparison.Ordinal)
        );

    /// <summary>Whether a label could as well be a number.</summary>
    public static bool IsBare(ReadOnlySpan<char> text) =>
        !text.ContainsAny("∅|^,;") && text is not ['(' or '[' or '{', not '-', ..];

    /// <summary>Also takes spaces between parts, semicolons between components, and a spreadsheet's numbers.</summary>
    public static Multipartition ParseLoosely(string text, int? level)
    {
        string plain = Tidy(text, level);
        plain = plain.Contains(',', StringComparison.Ordinal) ? plain : SpacedParts().Replace(plain, ",");

        // A spreadsheet takes (4) for the number −4, and a data frame writes 4 as 4.0.
        bool isNumber = level is null or 1 && !plain.Contains(',', StringComparison.Ordinal);
        return Parse(plain[0] == '[' || isNumber ? Mangled().Replace(plain, "") : plain, level);
    }

    /// <summary>Each digit is a part, but for those of 10, 20 and so on. Dots or bars part the components.</summary>
    public static Multipartition ParseCompactly(string text, int? level)
    {
        string plain = Tidy(text, level);
        if (plain.Contains('.', StringComparison.Ordinal) && !plain.Contains('^', StringComparison.Ordinal))
        {
            return ParseChevie(plain, level);
        }

        if (level > 1 && !plain.AsSpan().ContainsAny("|.") && plain.Count(c => c is '(' or '[') <= 1)
        {
            plain = plain.Replace(',', '|');
        }

        static string WithCommas(Match run) =>
            run.Value.Contains(',', StringComparison.Ordinal)
                ? run.Value
                : string.Join(',', run.Groups["part"].Captures.Select(part => part.Value));
        return Parse(Parts().Replace(plain.Replace('.', '|'), WithCommas), level);
    }

    /// <summary>In G(((4),∅)), the outer brackets are those of the argument, and no part of the label.</summary>
    public static string AfterALetter(string text)
    {
        string plain = Undecorated(text);
        for (
            int layers = 0;
            layers < DeepestNesting && Unwrap(plain) is string inner && Unwrap(inner) != inner;
            layers++)
        {
            plain = inner;
        }

        return plain.Length == 0 ? "∅" : plain;
    }

    /// <summary>At level 1, a semicolon follows a core.</summary>
    private static string Tidy(string text, int? level) => AfterALetter(level > 1 ? text.Replace(';', '|') : text);

    [GeneratedRegex(@"(?<=[\d}]) +(?=\d)")]
    private static partial Regex SpacedParts();

    [GeneratedRegex(@"\A-(?=\d+(\.0)?\z)|(?<=\d)\.0(?!\d)")]
    private static partial Regex Mangled();

    [GeneratedRegex(@"((?<part>\d0?(\^\s*(\{\s*\d+\s*\}|\d))?)(\s*,?\s*(?=\d))?)+", RegexOptions.ExplicitCapture)]
    private static partial Regex Parts();
}
