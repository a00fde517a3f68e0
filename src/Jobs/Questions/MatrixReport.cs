using ReferenceCB.Compute.Auditing;
using ReferenceCB.Formats.Writing;

namespace ReferenceCB.Jobs.Questions;

/// <summary>
/// A part of a matrix. It may be larger than memory, so each block is computed only when it is to be written, and a
/// report can be written once. Whatever is wrong with the format or the place of the output is thus refused first.
/// </summary>
internal sealed class MatrixReport(
    ResultDescription result,
    AuditPolicy policy,
    JobContext context,
    Func<IEnumerable<BlockMatrix>> compute
) : Report
{
    public override IEnumerable<string> Remarks => RemarksOn(policy);

    /// <summary>Someone who required the audit is told what it did.</summary>
    public static IEnumerable<string> RemarksOn(AuditPolicy policy) =>
        policy.Demand == AuditDemand.Required ? [policy.Summary] : [];

    /// <summary>In the paper's convention.</summary>
    public IEnumerable<BlockMatrix> Blocks() => WithProgress(context.WithProgress(compute));

    public override void Write(TextWriter output, Format format) => Write(output, format, Blocks());

    /// <summary>
    /// Writes JSON, which has only the entries that are not zero, and gives the rows that a table of it has, in order.
    /// </summary>
    public IEnumerable<Multipartition> WriteJsonAndListRows(TextWriter output)
    {
        List<Multipartition> rows = [];
        Write(output, Format.Json, Blocks().Select(block =>
        {
            rows.AddRange(result.Convention.Translate(block).Rows);
            return block;
        }));

        // A row that was asked for by name may be in several blocks of a submatrix, or in none.
        if (result.Part is Part.Submatrix named && !result.Convention.HasFlag(Convention.Transposed))
        {
            rows.AddRange(named.Rows.Select(lambda => result.Convention.Translate(lambda)));
        }

        return rows.Distinct();
    }

    private void Write(TextWriter output, Format format, IEnumerable<BlockMatrix> blocks)
    {
        ResultWriter writer = ResultWriter.For(format, output, result, context.Settings.Workers);
        if (writer is TotalsWriter totals && (format == Format.Digest || policy.Demand == AuditDemand.Required))
        {
            totals.IsAudited = () => policy.Vouches;
        }

        writer.Write(blocks);
    }

    private IEnumerable<BlockMatrix> WithProgress(IEnumerable<BlockMatrix> blocks)
    {
        using IEnumerator<BlockMatrix> next = blocks.GetEnumerator();
        while (context.WithProgress(next.MoveNext))
        {
            yield return next.Current;
        }
    }
}
