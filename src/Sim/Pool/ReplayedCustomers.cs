using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>A pool whose customers come from a log. They were served at the time, so they take any unit that is offered.</summary>
internal sealed class ReplayedCustomers : PoolDynamics
{
    private const long Grid = 10_000;

    private readonly Replay<LoggedRequest> log;

    // The bookings that will be used; null if all will be, or if requests differ in their units.
    private readonly BookingCalendar? used;
    private Xoshiro patiences;

    public ReplayedCustomers(Pool pool, IPoolPolicy policy, Replay<LoggedRequest> log, Simulation clock, double span, ReplicationKey key)
        : base(pool, policy, clock, span, key, PartsFor(pool, log))
    {
        if (log.WhyNotFor(pool) is { } why) throw new ModelException(nameof(log), why);
        (this.log, patiences) = (log, key.Stream(Purpose.Patience));
        used = log.Entries.Any(entry => entry.Cancelled) && !log.HasNeedsIn(pool) ? new BookingCalendar() : null;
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

    protected override long TickSlack => 2 * Grid;

    /// <summary>The source is the entry's index.</summary>
    public override void OnArrival(long now, int source)
    {
        if (source + 1 < log.Entries.Length) Timeline.ScheduleArrival(Tick(log.Entries[source + 1].Time), source + 1);
        (double time, int index, double lead, double duration, double? fee, bool cancelled) = log.Entries[source];
        ClassLedger ledger = Ledgers[index];
        long start = Tick(time + lead), end = Math.Max(start + 1, Tick(time + lead + duration));
        double price = fee ?? ledger.Customers.MeanFeeAt(time + lead);
        int ownUnits = log.Entries[source].Needs ?? 0;
        PoolRequest request = Request(ledger, (lead, duration, price), start, end, ownUnits);
        double takings = (price - ledger.Fee) * duration;
        long deadline = DeadlineOf(log.Entries[source], ledger.Customers.Patience);
        if (!Offer(ledger, request, out _))
        {
            if (!request.Fits && !cancelled && used?.Peak(start, end) < State.Units) BlockedByCancelled++;
            TurnAway(now, request, wouldBuy: !cancelled);
        }
        else if (cancelled)
        {
            long drop = log.Entries[source].CancelledAfter is { } after
                ? Math.Clamp(Tick(time + after), now, start)
                : now + ((start - now) / 2);
            Hold(now, request, price, start, end, (PoolEventKind.Cancellation, drop));
        }
        else if (request.MustWait)
        {
            Join(now, request, price, new Waiter { Length = end - start, Takings = takings, Deadline = deadline, OwnUnits = ownUnits });
        }
        else
        {
            used?.Change(now, start, end, 1);
            Sell(now, request, price, takings, start, end);
        }
    }

    // A log's times are seldom decimal in model units (a minute is 1/60 hour), so a return and an arrival that tie in the log may
    // differ in their last bits. A coarser grid, offset so that no round fraction falls on its edge, makes them tie again.
    protected override long Tick(double time) => (Timeline.Scale.ToTicks(time) + 3_819) / Grid * Grid;

    private static PoolParts PartsFor(Pool pool, Replay<LoggedRequest> log) =>
        new(log.Entries.Any(entry => entry.Lead > 0), log.HasNeedsIn(pool));

    // One who was served would have waited at least as long as they did; how much longer is drawn.
    private long DeadlineOf(in LoggedRequest request, Patience patience)
    {
        if (patience == Patience.None || (patience.Law is null && !request.GaveUp)) return TimeScale.Never;
        double atLeast = request.Waited > 0 ? patience.Survival(request.Waited * (1 - 1e-12)) : 1;
        double share = request.GaveUp ? 0 : (1 - patiences.NextUniform()) * atLeast;
        double longest = share > 0 ? Math.Max(request.Waited, patience.Law!.UpperQuantile(share)) : request.Waited;

        // A start after a wait is a sum of rounded lengths, so it may be a little late.
        return Tick(request.Time + longest) + (longest > 0 ? TickSlack : 0);
    }
}
