using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ReferenceCB.Processes;

/// <summary>What programs print, reduced to forms that can be compared.</summary>
internal static partial class Answers
{
    /// <summary>The last four integers: the columns, the entries, Σ d(1) and Σ d′(1).</summary>
    public static string Totals(string printed) => string.Join(' ', Integer().Matches(printed).TakeLast(4));

    /// <summary>The number of entries among four totals.</summary>
    public static double Entries(string totals) => double.Parse(totals.Split(' ')[1], CultureInfo.InvariantCulture);

    /// <summary>The totals of a summary that says that it was audited.</summary>
    public static string Audited(string printed) =>
        (bool?)Json(printed)["audited"] == true ? Totals(printed) : "no audit";

    public static string Digest(string printed) => (string?)Json(printed)["sha256"] ?? "no hash";

    /// <summary>The coefficient of one entry in JSON, as <c>exponent:integer</c> pairs with spaces between.</summary>
    public static string Entry(string printed) =>
        string.Join(
            ' ',
            from column in Json(printed)["columns"]?.AsArray() ?? []
            from term in column?["terms"]?.AsArray() ?? []
            from pair in term?["coefficient"]?.AsArray() ?? []
            select $"{pair?[0]}:{pair?[1]}"
        );

    /// <summary>The start of the SHA-256 of a text without its header, which a later release may add to.</summary>
    public static string Hash(string printed)
    {
        string body = string.Join('\n', printed.Split('\n').Where(line => !line.StartsWith('#')));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(body)))[..16];
    }

    /// <summary>The number of terms of a vector in text.</summary>
    public static string Terms(string printed) => $"{printed.AsSpan().Count(" s(")}";

    public static string FirstLine(string printed) => printed.Split('\n')[0].Trim();

    /// <summary>The SHA-256 of a JSON file after its first line, to which a later release may add fields.</summary>
    public static string Body(string path)
    {
        using FileStream file = File.OpenRead(path);
        while (file.ReadByte() is not ('\n' or -1)) { }

        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    public static JsonNode Json(string printed) => JsonNode.Parse(printed) ?? new JsonObject();

    [GeneratedRegex(@"-?\d+")]
    private static partial Regex Integer();
}
