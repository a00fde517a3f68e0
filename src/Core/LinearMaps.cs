namespace ReferenceCB.Core;

/// <summary>
/// Applies linear maps to many vectors, and works out the image of each s_λ only once. It serves one thread.
/// </summary>
/// <typeparam name="TName">What tells the maps apart.</typeparam>
/// <param name="map">The map of a name, on any vector.</param>
internal sealed class LinearMaps<TName>(Func<TName, FockVector, FockVector> map)
    where TName : notnull
{
    private readonly Dictionary<TName, Dictionary<Multipartition, FockVector>> images = [];

    /// <summary>One instance of each label, since an instance is known to equal itself at a glance.</summary>
    private readonly Dictionary<Multipartition, Multipartition> labels = [];

    public FockVector Apply(TName name, FockVector vector)
    {
        Dictionary<Multipartition, FockVector> known = images.Remember(name, _ => []);
        Func<Multipartition, FockVector> compute = lambda =>
            map(name, FockVector.Standard(lambda)).Relabel(nu => labels.Remember(nu, first => first));
        return vector.Apply(lambda => known.Remember(lambda, compute));
    }
}
