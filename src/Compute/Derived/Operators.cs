using ReferenceCB.Algorithm;
using ReferenceCB.Uglov;

namespace ReferenceCB.Compute.Derived;

/// <summary>The action of U on a space of either kind.</summary>
internal sealed class Operators(Space space)
{
    private readonly FockAction untwisted = new(space.Charge);
    private readonly TwistedAction? twisted = space.Twisted ? new(space.Charge) : null;

    /// <summary>f_i^(a). In a truncated space, the terms with too many rows are zero.</summary>
    public FockVector F(int i, int a, FockVector v) => Truncated(twisted?.F(i, a, v) ?? untwisted.F(i, a, v));

    /// <summary>e_i^(a), which does not act on a truncated space.</summary>
    public FockVector E(int i, int a, FockVector v) =>
        space.MaxRows is null
            ? twisted?.E(i, a, v) ?? untwisted.E(i, a, v)
            : throw new InputException("e_i does not act on the truncated Fock space.") { Unfit = Setting.MaxRows };

    public int H(int i, Multipartition lambda) => twisted?.H(i, lambda) ?? untwisted.H(i, lambda);

    public int D(Multipartition lambda) => untwisted.D(lambda);

    /// <summary>A product of generators, the last acting first.</summary>
    public FockVector Apply(IEnumerable<Generator> word, FockVector v) =>
        WithinExponents(() => word.Reverse().Aggregate(Truncated(v), (image, generator) => Apply(generator, image)));

    /// <exception cref="LimitException">The powers of some generators take an exponent past 32 bits.</exception>
    public static FockVector WithinExponents(Func<FockVector> act)
    {
        try
        {
            return act();
        }
        catch (OverflowException)
        {
            throw new LimitException($"An exponent of q is past the limit of {int.MaxValue}; use smaller powers.");
        }
    }

    private FockVector Apply(Generator x, FockVector v)
    {
        if (Math.Abs(x.Power) > Limits.Size)
        {
            throw new LimitException(
                $"The power {x.Power.Text()} is past the limit of {Limits.Size}; use a smaller one."
            );
        }

        if (x.Letter is 'h' or 'd')
        {
            return v.Apply(lambda =>
                [(lambda, LaurentPolynomial.Q(x.Power * (x.Letter == 'h' ? H(x.Residue, lambda) : D(lambda))))]
            );
        }

        FockVector image = x.Letter == 'e' ? E(x.Residue, x.Power, v) : F(x.Residue, x.Power, v);
        return x.Divided || image.Count == 0 ? image : LaurentPolynomial.QuantumFactorial(x.Power) * image;
    }

    private FockVector Truncated(FockVector v) =>
        space.MaxRows is { } rows ? v.Where(lambda => lambda[1].Length <= rows) : v;
}
