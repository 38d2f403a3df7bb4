using System.Text;

namespace Rotable.Logs;

/// <summary>What a cell's text means, whatever its column.</summary>
internal static class Cells
{
    private static readonly HashSet<string> Blanks =
        new(["na", "n/a", "#n/a", "nan", "nat", "null", "none", "nil", "\\n", "-", "--", "–", "—", "?"], StringComparer.OrdinalIgnoreCase);

    /// <summary>The text without the spaces and the invisible marks around it, and with wide digits as plain ones.</summary>
    public static string Trim(string text)
    {
        if (text is [> ' ' and < '\u007f', .., > ' ' and < '\u007f']) return text;
        int start = 0, end = text.Length;
        while (start < end && IsPadding(text[start])) start++;
        while (start < end && IsPadding(text[end - 1])) end--;
        return Narrow(text[start..end]);
    }

    public static bool IsMissing(string text) =>
        text.Length == 0 || (text.Length <= 4 && !char.IsAsciiDigit(text[0]) && Blanks.Contains(text));

    /// <summary>Whether the cell is a number, a date or a time, as no heading is.</summary>
    public static bool IsValue(string text) =>
        NumberText.Parse(text) is not null || DateText.Parse(text) is not null || TimeText.Length(text, 1) is not null;

    /// <summary>A heading's letters and digits in lower case and without accents, so that "Start Time" is "start_time".</summary>
    public static string Key(string heading) =>
        string.Concat(UnicodeForm.WithoutAccents(heading).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>A class's or station's name on one line, with single spaces and composed accents, and with "12.0" as "12".</summary>
    public static string Name(string text)
    {
        var name = new StringBuilder(text.Length);
        foreach (Rune letter in text.EnumerateRunes())
        {
            bool isSpace = letter.IsBmp && (IsPadding((char)letter.Value) || letter.Value >= 0xFFFE);
            if (!isSpace) name.Append(letter.ToString());
            else if (name.Length > 0 && name[^1] != ' ') name.Append(' ');
        }

        string result = UnicodeForm.Compose(Narrow(name.ToString().TrimEnd()));
        return result is [_, .., '.' or ',', '0'] && result[..^2].All(char.IsAsciiDigit) ? result[..^2] : result;
    }

    // An East Asian keyboard types digits and Latin letters in wide forms. Among its own letters they are left as they are.
    private static string Narrow(string text)
    {
        const char FirstWide = '\uFF01', LastWide = '\uFF5E';
        return text.AsSpan().ContainsAnyInRange(FirstWide, LastWide)
            && text.All(letter => letter is < '\u0080' or (>= FirstWide and <= LastWide))
            ? string.Concat(text.Select(letter => letter < FirstWide ? letter : (char)(letter - FirstWide + '!')))
            : text;
    }

    private static bool IsPadding(char letter) =>
        char.IsWhiteSpace(letter) || char.IsControl(letter) || letter is '\uFEFF' or '\u200B' or '\u200E';
}
