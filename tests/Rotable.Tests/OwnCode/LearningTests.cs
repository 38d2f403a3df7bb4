using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

/// <summary>Policies that keep state, and metrics of one's own. Both live on the events that a model tells of.</summary>
public class LearningTests
{
    private const string Hotel = """
        model: pool
        units: 4
        classes:
          - {name: a, rate: 3, fee: 9, duration: 1.5, lead: {type: uniform, min: 0, max: 2}, cancellation: 0.2, no_show: 0.1}
          - {name: b, demand: {type: linear, market: 4, sensitivity: 1}, duration: 1}
        run: {horizon: 500, replications: 10}
        """;

    private const string Bikes =
        "{model: network, vehicles: 9, stations: 3, docks: 4, rate: 6, trip: 1, run: {horizon: 300, replications: 10}}";

    private const string Parts = "{model: inventory, periods: 6, lead_time: 1, fixed_cost: 5, holding_cost: 1, backlog_cost: 9, " +
        "demand: {type: poisson, mean: 4}, run: {replications: 200}}";

    [Theory]
    [InlineData(Hotel, "moody-host")]
    [InlineData(Bikes, "follow-losses")]
    [InlineData(Parts, "repeat-demand")]
    public void Rows_do_not_depend_on_threads(string yaml, string policy)
    {
        Experiment experiment = Load(yaml, $"policies=[{policy}]");

        Assert.Equal(
            experiment.Run(new() { Threads = 1 }).Points.Single().Rows, experiment.Run(new() { Threads = 4 }).Points.Single().Rows);
    }

    [Theory]
    [InlineData(Hotel, "moody-host", "count-pool", "heard_blocking=blocking heard_use=utilization heard_rejection=rejection")]
    [InlineData(Bikes, "follow-losses", "count-network", "heard_availability=availability")]
    [InlineData(Parts, "repeat-demand", "count-inventory", "heard_orders=orders")]
    public void Metrics_counted_from_the_events_equal_the_built_in_ones_and_change_none(
        string yaml, string policy, string metrics, string pairs)
    {
        PointResult plain = Load(yaml, $"policies=[{policy}]").Run().Points.Single();
        PointResult heard = Load(yaml, $"policies=[{policy}]", $"metrics=[{metrics}]").Run().Points.Single();

        Assert.Equal(plain.Rows, heard.Rows.Where(row => !row.Metric.StartsWith("heard_", StringComparison.Ordinal)));
        foreach (string[] pair in pairs.Split(' ').Select(each => each.Split('=')))
            Assert.Equal(plain[policy, pair[1]].Estimate!.Value, heard[policy, pair[0]].Estimate!.Value, 1e-9);
    }

    [Fact]
    public void Each_request_has_a_story_that_can_happen()
    {
        Pool pool = ((PoolScenario)Load(Hotel, "policies=[moody-host]").Scenario).Pool;
        var simulation = new PoolSimulation(pool, new MoodyHost(), 2000);
        List<PoolEvent> events = [];
        simulation.Listen(events.Add);

        simulation.RunUntil(2000);

        IEnumerable<string> stories = events.GroupBy(each => each.Id).Where(story => story.First().Time < 1950)
            .Select(story => string.Join(' ', story.Select(each => each.Kind)));
        Assert.Equal(
            ["Blocked", "Declined", "Refused", "Sale Cancellation", "Sale NoShow", "Sale Return", "Sale Start Return"],
            stories.Distinct().Order());
        Assert.Equal(events.OrderBy(each => each.Time), events);
    }

    [Fact]
    public void A_policys_own_draws_change_no_customer()
    {
        var pool = new Pool(3, [CustomerClass.WithFee("a", 3, Distribution.Exponential(1), 1)]);
        PointResult point = Run.Scenario(
            new PoolScenario(pool).With(at => new CompleteSharing(at)).With(_ => new Fidget()), new() { Replications = 5, Horizon = 100 });

        Assert.Equal(point["complete-sharing", "profit"].Estimate, point["fidget", "profit"].Estimate);
    }

    [Fact]
    public void A_run_from_time_0_has_no_warning_and_measures_the_start()
    {
        // One unit that starts idle is busy at time t with chance (1 - exp(-2t)) / 2.
        PointResult point =
            Run.Simulated("{model: pool, units: 1, classes: [{name: a, rate: 1, duration: {type: exponential, mean: 1}}], " +
            "run: {warmup: none, horizon: 1, replications: 4000}}");

        ResultRow busy = point["complete-sharing", "utilization"];
        Assert.Equal(0.5 - ((1 - Math.Exp(-2)) / 4), busy.Estimate!.Value, 2 * busy.HalfWidth!.Value);
        Assert.Null(busy.Verdict);
        Assert.Equal(0.5, point.Exact("complete-sharing", "long_run_utilization"), 1e-12);
        Assert.DoesNotContain(point.Notes.Concat(point.Policies[0].Notes), note => note.Contains("bias"));
    }

