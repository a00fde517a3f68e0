namespace ReferenceCB.Results;

/// <summary>Ways in which others write the same result. Each is its own inverse, and they commute.</summary>
[Flags]
internal enum Convention
{
    /// <summary>The paper's.</summary>
    Fayers = 0,

    /// <summary>Components reversed and each conjugated; the charge reads (−s_r, …, −s₁).</summary>
    Kleshchev = 1,

    /// <summary>The twisted space with ties broken the other way: components and multicharge reversed.</summary>
    Chevie = 2,

    /// <summary>Components and charge reversed.</summary>
    Reversed = 4,

    QInverted = 8,

    MinusQ = 16,

    /// <summary>λ and μ exchanged.</summary>
    Transposed = 32,
}

/// <summary>Translates between a convention and the paper's, in either direction.</summary>
internal static class Conventions
{
    public static Multipartition Translate(this Convention convention, Multipartition lambda)
    {
        if (convention.HasFlag(Convention.Kleshchev))
        {
            lambda = new([.. lambda.Components.Select(component => component.Conjugate())]);
        }

        return convention.Reverses() ? new([.. lambda.Components.Reverse()]) : lambda;
    }

    public static Charge Translate(this Convention convention, Charge charge)
    {
        int[] entries = [.. charge.Entries];
        for (int k = 0; k < entries.Length && convention.HasFlag(Convention.Kleshchev); k++)
        {
            entries[k] = -entries[k];
        }

        if (convention.Reverses())
        {
            Array.Reverse(entries);
        }

        return new Charge(charge.E, entries);
    }

    public static Node Translate(this Convention convention, Node node, int level)
    {
        node = convention.HasFlag(Convention.Kleshchev) ? new(node.Column, node.Row, node.Component) : node;
        return convention.Reverses() ? node with { Component = level + 1 - node.Component } : node;
    }

    /// <summary>Conjugating a diagram negates its residues.</summary>
    public static int TranslateResidue(this Convention convention, int i, Modulus e) =>
        convention.HasFlag(Convention.Kleshchev) ? e.Reduce(-i) : i;

    public static Generator[] Translate(this Convention convention, IEnumerable<Generator> word, Modulus e) =>
        [.. word.Select(x => x with { Residue = convention.TranslateResidue(x.Residue, e) })];

    public static FockVector Translate(this Convention convention, FockVector v) =>
        v.Relabel(lambda => convention.Translate(lambda)).Map(d => convention.Translate(d));

    /// <exception cref="InputException">It exchanges rows and columns, which only a matrix has.</exception>
    public static void RequireUntransposed(this Convention convention, string what)
    {
        if (convention.HasFlag(Convention.Transposed))
        {
            throw new InputException($"{what} cannot be transposed.");
        }
    }

    public static LaurentPolynomial Translate(this Convention convention, LaurentPolynomial d)
    {
        d = convention.HasFlag(Convention.QInverted) ? d.Bar() : d;
        return convention.HasFlag(Convention.MinusQ) ? d.AtMinusQ() : d;
    }

    /// <summary>Rows and columns keep their places, so that a triangular matrix stays triangular.</summary>
    public static BlockMatrix Translate(this Convention convention, BlockMatrix block)
    {
        if (convention == Convention.Fayers)
        {
            return block;
        }

        BlockMatrix relabelled = new(
            new ComputedList<Multipartition>(block.Rows.Count, row => convention.Translate(block.Rows[row])),
            new ComputedList<Multipartition>(block.Columns.Count, column =>
                convention.Translate(block.Columns[column])
            ),
            block.Entries,
            new ComputedList<LaurentPolynomial>(block.Polynomials.Count, id =>
                convention.Translate(block.Polynomials[id])
            )
        );
        return convention.HasFlag(Convention.Transposed) ? relabelled.Transpose() : relabelled;
    }

    private static bool Reverses(this Convention convention) =>
        convention.HasFlag(Convention.Kleshchev)
        ^ convention.HasFlag(Convention.Chevie)
        ^ convention.HasFlag(Convention.Reversed);
}
