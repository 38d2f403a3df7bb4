using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The demand that a pool's logged customers are the served part of.</summary>
internal sealed class OfferedDemand
{
    private const string ServedOnly = "A log shows only the customers who were served.";

    private const string Uncorrected = "The model's rate is theirs, and too low if any were turned away";

    private readonly Log log;
    private readonly ClassFit[] classes;
    private readonly Uses uses;
    private readonly int? units;
    private readonly int lost;
    private readonly bool seesFullTime, isEstimated, canEstimate;

    // What the rates are multiplied by where the closed time is not known.
    private readonly double factor = 1;
    private double[]? factors;

    /// <param name="log">The log.</param>
    /// <param name="uses">Its uses.</param>
    /// <param name="units">The pool's size, if it is known.</param>
    /// <param name="classes">The classes.</param>
    public OfferedDemand(Log log, Uses uses, int? units, ClassFit[] classes)
    {
        (this.log, this.classes) = (log, classes);
        (this.uses, this.units, lost) = (uses, units, classes.Sum(one => one.Whole[Fate.Unserved]));

        // Walk-ins see the pool as it is on average, so they came at the same rate while it was full. Bookings and dates do not show that.
        bool isWalkIn = !uses.Arrivals.Calendar.HasDatesOnly && classes.All(one => one.Whole.Lead is null);
        canEstimate = lost == 0 && log.Waits is null && (isWalkIn || log.Needs is null);
        seesFullTime = canEstimate && units is not null && isWalkIn;
        isEstimated = seesFullTime || (canEstimate && units >= uses.Occupancy.Peak);
        if (isEstimated && !seesFullTime) factor = OfferedOverCarried(uses.MeanInUse * uses.Arrivals.Growth, uses.Units);
        if (seesFullTime) Closed = uses.Occupancy.Full(classes.Min(one => one.Needs));
    }

    /// <summary>The ticks of each slot in which nobody could have been logged; null if that is not known.</summary>
    public double[]? Closed { get; }

    /// <summary>What each class's rate is multiplied by. One that needs more units than others found the pool closed for longer.</summary>
    public double[] Factors(RateFit rates)
    {
        if (factors is not null) return factors;
        int least = classes.Min(one => one.Needs);
        return factors = [.. classes.Select((one, index) =>
            seesFullTime && one.Needs > least ? rates.RaisedBy(index, uses.Occupancy.Full(one.Needs)) : factor)];
    }

    public void Report(FitReport report, RateFit rates)
    {
        double[] means = [.. classes.Select((_, index) => rates.Mean(index))];
        double raised = means.Zip(Factors(rates), (mean, each) => mean * each).Sum() / means.Sum();
        double ratio = raised * rates.OfferedOverLogged, offered = ratio * uses.Rate * uses.Arrivals.Growth;
        report.Figures["units"] = uses.Units;
        report.Figures["units_are_peak"] = units is null;
        report.Figures["offered_rate"] = FitReport.Figure(isEstimated || lost > 0 || log.Waits is not null ? offered : null);
        report.Say("Units",
            $"{Words.Number(uses.Units)}, " + (units is null ? "the observed peak. Give the true number with --units." : "as given."));
        if (units < uses.Occupancy.Peak)
        {
            report.Warnings.Add($"The log has {Words.Count(uses.Occupancy.Peak, log.Needs is null ? "use" : "busy unit")} at once, " +
                $"more than the {Words.Count(uses.Units, "unit")} given: some overlap, or there were more units.");
        }

        if (lost > 0 || log.Waits is not null) ReportLogged(report);
        else if (isEstimated) ReportEstimate(report, offered, ratio);
        else report.Say("Demand", $"{ServedOnly} {Uncorrected}{(canEstimate ? "; with the true --units it is corrected" : "")}.");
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

    private void ReportLogged(FitReport report)
    {
        report.Say("Demand", lost > 0 ? "The log has the requests that were lost, so the model's rate is that of all requests."
            : "Customers waited for their units, so the log is taken to have all requests. Any who left unlogged are not in the model.");
        (int denied, int needlessly) = (uses.Occupancy.Denied, uses.Occupancy.DeniedWithUnitFree);
        if (2 * needlessly <= denied) return;
        string free = log.Needs is null ? $"fewer than {Words.Count(uses.Units, "unit")} were in use"
            : $"enough of the {Words.Count(uses.Units, "unit")} were idle";
        string warning = log.Waits is null
            ? $"{Words.Number(needlessly)} of the {Words.Count(denied, "lost request")} in the log came while {free}. Units were then " +
                "off duty or held for others, or customers left for another reason. The model and a replay have every unit on duty at " +
                "all times, so they lose fewer than the log did."
            : $"{Words.Number(needlessly)} of the {Words.Count(denied, "request")} that waited or left did so while {free}. Units were " +
                "then off duty, busy with other work or held for others. A unit of the model is always ready to serve, so the same " +
                "number may give shorter waits than the log has.";
        report.Warnings.Add(warning);
        report.Caution ??= warning;
    }

    private void ReportEstimate(FitReport report, double offered, double ratio)
    {
        double full = (Closed ?? []).Zip(uses.Arrivals.Exposure, Math.Min).Sum() / uses.Arrivals.Exposure.Sum();
        string how = seesFullTime && log.Needs is not null ? "If each class kept coming and left while too few units were free for it"
            : seesFullTime ? $"All units were busy {Words.Percent(full)} of the time. If customers kept coming then and left"
            : "By Erlang's formula, which misses seasons and refusals by choice";
        report.Say("Demand", $"{ServedOnly} {how}, the offered demand was about {Words.Number(offered, 5)} per {uses.Unit.Name}, " +
            $"of which {Words.Percent(Math.Round(1 - (1 / ratio), 6))} was lost. The model has that rate.");
        if (ratio > 2) report.Warnings.Add("The pool was full so often that the offered demand is a rough guess.");
    }
}
