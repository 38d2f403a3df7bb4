using System.Globalization;
using System.Text;

namespace Rotable.Reports;

/// <summary>Keeps a user's text as text in HTML and SVG.</summary>
internal static class SafeText
{
    /// <summary>Safe between tags and inside a double-quoted attribute.</summary>
    public static string Escape(string text) =>
        Visible(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    /// <summary>Spells out as <c>\uXXXX</c> the characters that XML forbids and those that would reorder the text around them.</summary>
    public static string Visible(string text)
    {
        StringBuilder? shown = null;
        for (int i = 0; i < text.Length; i++)
        {
            if (IsUnsafe(text, i))
                (shown ??= new StringBuilder(text[..i])).Append("\\u").Append(((int)text[i]).ToString("x4", CultureInfo.InvariantCulture));
            else
                shown?.Append(text[i]);
        }

        return shown?.ToString() ?? text;
    }

    private static bool IsUnsafe(string text, int at) => text[at] switch
    {
        >= '\ud800' and <= '\udbff' => at + 1 == text.Length || !char.IsLowSurrogate(text[at + 1]),
        >= '\udc00' and <= '\udfff' => at == 0 || !char.IsHighSurrogate(text[at - 1]),
        (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069') or >= '\ufffe' => true,
        var other => char.IsControl(other),
    };
}
