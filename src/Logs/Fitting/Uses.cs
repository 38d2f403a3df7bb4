using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>
/// What the fits of a pool and of a network share: the lengths of the uses, their arrivals, and the units they kept busy.
/// </summary>
internal sealed class Uses
{
    private const int ExtremeFactor = 20;

    private readonly Log log;

    public Uses(Log log, FitOptions options, FitReport report)
    {
        this.log = log;
        for (int i = 0; i < log.Count; i++) Lengths.Add(log.Lengths[i]);
        Unit = options.TimeUnit ?? TimeUnit.Suiting(Lengths.Mean);
        Arrivals = new Arrivals(log, Lengths.Mean, Unit, options);
        Occupancy = new Occupancy(log, Arrivals.Calendar, log.Options.Kind == LogKind.Pool ? options.Units : null);
        Units = options.Units ?? Math.Max(log.MostNeeded(), Occupancy.Peak);
        if (log.Needs is not null && Units > FitOptions.MostUnits)
        {
            throw new LogException($"{Words.Quote(log.Columns.Heading(Role.Needs))} gives {Words.Number(Units)} units in use at once, " +
                $"more than the limit of {Words.Number(FitOptions.MostUnits)}");
        }

        Rate = log.Count / Arrivals.Span;
        report.Figures["time_unit"] = Unit.Name;
        report.Figures["rate"] = FitReport.Figure(Rate);
        report.Figures["mean_duration"] = FitReport.Figure(Lengths.Mean / Unit.Ticks);
        report.Figures["peak"] = Occupancy.Peak;
        var arrivalReport = new ArrivalReport(Arrivals, report);
        arrivalReport.Period();
        ReportRepairs(report);
        report.Say("Rate", $"{Words.Number(Rate, 5)} per {Unit.Name}, lasting {Unit.Count(Lengths.Mean)} on average.");
        arrivalReport.Tests(Rate);
        DoubtFall(report);
        if (log.Options.Kind == LogKind.Network && Arrivals.Tests is { IsPoisson: false, Dispersion: > 1 })
            report.Unmodelled.Add("riders who come in groups or on busy days");
        report.Time = Time();
        if (log.Clock.IsUtc && Arrivals.Cycle is { Pieces: > 1, Origin: 0 })
            report.Say("Clock", "The profile's hours are UTC; --time-zone makes them local.");
        WarnOfExtremes(report);
    }

    public Histogram Lengths { get; } = new();

    public TimeUnit Unit { get; }

    public Arrivals Arrivals { get; }

    /// <summary>Logged arrivals for each unit of time.</summary>
    public double Rate { get; }

    /// <summary>A time, in the model's unit, that all uses but freaks end within.</summary>
    public double LongUse => Math.Min(log.Longest.Length, 1000 * Lengths.Quantile(0.5)) / Unit.Ticks;

    public Occupancy Occupancy { get; }

    /// <summary>The mean number of busy units within the period.</summary>
    public double MeanInUse => Occupancy.TimeInPeriod / Unit.Ticks / Arrivals.Span;

    /// <summary>The units or vehicles of the model.</summary>
    public int Units { get; }

    private ModelTime Time()
    {
        var leads = new Histogram();
        for (int i = 0; i < log.Leads?.Count; i++) leads.Add(log.Leads[i]);
        Calendar calendar = Arrivals.Calendar;
        Cycle cycle = Arrivals.Cycle.IsSeason ? Arrivals.Cycle : new Cycle("week", 1, TimeUnit.Week.Ticks, 0);
        long longLead = leads.Count == 0 ? 0 : (long)leads.Quantile(0.995);
        return new ModelTime(Unit, cycle, (long)Lengths.Quantile(0.999), longLead, calendar.First, calendar.First + calendar.Span);
    }

    private void ReportRepairs(FitReport report)
    {
        report.Figures["unserved"] = log.CountOf(Fate.Unserved);
        report.Figures["censored"] = new JsonObject
        {
            ["began_earlier"] = Occupancy.BeganEarlier,
            ["not_ended"] = log.Censoring.NotEnded,
            ["not_listed"] = log.Estimated,
        };
        if (log.Unlisted is { } unlisted)
        {
            report.Warnings.Add($"{unlisted.Finding}. The rates, the lengths and the units in use include an estimate of them" +
                (log.Estimated > log.Count / 3 ? ", which is rough, as they are so many" : "") +
                ". An export that also lists the uses with no end needs none.");
        }
        if (Occupancy.BeganEarlier is > 0 and var earlier)
        {
            report.Say("Period",
                $"Uses that began before it and reach into it count as busy units, not as arrivals: {Words.Number(earlier)}.");
        }

        foreach (string sentence in LogRepair.Sentences(log)) report.Say("Rows", sentence);
        if (log.Censoring.NotEnded > log.Count / 2)
            report.Warnings.Add("Most uses have not ended, so their mean length is a rough guess.");
    }

    // A log may be too small or too short for EndedOnly to be sure, and its missing starts still make a trend.
    private void DoubtFall(FitReport report)
    {
        bool stopsShort = log.Censoring.Latest - log.SortedStarts[^1] is >= 0 and var after && after < Lengths.Mean;
        if (Arrivals is not { HasLongUses: true, Growth: < 1 } || !stopsShort) return;
        if (log.Unlisted is not null || log.Censoring.NotEnded > 0) return;
        report.Warnings.Add("Few uses end after the last start. If the log lists only the uses that had ended when it was written, " +
            "the fall may be no more than that, and the model's rate and lengths are too low; list those with no end too.");
    }

    private void WarnOfExtremes(FitReport report)
    {
        // Twenty medians is beyond all but a millionth of exponential lengths.
        double median = Lengths.Quantile(0.5), bound = ExtremeFactor * median;
        Histogram.Bin extreme = Lengths.Filled.Where(bucket => bucket.Min > bound)
            .Aggregate(default(Histogram.Bin), (all, bucket) => all.Join(bucket));
        report.Figures["extreme_durations"] = extreme.Count;
        if (extreme.Count == 0) return;
        report.Warnings.Add($"{Words.Count(extreme.Count, "extreme duration")}, over {ExtremeFactor} times the median of " +
            $"{TimeUnit.Say(median)}, " +
            $"{(extreme.Count == 1 ? "is" : "are")} kept and make{(extreme.Count == 1 ? "s" : "")} up " +
            $"{Words.Percent(extreme.Sum / Lengths.Sum)} of the time in use. " +
            $"The longest is {TimeUnit.Say(log.Longest.Length)}" +
            (log.Longest.Line > 0 ? $" ({Log.Place(log.Longest.File, log.Longest.Line)})" : "") +
            $". {log.Options.Spell("max_duration")} cuts uses to a length.");
    }
}
