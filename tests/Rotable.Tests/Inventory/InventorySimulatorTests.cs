using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using SimSharp;

namespace Rotable.Tests;

public class InventorySimulatorTests
{
    private static readonly Inventory Booked = Inventories.TableA2(100, 9, 4, 1, 1);

    [Fact]
    public void A_path_worked_by_hand()
    {
        // Period 1 is not charged. The 6 ordered then arrive in period 2, and the periods end with -1, 2, -3 and -1 in stock.
        var inventory = new Inventory(
            3, PeriodDemand.ByPeriod([2, 3, 5, 1]), new double[] { 10, 20, 30 }, 1, new double[] { 99, 7, 8, 9 }, 1, 0.5, initialStock: 1);
        InventoryPath path =
            new InventorySimulator(inventory).Run(Inventories.Policy(review => review.Period switch { 0 => 6, 1 => 0, _ => 3 }), default);
        Assert.Equal(
            new InventoryPath(FixedCost: 40, UnitCost: 4.5, HoldingCost: 2, BacklogCost: 24 + 9, Orders: 2, Demand: 9, Filled: 5), path);
    }

    [Fact]
    public void The_kernel_and_an_unmodified_simulation_give_the_same_paths()
    {
        foreach (int seed in Enumerable.Range(0, 24))
        {
            Inventory inventory = Inventories.Read(Inventories.Random(seed, mostPeriods: 12));
            (var simulator, var policy) = (new InventorySimulator(inventory), new RandomizedBalancing(inventory));
            for (var key = new ReplicationKey(seed); key.Index < 5; key = key with { Index = key.Index + 1 })
                Assert.Equal(simulator.Run(policy, key, new Simulation()), simulator.Run(policy, key));
        }
    }

    [Fact]
    public void A_process_runs_on_the_same_clock()
    {
        var kernel = new Kernel(14);
        bool isOpen = true;
        IEnumerable<Event> Close()
        {
            yield return kernel.TimeoutD(4.5);
            isOpen = false;
        }

        kernel.Process(Close());
        Assert.Equal(5, new InventorySimulator(Booked).Run(Inventories.Policy(_ => isOpen ? 1 : 0), default, kernel).Orders);
    }

    [Fact]
    public void What_a_policy_sees_does_not_depend_on_later_demand()
    {
        List<string> Seen(double fromTheFourth)
        {
            var inventory = new Inventory(
                6, PeriodDemand.ByPeriod(Enumerable.Range(0, 7).Select(t => Distribution.Poisson(t < 3 ? 5 : fromTheFourth))), 1, 1, 1, 1);
            List<string> seen = [];
            new InventorySimulator(inventory).Run(
                Inventories.Policy(review =>
                {
                    IEnumerable<double> past =
                        Enumerable.Range(0, review.Period).SelectMany(t => (double[])[review.DemandIn(t), review.OrderIn(t)]);
                    double[] now = [review.NetStock, review.Position, review.DemandState, review.Booked(0), review.BacklogCostSinceOrder];
                    seen.Add(string.Join(' ', [.. now, review.NextUniform(), .. past]));
                    return 3;
                }),
                new ReplicationKey(1));
            return seen;
        }

        Assert.Equal(Seen(5)[..4], Seen(500)[..4]);
        Assert.NotEqual(Seen(5)[4], Seen(500)[4]);
    }

    [Fact]
    public void The_book_shows_only_orders_already_placed()
    {
        // All orders come two periods ahead, so a period's demand is unknown two periods before it and known from one before.
        var simulator = new InventorySimulator(new Inventory(8, PeriodDemand.AdvanceOrders([0, 0, 50]), 1, 1, 1));
        var next = new double[8];
        IOrderingPolicy watcher = Inventories.Policy(review =>
        {
            next[review.Period] = review.Booked(1);
            Assert.Equal((review.Period > 0, 0), (review.Booked(1) > 0, review.Booked(2)));
            if (review.Period >= 2) Assert.Equal(next[review.Period - 2], review.DemandIn(review.Period - 1));
            return 0;
        });
        Assert.True(simulator.Run(watcher, new(1, 0)).Demand > 0 && simulator.Run(watcher, new(1, 1)).Demand > 0);
    }

    [Fact]
    public void The_demand_of_the_period_itself_cannot_be_read() =>
        Assert.Contains("Only earlier periods", Refusal(review => review.DemandIn(review.Period)));

    [Fact]
    public void Every_policy_meets_the_same_demand()
    {
        var simulator = new InventorySimulator(Booked);
        Assert.Equal(
            simulator.Run(Inventories.Policy(_ => 0), new(3)).Demand, simulator.Run(new RandomizedBalancing(Booked), new(3)).Demand);
    }

    [Theory]
    [InlineData(-1, "ordered -1 in period 1")]
    [InlineData(9.5, "from 0 to the order capacity of 9")]
    [InlineData(double.NaN, "ordered NaN")]
    public void An_impossible_order_is_refused(double amount, string message) => Assert.Contains(message, Refusal(_ => amount));

    [Fact]
    public void An_endless_order_is_refused_without_a_capacity() =>
        Assert.Throws<PolicyException>(() => new InventorySimulator(Booked).Run(Inventories.Policy(_ => double.PositiveInfinity), default));

    [Fact]
    public void A_policy_that_throws_is_reported() =>
        Assert.Equal("threw InvalidOperationException: broken", Refusal(_ => throw new InvalidOperationException("broken")));

    [Fact]
    public void A_path_allocates_nothing()
    {
        (var simulator, var policy) = (new InventorySimulator(Booked), new RandomizedBalancing(Booked));
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int path = 0; path < 1000; path++) simulator.Run(policy, new ReplicationKey(1, path));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.InRange(Allocated(), 0, 1000);
    }

    private static string Refusal(Func<InventoryReview, double> order) => Assert.Throws<PolicyException>(
        () => new InventorySimulator(new Inventory(3, PeriodDemand.Independent(1), 1, 1, 1, orderCapacity: 9))
            .Run(Inventories.Policy(order), default)).Message;
}
