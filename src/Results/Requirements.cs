namespace ReferenceCB.Results;

/// <summary>Refuses spaces and questions that make no sense.</summary>
internal static class Requirements
{
    /// <exception cref="InputException">There is no such space.</exception>
    public static void Require(this Space space)
    {
        if (space.Twisted)
        {
            space.E.RequireTwistable();
        }

        if (space.P != 0 && UnfitForP(space) is { } reason)
        {
            throw new InputException(reason) { Unfit = Setting.Characteristic };
        }

        if (space.MaxRows is < 1 || (space.MaxRows is not null && (space.Level > 1 || space.Twisted)))
        {
            throw new InputException("A bound on the rows needs the untwisted space of level 1, and must be at least 1.")
            {
                Unfit = Setting.MaxRows,
            };
        }
    }

    /// <exception cref="InputException">There is no such space, or the question makes no sense in it.</exception>
    public static void Require(this Space space, Question question)
    {
        space.Require();
        string? unfit =
            !Enum.IsDefined(question.Columns) || !Enum.IsDefined(question.Kind)
                ? "There is no such set of columns, or no such matrix."
            : space.Twisted && question.Columns == ColumnSet.Multiregular
                ? "The multiregular columns are no basis of a submodule of a twisted space; take the regular ones or all."
            : question.Kind == MatrixKind.Dimensions && question.Columns != ColumnSet.Regular
                ? "Only the regular columns label simple modules, so the dimensions need those."
            : null;
        if (unfit is not null)
        {
            throw new InputException(unfit) { Unfit = Setting.Columns };
        }

        if (UnfitForP(space, question) is { } reason)
        {
            throw new InputException(reason) { Unfit = Setting.Characteristic };
        }

        if (question.Part is Part.Classes(int weight))
        {
            RequireClasses(space, weight);
        }

        foreach (Multipartition label in question.Part.Labels)
        {
            ArgumentNullException.ThrowIfNull(label);
            space.Charge.RequireLevelOf(label);
            if (question.Part is not Part.Block && label[1].Length > space.MaxRows)
            {
                string rows = Numerals.Counted(space.MaxRows.Value, "row");
                throw new InputException($"{label} has more than {rows}, so it is zero in the truncated Fock space.");
            }
        }
    }

    private static void RequireClasses(Space space, int weight)
    {
        if (weight < 0)
        {
            throw new InputException("The weight cannot be negative.");
        }

        if (space.MaxRows is not null || space.Relations == WedgeRelations.Printed)
        {
            throw new InputException(
                "With a bound on the rows or the printed relations, the blocks of a Scopes class need not have one matrix."
            );
        }
    }

    private static string? UnfitForP(Space space) =>
        space switch
        {
            { P: > Limits.Magnitude } => throw new LimitException($"p is past the limit of {Limits.Magnitude}."),
            _ when !IsPrime(space.P) => $"The characteristic must be 0 or a prime, but it is {space.P.Text()}.",
            { Twisted: true } => "A twisted space has no basis in characteristic p; take the untwisted one.",
            { Relations: WedgeRelations.Printed } => "The wedge relations play no part in characteristic p.",
            _ => null,
        };

    private static string? UnfitForP(Space space, Question question) =>
        (space.P, question) switch
        {
            (0, { Kind: MatrixKind.Adjustment }) => "An adjustment matrix needs a prime characteristic.",
            (0, _) => null,
            (_, { Kind: MatrixKind.Bar }) => "The bar involution is the same in every characteristic, and takes none.",
            (_, { Kind: MatrixKind.Quiver }) => "In characteristic p, decomposition numbers do not give the quiver.",
            (_, { Basis: not Basis.G }) => $"The basis {question.Basis} belongs to characteristic 0.",
            (_, { Columns: not ColumnSet.Regular }) => "In characteristic p there are only the regular columns.",
            _ => null,
        };

    private static bool IsPrime(int p)
    {
        int divisor = 2;
        while (divisor * divisor <= p && p % divisor != 0)
        {
            divisor++;
        }

        return p >= 2 && divisor * divisor > p;
    }
}
