using ReferenceCB.Compute.Representations;
using ReferenceCB.Formats.Notation;
using ReferenceCB.Formats.Writing;

namespace ReferenceCB.Jobs.Questions;

/// <summary>The graded character of a module, or one of its weight spaces.</summary>
/// <param name="Result">The space.</param>
/// <param name="Module">The module, as it is written.</param>
/// <param name="Word">The word of the weight space as it is written; null for them all.</param>
internal sealed record CharacterJob(ResultDescription Result, GradedModule Module, IReadOnlyList<Generator>? Word)
    : QuestionJob(Result)
{
    public override Report Run(JobContext context)
    {
        Result.Convention.RequireUntransposed("A character");
        Modules modules = new(context.Open(Result.Space));
        GradedModule ours = Module.Label is { } label
            ? new(Module.Letter, Result.Convention.Translate(label))
            : new(Translate(Module.Word));
        modules.Require(ours, name: Module);
        return context.WithProgress<Report>(() =>
            Word is null ? Whole(modules, ours) : WeightSpace(modules, ours, Word)
        );
    }

    private CharacterReport Whole(Modules modules, GradedModule ours)
    {
        IEnumerable<(IReadOnlyList<int> Word, LaurentPolynomial)> terms =
            from term in modules.Character(ours)
            select ((IReadOnlyList<int>)[.. term.Word.Select(Translate)], Result.Convention.Translate(term.Dimension));
        return new(this, [.. terms.OrderBy(term => term.Word, Words.Order)]);
    }

    private CharacterReport WeightSpace(Modules modules, GradedModule ours, IReadOnlyList<Generator> word)
    {
        Words.RequireResidues(word, Result.Space.E);
        Words.RequireNodes(word, Module.Size, Module.ToString());
        LaurentPolynomial dimension = Result.Convention.Translate(modules.WeightSpace(ours, Translate(word)));
        return new(this, dimension.IsZero ? [] : [([.. word.Select(f => f.Residue)], dimension)]);
    }

    private int Translate(int i) => Result.Convention.TranslateResidue(i, Result.Space.E);

    private Generator[] Translate(IEnumerable<Generator> word) => Result.Convention.Translate(word, Result.Space.E);

    /// <summary>It holds only numbers and our own spellings, so nothing in its JSON needs escaping.</summary>
    private sealed class CharacterReport(
        CharacterJob job,
        (IReadOnlyList<int> Word, LaurentPolynomial Dimension)[] terms
    ) : Report
    {
        public override void Write(TextWriter output, Format format)
        {
            if (format == Format.Json)
            {
                WriteJson(output);
                return;
            }

            output.Write($"# {FactText.Marker} {FactText.Line(job.Result, "character")}\n");
            if (job.Word is not null)
            {
                LaurentPolynomial dimension = terms is [var only] ? only.Dimension : 0;
                output.Write($"dim e({Words.Spell(job.Word)}) {job.Module} = {dimension}\n");
                return;
            }

            PlainWriter.WriteSum(
                output,
                $"ch {job.Module}",
                terms.Select(term => (FockVector.Factor(term.Dimension, d => d.ToString()), $"({List(term.Word)})")),
                letter: null
            );
        }

        private static string List(IEnumerable<int> numbers) => string.Join(',', numbers.Select(x => x.Text()));

        private void WriteJson(TextWriter output)
        {
            output.Write($"{JsonWriter.Header(job.Result, "character")}, \"module\": \"{job.Module}\",");
            output.Write(job.Word is null ? "" : $" \"word\": \"{Words.Spell(job.Word)}\",");
            string powers = job.Word is { } word && word.Any(f => f.Power > 1)
                ? $", \"powers\": [{List(word.Select(f => f.Power))}]"
                : "";
            output.Write("\n \"terms\": [");
            foreach ((int place, (IReadOnlyList<int> residues, LaurentPolynomial dimension)) in terms.Index())
            {
                output.Write(place == 0 ? "\n" : ",\n");
                output.Write($"  {{\"word\": [{List(residues)}]{powers}");
                output.Write($", \"coefficient\": {JsonWriter.Pairs(dimension)}}}");
            }

            output.Write("\n ]}\n");
        }
    }
}
