using System.Text.RegularExpressions;

namespace ReferenceCB.Formats.Notation;

/// <summary>A list of residues in the order in which their nodes are added, such as <c>0,1^(2),0</c>.</summary>
internal static partial class ResidueWord
{
    /// <summary>The divided powers f_i^(m), the first to act first. It may be in brackets. <c>-</c> is empty.</summary>
    public static IReadOnlyList<Generator> Parse(string text)
    {
        text = text.Trim();
        text = text is ['(', .., ')'] or ['[', .., ']'] ? text[1..^1].Trim() : text;
        return text is "" or "-" ? [] : Array.ConvertAll(text.Split(',', StringSplitOptions.TrimEntries), Letter);
    }

    private static Generator Letter(string text)
    {
        Match letter = Pattern().Match(text);
        if (!letter.Success)
        {
            throw new InputException($"{Names.Quote(text)} is neither a residue nor a divided power such as 1^(2).");
        }

        int power = letter.Groups[2].Success ? Scalars.Integer(letter.Groups[2].Value, "A divided power", 1) : 1;
        return new Generator('f', Scalars.Integer(letter.Groups[1].Value, "A residue"), power, Divided: true);
    }

    [GeneratedRegex(@"\A(-?[0-9]+)(?:\^\(([0-9]+)\))?\z")]
    private static partial Regex Pattern();
}
