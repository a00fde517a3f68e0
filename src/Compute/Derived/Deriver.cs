using ReferenceCB.Compute.Derived.Packed;
using ReferenceCB.Compute.Routes;
using ReferenceCB.Engine;

namespace ReferenceCB.Compute.Derived;

/// <summary>
/// Answers one question about a matrix that no route gives: says what it needs of D, and derives the rest.
/// </summary>
internal sealed class Deriver(Question question, Space space, FockSpaceOptions options)
{
    private readonly EngineOptions engine = new()
    {
        Threads = options.Threads,
        Progress = options.Progress,
        Cancellation = options.Cancellation,
    };

    /// <summary>The Specht dimensions of the labels of the latest size, which its blocks share.</summary>
    private (int Size, Func<Multipartition, LaurentPolynomial> Of)? shared;

    /// <summary>
    /// What a submatrix needs of D. Between two named labels, the Cartan matrix needs their columns, and the quiver
    /// only the entries where they meet. Anything else needs the block.
    /// </summary>
    public static Request Source(Question question, Part.Submatrix corner, Space space)
    {
        if (question.Kind is not (MatrixKind.Cartan or MatrixKind.Quiver) || corner is { Rows: [] } or { Columns: [] })
        {
            return Request.ForBlock(corner.Labels[0]);
        }

        Content block = Content.Of(corner.Columns[0], space.Charge);
        LabelSet labels = new(
            corner.Labels.Where(mu =>
                Content.Of(mu, space.Charge).Equals(block) && ColumnSets.Contains(question.Columns, space, mu)
            )
        );
        if (corner.Columns.Except(labels).FirstOrDefault() is { } absent)
        {
            throw new InputException($"{absent} labels no column of this matrix.") { Unfit = Setting.Columns };
        }

        return question.Kind == MatrixKind.Quiver
            ? Request.For(new Part.Submatrix(labels, labels)) with { OnlyLinear = true }
            : Request.For(new Part.Submatrix(LabelSet.Empty, labels));
    }

    /// <summary>Refuses what can be refused before D is computed.</summary>
    public void Require()
    {
        if (question.Kind == MatrixKind.Specht && (options.CrossCheck || options.Method != Method.Auto))
        {
            throw new InputException("The Specht dimensions come from tableaux, so no route is named or compared.")
            {
                Unfit = Setting.Kind,
            };
        }

        if (question.Kind is not (MatrixKind.Specht or MatrixKind.Dimensions))
        {
            return;
        }

        foreach (Multipartition label in Leaders().Where(label => !ReachesAll(label.Size)))
        {
            _ = question switch
            {
                { Kind: MatrixKind.Dimensions } => Graph(RowsAround(label).Where(IsRegular).Distinct()),
                { Part: Part.Sizes } => throw ShapeGraph.TooMany(),
                _ => Graph([label]),
            };
        }
    }

    /// <summary>The answer, from the blocks that the requests gave.</summary>
    public IEnumerable<BlockMatrix> Finish(IEnumerable<BlockMatrix> blocks) =>
        (question.Kind, question.Part) switch
        {
            (MatrixKind.Specht, Part.Sizes sizes) =>
                from size in Enumerable.Range(sizes.From, sizes.To - sizes.From + 1)
                from block in space.Labels(size).GroupBy(lambda => Content.Of(lambda, space.Charge))
                select Specht([.. block]),
            (MatrixKind.Specht, { IsWholeBlocks: true }) => Leaders().Select(label => Specht(RowsOf(label))),
            (MatrixKind.Specht, _) =>
                from corner in Corners()
                let named = corner.Columns.Count > 0 ? corner.Columns : corner.Rows
                select Submatrices.Cut(Specht(named), corner),
            (_, { IsWholeBlocks: true }) => blocks.Select(d => Derive(d, LabelSet.Empty)),
            _ => blocks.Zip(Corners(), (d, corner) => Submatrices.Cut(Derive(d, corner.Columns), corner)),
        };

