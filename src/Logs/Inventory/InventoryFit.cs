using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Fits an inventory's demand: by period, by day of the week or season if it varies so, or as orders placed ahead.</summary>
internal sealed class InventoryFit
{
    private const double Level = 0.001;
    private const int LeastPerLaw = 4;

    private readonly TimeUnit unit;
    private readonly PeriodTotals totals;
    private readonly DemandLaw overall;
    private readonly Pattern? pattern;
    private readonly DemandLaw[] laws;
    private readonly double[]? ahead;

    public InventoryFit(Log log, FitOptions options, FitReport report)
    {
        unit = options.TimeUnit ?? (PeriodTotals.Grain(log) == TimeUnit.Week.Ticks ? TimeUnit.Week : TimeUnit.Day);
        var arrivals = new Arrivals(log, 0, unit, options with { Profile = ProfileChoice.Steady });
        totals = new PeriodTotals(log, arrivals, unit);
        if (totals.Total == 0) throw new LogException("every quantity in the log is 0");
        overall = new DemandLaw(totals.Periods.Select(period => period.Quantity), options.Distribution);
        Pattern[] patterns = [.. Patterns()];
        ahead = OrdersAhead(log, report);
        pattern = options.Profile switch
        {
            _ when ahead is not null => null,
            ProfileChoice.Auto => Array.Find(patterns, one => one.Chance < Level),
            ProfileChoice.Steady => null,
            var choice => Array.Find(patterns, one => one.Choice == choice)
                ?? throw new LogException($"--profile {LogOptions.Key(choice)} needs shorter periods, or a longer log, " +
                    $"than {Words.Count(totals.Periods.Length, unit.Name)}"),
        };
        laws = pattern is null ? [overall] : [.. pattern.Parts.Select(part => new DemandLaw(part, options.Distribution))];

        report.Figures["time_unit"] = unit.Name;
        report.Figures["rate"] = FitReport.Figure(totals.Total / totals.Span);
        report.Figures["mean_duration"] = null;
        report.Figures["quantity"] = FitReport.Figure(totals.Total);
        report.Figures["periods"] = totals.Periods.Length;
        arrivals.ReportPeriod(report);
        report.Figures["span"] = FitReport.Figure(totals.Span);
        Report(report, patterns);
        if (options.Units is not null) report.Warnings.Add("--units and --vehicles are not used by the inventory model.");
        if (IsMonthly(log))
        {
            report.Warnings.Add($"The dates look like those of monthly totals, but a period is a {unit.Name}: the model has all of a " +
                $"month's demand in one {unit.Name}, and none in the others. For periods of a month, remove time_unit and set demand to " +
                "{type: empirical, file: LOG, column: QUANTITY}.");
        }
    }

    public static Fit Of(IReadOnlyList<string> files, LogOptions reading, FitOptions options, CancellationToken cancellation) =>
        Fit.Of(LogReader.Read(files, reading, cancellation), options);

    public void Write(YamlText yaml)
    {
        int periods = pattern is null ? 12 : pattern.Pieces * pattern.Run * (pattern.Pieces * pattern.Run < 12 ? 2 : 1);
        yaml.Line($"time_unit: {unit.Name}", "the length of a period");
        yaml.Line($"periods: {periods}");
        yaml.Comment("A log of demand shows no costs and no lead time. These stand in for yours: replace them.");
        yaml.Line("lead_time: 0");
        yaml.Line($"fixed_cost: {YamlText.Number(FitReport.Round(4 * totals.Total / totals.Span, 1))}");
        yaml.Line("holding_cost: 1");
        yaml.Line("backlog_cost: 9");
        yaml.Line("policies: [optimal-ordering]");
        yaml.Line("run: {precision: 0.01}");
        if (pattern is null)
        {
            yaml.Line("demand: " + (ahead is null ? overall.Inline : $"{{type: advance-orders, rates: " +
                $"[{string.Join(", ", ahead.Select(rate => YamlText.Number(rate)))}]}}"));
            return;
        }

        using YamlText.Block list = yaml.Open("demand:", $"for each period, by {pattern.Name} from {Clock.Date(totals.Origin)}");
        for (int period = 0; period < periods; period++)
        {
            int piece = period / pattern.Run % pattern.Pieces;
            yaml.Line(period == piece * pattern.Run ? $"- &part{piece + 1} {laws[piece].Inline}" : $"- *part{piece + 1}");
        }
    }

    private static bool IsMonthly(Log log)
    {
        IEnumerable<DateTime> dates = Enumerable.Range(0, log.Count).Select(i => new DateTime(log.Clock.ToWall(log.Starts[i])).Date);
        return (dates.All(date => date.Day == 1) || dates.All(date => date.AddDays(1).Day == 1)) && dates.Distinct().Skip(2).Any();
    }

    private IEnumerable<Pattern> Patterns()
    {
        int span = totals.Periods[^1].Index + 1, year = Math.Min(span, (int)Math.Round(365.25 * TimeUnit.Day.Ticks / unit.Ticks));
        int seasons = Math.Min(unit == TimeUnit.Week ? 13 : 12, year / (unit == TimeUnit.Week ? 2 : 14));
        Pattern?[] candidates =
        [
            unit == TimeUnit.Hour ? Split(ProfileChoice.Day, "hour of the day", 24, 1) : null,
            unit == TimeUnit.Day ? Split(ProfileChoice.Week, "day of the week", 7, 1) : null,
            unit.Ticks >= TimeUnit.Day.Ticks && seasons > 1 ? Split(ProfileChoice.Season, "season", seasons, year / seasons, year) : null,
        ];
        return candidates.OfType<Pattern>();
    }

