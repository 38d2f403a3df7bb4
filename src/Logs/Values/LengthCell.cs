using System.Globalization;
using System.Text.RegularExpressions;

namespace Rotable.Logs;

/// <summary>Reads lengths that are not bare numbers.</summary>
internal static partial class LengthCell
{
    public const long Longest = 100 * 365 * TimeSpan.TicksPerDay;

    /// <summary>
    /// Such as 26:05:30, 1-02:05:30 (Slurm), 1.02:05:30 (.NET), 1 days 02:05:30 (pandas), P1DT2H5M30S (ISO 8601) or 2h 5min; in ticks.
    /// </summary>
    /// <param name="text">The cell.</param>
    /// <param name="unit">The column's unit: 12:30 is minutes and seconds in a column of either, and otherwise hours and minutes.</param>
    public static long? Parse(string text, TimeUnit? unit)
    {
        if (TimeText.Length(text, unit?.Ticks <= TimeSpan.TicksPerMinute ? TimeSpan.TicksPerMinute : TimeSpan.TicksPerHour) is { } plain)
            return plain;
        if (text.Length is < 2 or > 64) return null;
        double? ticks = DaysAndTime().Match(text) is { Success: true } match
            ? (Number(match.Groups["days"].Value) * TimeSpan.TicksPerDay)
                + TimeText.Length(match.Groups["time"].Value, TimeSpan.TicksPerHour)
            : Sum(text);
        return Math.Abs(ticks ?? double.NaN) <= Longest ? (long)Math.Round(ticks!.Value) : null;
    }

    /// <summary>Whether the text is like 12:30, which may be hours and minutes or minutes and seconds.</summary>
    public static bool NeedsUnit(string text) => text.AsSpan().Count(':') == 1 && TimeText.Length(text, 1) is not null;

    private static double Number(string digits) => double.Parse(digits.Replace(',', '.'), CultureInfo.InvariantCulture);

    private static double? Sum(string text)
    {
        if (Parts().Match(text) is not { Success: true } match) return null;
        CaptureCollection numbers = match.Groups["number"].Captures, units = match.Groups["unit"].Captures;
        double? sum = 0;
        for (int i = 0; i < numbers.Count; i++)
        {
            // In ISO 8601, M is months until a T has come. Elsewhere a lone m may be metres, and is minutes only beside other parts.
            string word = Cells.Key(units[i].Value);
            bool isMinutes = text[0] == 'P' ? text.AsSpan(0, units[i].Index).Contains('T') : numbers.Count > 1;
            sum += Number(numbers[i].Value) * (word == "m" && isMinutes ? TimeUnit.Minute : TimeUnit.InAnyLanguage(word))?.Ticks;
        }

        return sum;
    }

    [GeneratedRegex(@"^(?<days>-?[0-9]{1,5})(?:[-.:]| ?(?:d|days?),? \+?)(?<time>[0-9]{1,2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]+)?)$")]
    private static partial Regex DaysAndTime();

    [GeneratedRegex(@"^P?(?:T?(?<number>[0-9]{1,9}(?:[.,][0-9]{1,2}|\.[0-9]+)?) ?(?<unit>D(?=T[0-9])|\p{L}+)[., ]*)+$")]
    private static partial Regex Parts();
}
