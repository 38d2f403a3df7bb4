using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>Makes the simulation of a user's model: of a fixed length, or of the long run after a pilot.</summary>
/// <param name="model">The model.</param>
/// <param name="probe">A replication that it has started, which shows what it measures.</param>
/// <param name="context">The settings.</param>
internal sealed class ModelRuns(Model model, Replication probe, SolveContext context)
{
    private const int MostFollowed = 4;
    private readonly Measure[] measures = [.. probe.Tallies.Select(TallyRun.MeasureOf)];
    private readonly int[] ratios = Totals(probe, tally => tally is not (Percentile or Counter { NeedsEnd: true }));
    private readonly int[] sums = Totals(probe, tally => tally is Counter { NeedsEnd: true });

    public PolicySimulation Simulation()
    {
        var pilot = new Pilot(span =>
            Begin(ReplicationKey.ForSearch(context.Settings.Seed, 0), span, null), context.UnitLength, context.Cancellation);
        if (model.Duration is { } duration) return new Fixed(this, duration, pilot.EventsUntil(Require.Positive(duration, "Duration")));
        double[] cycles = [Require.NonNegative(model.Cycle, "Cycle"), .. probe.Cycles];
        double cycle = Cycles.Common(cycles) ?? cycles.Max();
        RunSettings settings = context.Settings;
        if (settings is { FromStart: true, Horizon: { } end })
            return new Steady(this, new TimeScales(Math.Max(1, pilot.EventsUntil(end)) / end, 0, 1), cycle, FromStart(end));
        TimeScales scales = model.SettlingTime is { } given
            ? pilot.Rate() with { SettlingTime = Require.Positive(given, "SettlingTime") }
            : pilot.Settle(cycle, mustSettle: settings is not { Warmup: not null, Horizon: not null });
        return new Steady(this, scales, cycle, cycle > 0 ? TimeSeries.ByCycle(MetricsOf(ratios), cycle, context.UnitLength) : null);
    }

    private static int[] Totals(Replication probe, Func<Tally, bool> isWanted) =>
        [.. probe.Tallies.Index().Where(each => each.Item.Subject is null && isWanted(each.Item)).Take(MostFollowed)
            .Select(each => each.Index)];

    private Metric[] MetricsOf(int[] tallies) => [.. tallies.Select(i => measures[i].Metric)];

    private TimeSeries FromStart(double end) => TimeSeries.FromStart(MetricsOf(ratios), end) with { Cumulative = MetricsOf(sums) };

    private Replication Begin(ReplicationKey key, double span, EventTrace? trace) =>
        ModelScenario.Start(model, new Replication(key, span, context.UnitLength, trace));

    private TallyRun Start(ReplicationKey key, double span, EventTrace? trace) =>
        new(Begin(key, span, trace), measures) { Followed = [.. ratios, .. sums], MayStop = model.Duration is not null };

    private sealed class Fixed(ModelRuns runs, double duration, double events) : FixedLengthSimulation
    {
        public override IReadOnlyList<Measure> Measures => runs.measures;

        public override double Duration => duration;

        // A long path averages over its own events, and is less skewed than a short one.
        public override int FirstRound => (int)Math.Clamp(2e6 / Math.Max(1, events), 100, 4000);

        public override TimeSeries Series { get; } = runs.FromStart(duration);

        public override IRun Start(ReplicationKey key, double span, EventTrace? trace) => runs.Start(key, span, trace);
    }

    private sealed class Steady(ModelRuns runs, TimeScales scales, double cycle, TimeSeries? series) : SteadyStateSimulation
    {
        public override IReadOnlyList<Measure> Measures => runs.measures;

        public override double SettlingTime => scales.SettlingTime;

        public override double ArrivalRate => scales.EventRate;

        public override double WorkRate => scales.EventRate * scales.CostPerEvent;

        public override double Cycle => cycle;

        public override TimeSeries? Series => series;

        public override IRun Start(ReplicationKey key, double span, EventTrace? trace) => runs.Start(key, span, trace);
    }
}
