using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Fits all but the last quarter of a history, stocks each item for nine periods in ten, and tries that on the rest.</summary>
internal static class DemandBacktest
{
    private const int LeastPeriods = 20;

    // A miss that is more than chance matters only if it is this large as well.
    private const double LostFactor = 1.5, DemandFactor = 1.2;

    public static void Report(DemandHistory history, FitOptions options, FitReport report)
    {
        int[] periods = history.Periods;
        int cut = periods.Length - (periods.Length / 4);
        report.Figures["backtest"] = null;
        if (periods.Length < LeastPeriods || Earlier(history, periods[..cut], options) is not { } fit) return;
        Outcome[] outcomes = [.. periods[cut..].Select(period => Try(fit, history, period))];
        (double expected, double demanded) = (outcomes.Sum(each => each.Expected), outcomes.Sum(each => each.Demanded));
        (double expectedShort, double wereShort) = (outcomes.Sum(each => each.ExpectedShort), outcomes.Sum(each => each.Short));
        if (expected == 0 || demanded == 0) return;

        (double predicted, double replayed) = (expectedShort / expected, wereShort / demanded);
        bool missesDemand = Differ(expected, demanded, DemandFactor, outcomes.Select(each => each.Demanded - each.Expected));
        bool missesLoss = Differ(predicted, replayed, LostFactor, outcomes.Select(each => each.Short - each.ExpectedShort));
        report.Figures["backtest"] = new JsonObject
        {
            ["from"] = history.DateOf(periods[cut]),
            ["periods"] = outcomes.Length,
            ["predicted_demand"] = FitReport.Figure(expected),
            ["observed_demand"] = FitReport.Figure(demanded),
            ["predicted_short"] = FitReport.Figure(predicted),
            ["observed_short"] = FitReport.Figure(replayed),
            ["trusted"] = !missesDemand && !missesLoss,
        };
        report.Say("Backtest", $"Fitted without the last {history.Scale.Count(outcomes.Length)}, the model expects a demand of " +
            $"{Words.Number(expected, 4)} in them; it was {Words.Number(demanded)}. With stock for nine {history.Scale.Name}s in ten, " +
            $"it expects {Words.Percent(predicted)} of demand to wait; {Words.Percent(replayed)} would have.");
        if (!missesDemand && !missesLoss) return;
        report.Warnings.Add("The backtest misses by more than chance: " + (missesLoss
            ? $"shortages are {(replayed > predicted ? "commoner" : "rarer")} than the model expects, so its fill rates are too " +
                $"{(replayed > predicted ? "high" : "low")}. It cannot be trusted to size stock for a promised fill rate."
            : $"demand is {(demanded > expected ? "higher" : "lower")} than the model expects, so its order levels will not last. " +
                "Fit again as new periods come in."));
    }

    // The earlier periods may be too few for a profile that the whole log allows.
    private static DemandFit? Earlier(DemandHistory history, int[] periods, FitOptions options)
    {
        try
        {
            return new DemandFit(history, periods, options);
        }
        catch (LogException)
        {
            return null;
        }
    }

    private static Outcome Try(DemandFit fit, DemandHistory history, int period)
    {
        Outcome sum = default;
        foreach ((int item, double[] series) in history.Series.Index())
        {
            if (double.IsNaN(series[period]) || fit.LawAt(item, period) is not { } law) continue;
            (double level, double shortfall) = law.Stocked;
            sum = new Outcome(sum.Expected + law.Mean, sum.Demanded + series[period], sum.ExpectedShort + shortfall,
                sum.Short + Math.Max(0, series[period] - level));
        }

        return sum;
    }

    // Where nothing was observed the errors have no spread, and tell nothing of chance.
    private static bool Differ(double predicted, double observed, double factor, IEnumerable<double> errors)
    {
        int sign = Math.Sign(errors.Sum());
        bool isLarge = Math.Max(predicted, observed) > factor * Math.Min(predicted, observed);
        return isLarge && RecentLevel.IsAboveZero([.. errors.Select(error => sign * error)]) && (sign > 0 || observed > 0);
    }

    /// <summary>One period, over all items.</summary>
    private readonly record struct Outcome(double Expected, double Demanded, double ExpectedShort, double Short);
}
