namespace ReferenceCB.Compute.Representations;

/// <summary>Words: lists of divided powers f_i^(m), in the order in which their nodes are added.</summary>
internal static class Words
{
    /// <summary>The lexicographic order, for the residues of words of one length.</summary>
    public static IComparer<IReadOnlyList<int>> Order { get; } =
        Comparer<IReadOnlyList<int>>.Create((x, y) => x.Zip(y, (i, j) => i.CompareTo(j)).FirstOrDefault(c => c != 0));

    public static Generator[] Of(IReadOnlyList<int> word, IReadOnlyList<int>? powers)
    {
        ArgumentNullException.ThrowIfNull(word);
        if (powers is not null && (powers.Count != word.Count || powers.Any(m => m < 1)))
        {
            throw new InputException("A word needs one divided power for each letter, of 1 or more.");
        }

        return [.. word.Select((i, place) => new Generator('f', i, powers?[place] ?? 1, Divided: true))];
    }

    /// <summary>Such as <c>0,1^(2),0</c>.</summary>
    public static string Spell(IEnumerable<Generator> word) =>
        string.Join(',', word.Select(f => f.Residue.Text() + (f.Power == 1 ? "" : $"^({f.Power.Text()})")));

    public static long Nodes(IEnumerable<Generator> word) => word.Sum(f => (long)f.Power);

    public static Content ContentOf(IEnumerable<Generator> word) =>
        new([.. word.SelectMany(f => Enumerable.Repeat(f.Residue, f.Power))]);

    /// <summary>
    /// The same product, with each run f_i f_i … f_i as one power, which need not meet every subset of its nodes.
    /// </summary>
    public static List<Generator> Merged(IEnumerable<Generator> word)
    {
        List<Generator> merged = [];
        foreach (Generator f in word)
        {
            if (f.Power == 1 && merged is [.., { Divided: false } run] && run.Residue == f.Residue)
            {
                merged[^1] = run with { Power = run.Power + 1 };
            }
            else
            {
                merged.Add(f with { Divided = f.Power > 1 });
            }
        }

        return merged;
    }

    /// <exception cref="InputException">A residue is out of range.</exception>
    public static void RequireResidues(IEnumerable<Generator> word, Modulus e)
    {
        if (word.FirstOrDefault(f => f.Residue != e.Reduce(f.Residue)) is { Residue: var i })
        {
            throw new InputException($"At e = {e} a residue is from 0 to {e.Value - 1}, but the word has {i.Text()}.");
        }
    }

    /// <exception cref="InputException">The word has not the size of what it is meant for.</exception>
    public static void RequireNodes(IReadOnlyList<Generator> word, long size, string name)
    {
        if (Nodes(word) != size)
        {
            throw new InputException($"The word adds {Numerals.Counted(Nodes(word), "node")}, but {name} has {size}.");
        }
    }
}
