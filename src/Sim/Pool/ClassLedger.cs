using Rotable.Models;

namespace Rotable.Sim;

/// <summary>The running counts of one class.</summary>
internal sealed class ClassLedger(CustomerClass customers, int index)
{
    public CustomerClass Customers => customers;

    public int Index => index;

    /// <summary>The class's fee, or its mean.</summary>
    public double Fee { get; } = customers.Fee;

    /// <summary>The share of the market that is simulated.</summary>
    public double SimulatedShare { get; set; } = 1;

    public long Arrivals { get; set; }

    public long Blocked { get; set; }

    public long Rejected { get; set; }

    public long Sales { get; set; }

    /// <summary>Ticks of returns less ticks of starts. Adding busy × now gives the busy time, at one addition an event.</summary>
    public double BusyTicks { get; set; }

    /// <summary>Money taken at booking. The class's fixed fee is not in it: that accrues with busy time.</summary>
    public double Takings { get; set; }

    public ClassTotals Totals(int busy, long now, TimeScale scale)
    {
        double busyTime = scale.ToTime(BusyTicks + ((double)busy * now));
        double profit = Takings + (Fee * busyTime) - (customers.Cost * Sales) - (customers.Penalty * (Blocked + Rejected));
        return new ClassTotals(Arrivals / SimulatedShare, Blocked / SimulatedShare, Rejected / SimulatedShare, Sales, busyTime, profit);
    }
}
