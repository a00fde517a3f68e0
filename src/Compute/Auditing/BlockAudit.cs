using ReferenceCB.Audit;

namespace ReferenceCB.Compute.Auditing;

/// <summary>
/// The audit of blocks of one space and one set of columns, with the record of what it confirmed. Every verdict that
/// rests on the audit, whether on a run of ours, a store or a file, is read from such a record.
/// </summary>
internal sealed class BlockAudit(Space space, ColumnSet columns, long seed, CancellationToken cancellation)
{
    /// <summary>The blocks that are confirmed, each with its number of rows.</summary>
    private readonly Dictionary<Content, int> confirmed = [];

    public bool Applies => Auditor.Refusal(space, columns) is null;

    public AuditTally Tally { get; private set; } = new(seed);

    private Auditor Auditor => field ??= new Auditor(space, columns, seed, cancellation);

    /// <summary>Why the audit cannot confirm the blocks of D that a question needs; null if it can.</summary>
    public static string? Refusal(Space space, Question question) =>
        question switch
        {
            { Kind: MatrixKind.Bar or MatrixKind.Specht } or { Basis: not Basis.G } =>
                "it confirms only the canonical basis",
            { Part.IsWholeBlocks: false } => "it needs whole blocks",
            _ => Auditor.Refusal(space, question.Columns),
        };

    /// <summary>Audits a matrix in the paper's convention, as the block of its first column.</summary>
    public AuditResult Examine(BlockMatrix block)
    {
        AuditResult result = Auditor.Audit(block);
        if (result.Verdict == AuditVerdict.Confirmed)
        {
            confirmed[Content.Of(block.Columns[0], space.Charge)] = block.Rows.Count;
            Tally += new AuditTally(seed, Blocks: 1, result.FalsePass);
        }

        return result;
    }

    /// <summary>Audits a block that has to be right.</summary>
    /// <exception cref="InconsistencyException">It is not.</exception>
    public void Confirm(BlockMatrix block)
    {
        if (Examine(block) is { Verdict: not AuditVerdict.Confirmed } fault)
        {
            Multipartition? label = block.Columns.Concat(block.Rows).FirstOrDefault();
            throw new InconsistencyException(
                $"The audit, with seed {seed}, refuses the block of {label} at {space}: {fault.Reason}."
            );
        }
    }

    public bool HasConfirmed(Content block) => confirmed.ContainsKey(block);

    /// <summary>
    /// No row of a block is zero, so the confirmed blocks have every row of a size if none is missing.
    /// </summary>
    public bool HasConfirmedAll(int size) =>
        confirmed.Where(block => block.Key.Size == size).Sum(block => (double)block.Value) >= space.CountLabels(size);
}
