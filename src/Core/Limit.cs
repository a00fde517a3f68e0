namespace ReferenceCB.Core;

/// <summary>The limits that a <see cref="LimitException"/> can name. Later releases may add to them.</summary>
public enum Limit
{
    /// <summary>One that only the message names.</summary>
    Other,

    /// <summary>The nodes of a multipartition.</summary>
    Size,

    /// <summary>The number of components.</summary>
    Level,

    /// <summary>A finite e.</summary>
    Modulus,

    /// <summary>An entry of a charge.</summary>
    Charge,

    /// <summary>The multipartitions of one size, where all must be listed.</summary>
    MatrixRows,

    /// <summary>The rows of a block that is needed, or those met in it.</summary>
    BlockRows,

    /// <summary>The multipartitions of one size, for a route that works on plain values.</summary>
    Reach,

    /// <summary>The terms of a wedge, or the e that makes them so many.</summary>
    WedgeLength,

    /// <summary>The depth of a recursion.</summary>
    Recursion,

    /// <summary>The smaller multipartitions that graded dimensions and characters need.</summary>
    Shapes,

    /// <summary>The greatest size in a range of cases.</summary>
    RangeSize,

    /// <summary>The charges in a range of cases.</summary>
    RangeCharges,

    /// <summary>The steps of the Kazhdan–Lusztig route, which are counted and not timed.</summary>
    Work,

    /// <summary>The size of a Gram matrix of a Specht module, or of its entries.</summary>
    Gram,

    /// <summary>The number or the size of the blocks that a list of Scopes classes needs.</summary>
    ScopesClasses,

    /// <summary>The residues in all the words of a character.</summary>
    Character,
}
