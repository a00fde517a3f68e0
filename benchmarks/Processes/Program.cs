using System.ComponentModel;
using System.Text.Json;
using ReferenceCB.Processes;

Targets targets = new();
try
{
    Setup setup = new(args);
    targets.IsTrial = setup.IsTrial;
    SmallQuestions small = new(setup, targets);
    SecondOpinions second = new(setup, targets);
    Costs costs = new(setup, targets);
    WholeMatrices whole = new(setup, targets);
    Comparisons comparisons = new(setup, targets);
    Dictionary<string, Action> groups = new()
    {
        ["start"] = small.Start,
        ["sparse"] = small.Sparse,
        ["entries"] = small.Entries,
        ["deep-entries"] = small.DeepEntries,
        ["cross-checks"] = second.CrossChecks,
        ["mu"] = second.MuCoefficients,
        ["serve"] = small.Serve,
        ["modules"] = new ModuleQuestions(setup, targets).Run,
        ["scopes"] = new ScopesClasses(setup, targets).Run,
        ["cost"] = costs.Questions,
        ["golden"] = costs.Golden,
        ["tenfold"] = new Tenfold(setup, targets).Run,
        ["large"] = whole.Computing,
        ["regular"] = comparisons.Regular,
        ["output"] = whole.Output,
        ["audit"] = whole.Audit,
        ["growth"] = whole.Growth,
        ["derived"] = comparisons.Derived,
        ["twisted"] = comparisons.Twisted,
        ["primes"] = new Primes(setup, targets).Run,
        ["check"] = comparisons.Check,
        ["routes"] = comparisons.Routes,
        ["sage"] = comparisons.Sage,
        ["download"] = new Downloads(setup, targets).Compare,
    };
    if (setup.Groups.Find(name => !groups.ContainsKey(name)) is { } unknown)
    {
        throw new ArgumentException($"'{unknown}' is not understood; the groups are {string.Join(", ", groups.Keys)}.");
    }

    (setup.Groups.Count > 0 ? setup.Groups : [.. groups.Keys]).ForEach(name => groups[name]());
    return 0;
}
catch (Exception failure)
    when (failure.GetBaseException() is var cause
        && cause is ArgumentException or InvalidOperationException or Win32Exception or JsonException
    )
{
    Console.Error.WriteLine(cause.Message);
    return failure is ArgumentException ? 2 : 1;
}
finally
{
    targets.Print();
}
