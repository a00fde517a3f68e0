using System.Text.Json;
using ReferenceCB.Formats.Notation;

namespace ReferenceCB.Cli.Serving;

/// <summary>One line to <c>serve</c>.</summary>
internal abstract record Query
{
    private const string Expected =
        """{"args": ["column", "2", "-e", "2"]} or {"e": 2, "charge": [0], "twisted": false, "mu": [[2]]}""";

    public static Query Parse(byte[] line)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(
                line.AsMemory(line is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0),
                new JsonDocumentOptions { AllowDuplicateProperties = false }
            );
            return Of(document.RootElement.EnumerateObject().ToDictionary(x => x.Name, x => x.Value));
        }
        catch (Exception unreadable) when (unreadable is JsonException or InvalidOperationException)
        {
            // The library throws the second for a value of another kind than is asked for, and for broken Unicode.
            throw Unreadable();
        }
    }

    /// <summary>A member that is not known is refused, since to pass it over could answer another question.</summary>
    private static Query Of(Dictionary<string, JsonElement> members)
    {
        string[] known = members.ContainsKey("args") ? ["args"] : ["e", "charge", "twisted", "p", "mu"];
        if (members.Keys.Except(known).FirstOrDefault() is { } stray)
        {
            throw new InputException($"{Names.Quote(stray)} is not understood here; a line is like {Expected}.");
        }

        if (members.TryGetValue("args", out JsonElement args))
        {
            return new CommandLine([.. args.EnumerateArray().Select(Word)]);
        }

        string Member(string name) => members.TryGetValue(name, out JsonElement x) ? Word(x) : throw Unreadable();
        bool twisted = members.TryGetValue("twisted", out JsonElement flag) && flag.GetBoolean();
        string OrZero(string name) => members.ContainsKey(name) ? Member(name) : "0";
        return new Case(Member("e"), OrZero("charge"), twisted, OrZero("p"), Member("mu"));
    }

    /// <summary>A number or a list stands for its own text, which is how the tool spells it too.</summary>
    private static string Word(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString() ?? "",
            JsonValueKind.Number or JsonValueKind.Array => value.GetRawText(),
            _ => throw Unreadable(),
        };

    private static InputException Unreadable() => new($"A line must be one JSON object, like {Expected}.");

    /// <summary>A command, and what follows it.</summary>
    internal sealed record CommandLine(string[] Args) : Query;

    /// <summary>A case of <c>conform</c>, which is answered as one.</summary>
    internal sealed record Case(string E, string Charge, bool Twisted, string P, string Mu) : Query
    {
        public ResultDescription Resolve()
        {
            StatedFacts space = new() { E = Scalars.E(E), Entries = Scalars.Entries(Charge), Twisted = Twisted };
            space = FactText.With(space, "p", P);
            return (space with { Mu = StatedOptions.ReadLabel(Mu, space, space.Level) }).Resolve();
        }
    }
}
