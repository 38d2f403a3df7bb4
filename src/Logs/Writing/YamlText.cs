using System.Text;
using System.Text.RegularExpressions;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Writes YAML for a person to read and edit, with the comments and the line breaks that a serialiser would not keep.</summary>
internal sealed partial class YamlText
{
    private const int Width = 120;
    private const int TopicWidth = 11;

    private readonly StringBuilder text = new();
    private string indent = "";

    public static string Number(double value, int digits = 7) =>
        Words.Exact(double.IsInteger(value) && Math.Abs(value) < 1e12 ? value : FitReport.Round(value, digits)).Replace('E', 'e');

    /// <summary>A user's text as one scalar that reads back as the same text.</summary>
    public static string Text(string value) => Plain().IsMatch(value) && !Reserved().IsMatch(value)
        ? value
        : $"\"{string.Concat(value.Select(Escaped))}\"";

    public void Line(string line, string? comment = null)
    {
        bool fits = indent.Length + line.Length + comment?.Length + 4 <= Width;
        if (comment is not null && !fits) Comment(comment);
        text.Append(indent).Append(line).Append(fits ? $"  # {OneLine(comment!)}" : "").Append('\n');
    }

    /// <summary>A wrapped comment, beside a topic if there is one.</summary>
    public void Comment(string comment, string? topic = null)
    {
        string margin = topic?.PadRight(TopicWidth) ?? "";
        foreach (string line in Wrap(OneLine(comment).Split(' '), Width - indent.Length - margin.Length - 2))
        {
            Line($"# {margin}{line}");
            margin = new string(' ', margin.Length);
        }
    }

    /// <summary>A list in brackets after <paramref name="head"/>, on as many lines as it needs.</summary>
    public void List(string head, IEnumerable<string> items, int? perLine = null)
    {
        string[] lines = perLine is { } count
            ? [.. items.Chunk(count).Select(some => string.Join(", ", some) + ",")]
            : [.. Wrap(items.Select(item => item + ","), Width - indent.Length - head.Length - 2)];
        lines[^1] = lines[^1][..^1] + "]";
        Line($"{head} [{lines[0]}");
        foreach (string line in lines.Skip(1)) Line(new string(' ', head.Length + 2) + line);
    }

    /// <summary>Writes a line, and indents what follows until the block is disposed.</summary>
    public Block Open(string line, string? comment = null)
    {
        Line(line, comment);
        indent += "  ";
        return new Block(this);
    }

    /// <summary>Adds text as the first key of a block at the top level, folded to the width.</summary>
    public void Insert(string block, string key, string value)
    {
        int at = $"\n{text}".IndexOf($"\n{block}:\n", StringComparison.Ordinal) + block.Length + 2;
        text.Insert(at, $"  {key}: >-\n{string.Concat(Wrap(OneLine(value).Split(' '), Width - 4).Select(line => $"    {line}\n"))}");
    }

    public override string ToString() => text.ToString();

    public static IEnumerable<string> Wrap(IEnumerable<string> words, int width)
    {
        var line = new StringBuilder();
        foreach (string word in words)
        {
            if (line.Length > 0 && line.Length + word.Length >= width)
            {
                yield return line.ToString();
                line.Clear();
            }

            line.Append(line.Length > 0 ? " " : "").Append(word);
        }

        yield return line.ToString();
    }

    private static string Escaped(char letter) =>
        letter is '"' or '\\' ? $"\\{letter}" : IsPrintable(letter) ? $"{letter}" : $"\\u{(int)letter:x4}";

    // The experiment reader takes U+FFFD for a sign of a wrong encoding, and YAML takes U+2028 for a line end.
    private static bool IsPrintable(char letter) =>
        !char.IsControl(letter) && letter is not ('\uFEFF' or >= '\uFFFD' or (>= '\u2028' and <= '\u202E'));

    // Text cut short for a message may end in half a surrogate pair, which going by runes replaces.
    private static string OneLine(string comment) =>
        string.Concat(comment.EnumerateRunes().Select(letter => !letter.IsBmp
            || IsPrintable((char)letter.Value) ? letter.ToString() : " "));

    [GeneratedRegex(@"\A\p{L}([\p{L}0-9_./+=-]| (?=[\p{L}0-9]))*\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"\A(null|true|false|yes|no|on|off|y|n)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Reserved();

    internal readonly struct Block(YamlText yaml) : IDisposable
    {
        public void Dispose() => yaml.indent = yaml.indent[2..];
    }
}
