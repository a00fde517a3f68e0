using System.Security.Cryptography;
using System.Text;
using ReferenceCB.Compute.Auditing;
using ReferenceCB.Jobs.Checking;
using ReferenceCB.Storage;

namespace ReferenceCB.Jobs.Golden;

/// <summary>How much work goes into the golden data.</summary>
/// <param name="Seed">The seed of the audits.</param>
/// <param name="Audits">Whether to audit also the files that do not say that they were.</param>
/// <param name="Slow">Whether to compute the slow digests.</param>
internal sealed record Effort(long Seed, bool Audits = true, bool Slow = false);

/// <summary>
/// The golden data as it should be: the computed files, those that were typed in, and a manifest of all their hashes.
/// </summary>
internal sealed class Corpus
{
    public const string Manifest = "manifest.sha256";

    private const string TypedPrefix = "typed:",
        KeptPrefix = "kept:";

    /// <summary>The files that a release may change. The data never does, unless it proves wrong.</summary>
    private static readonly string[] Revised = ["schema.json", "audit.py", Manifest];

    /// <summary>Each path with the text of its file; with none for one that is known only by its hash.</summary>
    private readonly SortedDictionary<string, (string? Text, string Hash)> files = new(StringComparer.Ordinal);

    private Corpus(AuditTally tally) => Tally = tally;

    public int Count => files.Count;

    /// <summary>What the audits of the computed files confirmed.</summary>
    public AuditTally Tally { get; }

    /// <summary>How many slow digests were taken from the tool's copy, and not computed.</summary>
    public int Kept { get; private init; }

    /// <summary>
    /// Nothing is written until every file has been confirmed. Given an <paramref name="earlier"/> release, it has only
    /// the files of that one, with the schema, the script and the manifest as they were then.
    /// </summary>
    public static Corpus Compute(
        IEnumerable<GoldenFile> catalogue,
        RunSettings settings,
        Effort effort,
        EarlierRelease? earlier = null
    )
    {
        bool IsWanted(string path) => earlier?.Hashes.ContainsKey(path) ?? true;
        ILookup<bool, GoldenFile> slow = catalogue.Where(file => IsWanted(file.Path)).ToLookup(file => file.IsSlow);
        GoldenFile[] quick = [.. slow[false]],
            computed = [.. quick, .. effort.Slow ? slow[true] : []],
            kept = [.. effort.Slow ? [] : slow[true]];
        (string Text, AuditTally Tally)[] made = new (string, AuditTally)[computed.Length];
        int done = 0;
        void Make(int[] files, int threads, CancellationToken stop)
        {
            FockSpace space = new(computed[files[0]].Space, new() { Threads = threads, Cancellation = stop });
            foreach (int j in files)
            {
                made[j] = computed[j].Compute(space, effort.Seed, effort.Audits);
                settings.Progress?.Report((double)Interlocked.Increment(ref done) / computed.Length);
            }
        }

        // The files of one space are made together, since each route keeps what it has found there.
        int[][] bySpace = [.. Enumerable.Range(0, quick.Length).GroupBy(j => quick[j].Space, (_, js) => js.ToArray())];
        settings.Workers.Run(bySpace.Length, (task, stop) => Make(bySpace[task], threads: 1, stop));

        // A slow digest takes much memory, and every thread.
        for (int j = quick.Length; j < computed.Length; j++)
        {
            Make([j], settings.Threads, settings.Cancellation);
        }

        AuditTally tally = made.Aggregate(new AuditTally(effort.Seed), (sum, each) => sum + each.Tally);
        Corpus corpus = new(tally) { Kept = kept.Length };
        IEnumerable<(string Path, string Text)> texts =
        [
            .. computed.Zip(made, (file, each) => (file.Path, each.Text)),
            .. kept.Select(file => (file.Path, Carried(KeptPrefix + file.Path))),
            .. Typed(settings),
        ];
        foreach ((string path, string text) in texts.Where(file => IsWanted(file.Path)))
        {
            corpus.files.Add(path, (text, Note.Hash(text)));
        }

        string manifest = string.Concat(corpus.files.Select(file => $"{file.Value.Hash}  {file.Key}\n"));
        corpus.files.Add(Manifest, (manifest, Note.Hash(manifest)));
        if (earlier is not null)
        {
            foreach (string path in Revised.Where(IsWanted))
            {
                corpus.files[path] = (null, earlier.Hashes[path]);
            }
        }

        return corpus;
    }

    /// <summary>A file from the paper is put where there is none, but never over one.</summary>
    public void WriteTo(string directory)
    {
        foreach ((string path, (string? text, _)) in files)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text ?? throw new InvalidOperationException($"{path} has no text."));
            FileInfo file = new(Path.Combine(directory, path));
            file.Directory?.Create();
            AtomicFile.Write(file.FullName, stream => stream.Write(bytes), replace: !IsFromPaper(path));
        }
    }

    /// <summary>
    /// Names each file that was changed or lost and, if <paramref name="strict"/>, each that was added.
    /// </summary>
    public List<string> Compare(string directory, bool strict)
    {
        string[] present =
        [
            .. Directory
                .EnumerateFiles(directory, "*", SearchOption.AllDirectories)
                .Where(path => !Litter.Is(path))
                .Select(path => Path.GetRelativePath(directory, path).Replace('\\', '/')),
        ];
        return
        [
            .. files
                .Keys.Intersect(present)
                .Where(path => HashOf(Path.Combine(directory, path)) != files[path].Hash)
                .Select(path => $"changed: {path}"),
            .. files.Keys.Except(present).Select(path => $"lost: {path}"),
            .. present
                .Except(files.Keys)
                .Where(_ => strict)
                .Order(StringComparer.Ordinal)
                .Select(path => $"added: {path}"),
        ];
    }

    public static string? HashOf(string path) =>
        File.Exists(path) ? Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path))) : null;

    private static bool IsFromPaper(string path) => path.StartsWith("paper/", StringComparison.Ordinal);

    private static Stream Open(string resource) =>
        typeof(Corpus).Assembly.GetManifestResourceStream(resource) ?? throw new FileNotFoundException(resource);

    private static string Carried(string resource)
    {
        using StreamReader reader = new(Open(resource));
        return reader.ReadToEnd();
    }

    private static IEnumerable<(string Path, string Text)> Typed(RunSettings settings)
    {
        JobContext context = new() { Options = new() { Cancellation = settings.Cancellation } };
        FileChecker checker = new(new CheckJob([], new StatedFacts()), context);
        foreach (
            string name in typeof(Corpus)
                .Assembly.GetManifestResourceNames()
                .Where(name => name.StartsWith(TypedPrefix, StringComparison.Ordinal))
        )
        {
            string path = name[TypedPrefix.Length..];
            if (IsFromPaper(path) && checker.Check(new(path, () => Open(name))) is { Status: not Status.Done } wrong)
            {
                string why = wrong.Refusals.FirstOrDefault()?.Message ?? wrong.Findings[0].Message;
                throw new InconsistencyException($"{path}, typed from the paper, does not agree: {why}");
            }

            yield return (path, Carried(name));
        }
    }
}
