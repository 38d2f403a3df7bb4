namespace Rotable.Running;

/// <summary>Words a YAML syntax error for someone who has not read the YAML specification.</summary>
internal static class SyntaxAdvice
{
    public static Problem Explain(string text, Place place, string? parserMessage)
    {
        // The parser stops at or just before a tab that indents, and does not always name it.
        using var lines = new StringReader(text);
        for (int number = 1; number <= place.Line + 2 && lines.ReadLine() is { } line; number++)
        {
            ReadOnlySpan<char> content = line.AsSpan().TrimStart(" \t");
            if (number >= place.Line && content is [not '#', ..] && line.AsSpan(0, line.Length - content.Length).Contains('\t'))
                return new Problem(place with { Line = number }, "", "this line is indented with a tab; YAML allows only spaces there");
            if (number >= place.Line - 1 && (content.StartsWith('\u00A0') || content.Contains(":\u00A0", StringComparison.Ordinal)))
                return new Problem(place with { Line = number }, "", "this line has a no-break space; type an ordinary one in its place");
        }

        string detail = parserMessage is null ? "" : $" ({parserMessage.TrimEnd('.')})";
        return new Problem(place, "",
            $"not valid YAML{detail}. Check the indentation and brackets here, and put text with ': ' in it in quotes");
    }
}
