using System.Text.Json.Nodes;
using ReferenceCB.Formats.Notation;
using ReferenceCB.Formats.Writing;
using ReferenceCB.Jobs.Reporting;

namespace ReferenceCB.Jobs.Questions;

/// <summary>The combinatorics of a label, which is in the convention of the result.</summary>
internal sealed class InfoReport(ResultDescription result, Multipartition mu) : Report
{
    /// <summary>An abacus with more runners is not drawn, nor its quotient listed.</summary>
    private const int MostRunners = 1_000;

    private readonly Charge charge = result.Charge;
    private readonly LabelFacts facts = new(result.Space, result.Convention, mu);

    private IEnumerable<int> Components => Enumerable.Range(1, mu.Level);

    private string? ByQuotient => result.Space.HasQuotientLabels() ? QuotientLabel.Spell(mu, charge.E) : null;

    public override void Write(TextWriter output, Format format)
    {
        Action<TextWriter> write = format == Format.Json ? WriteJson : WriteText;
        write(output);
    }

    private void WriteText(TextWriter output)
    {
        IReadOnlyList<Node> path = facts.GoodPath;
        output.Write($"{mu} at {result.Place}\n\n");
        List<string[]> lines =
        [
            ["size", mu.Size.Text()],
            ["weight", facts.Weight.Text()],
            ["block", "nodes by residue " + Content.Of(mu, charge)],
            ["core block", YesOrNo(facts.IsCoreBlock)],
            .. facts.IsRouquier is { } rouquier ? [["Rouquier", YesOrNo(rouquier)]] : (string[][])[],
            ["Scopes class", ScopesLine()],
            ["multiregular", YesOrNo(facts.IsMultiregular)],
            ["regular", facts.IsRegular ? "yes" : $"no: removing good nodes stops at {facts.Source}"],
            [
                "good nodes",
                path.Count == 0
                    ? "none"
                    : "residue:(row,column,component) "
                        + string.Join(' ', path.Select(node => $"{charge.Residue(node).Text()}:{node}")),
            ],
        ];
        if (facts.IsRegular)
        {
            LaurentPolynomial top = result.Convention.Translate(LaurentPolynomial.Q(facts.Weight));
            lines.Add(["top degree", $"{top} in the row {facts.TopDegreeRow}"]);
        }

        if (facts.Regularisation is { } regularised)
        {
            lines.Add(["regularisation", regularised.ToString()]);
        }

        if (SymbolRows() is [int[] nodes, int[] rows] && mu.Size > 0)
        {
            lines.Add(["Mullineux symbol", $"({nodes.AsSpan().Text()}; {rows.AsSpan().Text()})"]);
        }

        if (ByQuotient is { } label)
        {
            lines.Add(["by quotient", label]);
        }

        TextTable.Write(output, lines);
        foreach (int k in Components)
        {
            output.Write($"\ncomponent {k}: {mu[k]}\n");
            TextTable.Write(output, [.. ComponentLines(k)]);
        }
    }

    private void WriteJson(TextWriter output) =>
        Json.Write(
            output,
            result,
            "info",
            new JsonObject
            {
                ["mu"] = Json.Of(mu),
                ["size"] = mu.Size,
                ["weight"] = facts.Weight,
                ["content"] = Json.Of(Content.Of(mu, charge)),
                ["coreBlock"] = facts.IsCoreBlock,
                ["rouquier"] = facts.IsRouquier,
                ["scopes"] = ScopesJson(),
                ["multiregular"] = facts.IsMultiregular,
                ["regular"] = facts.IsRegular,
                ["goodNodes"] = Json.List(
                    facts.GoodPath.Select(node => new JsonObject
                    {
                        ["row"] = node.Row,
                        ["column"] = node.Column,
                        ["component"] = node.Component,
                        ["residue"] = charge.Residue(node),
                    })
                ),
                ["topDegreeRow"] = Json.Of(facts.TopDegreeRow),
                ["regularisation"] = Json.Of(facts.Regularisation),
                ["mullineuxSymbol"] = SymbolRows() is { } symbol ? Json.List(symbol.Select(Numbers)) : null,
                ["components"] = Json.List(Components.Select(ComponentJson)),
                ["byQuotient"] = ByQuotient,
            }
        );

