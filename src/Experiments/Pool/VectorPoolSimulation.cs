using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>A pool on the vector engine.</summary>
internal sealed class VectorPoolSimulation : SteadyStateSimulation
{
    // The change from one phase to the next costs about as much as so many steps.
    private const double StepsForPhase = 4;

    // With more steps than this for each arrival, the engine is not clearly the faster.
    private const double MostStepsForArrival = 10;

    // As on the event engine, since the mean wait over fewer is too skewed.
    private const double QueueSettlingsInHorizon = 12;

    private readonly JumpTable table;
    private readonly PoolTimeScales scales;
    private readonly PoolMeasures measures;
    private readonly PoolObservation observation;
    private readonly double queueSettling;

    // The measures that are ratios of totals. The percentiles come after them.
    private readonly int ratios;

    public VectorPoolSimulation(
        Pool pool, IPoolPolicy policy, PoolTimeScales scales, PoolMeasures measures, PoolObservation observation, bool fromStart)
    {
        (table, this.scales, this.measures, this.observation) = (TableFor(pool, policy, fromStart), scales, measures, observation);
        ratios = measures.All.Count(measure => measure.Percentile is null);
        Measures = [.. measures.All.Take(ratios), .. observation.Pieces?.All ?? []];
        queueSettling = pool.HasQueue ? QueueCheck.LoadOf(pool, policy).SettlingTime : 0;
        if (observation.Series is not { } series) return;

        // A reading adds up the phases since the last one, in every lane.
        double kinds = table.Phases.Sum(phase => phase.Offers.Kinds.Count);
        Series = series with { ReadingCost = series.ReadingCost * (Lanes + (kinds / Lanes)) };
    }

    public override IReadOnlyList<Measure> Measures { get; }

    public override double SettlingTime => scales.SettlingTime + queueSettling;

    public override double ArrivalRate => scales.ArrivalRate;

    // A step of all the lanes costs at most about as much as an arrival on the event kernel.
    public override double WorkRate => WorkOf(table);

    public override double LeastArrivals => Math.Max(500_000, QueueSettlingsInHorizon * queueSettling * ArrivalRate);

    public override IReadOnlyList<double> Cycles => scales.Cycles;

    public override IEnumerable<RareEvent> RareEvents => measures.RareEvents;

    public override TimeSeries? Series { get; }

    public override int Lanes => VectorSimulation.Lanes;

    public override IEnumerable<string> Notes => ratios < measures.Count
        ? ["The vector engine does not estimate the percentiles of the wait; 'engine: events' does."]
        : [];

    /// <summary>Whether the engine would take a pool and its policy, with or without a warm-up, and be much the faster.</summary>
    public static bool CanRun(Pool pool, IPoolPolicy policy)
    {
        if (pool.Units == 0 || pool.Classes.Any(each => each.CountsSurplus)) return false;
        try
        {
            return LayoutFor(pool, policy, fromStart: true).WhyNot is null
                && WorkOf(TableFor(pool, policy, fromStart: false)) < MostStepsForArrival * RandomCustomers.SimulatedRate(pool, policy);
        }
        catch (Exception error) when (error is SolverException or PolicyException)
        {
            return false;
        }
    }

    public override IRun Start(ReplicationKey key, double span, EventTrace? trace) => trace is null
        ? new Run(new VectorSimulation(table, key), this)
        : throw new SolverException(
            "the vector engine follows states, not customers, so it has no trace. Use 'engine: events' with --trace");

    private static double WorkOf(JumpTable table) =>
        table.StepRate + (table.Phases.Length > 1 ? StepsForPhase * table.Phases.Length / table.Cycle.Cycle : 0);

    private static ChainLayout LayoutFor(Pool pool, IPoolPolicy policy, bool fromStart)
    {
        if (policy is not PoolPolicy builtIn) return new ChainLayout(pool, PolicyView.Classes, fromStart: fromStart);
        PolicyView view = builtIn.QuotesByPiece is not null ? PolicyView.Nothing
            : builtIn.Control is null ? PolicyView.Occupancy
            : PolicyView.Groups;
        return new ChainLayout(pool, view, builtIn.SteadyFrom, builtIn.TimedControl?.Grid.Steps, fromStart);
    }

    private static JumpTable TableFor(Pool pool, IPoolPolicy policy, bool fromStart) => policy is IStatePolicy tabular
        ? new JumpTable(LayoutFor(pool, policy, fromStart), tabular)
        : throw new SolverException(
            "the vector engine runs only a policy that is a table over the state, an IStatePolicy. Use 'engine: events'");

    private sealed class Run(VectorSimulation simulation, VectorPoolSimulation owner) : IRun
    {
        public void RunUntil(double time) => simulation.RunUntil(time);

        public void Read(Span<Ratio> totals)
        {
            var all = new Ratio[owner.measures.Count];
            for (int lane = 0; lane < VectorSimulation.Lanes; lane++)
            {
                Span<Ratio> own = totals[(lane * owner.Measures.Count)..];
                owner.measures.Read(simulation.Totals(lane), all);
                all.AsSpan(0, owner.ratios).CopyTo(own);
                owner.observation.Pieces?.Read(simulation.Pieces(lane), own[owner.ratios..]);
            }
        }

        public void ReadSeries(Span<Ratio> totals)
        {
            for (int lane = 0; lane < VectorSimulation.Lanes; lane++)
            {
                PoolTotals all = simulation.Totals(lane);
                ClassTotals sums = all.Classes.Aggregate((a, b) => a.Plus(b)) with { BusyTime = simulation.BusyTime(lane) };
                Span<Ratio> own = totals[(lane * totals.Length / VectorSimulation.Lanes)..];
                owner.observation.ReadSeries(sums, all.Time, owner.measures.BestProfit, own);
            }
        }
    }
}
