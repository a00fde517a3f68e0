using System.Numerics;
using System.Text.Json.Nodes;
using ReferenceCB.Compute.Representations;
using ReferenceCB.Formats.Notation;
using ReferenceCB.Formats.Writing;
using ReferenceCB.Jobs.Reporting;
using ReferenceCB.Specht;

namespace ReferenceCB.Jobs.Questions;

/// <summary>The form of a Specht module on one weight space, by degree, with its elementary divisors.</summary>
/// <param name="Result">The space, in the paper's convention. Its p only decides the ranks.</param>
/// <param name="Lambda">The label of the module.</param>
/// <param name="Word">The f_i^(m) that pick out the weight space, in the order in which they act.</param>
internal sealed record GramJob(ResultDescription Result, Multipartition Lambda, IReadOnlyList<Generator> Word)
    : QuestionJob(Result)
{
    public override Report Run(JobContext context)
    {
        Words.RequireNodes(Word, Lambda.Size, Lambda.ToString());
        DividedPower[] word = [.. Word.Select(f => new DividedPower(Result.Space.E.Reduce(f.Residue), f.Power))];
        SpechtModule module = new(Result.Space.Charge, Lambda, context.Cancellation);
        return context.WithProgress(() =>
            new GramReport(
                this,
                string.Join(',', word.AsEnumerable()),
                module.Dimension(word),
                [.. module.Form(word).Select(matrix => (matrix, matrix.Divisors(context.Cancellation)))]
            )
        );
    }

    private sealed class GramReport(
        GramJob job,
        string word,
        LaurentPolynomial dimension,
        (GramMatrix Matrix, IReadOnlyList<BigInteger> Divisors)[] degrees
    ) : Report
    {
        public override void Write(TextWriter output, Format format)
        {
            if (format == Format.Json)
            {
                Json.Write(output, job.Result, "gram", Members());
                return;
            }

            output.Write($"# {FactText.Marker} {FactText.Line(job.Result, "gram")}\n");
            output.Write($"The word {word} picks out a space of dimension {dimension} in S{job.Lambda}.\n");
            output.Write(degrees.Length == 0 ? "No degree -d meets a degree d, so the form is zero.\n" : "");
            foreach ((GramMatrix matrix, IReadOnlyList<BigInteger> divisors) in degrees)
            {
                string size = $"{matrix.Entries.Count} × {matrix.Entries[0].Count}";
                output.Write($"\ndegree {matrix.Degree}: {size}, of rank {Rank(divisors)}");
                output.Write($" in characteristic {job.Result.Space.P}\n");
                int width = matrix.Entries.SelectMany(row => row).Max(x => x.Text().Length);
                foreach (IReadOnlyList<BigInteger> row in matrix.Entries)
                {
                    output.Write(string.Concat(row.Select(x => x.Text().PadLeft(width + 2))) + "\n");
                }

                IEnumerable<string> runs = divisors.CountBy(x => x).Select(run => Run(run.Key, run.Value));
                output.Write($"elementary divisors: {string.Join(", ", runs)}\n");
            }
        }

        private static string Run(BigInteger divisor, int times) =>
            divisor.Text() + (times == 1 ? "" : $" ({times} times)");

        private static JsonArray Integers(IEnumerable<BigInteger> values) =>
            Json.List(values.Select(x => JsonNode.Parse(x.Text())));

        private int Rank(IEnumerable<BigInteger> divisors) => GramMatrix.Rank(divisors, job.Result.Space.P);

        private JsonObject Members() =>
            new()
            {
                ["lambda"] = Json.Of(job.Lambda),
                ["word"] = word,
                ["dimension"] = Json.Of(dimension),
                ["degrees"] = Json.List(
                    degrees.Select(each => new JsonObject
                    {
                        ["degree"] = each.Matrix.Degree,
                        ["matrix"] = Json.List(each.Matrix.Entries.Select(Integers)),
                        ["divisors"] = Integers(each.Divisors),
                        ["rank"] = Rank(each.Divisors),
                    })
                ),
            };
    }
}
