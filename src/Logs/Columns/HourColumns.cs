namespace Rotable.Logs;

/// <summary>Finds the hour of the day, and perhaps the minute, where they stand as whole numbers beside a date.</summary>
internal static class HourColumns
{
    private static readonly string[] Hours = HeadingWords.Split("hour hr hh stunde heure hora ora uur timme tunti godzina");
    private static readonly string[] Minutes = HeadingWords.Split("minute mm minuto minuut minut minuta");
    private static readonly string[] Links = HeadingWords.Split("of the day de du d del di");

    /// <summary>Whether a heading names the hour of the day.</summary>
    public static bool IsHour(string heading) => new Heading(heading) is var parsed
        && (parsed.Has(Hours) || Hours.Any(word => parsed.Key.EndsWith(word, StringComparison.Ordinal)));

    /// <summary>The hour and any minute; none if there is no such hour.</summary>
    /// <param name="sample">The first rows.</param>
    /// <param name="stems">What else the headings may say, such as "start"; an empty one allows a bare "hour".</param>
    public static int[] Find(ColumnSample sample, IEnumerable<string> stems)
    {
        int[] Named(string stem, string[] words, int most) => [.. sample.All.Where(column =>
            string.Concat(sample.Headings[column].Words.Except(Links)) is var key
            && words.Any(word => key == stem + word || key == word + stem) && sample[column] == Holding.Numbers
            && sample.Holds(column, cell => NumberText.Parse(cell)?.Value is >= 0 and var n && n <= most && double.IsInteger(n), 0.98))
            .Take(1)];

        return stems.Select(stem => Named(stem, Hours, 23) is [var hour] ? [hour, .. Named(stem, Minutes, 59)] : Array.Empty<int>())
            .FirstOrDefault(found => found.Length > 0, []);
    }

    /// <summary>Those that go with the only date of a row.</summary>
    public static int[] OfStart(ColumnSample sample) => Find(sample, ["", .. HeadingWords.Starts, .. HeadingWords.Arriving]);
}
