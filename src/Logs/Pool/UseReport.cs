using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Says how a pool was used, by whom, and for what fees.</summary>
internal sealed class UseReport(Log log, Uses uses, ClassFit[] classes, FitReport report)
{
    private const int MostDescribed = 12;

    public void Use()
    {
        // The totals are those of the rows, without the uses that are only estimated.
        int logged = log.Count - log.Estimated;
        int[] estimated = [.. Enumerable.Range(logged, log.Estimated)];
        int Count(Fate fate) => classes.Sum(one => one.Whole[fate]) - estimated.Count(record => log.FateOf(record) == fate);
        double Time(int record) => log.WasServed(record) ? (double)log.Lengths[record] / uses.Unit.Ticks : 0;
        double Paid(int record) => log.FeeRate(record, uses.Unit) is >= 0 and var fee ? fee * Time(record) : 0;
        int served = Count(Fate.Served);
        double used = classes.Sum(one => one.Whole.TimeUsed) - estimated.Sum(record => log.NeedsOf(record) * Time(record));
        double revenue = classes.Sum(one => one.Whole.Fees.Revenue) - estimated.Sum(Paid);
        report.Figures["served"] = served;
        report.Figures["cancelled"] = Count(Fate.Cancelled);
        report.Figures["no_shows"] = Count(Fate.NoShow);
        report.Figures["time_used"] = FitReport.Figure(used);
        report.Figures["mean_in_use"] = FitReport.Figure(uses.MeanInUse);
        report.Figures["revenue"] = FitReport.Figure(log.Fees is null ? null : revenue);
        report.Say("Use",
            $"{Words.Count(served, "use")} took place{(served < logged ? $" and {Words.Number(logged - served)} did not" : "")}. " +
            $"They fill {Words.Number(used)} unit-{uses.Unit.Name}s" +
            (revenue > 0 ? $" and earn {Words.Number(Math.Round(revenue, 2), 14)}" : "") +
            $". Within the period, {Words.Number(uses.MeanInUse, 4)} units were in use on average and " +
            $"{Words.Number(uses.Occupancy.Peak)} at the peak.");

        double load = classes.Sum(one => one.Whole.TimeUsed) / uses.Arrivals.Span;
        if (load <= uses.Occupancy.Peak || load < 1.5 * uses.MeanInUse) return;
        report.Warnings.Add("The uses outlast the log, so it shows a pool that is still filling. If demand goes on like this, " +
            $"{Words.Number(load, 4)} units will be in use on average; the model is of that long run, and the peak so far is no guide to " +
            "it.");
    }

    public void Classes(PoolClasses groups)
    {
        int merged = groups.Merged;
        if (log.Needs is not null)
        {
            (double mean, int most) = (Enumerable.Range(0, log.Count).Average(log.NeedsOf), log.MostNeeded());
            report.Figures["needs"] = new JsonObject { ["mean"] = FitReport.Figure(mean), ["most"] = most };
            report.Say("Needs", $"A request takes {Words.Number(mean, 4)} units on average, and at most {Words.Number(most)}. " +
                (groups.HasBands
                    ? "Like needs share a class, which has their mean over the time in use, rounded. A replay has each request's own."
                    : "Each number of units has its own class."));
        }
        double span = uses.Arrivals.Span;
        report.Figures["classes"] = FitReport.List(classes.Select(JsonNode? (one) => one.Figures(span)));
        foreach (ClassFit one in classes.OrderByDescending(one => one.Whole.Count).Take(MostDescribed))
            report.Say("Class", one.Describe(span));
        if (classes.Length > MostDescribed) report.Say("Class", $"{classes.Length - MostDescribed} smaller ones are not listed here.");
        if (merged > 1)
        {
            report.Warnings.Add(
                $"The {Words.Number(merged)} rarest classes are merged as '{NameTable.Other}', to keep to {PoolClasses.Most}.");
        }
    }

    public void Fees(bool hasFees)
    {
        string written = classes.Any(one => one.Seasons is not null) ? "A class's is the mean that was paid, and a season has their spread."
            : "Each is the mean that was paid.";
        report.Say("Fees", hasFees
            ? $"{written} The log cannot show how demand would answer another price, so no demand curve is fitted."
            : "The log shows none, so the results count customers served. Give each class a 'fee' to count profit.");
        if (hasFees && log.Columns.FeePer is null)
        {
            report.Warnings.Add($"{Words.Quote(log.Columns.Heading(Role.Fee))} is taken as the fee for each {uses.Unit.Name} of use. " +
                "If it is for the whole use, give --fee-per use; if for another unit of time, name that.");
        }
    }
}
