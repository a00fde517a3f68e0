using System.Text.RegularExpressions;

namespace ReferenceCB.Formats.Notation;

/// <summary>A module typed as an argument, such as <c>S(2,1|1)</c>, <c>D^{(3,2)}</c> or <c>R(0,1,2)</c>.</summary>
internal static partial class ModuleText
{
    /// <summary>Its letter, and the label or the word after that, with its brackets.</summary>
    public static (char Letter, string Name) Split(string text) =>
        Pattern().Match(text.Trim()) is { Success: true } module
            ? (module.Value[0], Labels.AfterALetter(module.Groups["name"].Value))
            : throw new InputException($"{Names.Quote(text)} is not a module S(λ), D(μ), P(μ) or R(0,1,2).");

    [GeneratedRegex(@"\A[SDPR] *[\^_]?(?:\{(?<name>[(\[∅].*)\}|(?<name>[(\[∅].*))\z")]
    private static partial Regex Pattern();
}
