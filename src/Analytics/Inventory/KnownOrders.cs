using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The deliveries and customers' orders that are known at the start, in steps. They only shift the position, and need no state.
/// </summary>
internal sealed class KnownOrders
{
    private readonly int lead;

    // bookedBefore[t] is the sum over the periods before t.
    private readonly long[] bookedBefore, deliveries;

    /// <param name="inventory">The model.</param>
    /// <param name="step">The step.</param>
    /// <param name="booked">The customers' orders that come off the position before they fall due.</param>
    public KnownOrders(Inventory inventory, double step, IReadOnlyList<double> booked)
    {
        if ((Math.Abs(inventory.InitialStock) + inventory.OnOrder.Sum()) / step > 1e14)
            throw SolverBudget.TooLarge("the initial stock is too many steps to count");
        long Steps(double amount) => (long)Math.Round(amount / step);
        (lead, Stock, deliveries) = (inventory.LeadTime, Steps(inventory.InitialStock), [.. inventory.OnOrder.Select(Steps)]);
        bookedBefore = new long[booked.Count + 1];
        for (int t = 0; t < booked.Count; t++) bookedBefore[t + 1] = bookedBefore[t] + Steps(booked[t]);
        Position = Stock + deliveries.Sum() - BookedByDelivery(0);
        MostBooked = Steps(booked.DefaultIfEmpty().Max());
    }

    public long Stock { get; }

    /// <summary>The position at the first decision.</summary>
    public long Position { get; }

    public long MostBooked { get; }

    public long Delivery(int period) => period < deliveries.Length ? deliveries[period] : 0;

    /// <summary>The orders due from a decision's period to its period of delivery.</summary>
    public long BookedByDelivery(int decision) => Before(decision + lead + 1) - Before(decision);

    /// <summary>The orders due in a decision's period of delivery. They come off the position just before that decision.</summary>
    public long BookedAtDelivery(int decision) => Before(decision + lead + 1) - Before(decision + lead);

    /// <summary>The orders due after a decision's period of delivery.</summary>
    public long BookedLater(int decision) => bookedBefore[^1] - Before(decision + lead + 1);

    private long Before(int period) => bookedBefore[Math.Min(period, bookedBefore.Length - 1)];
}
