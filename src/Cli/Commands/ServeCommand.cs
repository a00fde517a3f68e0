using ReferenceCB.Cli.Serving;

namespace ReferenceCB.Cli.Commands;

/// <summary><c>refcb serve</c>.</summary>
internal sealed class ServeCommand()
    : Subcommand(
        "serve",
        "Answers lines of JSON on standard input and output, keeping what it has computed.",
        "--max-memory 2G",
        [],
        [Switches.Threads, Switches.MaxMemory]
    )
{
    public override int Run(Invocation run)
    {
        // This ends a long question whose asker has been killed.
        run.Terminal.WatchOutput?.Invoke();
        Server server = new(run.Options.Threads, run.Terminal.Cancellation);
        using Stream input = run.Terminal.OpenInput();
        foreach (byte[] line in InputLines.Of(input, server.LongestLine, run.Terminal.Cancellation))
        {
            Reply(server, line, run.Terminal.Out);
        }

        return (int)Status.Done;
    }

    /// <summary>In the frame of the loop, a long answer could stay alive while the next is computed.</summary>
    private static void Reply(Server server, byte[] line, TextWriter output)
    {
        server.Answer(line).Write(output);
        output.Flush();
    }
}
