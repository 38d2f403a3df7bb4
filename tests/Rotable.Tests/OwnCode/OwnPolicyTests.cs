using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Tests;

public class OwnPolicyTests
{
    private const string Fleet = """
        model: pool
        units: 4
        classes:
          - {name: dear, rate: 3, fee: 9, duration: {type: exponential, mean: 1}}
          - {name: cheap, rate: 3, fee: 2, duration: {type: exponential, mean: 2}}
        run: {horizon: 1000}
        """;

    [Theory]
    [InlineData("events")]
    [InlineData("vector")]
    public void A_policy_of_the_state_gets_the_exact_value_of_its_built_in_twin(string engine)
    {
        ExperimentResults results = Load(Fleet, "policies=[{type: keep-units, spare_units: 2}, {type: trunk-reservation, limits: [4, 2]}]",
            $"run.engine={engine}").Run();

        PointResult point = results.Points.Single();
        Assert.Equal(point.Exact("trunk-reservation", "profit"), point.Exact("keep-units", "profit"), 1e-12);
        Assert.Equal(Verdict.Agrees, point.Row("keep-units", "profit")!.Verdict);
        Assert.True(results.Passed);
    }

    [Fact]
    public void A_policy_that_remembers_starts_afresh_in_each_replication()
    {
        PointResult point = Load(Fleet, "policies=[every-other]", "units=1000").Run().Points.Single();

        Assert.Equal(0.5, point.Value("every-other", "rejection")!.Value, 1e-4);
        Assert.Null(point.Row("every-other", "rejection")!.Exact);
    }

    [Theory]
    [InlineData("throws", "policies.mine: threw InvalidOperationException: out of ideas")]
    [InlineData("overbooks", "policies.mine: accepted a request of")]
    [InlineData("cannot-start", "policies.mine: threw ArgumentException: no")]
    public void A_policy_that_misbehaves_is_reported_by_name(string fault, string message)
    {
        Experiment experiment = Load(Fleet, $"policies=[complete-sharing, {{type: faulty, name: mine, fault: {fault}}}]");

        Assert.Contains(message, Assert.Throws<InputException>(() => experiment.Run()).Message);
    }

    [Fact]
    public void Its_parameters_are_checked_like_any_others() => Assert.Contains(
        "Did you mean 'spare_units'?",
            Assert.Throws<InputException>(() => Load(Fleet, "policies=[{type: keep-units, spare_unit: 2}]")).Message);

    [Fact]
    public void Networks_and_inventories_take_own_policies_too()
    {
        PointResult network = Load("{model: network, vehicles: 9, stations: 3, rate: 6, trip: 1, policies: [no-rebalancing, idle-van], " +
            "run: {horizon: 300}}").Run().Points.Single();
        PointResult inventory = Load("{model: inventory, periods: 3, fixed_cost: 5, holding_cost: 1, backlog_cost: 9, demand: 4, " +
            "policies: [{type: same-order, amount: 4}]}").Run().Points.Single();

        Assert.Equal(network.Exact("no-rebalancing", "availability"), network.Value("idle-van", "availability")!.Value, 0.01);
        Assert.Equal(15, inventory.Value("same-order", "cost"));
    }

    [Fact]
    public void The_tool_loads_policies_from_a_plug_in_and_from_nowhere_else()
    {
        using var scratch = new Scratch();
        string[] solve = ["solve", scratch.Write("fleet.yaml", Fleet + "\npolicies: [keep-units]"), "--out", scratch.PathOf("out")];

        Assert.Equal(0, Scratch.Rotable([.. solve, "--plugin", typeof(KeepUnits).Assembly.Location]).ExitCode);
        Assert.Contains("unknown policy 'keep-units'", Scratch.Rotable(solve).Error);
        Assert.Contains("is not a .NET assembly", Scratch.Rotable([.. solve, "--plugin", scratch.PathOf("fleet.yaml")]).Error);
        Assert.Contains("does not exist", Scratch.Rotable([.. solve, "--plugin", scratch.PathOf("none.dll")]).Error);
    }

    private static Experiment Load(string yaml, params string[] edits) => Experiment.Parse(yaml, options: new LoadOptions
    {
        Overrides = edits,
        Policies = [typeof(KeepUnits), typeof(EveryOther), typeof(Faulty), typeof(IdleVan), typeof(SameOrder)],
    });

    public sealed class KeepUnits(Pool pool, int spareUnits = 1) : IStatePolicy
    {
        public Quote Decide(in PoolRequest request, PoolState state) =>
            state.Busy < pool.Units - (request.Class == 0 ? 0 : spareUnits) ? Quote.Accept : Quote.Refuse;
    }

    public sealed class EveryOther : IPoolPolicy
    {
        private bool accepts;

        public IPoolPolicy ForReplication() => new EveryOther();

        public Quote Decide(in PoolRequest request, PoolState state) => (accepts = !accepts) && request.Fits ? Quote.Accept : Quote.Refuse;
    }

    public sealed class Faulty(string fault) : IPoolPolicy
    {
        private readonly bool throws = fault == "cannot-start" ? throw new ArgumentException("no") : fault == "throws";

        public Quote Decide(in PoolRequest request, PoolState state) =>
            throws ? throw new InvalidOperationException("out of ideas") : Quote.Accept;
    }

    public sealed class IdleVan : IRebalancingPolicy
    {
        public double Period => 5;

        public void Rebalance(Fleet fleet)
        {
        }
    }

    public sealed class SameOrder(double amount) : IOrderingPolicy
    {
        public double Order(InventoryReview review) => amount;
    }
}
