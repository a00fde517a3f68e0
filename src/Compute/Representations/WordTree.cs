namespace ReferenceCB.Compute.Representations;

/// <summary>
/// The words of a sum of labels, found by restricting it again and again. No coefficient of a restriction is negative,
/// so nothing cancels, and the words can be counted from the labels alone, before any is made.
/// </summary>
/// <param name="size">The length of the words that are to be printed, which limits their number.</param>
/// <param name="restrict">The terms of each e_i of a label.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class WordTree(
    int size,
    Func<Multipartition, IEnumerable<WordTree.Branch>> restrict,
    CancellationToken cancellation
)
{
    /// <summary>The most residues in all the words together.</summary>
    private const int MostResidues = 1_000_000;

    private readonly int mostWords = MostResidues / Math.Max(1, size);
    private readonly Dictionary<Multipartition, Branch[]> branches = [];
    private readonly Dictionary<FockVector, int> counts = [];
    private long moves;

    /// <exception cref="LimitException">The sum has too many words. It is thrown as soon as that is known.</exception>
    public void RequireFewWords(FockVector sum) => _ = CountWords(sum);

    /// <summary>Each word with its coefficient, in no order, for a sum of labels of the full size.</summary>
    public IEnumerable<(IReadOnlyList<int> Word, LaurentPolynomial Dimension)> Terms(FockVector sum)
    {
        RequireFewWords(sum);
        int[] word = new int[size + 1];
        Stack<(int Place, int I, FockVector Left)> open = new([(size, 0, sum)]);
        while (open.TryPop(out (int Place, int I, FockVector Left) next))
        {
            word[next.Place] = next.I;
            if (next.Place == 0 && next.Left.Count > 0)
            {
                yield return (word[..size], next.Left.UnorderedTerms.Single().Coefficient);
            }

            foreach ((int i, FockVector image) in Restrictions(next.Left))
            {
                open.Push((next.Place - 1, i, image));
            }
        }
    }

    private int CountWords(FockVector sum) =>
        counts.Remember(sum.Map(_ => LaurentPolynomial.One), labels =>
        {
            int count = labels.Support.Count(label => label.Size == 0);
            foreach ((_, FockVector image) in Restrictions(labels))
            {
                count += CountWords(image);
                if (count > mostWords)
                {
                    throw new LimitException(
                        Limit.Character,
                        $"The character has over {mostWords} words, past the limit of {MostResidues} residues."
                    );
                }
            }

            return count;
        });

    /// <summary>Each e_i of a sum that is not zero.</summary>
    private IEnumerable<(int I, FockVector Image)> Restrictions(FockVector sum)
    {
        cancellation.ThrowIfCancellationRequested();
        return from term in sum.UnorderedTerms
               from branch in branches.Remember(term.Lambda, Branches)
               group (branch.Label, term.Coefficient * branch.Coefficient) by branch.I into terms
               select (terms.Key, FockVector.Sum(terms));
    }

    private Branch[] Branches(Multipartition label)
    {
        Branch[] found = [.. restrict(label)];
        GrothendieckGroup.RequireMoves(moves += found.Length);
        return found;
    }

    /// <summary>A term of e_i.</summary>
    internal readonly record struct Branch(int I, Multipartition Label, LaurentPolynomial Coefficient);
}
