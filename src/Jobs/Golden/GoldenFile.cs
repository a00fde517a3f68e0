using ReferenceCB.Checks.Statements;
using ReferenceCB.Checks.Verifying;
using ReferenceCB.Compute.Auditing;
using ReferenceCB.Compute.Routes;
using ReferenceCB.Formats.Writing;

namespace ReferenceCB.Jobs.Golden;

/// <summary>One computed file of the golden data.</summary>
/// <param name="Path">Its place in the corpus.</param>
/// <param name="Facts">What it holds. A size means every size up to it, except in a digest.</param>
internal sealed record GoldenFile(string Path, StatedFacts Facts)
{
    /// <summary>Whether it holds only the totals and the hash of a matrix.</summary>
    public bool IsDigest { get; init; }

    /// <summary>Whether it is computed only on request. Otherwise the tool's own copy stands in for it.</summary>
    public bool IsSlow { get; init; }

    /// <summary>
    /// Whether it says that it was audited. Those of release 1.0 are audited too, but never change, so they do not say
    /// so; nor do its twisted files name the engine, which must agree with them all the same.
    /// </summary>
    public bool SaysAudited { get; init; }

    /// <summary>The kinds of bug that it catches.</summary>
    public IReadOnlyList<string> Flags { get; init; } = [];

    public Space Space => Facts.Resolve().Space;

    /// <summary>The text of the file, and its audit. Without <paramref name="audits"/>, only if it says so.</summary>
    /// <exception cref="InconsistencyException">The routes disagree, or one alone or the audit fails.</exception>
    public (string Text, AuditTally Tally) Compute(FockSpace space, long seed, bool audits = true)
    {
        RunSettings settings = space.Options.Settings;
        ResultDescription result = Facts.Resolve();
        Question question = (
            result.Part is Part.Sizes sizes && !IsDigest ? result.With(sizes with { From = 0 }) : result
        ).Question;
        Request[] requests = Requests.For(question, result.Space);

        Route[] routes = RoutesFor(space.Routes, requests[^1]);
        IEnumerable<BlockMatrix> blocks = requests.SelectMany(request =>
            routes is [Route only] ? only.Blocks(request) : space.Routes.Agreed(request, routes)
        );
        bool isAudited = SaysAudited || (audits && BlockAudit.Refusal(result.Space, question) is null);
        AuditRequest audit = new(isAudited ? AuditDemand.Required : AuditDemand.Stored, seed);
        AuditPolicy policy = space.PolicyFor(question, audit);
        blocks = space.Finish(question, blocks, policy);

        string members = Members(result.Space, requests[^1].Size, routes, settings);
        if (IsDigest)
        {
            Totals totals = TotalsWriter.Measure(blocks, hashed: true, settings.Workers);
            return (TotalsWriter.Json(result, totals, members), policy.Tally);
        }

        List<BlockMatrix> all = [.. blocks];
        using StringWriter text = new();
        new JsonWriter(text, result, $"{members}, \"columnCount\": {all.Sum(block => block.Columns.Count)}").Write(all);
        return (text.ToString(), policy.Tally);
    }

    private static string Member(string name, IEnumerable<string> words) =>
        $", \"{name}\": [\"{string.Join("\", \"", words)}\"]";

    private Route[] RoutesFor(RouteSelector routes, Request largest)
    {
        // No second route reaches an audited digest in reasonable time, and its blocks are too large to keep.
        if (IsDigest && SaysAudited)
        {
            return [routes[Method.Engine]];
        }

        return routes.Space.P == 0 ? routes.Witnesses(largest) : routes.AtLeastTwo(largest);
    }

    /// <summary>What the file says of how it was confirmed.</summary>
    private string Members(Space space, int size, Route[] routes, RunSettings settings)
    {
        string[] named =
        [
            .. from route in routes
            where SaysAudited || !space.Twisted || route.Method != Method.Engine
            select Names.Of(route.Method),
        ];
        string further =
            SaysAudited ? TotalsWriter.Audited
            : named.Length > 1 ? ""
            : ", \"singleRoute\": true" + Member("passes", RequireSelfChecks(space, size, settings));
        return Member("confirmedBy", named) + further + (Flags.Count == 0 ? "" : Member("flags", Flags));
    }

    /// <summary>Without the audit, only twisted data may name one route, and that route must pass these.</summary>
    private string[] RequireSelfChecks(Space space, int size, RunSettings settings)
    {
        string[] ids = ["involution", "commutes"];
        Verifier verifier = new([.. ids.Select(Statement.Named)], Scope.Of(StatedFacts.Of(space), level: null, size));
        return space.Twisted && verifier.Run(settings).All(verdict => verdict.Holds)
            ? ids
            : throw new InconsistencyException(
                $"{Path} has only one route, and that is not confirmed by {string.Join(" and ", ids)}."
            );
    }
}
