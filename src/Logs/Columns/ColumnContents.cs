namespace Rotable.Logs;

/// <summary>Finds starts and ends by what the cells hold, whatever their headings.</summary>
/// <param name="sample">The first rows.</param>
/// <param name="taken">Columns that play other roles.</param>
/// <param name="takesHours">Whether a column of hours goes with the only date.</param>
internal sealed class ColumnContents(ColumnSample sample, int[] taken, bool takesHours)
{
    private const int MostColumns = 12, MostLengths = 100;

    /// <summary>Whether the ends nearly always follow the starts. A length whose unit is still to be given may well.</summary>
    public static bool Follows(Measure length) =>
        length.Role == Role.Duration || (length.Usable > 0 && length.Negative <= 0.1 * (length.Usable + length.Negative));

    /// <summary>The columns of dates, each with any column of times that can go with it.</summary>
    public IEnumerable<int[]> Moments()
    {
        int[] dates = Dates(), times = Times();
        foreach (int date in dates)
        {
            // One date serves all the times of a row; of several, each has the time that stands after it.
            int[] partners = sample.HasTimeOfDay(date) ? [] : [.. times.Where(time => dates.Length == 1 || time == date + 1)];
            if (partners.Length == 0 && dates.Length == times.Length && !dates.Any(sample.HasTimeOfDay))
                partners = [times[Array.IndexOf(dates, date)]];
            bool mayHaveHour = takesHours && dates.Length == 1 && !sample.HasTimeOfDay(date);
            if (partners.Length == 0) yield return [date, .. mayHaveHour ? HourColumns.OfStart(sample).Except(taken) : []];
            foreach (int time in partners) yield return [date, time];
        }
    }

    /// <summary>The other moments that follow a start; failing those, columns of lengths that show their unit.</summary>
    public IEnumerable<Measure> LengthsFrom(int[] start)
    {
        IEnumerable<int[]> later = Moments().Where(moment => !moment.Intersect(start).Any());
        if (Dates().Length <= 1) later = later.Concat(Times().Except(start).Select(time => (int[])[time]));
        Measure[] ends = [.. later.Where(end => !IsLength(end[0]) && Follows(Measure.OfEnd(sample, start, end, wraps: false)))
            .Select(end => Measure.OfEnd(sample, start, end))];
        return ends.Length > 0 ? ends : Free().Except(start).Where(IsLength).Select(Lengths).Where(length => length.Usable > 0);
    }

    /// <summary>The pairs that are best: first those that another column's lengths confirm, then by rows used, then by fineness.</summary>
    public (int[] Start, Measure Length)[] Best((int[] Start, Measure Length)[] pairs)
    {
        if (pairs.Length <= 1) return pairs;
        bool IsConfirmed((int[] Start, Measure Length) pair) => pair.Length.Role == Role.End && Free().Take(MostLengths)
            .Any(column => !pair.Start.Contains(column) && sample[column] != Holding.Dates
                && pair.Length.InAgreeingUnit(sample, [column]) is not null);

        if (pairs.Where(IsConfirmed).ToArray() is [_, ..] confirmed) pairs = confirmed;
        int most = pairs.Max(pair => pair.Length.Usable);
        pairs = [.. pairs.Where(pair => pair.Length.Usable >= 0.95 * most)];
        bool hasTimes = pairs.Any(pair => pair.Length.Grain < TimeSpan.TicksPerDay);
        return [.. pairs.Where(pair => !hasTimes || pair.Length.Grain < TimeSpan.TicksPerDay)];
    }

    /// <summary>The columns of written dates; if there are none, those of numbers that can only be dates.</summary>
    public int[] Dates()
    {
        bool IsMonths(int column) => sample.Holds(column, cell => PeriodText.Parse(cell) is not null);
        bool IsLongNumber(int column) =>
            sample[column] == Holding.Numbers && !sample.Headings[column].Has(["id", "no", "nr", "number", "code"])
            && sample.Holds(column, cell => cell.Length >= 6) && sample.HasDates(column)
            && sample.Holds(column, cell => MomentText.ParseCell(cell) is null or { First: >= 1995 and < 2050 }, 0.95);

        int[] written = [.. Free().Where(column => sample[column] == Holding.Dates)];
        if (!written.All(IsMonths)) written = [.. written.Where(column => !IsMonths(column))];
        return [.. (written.Length > 0 ? written : Free().Where(IsLongNumber)).Take(MostColumns)];
    }

    private IEnumerable<int> Free() => sample.All.Except(taken)
        .Where(column => !sample.Headings[column].IsAside && !sample.Headings[column].Has(HeadingWords.OtherDates));

    private int[] Times() => [.. Free().Where(column => sample[column] == Holding.Times && !IsLength(column)).Take(MostColumns)];

    private Measure Lengths(int column) => Measure.OfLength(sample, [column], sample.Headings[column].Unit);

    private bool IsLength(int column) => sample[column] switch
    {
        Holding.Times when column > 0 && sample[column - 1] == Holding.Dates && !sample.HasTimeOfDay(column - 1) => false,
        Holding.Times => HasShortTimes(column) && sample.All.Any(other => sample.HasTimeOfDay(other) || HasLongTimes(other)),
        Holding.Text => sample.Holds(column, cell => LengthCell.Parse(cell, null) is not null, 0.9),
        Holding.Numbers => sample.Headings[column].CountsTime,
        _ => false,
    };

    // Times of day do not nearly all fall in the three hours after midnight while those of another column do not.
    private bool HasShortTimes(int column) => sample.Holds(column, cell => TimeText.OfDay(cell, out _) < 3 * TimeSpan.TicksPerHour, 0.9);

    private bool HasLongTimes(int column) => sample[column] == Holding.Times && !HasShortTimes(column);
}
