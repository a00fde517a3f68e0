using ReferenceCB.Formats.Notation;

namespace ReferenceCB.Formats.Writing;

/// <summary>The format <c>text</c>: a vector as a sum with one term a line, and a matrix as papers print it.</summary>
internal sealed class PlainWriter(TextWriter output, ResultDescription result) : BlockWriter(output, result)
{
    private const int LineWidth = 120;

    /// <summary>Writes <c>head =</c> and an aligned sum of labels, each after the letter of a basis, if any.</summary>
    public static void WriteSum(
        TextWriter output,
        string head,
        IEnumerable<(string Factor, string Label)> sum,
        char? letter = 's'
    )
    {
        (string Factor, string Label)[] terms = [.. sum];
        output.Write(head + (terms.Length == 0 ? " = 0\n" : " =\n"));
        int width = 0;
        Array.ForEach(terms, term => width = Math.Max(width, term.Factor.Length));
        for (int j = 0; j < terms.Length; j++)
        {
            string factor = j == 0 && terms[j].Factor[0] == '+' ? " " + terms[j].Factor[1..] : terms[j].Factor;
            output.Write($"  {factor.PadRight(width)}{letter}{terms[j].Label}\n");
        }
    }

    public static void WriteSum(TextWriter output, string head, FockVector vector, char letter = 's') =>
        WriteSum(output, head, vector.Terms.Select(term => (Factor(term.Coefficient), term.Lambda.ToString())), letter);

    /// <summary>What stands before a basis vector when the coefficient is a number.</summary>
    public static string Factor(Coefficient value, Func<LaurentPolynomial, string> spell) =>
        value.Denominator.IsOne ? FockVector.Factor(value.Numerator, spell) : $"+ ({value}) ";

    protected override void Begin() => Output.Write(FactText.Comment('#', Result));

    protected override void WriteBlock(BlockMatrix block, int number)
    {
        if (IsVector)
        {
            SpeltBlock sum = new(block, Result.At, Label, Factor, value => Factor(value, d => d.ToString()));
            string head = Result.Kind == MatrixKind.Bar ? "bar s" : Names.Of(Result.Question.Basis);
            WriteSum(Output, head + sum.Column(0), sum.Cells(0).Select(cell => (cell.Text, sum.Row(cell.Row))));
        }
        else if (Result.Part is Part.Row or Part.Entry || Module is not null)
        {
            foreach (
                (string mu, string lambda, string text) in new SpeltBlock(
                    block,
                    Result.At,
                    Label,
                    d => d.ToString(),
                    x => x.ToString()
                ).Triples()
            )
            {
                char letter = Result.Kind == MatrixKind.Adjustment ? 'a' : 'd';
                Output.Write(Module is null ? $"{letter}[{lambda}, {mu}] = {text}\n" : $"dim {Module}{mu} = {text}\n");
            }
        }
        else
        {
            Output.Write($"\n# block {number}: {Numerals.Counted(block.Rows.Count, "row")}");
            Output.Write($", {Numerals.Counted(block.Columns.Count, "column")}");
            WriteMatrix(new(block, Result.At, Label, d => d.Spell("", "", n => "q^" + n), x => x.ToString()));
        }
    }

    private static string Factor(LaurentPolynomial d) => FockVector.Factor(d, c => c.ToString());

    private void WriteMatrix(SpeltBlock block)
    {
        foreach (SpeltBlock.Panel panel in block.Panels(LineWidth, text => text.Length))
        {
            void Line(string label, Func<SpeltBlock.PanelColumn, string> cell)
            {
                IEnumerable<string> cells = panel.Columns.Select(column => cell(column).PadRight(column.Width));
                Output.Write($"{label.PadRight(panel.LabelWidth)} | {string.Join("  ", cells).TrimEnd()}\n");
            }

            Output.Write('\n');
            Line("", column => column.Label);
            foreach (int row in RowsShown(block, panel))
            {
                Line(block.Row(row), column => column.Cells.GetValueOrDefault(row, "."));
            }
        }
    }
}
