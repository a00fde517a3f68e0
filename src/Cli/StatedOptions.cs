using System.CommandLine;
using ReferenceCB.Compute.Labelling;
using ReferenceCB.Formats.Notation;

namespace ReferenceCB.Cli;

/// <summary>Reads the options that describe a result.</summary>
internal static class StatedOptions
{
    private static readonly (string Key, Option<string> Option)[] Keyed =
    [
        ("kind", Switches.Of),
        ("e", Switches.E),
        ("charge", Switches.Charge),
        ("p", Switches.Characteristic),
        ("at", Switches.At),
        ("basis", Switches.Basis),
        ("maxRows", Switches.MaxRows),
        ("relations", Switches.Relations),
        ("convention", Switches.Convention),
        ("columnSet", Switches.Columns),
        ("size", Switches.Size),
    ];

    /// <summary>Just what the options say. A command's input may say the rest.</summary>
    public static StatedFacts Stated(this Invocation run) => run.Stated(new StatedFacts());

    /// <summary>What the options say, together with what a store does.</summary>
    public static StatedFacts Stated(this Invocation run, StatedFacts known)
    {
        StatedFacts facts = new() { Twisted = run.Has(Switches.Twisted) ? true : null };
        foreach ((string key, Option<string> option) in Keyed)
        {
            facts = run.Text(option) is { } value ? FactText.With(facts, key, value) : facts;
        }

        bool alone = known == new StatedFacts();
        facts = alone ? facts : FactText.Merge(known, facts);
        Multipartition Read(string text) => ReadLabel(text, facts, facts.Entries?.Level);
        LabelSet? Side(Option<string[]> option) => run.Has(option) ? new(run.Texts(option).Select(Read)) : null;
        facts = facts with
        {
            ScopesWeight = run.Has(Switches.UpTo) ? ScopesWeight(run) : null,
            Block = run.Text(Switches.Block) is { } block ? Read(block) : null,
            BlockName = run.NameOfBlock(),
            OnlyRows = Side(Switches.OnlyRow),
            OnlyColumns = Side(Switches.OnlyColumn),
            Labels = run.Text(Switches.Labels) is { } style ? Names.Parse<LabelStyle>(style, "The labels") : default,
        };
        return alone ? facts : facts.WithBlockFound();
    }

    /// <summary>What <c>--core</c>, <c>--weight</c> and <c>--content</c> say, if they are to name a block.</summary>
    public static BlockName? NameOfBlock(this Invocation run) =>
        !run.Has(Switches.UpTo) && (run.Has(Switches.Core) || run.Has(Switches.Weight) || run.Has(Switches.Content))
            ? new BlockName(
                run.Text(Switches.Core) is { } core ? ReadCore(core) : null,
                run.Integer(Switches.Weight, least: 0),
                run.Text(Switches.Content) is { } content ? ContentText.Parse(content) : null
            )
            : null;

    /// <summary>A label of the level that some facts name, as it is written.</summary>
    public static Multipartition Label(this Invocation run, Argument<string> argument, StatedFacts facts) =>
        ReadLabel(run.Text(argument), facts, facts.Level);

    /// <summary>A quotient for another e does name a partition, but hardly the one that was meant.</summary>
    public static Multipartition ReadLabel(string text, StatedFacts facts, int? level) =>
        text.Contains(';', StringComparison.Ordinal)
            ? QuotientLabel.Parse(text, level, facts.E)
            : Labels.ParseArgument(text, level, facts.Written);

    private static int ScopesWeight(Invocation run)
    {
        if (run.Text(Switches.UpTo) is { } name && !name.Trim().Equals("scopes", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"--up-to must be scopes, not {Names.Quote(name)}.");
        }

        run.Refuse("--up-to, which takes every block of a weight", [.. Switches.Part.Except([Switches.Weight])]);
        return run.Integer(Switches.Weight, least: 0) ?? throw new InputException("--up-to scopes needs --weight.");
    }

    private static Partition ReadCore(string text) =>
        Labels.ParseArgument(text, level: null, Convention.Fayers) is { Level: 1 } core
            ? core[1]
            : throw new InputException($"A core is one partition, such as 3,1, not {Names.Quote(text)}.");
}
