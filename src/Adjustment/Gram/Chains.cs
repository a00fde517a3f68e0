namespace ReferenceCB.Adjustment.Gram;

/// <summary>A shape on some chain from ∅ to ν.</summary>
internal sealed class Stop(Shape shape)
{
    public Shape Shape => shape;

    /// <summary>The stops one letter down, each with the exponent of q on the way.</summary>
    public List<(Stop To, int Degree)> Down { get; } = [];

    /// <summary>The chains from ∅ to here, counted by degree.</summary>
    public Laurent Lower { get; set; } = Laurent.Zero;
}

/// <summary>The chains of shapes from ∅ to ν that follow a word, as a graph.</summary>
internal sealed class Chains
{
    public Chains(Letter[] word, Shape nu)
    {
        Dictionary<Shape, Stop> stops = new() { [nu] = new Stop(nu) };
        Levels = new List<Stop>[word.Length + 1];
        Levels[^1] = [stops[nu]];
        for (int k = word.Length; k > 0; k--)
        {
            Levels[k - 1] = [];
            foreach (Stop stop in Levels[k])
            {
                foreach (Edge edge in stop.Shape.Below(word[k - 1]))
                {
                    if (!stops.TryGetValue(edge.To, out Stop? lower))
                    {
                        Levels[k - 1].Add(lower = stops[edge.To] = new Stop(edge.To));
                    }

                    stop.Down.Add((lower, edge.Degree));
                }
            }
        }

        Top = stops[nu];
        Levels[0].ForEach(empty => empty.Lower = Laurent.One);
        for (int k = 1; k <= word.Length; k++)
        {
            Levels[k].ForEach(CountLower);
            Levels[k].RemoveAll(stop => stop.Lower.IsZero);
        }
    }

    public Stop Top { get; }

    /// <summary>The stops after 0, 1, … letters. Shapes that no chain from ∅ reaches are left out.</summary>
    public List<Stop>[] Levels { get; }

    private static void CountLower(Stop stop)
    {
        stop.Down.RemoveAll(edge => edge.To.Lower.IsZero);
        foreach ((Stop to, int degree) in stop.Down)
        {
            stop.Lower = stop.Lower.Plus(Laurent.One, to.Lower.Shift(degree));
        }
    }
}
