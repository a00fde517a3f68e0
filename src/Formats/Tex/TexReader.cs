namespace ReferenceCB.Formats.Tex;

/// <summary>
/// The tokens that a text of LaTeX sets: its macros are expanded, and its definitions and the commands that only change
/// the look of it are left out.
/// </summary>
/// <param name="input">The text.</param>
/// <param name="macros">The definitions so far.</param>
/// <param name="unset">Takes each line that may hold a claim, but sets nothing.</param>
internal sealed class TexReader(TexInput input, Macros macros, Action<Excerpt>? unset = null)
{
    /// <summary>How many groups are open. A definition lasts as long as its group.</summary>
    public int Depth { get; set; }

    /// <summary>
    /// Whether a command was left out just before the latest token, which may then open its argument.
    /// </summary>
    public bool FollowsCommand { get; private set; }

    /// <summary>Sets a formula or a title as plain text, with braces only around subscripts and superscripts.</summary>
    public static Excerpt Plain(Excerpt text, Macros macros) => Plain(new TexInput(text, null), macros);

    /// <summary>The same for what is typed, which is LaTeX only if it has a command or a dollar.</summary>
    public static string PlainArgument(string text) =>
        text.AsSpan().ContainsAny('\\', '$') ? Plain(Source.Unplaced(text), new Macros()).Text : text;

    /// <summary>The same for some tokens of a text.</summary>
    public static Excerpt Plain(List<TexToken> tokens, Excerpt text, Macros macros)
    {
        TexInput input = new(text, null) { Position = text.Length };
        input.PutBack(tokens);
        return Plain(input, macros);
    }

    public TexToken Next()
    {
        FollowsCommand = false;
        TexToken token;
        while ((token = input.Next()).Name is { } name && Obey(token, name))
        {
            FollowsCommand = true;
        }

        return token;
    }

    /// <summary>Passes over arguments, which are given by the letters of <see cref="Vocabulary"/>.</summary>
    public void Drop(string arguments)
    {
        if (arguments.Length > 0)
        {
            input.Take('*');
        }

        foreach (char kind in arguments)
        {
            string brackets = kind switch
            {
                'o' => "[]",
                'p' => "()",
                _ => "<>",
            };
            if (kind == 'm')
            {
                input.Argument();
            }
            else if (input.Take(brackets[0]))
            {
                input.Until(token => token.Char == brackets[1]);
            }
        }
    }

    private static Excerpt Plain(TexInput input, Macros macros)
    {
        TexReader reader = new(input, macros);
        Rewriter text = new(input.Source.Source);
        Stack<bool> shown = [];
        while (reader.Next() is { IsEnd: false } token)
        {
            bool script = text.Last is '^' or '_';
            if (token.Char == '{')
            {
                shown.Push(script);
            }

            string set = token.Char switch
            {
                '\0' => token.Name is "\\" or "[" or "]" or "(" or ")" ? " " : token.Shown,
                '{' => script ? "{" : "",
                '}' => !shown.TryPop(out bool braced) || braced ? "}" : "",
                '$' or '&' or '~' or ' ' or '\n' or '\t' => script || text.Last == ' ' ? "" : " ",
                _ => token.Shown,
            };
            text.Append(set, input.Source.Offset + token.Offset);
        }

        return text.Finish().Trim();
    }

    /// <summary>Whether a command has been dealt with, and so is not set.</summary>
    private bool Obey(TexToken token, string name)
    {
        if (macros[name] is { } macro)
        {
            macros.Expand(macro, token, input);
        }
        else if (Vocabulary.ArgumentsOfSilent(name) is { } arguments)
        {
            Drop(arguments);
            if (name is "left" or "right")
            {
                input.Take('.');
            }
        }
        else if (macros.Define(name, input, Depth) is { } body)
        {
            bool Has(Func<char, bool> test) => body.Exists(each => test(each.Char));
            if (Has(c => c is '=' or '&') && Has(char.IsAsciiDigit) && !Has(c => c == '#'))
            {
                unset?.Invoke(input.LineOf(token));
            }
        }
        else if (name == "operatorname")
        {
            input.PutBack(
                Vocabulary.Operator(input.Argument()).ConvertAll(each => each with { Offset = token.Offset }));
        }
        else if (name == "csname")
        {
            input.Until(each => each.Name == "endcsname");
        }
        else if (name == "iffalse")
        {
            unset?.Invoke(input.LineOf(token));
            SkipFalse();
        }
        else
        {
            return false;
        }

        return true;
    }

    private void SkipFalse()
    {
        for (int depth = 0; input.Next() is { IsEnd: false } token;)
        {
            if (depth == 0 && token.Name is "fi" or "else")
            {
                return;
            }

            depth += token.Name is ['i', 'f', _, ..] and not ("iff" or "ifthenelse") ? 1 : 0;
            depth -= token.Name == "fi" ? 1 : 0;
        }

        throw input.Source.CutShort("\\iffalse is closed");
    }
}
