using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Takes the demand by period from a log with a row for each order, or for each item and period.</summary>
internal static class DemandLog
{
    public static DemandHistory History(Log log, FitOptions options, FitReport report)
    {
        IEnumerable<DemandEntry> entries = Enumerable.Range(0, log.Count)
            .Select(i => new DemandEntry(log.Groups?[i] ?? 0, log.Clock.ToWall(log.Starts[i]), log.Quantities?[i] ?? 1));
        var history = new DemandHistory(entries, log.Groups is null ? null : log.Names.Names, options.TimeUnit);

        // A table that writes its zeros, or leaves quantities empty, means something else by a period that it has no figure for.
        int written = entries.Count(entry => entry.Quantity == 0) + log.Skipped[Skip.NoQuantity], unlisted = history.Unlisted;
        if (history.Grain == history.Scale && history.HasOneEntryEach && unlisted > 0 && written >= unlisted)
        {
            history.ForgetUnlisted(_ => true);
            report.Say("Missing", $"The log lists its zeros, so {Words.Count(unlisted, "period")} with no figure " +
                $"{(unlisted == 1 ? "is" : "are")} taken as not known, and not as 0.");
        }

        if (history.Grain?.Ticks > TimeUnit.Day.Ticks) ReportPeriod(history, report);
        else FindGaps(log, history, options, report);
        if (history.Grain?.Ticks > history.Scale.Ticks)
        {
            (string total, string period) = (history.Grain.Name, history.Scale.Name);
            report.Warnings.Add($"The dates look like those of {total}ly totals, but a period is a {period}: the model has all of a " +
                $"{total}'s demand in one {period}, and none in the others. For periods of a {total}, leave out --time-unit.");
        }

        if (MixedItems(log) is { } heading)
        {
            report.Warnings.Add($"The demands for all items under {Words.Quote(heading)} are added up. For a model of each, " +
                $"add --item {Shell.Quote(heading)} to the same command.");
        }

        return history;
    }

    /// <summary>Says what time a table of totals covers. The days between its dates are no gaps.</summary>
    public static void ReportPeriod(DemandHistory history, FitReport report)
    {
        report.Figures["first_start"] = Clock.Date(history.First);
        report.Figures["last_start"] = Clock.Date(history.Last);
        report.Figures["gaps"] = new JsonArray();
        report.Say("Period", $"{Clock.Date(history.First)} to {Clock.Date(history.Last)}: {history.Scale.Count(history.Span)}.");
    }

    /// <summary>The mean quantity ordered 0, 1, ... periods ahead; null if none is ordered ahead.</summary>
    public static double[]? OrdersAhead(Log log, DemandHistory history, FitReport report)
    {
        if (log.Leads is null) return null;
        if (history.Items is not null)
        {
            report.Warnings.Add("The leads are not used with --item. For a model of one item's advance orders, choose it with --where.");
            return null;
        }

        // The solver tracks the orders for each period ahead, which it can do only for a few periods and small numbers.
        double span = history.Span, mean = history.Total / span;
        int most = mean <= 10 ? 2 : mean <= 100 ? 1 : 0;
        var rates = new double[most + 1];
        bool isCut = false;
        for (int i = 0; i < log.Count; i++)
        {
            long due = log.Clock.ToWall(log.Starts[i]), period = history.Scale.IndexOf(due, history.Origin);
            int ahead = 0;
            while (ahead <= most && due - log.Leads[i] < history.Scale.StartOf(period - ahead, history.Origin)) ahead++;
            rates[Math.Min(ahead, most)] += (log.Quantities?[i] ?? 1) / span;
            isCut |= ahead > most;
        }

        if (isCut)
        {
            report.Warnings.Add(most == 0 ? "Demand is too large for a model of advance orders, so the leads are not used."
                : $"Orders placed more than {Words.Count(most, "period")} ahead are taken as placed then, to keep the model solvable.");
        }

        return rates.Skip(1).Any(rate => rate > 0) ? rates : null;
    }

    private static void FindGaps(Log log, DemandHistory history, FitOptions options, FitReport report)
    {
        var unit = new TimeUnit(history.Scale.Name, history.Scale.Ticks);
        var arrivals = new Arrivals(log, 0, unit, options with { Profile = ProfileChoice.Steady });
        arrivals.ReportPeriod(report);
        int Slot(int period) =>
            Math.Clamp(arrivals.Calendar.SlotAt(history.Scale.StartOf(period, history.Origin)), 0, arrivals.Exposure.Length - 1);
        bool[] isSkipped = [.. history.Series[0].Select((_, period) =>
            arrivals.Exposure[Slot(period)] == 0 && history.Series.All(series => !(series[period] > 0)))];
        history.ForgetUnlisted(period => isSkipped[period]);
    }

    // The heading of a column of parts that --item does not name and --where does not choose from.
    private static string? MixedItems(Log log)
    {
        if (log.Options[Role.Item] is not null || log.Columns.Candidate(Role.Item) is not { } heading) return null;
        TableSource source = log.Columns.Source;
        int column = Array.IndexOf(source.Header, heading);
        var filter = new RowFilter(source, log.Options.Where);
        using IRows rows = source.Open();
        for (string? first = null; rows.Read();)
        {
            if (rows[column].Length == 0 || filter.Rejects(rows) is not null) continue;
            if (!(first ??= rows[column]).Equals(rows[column], StringComparison.OrdinalIgnoreCase)) return heading;
        }

        return null;
    }
}
