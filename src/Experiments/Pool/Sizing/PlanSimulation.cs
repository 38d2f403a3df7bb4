using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>
/// Measures the share of customers who are served, or served in time: of all, and then of those who arrive in each piece of a plan.
/// </summary>
internal sealed class PlanSimulation(Pool pool, IPoolPolicy policy, PoolTimeScales scales, Pieces pieces, bool countsTime)
    : SteadyStateSimulation
{
    public override IReadOnlyList<Measure> Measures { get; } =
        [new(PlanService), .. Enumerable.Range(0, pieces.Count).Select(piece => new Measure(PlanService, PieceMeasures.Name(piece)))];

    public override double SettlingTime => scales.SettlingTime;

    public override double ArrivalRate => scales.ArrivalRate;

    public override double LeastArrivals => Math.Max(base.LeastArrivals, scales.LeastHorizon * ArrivalRate);

    public override IReadOnlyList<double> Cycles => [pieces.Cycle];

    public override IRun Start(ReplicationKey key, double span, EventTrace? trace) =>
        new Run(new PoolSimulation(pool, policy, span, key), pieces, countsTime);

    private sealed class Run : IRun
    {
        private readonly PoolSimulation simulation;
        private readonly (long Met, long All)[] counts;

        public Run(PoolSimulation simulation, Pieces pieces, bool countsTime)
        {
            (this.simulation, counts) = (simulation, new (long, long)[pieces.Count]);
            TimeScale scale = simulation.Scale;
            simulation.CountOutcomes((arrived, isServed, isInTime) =>
            {
                ref (long Met, long All) count = ref counts[pieces.At(scale.ToTime(arrived))];
                count = (count.Met + ((countsTime ? isInTime : isServed) ? 1 : 0), count.All + 1);
            });
        }

        public void RunUntil(double time) => simulation.RunUntil(time);

        public void Read(Span<Ratio> totals)
        {
            totals[0] = new Ratio(counts.Sum(count => count.Met), counts.Sum(count => count.All));
            for (int piece = 0; piece < counts.Length; piece++) totals[1 + piece] = new Ratio(counts[piece].Met, counts[piece].All);
        }
    }
}
