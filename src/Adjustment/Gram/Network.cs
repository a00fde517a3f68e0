using System.Runtime.InteropServices;

namespace ReferenceCB.Adjustment.Gram;

/// <summary>
/// The chains of one degree as the paths in a graph, with what each step does to the heads that come to it. Once it is
/// built, any number of threads may read it.
/// </summary>
/// <param name="Levels">The sites after 0, 1, … letters. The last level has one, at ν.</param>
internal sealed record Network(Site[][] Levels)
{
    public Site Top => Levels[^1][0];

    /// <summary>Builds networks, one at a time.</summary>
    public sealed class Builder(Heads heads)
    {
        private readonly Dictionary<Site, int[]> headsAt = [];
        private readonly Dictionary<int, int> placeOfShape = [],
            slotOfHead = [];
        private readonly List<Source> sources = [];
        private readonly List<int> targets = [];

        /// <summary>
        /// In a weighted network, each term is multiplied by the norm of the step between the shapes of its two heads.
        /// </summary>
        public Network Build(Chains chains, int degree, bool weighted)
        {
            Site top = new(chains.Top, degree) { Tails = 1, Slots = [default], FirstSlot = [0, 1] };
            headsAt[top] = [heads.Initial(chains.Top.Shape).Number];
            Site[][] levels = new Site[chains.Levels.Length][];
            levels[^1] = [top];
            for (int k = levels.Length - 2; k >= 0; k--)
            {
                placeOfShape.Clear();
                chains.Levels[k].ForEach(stop => placeOfShape.Add(stop.Shape.Number, placeOfShape.Count));
                levels[k] = Below(levels[k + 1]);
                int slots = 0;
                foreach (Site site in levels[k])
                {
                    FindSources(site, weighted);
                    Arrange(site, slots);
                    slots += site.Slots.Length;
                }
            }

            headsAt.Clear();
            return new Network(levels);
        }

        private static Site[] Below(Site[] level)
        {
            Dictionary<(int Shape, int Degree), Site> sites = [];
            foreach (Site upper in level)
            {
                foreach ((Stop stop, int step) in upper.Stop.Down)
                {
                    int degree = upper.Degree - step;
                    if (stop.Lower[degree] == 0)
                    {
                        continue;
                    }

                    if (!sites.TryGetValue((stop.Shape.Number, degree), out Site? lower))
                    {
                        lower = sites[(stop.Shape.Number, degree)] = new Site(stop, degree);
                    }

                    Arc arc = new(upper, lower, lower.Tails);
                    upper.Down.Add(arc);
                    lower.Up.Add(arc);
                    lower.Tails += arc.Tails;
                }
            }

            return [.. sites.Values];
        }

        /// <summary>Where each of 0, 1, …, count would begin in a sorted list.</summary>
        private static int[] Starts(ReadOnlySpan<int> sorted, int count)
        {
            int[] starts = new int[count + 1];
            for (int key = 0, place = 0; key <= count; key++)
            {
                while (place < sorted.Length && sorted[place] < key)
                {
                    place++;
                }

                starts[key] = place;
            }

            return starts;
        }

        /// <summary>
        /// Lists the terms that come to a site, each with the head that it leads to. A head whose shape is on no chain
        /// comes to nothing, and is dropped.
        /// </summary>
        private void FindSources(Site site, bool weighted)
        {
            sources.Clear();
            targets.Clear();
            foreach (Arc arc in site.Up)
            {
                Step step = heads.Between(arc.From.Stop.Shape, site.Stop.Shape);
                int[] above = headsAt[arc.From];
                for (int j = 0; j < above.Length; j++)
                {
                    foreach (Term term in heads.Apply(step, heads[above[j]]))
                    {
                        if (placeOfShape.ContainsKey(heads[term.Head].Shape.Number))
                        {
                            sources.Add(new Source(arc, arc.From.Slots[j], weighted ? term.Weighted : term.Plain));
                            targets.Add(term.Head);
                        }
                    }
                }
            }
        }

        /// <summary>Gives each of those heads a slot, and sorts the terms by the slots.</summary>
        private void Arrange(Site site, int firstNumber)
        {
            slotOfHead.Clear();
            targets.ForEach(head => slotOfHead[head] = 0);
            int[] found = headsAt[site] = [.. slotOfHead.Keys],
                shapes = Array.ConvertAll(found, head => placeOfShape[heads[head].Shape.Number]);
            Array.Sort(shapes, found);
            site.FirstSlot = Starts(shapes, placeOfShape.Count);
            site.Slots = new Slot[found.Length];
            for (int j = 0; j < found.Length; j++)
            {
                site.Slots[j] = new Slot(shapes[j], j - site.FirstSlot[shapes[j]], firstNumber + j);
                slotOfHead[found[j]] = j;
            }

            Span<int> slots = CollectionsMarshal.AsSpan(targets);
            foreach (ref int target in slots)
            {
                target = slotOfHead[target];
            }

            site.Sources = [.. sources];
            slots.Sort(site.Sources.AsSpan());
            site.FirstSource = Starts(slots, found.Length);
        }
    }
}
