namespace ReferenceCB.Processes;

/// <summary>A question with one input that can grow while its answer stays small, or grows only in step.</summary>
/// <param name="Input">What grows.</param>
/// <param name="From">Its first value.</param>
/// <param name="To">Its last value, which is the first times a power of ten.</param>
/// <param name="Template">The arguments, with the places for the value that <see cref="Probes.Fill"/> knows.</param>
internal sealed record Probe(string Input, int From, int To, string Template);

/// <summary>The questions of <see cref="Tenfold"/>. FILE is a file that says G(X) = s(X).</summary>
internal static class Probes
{
    public static IEnumerable<Probe> All() =>
        [
            .. Of("e", 1_000, 1_000_000, LargeE),
            .. Of("e", 10, 1_000, LargeEAndRow),
            .. Of("level", 10, 100, Level),
            .. Of("size", 40, 4_000, Size),
            .. Of("part", 100, 10_000, Part),
            .. Of("power", 12, 120, Power),
            .. Of("exponent", 100, 10_000, Exponent),
            .. Of("charge", 1_000, 1_000_000, Charge),
        ];

    private static string LargeE =>
        """
        column 4,2|1 -e X -s 0,1
        column 4,2|1 -e X -s 0,1 --twisted
        matrix -n 5 -e X -s 0,1 --columns all --format digest
        matrix -n 5 -e X -s 0,1 --columns all --twisted --format digest
        matrix -n 5 -e X -p 2
        blocks -n 5 -e X -s 0,1
        info 4,2 -e X
        crystal -n 4 -e X -s 0,1
        relabel 4,2 -e X --to mullineux
        verify parity -e X -s 0,1 --max-size 3
        character D(4,2) -e X
        jantzen 4,2 -e X
        """;

    private static string LargeEAndRow =>
        """
        column X -e X
        column X,X -e X
        column X -e X -p 2
        column X -e X --jantzen
        column X -e X --cross-check
        column X|- -e X -s 0,1 --twisted
        entry X-1,1 X -e X
        row X-1,1 -e X
        row 1^X -e X
        bar X -e X
        expand s(X) -e X
        matrix -e X --core - --weight 1 --format summary
        matrix -e X --core - --weight 1 --format digest
        matrix -e X --core - --weight 1 --of cartan --format summary
        matrix -e X -n X --max-rows 2 --format digest
        blocks -e X --core - --weight 3
        blocks -e X --weight 0 --up-to scopes
        info X -e X
        relabel X -e X --to mullineux
        jantzen X -e X
        """;

    private static string Level =>
        """
        column 1EMPTY -e 2 -s ZEROS
        column 1EMPTY -e 2 -s ZEROS --twisted
        column 1EMPTY -e 2 -s ZEROS -p 2
        column 3,1EMPTY -e inf -s STEPS
        entry 1,1EMPTY 2EMPTY -e 2 -s ZEROS
        row 2,1EMPTY -e 2 -s ZEROS
        bar 1EMPTY -e 2 -s ZEROS
        expand s(1EMPTY) -e 2 -s ZEROS
        act f1 s(2,1EMPTY) -e 3 -s ZEROS
        matrix -n 1 -e 2 -s ZEROS --format digest
        matrix -n 1 -e 2 -s ZEROS --columns all --twisted --format digest
        matrix --only-column 3,1EMPTY -e 2 -s ZEROS --of dimensions
        blocks -n 4 -e 2 -s ZEROS
        blocks --block 6,3EMPTY -e 3 -s STEPS
        blocks -e 2 -s ZEROS --weight 0 --up-to scopes
        info 3,1EMPTY -e 2 -s ZEROS
        crystal -n 3 -e 2 -s ZEROS
        relabel 3,1EMPTY -e 3 -s ZEROS --to mullineux
        gram 2EMPTY --word 0,1 -e 2 -s ZEROS
        character D(2,1EMPTY) -e 2 -s ZEROS
        jantzen 2EMPTY -e 2 -s ZEROS
        """;

