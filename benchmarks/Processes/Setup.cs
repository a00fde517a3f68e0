using System.Globalization;

namespace ReferenceCB.Processes;

/// <summary>What the command line says: which programs, which groups, and how often.</summary>
internal sealed class Setup
{
    /// <summary>Takes the root of the repository, and then the user's arguments.</summary>
    /// <exception cref="ArgumentException">They make no sense.</exception>
    public Setup(string[] args)
    {
        Root = args[0];
        Tool = Path.Combine(Root, "src/Cli/bin/Release/net10.0/refcb");
        for (int j = 1; j < args.Length; j++)
        {
            string option = args[j];
            string Value() => ++j < args.Length ? args[j] : throw new ArgumentException($"{option} needs a value.");
            string Program() =>
                Path.GetFullPath(Value()) is var path && File.Exists(path)
                    ? path
                    : throw new ArgumentException($"There is no program {path}.");
            switch (option)
            {
                case "--tool":
                    Tool = Program();
                    break;
                case "--baseline":
                    Baselines.Add(Program());
                    break;
                case "--entry-baseline":
                    EntryBaseline = Program();
                    break;
                case "--gram-baseline":
                    GramBaseline = Program();
                    break;
                case "--earlier":
                    Earlier = Program();
                    break;
                case "--download":
                    Download = Program();
                    break;
                case "--chevie":
                    Chevie = Program();
                    break;
                case "--only":
                    Only = Value();
                    break;
                case "--trial":
                    IsTrial = true;
                    break;
                case "--repeats":
                    Repeats = int.TryParse(Value(), CultureInfo.InvariantCulture, out int count) && count > 0
                        ? count
                        : throw new ArgumentException("--repeats needs a positive number.");
                    break;
                default:
                    Groups.Add(option);
                    break;
            }
        }

        Repeats = IsTrial ? 1 : Repeats;
    }

    public string Root { get; }

    public string Tool { get; }

    /// <summary>Each takes e, the charge and the size, and prints the totals of the multiregular columns.</summary>
    public List<string> Baselines { get; } = [];

    /// <summary>It takes e, λ and μ at level 1, and first prints d_λμ as <c>exponent:integer</c> pairs.</summary>
    public string? EntryBaseline { get; }

    /// <summary>It takes e, p, the size and the charge, and prints the totals of the regular columns.</summary>
    public string? GramBaseline { get; }

    /// <summary>Another build of the tool.</summary>
    public string? Earlier { get; }

    /// <summary>The program of an archive from <c>packaging/build</c>.</summary>
    public string? Download { get; }

    /// <summary>It takes e, a multicharge in CHEVIE's convention and the size, and prints the four totals.</summary>
    public string? Chevie { get; }

    /// <summary>What a line of the group tenfold must hold, to be run.</summary>
    public string Only { get; } = "";

    /// <summary>Whether to run small jobs once, only to see that the groups work.</summary>
    public bool IsTrial { get; }

    public int Repeats { get; } = 3;

    /// <summary>A short run varies more, so it is repeated five times as often.</summary>
    public int ShortRepeats => IsTrial ? 1 : 5 * Repeats;

    public List<string> Groups { get; } = [];

    /// <summary>The unit for short runs. The last integers of its text are those of "1^2)) + q^4 s(∅,(1^4))".</summary>
    public Contestant StartUp =>
        Ours("start-up: G((4),∅) as text", "column 4|- -e 2 -s 0,0", "2 4 1 4") with { MeasuresMemory = false };

    /// <summary>One entry, whose value is given as <c>exponent:integer</c> pairs.</summary>
    public Contestant Entry(string arguments, string value, string options = "") =>
        Ours($"`entry {arguments}`".Replace("|", "\\|"), $"entry {arguments} --format json {options}", value) with
        {
            Read = Answers.Entry,
        };

    /// <summary>The tool, with arguments that hold no space.</summary>
    public Contestant Ours(string name, string arguments, string? expected = null) =>
        new(name, [Tool, .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)], expected);

    /// <summary>The summary of a matrix.</summary>
    public Contestant Ours(string name, WholeMatrix matrix, string options = "--threads 1") =>
        Ours(name, $"{matrix.Arguments} --format summary {options}", matrix.Totals);

    /// <summary>A trial halves the size. The answers are then not known, and contestants must only agree.</summary>
    public WholeMatrix Scaled(WholeMatrix matrix) =>
        IsTrial ? matrix with { Size = matrix.Size / 2, Totals = null, Digest = null, JsonHash = null } : matrix;
}
