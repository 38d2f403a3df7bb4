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

    /// <summary>What buyers would have paid beyond the takings.</summary>
    public double Surplus { get; set; }

    /// <summary>The units in use beyond one for each request, and their part of <see cref="BusyTicks"/>. They earn no fee.</summary>
    public (int Busy, double Ticks) Extra { get; set; }

    public long Upgrades { get; set; }

    /// <summary>Null in a pool where nobody can wait.</summary>
    public WaitLedger? Waits { get; init; }

    public ClassTotals Totals(PoolState state, long now, TimeScale scale)
    {
        double busyTime = scale.ToTime(BusyTicks + ((double)state.BusyWith(index) * now));
        double paidTime = busyTime - scale.ToTime(Extra.Ticks + ((double)Extra.Busy * now));
        WaitingTotals waiting = Waits?.Totals(state.WaitingWith(index), now, scale) ?? default;
        double profit = Takings + (Fee * paidTime) - (customers.Cost * Sales)
            - (customers.Penalty * (Blocked + Rejected + waiting.Abandoned)) - (customers.WaitingCost * waiting.QueueTime);
        return new ClassTotals(Arrivals / SimulatedShare, Blocked / SimulatedShare, Rejected / SimulatedShare, Sales, busyTime, profit)
        {
            Upgrades = Upgrades,
            Surplus = Surplus,
            Waiting = waiting,
        };
    }
}
