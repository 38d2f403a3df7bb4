using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>A pool whose customers come from a log. They were served at the time, so they take any unit that is offered.</summary>
internal sealed class ReplayedCustomers : PoolDynamics
{
    private readonly Replay<LoggedRequest> log;

    public ReplayedCustomers(Pool pool, IPoolPolicy policy, Replay<LoggedRequest> log, Simulation clock, double span, ReplicationKey key)
        : base(pool, policy, clock, span, key, log.Entries.Any(entry => entry.Lead > 0), isUncapacitated: false)
    {
        Require.That(!pool.HasPrices, nameof(log), "cannot be replayed for a class with a demand curve: it does not show valuations");
        Require.That(log.Entries.All(entry => (uint)entry.Class < pool.Classes.Length), nameof(log), "names a class that the pool lacks");
        this.log = log;
        Timeline.ScheduleArrival(Tick(log.Entries[0].Time), 0);
    }

    /// <summary>The source is the entry's index.</summary>
    public override void OnArrival(long now, int source)
    {
        if (source + 1 < log.Entries.Length) Timeline.ScheduleArrival(Tick(log.Entries[source + 1].Time), source + 1);
        (double time, int index, double lead, double duration, double? fee, bool cancelled) = log.Entries[source];
        ClassLedger ledger = Ledgers[index];
        long start = Tick(time + lead), end = Math.Max(start + 1, Tick(time + lead + duration));
        PoolRequest request = Request(ledger, lead, duration, start, end);
        double price = fee ?? ledger.Customers.Fee;
        if (!Offer(ledger, request, out _))
        {
            TellTurnedAway(request);
        }
        else if (cancelled)
        {
            Hold(now, start, end, now + ((start - now) / 2));
            TellHold(request, price, PoolEventKind.Cancellation, now + ((start - now) / 2));
        }
        else
        {
            // The class's fee accrues with busy time, so only the difference is taken here.
            ledger.Takings += (price - ledger.Customers.Fee) * duration;
            Sell(now, ledger, start, end);
            TellSale(now, request, price, start, end);
        }
    }

    // A log's times are seldom decimal in model units (a minute is 1/60 hour), so a return and an arrival that tie in the log may
    // differ in their last bits. A coarser grid, offset so that no round fraction falls on its edge, makes them tie again.
    private long Tick(double time) => (Timeline.Scale.ToTicks(time) + 3_819) / 10_000 * 10_000;
}