    [Fact]
    public void Regret_grows_by_the_gap_to_the_exact_optimum()
    {
        const string Priced = "{model: pool, units: 2, policies: [optimal-dynamic, {type: fixed-price, prices: [0.5]}], classes: " +
            "[{name: a, demand: {type: linear, market: 4, sensitivity: 1}, duration: {type: exponential, mean: 1}}]}";
        PointResult longRun = Run.Solved(Priced), point = Run.Simulated(Priced, "run={warmup: none, horizon: 2000, replications: 40}");
        double gap = longRun.Exact("optimal-dynamic", "profit") - longRun.Exact("fixed-price", "profit");

        ResultTable curve = point.Policies[1].Tables.Single(table => table.Name == "cumulative");
        Assert.Equal(2000 * gap, curve.Rows[^1][1]!.Value, 0.02 * 2000 * gap);
        Assert.Equal(1000 * gap, curve.Rows.Single(row => row[0] == 1000)[1]!.Value, 0.02 * 2000 * gap);
        Assert.Equal(curve.Rows[^1][1]!.Value, 2000 * point["fixed-price", "regret"].Estimate!.Value, 1e-6);
    }

    [Theory]
    [InlineData("run={warmup: none}", "horizon")]
    [InlineData("metrics=[count-pol]", "Did you mean 'count-pool'?")]
    public void What_cannot_work_is_refused(string edit, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Load(Hotel, "policies=[moody-host]", edit)).Message);

    private static Experiment Load(string yaml, params string[] edits) =>
        Experiment.Parse(yaml, options: new LoadOptions { Overrides = edits, Plugins = [typeof(MoodyHost).Assembly] });

    public sealed class MoodyHost : IPoolPolicy, ILearner<Pool, PoolEvent>
    {
        private RandomStream random = null!;
        private double price = 1;

        public void Begin(Pool model, RandomStream stream) => random = stream;

        public void Observe(in PoolEvent happened) => price *= happened.Kind switch
        {
            PoolEventKind.Sale => 1.01,
            PoolEventKind.Declined => 0.97,
            _ => 1,
        };

        public Quote Decide(in PoolRequest request, PoolState state) =>
            !request.Fits || random.NextUniform() < 0.1 ? Quote.Refuse : request.Class == 0 ? Quote.Accept : Quote.At(price);
    }

    public sealed class Fidget : IPoolPolicy, ILearner<Pool, PoolEvent>
    {
        private RandomStream random = null!;

        public void Begin(Pool model, RandomStream stream) => random = stream;

        public Quote Decide(in PoolRequest request, PoolState state) =>
            random.NextUniform() < 2 && request.Fits ? Quote.Accept : Quote.Refuse;
    }

    public sealed class FollowLosses : IRebalancingPolicy, ILearner<Network, NetworkEvent>
    {
        private int lastLoss;

        public double Period => 0.5;

        public void Observe(in NetworkEvent happened) => lastLoss = happened.Kind == NetworkEventKind.Lost ? happened.Station : lastLoss;

        public void Rebalance(Fleet fleet)
        {
            int from = (lastLoss + 1) % 3;
            fleet.Move(from, lastLoss, Math.Min(fleet.Idle(from), fleet.Room(lastLoss)));
        }
    }

    public sealed class RepeatDemand : IOrderingPolicy, ILearner<Inventory, InventoryEvent>
    {
        private double last = 8;

        public void Observe(in InventoryEvent happened) => last = happened.Kind == InventoryEventKind.Demand ? happened.Amount : last;

        public double Order(InventoryReview review) => last;
    }

    public sealed class CountPool : IMetrics<Pool, PoolEvent>
    {
        public Action<PoolEvent> Start(Pool model, Replication replication)
        {
            Average blocking = replication.Average(new("heard_blocking", "", MetricUnit.Share));
            TimeAverage busy = replication.TimeAverage(new("heard_use", ""));
            Average rejection = replication.Average(new("heard_rejection", "", MetricUnit.Share));
            return happened =>
            {
                if (happened.Kind <= PoolEventKind.Sale) blocking.Add(happened.Kind == PoolEventKind.Blocked);
                if (happened.Kind <= PoolEventKind.Sale) rejection.Add(happened.Kind == PoolEventKind.Refused);
                busy.Level = (double)happened.Busy / model.Units;
            };
        }
    }

    public sealed class CountNetwork : IMetrics<Network, NetworkEvent>
    {
        public Action<NetworkEvent> Start(Network model, Replication replication)
        {
            Average found = replication.Average(new("heard_availability", "", MetricUnit.Share));
            return happened =>
            {
                if (happened.Kind is NetworkEventKind.Departure or NetworkEventKind.Lost) found.Add(happened.Kind != NetworkEventKind.Lost);
            };
        }
    }

    public sealed class CountInventory : IMetrics<Inventory, InventoryEvent>
    {
        public Action<InventoryEvent> Start(Inventory model, Replication replication)
        {
            Counter orders = replication.Counter(new("heard_orders", ""));
            return happened => orders.Add(happened.Kind == InventoryEventKind.Order ? 1 : 0);
        }
    }
}
