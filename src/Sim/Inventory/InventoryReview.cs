using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// What is known at the start of a period, after its delivery and before its demand. Later demand has not been drawn yet.
/// It is valid only during the call that it is passed to.
/// </summary>
public sealed class InventoryReview
{
    private readonly InventoryDynamics run;

    /// <summary>A review of your own, for testing a policy. The order book and the demand state are those of the start.</summary>
    /// <param name="inventory">The model.</param>
    /// <param name="period">The period, from 0.</param>
    /// <param name="netStock">The stock on hand; negative for a backlog.</param>
    /// <param name="onOrder">What has been ordered and has not come in.</param>
    /// <param name="pastDemand">The demand of each earlier period; 0 if left out.</param>
    public InventoryReview(Inventory inventory, int period, double netStock, double onOrder = 0, IReadOnlyList<double>? pastDemand = null)
        : this(new InventoryDynamics(inventory, new Kernel(inventory.Horizon), inventory.Horizon), inventory)
    {
        Require.Between(period, 0, inventory.IsSteady ? InventorySimulator.LongestRun : inventory.Periods - 1);
        Require.That(pastDemand is null || pastDemand.Count == period, nameof(pastDemand), "needs a number for each earlier period");
        run.At(period, Require.Within(netStock, Allowed.Any), Require.NonNegative(onOrder), default);
        for (int t = 0; t < pastDemand?.Count; t++)
            run.History.DemandIn(t) = Require.NonNegative(pastDemand[t], nameof(pastDemand)) / inventory.Step;
    }

    internal InventoryReview(InventoryDynamics run, Inventory inventory) => (this.run, Inventory) = (run, inventory);

    /// <summary>The model.</summary>
    public Inventory Inventory { get; }

    /// <summary>The period, from 0.</summary>
    public int Period => run.Period;

    /// <summary>The stock on hand; negative for a backlog.</summary>
    public double NetStock => run.NetStock * Inventory.Step;

    /// <summary>The inventory position: net stock plus all that is on order. Customers' advance orders are not taken off.</summary>
    public double Position => Steps * Inventory.Step;

    /// <summary>The state of Markov demand, from 0; of autoregressive demand, the last period's in steps; otherwise 0.</summary>
    public int DemandState => run.Source.State;

    /// <summary>The backlog cost charged so far for the periods that follow the delivery of the latest order.</summary>
    public double BacklogCostSinceOrder => run.BacklogCostSinceOrder;

    /// <summary>The position in steps of the stock grid.</summary>
    internal double Steps => run.NetStock + run.OnOrder;

    /// <summary>The index of this period in lists by decision: the period, or in the long run 0.</summary>
    internal int Decision => run.Decision;

    /// <summary>The advance orders placed since the start that are due now and in each later period, in steps.</summary>
    internal ReadOnlySpan<double> Book => run.Source.Book;

    /// <summary>What customers have ordered so far for <paramref name="periodsAhead"/> periods from now.</summary>
    public double Booked(int periodsAhead)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(periodsAhead);
        double placed = periodsAhead < Book.Length ? Book[periodsAhead] : 0;
        return (placed + run.Source.BookedAtStart((long)Period + periodsAhead)) * Inventory.Step;
    }

    /// <summary>What is on order and will arrive in <paramref name="periodsAhead"/> periods, which is 1 or more.</summary>
    public double Arriving(int periodsAhead)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(periodsAhead);
        return run.History.DeliveryIn((long)Period + periodsAhead, Period) * Inventory.Step;
    }

    /// <summary>The demand of an earlier period, with what was lost. In the long run, the last 4,096 periods are known.</summary>
    public double DemandIn(int period) => run.History.DemandIn(Past(period)) * Inventory.Step;

    /// <summary>The order placed in an earlier period. In the long run, the last 4,096 periods are known.</summary>
    public double OrderIn(int period) => run.History.OrderIn(Past(period)) * Inventory.Step;

    /// <summary>A draw from [0, 1), from a stream that demand does not use.</summary>
    public double NextUniform() => run.NextPolicyUniform();

    /// <summary>The review in words.</summary>
    public override string ToString() =>
        $"Period {Words.Number(Period)}: net stock {Words.Number(NetStock)}, position {Words.Number(Position)}";

    private int Past(int period) => period >= Math.Max(0, Period - run.History.Kept) && period < Period
        ? period
        : throw new ArgumentOutOfRangeException(
            nameof(period), period >= 0 && period < Period ? "The long run keeps only recent periods." : "Only earlier periods are known.");
}
