using System.Text.Json.Nodes;

namespace ReferenceCB.Unit;

/// <summary>Characters, branching and Jantzen–Schaper sums. The statements test them in ranges.</summary>
public class ModuleTests
{
    [Fact]
    public void TheCharacterOfASimpleModuleLosesAWordInCharacteristicTwo()
    {
        GradedModule simple = GradedModule.Simple(M("3,2"));
        Assert.Equal("0,1,0,1,0: 1; 0,1,1,0,0: q^-2 + 2 + q^2", Spell(In(2).Character(simple)));
        Assert.Equal("0,1,1,0,0: q^-2 + 2 + q^2", Spell(In(2, p: 2).Character(simple)));
        Assert.Equal(P("q^-1 + q"), In(2).WeightSpace(simple, [0, 1, 0, 0], powers: [1, 2, 1, 1]));
        Assert.Equal(LaurentPolynomial.Zero, In(2).WeightSpace(simple, [0, 1, 0, 1, 1]));
        Assert.Equal(LaurentPolynomial.Zero, In(2).WeightSpace(simple, [0, 0, 0, 1, 1]));
    }

    [Fact]
    public void TheEmptyModulesHaveTheEmptyWordAndAWordThatBuildsNothingHasNone()
    {
        Assert.Equal(": 1", Spell(In(2).Character(GradedModule.Projective(M("-")))));
        Assert.Equal(1, In(2).WeightSpace(GradedModule.OfWord([]), []));
        Assert.Empty(In(3).Character(GradedModule.OfWord([0, 1, 1])));
    }

    /// <summary>
    /// The formula of Hu and Shi, as we remember it, has no multipartition in it: dim e(j)Re(i) is a sum, over the
    /// permutations w that take i to j, of products of quantum integers.
    /// </summary>
    [Theory]
    [InlineData(3, "0,1", "0,1,2")]
    [InlineData(2, "0,0,1", "0,1,0,1,0")]
    [InlineData(0, "0,-1,0", "0,-1,0,1")]
    public void TheProjectiveOfAWordHasTheDimensionsOfHuAndShi(int e, string charge, string letters)
    {
        Charge s = S(e, charge);
        int[] word = [.. S(0, letters).Entries];
        int Cartan(int i, int j) => i == j ? 2 : -new[] { i - 1, i + 1 }.Count(next => s.E.Reduce(next) == j);
        int N(int t, Func<int, bool> counts) =>
            s.Entries.Count(x => x == word[t])
            - Enumerable.Range(0, t).Where(counts).Sum(u => Cartan(word[u], word[t]));
        LaurentPolynomial Term(int[] order) =>
            order.Aggregate(LaurentPolynomial.One, (product, t) =>
                product
                * LaurentPolynomial.QuantumInteger(N(t, u => order.IndexOf(u) < order.IndexOf(t)))
                * LaurentPolynomial.Q(N(t, _ => true) - 1)
            );
        IEnumerable<string> expected =
            from order in Permutations([.. Enumerable.Range(0, word.Length)])
            group Term(order) by string.Join(',', order.Select(t => word[t].Text())) into terms
            let sum = terms.Aggregate((x, y) => x + y)
            where !sum.IsZero
            select $"{terms.Key}: {sum}";
        string found = Spell(In(e, charge).Character(GradedModule.OfWord(word)));
        Assert.Equal(expected.Order(StringComparer.Ordinal), found.Split("; ").Order(StringComparer.Ordinal));
    }

    [Fact]
    public void BranchingIsTheTransposeOfTheActionOnTheCanonicalBasis()
    {
        Assert.Equal(V("s(5,1) + (q^-1 + q) s(4,1,1) + s(3,2,1)"), In(3).Restrict(0, V("4,2,1")));
        Multipartition[] regular = [.. new FockSpace(S(3)).Matrix(7).SelectMany(block => block.Columns)];
        foreach (Multipartition nu in regular)
        {
            string image = Tool.Output($"act e0 G{nu} -e 3").Trim();
            FockVector columns = V(Tool.Output($"expand \"{image}\" -e 3").Replace('G', 's'));
            Assert.Equal(columns[M("4,1,1")], In(3).Induce(0, V("4,1,1"))[nu]);
        }
    }

