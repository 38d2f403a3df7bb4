using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>
/// An inventory on a clock whose unit is the period. A delivery is an event and a review an arrival, so goods come in before
/// the review at the same time. Quantities are kept in steps of the stock grid, which makes their sums exact.
/// </summary>
internal sealed class InventoryDynamics : Dynamics
{
    // An order this close to a whole number of steps is that number: 0.3 - 0.1 - 0.2 must not pay a fixed cost.
    private const double Dust = 1e-6;

    private readonly Inventory inventory;
    private readonly Timeline timeline;
    private readonly InventoryReview review;
    private readonly long ticksPerPeriod;
    private readonly double step, stepsPerUnit, capacity;
    private IOrderingPolicy? policy;
    private Action<InventoryEvent>? listeners;
    private Xoshiro policyStream;
    private double fixedCost, unitCost, holdingCost, backlogCost, demand, filled;
    private int orders, lastOrder;

    public InventoryDynamics(Inventory inventory, Simulation simulation)
    {
        this.inventory = inventory;
        timeline = new Timeline(simulation, inventory.Horizon, this);
        review = new InventoryReview(this, inventory);
        ticksPerPeriod = timeline.Scale.ToTicks(1);
        (step, stepsPerUnit) = (inventory.Step, 1 / inventory.Step);
        capacity = Math.Round(inventory.OrderCapacity / step ?? double.MaxValue);
        (Source, Demands, Orders) = (DemandSource.For(inventory), new double[inventory.Horizon], new double[inventory.Periods]);
    }

    public DemandSource Source { get; }

    public double[] Demands { get; }

    public double[] Orders { get; }

    public int Period { get; private set; }

    public double NetStock { get; private set; }

    public double OnOrder { get; private set; }

    public double BacklogCostSinceOrder { get; private set; }

    public double NextPolicyUniform() => policyStream.NextUniform();

    /// <summary>Puts it into a state that no run has reached, for a test of a policy.</summary>
    public InventoryDynamics At(int period, double netStock, double onOrder, ReplicationKey key)
    {
        Source.Start(key);
        (Period, NetStock, OnOrder, policyStream) = (period, netStock / step, onOrder / step, key.Stream(Purpose.Policy));
        return this;
    }

    public InventoryPath Run(IOrderingPolicy ordering, ReplicationKey key, Action<InventoryEvent>? listener = null)
    {
        (policy, policyStream) = (ordering, key.Stream(Purpose.Policy));
        listeners = Learners.Begin<Inventory, InventoryEvent>(ordering, inventory, key) + listener;
        Source.Start(key);
        (Period, NetStock, OnOrder, BacklogCostSinceOrder) = (0, Math.Round(inventory.InitialStock / step), 0, 0);
        (fixedCost, unitCost, holdingCost, backlogCost, demand, filled, orders, lastOrder) = (0, 0, 0, 0, 0, 0, 0, -1);
        timeline.ScheduleArrival(0, 0);
        timeline.RunUntil(inventory.Horizon);
        return new InventoryPath(fixedCost, unitCost * step, holdingCost * step, backlogCost * step, orders, demand * step, filled * step);
    }

    /// <summary>Makes ready for another path. Only for a kernel that runs nothing else.</summary>
    public void Rewind()
    {
        var kernel = (Kernel)timeline.Simulation;
        kernel.Rewind();
        kernel.Attach(this);
    }

    /// <summary>The order of period <paramref name="code"/> comes in.</summary>
    public override void OnEvent(long now, int code)
    {
        NetStock += Orders[code];
        OnOrder -= Orders[code];
        if (listeners is not null) Tell(InventoryEventKind.Delivery, Orders[code]);
    }

    public override void OnArrival(long now, int source)
    {
        int period = Period;
        if (period < Orders.Length && (Orders[period] = Decide()) > 0) Place(now, period);

        double asked = Demands[period] = Source.Next(period);
        NetStock -= asked;
        if (listeners is not null) Tell(InventoryEventKind.Demand, asked);
        if (period >= inventory.LeadTime) Charge(period - inventory.LeadTime, asked);
        if (++Period < Demands.Length) timeline.ScheduleArrival(now + ticksPerPeriod, 0);
    }

    private void Tell(InventoryEventKind kind, double steps) =>
        listeners!(new InventoryEvent(kind, Period, steps * step, NetStock * step, (NetStock + OnOrder) * step));

    private double Decide()
    {
        double amount;
        try
        {
            amount = policy!.Order(review);
        }
        catch (Exception error)
        {
            throw PolicyException.Threw(error);
        }

        if (amount == 0) return 0;
        double steps = amount * stepsPerUnit, whole = Math.Round(steps);
        if (Math.Abs(steps - whole) < Dust) steps = whole;
        return steps >= 0 && steps <= capacity ? steps : throw Impossible(amount);
    }

    private PolicyException Impossible(double amount) => new(
        $"ordered {Words.Number(amount)} in period {Words.Number(Period + 1)}; an order must be " +
        (inventory.OrderCapacity is { } most ? $"from 0 to the order capacity of {Words.Number(most)}" : "a number of 0 or more"));

    private void Place(long now, int period)
    {
        fixedCost += inventory.FixedCost[period];
        unitCost += inventory.UnitCost[period] * Orders[period];
        (orders, lastOrder, BacklogCostSinceOrder) = (orders + 1, period, 0);
        OnOrder += Orders[period];
        if (listeners is not null) Tell(InventoryEventKind.Order, Orders[period]);
        if (inventory.LeadTime == 0) OnEvent(now, period);
        else timeline.Schedule(now + (inventory.LeadTime * ticksPerPeriod), period);
    }

    private void Charge(int decision, double asked)
    {
        double stock = double.MaxNative(NetStock, 0), owed = stock - NetStock, penalty = inventory.BacklogCost[decision] * owed;
        holdingCost += inventory.HoldingCost[decision] * stock;
        backlogCost += penalty;
        if (decision > lastOrder) BacklogCostSinceOrder += penalty * step;
        demand += asked;
        filled += asked - double.MinNative(asked, owed);
    }
}
