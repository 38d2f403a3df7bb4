using System.Globalization;

namespace Rotable.Logs;

/// <summary>A way to write dates as numbers that only the whole column shows: six digits, or the time since a trace began.</summary>
/// <param name="Parse">Reads a cell.</param>
/// <param name="Meaning">What the numbers are taken for, in words.</param>
/// <param name="Elapsed">The unit, if they count time.</param>
internal sealed record NumberDates(Func<string, DateText?> Parse, string Meaning, TimeUnit? Elapsed = null)
{
    private bool ArePeriods { get; init; }

    /// <summary>Times since a start that the log does not date, which is put at the Unix epoch.</summary>
    public static NumberDates Since(TimeUnit unit) => new(
        cell => NumberText.Parse(cell)?.Value * unit.Ticks is >= 0 and <= LengthCell.Longest and var ticks
            ? MomentText.At(DateTime.UnixEpoch.Ticks + (long)Math.Round(ticks), null)
            : null,
        $"{unit.Name}s since the start of the trace, which is put at 1970-01-01 00:00; the real dates and hours of the day are not known",
        unit);

    /// <summary>The form of a column of dates such as 990201 or 202403; null if it is something else.</summary>
    /// <param name="source">The table.</param>
    /// <param name="column">The column.</param>
    /// <param name="given">The order that the user gave.</param>
    /// <param name="prefersMonths">Whether 201203 is March 2012 rather than 3 December 2020, if the whole column can be either.</param>
    public static NumberDates? OfSixDigits(TableSource source, int column, DateOrder? given, bool prefersMonths)
    {
        DateOrder[] orders = given is { } order ? [order] : [DateOrder.Ymd, DateOrder.Dmy, DateOrder.Mdy];
        List<NumberDates> forms = [.. orders.Select(Days)];
        forms.Insert(prefersMonths ? 0 : forms.Count, Periods("-", "a year and a month"));
        if (TimeUnit.InHeading(source.Header[column]) == TimeUnit.Week) forms.Insert(0, Periods("-W", "a year and an ISO week"));
        string[] top = [.. source.Layout.Sample.Select(cells => cells.ElementAtOrDefault(column) ?? "")
            .Where(cell => !Cells.IsMissing(cell))];
        if (!forms.Any(form => top.Count(cell => form.Day(cell) is not null) > 0.8 * top.Length)) return null;

        // Of the forms that read nearly all, a wrong order of day, month and year scatters a month's dates over decades.
        Dictionary<string, int> cells = SixDigitCells(source, column, out int filled);
        NumberDates[] fitting = [.. forms.Where(form => cells.Sum(cell => form.Day(cell.Key) is null ? 0 : cell.Value) > 0.95 * filled)];
        long Span(NumberDates form) => (cells.Keys.Max(form.Day) - cells.Keys.Min(form.Day))!.Value;
        bool saysDate = source.Header[column].Contains("dat", StringComparison.OrdinalIgnoreCase);
        if (fitting.Length == 0 || (!saysDate && cells.Keys.All(cell => cell.Length == 5))) return null;
        NumberDates best = fitting[0].ArePeriods ? fitting[0] : fitting.MinBy(Span)!;
        string example = top.First(HasSixDigits);
        return best.Day(example) is { } day ? best with { Meaning = $"{best.Meaning}: '{example}' is {Clock.Date(day)}" } : best;
    }

    // A spreadsheet drops a leading zero.
    private static bool HasSixDigits(string cell) => cell.Length is 5 or 6 && !cell.AsSpan().ContainsAnyExceptInRange('0', '9');

    private static NumberDates Days(DateOrder order) => new(
        cell => HasSixDigits(cell) && int.Parse(cell, CultureInfo.InvariantCulture) is var digits
            ? new DateText(digits / 10_000, digits / 100 % 100, digits % 100, order, false, 0, null)
            : null,
        $"dates with the {DateOrders.Say(order)}");

    private static NumberDates Periods(string mark, string meaning) =>
        new(cell => cell is ['1', '9', _, _, _, _] or ['2', '0', _, _, _, _] ? PeriodText.Parse(cell.Insert(4, mark)) : null, meaning)
        {
            ArePeriods = true,
        };

    private static Dictionary<string, int> SixDigitCells(TableSource source, int column, out int filled)
    {
        Dictionary<string, int> counts = [];
        using IRows rows = source.Open();
        for (filled = 0; rows.Read();)
        {
            string cell = rows[column];
            if (cell is [>= '0' and <= '9', ..]) filled++;
            if (HasSixDigits(cell)) counts[cell] = counts.GetValueOrDefault(cell) + 1;
        }

        return counts;
    }

    private long? Day(string cell) => Parse(cell) is { Order: { } order } date ? date.In(order) : null;
}
