using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>A pool whose customers come from a log. They were served at the time, so they take any unit that is offered.</summary>
internal sealed class ReplayedCustomers : PoolDynamics
{
    private readonly Replay<LoggedRequest> log;

    // The bookings that will be used; null if all will be.
    private readonly BookingCalendar? used;

    public ReplayedCustomers(Pool pool, IPoolPolicy policy, Replay<LoggedRequest> log, Simulation clock, double span, ReplicationKey key)
        : base(pool, policy, clock, span, key, log.Entries.Any(entry => entry.Lead > 0), isUncapacitated: false)
    {
        Require.That(!pool.HasPrices, nameof(log), "cannot be replayed for a class with a demand curve: it does not show valuations");
        Require.That(log.Entries.All(entry => (uint)entry.Class < pool.Classes.Length), nameof(log), "names a class that the pool lacks");
        Require.That(pool.Shifts is null || log.Entries.All(entry => entry.Lead == 0), nameof(log), "has leads, but the units vary");
        this.log = log;
        used = log.Entries.Any(entry => entry.Cancelled) ? new BookingCalendar() : null;
        long start = Tick(log.Start);
        foreach (long end in log.HeldIn(pool.Units).Select(Tick).Where(end => end > start))
        {
            used?.Change(0, start, end, 1);
            Occupy(start, end);
        }

        Timeline.ScheduleArrival(Tick(log.Entries[0].Time), 0);
    }

    /// <summary>The requests, not cancelled themselves, that would have found a unit but for bookings that were later cancelled.</summary>
    public long BlockedByCancelled { get; private set; }

    /// <summary>The source is the entry's index.</summary>
    public override void OnArrival(long now, int source)
    {
        if (source + 1 < log.Entries.Length) Timeline.ScheduleArrival(Tick(log.Entries[source + 1].Time), source + 1);
        (double time, int index, double lead, double duration, double? fee, bool cancelled) = log.Entries[source];
        ClassLedger ledger = Ledgers[index];
        long start = Tick(time + lead), end = Math.Max(start + 1, Tick(time + lead + duration));
        double price = fee ?? ledger.Customers.MeanFeeAt(time + lead);
        PoolRequest request = Request(ledger, lead, duration, price, start, end);
        if (!Offer(ledger, request, out _))
        {
            if (!request.Fits && !cancelled && used?.Peak(start, end) < State.Units) BlockedByCancelled++;
            TellTurnedAway(request);
        }
        else if (cancelled)
        {
            long drop = log.Entries[source].CancelledAfter is { } after
                ? Math.Clamp(Tick(time + after), now, start)
                : now + ((start - now) / 2);
            Hold(now, start, end, drop);
            TellHold(request, price, PoolEventKind.Cancellation, drop);
        }
        else
        {
            // The class's fee accrues with busy time, so only the difference is taken here.
            ledger.Takings += (price - ledger.Fee) * duration;
            used?.Change(now, start, end, 1);
            Sell(now, ledger, start, end);
            TellSale(now, request, price, start, end);
        }
    }

    // A log's times are seldom decimal in model units (a minute is 1/60 hour), so a return and an arrival that tie in the log may
    // differ in their last bits. A coarser grid, offset so that no round fraction falls on its edge, makes them tie again.
    protected override long Tick(double time) => (Timeline.Scale.ToTicks(time) + 3_819) / 10_000 * 10_000;
}
