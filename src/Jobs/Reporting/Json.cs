using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using ReferenceCB.Formats.Notation;
using ReferenceCB.Formats.Writing;

namespace ReferenceCB.Jobs.Reporting;

/// <summary>The JSON of reports, which hold users' text and so are written by the library.</summary>
internal static class Json
{
    private static readonly JsonSerializerOptions Style = new()
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static JsonArray List(IEnumerable<JsonNode?> items) => [.. items];

    public static JsonArray Words(IEnumerable<string> words) => List(words.Select(word => (JsonNode)word));

    public static JsonNode? Of(Multipartition? lambda) =>
        lambda is null ? null : JsonNode.Parse(Labels.Brackets(lambda));

    public static JsonNode Of(Partition lambda) => List(lambda.Parts.Select(part => (JsonNode)part));

    /// <summary>Pairs of a residue and its number of nodes.</summary>
    public static JsonNode Of(Content content) =>
        List(content.Residues.Distinct().Select(i => new JsonArray(i, content[i])));

    /// <summary>Pairs of an exponent and an integer.</summary>
    public static JsonNode? Of(LaurentPolynomial polynomial) => JsonNode.Parse(JsonWriter.Pairs(polynomial));

    /// <summary>As in a result: a polynomial, or a value as text.</summary>
    public static JsonNode? Of(Coefficient value, StatedFacts facts) =>
        facts.At is null && value.Denominator.IsOne ? Of(value.Numerator) : value.ToString();

    /// <summary>An object with the e, the charge and the twist of a space, and its p unless that is 0.</summary>
    public static JsonObject SpaceOf(StatedFacts facts) =>
        Parse($"{{{FactText.Json(new() { E = facts.E, Entries = facts.Charge, Twisted = facts.IsTwisted })}}}")
            .With(new() { ["p"] = facts.P is 0 ? null : facts.P });

    public static JsonObject With(this JsonObject start, JsonObject more)
    {
        foreach ((string key, JsonNode? value) in more.Where(member => member.Value is not null))
        {
            start[key] = value?.DeepClone();
        }

        return start;
    }

    public static string Text(JsonNode value) => value.ToJsonString(Style);

    public static void Write(TextWriter output, JsonNode report) => output.Write(Text(report) + "\n");

    /// <summary>A report about one space, under the header of a result.</summary>
    public static void Write(TextWriter output, ResultDescription result, string kind, JsonObject members) =>
        Write(
            output,
            Parse(JsonWriter.Header(FactText.Recorded(result)) + "}").With(new() { ["kind"] = kind }).With(members)
        );

    private static JsonObject Parse(string text) => JsonNode.Parse(text)?.AsObject() ?? [];
}
