using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ReferenceCB.Formats.Tex;

namespace ReferenceCB.Formats.Notation;

/// <summary>
/// The spellings of a multipartition. A label is a list of components, or of parts, and that is decided by
/// looking at it, so this splits text and needs no grammar. It is on the path of every command's start.
/// </summary>
internal static partial class Labels
{
    private const int DeepestNesting = 8;

    /// <summary>The level, if known, settles what <c>∅</c> and <c>(0,0)</c> mean, and any other is refused.</summary>
    public static Multipartition Parse(string text, int? level)
    {
        if (text.Contains(';', StringComparison.Ordinal))
        {
            return QuotientLabel.Parse(text, level);
        }

        string inner = Unwrap(Undecorated(text));
        List<string> items = Split(inner, inner.Contains('|', StringComparison.Ordinal) ? '|' : ',', text);
        if (string.IsNullOrWhiteSpace(text) || (inner.Contains('|', StringComparison.Ordinal) && items.Count == 1))
        {
            throw Unreadable(text);
        }

        // Parts are bare numbers, so a bar, a bracket or a sign for ∅ shows that the items are components.
        bool components =
            inner.AsSpan().ContainsAny("|([∅")
            || items.Contains("-")
            || (level > 1 && items.TrueForAll(item => item == "0"));
        if (
            components
            && !inner.Contains('|', StringComparison.Ordinal)
            && items.Exists(item => item is not ("0" or "-" or "∅") && Unwrap(item) == item)
        )
        {
            throw Unreadable(text);
        }

        Multipartition mu = components
            ? new([.. items.ConvertAll(item => Component(Unwrap(item), text))])
            : new(Component(inner, text));
        if (level is not { } r || mu.Level == r)
        {
            return mu;
        }

        return mu is { Size: 0, Level: 1 }
            ? Multipartition.Empty(r)
            : throw new InputException($"{mu} has level {mu.Level}, but the charge has level {r}.");
    }

    /// <summary>
    /// A label that is typed, alone or as a vector, which may be LaTeX, or spelt as the convention's program does.
    /// </summary>
    public static Multipartition ParseArgument(string text, int? level, Convention convention) =>
        AsChevieWrites(text, level, convention) ?? Parse(TexReader.PlainArgument(text), level);

    /// <summary>Null unless the convention is CHEVIE's, and the text has its dots.</summary>
    public static Multipartition? AsChevieWrites(string text, int? level, Convention convention) =>
        convention.HasFlag(Convention.Chevie) && text.Contains('.', StringComparison.Ordinal)
            ? ParseChevie(Unwrap(Undecorated(text)), level)
            : null;

    /// <summary>
    /// CHEVIE's spelling: dots between components, digits run together, and a part above 9 in brackets.
    /// </summary>
    public static Multipartition ParseChevie(string text, int? level)
    {
        StringBuilder spelt = new();
        bool bracketed = false;
        foreach (char c in text.Trim())
        {
            bracketed = c == '(' || (bracketed && c != ')');
            spelt.Append(
                c switch
                {
                    '.' => "|",
                    '(' => "",
                    ')' => ",",
                    >= '0' and <= '9' => bracketed ? $"{c}" : $"{c},",
                    _ => throw Unreadable(text),
                }
            );
        }

        return bracketed
            ? throw Unreadable(text)
            : Parse("(" + spelt.Replace(",|", "|").ToString().TrimEnd(',') + ")", level);
    }

    /// <summary><c>[[2,1],[]]</c>, as JSON, Sage and GAP all read it.</summary>
    public static string Brackets(Multipartition lambda) =>
        "["
        + string.Join(',', lambda.Components.Select(component => "[" + component.Parts.AsSpan().Text() + "]"))
        + "]";

    /// <summary>
    /// Without a ket, Julia's type or Python's last comma, and with round brackets for a list's braces.
    /// </summary>
    private static string Undecorated(string text)
    {
        string plain = Characters.Normalise(text).Trim();
        plain = plain is ['|', .. string inside, '>'] ? $"({inside})" : plain;
        if (!plain.AsSpan().ContainsAny("{\\") && !plain.Contains(",)", StringComparison.Ordinal))
        {
            return plain;
        }

        return Decoration().Replace(plain, match => match.Value switch
        {
            "{" => "(",
            "}" => ")",
            ['^', ..] => match.Value,
            ['\\', ..] => "∅",
            _ => "",
        });
    }

    private static Partition Component(string component, string label)
    {
        List<int> parts = [];
        foreach (string item in component is "" or "-" or "∅" ? [] : component.Split(','))
        {
            string[] power = item.Split('^');
            int part = Number(power[0], label),
                times = power.Length == 1 ? 1 : Number(power[1].Trim().TrimStart('{').TrimEnd('}'), label);
            if (power.Length > 2 || times < 1)
            {
                throw Unreadable(label);
            }

            Limits.RequireSize(part == 0 ? 0 : (long)parts.Count + times);
            for (int copy = 0; copy < (part == 0 ? 1 : times); copy++)
            {
                parts.Add(part);
            }
        }

        return new Partition([.. parts]);
    }

    private static int Number(string text, string label)
    {
        if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number))
        {
            return number;
        }

        Limits.RequireSize(text.Trim() is { Length: > 0 } digits && digits.All(char.IsAsciiDigit) ? long.MaxValue : 0);
        throw Unreadable(label);
    }

    /// <summary>Without the brackets, if one pair encloses all of it.</summary>
    private static string Unwrap(string text)
    {
        if (text is not (['(', .., ')'] or ['[', .., ']']))
        {
            return text;
        }

        for (int j = 0, depth = 0; j < text.Length - 1; j++)
        {
            if ((depth += Texts.Brackets.Step(text[j])) == 0)
            {
                return text;
            }
        }

        return text[1..^1].Trim();
    }

    /// <summary>Splits at the separators that are outside all brackets.</summary>
    private static List<string> Split(string text, char separator, string label)
    {
        List<string> items = [];
        int depth = 0,
            start = 0;
        for (int j = 0; j < text.Length && depth >= 0; j++)
        {
            if ((depth += Texts.Brackets.Step(text[j])) > DeepestNesting)
            {
                throw new LimitException(
                    $"A label has brackets nested past the limit of {DeepestNesting}; a multipartition needs two."
                );
            }

            if (depth == 0 && text[j] == separator)
            {
                items.Add(text[start..j].Trim());
                start = j + 1;
            }
        }

        items.Add(text[start..].Trim());
        return depth == 0 ? items : throw Unreadable(label);
    }

    [GeneratedRegex(@"\\(varnothing|emptyset)|(Multip|P)artition\{\w+\}|\^\s*\{\s*\d+\s*\}|[{}]|(?<=[\d)\]]),(?=\))")]
    private static partial Regex Decoration();

    private static InputException Unreadable(string label) =>
        new($"{Names.Quote(label)} is not a multipartition such as 2,1|1 or ((2,1),(1)).");
}
