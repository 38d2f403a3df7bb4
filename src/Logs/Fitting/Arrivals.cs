using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>A log's arrivals: their rate, the cycle on which the model's rate repeats, and what the tests say of them.</summary>
internal sealed class Arrivals
{
    private readonly ArrivalTests tests;
    private readonly FitOptions options;
    private readonly TimeUnit unit;
    private readonly int count;

    public Arrivals(Log log, double meanLength, TimeUnit unit, FitOptions options)
    {
        (this.options, this.unit, count) = (options, unit, log.Count);
        Calendar = new Calendar(log);
        tests = new ArrivalTests(Calendar);
        Exposure = options.SkipGaps ? tests.Recorded : Calendar.Lengths;
        Span = Exposure.Sum() / unit.Ticks;
        Cycle = options.Profile switch
        {
            ProfileChoice.Steady => Calendar.Steady,
            ProfileChoice.Day => Calendar.Daily ?? throw new LogException("--profile day needs times of day, over two days or more"),
            ProfileChoice.Week => Calendar.Weekly ?? throw new LogException("--profile week needs a log of a week or more"),
            ProfileChoice.Season => Calendar.Seasonal,
            _ => Choose(meanLength),
        };
    }

    public Calendar Calendar { get; }

    /// <summary>The ticks of each slot over which rates are taken.</summary>
    public double[] Exposure { get; }

    /// <summary>The time over which rates are taken, in the model's unit.</summary>
    public double Span { get; }

    public Cycle Cycle { get; }

    public void ReportPeriod(FitReport report)
    {
        report.Figures["first_start"] = Clock.Date(Calendar.First);
        report.Figures["last_start"] = Clock.Date(Calendar.Last);
        report.Figures["span"] = FitReport.Figure(Span);
        report.Figures["gaps"] = FitReport.List(tests.Gaps.Select(gap => new JsonObject
        {
            ["from"] = Clock.Date(gap.From),
            ["to"] = Clock.Date(gap.To),
            ["length"] = FitReport.Figure((double)(gap.To - gap.From) / unit.Ticks),
        }));
        report.Say("Period", $"{Clock.Date(Calendar.First)} to {Clock.Date(Calendar.Last)}: {TimeUnit.Say(Span * unit.Ticks)}" +
            (options.SkipGaps && tests.Gaps.Count > 0 ? " without the gaps." : "."));
        if (Calendar.First == Calendar.Last) report.Warnings.Add("All rows start at the same moment, so the rate means little.");
        if (tests.Gaps.Count == 0) return;

        double ratio = Calendar.Span / tests.Recorded.Sum();
        IEnumerable<string> gaps = tests.Gaps.OrderBy(gap => gap.From - gap.To)
            .Select(gap => $"{TimeUnit.Say(gap.To - gap.From)} from {Clock.Date(gap.From)}");
        report.Warnings.Add($"The log has {Words.Count(tests.Gaps.Count, "long gap")} without an arrival: {Words.List(gaps, most: 3)}. " +
            (options.SkipGaps
            ? "Rates leave that time out."
            : "Rates count that time; if nothing was recorded then, --skip-gaps leaves it out, " +
            $"which raises them by {Words.Percent(ratio - 1)}."));
    }

    public void ReportTests(FitReport report)
    {
        report.Figures["profile"] = Cycle.Name;
        report.Figures["arrivals"] = new JsonObject
        {
            ["steady"] = tests.IsSteady,
            ["poisson"] = tests.IsPoisson,
            ["dispersion"] = FitReport.Figure(tests.Dispersion),
            ["p_poisson"] = FitReport.Figure(tests.PoissonChance),
            ["p_cycle"] = FitReport.Figure(tests.ShortCycle is null ? null : tests.Cyclic?.Chance),
            ["p_season"] = FitReport.Figure(tests.Seasonal?.Chance),
        };
        string model = Cycle.Pieces == 1
            ? "The model's rate is steady."
            : $"The model's rate follows the {Name(Cycle)}, in {Cycle.Pieces} pieces.";
        if (tests.Dispersion is not { } dispersion)
        {
            report.Say("Steady?", $"The log is too short to test whether arrivals are steady and Poisson. {model}");
            return;
        }

        IEnumerable<string> ways = new[] { (Cycle: tests.ShortCycle, Test: tests.Cyclic!),
            (Cycle: Calendar.Seasonal, Test: tests.Seasonal!) }
            .Where(way => way.Test.IsReal)
            .Select(way => $"with the {Name(way.Cycle!)} (up to {Words.Number(way.Test.Swing, 3)} times the mean)");
        report.Say("Steady?", tests.IsSteady == true
            ? $"Yes, as far as the log shows. {model}"
            : $"No. Arrivals are not steady: the rate varies {Words.List(ways)}. {model}");

        string spread = $"counts vary {Words.Number(dispersion, 3)} times as much as a Poisson stream's" +
            (tests.IsSteady == true ? "" : " with that pattern");
        report.Say("Poisson?", tests.IsPoisson == true ? $"Yes, as far as the log shows: {spread}."
            : dispersion > 1 ? $"No. Arrivals are not Poisson: {spread}. Customers come in groups or on busy days, " +
            "so the model will turn away too few; replay the log to see."
            : $"No. Arrivals are not Poisson: {spread}. They are more regular, as under a timetable or when a full system goes unlogged.");
    }

    private string Name(Cycle cycle) =>
        cycle.Name == "season" && Calendar.Span < 300 * TimeSpan.TicksPerDay ? "part of the log's period" : cycle.Words;

    // Uses that last for days average the hours out, so for them the season matters most.
    private Cycle Choose(double meanLength)
    {
        bool Supports(Cycle? cycle, ArrivalTests.Variation? test) =>
            test is { IsReal: true } && count >= ArrivalTests.LeastPerPiece * cycle?.Pieces;

        Cycle? cyclic = Supports(tests.ShortCycle, tests.Cyclic) ? tests.ShortCycle : null;
        Cycle? seasonal = Supports(Calendar.Seasonal, tests.Seasonal) ? Calendar.Seasonal : null;
        return (meanLength >= TimeSpan.TicksPerDay ? seasonal ?? cyclic : cyclic ?? seasonal) ?? Calendar.Steady;
    }
}
