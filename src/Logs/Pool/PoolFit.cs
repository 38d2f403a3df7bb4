using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Fits a pool: its classes, its size, and the demand that the log's customers are the served part of.</summary>
internal sealed class PoolFit
{
    public const int MostClasses = 200;

    private const int MostDescribed = 12;

    private readonly Log log;
    private readonly FitOptions options;
    private readonly Uses uses;
    private readonly Groups groups;
    private readonly ClassFit[] classes;
    private readonly RateFit rates;
    private readonly double erlangFactor = 1;
    private readonly double? meanFee;
    private readonly double longestLead;

    public PoolFit(Log log, FitOptions options, FitReport report)
    {
        (this.log, this.options) = (log, options);
        uses = new Uses(log, options, report);
        groups = new Groups(log, MostClasses);
        classes = [.. groups.Names.Select(name => new ClassFit(name, log, uses.Unit, options.Distribution))];
        for (int i = 0; i < log.Count; i++) classes[groups.Of(log.Groups, i)].Add(i);
        if (classes.All(one => one.Served == 0))
        {
            throw new LogException($"every row is cancelled according to {Words.Quote(log.Columns.Heading(Role.Cancelled))}; " +
                "--cancelled none ignores that column");
        }

        bool isJoint = false;
        foreach (ClassFit one in classes) isJoint |= one.StartJoint();
        for (int i = 0; isJoint && i < log.Count; i++) classes[groups.Of(log.Groups, i)].AddToJoint(i);

        if (log.Leads is { } leads) longestLead = (double)Enumerable.Range(0, log.Count).Max(record => leads[record]) / uses.Unit.Ticks;

        // Walk-ins see the pool as it is on average, so they came at the same rate while it was full. Bookings and dates do not show that.
        bool seesFullTime = options.Units is not null && !uses.Arrivals.Calendar.HasDatesOnly && longestLead == 0;
        rates = new RateFit(uses.Arrivals, classes.Length, uses.Unit, seesFullTime ? uses.Occupancy.Full : null);
        for (int i = 0; i < log.Count; i++) rates.Add(groups.Of(log.Groups, i), log.Clock.ToWall(log.Starts[i]));
        if (options.Units >= uses.Occupancy.Peak && !seesFullTime)
            erlangFactor = OfferedOverCarried(classes.Sum(one => one.TimeUsed) / uses.Arrivals.Span, uses.Units);
        if (classes.Sum(one => one.Revenue) is > 0 and var revenue)
            meanFee = revenue / classes.Sum(one => one.Fee is null ? 0 : one.TimeUsed);

        ReportUse(report);
        ReportDemand(report, seesFullTime);
        if (uses.Arrivals.Cycle.Name == "season") SeasonCheck.Warn(log, uses, report);
    }

    public void Write(YamlText yaml)
    {
        yaml.Line($"time_unit: {uses.Unit.Name}");
        yaml.Line($"units: {uses.Units}", options.Units is null ? "the observed peak; put the number that you have" : null);
        bool feesDiffer = meanFee is not null && classes.Select(one => FitReport.Round(one.Fee ?? meanFee.Value, 7)).Distinct().Count() > 1;
        bool isShort = erlangFactor * classes.Select((one, index) => rates.Mean(index) * one.TimeUsed / one.Count).Sum() > uses.Units;
        if (feesDiffer && isShort) yaml.Line("policies: [complete-sharing, class-selection]");
        else yaml.Line("policies: [complete-sharing]", feesDiffer ? "with fewer units, try class-selection and trunk-reservation" : null);

        // Once the longest lead and use have passed, every booking that could be in the way has had its chance.
        bool setsWindow = longestLead > 0 || RunSection.NeedsWindow(uses);
        RunSection.Write(yaml, uses, 0.01, setsWindow ? 1.2 * (longestLead + uses.LongUse) : null);
        ReplaySection.Write(yaml, log, options, uses.Unit, usesFees: meanFee is not null || log.Fees is null);
        if (rates.Legend is { } legend)
            yaml.Comment(legend + (longestLead > 0 ? " It is the pattern of the starts, which the leads delay and smooth." : ""));
        using YamlText.Block list = yaml.Open("classes:");
        foreach ((int index, ClassFit one) in classes.Index())
        {
            using YamlText.Block item = yaml.Open($"- name: {YamlText.Text(groups.Names[index])}");
            if (meanFee is not null) yaml.Line($"fee: {YamlText.Number(one.Fee ?? meanFee.Value)}", $"per {uses.Unit.Name} of use");
            rates.Write(yaml, index, erlangFactor);
            one.Write(yaml);
        }
    }

