using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Says what the fit of an inventory's demand found.</summary>
internal sealed class DemandReport(DemandHistory history, DemandFit fit, FitReport report)
{
    private readonly DemandLaw[] laws = [.. fit.Laws.SelectMany(each => each)];
    private readonly int[] periods = history.Periods;
    private readonly string unit = history.Scale.Name;

    public void Write(bool isOrderedAhead)
    {
        double span = history.Span;
        report.Figures["time_unit"] = unit;
        report.Figures["rate"] = FitReport.Figure(history.Total / span);
        report.Figures["mean_duration"] = null;
        report.Figures["quantity"] = FitReport.Figure(history.Total);
        report.Figures["periods"] = periods.Length;
        report.Figures["periods_fitted"] = fit.Window ?? periods.Length;
        report.Figures["span"] = FitReport.Figure(span);
        report.Figures["items"] = fit.Laws.Count(each => each.Length > 0);
        report.Figures["profile"] = fit.Pattern?.Name.Replace(" of the ", "-of-", StringComparison.Ordinal) ?? "steady";

        report.Say("Rate", $"{Words.Number(history.Total / span, 5)} per {unit}; {Words.Number(history.Total)} in all." +
            (history.HasPartPeriod ? $" A {unit} that the log covers only in part is left out of the distribution." : ""));
        if (history.Items is { } names) WriteItems(names);
        bool? isSteady = WriteSteadiness();
        bool? isPoisson = laws.All(law => law.IsPoisson is null) ? null : laws.All(law => law.IsPoisson != false);
        double? dispersion = laws.Average(law => law.Dispersion), distance = isOrderedAhead ? null : laws.Max(law => law.Distance);
        string type = isOrderedAhead ? "advance-orders" : fit.Types;
        report.Figures["arrivals"] =
            new JsonObject { ["steady"] = isSteady, ["poisson"] = isPoisson, ["dispersion"] = FitReport.Figure(dispersion) };
        report.Figures["demand"] = new JsonObject { ["type"] = type, ["ks_distance"] = FitReport.Figure(distance) };
        if (history.Items is null && isPoisson is { } verdict)
        {
            report.Say("Poisson?", $"{(verdict ? "Yes, as far as the log shows" : "No. Demand is not Poisson")}: " +
                $"its variance is {Words.Number(dispersion ?? 0, 3)} times its mean." +
                (isOrderedAhead && !verdict ? " Advance orders are modelled as Poisson all the same; " +
                    "--booked none --lead none keeps the spread instead." : ""));
        }

        string written = history.Items is not null
            ? Words.List(laws.CountBy(law => law.Type).OrderByDescending(kind => kind.Value)
                .Select(kind => $"{kind.Key} for {Words.Count(kind.Value, "item")}"))
            : type + (distance is null ? "" : $", at a Kolmogorov-Smirnov distance of {Words.Number(distance.Value, 2)} or less");
        report.Say("Demand", $"Written as {written}. " +
            "A log shows only the customers who were served: sales lost while out of stock are missing.");
    }

    private void WriteItems(IReadOnlyList<string> names)
    {
        string[] Where(Func<int, bool> test) => [.. names.Where((_, item) => test(item))];
        static string Some(string[] some) => $"{Words.Count(some.Length, "item")} ({Words.List(some.Select(Words.Quote), most: 3)})";

        string[] unknown = Where(item => fit.Laws[item].Length == 0), idle = Where(item => fit.Laws[item] is [{ Mean: 0 }]);
        string[] ended = Where(item => fit.Laws[item].Length > 0 && double.IsNaN(history.Series[item][periods[^1]]));
        report.Say("Items", $"{Words.Number(laws.Length)}, each with a distribution of its own." +
            (idle.Length > 0 ? $" There is no demand for {Some(idle)} in the {unit}s fitted, and so no stock." : ""));
        if (unknown.Length > 0) report.Warnings.Add($"The model leaves out {Some(unknown)} with no figure for any {unit}.");
        if (ended.Length == 0) return;
        report.Warnings.Add($"There is no figure for the last {unit} for {Some(ended)}. Each is fitted to the {unit}s that it has; " +
            "check that it is still sold.");
    }

    private bool? WriteSteadiness()
    {
        string[] ways = [.. fit.Real.Where(pattern => !pattern.IsTrend).Select(pattern => $"the {pattern.Name}")];
        bool hasTrend = fit.Window is not null || fit.Real.Any(pattern => pattern.IsTrend);
        string found = ways.Length > 0 ? $"No. Demand is not steady: it varies with {Words.List(ways)}."
            : hasTrend ? "No. Demand changes over the log."
            : history.Items is not null ? "Items are not tested for a season or a day of the week."
            : fit.Tested.Count == 0 ? "The log is too short to test."
            : "Yes, as far as the log shows.";
        string model = fit.Pattern is null ? "The model's periods are alike." : $"The model follows the {fit.Pattern.Name}.";
        report.Say("Steady?", $"{found} {model}");
        if (fit.Window is { } window)
        {
            double before = history.Series.Select((_, item) => history.Of(item, periods[..^window]))
                .Where(seen => seen.Length > 0).Sum(seen => seen.Average(each => each.Quantity));
            report.Say("Trend", $"Only {(history.Items is null ? "the" : "each item's")} last {history.Scale.Count(window)} are fitted, " +
                $"as stock levels set from more of the log do clearly worse on its last quarter. Demand in them is " +
                $"{Words.Number(fit.Rate, 4)} per {unit}, against {Words.Number(before, 4)} before.");
        }

        return ways.Length > 0 || hasTrend ? false : fit.Tested.Count == 0 ? null : true;
    }
}
