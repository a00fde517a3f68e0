using ReferenceCB.Reading.Containers;

namespace ReferenceCB.Reading.Layout;

/// <summary>
/// Cuts the text of a container into commands, comments, lists, tables and paragraphs, and reads its grids. There is
/// one cursor, and what no layout takes is a paragraph. So nothing is lost, and any layouts may follow each other.
/// </summary>
internal sealed partial class TextLayout
{
    /// <summary>A quoted cell is sought over so many lines at most.</summary>
    private const int LinesOfACell = 100;

    private readonly List<Fragment> fragments = [];
    private readonly List<Excerpt> paragraph = [];
    private readonly List<Excerpt> remarks = [];
    private readonly TextTables tables;

    private TextLayout() => tables = new TextTables(fragments, EndParagraph);

    public static List<Fragment> Of(IEnumerable<Fragment> document)
    {
        TextLayout layout = new();
        TableReader? grids = null;
        foreach (Fragment fragment in document)
        {
            if (fragment is Grid grid)
            {
                grids =
                    grid.GoesOn && grids is not null
                        ? grids
                        : new TableReader(layout.fragments, grid.Format, grid.Format);
                grids.Read(grid.Rows);
                (grid.IsWhole ? grids : null)?.End();
            }
            else if (fragment is Stretch { Role: Role.Body } passage)
            {
                layout.Read(passage.Text);
            }
            else
            {
                layout.fragments.Add(fragment);
            }
        }

        return layout.fragments;
    }

    /// <summary>The first line from an index on that is not blank, and no rule or remark.</summary>
    private static Excerpt NextLine(Excerpt text, int start)
    {
        for (int skipped = 0; start < text.Length && skipped < 8; skipped++)
        {
            Excerpt line = text.LineAt(start);
            if (!Filler().IsMatch(line.Text))
            {
                return line;
            }

            start += line.Length + 1;
        }

        return text[text.Length..];
    }

    private void Read(Excerpt text)
    {
        try
        {
            for (int start = 0; start < text.Length;)
            {
                start = ReadPiece(text, start);
            }
        }
        catch (LimitException limit)
        {
            fragments.Add(new Unreadable(text[..0], limit));
        }

        EndPieces();
    }

    /// <summary>Reads the piece that starts on a line, and returns where the next starts.</summary>
    private int ReadPiece(Excerpt text, int start)
    {
        Excerpt line = text.LineAt(start),
            trimmed = line.Trim();
        int after = start + line.Length + 1;
        if (Verbatim.CommandAt(text, start) is { } command)
        {
            Add(command);
            return start + command.Text.Length + 1;
        }

        if (trimmed.IsEmpty || (CommentStart().IsMatch(trimmed.Text) && !TextTables.IsHeader(line)))
        {
            ReadGap(trimmed, NextLine(text, after));
            return after;
        }

        if (Verbatim.JsonAt(text, start) is { } json)
        {
            Add(new JsonFragment(json));
            return json.End - text.Offset;
        }

        (IReadOnlyList<Fragment> Blocks, int End)? list = Lists.At(text, start, [.. remarks]);
        remarks.Clear();
        if (list is var (read, end))
        {
            Add(read);
            return end + 1;
        }

        for (
            int more = 0, stop = after;
            more < LinesOfACell && stop < text.Length && tables.IsUnfinished(text[start..(stop - 1)]);
            more++)
        {
            stop += text.LineAt(stop).Length + 1;
            (line, after) = tables.IsUnfinished(text[start..(stop - 1)])
                ? (line, after)
                : (text[start..(stop - 1)], stop);
        }

        if (!Rule().IsMatch(trimmed.Text) && !tables.Take(line, NextLine(text, after)))
        {
            tables.Pause();
            paragraph.AddRange([line[Bullet().Match(line.Text).Length..], line[line.Length..].As("\n")]);
        }

        return after;
    }

    /// <summary>A blank line or a comment. It ends the paragraph, unless a sum runs on across it.</summary>
    private void ReadGap(Excerpt line, Excerpt next)
    {
        bool runsOn =
            paragraph is [.., Excerpt last, _]
            && (last.Text.TrimEnd() is [.., '+' or '='] || next.Text.TrimStart() is ['+' or '-', ..]);
        Fragment fragment = line.IsEmpty ? new Blank() : Marker.Of(line);
        Excerpt words = line[(line.Length - line.Text.TrimStart('#').Length)..];
        if (fragment is Marker)
        {
            Add(fragment);
        }
        else if (fragment is Passed && OurComment().IsMatch(words.Text))
        {
            tables.Open?.Gap();
        }
        else if (runsOn || (fragment is Passed && line.Text[0] != '#'))
        {
            fragments.AddRange(fragment is Passed ? [fragment] : []);
        }
        else if (fragment is Blank)
        {
            EndParagraph();
            tables.Gap();
        }
        else if (!tables.PassesOver(line, next))
        {
            EndParagraph();
            tables.Pause();
            remarks.Add(words);
            fragments.Add(new Stretch(line, Role.Remark));
        }
    }

    private void Add(params IEnumerable<Fragment> more)
    {
        EndPieces();
        fragments.AddRange(more);
    }

    private void EndPieces()
    {
        tables.End();
        EndParagraph();
    }

    private void EndParagraph()
    {
        if (paragraph.Count > 0)
        {
            Excerpt text = Cells.Joined(paragraph, "");
            fragments.Add(new Stretch(text, Caption().IsMatch(text.Text) ? Role.Caption : Role.Body));
            paragraph.Clear();
        }
    }

    /// <summary>The errors of a spreadsheet, such as <c>#NAME?</c>, are cells.</summary>
    [GeneratedRegex(@"\A(#(?![-A-Z/0]{3,}[!?]|N/A|#{2,}[,;\t])|%|//)")]
    private static partial Regex CommentStart();

    [GeneratedRegex(@"\A\s*(block \d+: \d+ rows?, \d+ columns?|Each entry is \[mu, lambda, coefficient\]\.)?\z")]
    private static partial Regex OurComment();

    /// <summary>A rule between rows, or a line that only makes q an indeterminate or names our list.</summary>
    [GeneratedRegex(
        """
            \A( (?=.*(--|==|__|\*\*\*|:-|-:|[─━═])) [-=_*+|:\s\u2500-\u257F]+
              | \w \s*:?=\s* (LaurentPolynomialRing|Indeterminate|var)\([\w\s,'"]*\) (\.gen\(\))? ;*
              | refcb\ =\ refcb_entries\ =\ getattr\([\w\s,.'()]*\)\(refcb\) )\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Rule();

    [GeneratedRegex(@"\A\s*([-=+|:,;\s\u2500-\u257F]*|[#%] .*)\z")]
    private static partial Regex Filler();

    /// <summary>The mark of an item in a list of equations, or of a result in a session.</summary>
    [GeneratedRegex(@"\A\s*(Out\[\d+\]:|([-+*•>]|\(?[a-z\d]{1,3}\)|\d+\.)\s+(?=\$?(bar |dim |[GAHd][(\[_^]).*=))")]
    private static partial Regex Bullet();

    [GeneratedRegex(@"\A\s*(Table|Figure) +[\dIVX][\d.]*\s*[-.:]")]
    private static partial Regex Caption();
}
