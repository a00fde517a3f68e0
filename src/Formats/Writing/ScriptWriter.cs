using ReferenceCB.Formats.Notation;

namespace ReferenceCB.Formats.Writing;

/// <summary>
/// The formats <c>sage</c> and <c>gap</c>: a file to load, which sets <c>refcb</c> to a list of entries
/// [μ, λ, coefficient]. The two languages spell such a list alike.
/// </summary>
internal sealed class ScriptWriter(TextWriter output, ResultDescription result, bool sage) : BlockWriter(output, result)
{
    private const string SagePreamble = "q = LaurentPolynomialRing(ZZ, 'q').gen()\nrefcb = [";
    private const string GapPreamble = "q := Indeterminate(Rationals, \"q\");;\nrefcb := [";

    /// <summary>
    /// The Python client is called <c>refcb</c> too. If it has been imported, the list becomes one of its
    /// <c>Entries</c>, which answers for it. The second name outlasts a later import.
    /// </summary>
    private const string SageEnding =
        "\n]\nrefcb = refcb_entries = getattr(__import__('sys').modules.get('refcb'), 'Entries', list)(refcb)\n";

    private string separator = "\n";

    protected override void Begin() =>
        Output.Write(
            FactText.Comment('#', Result)
                + "# Each entry is [mu, lambda, coefficient].\n"
                + (sage ? SagePreamble : GapPreamble)
        );

    protected override void WriteBlock(BlockMatrix block, int number)
    {
        SpeltBlock spelt = new(block, Result.At, Labels.Brackets, Polynomial, x => x.ToString());
        foreach ((string mu, string lambda, string text) in spelt.Triples())
        {
            Output.Write($"{separator}  [{mu}, {lambda}, {text}]");
            separator = ",\n";
        }
    }

    protected override void End() => Output.Write(sage ? SageEnding : "\n];;\n");

    /// <summary>
    /// A constant is multiplied by q^0, so that every coefficient is a polynomial to the system that reads it.
    /// </summary>
    private static string Polynomial(LaurentPolynomial d) =>
        d.Terms is [{ Exponent: 0 }] ? $"{d}*q^0" : d.Spell(" ", "*", n => "q^" + n);
}
