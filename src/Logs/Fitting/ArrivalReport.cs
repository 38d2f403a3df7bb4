using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Says what period a log covers, and what the tests find in its arrivals.</summary>
internal sealed class ArrivalReport(Arrivals arrivals, FitReport report)
{
    private readonly ArrivalTests tests = arrivals.Tests;
    private readonly Calendar calendar = arrivals.Calendar;
    private readonly TimeUnit unit = arrivals.Unit;

    public void Period()
    {
        report.Figures["first_start"] = Clock.Date(calendar.FirstStart);
        report.Figures["last_start"] = Clock.Date(calendar.Last);
        report.Figures["span"] = FitReport.Figure(arrivals.Span);
        report.Figures["gaps"] = FitReport.List(tests.Gaps.Select(gap => new JsonObject
        {
            ["from"] = Clock.Date(gap.From),
            ["to"] = Clock.Date(gap.To),
            ["length"] = FitReport.Figure((double)(gap.To - gap.From) / unit.Ticks),
        }));
        report.Say("Period", $"{Clock.Date(calendar.First)} to {Clock.Date(calendar.Last)}: {TimeUnit.Say(arrivals.Span * unit.Ticks)}" +
            (arrivals.SkipsGaps && tests.Gaps.Count > 0 ? " without the gaps." : "."));
        if (calendar.FirstStart == calendar.Last) report.Warnings.Add("All rows start at the same moment, so the rate means little.");
        if (tests.Gaps.Count == 0) return;

        double ratio = calendar.Span / tests.Recorded.Sum();
        IEnumerable<string> gaps = tests.Gaps.OrderBy(gap => gap.From - gap.To)
            .Select(gap => $"{TimeUnit.Say(gap.To - gap.From)} from {Clock.Date(gap.From)}");
        report.Warnings.Add($"The log has {Words.Count(tests.Gaps.Count, "long gap")} without an arrival: {Words.List(gaps, most: 3)}. " +
            (arrivals.SkipsGaps
            ? "Rates leave that time out."
            : "Rates count that time; if nothing was recorded then, --skip-gaps leaves it out, " +
            $"which raises them by {Words.Percent(ratio - 1)}." +
            (tests.Trend is null || arrivals.Cycle.IsSeason ? "" : " The model's recent level counts only the gaps in its own time.")));
    }

    /// <param name="rate">The log's mean rate.</param>
    public void Tests(double rate)
    {
        report.Figures["profile"] = arrivals.Cycle.Name;
        report.Figures["arrivals"] = new JsonObject
        {
            ["steady"] = tests.IsSteady,
            ["poisson"] = tests.IsPoisson,
            ["dispersion"] = FitReport.Figure(tests.Dispersion),
            ["p_poisson"] = FitReport.Figure(tests.PoissonChance),
            ["p_cycle"] = FitReport.Figure(tests.ShortCycle is null ? null : tests.Cyclic?.Chance),
            ["p_season"] = FitReport.Figure(tests.Seasonal?.Chance),
        };
        Steadiness();
        Trend(rate * arrivals.Growth);
        if (arrivals.Cycle.IsYear && calendar.Span < 350 * TimeSpan.TicksPerDay)
            report.Warnings.Add("The log covers less than a year. The model's other seasons are copies of the nearest that it covers.");
        if (tests.Dispersion is not { } dispersion) return;

        string spread = $"counts vary {Words.Number(dispersion, 3)} times as much as a Poisson stream's" +
            (tests.IsSteady == true ? "" : " with that pattern");
        report.Say("Poisson?", tests.IsPoisson == true ? $"Yes, as far as the log shows: {spread}."
            : dispersion > 1 ? $"No. Arrivals are not Poisson: {spread}. Customers come in groups or on busy days."
            : $"No. Arrivals are not Poisson: {spread}. They are more regular, as under a timetable or when a full system goes unlogged.");
    }

    private void Steadiness()
    {
        Cycle cycle = arrivals.Cycle;
        string model = cycle.Pieces == 1 ? "The model's rate is steady."
            : cycle.PerLevel > 1 ? $"The model's rate follows the {cycle.Words}, in {cycle.Levels.Pieces} pieces, and the day of the week."
            : $"The model's rate follows the {cycle.Words}, in {cycle.Pieces} pieces.";
        (Cycle? Cycle, ArrivalTests.Variation? Test)[] cycles = [(tests.ShortCycle, tests.Cyclic), (calendar.Seasonal, tests.Seasonal)];
        IEnumerable<string> ways = cycles.Where(way => way.Test is { IsReal: true })
            .Select(way => $"with the {way.Cycle!.Words} (up to {Words.Number(way.Test!.Swing, 3)} times the mean)");
        if (tests.Trend is not null) ways = ways.Prepend("with a trend");
        report.Say("Steady?", tests.IsSteady switch
        {
            null => $"The log is too short to test whether arrivals are steady and Poisson. {model}",
            true => $"Yes, as far as the log shows. {model}",
            false => $"No. Arrivals are not steady: the rate varies {Words.List(ways)}. {model}",
        });
        if (cycle.Pieces > 1) return;
        report.Unmodelled.AddRange(
            cycles.Where(way => way.Test is { IsReal: true }).Select(way => $"a rate that follows the {way.Cycle!.Words}"));
    }

    private void Trend(double recentRate)
    {
        report.Figures["trend"] = null;
        if (tests.Trend is not { } trend) return;
        string since = Clock.Date(calendar.StartOf(trend.RecentSlot));
        double earlyRate = recentRate * trend.Early;
        report.Figures["trend"] = new JsonObject
        {
            ["early_rate"] = FitReport.Figure(earlyRate),
            ["recent_rate"] = FitReport.Figure(recentRate),
            ["recent_since"] = since,
            ["p"] = FitReport.Figure(trend.Chance),
        };
        report.Warnings.Add(
            $"Demand has a trend: it {(recentRate > earlyRate ? "grew" : "fell")} from {Words.Number(earlyRate, 3)} " +
            $"per {unit.Name} in the log's first quarter to {Words.Number(recentRate, 3)} since {since}. " +
            "The model has that recent level, and does not carry the trend on." +
            (calendar.RepeatsYear ? "" : " A log this short cannot tell a trend from a season."));
    }
}
