using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The demand that a pool's logged customers are the served part of.</summary>
internal sealed class OfferedDemand
{
    private const string ServedOnly = "A log shows only the customers who were served.";

    private const string Uncorrected =
        "The model's rate is theirs, and too low if any were turned away; with the true --units it is corrected.";

    private readonly Uses uses;
    private readonly int? units;
    private readonly int lost;
    private readonly bool seesFullTime, isEstimated;

    /// <param name="uses">The log's uses.</param>
    /// <param name="units">The pool's size, if it is known.</param>
    /// <param name="classes">The classes.</param>
    public OfferedDemand(Uses uses, int? units, ClassFit[] classes)
    {
        (this.uses, this.units, lost) = (uses, units, classes.Sum(one => one.Whole[Fate.Unserved]));

        // Walk-ins see the pool as it is on average, so they came at the same rate while it was full. Bookings and dates do not show that.
        bool isWalkIn = !uses.Arrivals.Calendar.HasDatesOnly && classes.All(one => one.Whole.Lead is null);
        seesFullTime = lost == 0 && units is not null && isWalkIn;
        isEstimated = seesFullTime || (lost == 0 && units >= uses.Occupancy.Peak);
        if (isEstimated && !seesFullTime) Factor = OfferedOverCarried(uses.MeanInUse * uses.Arrivals.Growth, uses.Units);
    }

    /// <summary>The ticks of each slot in which nobody could have been logged; null if that is not known.</summary>
    public double[]? Closed => seesFullTime ? uses.Occupancy.Full : null;

    /// <summary>What the rates are multiplied by where the closed time is not known.</summary>
    public double Factor { get; } = 1;

    public void Report(FitReport report, RateFit rates)
    {
        double ratio = Factor * rates.OfferedOverLogged, offered = ratio * uses.Rate * uses.Arrivals.Growth;
        report.Figures["units"] = uses.Units;
        report.Figures["units_are_peak"] = units is null;
        report.Figures["offered_rate"] = FitReport.Figure(isEstimated || lost > 0 ? offered : null);
        report.Say("Units",
            $"{Words.Number(uses.Units)}, " + (units is null ? "the observed peak. Give the true number with --units." : "as given."));
        if (units < uses.Occupancy.Peak)
        {
            report.Warnings.Add($"The log has {Words.Number(uses.Occupancy.Peak)} uses at once, " +
                $"more than the {Words.Count(uses.Units, "unit")} given: some overlap, or there were more units.");
        }

        if (lost > 0) ReportLogged(report);
        else if (isEstimated) ReportEstimate(report, offered, ratio);
        else report.Say("Demand", $"{ServedOnly} {Uncorrected}");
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
        report.Say("Demand", "The log has the requests that were lost, so the model's rate is that of all requests.");
        if (2 * uses.Occupancy.LostWithUnitFree <= lost) return;
        string warning =
            $"{Words.Number(uses.Occupancy.LostWithUnitFree)} of the {Words.Count(lost, "lost request")} in the log came while " +
            $"fewer than {Words.Count(uses.Units, "unit")} were in use. Units were then off duty or held for others, or customers left " +
            "for another reason. The model and a replay have every unit on duty at all times, so they lose fewer than the log did.";
        report.Warnings.Add(warning);
        report.Caution ??= warning;
    }

    private void ReportEstimate(FitReport report, double offered, double ratio)
    {
        double full = uses.Occupancy.Full.Zip(uses.Arrivals.Exposure, Math.Min).Sum() / uses.Arrivals.Exposure.Sum();
        string how = seesFullTime ? $"All units were busy {Words.Percent(full)} of the time. If customers kept coming then and left"
            : "By Erlang's formula, which misses seasons and refusals by choice";
        report.Say("Demand", $"{ServedOnly} {how}, the offered demand was about {Words.Number(offered, 5)} per {uses.Unit.Name}, " +
            $"of which {Words.Percent(Math.Round(1 - (1 / ratio), 6))} was lost. The model has that rate.");
        if (ratio > 2) report.Warnings.Add("The pool was full so often that the offered demand is a rough guess.");
    }
}
