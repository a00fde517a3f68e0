using System.Text.Json.Nodes;
using ReferenceCB.Compute.Derived;
using ReferenceCB.Formats.Writing;
using ReferenceCB.Jobs.Reporting;

namespace ReferenceCB.Jobs.Questions;

/// <summary>A list of blocks, each with its place in the matrix of that part, in the convention of the result.</summary>
internal sealed class BlocksReport(ResultDescription result, IReadOnlyList<(int Index, BlockSummary Block)> blocks)
    : Report
{
    /// <summary>The size of them all, if only one was asked for.</summary>
    private int? Size =>
        result.Part switch
        {
            Part.Block block => block.Label.Size,
            Part.Sizes(int from, int to) when from == to => to,
            _ => null,
        };

    private bool HasSeveralSizes => Size is null;

    public override void Write(TextWriter output, Format format)
    {
        if (format == Format.Text)
        {
            string[] heads =
                ["block", .. SizeCell("size"), "first row", "weight", "rows", "columns", "nodes by residue"];
            TextTable.Write(output, [heads, .. blocks.Select(each => Line(each.Index, each.Block))]);
            return;
        }

        JsonObject members = new()
        {
            ["size"] = Size,
            ["sizes"] = result.Part is Part.Sizes(int from, int to) && from < to ? $"{from}..{to}" : null,
            ["scopesWeight"] = (result.Part as Part.Classes)?.Weight,
            ["blocks"] = Json.List(blocks.Select(each => ToJson(each.Block))),
        };
        Json.Write(output, result, "blocks", members);
    }

    private string[] SizeCell(string cell) => HasSeveralSizes ? [cell] : [];

    private string[] Line(int index, BlockSummary block) =>
        [
            (index + 1).Text(),
            .. SizeCell(block.First.Size.Text()),
            result.Spell(block.First),
            block.Weight.Text(),
            block.Rows.Text(),
            block.Columns.Text(),
            Content.Of(block.First, result.Charge).ToString(),
        ];

    private JsonObject ToJson(BlockSummary block) =>
        new JsonObject
        {
            ["first"] = Json.Of(block.First),
            ["weight"] = block.Weight,
            ["rows"] = JsonNode.Parse(block.Rows.Text()),
            ["columns"] = JsonNode.Parse(block.Columns.Text()),
            ["content"] = Json.Of(Content.Of(block.First, result.Charge)),
        }.With(new() { ["size"] = HasSeveralSizes ? block.First.Size : null });
}
