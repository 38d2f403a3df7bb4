namespace Rotable.Running;

/// <summary>Words a YAML syntax error for someone who has not read the YAML specification.</summary>
internal static class SyntaxAdvice
{
    public const string Backslashes =
        "A backslash between double quotes starts an escape; write a path with / or \\\\, or in single quotes";

    public static Problem Explain(string text, Place place, string? parserMessage)
    {
        if (parserMessage?.Split(' ').Any(word => word is "escape" or "hexadecimal") == true)
            return new Problem(place, "", $"the backslashes in this text are not valid YAML. {Backslashes}");

        // The parser stops at or just before a tab that indents without naming it, or names it and points at the start of its map.
        int last = parserMessage?.Contains(" tab ", StringComparison.Ordinal) == true ? int.MaxValue : place.Line + 2;
        using var lines = new StringReader(text);
        for (int number = 1; number <= last && lines.ReadLine() is { } line; number++)
        {
            ReadOnlySpan<char> content = line.AsSpan().TrimStart(" \t");
            if (number >= place.Line && content is [not '#', ..] && line.AsSpan(0, line.Length - content.Length).Contains('\t'))
                return new Problem(place with { Line = number }, "", "this line is indented with a tab; YAML allows only spaces there");
            if (number >= place.Line - 1 && (content.StartsWith('\u00A0') || content.Contains(":\u00A0", StringComparison.Ordinal)))
                return new Problem(place with { Line = number }, "", "this line has a no-break space; type an ordinary one in its place");
            if (number >= place.Line && content.StartsWith("```"))
                return new Problem(place with { Line = number }, "", "this line is a Markdown code fence; remove the lines with ```");
        }

        string detail = parserMessage is null ? "" : $" ({parserMessage.TrimEnd('.')})";
        return new Problem(place, "",
            $"not valid YAML{detail}. Check the indentation and brackets here, and put text with ': ' in it in quotes");
    }
}
