using System.Globalization;
using System.Text.RegularExpressions;

namespace Rotable.Logs;

/// <summary>Reads the name of a month, a quarter or an ISO week as its first day.</summary>
internal static partial class PeriodText
{
    /// <summary>Such as 2024-03, 2024M03, 03/2024, Mar 2024, Mar-24, 1998 Jan, 2024Q1 or 2024-W09; null for anything else.</summary>
    public static DateText? Parse(string text)
    {
        if (text.Length is < 5 or > 20 || Form().Match(text) is not { Success: true } match) return null;
        int Number(string group) => int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

        int year = DateText.FullYear(Number("year"));
        if (year is < LogLimits.FirstYear or > LogLimits.LastYear) return null;
        if (match.Groups["week"].Success) return Week(year, Number("week"));
        int month = match.Groups["name"].Success ? CalendarWords.Month(match.Groups["name"].ValueSpan)
            : match.Groups["quarter"].Success ? (3 * Number("quarter")) - 2
            : Number("month");
        return month is >= 1 and <= 12 ? new DateText(year, month, 1, DateOrder.Ymd, false, 0, null) : null;
    }

    /// <summary>
    /// The start, in ticks on the wall clock, of the period over a column of a wide table: any form of <see cref="Parse"/>, 202403,
    /// or a date. Null if the heading is none of those, or if it needs an <paramref name="order"/> and has none.
    /// </summary>
    public static long? OfHeading(string heading, DateOrder? order = null)
    {
        bool isCompact = heading is ['1' or '2', _, _, _, _, _] && heading.All(char.IsAsciiDigit);
        DateText? date = isCompact ? Parse(heading.Insert(4, "-")) : MomentText.ParseCell(heading);
        return (date?.Order ?? order) is { } known ? date?.In(known) : null;
    }

    private static DateText? Week(int year, int week)
    {
        if (week < 1 || week > ISOWeek.GetWeeksInYear(year)) return null;
        DateTime monday = ISOWeek.ToDateTime(year, week, DayOfWeek.Monday);
        return new DateText(monday.Year, monday.Month, monday.Day, DateOrder.Ymd, false, 0, null);
    }

    // A point stands only beside a month of two digits, and a year of two digits leads only if it cannot be a day.
    [GeneratedRegex("""
        ^(?: (?<year>[0-9]{4}) (?: [-/_] | [-\ ]?M ) (?<month>[0-9]{1,2})
           | (?<year>(?:19|20)[0-9]{2}) \. (?<month>[0-9]{2})
           | (?<month>[0-9]{1,2}) [-/] (?<year>[0-9]{4})
           | (?<month>[0-9]{2}) \. (?<year>(?:19|20)[0-9]{2})
           | (?<year>[0-9]{4}) [-/_\ ]? (?: Q(?<quarter>[1-4]) | W(?<week>[0-9]{1,2}) )
           | Q(?<quarter>[1-4]) [-/_\ ]? (?<year>[0-9]{4})
           | (?<name>\p{L}{3,}) (?: \ de\  | [-/_.,'\ ]* ) (?<year>[0-9]{4}|[0-9]{2})
           | (?<year>[0-9]{4}|3[2-9]|[4-9][0-9]|00) [-/_.,\ ]* (?<name>\p{L}{3,}) \.?
        )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Form();
}