    /// <summary>The named columns, or all if none is named; perhaps others too.</summary>
    private BlockMatrix Derive(BlockMatrix d, LabelSet columns)
    {
        Func<Multipartition, bool>? keep = columns.Count > 0 ? columns.Contains : null;
        BlockMatrix derived = question.Kind switch
        {
            MatrixKind.Inverse => PackedMatrices.Inverse(d, engine, keep),
            MatrixKind.Cartan => PackedMatrices.Cartan(d, engine, keep),
            MatrixKind.Dimensions => PackedMatrices.Solve(d, SpechtDimensions(d.Columns), engine),
            _ => Matrices.Quiver(d),
        };
        if (options.CrossCheck)
        {
            RequireEqual(derived, Matrices.Derive(question.Kind, d, space, options.Cancellation));
        }

        return derived;
    }

    private void RequireEqual(BlockMatrix packed, BlockMatrix plain)
    {
        Dictionary<Multipartition, FockVector> expected = plain.Vectors().ToDictionary();
        foreach ((Multipartition mu, FockVector found) in packed.Vectors())
        {
            if (Mismatch.Between(found, expected[mu], "packed", "plain") is { } mismatch)
            {
                throw new InconsistencyException($"The derivations disagree at {space}, μ = {mu}, {mismatch}.");
            }
        }
    }

    private BlockMatrix Specht(IReadOnlyList<Multipartition> labels) =>
        BlockMatrix.Diagonal(labels, SpechtDimensions(labels));

    private LaurentPolynomial[] SpechtDimensions(IReadOnlyList<Multipartition> labels)
    {
        if (question.Part is not Part.Sizes || !ReachesAll(labels[0].Size))
        {
            return [.. Tableaux.Dimensions(Graph(labels), engine)];
        }

        if (shared?.Size != labels[0].Size)
        {
            Multipartition[] all =
            [
                .. space.Labels(labels[0].Size).Where(mu => question.Kind == MatrixKind.Specht || MayBeRegular(mu)),
            ];
            IReadOnlyList<LaurentPolynomial> dimensions = Tableaux.Dimensions(Graph(all), engine);
            shared = (labels[0].Size, lambda => dimensions[Array.BinarySearch(all, lambda, Multipartition.Order)]);
        }

        return [.. labels.Select(shared.Value.Of)];
    }

    private ShapeGraph Graph(IEnumerable<Multipartition> labels) =>
        new(OrderedSpace.Of(space.Charge, space.Twisted), labels, options.Cancellation);

    private bool ReachesAll(int size) => ShapeGraph.Reaches(space.Level, size, space.MaxRows ?? int.MaxValue);

    private IEnumerable<Part.Submatrix> Corners() => Requests.Corners(question.Part, space);

    /// <summary>A label in each block that is named; for whole sizes, in the first block of the greatest.</summary>
    private IEnumerable<Multipartition> Leaders() =>
        question.Part switch
        {
            Part.Sizes sizes => space.Labels(sizes.To).Take(1),
            Part.Block or Part.Blocks => question.Part.Labels,
            _ => Corners().Select(corner => corner.Labels[0]),
        };

    private IReadOnlyList<Multipartition> RowsOf(Multipartition label) =>
        BlockSummary.RowsOf(space, label, options.Settings);

    /// <summary>A label, which may be past the limit by itself, and only then the rows of its block.</summary>
    private IEnumerable<Multipartition> RowsAround(Multipartition label)
    {
        yield return label;
        foreach (Multipartition row in RowsOf(label))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            yield return row;
        }
    }

    private bool IsRegular(Multipartition mu) => MayBeRegular(mu) && ColumnSets.Contains(ColumnSet.Regular, space, mu);

    /// <summary>Far cheaper than the crystal: in an untwisted space a regular label is multiregular.</summary>
    private bool MayBeRegular(Multipartition mu) => space.Twisted || mu.IsMultiregular(space.E);
}
