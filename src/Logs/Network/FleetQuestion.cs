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

    // Trips this long are under way at any hour, and a round a week is more like it.
    private const long LongTrip = 6 * TimeSpan.TicksPerHour;

    private readonly Log log;
    private readonly Uses uses;
    private readonly FittedFleet fleet;
    private readonly bool isSteady, rebalances;
    private readonly int fewest;

    public FleetQuestion(Log log, Uses uses, TripTable trips, FittedFleet fleet)
    {
        (this.log, this.uses, this.fleet, isSteady) = (log, uses, fleet, uses.Arrivals.Cycle.Pieces == 1);

        // A fleet cannot settle before it has had time to drain from the quietest station, one departure after another.
        fewest = trips.Core.Min(from => trips.Core.Sum(to => trips[from, to].Count));
        IsSlow = (double)fleet.Vehicles * trips.Within(trips.Core) / fewest >= (isSteady ? SlowIfSteady : SlowIfNot);
        rebalances = !isSteady && trips.Core.Length > 1 && (IsSlow || trips.IsUnbalanced);
    }

    /// <summary>Whether the experiment has no fleet of its own, and runs each policy with the one that it needs.</summary>
    public bool SeeksFleet => rebalances && !fleet.IsKnown;

    private bool IsSlow { get; }

    private TimeUnit Period => uses.Lengths.Mean < LongTrip ? TimeUnit.Day : TimeUnit.Week;

    private string Often => Period == TimeUnit.Day ? "daily" : "weekly";

    // The hour after which the fewest trips start within three, which lets the last ones of the day come in.
    private int QuietHour
    {
        get
        {
            var counts = new int[24];
            for (int i = 0; i < log.Count; i++) counts[log.Clock.ToWall(log.Starts[i]) / TimeSpan.TicksPerHour % 24]++;
            return Enumerable.Range(0, 24).MinBy(hour => counts[hour] + counts[(hour + 23) % 24]);
        }
    }

    public void Report(FitReport report)
    {
        if (rebalances)
        {
            report.Say("Policies", $"The experiment rebalances {Often} at {QuietHour:00}:00, in proportion to riders and to the best targets, " +
                "and finds the smallest fleet with which each serves 95% of riders." +
                (IsSlow ? " A fleet that nobody moves takes too long to settle; a replay shows how it fares over the log." : ""));
        }
        else if (IsSlow && isSteady)
        {
            report.Warnings.Add($"Without rebalancing, {Models.Words.Count(fleet.Vehicles, "vehicle")} take millions of trips to settle, " +
                $"as the quietest station has only {Models.Words.Count(fewest, "departure")} in the log. 'rotable run' may give no " +
                "estimate. 'rotable solve' gives the exact long run at once; a replay, or periodic-rebalancing, shows the nearer future.");
        }
    }

    public void Write(YamlText yaml)
    {
        if (SeeksFleet) yaml.Comment("Each policy runs with the smallest fleet found for it. To run your own as well, add 'vehicles: N'.");
        else yaml.Line($"vehicles: {fleet.Vehicles}", fleet.Source);
        if (rebalances) WriteRounds(yaml);
        else yaml.Line("policies: [no-rebalancing]");

        // A warm-up that is too short leaves a run without intervals, so it stays automatic, and the time is limited instead.
        bool fixesHorizon = isSteady || RunSection.NeedsWindow(uses);
        double? warmup = fixesHorizon ? Math.Max(WarmupTrips / uses.Rate, uses.LongUse) : null;
        RunSection.Write(yaml, uses, rebalances ? 0.005 : 0.02, warmup, waits: true);
    }

    private void WriteRounds(YamlText yaml)
    {
        string InUnits(long ticks) => YamlText.Number((double)ticks / uses.Unit.Ticks, 15);
        string round = $"period: {InUnits(Period.Ticks)}, offset: {InUnits(QuietHour * TimeSpan.TicksPerHour)}";
        using (yaml.Open("policies:"))
        {
            if (!IsSlow) yaml.Line("- no-rebalancing");
            yaml.Line($"- {{type: periodic-rebalancing, name: {Often}-by-riders, {round}}}");
            yaml.Line($"- {{type: periodic-rebalancing, name: {Often}-best, {round}, targets: best}}");
        }

        yaml.Line("size: {availability: 0.95, scope: overall}");
    }
}
