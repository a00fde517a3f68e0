using System.Text.RegularExpressions;

namespace ReferenceCB.Formats.Writing;

/// <summary>Labels, polynomials and captions in LaTeX.</summary>
internal static partial class LatexText
{
    /// <summary>Takes a label as people read it.</summary>
    public static string Label(string spelt) =>
        Exponent().Replace(spelt, "^{$1}").Replace("∅", "\\emptyset", StringComparison.Ordinal);

    public static string Polynomial(LaurentPolynomial d) => d.Spell("", "", n => $"q^{{{n}}}");

    /// <summary>How many points wide a formula is at most, in Computer Modern at 8 points.</summary>
    public static int Width(string latex)
    {
        int tenths = 0,
            depth = 0;
        foreach (char c in latex.Replace("\\emptyset", "0", StringComparison.Ordinal))
        {
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            tenths += c switch
            {
                '^' or '{' or '\\' => 0,
                ' ' => 15,
                'm' or 'D' or 'S' or '=' => 72,
                '}' => 5,
                '+' or '-' => depth > 0 ? 58 : 104,
                '(' or ')' => 33,
                ',' or ';' => depth > 0 ? 23 : 38,
                _ => depth > 0 ? 37 : 43,
            };
        }

        return (tenths + 9) / 10;
    }

    /// <summary>Such as <c>$e = 2$, $\mathbf{s} = (0,1)$</c>.</summary>
    public static string Space(ResultDescription result) =>
        $"$e = {(result.Space.E.IsInfinite ? "\\infty" : result.Space.E.ToString())}$, "
        + $"${(result.Space.Twisted ? "\\tilde{\\mathbf{s}}" : "\\mathbf{s}")} = "
        + $"({result.Charge.Entries.AsSpan().Text()})$"
        + (result.Space.P == 0 ? "" : $", $p = {result.Space.P.Text()}$");

    /// <summary>All that a reader needs to know of the table of the block of μ, in sentences.</summary>
    public static string Caption(ResultDescription result, Multipartition mu)
    {
        Space space = result.Space;
        bool chosenColumns = result.Kind is MatrixKind.Inverse or MatrixKind.Cartan or MatrixKind.Quiver;
        string?[] remarks =
        [
            space.MaxRows is { } rows
                ? $"Partitions with more than {Numerals.Counted(rows, "row")} count as zero."
                : null,
            chosenColumns && result.Question.Columns != ColumnSet.Regular
                ? $"The set of columns is ``{Names.Of(result.Question.Columns)}''."
                : null,
            space.Relations == WedgeRelations.Printed ? "The wedge relations have the printed signs." : null,
            result.Convention == Convention.Fayers ? null : $"The convention is ``{Names.Of(result.Convention)}''.",
            result.Labels == LabelStyle.Quotient ? "A label is a core and then a quotient." : null,
        ];
        return $"{Title(result)}{(result.At is { } q ? $" at $q = {q.Text()}$" : "")} for "
            + $"{(space.Twisted ? "the twisted space with " : "")}{Space(result)}: "
            + $"{(result.Part.IsWholeBlocks ? "the" : "part of the")} block {Block(result, mu)}."
            + string.Concat(remarks.OfType<string>().Select(remark => " " + remark));
    }

    private static string Title(ResultDescription result) =>
        result.Kind switch
        {
            MatrixKind.Bar => "The bar involution",
            MatrixKind.Inverse when result.Space.P != 0 => "The inverse of the graded decomposition matrix",
            MatrixKind.Inverse => "The inverse of the matrix of the canonical basis",
            MatrixKind.Cartan => "The graded Cartan matrix",
            MatrixKind.Dimensions => "Graded dimensions of the simple modules",
            MatrixKind.Specht => "Graded dimensions of the Specht modules",
            MatrixKind.Quiver => "The quiver",
            MatrixKind.Adjustment => "The graded adjustment matrix",
            _ => result.Space.P == 0 ? "The canonical basis" : "The graded decomposition matrix",
        };

    private static string Block(ResultDescription result, Multipartition mu) =>
        result.Space is { Level: 1, E: { IsInfinite: false } e } && Abacus.CoreOf(mu[1], e) is var core
            ? $"with core ${Label(core.ToString())}$ and weight ${(mu.Size - core.Size) / e.Value}$"
            : $"of ${Label(mu.ToString())}$";

    [GeneratedRegex(@"\^(\d+)")]
    private static partial Regex Exponent();
}
