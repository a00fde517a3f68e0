using ReferenceCB.Compute.Representations;

namespace ReferenceCB.Compute;

/// <summary>
/// The name of a graded module of a cyclotomic KLR algebra. It is <see cref="Modules"/> that knows the algebra.
/// </summary>
public sealed class GradedModule
{
    internal GradedModule(char letter, Multipartition label) =>
        (Letter, Label) = (letter, label ?? throw new ArgumentNullException(nameof(label)));

    internal GradedModule(IReadOnlyList<Generator> word) => (Letter, Word) = ('R', word);

    /// <summary>S, D, P or R.</summary>
    internal char Letter { get; }

    /// <summary>Null for R.</summary>
    internal Multipartition? Label { get; }

    /// <summary>Of R, the f_i^(m) in the order in which they act.</summary>
    internal IReadOnlyList<Generator> Word { get; } = [];

    /// <summary>The n of its algebra.</summary>
    internal long Size => Label?.Size ?? Words.Nodes(Word);

    /// <summary>The Specht module S(λ).</summary>
    public static GradedModule Specht(Multipartition lambda) => new('S', lambda);

    /// <summary>The self-dual simple module D(μ), for a regular μ.</summary>
    public static GradedModule Simple(Multipartition mu) => new('D', mu);

    /// <summary>P(μ), the projective cover of D(μ).</summary>
    public static GradedModule Projective(Multipartition mu) => new('P', mu);

    /// <summary>The projective module R e(i) of a word i.</summary>
    /// <param name="word">Residues, in the order in which their nodes are added.</param>
    /// <param name="powers">The divided power of each letter; by default 1.</param>
    /// <exception cref="InputException">The powers are not one positive integer for each letter.</exception>
    public static GradedModule OfWord(IReadOnlyList<int> word, IReadOnlyList<int>? powers = null) =>
        new(Words.Of(word, powers));

    /// <summary>Such as <c>D(3,2)</c> or <c>R(0,1^(2))</c>.</summary>
    public override string ToString() => Label is null ? $"R({Words.Spell(Word)})" : $"{Letter}{Label}";
}