    private static string Size =>
        """
        blocks -n X -e 2
        blocks -n X -e 2 -s 0,1
        blocks -n X -e 3 --max-rows 3
        blocks --block X|X -e 3 -s 0,1
        matrix -n X -e 2 --max-rows 1 --format digest
        matrix -n X -e 2 --max-rows 2 --columns all --format summary
        matrix -n X -e 2 --max-rows 2 --columns all --format digest
        matrix -n X -e 2 --max-rows 2 -p 2 --format summary
        matrix -n X -e 2 --format summary --only-row X-2,2
        matrix --only-column X-2,2 -e 3 --of dimensions --at 1
        matrix --only-column X-2,2 -e 3 --of specht --at 1
        matrix --only-column X-2,2 --only-row X-2,2 -e 3 --of inverse
        matrix --only-column X --only-row X -e 2 --of cartan --at 1
        entry X-2,2 X -e 2 --of quiver
        """;

    private static string Part =>
        """
        column X -e 2 --format summary
        column X -e inf
        column X -e inf -p 2
        column X -e inf --jantzen
        column 1^X -e inf
        column 1^X -e 2
        column -|1^X -e 2 -s 0,0 --twisted --format summary
        entry X-1,1 X -e 2
        entry X-2,2 X -e 2 -p 2
        entry 1^X X -e 2
        row X-1,1 -e 2
        row 1^X -e inf
        bar 1^X -e 2
        expand s(1^X) -e 2
        act e1 s(X) -e 2
        act e1 s(1^X) -e 2 --twisted
        act e1 D(X) -e 2
        info X -e 2
        info 1^X -e inf
        relabel X -e 3 --to mullineux
        blocks --block 1^X -e 3
        gram X --word RESIDUES -e 2
        character S(X) -e 2
        character D(X) -e 2
        jantzen X -e 2
        check FILE -e inf
        audit FILE -e inf
        """;

    private static string Power =>
        """
        act f0^(X+1) STAIRS -e 2
        act f0^(X+1) STAIRS -e 2 --twisted
        act e1^(X) STAIRS -e 2
        act e1^(X) STAIRS -e 2 --twisted
        column STAIRS -e 2
        matrix --block STAIRS -e 2 --format digest
        column STAIRS -e 2 -p 2
        """;

    private static string Exponent =>
        """
        act f0^(X) s(2,1) -e 2
        act q^Xh0 s(2,1) -e 2
        expand q^Xs(4) -e 2
        """;

    private static string Charge =>
        """
        column 3|1 -e 2 -s 0,X
        column 3|1 -e inf -s 0,X
        column 3|1 -e 2 -s 0,X --twisted
        column 3|1 -e 2 -s 0,X --twisted --cross-check
        bar 3|1 -e 2 -s X,0 --twisted
        matrix -n 5 -e 2 -s 0,X --columns all --twisted --format digest
        blocks -n 5 -e inf -s 0,X
        blocks -e inf -s 0,X --weight 1 --up-to scopes
        info 3|1 -e 2 -s 0,X --twisted
        crystal -n 4 -e 2 -s 0,X --twisted
        relabel -|3 -e 2 -s 0,X --twisted --to untwisted
        character S(3|1) -e inf -s 0,X
        jantzen 3|1 -e 2 -s 0,X
        """;

    public static string Staircase(int rows) => string.Join(',', Enumerable.Range(1, rows).Reverse());

    public static string Fill(string template, int x) =>
        template
            .Replace("EMPTY", string.Concat(Enumerable.Repeat("|-", x - 1)))
            .Replace("ZEROS", string.Join(',', Enumerable.Repeat(0, x)))
            .Replace("STEPS", string.Join(',', Enumerable.Range(0, x)))
            .Replace("RESIDUES", string.Join(',', Enumerable.Range(0, x).Select(j => j % 2)))
            .Replace("STAIRS", template.Contains("STAIRS") ? Staircase(x) : "")
            .Replace("X+1", $"{x + 1}")
            .Replace("X-1", $"{x - 1}")
            .Replace("X-2", $"{x - 2}")
            .Replace("X", $"{x}");

    private static IEnumerable<Probe> Of(string input, int from, int to, string templates) =>
        templates.Split('\n').Select(template => new Probe(input, from, to, template));
}
