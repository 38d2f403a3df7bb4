using System.Text.RegularExpressions;

namespace Rotable.Cli;

/// <summary>Splits the value of <c>--sbatch</c> into the words that sbatch expects.</summary>
internal static partial class SbatchWords
{
    /// <summary>Null if the text is not a series of options. A value runs up to the next option, unless it is in quotes.</summary>
    public static string[]? Split(string text)
    {
        MatchCollection options = OneOption().Matches(text = text.Trim());
        return options.Count > 0 && options.Sum(option => option.Length) == text.Length ? [.. options.SelectMany(WordsOf)] : null;
    }

    private static string[] WordsOf(Match option) => (option.Groups["name"].Value, option.Groups["value"]) switch
    {
        (var name, { Success: false }) => [name],
        (var name, var value) when option.Groups["equals"].Success => [$"{name}={value.Value}"],
        (var name, var value) => [name, value.Value],
    };

    [GeneratedRegex("""
        \G \s* (?<name> --?[A-Za-z][^\s=]* )
        ( ( (?<equals>=) | (?>\s+)(?!--?[A-Za-z]) ) ( "(?<value>[^"]*)" | '(?<value>[^']*)' | (?<value>.*?) ) )?
        (?= \s+--?[A-Za-z] | \z )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex OneOption();
}
