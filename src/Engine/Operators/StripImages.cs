using System.Runtime.CompilerServices;

namespace ReferenceCB.Engine.Operators;

/// <summary>
/// F_d, the action of the Hall algebra of the cyclic quiver, for the residues d of one column. It adds a vertical
/// strip, so in each run of equal parts the top j grow. The search chooses j run by run, from the bottom up.
/// <para>
/// Summed over a run, the exponent of docs/engine.md telescopes: the parts that do not grow add the number of nodes
/// taken below them with the residue of their first bead, less the number with the residue after their last.
/// </para>
/// <para>
/// Most choices lead nowhere, and finding that out early is the whole cost. The residues taken are intervals, which
/// must add up to one interval; so the residues at which the runs stop are, as a multiset, those at which they start,
/// with the strip's start exchanged for its stop.
/// </para>
/// </summary>
internal sealed class StripImages : Images
{
    private readonly Strip strip;
    private readonly OrderedSpace space;

    /// <summary>
    /// A residue's place is how far it comes after the strip's top. This one stands for all that come after its stop.
    /// </summary>
    private readonly int outside;
    private readonly Place[] places;
    private Run[] runs = new Run[8];

    /// <summary>For each part that may grow, how many nodes its tail has room for.</summary>
    private int[] slack = new int[32];

    public StripImages(Strip strip, Block target, CancellationToken cancellation)
        : base(target, cancellation)
    {
        (this.strip, space) = (strip, target.Space);
        outside = space.E == 0 ? strip.Length + 1 : Math.Min(space.E, strip.Length + 1);
        places = new Place[outside + 1];
        for (int t = 0; t < outside; t++)
        {
            places[t].Next = t + 1 == space.E ? 0 : t + 1;
        }

        for (int node = 0; node < strip.Length; node++)
        {
            places[space.Reduce(node)].Wanted++;
        }
    }

    protected override void Find(ReadOnlySpan<ushort> row)
    {
        if (!StartsAt(row, strip.First))
        {
            return;
        }

        int count = ReadRuns(row);
        foreach (ref Place place in places.AsSpan())
        {
            place.Stops = 0;
        }

        foreach (ref Run run in runs.AsSpan(0, count))
        {
            places[run.Top].Stops++;
        }

        places[space.Reduce(strip.Length)].Stops++;
        if (--places[0].Stops >= 0)
        {
            ulong stops = 0;
            for (int t = 0; t < places.Length; t++)
            {
                stops |= places[t].Stops > 0 ? 1UL << t : 0;
            }

            Choose(count - 1, 0, 0, stops);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOf(int distance) => (int)Math.Min(unchecked((uint)space.Reduce(distance)), (uint)outside);

    /// <summary>Fills <see cref="runs"/> from the top down, and returns their number.</summary>
    private int ReadRuns(ReadOnlySpan<ushort> row)
    {
        unchecked
        {
            Run run = new() { Cap = strip.Length };
            int count = 0,
                tail = Target.Size - strip.Length;
            for (int k = strip.First, cell = (2 * k) + 1; cell < row.Length; k++)
            {
                ReadOnlySpan<int> bounds = Target.Tails is { } tails ? tails.Of(k) : [int.MaxValue / 2];
                int distance = space.Reduce(strip.Top - space.Residue(k, 0));
                for (int a = 0, part = 1; part > 0; cell += 2)
                {
                    (run.Cell, run.Room, part) = (cell, 0, row[cell]);
                    int length = part > 0 ? row[cell + 1] : strip.Length;
                    run.Top = PlaceOf(distance - part + a);
                    run.End = part > 0 ? PlaceOf(distance - part + a + length) : outside;
                    Buffers.Reserve(ref runs, count + 1);
                    Buffers.Reserve(ref slack, run.Above + length);

                    // The run may stop at its top, and after each part that could grow.
                    ulong reach = 1UL << run.Top;
                    int least = run.Cap;
                    for (int j = 0, t = run.Top; j < length && (part > 0 || j == run.Room); j++, a++, tail -= part)
                    {
                        int room = bounds[Math.Min(a, bounds.Length - 1)] - tail;
                        least = part > 0 ? Math.Min(least, room) : least;
                        if (j == run.Room && room > 0 && places[t].Wanted > 0 && a < space.MaxRows)
                        {
                            slack[run.Above + run.Room++] = room;
                            reach |= 1UL << (t = places[t].Next);
                        }
                    }

                    runs[count++] = run;
                    (run.Above, run.Reach, run.Cap) = (run.Above + run.Room, run.Reach | reach, least);
                    run.Rest += places[run.Top].Wanted - places[run.End].Wanted;
                }
            }

            return count;
        }
    }

    /// <summary>
    /// Chooses for run r and those above it, when the runs below have taken some nodes. The last argument has a bit
    /// for each place at which a run has yet to stop.
    /// </summary>
    private void Choose(int r, int taken, int shift, ulong stops)
    {
        Recursion.RequireRoom(r);
        unchecked
        {
            ref Run run = ref runs[r];
            Place[] all = places;
            int left = strip.Length - taken,
                cap = run.Cap - taken,
                j = 0;
            shift -= all[run.End].Taken;
            for (int t = run.Top; ;)
            {
                ref Place place = ref all[t];
                if (place.Stops > 0 && j + run.Above >= left)
                {
                    ulong later = --place.Stops == 0 ? stops & ~(1UL << t) : stops;
                    Growth[run.Cell] = j;
                    if (j == left)
                    {
                        EmitGrown(shift + place.Taken + run.Rest);
                    }
                    else if ((later & ~run.Reach) == 0)
                    {
                        Choose(r - 1, taken + j, shift + place.Taken, later);
                    }

                    place.Stops++;
                }

                if (j == run.Room || place.Taken == place.Wanted)
                {
                    break;
                }

                cap = Math.Min(cap, slack[run.Above + j] + j - taken);
                if (j >= cap)
                {
                    break;
                }

                place.Taken++;
                (j, t) = (j + 1, place.Next);

                // The run's own nodes are not below the parts that stay, and each lap has one of every residue.
                shift -= t == run.Top ? 1 : 0;
            }

            Growth[run.Cell] = 0;
            for (int t = run.Top; j > 0; j--, t = all[t].Next)
            {
                all[t].Taken--;
            }
        }

        // A search that finds nothing must still count as work, and hear a signal.
        if (r % 4 == 3)
        {
            Count();
        }
    }

    /// <summary>A residue: the nodes that d has of it, those taken, and the runs that have yet to stop there.</summary>
    private struct Place
    {
        public int Wanted,
            Taken,
            Stops,
            Next;
    }

    /// <summary>Equal parts; the last run of a component is its empty rows.</summary>
    private struct Run
    {
        public int Cell;

        /// <summary>The places of its first bead, and of the residue after its last.</summary>
        public int Top,
            End;

        /// <summary>How many of its parts may grow, and how many in the runs above it.</summary>
        public int Room,
            Above;

        /// <summary>The most nodes that the tails of the runs above have room for.</summary>
        public int Cap;

        /// <summary>What the runs above add to the exponent if none of them grows.</summary>
        public int Rest;

        /// <summary>A bit, modulo 64, for each place at which a run above can stop.</summary>
        public ulong Reach;
    }
}
