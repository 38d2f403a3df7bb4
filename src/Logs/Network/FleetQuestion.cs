using Rotable.Models;

namespace Rotable.Logs;

/// <summary>
/// What a fitted network asks. Steady rates have exact answers without rebalancing. With a profile only a simulation answers, and a real
/// fleet that nobody moves takes centuries to settle, so the file tries rounds of rebalancing and asks for the fleet that each needs.
/// </summary>
internal sealed class FleetQuestion
{
    private const int WarmupTrips = 200_000;

    // The trips that a fleet may take to settle, beyond which an exact answer is not checked, and a simulated one is not waited for.
    private const double SlowIfSteady = 1_000_000, SlowIfNot = 20_000;

    // A search runs some ten thousand cycles, which with so many trips in each takes about half a minute of one core.
    private const double MostTripsSearched = 10_000;

    // Trips this long are under way at any hour, and a round a week is more like it.
    private const long LongTrip = 6 * TimeSpan.TicksPerHour;

    private readonly Uses uses;
    private readonly FittedFleet fleet;
    private readonly TimeUnit period;
    private readonly bool isSteady, isSlow, rebalances, searches;
    private readonly int fewest, hour;
    private readonly int? hindsight;

    public FleetQuestion(Log log, Uses uses, TripTable trips, FittedFleet fleet)
    {
        Cycle cycle = uses.Arrivals.Cycle;
        (this.uses, this.fleet, isSteady) = (uses, fleet, cycle.Pieces == 1);

        // A fleet cannot settle before it has had time to drain from the quietest station, one departure after another.
        fewest = trips.Core.Min(from => trips.Core.Sum(to => trips[from, to].Count));
        isSlow = (double)fleet.Vehicles * trips.Within(trips.Core) / fewest >= (isSteady ? SlowIfSteady : SlowIfNot);
        rebalances = !isSteady && trips.Core.Length > 1 && (isSlow || trips.IsUnbalanced);
        (period, hour) = (uses.Lengths.Mean < LongTrip ? TimeUnit.Day : TimeUnit.Week, rebalances ? QuietHour(log) : 0);
        searches = rebalances
            && uses.Rate * Math.Max(period.Ticks, (double)cycle.Step * cycle.Pieces) / uses.Unit.Ticks <= MostTripsSearched;
        if (rebalances && !searches && !fleet.IsKnown) hindsight = HindsightFleet.Of(log, period.Ticks, hour * TimeSpan.TicksPerHour);
    }

    /// <summary>The experiment's fleet; if it seeks one, the least that it can be.</summary>
    public int Vehicles => hindsight ?? fleet.Vehicles;

    // Whether the experiment has no fleet of its own, and runs each policy with the one that it needs.
    private bool SeeksFleet => searches && !fleet.IsKnown;

    private string Often => period == TimeUnit.Day ? "daily" : "weekly";

    public void Report(FitReport report)
    {
        fleet.Report(report, SeeksFleet ? "The experiment finds the fleet needed."
            : hindsight is { } needed
                ? $"The experiment has {Words.Number(needed)}, the fewest that could have made the logged trips with " +
                $"{Often} rebalancing."
            : null);
        report.Figures["vehicles"] = Vehicles;
        report.Figures["vehicles_are_peak"] = !fleet.IsKnown && hindsight is null;
        if (rebalances)
        {
            report.Say("Policies", $"The experiment rebalances {Often} at {hour:00}:00, in proportion to riders and to the best targets" +
                (searches ? ", and finds the smallest fleet with which each serves 95% of riders."
                    : ". To try other fleets, sweep 'vehicles'.") +
                (isSlow ? " A fleet that nobody moves takes too long to settle; a replay with no-rebalancing shows how it fares." : ""));
        }
        else if (isSlow && isSteady)
        {
            report.Warnings.Add($"Without rebalancing, {Words.Count(Vehicles, "vehicle")} take millions of trips to settle, as the " +
                $"quietest station has only {Words.Count(fewest, "departure")} in the log. 'rotable run' may give no estimate. " +
                "'rotable solve' gives the exact long run at once; a replay, or periodic-rebalancing, shows the nearer future.");
        }
    }

    public void Write(YamlText yaml)
    {
        if (SeeksFleet) yaml.Comment("Each policy runs with the smallest fleet found for it. To run your own as well, add 'vehicles: N'.");
        else yaml.Line($"vehicles: {Vehicles}", hindsight is null ? fleet.Source : "what the log needed; put the number that you have");
        if (rebalances) WriteRounds(yaml);
        else yaml.Line("policies: [no-rebalancing]");
        if (searches) yaml.Line("size: {availability: 0.95, scope: overall}");

        // A warm-up that is too short leaves a run without intervals, so it stays automatic, and the time is limited instead.
        double settling = rebalances ? uses.LongUse : Math.Max(WarmupTrips / uses.Rate, uses.LongUse);
        RunSection.WriteForNetwork(yaml, uses, rebalances ? 0.005 : 0.02, settling);
    }

    // The start of an hour around which the fewest trips start.
    private static int QuietHour(Log log)
    {
        var counts = new int[24];
        for (int i = 0; i < log.Count; i++) counts[log.Clock.ToWall(log.Starts[i]) / TimeSpan.TicksPerHour % 24]++;
        return Enumerable.Range(0, 24).MinBy(hour => counts[hour] + counts[(hour + 23) % 24]);
    }

    private void WriteRounds(YamlText yaml)
    {
        string InUnits(long ticks) => YamlText.Number((double)ticks / uses.Unit.Ticks, 15);
        string round = $"period: {InUnits(period.Ticks)}, offset: {InUnits(hour * TimeSpan.TicksPerHour)}";
        using YamlText.Block list = yaml.Open("policies:");
        if (!isSlow) yaml.Line("- no-rebalancing");
        yaml.Line($"- {{type: periodic-rebalancing, name: {Often}-by-riders, {round}}}");
        yaml.Line($"- {{type: periodic-rebalancing, name: {Often}-best, {round}, targets: best}}");
    }
}
