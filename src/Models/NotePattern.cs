using System.Text.RegularExpressions;

namespace Rotable.Models;

/// <summary>Finds notes that differ only in their numbers, as those of a thousand items do.</summary>
internal static partial class NotePattern
{
    /// <summary>The note without its numbers.</summary>
    public static string Of(string note) => Number().Replace(note, "#");

    /// <summary>One note as the example of several.</summary>
    public static string Example(string note, string place) => $"{note} (These are the numbers at {place}.)";

    [GeneratedRegex("[-−]?[0-9][0-9,]*(\\.[0-9]+)?([eE][-+−]?[0-9]+)?")]
    private static partial Regex Number();
}
