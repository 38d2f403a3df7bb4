using System.Runtime.Intrinsics;
using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

public sealed class VectorEngineTests : IDisposable
{
    private const string Stay = "duration: {type: exponential, mean: 1}";
    private const string Waits = "patience: {type: exponential, mean: 1}";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData($"units: 20, wait_target: 0.1, classes: [{{rate: 22, {Stay}, {Waits}}}]", "service_level")]
    [InlineData($"units: 3, wait_target: 9, classes: [{{rate: 60, {Stay}, patience: {{type: exponential, mean: 4}}}}]", "service_level")]
    [InlineData($"units: 5, wait_target: 0, classes: [{{rate: 4, {Stay}, patience: forever}}]", "service_level")]
    [InlineData($"units: 4, classes: [{{rate: 1, {Stay}, patience: forever, priority: 2}}, {{rate: 2, {Stay}, patience: forever}}]",
        "mean_wait")]
    [InlineData($"units: 4, policies: [optimal-dynamic], classes: [{{demand: {{type: linear, market: 9, sensitivity: 1}}, {Stay}, " +
        $"{Waits}, waiting_cost: 1}}]", "abandonment")]
    [InlineData($"units: 5, policies: [optimal-admission], classes: [{{rate: {{rates: [1, 9], lengths: [3, 1]}}, fee: 10, {Stay}}}, " +
        "{rate: 4, fee: 2, duration: {type: exponential, mean: 2}}]", "piece_loss")]
    [InlineData("units: 3, policies: [optimal-dynamic, best-schedule], classes: [{demand: {type: exponential, market: 9, " +
        $"sensitivity: 0.2, times: {{rates: [0.1, 2.5], lengths: [3, 2]}}}}, {Stay}}}]", "piece_utilization")]
    public void Queues_and_cycles_agree_with_their_exact_values(string keys, string metric)
    {
        PointResult point = Run.Agreeing($"{{model: pool, {keys}, run: {{engine: vector, replications: 32, horizon: 2000}}}}");

        ResultRow[] rows = [.. point.Rows.Where(row => row.Metric == metric)];
        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.Equal(Verdict.Agrees, row.Verdict));
    }

    [Fact]
    public void A_short_run_from_the_start_follows_the_transient()
    {
        // With units to spare, λ (1 - exp(-t)) are busy at time t, and the mean over [0, 1] is λ / e.
        ResultRow row = Run.Simulated($"{{model: pool, units: 12, classes: [{{name: a, rate: 0.4, {Stay}}}, {{rate: 0.2, {Stay}}}], " +
            "run: {engine: vector, warmup: none, horizon: 1, replications: 8000}}").Row("complete-sharing", "utilization", "a")!;

        Assert.Equal(0.4 / Math.E / 12, row.Estimate!.Value, 2 * row.HalfWidth!.Value);
        Assert.True(row.HalfWidth < 0.06 * row.Estimate);
    }

    // 0.1 + 0.7 is a little less than 0.8.
    [Theory]
    [InlineData("[1, 1]", 2, 1)]
    [InlineData("[0.1, 0.7]", 0.8, 0.1)]
    public void A_shift_that_begins_at_the_horizon_serves_nobody(string lengths, double horizon, double open)
    {
        ResultRow row = Run.Simulated($"{{model: pool, units: {{values: [30, 0], lengths: {lengths}}}, " +
            $"classes: [{{rate: 3, {Stay}, {Waits}}}], policies: [complete-sharing], " +
            FormattableString.Invariant($"run: {{engine: vector, warmup: none, horizon: {horizon}, replications: 320}}}}"))
            .Row("complete-sharing", "sales")!;

        // Only those who come while it is open are served.
        Assert.Equal(3 * open / horizon, row.Estimate!.Value, 0.2);
    }

    [Fact]
    public void A_burst_does_not_set_the_step_rate_of_the_whole_cycle()
    {
        var customers = CustomerClass.WithFee("a", new RateProfile([1e6, 0], [1e-4, 20]), Distribution.Exponential(1), 1);
        var pool = new Pool(4, [customers with { Patience = Distribution.Exponential(1) }]);

        var table = new JumpTable(new ChainLayout(pool, PolicyView.Nothing), new CompleteSharing(pool));

        // A burst brings a Poisson number with mean 100, which passes 200 with a chance of 5e-19.
        Assert.InRange(table.MostWaiting[0], 200, 220);
        Assert.InRange(table.StepRate, 200, 240);
    }

    [Fact]
    public void A_policy_of_six_classes_is_asked_in_the_state_that_each_lane_is_in()
    {
        var pool = new Pool(5, Enumerable.Range(1, 6).Select(j => CustomerClass.WithFee($"c{j}", 1, Distribution.Exponential(j / 3.0), j)));
        var settings = new RunSettings { Engine = Engine.Vector, Replications = 32, Horizon = 2000 };

        PointResult point = Run.Scenario(new PoolScenario(pool).With(_ => new ByNeighbours()), settings);

        Assert.Equal(7, point.Rows.Count(row => row is { Metric: "rejection", Verdict: Verdict.Agrees }));
    }

    [Fact]
    public void Pauses_do_not_change_a_path()
    {
        var customers = CustomerClass.WithFee("a", new RateProfile([30, 2], [70, 1]), Distribution.Exponential(1), 1);
        var pool = new Pool(20, [customers with { Patience = Distribution.Exponential(2) }]);
        var table = new JumpTable(new ChainLayout(pool, PolicyView.Nothing), new CompleteSharing(pool));
        ClassTotals[] Totals(int pauses)
        {
            var simulation = new VectorSimulation(table, new ReplicationKey(3, 16));
            for (int i = pauses; i >= 0; i--) simulation.RunUntil(200 - (i * 0.7));
            return [.. Enumerable.Range(0, VectorSimulation.Lanes).Select(lane => simulation.Totals(lane).Classes[0])];
        }

        Assert.Equal(VectorSimulation.Lanes, Totals(0).Distinct().Count());
        Assert.Equal(Totals(0), Totals(250));
    }

    [Fact]
    public void Gaps_are_logarithms_to_seven_digits()
    {
        var random = new Random(1);
        foreach (int word in Enumerable.Range(0, 20_000).Select(i => (int)random.NextInt64() >>> (i % 32)).Concat([0, -1]))
        {
            double exact = -Math.Log(((word >>> 1) + 0.5) / Math.Pow(2, 31));
            Assert.Equal(exact, LaneDraws.Gap(Vector512.Create(word))[0], 2e-7 * Math.Max(1, exact));
        }
    }

    [Theory]
    [InlineData($"units: 9, classes: [{{name: a, rate: 1, {Stay}, {Waits}}}, {{name: b, rate: 1, {Stay}, patience: forever}}]",
        "'a' and 'b' wait with the same 'priority', but differ in their 'patience'")]
    [InlineData($"units: 9, classes: [{{rate: {{rates: [1, 2], step: 1}}, fee: {{values: [1, 2], step: 1.41421356}}, {Stay}}}]",
        "cycles do not fit together")]
    [InlineData($"units: 9, classes: [{{rate: 1, {Stay}, patience: {{type: exponential, mean: 1e12}}}}]", "too far apart")]
    public void What_it_cannot_run_is_refused_by_name(string keys, string words) => Assert.Contains(
        words, Assert.Throws<InputException>(() => Run.Simulated($"{{model: pool, {keys}, run: {{engine: vector}}}}")).Message);

    [Fact]
    public void A_policy_of_your_own_is_refused_beside_a_queue_or_with_too_many_states()
    {
        static CustomerClass Class(int j) => CustomerClass.WithFee($"c{j}", 1, Distribution.Exponential(1), 1);
        static string Refusal(Pool pool) => Assert.Throws<InputException>(() =>
            Run.Scenario(new PoolScenario(pool).With(_ => new ByNeighbours()), new() { Engine = Engine.Vector })).Message;

        Assert.Contains("'patience'", Refusal(new Pool(5, [Class(1) with { Patience = Patience.Forever }])));

        // There are choose(105, 5) ways for five classes to use at most 100 units.
        Assert.Contains("96,560,646 rows, one for each state, and the engine takes 1,000,000",
            Refusal(new Pool(100, Enumerable.Range(1, 5).Select(Class))));
    }

    // The points take each kind of step: plain, by a table, by groups, with clocks and with a queue. The last has a booking calendar.
    [UnixFact]
    public void Results_are_the_same_with_any_vector_instructions_or_none()
    {
        File.WriteAllText(scratch.PathOf("all.yaml"), $$"""
            model: pool
            units: 12
            classes:
              - {name: a, demand: {type: linear, market: 12, sensitivity: 1}, {{Stay}} }
              - {name: b, rate: 4, fee: 1, {{Stay}} }
            policies: [{type: fixed-price, prices: [3]}, {type: price-table, prices: [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6]}]
            run: {engine: vector, replications: 16, horizon: 30, warmup: 18}
            sweep:
              items:
                - {name: plain}
                - {name: groups, classes.b.duration.mean: 2}
                - {name: queue, classes.b.rate: {rates: [9, 1]}, classes.b.patience: {type: exponential, mean: 1}, wait_target: 0.1}
                - {name: leads, classes.b.lead: {type: uniform, min: 0, max: 9}, run.engine: events}
            """);
        string[] Estimates(string setting)
        {
            string[] command = ["run", scratch.PathOf("all.yaml"), "--out", scratch.PathOf(setting)];
            Outcome outcome = setting == "Widest" ? Scratch.Rotable(command) : Child.RotableAfter($"DOTNET_{setting}=0", command);
            Assert.Equal("", outcome.Error);
            string[][] rows = [.. File.ReadLines(Path.Combine(scratch.PathOf(setting), "results.csv")).Select(line => line.Split(','))];
            return [.. rows.Select(row => row[Array.IndexOf(rows[0], "estimate")]).Where(cell => cell != "")];
        }

        string[] widest = Estimates("Widest");

        Assert.True(widest.Distinct().Count() > 100);
        Assert.Equal(widest, Estimates("EnableAVX512"));
        Assert.Equal(widest, Estimates("EnableHWIntrinsic"));
    }

    private sealed class ByNeighbours : IStatePolicy
    {
        public Quote Decide(in PoolRequest request, PoolState state)
        {
            int neighbours = state.BusyWith((request.Class + 1) % state.BusyByClass.Length);
            return request.Fits && neighbours <= request.Class % 2 ? Quote.Accept : Quote.Refuse;
        }
    }
}
