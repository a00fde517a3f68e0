namespace ReferenceCB.Uglov;

/// <summary>The coordinates t = a + e(b − 1) − e·r·m of §3, with a in ⟦1,e⟧ and b in ⟦1,r⟧.</summary>
internal readonly record struct WedgeCoordinates(int E, int R)
{
    public int A(int t) => Mod(t - 1, E) + 1;

    public int B(int t) => (Mod(t - 1, E * R) / E) + 1;

    public int M(int t) => (Mod(t - 1, E * R) - (t - 1)) / (E * R);

    public int Term(int a, int b, int m) => a + (E * (b - 1)) - (E * R * m);

    /// <summary>β̌ for the β-number β = a − e·m of component k.</summary>
    public int TermOf(int beta, int k) => Term(A(beta), k, (A(beta) - beta) / E);

    /// <summary>The β-number that a term stands for, in component b(t).</summary>
    public int BetaOf(int t) => A(t) - (E * M(t));

    /// <summary>The α and β of the relation for t ∧ u.</summary>
    public (int Alpha, int Beta) Differences(int t, int u) => (Mod(A(u) - A(t), E * R), Mod(E * (B(u) - B(t)), E * R));

    private static int Mod(int x, int modulus) => x % modulus is var rest && rest < 0 ? rest + modulus : rest;
}
