using System.Runtime.InteropServices;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The columns in which day and month have changed places.</summary>
[Flags]
internal enum SwappedDates
{
    None = 0,
    Starts = 1,
    Ends = 2,
    Both = Starts | Ends,
}

/// <summary>
/// Notices dates that a spreadsheet read in the wrong order. It takes 03/09 for 9 March, but cannot so mistake 13/09; so the first
/// twelve days of each month are scattered over the year, and uses that run into or out of them end before they start.
/// </summary>
internal sealed class DaySwap
{
    private const int MostPairs = 1 << 20;

    private readonly DayCounts starts = new(), withinADay = new();
    private readonly Dictionary<(int Start, int End), int> overDays = [];
    public bool HasTimes { get; private set; }

    private IEnumerable<int> StartDays => starts.All.Select(each => each.Day);

    private IEnumerable<(int Start, int End, int Count)> Uses => withinADay.All.Select(each => (each.Day, each.Day, each.Count))
        .Concat(overDays.Select(each => (each.Key.Start, each.Key.End, each.Value)));

    /// <summary>The moment with its day and month exchanged, if that is a date.</summary>
    public static long Undo(long wall) => wall + ((long)(Undo(Day(wall)) - Day(wall)) * TimeSpan.TicksPerDay);

    public void SeeStart(long wall)
    {
        int day = Day(wall);
        HasTimes |= wall != day * TimeSpan.TicksPerDay;
        starts.Add(day);
    }

    public void SeeUse(long start, long end)
    {
        (int Start, int End) days = (Day(start), Day(end));
        if (days.Start == days.End) withinADay.Add(days.Start);
        else if (overDays.Count < MostPairs) CollectionsMarshal.GetValueRefOrAddDefault(overDays, days, out _)++;
    }

    /// <summary>The columns to repair: those that the calendar or the lengths show to be swapped, and neither denies.</summary>
    /// <param name="isAsked">Whether the user wants a log that <see cref="MayBeOneMonth"/> repaired.</param>
    public SwappedDates Verdict(bool isAsked = false)
    {
        (double gain, bool isClear) = CalendarGain();
        (int backward, double total) = Lengths(SwappedDates.None);
        // Among uses that mostly end on the day they start, one that runs past midnight does not last a month.
        bool areShort = 2 * withinADay.All.Sum(each => each.Count) > Uses.Sum(use => use.Count);
        bool isOneMonth = MayBeOneMonth() && (isAsked || (HasTimes && areShort && 10 * Lengths(SwappedDates.Both).TotalDays < total));
        bool IsShown(SwappedDates swapped)
        {
            (int left, double newTotal) = Lengths(swapped);
            bool movesStarts = swapped.HasFlag(SwappedDates.Starts);
            bool byCalendar = movesStarts && isClear && (HasSureDays() || isOneMonth) && left <= backward;
            bool byLengths = backward - left >= 3 && 4 * left <= backward && newTotal < 0.75 * total && !(movesStarts && gain < -3);
            return byCalendar || byLengths;
        }

        SwappedDates[] choices = [SwappedDates.Both, SwappedDates.Starts, SwappedDates.Ends];
        return choices.Where(IsShown).OrderBy(Lengths).FirstOrDefault();
    }

    /// <summary>Whether what is written as one day of each month may be the first days of one month, and no length denies it.</summary>
    public bool MayBeOneMonth()
    {
        // Without times, these are as likely to be monthly figures, or leases from the first.
        if (!HasTimes && (!Uses.Any() || StartDays.All(day => DateOnly.FromDayNumber(day).Day == 1))) return false;
        return !HasSureDays() && CalendarGain().IsClear && StartDays.Max() - StartDays.Min() < 366
            && Lengths(SwappedDates.Both).CompareTo(Lengths(SwappedDates.None)) <= 0;
    }

    /// <summary>Why some of the dates may be swapped though no repair is sure; null if nothing suggests it.</summary>
    /// <param name="isGrave">Whether so many rows show it that the log cannot be fitted.</param>
    public string? Doubt(out bool isGrave)
    {
        int backward = Lengths(SwappedDates.None).Backward;
        int mendable = Uses.Where(use => use.End < use.Start && IsMendable(use.Start, use.End)).Sum(use => use.Count);
        bool showsInLengths = mendable >= 3 && mendable >= 0.8 * backward;
        isGrave = showsInLengths && mendable >= Math.Max(5, 0.01 * Uses.Sum(use => use.Count));
        if (!showsInLengths) return null;
        return $"{Words.Count(mendable, "row")} end before they start, but would not with day and month exchanged. A spreadsheet " +
            "may have swapped the two in some dates only, which makes other uses months too long";
    }

    private static int Day(long wall) => (int)(wall / TimeSpan.TicksPerDay);

    private static int Undo(int dayNumber) => DateOnly.FromDayNumber(dayNumber) is { Day: <= 12 } date
        ? new DateOnly(date.Year, date.Day, date.Month).DayNumber
        : dayNumber;

    // A swap moves a date by 27 days at least. Exchanged back, the use must be shorter than it now is negative.
    private static bool IsMendable(int start, int end) =>
        ((int[])[Undo(end) - Undo(start), Undo(end) - start, end - Undo(start)]).Any(days => days >= 0 && 2 * days < start - end);

    // The sum of the logarithms of the gaps: 0 for days in a row, and little more for weekends or one long closure.
    private static double Scatter(IEnumerable<int> days) =>
        days.Order().ToArray() is var sorted ? sorted.Zip(sorted.Skip(1)).Sum(pair => Math.Log(pair.Second - pair.First)) : 0;

    // Monthly figures, dated the first, also run together when exchanged; only days past the 12th show that the log is a daily one.
    private bool HasSureDays() =>
        StartDays.Count(day => DateOnly.FromDayNumber(day).Day > 12) >= (HasTimes ? 1 : 0.25 * StartDays.Count());

    // The exchange changes the scatter of a thin log by chance, by about the square root of the scatter.
    private (double Gain, bool IsClear) CalendarGain()
    {
        double after = Scatter(StartDays.Select(Undo)), gain = Scatter(StartDays) - after;
        return (gain, gain > 6 + (2.5 * Math.Sqrt(after)));
    }

    private (int Backward, double TotalDays) Lengths(SwappedDates swapped)
    {
        (int backward, double total) = (0, 0);
        foreach ((int start, int end, int count) in Uses)
        {
            int days = (swapped.HasFlag(SwappedDates.Ends) ? Undo(end) : end)
                - (swapped.HasFlag(SwappedDates.Starts) ? Undo(start) : start);
            (backward, total) = (backward + (days < 0 ? count : 0), total + ((double)Math.Abs(days) * count));
        }

        return (backward, total);
    }
}
