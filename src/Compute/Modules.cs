using ReferenceCB.Compute.Derived;
using ReferenceCB.Compute.Representations;
using ReferenceCB.Compute.Routes;

namespace ReferenceCB.Compute;

/// <summary>
/// The graded modules of the cyclotomic KLR algebras whose decomposition numbers a Fock space holds, in the
/// characteristic of that space. A sum of modules is a <see cref="FockVector"/> of their labels. An instance keeps the
/// decomposition numbers that it has used, serves one thread at a time, and throws as <see cref="FockSpace"/> does.
/// </summary>
public sealed class Modules
{
    private readonly FockSpace space;
    private readonly GrothendieckGroup group;

    /// <summary>The modules of an untwisted space, with all its rows and the corrected relations.</summary>
    public Modules(FockSpace space)
    {
        ArgumentNullException.ThrowIfNull(space);
        if (UnfitSetting(space.Space) is { } unfit)
        {
            throw new InputException("Modules are named only in the whole untwisted space, with its usual basis.")
            {
                Unfit = unfit,
            };
        }

        (this.space, group) = (space, new GrothendieckGroup(space));
    }

    /// <summary>
    /// Each word i with e(i)M ≠ 0, in lexicographic order, and the graded dimension of e(i)M. A word lists residues in
    /// the order in which their nodes are added.
    /// </summary>
    /// <exception cref="LimitException">The words would hold over a million residues.</exception>
    public IReadOnlyList<(IReadOnlyList<int> Word, LaurentPolynomial Dimension)> Character(GradedModule module) =>
        new WholeCharacter(space, group, Checked(module)).Terms();

    /// <summary>The graded dimension of one weight space e(i)M, without the rest of the character.</summary>
    /// <param name="module">The module M.</param>
    /// <param name="word">The word i. At a finite e, its residues are from 0 to e − 1.</param>
    /// <param name="powers">The divided power of each letter; by default 1.</param>
    public LaurentPolynomial WeightSpace(
        GradedModule module,
        IReadOnlyList<int> word,
        IReadOnlyList<int>? powers = null
    ) => WeightSpace(module, Words.Of(word, powers));

    /// <summary>The composition factors of e_i, the i-restriction, of a sum of simple modules.</summary>
    public FockVector Restrict(int i, FockVector simples) => Act([new Generator('e', i, 1, Divided: true)], simples);

    /// <summary>
    /// The composition factors of f_i of a sum of simple modules. That is the i-induction, shifted in degree by
    /// 1 − h_i so that it keeps a module self-dual; h_i is the number of addable less removable i-nodes of the label.
    /// </summary>
    public FockVector Induce(int i, FockVector simples) => Act([new Generator('f', i, 1, Divided: true)], simples);

    /// <summary>
    /// The Jantzen–Schaper sum of S(λ), in Specht modules and in simple ones. It is not graded, so each coefficient is
    /// an integer. Above level 1 and with p &gt; 0 it depends on a choice, which docs/modules.md states.
    /// </summary>
    public (FockVector Spechts, FockVector Simples) JantzenSum(Multipartition lambda)
    {
        _ = Checked(GradedModule.Specht(lambda));
        FockVector sum = SchaperSum.Of(space.Space, lambda, space.Options.Cancellation);
        return (sum, group.InSimples(sum).Map(d => LaurentPolynomial.Term(d.At(1).Numerator, 0)));
    }

    internal LaurentPolynomial WeightSpace(GradedModule module, IReadOnlyList<Generator> word)
    {
        _ = Checked(module);
        Words.RequireResidues(word, space.Charge.E);
        Words.RequireNodes(word, module.Size, module.ToString());
        Content block = module.Label is { } label ? Content.Of(label, space.Charge) : Words.ContentOf(module.Word);
        if (!block.Equals(Words.ContentOf(word)))
        {
            return LaurentPolynomial.Zero;
        }

        // What is left of M, once it has been restricted by each letter from the last, is e(i)M.
        FockVector rest = group.Act(Words.Merged(word).Select(f => f with { Letter = 'e' }), group.ClassOf(module));
        return rest[Multipartition.Empty(space.Charge.Level)];
    }

    /// <summary>A product of generators, of which the last acts first, on a sum of simple modules.</summary>
    internal FockVector Act(IEnumerable<Generator> word, FockVector simples)
    {
        ArgumentNullException.ThrowIfNull(simples);
        foreach ((Multipartition mu, _) in simples.Terms)
        {
            _ = Checked(GradedModule.Simple(mu));
        }

        return Operators.WithinExponents(() => group.InSimples(group.Act(word, group.InSpechts(simples))));
    }

    /// <summary>Refuses a module that the algebra does not have, under the name that the caller knows it by.</summary>
    internal void Require(GradedModule module, GradedModule name)
    {
        space.Options.Cancellation.ThrowIfCancellationRequested();
        Words.RequireResidues(name.Word, space.Charge.E);
        Limits.RequireSize(module.Size);
        if (module.Label is not { } label)
        {
            return;
        }

        space.Charge.RequireLevelOf(label);
        if (module.Letter != 'S' && !ColumnSets.Contains(ColumnSet.Regular, space.Space, label))
        {
            throw new InputException($"There is no module {name}, since {name.Label} is not regular.");
        }
    }

    private static Setting? UnfitSetting(Space space) =>
        space switch
        {
            { Twisted: true } => Setting.Twisted,
            { MaxRows: not null } => Setting.MaxRows,
            { Relations: WedgeRelations.Printed } => Setting.Relations,
            _ => null,
        };

    private GradedModule Checked(GradedModule module)
    {
        ArgumentNullException.ThrowIfNull(module);
        Require(module, module);
        return module;
    }
}
