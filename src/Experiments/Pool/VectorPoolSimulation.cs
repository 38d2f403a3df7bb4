using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>A pool on the vector engine.</summary>
internal sealed class VectorPoolSimulation(
    Pool pool, IPoolPolicy policy, PoolTimeScales scales, PoolMeasures measures, PoolObservation? observation = null,
    bool fromStart = false) : SteadyStateSimulation
{
    public override IEnumerable<string> Notes =>
        fromStart && observation?.Series is not null ? ["The vector engine gives no table over time."] : [];
    private readonly JumpTable table = policy is IStatePolicy tabular
        ? new JumpTable(pool, tabular, ViewOf(policy))
        : throw new SolverException(
            "the vector engine runs only a policy that is a table over the state, an IStatePolicy. Use 'engine: events'");

    public override IReadOnlyList<Measure> Measures { get; } = [.. measures.All];

    public override double SettlingTime => scales.SettlingTime;

    public override double ArrivalRate => scales.ArrivalRate;

    // A step of all the lanes costs about as much as an arrival on the event kernel.
    public override double WorkRate => table.StepRate;

    public override double LeastArrivals => 500_000;

    public override IEnumerable<RareEvent> RareEvents => measures.RareEvents;

    public override int Lanes => VectorSimulation.Lanes;

    public static bool CanRun(Pool pool, IPoolPolicy policy)
    {
        // The table's own test of rounding is exact; this one is cheap and errs on the side of no.
        double fastest = pool.Classes.Sum(each => each.Rate.Mean) + (pool.Units / pool.Classes.Min(each => each.MeanDuration));
        bool isStiff = pool.DistinctMeans > 1
            && fastest * pool.Classes.Max(each => each.MeanDuration) > 4e4;
        return policy is IStatePolicy && !isStiff && !pool.Classes.Any(each => each.CountsSurplus)
            && JumpTable.WhyNot(pool, ViewOf(policy)) is null;
    }

    public override IRun Start(ReplicationKey key, double span, EventTrace? trace) => trace is null
        ? new Run(new VectorSimulation(table, key), measures)
        : throw new SolverException(
            "the vector engine follows states, not customers, so it has no trace. Use 'engine: events' with --trace");

    private static PolicyView ViewOf(IPoolPolicy policy) => policy is not PoolPolicy builtIn ? PolicyView.Classes
        : builtIn.Control is null ? PolicyView.Occupancy
        : PolicyView.Groups;

    private sealed class Run(VectorSimulation simulation, PoolMeasures measures) : IRun
    {
        public void RunUntil(double time) => simulation.RunUntil(time);

        public void Read(Span<Ratio> totals)
        {
            for (int lane = 0; lane < VectorSimulation.Lanes; lane++)
                measures.Read(simulation.Totals(lane), totals[(lane * measures.Count)..]);
        }
    }
}
