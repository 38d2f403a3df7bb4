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
    private readonly InventoryHistory history;
    private readonly int decisions, end;
    private readonly InventoryLedger emptyLedger;
    private IOrderingPolicy? policy;
    private Action<InventoryEvent>? listeners;
    private Xoshiro policyStream;
    private InventoryLedger ledger;
    private int lastOrder;

    /// <param name="inventory">The model.</param>
    /// <param name="simulation">The clock.</param>
    /// <param name="span">A time that the run will not pass.</param>
    public InventoryDynamics(Inventory inventory, Simulation simulation, double span)
    {
        (this.inventory, emptyLedger) = (inventory, new InventoryLedger(inventory));
        timeline = new Timeline(simulation, span, this);
        review = new InventoryReview(this, inventory);
        ticksPerPeriod = timeline.Scale.ToTicks(1);
        (step, stepsPerUnit) = (inventory.Step, 1 / inventory.Step);
        capacity = Math.Round(inventory.OrderCapacity / step ?? double.MaxValue);
        (decisions, end) = inventory.IsSteady ? (int.MaxValue, int.MaxValue) : (inventory.Periods, inventory.Horizon);
        (Source, history) = (DemandSource.For(inventory), new InventoryHistory(inventory));
    }

    public DemandSource Source { get; }

    public int Period { get; private set; }

    public InventoryHistory History => history;

    /// <summary>The index of this period in lists by decision.</summary>
    public int Decision => inventory.IsSteady ? 0 : Period;

    public double NetStock { get; private set; }

    public double OnOrder { get; private set; }

    public double BacklogCostSinceOrder { get; private set; }

    public InventoryPath Totals => ledger.Totals;

    public double NextPolicyUniform() => policyStream.NextUniform();

    /// <summary>Puts it into a state that no run has reached, for a test of a policy.</summary>
    public InventoryDynamics At(int period, double netStock, double onOrder, ReplicationKey key)
    {
        Source.Start(key);
        (Period, NetStock, OnOrder, policyStream) = (period, netStock / step, onOrder / step, key.Stream(Purpose.Policy));
        return this;
    }

    public InventoryDynamics Start(IOrderingPolicy ordering, ReplicationKey key, Action<InventoryEvent>? listener = null)
    {
        (policy, policyStream) = (ordering, key.Stream(Purpose.Policy));
        listeners = Learners.Begin<Inventory, InventoryEvent>(ordering, inventory, key) + listener;
        Source.Start(key);
        (Period, NetStock, OnOrder, BacklogCostSinceOrder) = (0, Math.Round(inventory.InitialStock / step), 0, 0);
        (ledger, lastOrder) = (emptyLedger, -1);
        double[] underWayAtStart = history.UnderWayAtStart;
        for (int period = 0; period < underWayAtStart.Length; period++)
        {
            OnOrder += underWayAtStart[period];
            if (underWayAtStart[period] > 0) timeline.Schedule(period * ticksPerPeriod, ~period);
        }

        timeline.ScheduleArrival(0, 0);
        return this;
    }

    /// <summary>Plays out the periods that begin before this time.</summary>
    public InventoryPath RunUntil(double time)
    {
        timeline.RunUntil(time);
        return Totals;
    }

    /// <summary>Makes ready for another path. Only for a kernel that runs nothing else.</summary>
    public void Rewind()
    {
        var kernel = (Kernel)timeline.Simulation;
        kernel.Rewind();
        kernel.Attach(this);
    }

    /// <summary>The order of period <paramref name="code"/> comes in, or if that is negative one that was under way at the start.</summary>
    public override void OnEvent(long now, int code)
    {
        double steps = code >= 0 ? history.OrderIn(code) : history.UnderWayAtStart[~code];
        NetStock += steps;
        OnOrder -= steps;
        if (listeners is not null) Tell(InventoryEventKind.Delivery, steps);
    }

    public override void OnArrival(long now, int source)
    {
        int period = Period;
        if (period < decisions && (history.OrderIn(period) = Decide()) > 0) Place(now, period);

        double asked = history.DemandIn(period) = Source.Next(period), left = NetStock - asked;
        NetStock = inventory.LosesSales ? double.MaxNative(left, 0) : left;
        if (listeners is not null) Tell(InventoryEventKind.Demand, asked, lost: NetStock - left);
        int decided = period - inventory.LeadTime;
        if (decided >= 0 || inventory.IsSteady)
        {
            double penalty = ledger.Charge(inventory.IsSteady ? 0 : decided, asked, left);
            if (decided > lastOrder && !inventory.LosesSales) BacklogCostSinceOrder += penalty * step;
        }

        ledger.NextPeriod();
        if (++Period < end) timeline.ScheduleArrival(now + ticksPerPeriod, 0);
        else ledger.Sell(NetStock);
    }

    private void Tell(InventoryEventKind kind, double steps, double lost = 0) =>
        listeners!(new InventoryEvent(kind, Period, steps * step, NetStock * step, (NetStock + OnOrder) * step) { Lost = lost * step });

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
        double steps = history.OrderIn(period);
        ledger.Order(Decision, steps);
        (lastOrder, BacklogCostSinceOrder) = (period, 0);
        OnOrder += steps;
        if (listeners is not null) Tell(InventoryEventKind.Order, steps);
        if (inventory.LeadTime == 0) OnEvent(now, period);
        else timeline.Schedule(now + (inventory.LeadTime * ticksPerPeriod), period);
    }
}
