using ReferenceCB.Compute.Derived;
using ReferenceCB.Compute.Routes;
using ReferenceCB.Formats.Notation;
using ReferenceCB.Formats.Writing;

namespace ReferenceCB.Jobs.Questions;

/// <summary>A question that takes a vector and gives one.</summary>
/// <param name="Result">The space.</param>
/// <param name="Vector">The vector as it was typed. It may name some G(μ), so it takes work to find its value.</param>
internal abstract record VectorJob(ResultDescription Result, string Vector) : QuestionJob(Result)
{
    /// <summary>The answer's kind in JSON, and the letter of the basis that it is in.</summary>
    protected abstract (string Kind, char Letter) Answer { get; }

    public sealed override Report Run(JobContext context)
    {
        Result.Convention.RequireUntransposed("A single vector");
        FockSpace space = context.Open(Result.Space);
        if (VectorText.IsZero(Vector))
        {
            context.Say("0 is read as the zero vector; the empty multipartition is -.");
        }

        return new VectorReport(this, context.WithProgress(() => Translate(Transform(space, Translate(Read(space))))));
    }

    /// <summary>Works in the paper's convention.</summary>
    protected abstract FockVector Transform(FockSpace space, FockVector vector);

    /// <summary>The vector in the convention in which it is written.</summary>
    protected virtual FockVector Read(FockSpace space) =>
        VectorText.Parse(Vector, Result.Space.Level, Result.Convention, mu =>
            Translate(space.Column(Result.Convention.Translate(mu)))
        );

    private FockVector Translate(FockVector v) => Result.Convention.Translate(v);

    private sealed class VectorReport(VectorJob job, FockVector vector) : Report
    {
        public override void Write(TextWriter output, Format format)
        {
            if (format == Format.Json)
            {
                JsonWriter.WriteVector(output, job.Result, job.Answer.Kind, vector);
            }
            else
            {
                output.Write(job.Result.Spell(vector, job.Answer.Letter) + "\n");
            }
        }
    }
}

/// <summary>The image of a vector under a product of generators, of which the last acts first.</summary>
internal sealed record ActJob(ResultDescription Result, IReadOnlyList<Generator> Word, string Vector)
    : VectorJob(Result, Vector)
{
    protected override (string Kind, char Letter) Answer => ("vector", 's');

    protected override FockVector Transform(FockSpace space, FockVector vector) =>
        new Operators(space.Space).Apply(Result.Convention.Translate(Word, space.Charge.E), vector);
}

/// <summary>The same for a sum of simple modules, on which e_i restricts and f_i induces.</summary>
internal sealed record BranchJob(ResultDescription Result, IReadOnlyList<Generator> Word, string Vector)
    : VectorJob(Result, Vector)
{
    protected override (string Kind, char Letter) Answer => ("simples", 'D');

    protected override FockVector Read(FockSpace space)
    {
        Modules modules = new(space);
        return VectorText.ParseSimples(Vector, Result.Space.Level, Result.Convention, mu =>
            modules.Require(GradedModule.Simple(Result.Convention.Translate(mu)), name: GradedModule.Simple(mu))
        );
    }

    protected override FockVector Transform(FockSpace space, FockVector vector) =>
        new Modules(space).Act(Result.Convention.Translate(Word, space.Charge.E), vector);
}

/// <summary>A vector in the canonical basis.</summary>
internal sealed record ExpandJob(ResultDescription Result, string Vector) : VectorJob(Result, Vector)
{
    protected override (string Kind, char Letter) Answer => ("expansion", 'G');

    protected override FockVector Transform(FockSpace space, FockVector vector) =>
        Expansion.In(space.Space, vector, mu =>
            space.Space.P == 0 || ColumnSets.Contains(ColumnSet.Regular, space.Space, mu)
                ? space.Column(mu)
                : throw new InputException(
                    $"The vector is no sum of columns in characteristic {space.Space.P}: "
                        + $"a term is left in the row {Result.Convention.Translate(mu)}, which is not regular."
                )
        );
}
