using System.Globalization;

namespace Rotable.Models;

/// <summary>Numbers and lists as they read in a sentence, the same in every locale.</summary>
internal static class Words
{
    /// <summary>A number to some significant digits; large ones keep their whole part, grouped by commas.</summary>
    public static string Number(double value, int digits = 6)
    {
        double size = Math.Abs(value);
        if (size == 0) return "0";
        if (!double.IsFinite(value)) return value.ToString(CultureInfo.InvariantCulture);
        if (size is < 1e-4 or >= 1e15) return value.ToString("0." + new string('#', digits - 1) + "e0", CultureInfo.InvariantCulture);
        int decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)));
        return value.ToString("#,0." + new string('#', decimals), CultureInfo.InvariantCulture);
    }

    /// <summary>A number above 0 to two significant digits, however large.</summary>
    public static string Rough(double value) =>
        Math.Pow(10, Math.Floor(Math.Log10(value)) - 1) is var unit && unit > 0 ? Number(unit * Math.Round(value / unit), 2) : "0";

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    /// <summary>A share as a percentage, with enough digits that it never looks like 0 or 100 unless it is.</summary>
    public static string Percent(double share)
    {
        double gap = Math.Abs(1 - share);
        return Number(100 * share, gap is > 1e-9 and < 1e-3 ? 1 - (int)Math.Floor(Math.Log10(gap)) : 3) + "%";
    }

    public static string Count(double count, string noun, string? plural = null) =>
        $"{Number(count)} {(count == 1 ? noun : plural ?? noun + "s")}";

    /// <summary>"a, b and c"; past <paramref name="most"/> items the rest are counted.</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and", int most = 30)
    {
        List<string> all = [.. items];
        if (all.Count > most) all = [.. all.Take(most), $"{Number(all.Count - most)} more"];
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>"profit of cars", or for a total, which has no subject, "profit".</summary>
    public static string Of(string metric, string? subject) => subject is null ? metric : $"{metric} of {subject}";

    /// <summary>A user's text in quotes, cut short if it is long.</summary>
    public static string Quote(string text) => text.Length <= 60 ? $"'{text}'" : $"'{text[..57]}...'";
}
