namespace ReferenceCB.Formats.Notation;

/// <summary>Facts as keys and values. Every format writes the same keys, in a header, a comment or columns.</summary>
internal static class FactText
{
    /// <summary>What starts a comment that holds facts.</summary>
    public const string Marker = "refcb/1:";

    private static readonly Field[] Fields =
    [
        new(
            "kind",
            f => f.Kind is { } x ? Names.Of(x) : null,
            (f, text) => f with { Kind = Names.Parse<MatrixKind>(text, "The kind") }
        ),
        new("e", f => f.E?.ToString(), (f, text) => f with { E = Scalars.E(text) }),
        new(
            "charge",
            f => f.Entries is { } x ? $"[{x.Entries.AsSpan().Text()}]" : null,
            (f, text) => f with { Entries = Scalars.Entries(text) }
        ),
        new(
            "twisted",
            f => f.Twisted is { } x ? (x ? "true" : "false") : null,
            (f, text) => f with { Twisted = Scalars.Boolean(text, "twisted") }
        ),
        new("p", f => f.P?.Text(), (f, text) => f with { P = Scalars.Integer(text, "The characteristic", 0) }),
        new("at", f => f.At?.Text(), (f, text) => f with { At = Coefficients.ParseRational(text) }),
        new(
            "basis",
            f => f.Basis is { } x ? Names.Of(x) : null,
            (f, text) => f with { Basis = Names.Parse<Basis>(text, "The basis") }
        ),
        new(
            "maxRows",
            f => f.MaxRows?.Text(),
            (f, text) => f with { MaxRows = Scalars.Integer(text, "The bound on the rows", 1) }
        ),
        new(
            "relations",
            f => f.Relations is { } x ? Names.Of(x) : null,
            (f, text) => f with { Relations = Names.Parse<WedgeRelations>(text, "The relations") }
        ),
        new(
            "convention",
            f => f.Convention is { } x ? Names.Of(x) : null,
            (f, text) => f with { Convention = Scalars.Convention(text) }
        ),
        new(
            "columnSet",
            f => f.Columns is { } x ? Names.Of(x) : null,
            (f, text) => f with { Columns = Names.Parse<ColumnSet>(text, "The columns") }
        ),
        new("size", f => f.FromSize is null ? f.Size?.Text() : null, WithSizes),
        new("sizes", f => f is { FromSize: { } from, Size: { } to } ? $"{from}..{to}" : null, WithSizes),
        new(
            "scopesWeight",
            f => f.ScopesWeight?.Text(),
            (f, text) => f with { ScopesWeight = Scalars.Integer(text, "The weight", 0) }
        ),
        new("block", f => Label(f.Block), (f, text) => f with { Block = Labels.Parse(text, f.Entries?.Level) }),
        new("column", f => Label(f.Mu), (f, text) => f with { Mu = Labels.Parse(text, f.Entries?.Level) }),
        new("row", f => Label(f.Row), (f, text) => f with { Row = Labels.Parse(text, f.Entries?.Level) }),
        new("onlyRows", f => List(f.OnlyRows), (f, text) => f with { OnlyRows = ParseList(text, f) }),
        new("onlyColumns", f => List(f.OnlyColumns), (f, text) => f with { OnlyColumns = ParseList(text, f) }),
    ];

    /// <summary>
    /// What a result records: its kind and its space always, and the rest unless it is the default. Which columns
    /// were asked for is recorded only in totals, which do not show it, and where the entries depend on it.
    /// </summary>
    public static StatedFacts Recorded(ResultDescription result, bool totals = false)
    {
        (Space space, (Part part, MatrixKind kind, ColumnSet columns, Basis basis), Convention written, _) = result;
        Multipartition Written(Multipartition label) => written.Translate(label);
        LabelSet? Side(LabelSet labels) => labels.Count == 0 ? null : labels.Map(Written);
        bool named = part is Part.Column or Part.Entry or Part.Submatrix { Columns.Count: > 0 };
        StatedFacts facts = StatedFacts.Of(space with { Charge = result.Charge }) with
        {
            Kind = kind,
            At = result.At,
            Basis = basis == Basis.G ? null : basis,
            Relations = space.Relations == WedgeRelations.Corrected ? null : space.Relations,
            Convention = written == Convention.Fayers ? null : written,
            Columns =
                (totals && !named) || kind is MatrixKind.Inverse or MatrixKind.Cartan or MatrixKind.Quiver
                    ? columns
                    : null,
        };
        return part switch
        {
            Part.Row row => facts with { Row = Written(row.Lambda) },
            Part.Entry entry => facts with { Row = Written(entry.Lambda), Mu = totals ? Written(entry.Mu) : null },
            Part.Submatrix corner => facts with { OnlyRows = Side(corner.Rows), OnlyColumns = Side(corner.Columns) },
            _ when !totals => facts,
            Part.Column column => facts with { Mu = Written(column.Mu) },
            Part.Block(var label, var sized) => facts with { Block = Written(label), Size = sized ? label.Size : null },
            Part.Sizes(int from, int to) => facts with { Size = to, FromSize = from < to ? from : null },
            Part.Classes classes => facts with { ScopesWeight = classes.Weight },
            _ => facts,
        };
    }

