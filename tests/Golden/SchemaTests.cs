using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace ReferenceCB.Golden;

/// <summary>All JSON that the tool prints fits the schema, and the schema describes every member of it.</summary>
public class SchemaTests
{
    private const string Wrong = "Some prose.\nG(2) = s(2) + q^2 s(1,1)\n";

    private static readonly JsonSchema Schema = JsonSchema.FromText(
        File.ReadAllText(Path.Combine(Root, "golden-data", "schema.json"))
    );

    [Theory]
    [InlineData("column 2 -e inf --at 3/4 --max-rows 2 --format json")]
    [InlineData("column 2 -e 2 --basis A --format json")]
    [InlineData("bar 1|- -e 2 -s 1,0 --twisted --relations printed --format json")]
    [InlineData("entry 2,1 3 -e 2 --format json")]
    [InlineData("matrix -e 2 -n 2..3 --of specht --format json")]
    [InlineData("matrix -e 2 -n 3 --of quiver --format json")]
    [InlineData("matrix -e 2 --only-row 1,1 --only-column 2 --convention minus-q --format json")]
    [InlineData("matrix -e 2 -n 2..3 --format digest")]
    [InlineData("matrix -e 2 --core 1 --weight 1 --audit --format summary")]
    [InlineData("column 2 -e 2 --format digest")]
    [InlineData("matrix -e 2 -p 2 -n 5 --of adjustment --format json")]
    [InlineData("gram 3,2 --word 0,1,0,1,0 -e 2 -p 2 --format json")]
    [InlineData("check - -e 2 -p 2 --format json", Wrong)]
    [InlineData("info 2,1 -e 3 --format json")]
    [InlineData("info -|1 -e inf -s 0,0 --convention kleshchev --format json")]
    [InlineData("act f1 1 -e 2 --format json")]
    [InlineData("act e0 D(4,2,1) -e 3 -p 2 --format json")]
    [InlineData("character D(3,2) -e 2 --format json")]
    [InlineData("character R(0,1^(2)) --word 0,1^(2) -e 2 --format json")]
    [InlineData("jantzen 3,1,1 -e 2 --format json")]
    [InlineData("expand 2 -e 2 --format json")]
    [InlineData("blocks -e 2 -n 3 --format json")]
    [InlineData("blocks -e 2 -n 0..1 --format json")]
    [InlineData("blocks -e 2 --weight 2 --up-to scopes --format json")]
    [InlineData("matrix -e 2 --weight 2 --up-to scopes --format digest")]
    [InlineData("crystal -e 2 -n 2 --format json")]
    [InlineData("relabel 2 -e 3 --to mullineux --format json")]
    [InlineData("verify ladders stability -e 2 --level 2 --max-size 1 --format json")]
    [InlineData("verify commutes -e 3 -s 3,0 --twisted --max-size 1 --relations printed --format json")]
    [InlineData("check - -e 2 --format json", Wrong)]
    [InlineData("check - -e 2 --at 2 --format json", "G(2) = s(2) + 3 s(1,1)")]
    [InlineData("check - --format json")]
    [InlineData("check - --format json", "Let e = 2. Then G(2) = s(2) + q s(1,1).")]
    [InlineData("conform -e 2 -s 0 --max-size 1 --format json -- dotnet --version")]
    [InlineData("audit - -e 2 --format json", Wrong)]
    [InlineData("audit - -e 2 --format json", "G(2) = s(2) + q s(1,1)")]
    [InlineData("serve", """{"args": ["column", "2", "-e", "2", "--cross-check"]}""")]
    [InlineData("serve", """{"e": 2, "mu": [[2]]}""")]
    [InlineData("serve", """{"e": 2, "mu": [[20000]]}""")]
    [InlineData("serve", "?")]
    public void ItFitsAndNoLongerDoesWithAnyValueOfAnotherType(string command, string input = "")
    {
        JsonNode json = Tool.Run(command, input).Json;
        Assert.True(Fits(json), json.ToJsonString());
        foreach (JsonNode leaf in Leaves(json).ToList())
        {
            string path = leaf.GetPath();
            JsonNode stranger = new JsonObject();
            leaf.ReplaceWith(stranger);
            Assert.False(Fits(json), $"The schema says nothing of {path}.");
            stranger.ReplaceWith(leaf);
        }
    }

    [Fact]
    public void TheListOfStatementsFits() => Assert.True(Fits(Tool.Run("verify --list --format json").Json));

    private static bool Fits(JsonNode json) => Schema.Evaluate(JsonSerializer.SerializeToElement(json)).IsValid;

    /// <summary>The first item of a list stands for them all.</summary>
    private static IEnumerable<JsonNode> Leaves(JsonNode? node) =>
        node switch
        {
            JsonObject members => members.SelectMany(member => Leaves(member.Value)),
            JsonArray { Count: > 0 } items => Leaves(items[0]),
            null => [],
            _ => [node],
        };
}