    [Theory]
    [InlineData("3,2", 0, "0", "0")]
    [InlineData("3,2", 2, "s(5)", "s(5)")]
    [InlineData("3,1,1", 0, "s(5) + s(3,2)", "s(5) + s(3,2)")]
    [InlineData("3,1,1", 2, "s(5) + s(3,2)", "2 s(5) + s(3,2)")]
    public void TheJantzenSumsOfTheSymmetricGroupOnFiveLetters(string lambda, int p, string spechts, string simples) =>
        Assert.Equal((V(spechts), V(simples)), In(2, p: p).JantzenSum(M(lambda)));

    /// <summary>Neither the whole character nor the block of this size could be listed.</summary>
    [Fact]
    public void OneWeightSpaceOfALargeModuleIsCheap()
    {
        // With each ladder as a divided power, a word holds G(μ) once.
        Multipartition mu = M("70,30");
        Node[][] ladders = [.. mu.Nodes().GroupBy(n => n.Row + n.Column).OrderBy(x => x.Key).Select(x => x.ToArray())];
        int[] word = Array.ConvertAll(ladders, ladder => S(2).Residue(ladder[0])),
            powers = Array.ConvertAll(ladders, ladder => ladder.Length);
        Assert.Equal(1, In(2).WeightSpace(GradedModule.Simple(mu), word, powers));
        Assert.Equal(1, In(2).WeightSpace(GradedModule.Specht(mu), word, powers));

        // The 2^30 subsets of these nodes are never met.
        Modules wide = In(2, string.Join(',', new int[30]));
        GradedModule boxes = GradedModule.Specht(M(string.Join('|', Enumerable.Repeat("1", 30))));
        Assert.Equal(LaurentPolynomial.QuantumFactorial(30), wide.WeightSpace(boxes, new int[30]));
        Refused<LimitException>("steps between multipartitions", () => wide.WeightSpace(boxes, [0, 0], [15, 15]));
    }

    /// <summary>At e = 3, D(n,n) is the sign module, whose residues fall.</summary>
    [Fact]
    public void AShortCharacterOfALargeSimpleModuleNeedsNoDecompositionNumber()
    {
        FockSpace space = new(S(3), new() { Characteristic = 3 });
        string falling = string.Join(',', Enumerable.Range(0, 400).Select(j => 2 * j % 3));
        Assert.Equal($"{falling}: 1", Spell(new Modules(space).Character(GradedModule.Simple(M("200,200")))));
        Assert.Empty(space.RoutesUsed);
    }

    [Theory]
    [InlineData("S(300,200,100,50)", 5)]
    [InlineData("D(300,200,100,50)", 2)]
    [InlineData("P(300,200,100,50)", 2)]
    [InlineData("R", 3)]
    public void ACharacterThatIsTooLongIsRefusedWithoutItsModule(string module, int e)
    {
        module = module == "R" ? $"R({string.Join(',', Enumerable.Range(0, 650).Select(j => j % e))})" : module;
        Tool.Run($"character {module} -e {e} -p 2").IsRefusal(3, "over 1538 words");
    }

    /// <summary>At e = ∞ each standard tableau has its own word, and the hook (a,1^b) has C(a + b − 1, b).</summary>
    [Fact]
    [Trait("Tier", "Full")]
    public void TheLimitIsOnTheResiduesInAllTheWords()
    {
        Assert.Equal(7750, In(0).Character(GradedModule.Specht(M("124,1,1"))).Count);
        Refused<LimitException>("over 7874 words", () => In(0).Character(GradedModule.Specht(M("125,1,1"))));
    }

    [Theory]
    [InlineData("character D(3,2) --word 0,1,2,1,0 -e 2", "a residue is from 0 to 1, but the word has 2")]
    [InlineData("character D(2,1) --word 0,4,1 -e 3 --convention kleshchev", "the word has 4")]
    [InlineData("character R(0,-1) -e 3", "the word has -1")]
    [InlineData("character D(3,2) --word 0,1^(2) -e 2", "The word adds 3 nodes, but D(3,2) has 5.")]
    [InlineData("character R(0,1) --word 0 -e 2", "The word adds 1 node, but R(0,1) has 2.")]
    [InlineData("character D(2,2) -e 2", "There is no module D(2^2), since (2^2) is not regular.")]
    [InlineData("character P(-|1) -e 2 -s 0,0 -p 2", "(∅,(1)) is not regular")]
    [InlineData("character D(2) -e 2 --convention kleshchev", "since (2) is not regular")]
    [InlineData("character 3,2 -e 2", "'3,2' is not a module")]
    [InlineData("character S(1) -e 2 -s 0,0", "(1) has level 1")]
    [InlineData("character S(1) -e 2 -p 4", "0 or a prime")]
    [InlineData("character S(1) -e 2 --convention transposed", "cannot be transposed")]
    [InlineData("jantzen 1 -e 2 --convention transposed", "cannot be transposed")]
    [InlineData("act e0 \"D(1,1) - D(1,1)\" -e 2", "(1^2) is not regular")]
    [InlineData("act e0 \"D(2) + s(2)\" -e 2", "no sum of multiples of those alone")]
    [InlineData("act f0 D(2) -e 2 --twisted", "see --twisted")]
    [InlineData("act f0 D(2) -e 2 --max-rows 1", "see --max-rows")]
    [InlineData("act f0 D(2) -e 2 --relations printed", "see --relations")]
    [InlineData("expand D(2) -e 2", "not a sum of multiples of s(λ) and G(μ)")]
    public void BadInputIsRefusedWithTheReason(string command, string reason) => Tool.Run(command).IsRefusal(2, reason);