    private string ScopesLine()
    {
        Multipartition image = facts.ScopesImage;
        if (image.Equals(mu))
        {
            return "this block is the smallest";
        }

        if (image.Size == 0)
        {
            return $"the smallest block is that of {image}";
        }

        string name = CoreOf(image) is { } core ? $"core {core}" : $"nodes by residue {Content.Of(image, charge)}";
        return $"the smallest block has size {image.Size} and {name}; there this label is {image}";
    }

    private JsonObject ScopesJson() =>
        new JsonObject
        {
            ["label"] = Json.Of(facts.ScopesImage),
            ["size"] = facts.ScopesImage.Size,
            ["content"] = Json.Of(Content.Of(facts.ScopesImage, charge)),
        }.With(new() { ["core"] = CoreOf(facts.ScopesImage) is { } core ? Json.Of(core) : null });

    private Partition? CoreOf(Multipartition label) => label.Level == 1 ? Abacus.CoreOf(label[1], charge.E) : null;

    /// <summary>The Mullineux symbol as it is printed: the nodes of each rim above, and its rows below.</summary>
    private int[][]? SymbolRows() =>
        facts.MullineuxSymbol is { } rims ? [[.. rims.Select(x => x.Nodes)], [.. rims.Select(x => x.Rows)]] : null;

    private static string YesOrNo(bool holds) => holds ? "yes" : "no";

    private static JsonArray Numbers(IEnumerable<int> numbers) => Json.List(numbers.Select(n => (JsonNode)n));

    private static IEnumerable<string[]> Titled(string title, IEnumerable<string> lines) =>
        lines.DefaultIfEmpty("none").Select((line, j) => new[] { j == 0 ? "  " + title : "", line });

    private JsonObject ComponentJson(int k) =>
        new JsonObject
        {
            ["residues"] = Json.List(Residues(k).Select(Numbers)),
            ["ladders"] = Json.List(
                facts
                    .Ladders(k)
                    .Select(ladder => new JsonObject { ["residue"] = ladder.Residue, ["size"] = ladder.Size })
            ),
        }.With(
            AbacusOf(k) is not { } abacus
                ? []
                : new JsonObject
                {
                    ["beads"] = Numbers(abacus.Beads),
                    ["core"] = Json.Of(abacus.Core()),
                    ["quotient"] = Json.List(abacus.Quotient().Select(Json.Of)),
                }
        );

    private IEnumerable<string[]> ComponentLines(int k)
    {
        int width = Residues(k).SelectMany(row => row).Select(i => i.Text().Length).DefaultIfEmpty().Max();
        IEnumerable<string[]> lines =
        [
            .. Titled(
                "residues",
                Residues(k).Select(row => string.Join(' ', row.Select(i => i.Text().PadLeft(width))))
            ),
            .. Titled(
                "ladders",
                facts
                    .Ladders(k)
                    .Select(ladder => $"{ladder.Size}×{ladder.Residue.Text()}")
                    .Chunk(16)
                    .Select(chunk => string.Join(' ', chunk))
            ),
        ];
        if (AbacusOf(k) is not { } abacus)
        {
            return
            [
                .. lines,
                .. Titled("abacus", [charge.E.IsInfinite ? "none at e = inf" : $"not drawn for e above {MostRunners}"]),
            ];
        }

        HashSet<int> beads = [.. abacus.Beads];
        IEnumerable<int> positions = Enumerable.Range(
            0,
            ((beads.DefaultIfEmpty().Max() / abacus.Runners) + 1) * abacus.Runners
        );
        return
        [
            .. lines,
            .. Titled(
                "abacus",
                positions
                    .Select(x => beads.Contains(x) ? '●' : '·')
                    .Chunk(abacus.Runners)
                    .Select(row => string.Join(' ', row))
            ),
            ["  core", abacus.Core().ToString()],
            ["  quotient", $"({string.Join(',', abacus.Quotient())})"],
        ];
    }

    private IEnumerable<int[]> Residues(int k) =>
        mu.Nodes()
            .Where(node => node.Component == k)
            .GroupBy(node => node.Row, charge.Residue)
            .Select(row => row.ToArray());

    private Abacus? AbacusOf(int k) =>
        charge.E.IsInfinite || charge.E.Value > MostRunners ? null : new Abacus(mu[k], charge.E.Value, charge[k]);
}
