using System.CommandLine;
using System.Text;
using ReferenceCB.Cli.Commands;
using ReferenceCB.Compute;
using ReferenceCB.Compute.Auditing;
using ReferenceCB.Formats.Notation;
using ReferenceCB.Formats.Writing;
using ReferenceCB.Jobs.Questions;

namespace ReferenceCB.Cli.Serving;

/// <summary>Answers each line by running its job, in spaces that last from one line to the next.</summary>
internal sealed class Server(int threads, CancellationToken cancellation)
{
    /// <summary>The status for a fault of the tool itself, which would have ended it with a stack trace.</summary>
    private const int OwnFault = 70;

    /// <summary>In characters: the longest line with its answer that is kept, and all that are kept.</summary>
    private const int ShortAnswer = 1 << 12,
        MostText = 1 << 21;

    /// <summary>An entry of a large block leaves no column behind, so short answers are kept as well.</summary>
    private readonly Dictionary<string, Response> answers = [];

    private long keptText;

    private bool isFresh = true;

    public KeptSpaces Spaces { get; } = new(threads);

    /// <summary>In bytes.</summary>
    public int LongestLine { get; init; } = InputLines.MostBytes(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    public Response Answer(byte[] line)
    {
        string? key = line.Length <= ShortAnswer ? Encoding.Latin1.GetString(line) : null;
        if (key is not null && answers.TryGetValue(key, out Response? known))
        {
            return known;
        }

        Query? query = null;
        Invocation? run = null;
        bool brokeOff = false;
        Response Attempt()
        {
            query = Query.Parse(line);
            if (query is not Query.CommandLine(string[] args))
            {
                return Keep(key, Terms((Query.Case)query));
            }

            (JobCommand command, ParseResult parsed) = Permissions.Admit(args);
            Terminal silent = new(TextWriter.Null, TextWriter.Null) { Cancellation = cancellation };
            run = new Invocation(parsed, silent, threads);
            Response answer = Run(command.JobOf(run), run);
            return command.Access == Access.Nothing ? Keep(key, answer) : answer;
        }

        try
        {
            return line.Length <= LongestLine
                ? WithAllMemory(Attempt)
                : throw new LimitException($"The line is longer than the limit of {LongestLine} bytes.");
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            brokeOff = failure is not InputException;
            return Refuse(failure, query, run);
        }
        finally
        {
            isFresh = false;
            Spaces.Settle(brokeOff);
        }
    }

    private static Response Refuse(Exception failure, Query? query, Invocation? run)
    {
        if (Statuses.Of(failure) is not { } status)
        {
            return Response.Refusal(OwnFault, $"This is a fault of the tool; please report it. {failure}");
        }

        // The usual advice on memory names options that a line cannot have.
        string message = Statuses.IsOutOfMemory(failure)
            ? $"{Advice.OutOfMemory} ask for less, or start serve with more."
            : new Advice(run).Explain(failure);
        return status == Status.PastLimit && query is Query.Case
            ? Response.Unsupported(message)
            : Response.Refusal((int)status, message);
    }

    /// <summary>
    /// Earlier questions must not cause a refusal: if memory runs out, all that they left goes, and the work is redone.
    /// </summary>
    private Response WithAllMemory(Func<Response> work)
    {
        for (bool isLastTry = isFresh; ; isLastTry = true)
        {
            try
            {
                return work();
            }
            catch (Exception failure) when (Statuses.IsOutOfMemory(failure))
            {
                // Even a refusal needs some memory, and the spaces may hold all of it.
                Spaces.Clear();
                ForgetAnswers();
                Utf8Block.ReleaseBuffers();
                if (isLastTry)
                {
                    throw;
                }
            }

            // The collector holds on to memory that it has freed, in pieces, and counts it against the limit.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    private Response Run(Job job, Invocation run)
    {
        Format format = run.FormatFor(job, Format.Json);
        if (!format.IsJson() || !job.Formats.Contains(format))
        {
            throw new InputException("serve answers only in JSON, and this asks for something else.");
        }

        List<string> said = [];
        using StringWriter result = new();
        Report report = job.Run(run.Context with { Spaces = Spaces, Say = said.Add });
        IEnumerable<string>? rows = null;
        if (report is MatrixReport matrix && run.Command is MatrixCommand && format == Format.Json)
        {
            rows = matrix.WriteJsonAndListRows(result).Select(Labels.Brackets);
        }
        else
        {
            report.Write(result, format);
        }

        string remarks = string.Join('\n', [.. said, .. report.Remarks]);
        return Response.Of((int)report.Status, result.GetStringBuilder(), remarks, rows);
    }

    private Response Terms(Query.Case asked)
    {
        MatrixJob job = new(asked.Resolve(), new AuditRequest());
        FockSpaceOptions options = new() { Threads = threads, Cancellation = cancellation };
        JobContext context = new() { Options = options, Spaces = Spaces };
        using StringWriter reply = new();
        JsonWriter.WriteTerms(reply, job.Result, job.Run(context).Blocks().Single());
        return new Response(reply.GetStringBuilder());
    }

    private Response Keep(string? key, Response answer)
    {
        if (key is null || key.Length + answer.Length > ShortAnswer)
        {
            return answer;
        }

        long length = key.Length + answer.Length;
        if (keptText + length > MostText)
        {
            ForgetAnswers();
        }

        answers[key] = answer;
        keptText += length;
        return answer;
    }

    private void ForgetAnswers()
    {
        answers.Clear();
        keptText = 0;
    }
}
