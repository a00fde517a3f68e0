using System.Text;
using System.Text.Json.Nodes;
using ReferenceCB.Jobs.Reporting;

namespace ReferenceCB.Cli.Serving;

/// <summary>
/// One line from <c>serve</c>: pieces that make up one JSON object. A result is too long to be copied, so it stays in
/// the chunks in which it was written.
/// </summary>
internal sealed class Response(params StringBuilder[] pieces)
{
    public long Length => pieces.Sum(piece => (long)piece.Length);

    /// <summary>A status, with the result if there is one, the rows of a matrix, and what was said besides.</summary>
    public static Response Of(int status, StringBuilder result, string said, IEnumerable<string>? rows)
    {
        StringBuilder start = new($"{{\"status\": {status.Text()}"),
            end = new();
        if (result.Length > 0)
        {
            start.Append(", \"result\": ");
        }

        if (rows is not null)
        {
            end.Append(", \"rows\": [").AppendJoin(',', rows).Append(']');
        }

        if (said.Length > 0)
        {
            end.Append(status == (int)Status.Done ? ", \"note\": " : ", \"error\": ").Append(Quoted(said));
        }

        return new(start, result, end.Append('}'));
    }

    public static Response Refusal(int status, string why) => Of(status, new StringBuilder(), why, rows: null);

    public static Response Unsupported(string why) => new(new StringBuilder($"{{\"unsupported\": {Quoted(why)}}}"));

    /// <summary>In JSON a line feed is only ever layout, so dropping it changes nothing.</summary>
    public void Write(TextWriter output)
    {
        foreach (StringBuilder piece in pieces)
        {
            foreach (ReadOnlyMemory<char> chunk in piece.GetChunks())
            {
                foreach (Range line in chunk.Span.Split('\n'))
                {
                    output.Write(chunk.Span[line]);
                }
            }
        }

        output.Write('\n');
    }

    private static string Quoted(string text) => Json.Text(JsonValue.Create(text));
}
