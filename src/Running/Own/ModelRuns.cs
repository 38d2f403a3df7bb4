using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>Makes the simulation of a user's model: of a fixed length, or of the long run after a pilot.</summary>
/// <param name="model">The model.</param>
/// <param name="probe">A replication that it has started, which shows what it measures.</param>
/// <param name="context">The settings.</param>
internal sealed class ModelRuns(Model model, Replication probe, SolveContext context)
{
    private const int MostFollowed = 4, TrialEvents = 4099;

    private const double FirstSpan = 1e3;

    // Sim# cuts each delay to a whole tick, which shortens the time between events by half of this share.
    private const double CoarsestTick = 2e-3;
    private readonly RareEvent[] rareEvents = [.. model.RareEvents];
    private readonly Measure[] measures = [.. probe.Tallies.Select(TallyRun.MeasureOf)];
    private readonly int[] ratios = Totals(probe, tally => tally is not (Percentile or Counter { NeedsEnd: true }));
    private readonly int[] sums = Totals(probe, tally => tally is Counter { NeedsEnd: true });
    private double[] cycles = [];

    public PolicySimulation Simulation()
    {
        var pilot = new Pilot(
            span => Begin(ReplicationKey.ForSearch(context.Settings.Seed, 0), span, null), context.UnitLength, context.Cancellation);
        RunSettings settings = context.Settings;
        double? end =
            model.Duration is { } duration ? Require.Positive(duration, "Duration") : settings.FromStart ? settings.Horizon : null;
        // Before any other run, while whatever outlives a replication is still new.
        Replication trial = TryOut(end ?? FirstSpan);
        TimeScales scales = end is null ? pilot.Rate() : pilot.Until(end.Value);
        cycles = [Require.NonNegative(model.Cycle, "Cycle"), .. (end is null ? TryOut(2 * TrialEvents / scales.EventRate) : trial).Cycles];
        if (end is not null)
        {
            return model.Duration is null ? new Steady(this, scales, FromStart(end.Value))
            : new Fixed(this, end.Value, scales);
        }

        double cycle = Cycles.CommonOrLongest(cycles);
        scales = model.SettlingTime is { } given
            ? scales with { SettlingTime = Require.Positive(given, "SettlingTime") }
            : pilot.Settle(cycle, mustSettle: settings is not { Warmup: not null, Horizon: not null });
        return new Steady(this, scales, cycle > 0 ? TimeSeries.ByCycle(MetricsOf(ratios), cycle, context.UnitLength) : null);
    }

    private static int[] Totals(Replication probe, Func<Tally, bool> isWanted) =>
        [.. probe.Tallies.Index().Where(each => each.Item.Subject is null && isWanted(each.Item)).Take(MostFollowed)
            .Select(each => each.Index)];

    // Runs the start of one replication twice. The model may have made more arrivals by then, as a process does once it starts.
    private Replication TryOut(double span)
    {
        Replication[] runs = [.. Enumerable.Range(0, 2).Select(_ =>
        {
            Replication run = Begin(ReplicationKey.ForSearch(context.Settings.Seed, 0), span, null);
            run.RunEvents(span, TrialEvents);
            return run;
        })];
        return runs[0].Tallies.Select(tally => tally.Totals).SequenceEqual(runs[1].Tallies.Select(tally => tally.Totals))
            ? runs[0]
            : throw new PolicyException("gave two results for the same replication. Keep what changes in what Start makes, not in the " +
                "model or its policy, and draw from the replication's streams alone");
    }

    private string? WhyTooFine(TimeScales scales) =>
        scales.HasProcesses && 1.0 / (context.UnitLength ?? TimeSpan.FromSeconds(1)).Ticks is var tick
            && tick * scales.EventRate > CoarsestTick
            ? $"Its estimates are inconclusive: Sim# cuts a process's delays to multiples of {Words.Number(tick, 2)}, and its events " +
                "come " +
                $"about {Words.Number(1 / scales.EventRate, 2)} apart. Count time in a smaller unit and leave out time_unit, or use an " +
                    "EventModel."
            : null;

    private Metric[] MetricsOf(int[] tallies) => [.. tallies.Select(i => measures[i].Metric)];

    private TimeSeries FromStart(double end) => TimeSeries.FromStart(MetricsOf(ratios), end) with { Cumulative = MetricsOf(sums) };

    private Replication Begin(ReplicationKey key, double span, EventTrace? trace) =>
        ModelScenario.Start(model, new Replication(key, span, context.UnitLength, trace));

    private TallyRun Start(ReplicationKey key, double span, EventTrace? trace) => new(Begin(key, span, trace), measures)
    {
        Followed = [.. ratios, .. sums],
        MayStop = model.Duration is not null,
        Cycles = model.Duration is null && !context.Settings.FromStart ? cycles : null,
    };

    private sealed class Fixed(ModelRuns runs, double duration, TimeScales scales) : FixedLengthSimulation
    {
        public override IReadOnlyList<Measure> Measures => runs.measures;

        public override bool HasUnknownDraws => true;

        public override IEnumerable<RareEvent> RareEvents => runs.rareEvents;

        public override string? WhyUntestable { get; } = runs.WhyTooFine(scales);

        public override double Duration => duration;

        // A long path averages over its own events, and is less skewed than a short one.
        public override int FirstRound => (int)Math.Clamp(2e6 / (scales.EventRate * duration), 100, 4000);

        public override TimeSeries Series { get; } = runs.FromStart(duration);

        public override IRun Start(ReplicationKey key, double span, EventTrace? trace) => runs.Start(key, span, trace);
    }

    private sealed class Steady(ModelRuns runs, TimeScales scales, TimeSeries? series) : SteadyStateSimulation
    {
        public override IReadOnlyList<Measure> Measures => runs.measures;

        public override bool HasUnknownDraws => true;

        public override IEnumerable<RareEvent> RareEvents => runs.rareEvents;

        public override string? WhyUntestable { get; } = runs.WhyTooFine(scales);

        public override double SettlingTime => scales.SettlingTime;

        public override double ArrivalRate => scales.EventRate;

        public override double WorkRate => scales.EventRate * scales.CostPerEvent;

        public override IReadOnlyList<double> Cycles => runs.cycles;

        public override TimeSeries? Series => series;

        public override IRun Start(ReplicationKey key, double span, EventTrace? trace) => runs.Start(key, span, trace);
    }
}