    // Solves carried = a (1 - B(units, a)) for the offered load a, with Erlang's recursion for B; at most tenfold.
    private static double OfferedOverCarried(double carried, int units)
    {
        double Excess(double factor)
        {
            double load = factor * carried, blocking = 1;
            for (int unit = 1; unit <= units && blocking > 1e-20; unit++) blocking = load * blocking / (unit + (load * blocking));
            return (factor * (1 - blocking)) - 1;
        }

        return Roots.Bisect(Excess, 1, 10);
    }

    private void ReportUse(FitReport report)
    {
        int served = classes.Sum(one => one.Served), noShows = classes.Sum(one => one.NoShows);
        double used = classes.Sum(one => one.TimeUsed), revenue = classes.Sum(one => one.Revenue), span = uses.Arrivals.Span;
        report.Figures["served"] = served;
        report.Figures["cancelled"] = log.Count - served - noShows;
        report.Figures["no_shows"] = noShows;
        report.Figures["time_used"] = FitReport.Figure(used);
        report.Figures["revenue"] = FitReport.Figure(log.Fees is null ? null : revenue);
        report.Figures["classes"] = FitReport.List(classes.Select(JsonNode? (one) => one.Figures(span)));
        report.Say("Use",
            $"{Words.Count(served, "use")} took place{(served < log.Count ? $" and {Words.Number(log.Count - served)} did not" : "")}. " +
            $"They fill {Words.Number(used)} unit-{uses.Unit.Name}s, {Words.Number(used / span, 4)} units on average and " +
            $"{Words.Number(uses.Occupancy.Peak)} at the peak" +
            (meanFee is null ? "." : $", and earn {Words.Number(Math.Round(revenue, 2), 14)}."));
        foreach (ClassFit one in classes.OrderByDescending(one => one.Count).Take(MostDescribed)) report.Say("Class", one.Describe(span));
        if (classes.Length > MostDescribed) report.Say("Class", $"{classes.Length - MostDescribed} smaller ones are not listed here.");
        if (groups.Merged > 1)
        {
            report.Warnings.Add($"The {Words.Number(groups.Merged)} rarest classes are merged as '{NameTable.Other}', " +
                $"to keep to {MostClasses}.");
        }
        report.Say("Fees", meanFee is null
            ? "The log shows none, so the results count customers served. Give each class a 'fee' to count profit."
            : "Each is the mean that was paid. The log cannot show how demand would answer another price, so no demand curve is fitted.");
        if (meanFee is not null && log.Columns.FeePer is null)
        {
            report.Warnings.Add($"{Words.Quote(log.Columns.Heading(Role.Fee))} is taken as the fee for each {uses.Unit.Name} of use. " +
                "If it is for the whole use, give --fee-per use; if for another unit of time, name that.");
        }
    }

    private void ReportDemand(FitReport report, bool seesFullTime)
    {
        const string ServedOnly = "A log shows only the customers who were served.";
        double offered = erlangFactor * Enumerable.Range(0, classes.Length).Sum(rates.Mean);
        double full = uses.Occupancy.Full.Zip(uses.Arrivals.Exposure, Math.Min).Sum() / uses.Arrivals.Exposure.Sum();
        bool isEstimated = seesFullTime || options.Units >= uses.Occupancy.Peak;
        report.Figures["units"] = uses.Units;
        report.Figures["units_are_peak"] = options.Units is null;
        report.Figures["offered_rate"] = FitReport.Figure(isEstimated ? offered : null);
        report.Say("Units", options.Units is null ? $"{Words.Number(uses.Units)}, the observed peak. " +
            $"Give the true number with --units." : $"{Words.Number(uses.Units)}, as given.");
        if (options.Units < uses.Occupancy.Peak)
        {
            report.Warnings.Add($"The log has {Words.Number(uses.Occupancy.Peak)} uses at once, " +
                $"more than the {Words.Count(uses.Units, "unit")} given: some overlap, or there were more units.");
        }
        if (!isEstimated)
        {
            report.Say("Demand", $"{ServedOnly} The model's rate is theirs, and too low if any were turned away; " +
                "with the true --units it is corrected.");
            return;
        }

        string how = seesFullTime ? $"All units were busy {Words.Percent(full)} of the time. If customers kept coming then and left"
            : "By Erlang's formula, which misses seasons and refusals by choice";
        report.Say("Demand", $"{ServedOnly} {how}, the offered demand was about {Words.Number(offered, 5)} per {uses.Unit.Name}, " +
            $"of which {Words.Percent(Math.Round(1 - (uses.Rate / offered), 6))} was lost. The model has that rate.");
        if (offered > 2 * uses.Rate) report.Warnings.Add("The pool was full so often that the offered demand is a rough guess.");
    }
}
