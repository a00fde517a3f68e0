using Rationals;

namespace ReferenceCB.Results;

/// <summary>
/// What a command line or a file says about a result, while it is being read. Null means that nothing was said, and
/// the charge and the labels are in the convention named. <see cref="Resolve"/> makes it complete, or refuses it.
/// </summary>
internal sealed record StatedFacts
{
    public MatrixKind? Kind { get; init; }

    public Modulus? E { get; init; }

    /// <summary>Only the entries count; their e is <see cref="E"/>.</summary>
    public Charge? Entries { get; init; }

    public bool? Twisted { get; init; }

    /// <summary>The characteristic. Our own results leave it out where it is 0.</summary>
    public int? P { get; init; }

    public Rational? At { get; init; }

    public Basis? Basis { get; init; }

    public int? MaxRows { get; init; }

    public WedgeRelations? Relations { get; init; }

    public Convention? Convention { get; init; }

    public ColumnSet? Columns { get; init; }

    /// <summary>The size; of a range of sizes, the last.</summary>
    public int? Size { get; init; }

    /// <summary>The first of a range of sizes.</summary>
    public int? FromSize { get; init; }

    /// <summary>The smallest block of each Scopes class of this weight.</summary>
    public int? ScopesWeight { get; init; }

    /// <summary>Only the block of this multipartition.</summary>
    public Multipartition? Block { get; init; }

    /// <summary>A core, a weight or a content, which <see cref="WithBlockFound"/> turns into a label.</summary>
    public IBlockName? BlockName { get; init; }

    /// <summary>Only this column.</summary>
    public Multipartition? Mu { get; init; }

    /// <summary>Only this row.</summary>
    public Multipartition? Row { get; init; }

    /// <summary>The rows of a submatrix. Nothing is said of any other.</summary>
    public LabelSet? OnlyRows { get; init; }

    /// <summary>The columns of a submatrix.</summary>
    public LabelSet? OnlyColumns { get; init; }

    public LabelStyle Labels { get; init; }

    public Convention Written => Convention ?? Results.Convention.Fayers;

    public int Level => Entries?.Level ?? 1;

    /// <summary>The charge as it is written.</summary>
    public Charge Charge =>
        new(
            E ?? throw new InputException("e is not known.") { Missing = Setting.E },
            Entries is null ? [0] : Entries.Entries.AsSpan()
        );

    public bool IsTwisted => Twisted == true || Written.HasFlag(Results.Convention.Chevie);

    /// <summary>The facts of a space in the paper's convention.</summary>
    public static StatedFacts Of(Space space) =>
        new()
        {
            E = space.E,
            Entries = new Charge(Modulus.Infinite, space.Charge.Entries.AsSpan()),
            Twisted = space.Twisted,
            Relations = space.Relations,
            MaxRows = space.MaxRows,
            P = space.P == 0 ? null : space.P,
        };

    /// <summary>With every default filled in: the regular columns, but all those of a bar matrix.</summary>
    /// <exception cref="InputException">The facts name no space, or contradict each other.</exception>
    public ResultDescription Resolve()
    {
        Space space = new(Written.Translate(Charge), IsTwisted, Relations ?? WedgeRelations.Corrected, MaxRows, P ?? 0);
        Question question = new(
            WithBlockFound().ResolvePart(),
            Kind ?? MatrixKind.Canonical,
            Columns ?? (Kind == MatrixKind.Bar ? ColumnSet.All : ColumnSet.Regular),
            Basis ?? Results.Basis.G
        );
        space.Require(question);
        return Labels == LabelStyle.Quotient && !space.HasQuotientLabels()
            ? throw new InputException($"Labels by core and quotient need level 1, and e up to {Limits.Level}.")
            : new ResultDescription(space, question, Written, At) { Labels = Labels };
    }

    /// <summary>With a label in place of any other name for the block. The space must be known.</summary>
    public StatedFacts WithBlockFound() =>
        BlockName is null ? this : this with { Block = BlockName.Label(this), BlockName = null };

    private Part ResolvePart()
    {
        if (ScopesWeight is { } weight)
        {
            return this is { Size: null, Block: null, Mu: null, Row: null, OnlyRows: null, OnlyColumns: null }
                ? new Part.Classes(weight)
                : throw new InputException("The Scopes classes of a weight go with no size and no label.");
        }

        RequireLabelsToFit();
        Multipartition Ours(Multipartition label) => Written.Translate(label);
        return this switch
        {
            { Mu: { } mu, Row: { } lambda } => new Part.Entry(Ours(lambda), Ours(mu)),
            { Mu: { } mu } => new Part.Column(Ours(mu)),
            { Row: { } lambda } => new Part.Row(Ours(lambda)),
            { OnlyRows: not null } or { OnlyColumns: not null } => new Part.Submatrix(
                OnlyRows?.Map(Ours) ?? LabelSet.Empty,
                OnlyColumns?.Map(Ours) ?? LabelSet.Empty
            ),
            { Block: { } label } => new Part.Block(Ours(label), SizeIsStated: Size is not null),
            { Size: { } size } => new Part.Sizes(FromSize ?? size, size),
            _ => new Part.Unnamed(),
        };
    }

    private void RequireLabelsToFit()
    {
        Multipartition?[] labels = [Block, Mu, Row, .. OnlyRows ?? LabelSet.Empty, .. OnlyColumns ?? LabelSet.Empty];
        foreach (Multipartition? label in labels)
        {
            if (label is null)
            {
                continue;
            }

            Charge.RequireLevelOf(label);
            if (label.Size > Size || label.Size < (FromSize ?? Size))
            {
                string range = FromSize is { } from ? $"s {from}..{Size}" : $" {Size}";
                throw new InputException($"{label} has size {label.Size}, which contradicts the size{range}.");
            }

            if (Block is not null && !ContentOf(label).Equals(ContentOf(Block)))
            {
                throw new InputException($"{label} is not in the block of {Block}.");
            }
        }
    }

    private Content ContentOf(Multipartition label) => Content.Of(Written.Translate(label), Written.Translate(Charge));
}
