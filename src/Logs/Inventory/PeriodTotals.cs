using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The quantity demanded in each period of a log. Periods of a day or a week start at the first day's midnight.</summary>
internal sealed class PeriodTotals
{
    private const int MostPeriods = 10_000_000;

    public PeriodTotals(Log log, Arrivals arrivals, TimeUnit unit)
    {
        Calendar calendar = arrivals.Calendar;
        long grain = calendar.HasDatesOnly ? Math.Min(unit.Ticks, Grain(log)) : Math.Min(unit.Ticks, TimeUnit.Day.Ticks);
        if (calendar.HasDatesOnly && unit.Ticks < TimeUnit.Day.Ticks)
            throw new LogException("the log has dates but no times, so --time-unit must be day or week");
        Origin = calendar.First - (calendar.First % Math.Min(grain, TimeUnit.Day.Ticks));
        long covered = (((calendar.Last - Origin) / grain) + 1) * grain, count = (covered + unit.Ticks - 1) / unit.Ticks;
        if (count > MostPeriods)
        {
            throw new LogException($"the log covers more than the limit of {Words.Count(MostPeriods, "period")}; " +
                "choose a longer --time-unit");
        }

        var totals = new double[count];
        for (int i = 0; i < log.Count; i++) totals[(log.Clock.ToWall(log.Starts[i]) - Origin) / unit.Ticks] += log.Quantities?[i] ?? 1;
        Total = totals.Sum();

        // A period that the log covers only in part, or that lies in a skipped gap, would look like one of low demand.
        bool IsRecorded(int period) => totals[period] > 0
            || arrivals.Exposure[Math.Clamp(calendar.SlotAt(Origin + (period * unit.Ticks)), 0, arrivals.Exposure.Length - 1)] > 0;
        int[] recorded = [.. Enumerable.Range(0, totals.Length).Where(IsRecorded)];
        Span = ((double)covered / unit.Ticks) - (totals.Length - recorded.Length);
        EndsInPart = covered % unit.Ticks != 0 && recorded.Length > 1;
        Periods = [.. recorded.SkipLast(EndsInPart ? 1 : 0).Select(period => (period, totals[period]))];
    }

    /// <summary>When period 0 starts, on the wall clock.</summary>
    public long Origin { get; }

    public double Total { get; }

    /// <summary>The periods over which <see cref="Total"/> was demanded.</summary>
    public double Span { get; }

    /// <summary>Whether the last period is left out of <see cref="Periods"/>.</summary>
    public bool EndsInPart { get; }

    public (int Index, double Quantity)[] Periods { get; }

    /// <summary>A week if all dates fall on one weekday, as in a table of weekly sales; otherwise a day.</summary>
    public static long Grain(Log log) => Enumerable.Range(0, log.Count).All(i => (log.Starts[i] - log.Starts[0]) % TimeUnit.Week.Ticks == 0)
        && Enumerable.Range(0, log.Count).Any(i => log.Starts[i] != log.Starts[0]) ? TimeUnit.Week.Ticks : TimeUnit.Day.Ticks;
}
