namespace Rotable.Logs;

/// <summary>The length of an inventory's period: a fixed time, or a number of calendar months.</summary>
/// <param name="Name">Such as "week".</param>
/// <param name="Ticks">Its length; for months, their mean.</param>
/// <param name="Months">0 for a fixed time.</param>
internal sealed record PeriodScale(string Name, long Ticks, int Months = 0)
{
    private const long MeanMonth = 2_629_746 * TimeSpan.TicksPerSecond;

    public static readonly PeriodScale
        Hour = new("hour", TimeSpan.TicksPerHour), Day = new("day", TimeSpan.TicksPerDay), Week = new("week", 7 * TimeSpan.TicksPerDay),
        Month = new("month", MeanMonth, 1), Quarter = new("quarter", 3 * MeanMonth, 3), Year = new("year", 12 * MeanMonth, 12);

    /// <summary>Whether an experiment's <c>time_unit</c> can name it.</summary>
    public bool IsTimeUnit => Months <= 1;

    public static PeriodScale Of(TimeUnit unit) => unit.Name == Month.Name ? Month : new(unit.Name, unit.Ticks);

    /// <summary>The periods that these moments stand for, as in weekly or monthly totals; null if they have times of day.</summary>
    public static PeriodScale? Of(IEnumerable<long> walls)
    {
        SortedSet<long> distinct = [];
        foreach (long wall in walls)
        {
            if (wall % Day.Ticks != 0) return null;
            distinct.Add(wall);
        }

        DateTime[] dates = [.. distinct.Select(wall => new DateTime(wall))];
        if (dates.Length < 2) return Day;
        int[] steps = [.. dates.Zip(dates.Skip(1), (one, next) => MonthOf(next) - MonthOf(one))];
        int firstDay = dates.Min(date => date.Day), lastDay = dates.Max(date => date.Day);

        // A total is dated on the same day of each month, or on the first or last working day.
        bool isAtEdge = lastDay == 1 || dates.All(date => date.AddDays(1).Day == 1);
        bool keepsItsDay = dates.Length >= 3 && (firstDay == lastDay || (steps.All(step => step == 1) && lastDay - firstDay <= 5));
        bool isWeekly = dates.All(date => date.DayOfWeek == dates[0].DayOfWeek);
        if (steps.Contains(0) || !(isAtEdge || (keepsItsDay && !isWeekly))) return isWeekly ? Week : Day;
        return Array.Find([Quarter, Year], scale => steps.Length > 1 && steps.All(step => step == scale.Months)) ?? Month;
    }

    /// <summary>When the period starts that is the first of a log with this first moment.</summary>
    public long Origin(long first) =>
        Months == 0 ? first - (first % Math.Min(Ticks, Day.Ticks)) : new DateTime(first).Date.AddDays(1 - new DateTime(first).Day).Ticks;

    public long IndexOf(long wall, long origin) =>
        Months == 0 ? (wall - origin) / Ticks : (MonthOf(new DateTime(wall)) - MonthOf(new DateTime(origin))) / Months;

    public long StartOf(long index, long origin) =>
        Months == 0 ? origin + (index * Ticks) : new DateTime(origin).AddMonths((int)index * Months).Ticks;

    /// <summary>The periods from the origin to a moment, with the part of the last.</summary>
    public double Elapsed(long wall, long origin)
    {
        long index = IndexOf(wall, origin), start = StartOf(index, origin);
        return index + ((double)(wall - start) / (StartOf(index + 1, origin) - start));
    }

    public string Count(double periods) => Models.Words.Count(periods, Name);

    private static int MonthOf(DateTime date) => (12 * date.Year) + date.Month;
}
