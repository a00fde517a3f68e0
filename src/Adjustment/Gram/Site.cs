namespace ReferenceCB.Adjustment.Gram;

/// <summary>
/// Where the chains meet that pass one stop with one degree. Their parts above it are its <em>tails</em>.
/// </summary>
internal sealed class Site(Stop stop, int degree)
{
    public Stop Stop => stop;

    public int Degree => degree;

    /// <summary>The number of ways on, from here down to ∅.</summary>
    public long Ways { get; } = stop.Lower[degree];

    /// <summary>The number of tails. They stand in the order of the arcs that bring them.</summary>
    public int Tails { get; set; }

    public List<Arc> Up { get; } = [];

    public List<Arc> Down { get; } = [];

    /// <summary>The heads that the tails leave, sorted by shape.</summary>
    public Slot[] Slots { get; set; } = [];

    /// <summary>For each shape of the level, where its slots begin; and where the last ones end.</summary>
    public int[] FirstSlot { get; set; } = [];

    /// <summary>The terms of all the arcs that end here, sorted by the slots that they lead to.</summary>
    public Source[] Sources { get; set; } = [];

    /// <summary>For each slot, where its sources begin; and where the last ones end.</summary>
    public int[] FirstSource { get; set; } = [];
}

/// <summary>A step from one site down to another.</summary>
/// <param name="from">The upper site.</param>
/// <param name="to">The lower site.</param>
/// <param name="first">Where the tails that it brings begin, among those of the lower site.</param>
internal sealed class Arc(Site from, Site to, int first)
{
    public Site From => from;

    public Site To => to;

    public int First => first;

    public int Tails { get; } = from.Tails;
}

/// <summary>A head at a site.</summary>
/// <param name="Shape">The place of its shape among the stops of its level.</param>
/// <param name="Rank">Its place among the heads of that shape at the site.</param>
/// <param name="Number">Its place among the heads of all the sites of its level.</param>
internal readonly record struct Slot(int Shape, int Rank, int Number);

/// <summary>A term of a step, as the head that it leads to sees it.</summary>
/// <param name="Arc">The step.</param>
/// <param name="From">The head that it comes from.</param>
/// <param name="Coefficient">A place in <see cref="Heads.Coefficients"/>.</param>
internal readonly record struct Source(Arc Arc, Slot From, int Coefficient);
