namespace ReferenceCB.Compute.Labelling;

/// <summary>Two constructions on a single partition.</summary>
internal static class LevelOne
{
    /// <summary>James's regularisation: the nodes of each ladder (§2.4) move as high up it as they can.</summary>
    public static Partition Regularise(Partition lambda, Modulus e)
    {
        if (lambda.IsRegular(e))
        {
            return lambda;
        }

        // A ladder falls e − 1 rows for each column to the left. Rows are counted from 0 here.
        int slope = e.Value - 1;
        int[] parts = new int[lambda.Length];
        IEnumerable<Node> nodes = new Multipartition(lambda).Nodes();
        foreach ((int ladder, int count) in nodes.CountBy(node => node.Row - 1 + (slope * (node.Column - 1))))
        {
            for (int k = 0; k < count; k++)
            {
                parts[(ladder % slope) + (k * slope)]++;
            }
        }

        return new Partition(parts);
    }

    /// <summary>
    /// The nodes a and the rows r of each e-rim, as they are taken off in turn. They determine a regular partition. The
    /// e-rim runs down the rim in segments of e nodes, each starting in the row below the end of the last.
    /// </summary>
    public static IEnumerable<(int Nodes, int Rows)> MullineuxSymbol(Partition lambda, Modulus e)
    {
        while (lambda.Size > 0)
        {
            int[] rest = [.. lambda.Parts];
            for (int row = 1, segment = 0; row <= lambda.Length; row++)
            {
                int rim = lambda[row] - Math.Max(0, lambda[row + 1] - 1),
                    taken = e.IsInfinite ? rim : Math.Min(rim, e.Value - segment);
                rest[row - 1] -= taken;
                segment = e.Reduce(segment + taken);
            }

            yield return (lambda.Size - rest.Sum(), lambda.Length);
            lambda = new Partition(rest);
        }
    }
}
