using System.CommandLine;

namespace ReferenceCB.Cli.Commands;

/// <summary>The commands, in the order of the help.</summary>
internal static class CommandList
{
    public static RootCommand Root() =>
        new("Canonical bases of higher-level Fock spaces: computes them, and checks them.")
        {
            new ColumnCommand(),
            new BarCommand(),
            new MatrixCommand(),
            new EntryCommand(),
            new RowCommand(),
            new InfoCommand(),
            new BlocksCommand(),
            new ActCommand(),
            new ExpandCommand(),
            new CharacterCommand(),
            new JantzenCommand(),
            new GramCommand(),
            new CrystalCommand(),
            new RelabelCommand(),
            new ServeCommand(),
            new VerifyCommand(),
            new CheckCommand(),
            new ConformCommand(),
            new AuditCommand(),
            new GoldenCommand(),
            new CollectCommand(),
        };
}