    public static IEnumerable<KeyValuePair<string, string>> Pairs(StatedFacts facts)
    {
        foreach (Field field in Fields)
        {
            if (field.Write(facts) is { } value)
            {
                yield return new(field.Key, value);
            }
        }
    }

    /// <summary>Such as <c>kind = canonical; e = 2; charge = [0,0]</c>.</summary>
    public static string Line(StatedFacts facts) =>
        string.Join("; ", Pairs(facts).Select(pair => $"{pair.Key} = {pair.Value}"));

    /// <summary>What a result records, for people: it also says if the labels are cores and quotients.</summary>
    public static string Line(ResultDescription result) =>
        Line(Recorded(result)) + (result.Labels == LabelStyle.Parts ? "" : $"; labels = {Names.Of(result.Labels)}");

    /// <summary>The facts of what is no matrix, such as a crystal, and so has a kind of its own.</summary>
    public static string Line(ResultDescription result, string kind) =>
        $"kind = {kind}; {Line(result).Split("; ", 2)[1]}";

    /// <summary>The comment that heads a result.</summary>
    public static string Comment(char sign, ResultDescription result) => $"{sign} {Marker} {Line(result)}\n";

    /// <summary>As members of a JSON object. No value has a character that needs escaping.</summary>
    public static string Json(StatedFacts facts) =>
        string.Join(
            ", ",
            Pairs(facts)
                .Select(pair =>
                    pair.Key is "twisted" or "p" or "maxRows" or "size" or "scopesWeight"
                    || pair.Value[0] == '['
                    || (pair.Key == "e" && pair.Value != "inf")
                        ? $"\"{pair.Key}\": {pair.Value}"
                        : $"\"{pair.Key}\": \"{pair.Value}\""
                )
        );

    public static IEnumerable<string> Keys => Fields.Select(known => known.Key);

    public static bool IsKey(string key) => Find(key) is not null;

    /// <summary>With one more fact. An unknown key is passed over, since later releases may add some.</summary>
    public static StatedFacts With(StatedFacts facts, string key, string value) =>
        Find(key) is { } field ? field.Read(facts, value) : facts;

    public static StatedFacts ParseLine(string line) =>
        line.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Aggregate(new StatedFacts(), (facts, item) =>
                item.Split('=') is [string key, string value]
                    ? With(facts, key, value)
                    : throw new InputException($"{Names.Quote(item)} is not of the form key = value.")
            );

    /// <summary>What a file and the command line say together.</summary>
    /// <exception cref="InputException">They contradict each other.</exception>
    public static StatedFacts Merge(StatedFacts file, StatedFacts options)
    {
        if (file.Size is not null && options.Size is not null && file.FromSize != options.FromSize)
        {
            throw new InputException("The file and the options name different sizes.") { Unfit = Setting.Size };
        }

        foreach (Field field in Fields)
        {
            if (field.Write(options) is not { } given)
            {
                continue;
            }

            file =
                field.Write(file) is { } stated && stated != given
                    ? throw new InputException($"The file says {field.Key} = {stated}, but the options say {given}.")
                    : field.Read(file, given);
        }

        return file with
        {
            BlockName = options.BlockName ?? file.BlockName,
        };
    }

    private static Field? Find(string key) =>
        Array.Find(Fields, field => field.Key.Equals(key.Trim(), StringComparison.OrdinalIgnoreCase));

    private static string? Label(Multipartition? lambda) => lambda is null ? null : Labels.Brackets(lambda);

    private static string? List(LabelSet? labels) =>
        labels is null ? null : $"[{string.Join(',', labels.Select(Labels.Brackets))}]";

    /// <summary>Reads labels in square brackets, inside one more pair.</summary>
    private static LabelSet ParseList(string text, StatedFacts facts)
    {
        List<Multipartition> labels = [];
        int depth = 0,
            start = 0;
        foreach ((int place, char c) in text.Index())
        {
            if (c == '[' && ++depth == 2)
            {
                start = place;
            }
            else if (c == ']' && --depth == 1)
            {
                labels.Add(Labels.Parse(text[start..(place + 1)], facts.Entries?.Level));
            }
            else if (depth < 2 && c is not ('[' or ']' or ',') && !char.IsWhiteSpace(c))
            {
                depth = int.MinValue / 2;
            }
        }

        return depth == 0 && labels.Count > 0
            ? new LabelSet(labels)
            : throw new InputException($"{Names.Quote(text)} is not a list of labels such as [[[2]],[[1,1]]].");
    }

    /// <summary>Reads one size, or a range such as <c>3..8</c>.</summary>
    private static StatedFacts WithSizes(StatedFacts facts, string text)
    {
        string[] ends = text.Split("..", 2);
        int from = Scalars.Integer(ends[0], "The size", 0),
            to = Scalars.Integer(ends[^1], "The size", 0);
        return from <= to
            ? facts with { Size = to, FromSize = from < to ? from : null }
            : throw new InputException($"The sizes {from}..{to} run downwards; put the smaller first.");
    }

    private sealed record Field(
        string Key,
        Func<StatedFacts, string?> Write,
        Func<StatedFacts, string, StatedFacts> Read
    );
}
