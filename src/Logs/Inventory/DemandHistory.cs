using Rotable.Models;

namespace Rotable.Logs;

/// <summary>A quantity of an item, demanded at a moment on the wall clock; NaN for a cell that is left empty.</summary>
internal readonly record struct DemandEntry(int Item, long Wall, double Quantity);

/// <summary>The quantity of each item that was demanded in each period.</summary>
internal sealed class DemandHistory
{
    private const int MostCells = 10_000_000;

    private readonly int[][] rows;
    private readonly double from, to;

    /// <param name="entries">The demands, which are enumerated a few times.</param>
    /// <param name="items">The names of the items; null if all demand is for one.</param>
    /// <param name="unit">The period asked for; null for that of the dates.</param>
    public DemandHistory(IEnumerable<DemandEntry> entries, IReadOnlyList<string>? items, TimeUnit? unit)
    {
        (Items, Grain) = (items, PeriodScale.Of(entries.Select(entry => entry.Wall)));
        Scale = unit is null ? Grain ?? PeriodScale.Day : PeriodScale.Of(unit);
        if (Grain is not null && Scale.Ticks < TimeUnit.Day.Ticks)
            throw new LogException("the log has dates but no times, so --time-unit must be day, week or month");
        (First, Last) = (entries.Min(entry => entry.Wall), entries.Max(entry => entry.Wall));

        // The log covers whole days, or the whole weeks or months that its dates stand for.
        PeriodScale step = new[] { Grain ?? PeriodScale.Day, Scale }.MinBy(scale => scale.Ticks)!;
        long begin = step.Origin(First), end = step.StartOf(step.IndexOf(Last, begin) + 1, begin);
        Origin = Scale.Origin(First);
        (from, to) = (Scale.Elapsed(Math.Max(Origin, begin), Origin), Scale.Elapsed(end, Origin));
        if (Math.Ceiling(to) * (items?.Count ?? 1) > MostCells)
        {
            throw new LogException($"the log covers more than the limit of {Words.Count(MostCells, "period")}" +
                $"{(items is null ? "" : " over all items")}; choose a longer --time-unit");
        }

        Series = [.. Enumerable.Range(0, items?.Count ?? 1).Select(_ => new double[(int)Math.Ceiling(to)])];
        rows = [.. Series.Select(series => new int[series.Length])];
        foreach ((int item, long wall, double quantity) in entries)
        {
            long period = Scale.IndexOf(wall, Origin);
            Series[item][period] += quantity;
            rows[item][period]++;
            Total += double.IsNaN(quantity) ? 0 : quantity;
        }
    }

    public IReadOnlyList<string>? Items { get; }

    /// <summary>The periods that the log's dates stand for; null if it has times of day.</summary>
    public PeriodScale? Grain { get; }

    public PeriodScale Scale { get; }

    /// <summary>The first moment of the log, on the wall clock.</summary>
    public long First { get; }

    public long Last { get; }

    /// <summary>When period 0 starts.</summary>
    public long Origin { get; }

    public double Total { get; }

    /// <summary>By item, the demand of each period; NaN where it is not known.</summary>
    public double[][] Series { get; }

    /// <summary>The periods over which <see cref="Total"/> was demanded.</summary>
    public double Span => to - from - Enumerable.Range(0, Series[0].Length).Count(period => !IsKnown(period));

    /// <summary>Whether the log covers its first or last period only in part, which would look like one of low demand.</summary>
    public bool HasPartPeriod => Whole.Count() < Series[0].Length;

    /// <summary>The periods that the log covers in full, or all if there are none.</summary>
    public IEnumerable<int> Whole => Math.Floor(to) > Math.Ceiling(from)
        ? Enumerable.Range((int)Math.Ceiling(from), (int)(Math.Floor(to) - Math.Ceiling(from)))
        : Enumerable.Range(0, Series[0].Length);

    /// <summary>The whole periods in which the demand for any item is known.</summary>
    public int[] Periods => [.. Whole.Where(IsKnown)];

    /// <summary>The pairs of an item and a period that have no entry.</summary>
    public int Unlisted => rows.Sum(counts => counts.Count(count => count == 0));

    public bool HasOneEntryEach => rows.All(counts => counts.All(count => count <= 1));

    /// <summary>Takes the demand as not known, rather than as none, where such a period has no entry.</summary>
    public void ForgetUnlisted(Func<int, bool> isUnrecorded)
    {
        foreach ((double[] series, int[] counts) in Series.Zip(rows))
        {
            for (int period = 0; period < series.Length; period++)
            {
                if (counts[period] == 0 && isUnrecorded(period)) series[period] = double.NaN;
            }
        }
    }

    /// <summary>The known demands for an item among some periods.</summary>
    public (int Period, double Quantity)[] Of(int item, IEnumerable<int> periods) =>
        [.. periods.Where(period => !double.IsNaN(Series[item][period])).Select(period => (period, Series[item][period]))];

    public string DateOf(int period) => Clock.Date(Scale.StartOf(period, Origin));

    private bool IsKnown(int period) => Array.Exists(Series, series => !double.IsNaN(series[period]));
}
