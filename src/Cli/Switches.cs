using System.CommandLine;

namespace ReferenceCB.Cli;

/// <summary>
/// The options, each defined once. All values are taken as text, and read by <see cref="Invocation"/>, which words the
/// errors.
/// </summary>
internal static class Switches
{
    public static readonly Option<string> E = Valued("-e", "E", "2 or more, or inf");
    public static readonly Option<string> Charge = Valued(
        "--charge",
        "CHARGE",
        "such as 0,1,0; its length is the level (default 0)",
        "-s"
    );
    public static readonly Option<bool> Twisted = Flag(
        "--twisted",
        "Uglov's twisted Fock space, with the charge as its multicharge"
    );
    public static readonly Option<string> Characteristic = Valued(
        "--characteristic",
        "P",
        "0 (default), or a prime for the graded decomposition numbers in characteristic P",
        "-p"
    );
    public static readonly Option<string> Relations = Valued(
        "--relations",
        "SIGNS",
        "the wedge signs: corrected (default) or printed"
    );
    public static readonly Option<string> MaxRows = Valued(
        "--max-rows",
        "K",
        "at level 1, the quotient by the partitions with more than K rows"
    );
    public static readonly Option<string> Convention = Valued(
        "--convention",
        "NAMES",
        "fayers (default), kleshchev, chevie, reversed, q-inverted, minus-q, transposed; several with commas"
    );

    public static readonly Option<string> Size = Valued("--size", "N", "the number of nodes, or each of A..B", "-n");
    public static readonly Option<string> Block = Valued("--block", "MU", "only the block of MU");
    public static readonly Option<string> Core = Valued("--core", "P", "at level 1, only the block with this e-core");
    public static readonly Option<string> Weight = Valued("--weight", "W", "the weight of the block");
    public static readonly Option<string> UpTo = Valued(
        "--up-to",
        "RELATION",
        "scopes: with --weight and no size, the smallest block of each Scopes class"
    );
    public static readonly Option<string> Content = Valued(
        "--content",
        "COUNTS",
        "only the block with these nodes by residue, such as 0:3,1:2"
    );
    public static readonly Option<string[]> OnlyRow = new("--only-row")
    {
        HelpName = "LAMBDA",
        Description = "a row of a submatrix; may be given many times",
    };
    public static readonly Option<string[]> OnlyColumn = new("--only-column")
    {
        HelpName = "MU",
        Description = "a column of a submatrix; may be given many times",
    };
    public static readonly Option<string> Columns = Valued(
        "--columns",
        "SET",
        "regular (default), multiregular or all"
    );
    public static readonly Option<string> Of = Valued(
        "--of",
        "MATRIX",
        "canonical (default), bar, inverse, cartan, dimensions, specht or quiver; with -p, adjustment"
    );
    public static readonly Option<string> OfEntry = Valued(
        "--of",
        "MATRIX",
        "canonical (default); quiver for the coefficient of q alone, a mu-coefficient; with -p, adjustment"
    );
    public static readonly Option<string> Basis = Valued(
        "--basis",
        "BASIS",
        "G (default), the auxiliary A, or the tensor products H"
    );
    public static readonly Option<string> At = Valued(
        "--at",
        "Q",
        "values at a rational q; 1 gives decomposition numbers"
    );

    public static readonly Option<string> Labels = Valued(
        "--labels",
        "STYLE",
        "parts (default), or quotient: at level 1, each label as its e-core and e-quotient"
    );

    public static readonly Option<string> Method = Valued(
        "--method",
        "METHOD",
        "auto (default), engine, algorithm, llt, jacon, wedge, kl or gram"
    );
    public static readonly Option<bool> CrossCheck = Flag(
        "--cross-check",
        "compute by every route that applies, and fail on a difference"
    );
    public static readonly Option<string> MaxWork = Valued(
        "--max-work",
        "STEPS",
        "the limit of the method kl (default 30000000)"
    );
    public static readonly Option<bool> Jantzen = Flag(
        "--jantzen",
        "also test the column by the Jantzen-Schaper identity"
    );
    public static readonly Option<string> Word = Valued(
        "--word",
        "RESIDUES",
        "in the order in which their nodes are added, such as 0,1^(2),0; 1^(2) is a divided power"
    );
    public static readonly Option<bool> OtherWords = Flag(
        "--other-words",
        "with -p, take other Gram matrices, so that a second run confirms the first"
    );
    public static readonly Option<bool> Explain = Flag("--explain", "print the derivation, as §5.1 does");

    public static readonly Option<string> Level = Valued("--level", "R", "only this level");
    public static readonly Option<string> MaxSize = Valued("--max-size", "N", "every size up to N");
    public static readonly Option<string> Store = Valued(
        "--store",
        "DIR",
        "keep finished work in DIR, and go on from what is there"
    );
    public static readonly Option<string> Shard = Valued("--shard", "I/N", "do only share I of N, counted from 0");

    public static readonly FormatOption ResultFormat = new(
        "text (default), json, summary, digest, csv, latex, sage, gap or html; dot for a quiver"
    );
    public static readonly FormatOption ReportFormat = new("text (default), json or junit");
    public static readonly FormatOption PlainFormat = new("text (default) or json");
    public static readonly Option<string> Output = Valued(
        "--output",
        "FILE",
        "write to FILE, whole or not at all",
        "-o"
    );
    public static readonly Option<string> Threads = Valued(
        "--threads",
        "N",
        "the most threads to use (default: one a core)"
    );
    public static readonly Option<string> MaxMemory = Valued(
        "--max-memory",
        "SIZE",
        "a budget such as 2G (default: 80% of the machine's)"
    );

    /// <summary>The options that say which Fock space is meant, and how it is written.</summary>
    public static Option[] Space => [E, Charge, Characteristic, Twisted, Relations, MaxRows, Convention];

    /// <summary>Those of <see cref="Space"/> that name an algebra, and the labels of its modules.</summary>
    public static Option[] Algebra => [E, Charge, Characteristic, Convention];

    /// <summary>Those of <see cref="Space"/> on which labels and the crystal depend.</summary>
    public static Option[] Labelling => [E, Charge, Twisted, Convention];

    /// <summary>The options that name whole blocks.</summary>
    public static Option[] Blocks => [Size, Block, Core, Weight, Content];

    /// <summary>The options that name a part of a matrix.</summary>
    public static Option[] Part => [.. Blocks, OnlyRow, OnlyColumn];

    /// <summary>The options that name something to be written.</summary>
    public static Option[] Paths => [Output, Store];

    /// <summary>The options that say by which routes to compute.</summary>
    public static Option[] Routes => [Method, CrossCheck, MaxWork];

    public static Option[] Running => [Output, Threads, MaxMemory];

    /// <summary>The options of every command that prints part of a matrix.</summary>
    public static Option[] Computing => [.. Space, At, .. Routes, Labels, ResultFormat, .. Running];

    public static Option<string> Valued(string name, string value, string description, params string[] aliases) =>
        new(name, aliases) { HelpName = value, Description = description };

    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };
}
