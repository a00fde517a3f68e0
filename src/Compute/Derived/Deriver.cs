using ReferenceCB.Compute.Derived.Packed;
using ReferenceCB.Compute.Routes;
using ReferenceCB.Engine;

namespace ReferenceCB.Compute.Derived;

/// <summary>
/// Answers one question about a matrix that no route gives: says what it needs of D, and derives the rest.
/// </summary>
internal sealed class Deriver(Question question, Space space, FockSpaceOptions options)
{
    /// <summary>Among so many labels, entries cost little however they are found.</summary>
    private const int FewLabels = 100;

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
    /// only the entries where they meet. A dimension needs those between the labels above its own. Anything else needs
    /// the block.
    /// </summary>
    public static Request Source(Question question, Part.Submatrix corner, Space space, RunSettings settings)
    {
        if (question.Kind == MatrixKind.Dimensions && LabelsAbove(corner, space, settings) is { } above)
        {
            return Request.For(new Part.Submatrix(above, above));
        }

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

    /// <summary>Refuses what can be refused before the requests for D are answered.</summary>
    public void Require(IEnumerable<Request> requests)
    {
        if (question.Kind == MatrixKind.Specht && (options.CrossCheck || options.Method != Method.Auto))
        {
            throw new InputException("The Specht dimensions come from tableaux, so no route is named or compared.")
            {
                Unfit = Setting.Kind,
            };
        }

        if (question.Kind == MatrixKind.Specht)
        {
            foreach (Multipartition label in Leaders().Where(label => !ReachesAll(label.Size)))
            {
                _ = question.Part is Part.Sizes ? throw ShapeGraph.TooMany() : Graph([label]);
            }
        }

        if (question.Kind == MatrixKind.Dimensions)
        {
            IEnumerable<Request> largest = question.Part is Part.Sizes ? requests.TakeLast(1) : requests;
            foreach (Request request in largest.Where(request => !ReachesAll(request.Size)))
            {
                _ = Graph(request.Named.Count > 0 ? request.Named : RegularLabelsAround(Leader(request.Part)));
            }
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

    /// <summary>
    /// The regular labels that dominate a named one. D is triangular, so dim S^λ = Σ d_λμ dim D^μ can be solved among
    /// them alone. Null if the block is the better thing to compute: in a twisted space, or if they are most of it.
    /// </summary>
    private static LabelSet? LabelsAbove(Part.Submatrix corner, Space space, RunSettings settings)
    {
        if (space.Twisted)
        {
            return null;
        }

        LabelSet named = corner.Columns.Count > 0 ? corner.Columns : corner.Rows;
        ShapeGraph.RequireRoomFor(named[0]);
        List<Multipartition> above = EngineRoute.EngineFor(space, settings).ColumnsAbove(named, ColumnSet.Regular);
        bool isMost =
            above.Count > FewLabels
            && 2 * above.Count > BlockSummary.Of(space, named[0], ColumnSet.Regular, settings).Columns;
        return above.Count == 0 || isMost ? null : new LabelSet(above);
    }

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

    /// <summary>A label in each block that is named.</summary>
    private IEnumerable<Multipartition> Leaders() =>
        question.Part switch
        {
            Part.Sizes => [Leader(question.Part)],
            Part.Block or Part.Blocks => question.Part.Labels,
            _ => Corners().Select(Leader),
        };

    /// <summary>For whole sizes, it is in the first block of the greatest.</summary>
    private Multipartition Leader(Part part) =>
        part is Part.Sizes sizes ? space.Labels(sizes.To).First() : part.Labels[0];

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

    private IEnumerable<Multipartition> RegularLabelsAround(Multipartition label) =>
        RowsAround(label).Where(IsRegular).Distinct();

    private bool IsRegular(Multipartition mu) => MayBeRegular(mu) && ColumnSets.Contains(ColumnSet.Regular, space, mu);

    /// <summary>Far cheaper than the crystal: in an untwisted space a regular label is multiregular.</summary>
    private bool MayBeRegular(Multipartition mu) => space.Twisted || mu.IsMultiregular(space.E);
}
