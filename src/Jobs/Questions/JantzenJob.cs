using System.Text.Json.Nodes;
using ReferenceCB.Compute.Representations;
using ReferenceCB.Formats.Notation;
using ReferenceCB.Formats.Writing;
using ReferenceCB.Jobs.Reporting;

namespace ReferenceCB.Jobs.Questions;

/// <summary>The Jantzen–Schaper sum of a Specht module, in Specht modules and in simple ones.</summary>
/// <param name="Result">The space.</param>
/// <param name="Lambda">The label of the module, as it is written.</param>
internal sealed record JantzenJob(ResultDescription Result, Multipartition Lambda) : QuestionJob(Result)
{
    public override Report Run(JobContext context)
    {
        Convention convention = Result.Convention;
        convention.RequireUntransposed("A sum of modules");
        Modules modules = new(context.Open(Result.Space));
        (FockVector spechts, FockVector simples) = context.WithProgress(() =>
            modules.JantzenSum(convention.Translate(Lambda))
        );
        return new JantzenReport(this, convention.Translate(spechts), convention.Translate(simples));
    }

    private sealed class JantzenReport(JantzenJob job, FockVector spechts, FockVector simples) : Report
    {
        public override IEnumerable<string> Remarks =>
            job.Result.Space is { Level: > 1, P: > 0 }
                ? [$"The sum depends on the lift of the parameters; here K = {SchaperSum.Spacing(job.Lambda.Size)}e."]
                : [];

        public override void Write(TextWriter output, Format format)
        {
            if (format == Format.Json)
            {
                Json.Write(output, job.Result, "jantzen", Members());
                return;
            }

            output.Write($"# {FactText.Marker} {FactText.Line(job.Result, "jantzen")}\n");
            output.Write($"The Jantzen–Schaper sum of S{job.Result.Spell(job.Lambda)} is,\n");
            output.Write($"in Specht modules:  {job.Result.Spell(spechts, 'S')}\n");
            output.Write($"in simple modules:  {job.Result.Spell(simples, 'D')}\n");
        }

        private static JsonArray Terms(FockVector sum) =>
            Json.List(
                sum.Terms.Select(term => new JsonObject
                {
                    ["lambda"] = Json.Of(term.Lambda),
                    ["coefficient"] = Json.Of(term.Coefficient),
                })
            );

        private JsonObject Members() =>
            new()
            {
                ["lambda"] = Json.Of(job.Lambda),
                ["terms"] = Terms(spechts),
                ["simples"] = Terms(simples),
            };
    }
}
