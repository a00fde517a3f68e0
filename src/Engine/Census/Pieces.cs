namespace ReferenceCB.Engine.Census;

/// <summary>
/// The residues of a partition are consecutive. So each run of residues that occur in a block, with the components that
/// start in it, is a block of its own; and a label of the whole is any choice of a label from each.
/// </summary>
internal static class Pieces
{
    public static IEnumerable<(Charge Charge, Content Content)> Of(Charge charge, Content content)
    {
        Modulus e = charge.E;
        HashSet<int> residues = [.. content.Residues];

        // If every residue occurs, no run has a start, and all are left in the run 0.
        Dictionary<int, int> runOf = residues.ToDictionary(i => i, _ => 0);
        foreach (int start in residues.Where(i => !residues.Contains(e.Reduce(i - 1))))
        {
            for (int i = start; residues.Contains(i); i = e.Reduce(i + 1))
            {
                runOf[i] = start;
            }
        }

        ILookup<int, int> entries = charge.Entries.Select(e.Reduce).Where(residues.Contains).ToLookup(s => runOf[s]);
        return from nodes in content.Residues.GroupBy(i => runOf[i])
               select (new Charge(e, [.. entries[nodes.Key]]), new Content([.. nodes]));
    }
}
