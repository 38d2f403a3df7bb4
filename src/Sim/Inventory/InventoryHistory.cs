using Rotable.Models;

namespace Rotable.Sim;

/// <summary>The demands and orders of a path's periods, and the deliveries that were under way at its start, in steps.</summary>
internal readonly struct InventoryHistory
{
    // The long run keeps this many past periods, which is more than any lead time. It is a power of two.
    private const int KeptInLongRun = 4096;

    private readonly double[] demands, orders;
    private readonly int mask, leadTime;

    public InventoryHistory(Inventory inventory)
    {
        (Kept, mask) = inventory.IsSteady ? (KeptInLongRun, KeptInLongRun - 1) : (inventory.Horizon, -1);
        (demands, orders, leadTime) = (new double[Kept], new double[Kept], inventory.LeadTime);
        UnderWayAtStart = [.. inventory.OnOrder.Select(amount => Math.Round(amount / inventory.Step))];
    }

    /// <summary>How many past periods are known.</summary>
    public int Kept { get; }

    /// <summary>By period of arrival.</summary>
    public double[] UnderWayAtStart { get; }

    public ref double DemandIn(int period) => ref demands[period & mask];

    public ref double OrderIn(int period) => ref orders[period & mask];

    /// <summary>What is under way, before the order of the period <paramref name="now"/>, to arrive in a later period.</summary>
    public double DeliveryIn(long period, int now)
    {
        long placed = period - leadTime;
        double fromStart = period < UnderWayAtStart.Length ? UnderWayAtStart[period] : 0;
        return fromStart + (placed >= 0 && placed < now ? OrderIn((int)placed) : 0);
    }
}