    [Fact]
    public void TheLibraryRefusesWhatTheToolDoes()
    {
        GradedModule specht = GradedModule.Specht(M("2"));
        Refused<InputException>("not regular", () => In(2).Induce(0, V("1,1")));
        Refused<InputException>("the word has 2", () => In(2).WeightSpace(specht, [0, 2]));
        Refused<InputException>("The word adds 1 node", () => In(2).WeightSpace(specht, [0]));
        Refused<InputException>("one divided power for each letter", () => GradedModule.OfWord([0, 1], [1]));
        Refused<InputException>("one divided power for each letter", () => GradedModule.OfWord([0], [0]));
        Refused<LimitException>("10000 nodes", () => In(2).Character(GradedModule.OfWord([0], [int.MaxValue])));
        FockSpace stopped = new(S(2), new() { Cancellation = new CancellationToken(canceled: true) });
        Assert.Throws<OperationCanceledException>(() => new Modules(stopped).JantzenSum(M("1,1")));
    }

    [Fact]
    public void ServeAnswersAsTheCommandDoes()
    {
        string[] args = ["character", "R(0,1,2)", "--word", "(1,0,2)", "-e", "3", "-s", "0,1"];
        JsonNode direct = Tool.Run([.. args, "--format", "json"]).Expect(0).Json;
        Assert.Equal("""[{"word":[1,0,2],"coefficient":[[1,1],[3,1]]}]""", direct["terms"]?.ToJsonString());
        string question = $$"""{"args": [{{string.Join(", ", args.Select(arg => $"\"{arg}\""))}}]}""";
        Assert.True(JsonNode.DeepEquals(direct, Tool.Run("serve", question).Json["result"]));
    }

    [Fact]
    public Task TheCommandsInEachFormatAndConvention() =>
        Verify(
            Tool.Session(
                "character S^{(2,1|1)} -e 2 -s 0,1",
                "character P(3) -e 3 --format json",
                "character D(3,1) -e 3",
                "character D(2,1,1) -e 3 --convention kleshchev",
                "character S(1,1) --word 0,1 -e 2 --convention q-inverted",
                "character R(0,1^(2)) --word 0,1^(2) -e 2 --format json",
                "character D(3,2) --word 0,1,0,1,0 -e 2 -p 2",
                "character D(3,2) --word 0,1,0,1,0 -e 2 -p 2 --format json",
                "character S(2,1) -e inf",
                "character R(1) -e 2",
                "act e0^(2) \"q D(4,2,1)\" -e 3 --format json",
                "act \"q^h0 f0^2\" \"D(3,1) - D(1)\" -e 3 -p 2",
                "act f1 D(4,1) -e 3",
                "act f2 D(2,1,1,1) -e 3 --convention kleshchev",
                "act e1 D(1) -e 3",
                "jantzen 3,1,1 -e 2 -p 2 --format json",
                "jantzen 3 -e 3 --convention kleshchev --labels quotient",
                "jantzen 1|2 -e 2 -s 0,0 -p 3",
                "jantzen -|1 -e inf -s 0,0"
            )
        );

    private static Modules In(int e, string charge = "0", int p = 0) =>
        new(new FockSpace(S(e, charge), new() { Characteristic = p }));

    private static string Spell(IEnumerable<(IReadOnlyList<int> Word, LaurentPolynomial Dimension)> character) =>
        string.Join("; ", character.Select(x => $"{string.Join(',', x.Word.Select(i => i.Text()))}: {x.Dimension}"));

    private static IEnumerable<int[]> Permutations(int[] items) =>
        items.Length == 0
            ? [[]]
            : from first in items
              from rest in Permutations([.. items.Except([first])])
              select (int[])[first, .. rest];
}