    // A one-way analysis of variance: do the parts' means differ by more than the spread within them explains?
    private Pattern? Split(ProfileChoice choice, string name, int pieces, int run, int? cycle = null)
    {
        ILookup<int, double> lookup = totals.Periods.ToLookup(period => Math.Min(pieces - 1, period.Index % (cycle ?? pieces) / run),
            period => period.Quantity);
        double[][] parts = [.. Enumerable.Range(0, pieces).Select(piece => lookup[piece].ToArray())];
        if (parts.Any(part => part.Length < LeastPerLaw)) return null;
        double between = parts.Sum(part => part.Length * Math.Pow(part.Average() - overall.Mean, 2));
        double within = parts.Sum(part => MathNet.Numerics.Statistics.ArrayStatistics.PopulationVariance(part) * part.Length);
        int freedom = totals.Periods.Length - pieces;
        double chance = between < 1e-18 * overall.Mean * overall.Mean ? 1 : within == 0
            ? 0
            : 1 - FisherSnedecor.CDF(pieces - 1, freedom, between / (pieces - 1) / (within / freedom));
        return new Pattern(choice, name, pieces, run, parts, chance);
    }

    // The solver tracks the orders for each period ahead, which it can do only for a few periods and small numbers.
    private double[]? OrdersAhead(Log log, FitReport report)
    {
        if (log.Leads is null) return null;
        int most = overall.Mean <= 10 ? 2 : overall.Mean <= 100 ? 1 : 0;
        var rates = new double[most + 1];
        bool isCut = false;
        for (int i = 0; i < log.Count; i++)
        {
            long periods = Math.Max(0, log.Leads[i] - ((log.Clock.ToWall(log.Starts[i]) - totals.Origin) % unit.Ticks) +
                unit.Ticks - 1) / unit.Ticks;
            rates[Math.Min(periods, most)] += (log.Quantities?[i] ?? 1) / totals.Span;
            isCut |= periods > most;
        }

        if (isCut)
        {
            report.Warnings.Add(most == 0 ? "Demand is too large for a model of advance orders, so the leads are not used."
                : $"Orders placed more than {Words.Count(most, "period")} ahead are taken as placed then, to keep the model solvable.");
        }

        return rates.Skip(1).Any(rate => rate > 0) ? rates : null;
    }

    private void Report(FitReport report, Pattern[] patterns)
    {
        string[] real = [.. patterns.Where(one => one.Chance < Level).Select(one => $"the {one.Name}")];
        bool? isPoisson = overall.IsPoisson is null ? null : laws.All(law => law.IsPoisson != false);
        double? dispersion = laws.Average(law => law.Dispersion), distance = ahead is null ? laws.Max(law => law.Distance) : null;
        string type = ahead is null ? Words.List(laws.Select(law => law.Type).Distinct(), "or") : "advance-orders";
        report.Figures["profile"] = pattern?.Name.Replace(" of the ", "-of-", StringComparison.Ordinal) ?? "steady";
        report.Figures["arrivals"] = new JsonObject
        {
            ["steady"] = patterns.Length == 0 ? null : real.Length == 0,
            ["poisson"] = isPoisson,
            ["dispersion"] = FitReport.Figure(dispersion)
        };
        report.Figures["demand"] = new JsonObject { ["type"] = type, ["ks_distance"] = FitReport.Figure(distance) };

        report.Say("Rate", $"{Words.Number(totals.Total / totals.Span, 5)} per {unit.Name}; {Words.Number(totals.Total)} in all." +
            (totals.EndsInPart ? $" The last {unit.Name} is not whole, and is left out of the distribution." : ""));
        report.Say("Steady?", (patterns.Length == 0 ? "The log is too short to test." : real.Length == 0
            ? "Yes, as far as the log shows."
            : $"No. Demand is not steady: it varies with {Words.List(real)}.") +
            (pattern is null ? " The model's periods are alike." : $" The model follows the {pattern.Name}."));
        if (isPoisson is not null)
        {
            report.Say("Poisson?", $"{(isPoisson.Value ? "Yes, as far as the log shows" : "No. Demand is not Poisson")}: " +
                $"its variance is {Words.Number(dispersion ?? 0, 3)} times its mean." +
                (ahead is not null && !isPoisson.Value ? " Advance orders are modelled as Poisson all the same; " +
                    "--booked none --lead none keeps the spread instead." : ""));
        }

        string fit = distance is null ? "" : $", at a Kolmogorov-Smirnov distance of {Words.Number(distance.Value, 2)} or less";
        report.Say("Demand", $"Written as {type}{fit}. " +
            "A log shows only the customers who were served: sales lost while out of stock are missing.");
        report.Say("Costs", "The log shows none. Those in the file only stand in for yours.");
    }

    /// <summary>A cycle of pieces, each a run of periods; the demands seen in each piece; and the p-value that they are alike.</summary>
    private sealed record Pattern(ProfileChoice Choice, string Name, int Pieces, int Run, double[][] Parts, double Chance);
}
