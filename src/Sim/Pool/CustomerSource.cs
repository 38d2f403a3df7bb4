using Rotable.Models;

namespace Rotable.Sim;

/// <summary>One stream of a class's customers: all of them or, with a demand curve, those in one band of valuations.</summary>
internal sealed class CustomerSource
{
    public PoissonArrivals Arrivals;
    public Xoshiro Durations, Leads, Valuations, Dropouts, Batches, Patiences;

    private readonly StaySampler stays;
    private readonly RequestsByStart? byStart;
    private readonly Variate? batch;
    private readonly TimeScale scale;

    /// <param name="pool">The pool.</param>
    /// <param name="ledger">The class.</param>
    /// <param name="key">The replication.</param>
    /// <param name="scale">Its ticks.</param>
    /// <param name="subject">The number of the random streams.</param>
    /// <param name="band">The ranks of its customers' valuations.</param>
    public CustomerSource(
        Pool pool, ClassLedger ledger, ReplicationKey key, TimeScale scale, long subject, (double Bottom, double Top) band)
    {
        CustomerClass customers = ledger.Customers;
        (Ledger, this.scale, BandBottom, BandWidth) = (ledger, scale, band.Bottom, band.Top - band.Bottom);
        stays = StaySampler.For(customers.Requests);
        batch = customers.Batch is { } sizes ? Variate.For(sizes) : null;
        double share = BandWidth / (customers.Batch?.Mean ?? 1);
        if (pool.GoesByStart(customers)) byStart = new RequestsByStart(pool, customers, share, scale.Span, key, subject);
        else Arrivals = new PoissonArrivals(customers.Rate, scale, key.Stream(Purpose.Arrivals, subject), share);

        HasDropouts = customers.ShowShare < 1;
        bool isPlain = customers is { Demand: null, Fees: null } && !HasDropouts && batch is null && byStart is null && pool.IsErlang;
        PlainDuration = isPlain ? stays.WalkInDuration : null;
        (Durations, Leads) = (key.Stream(Purpose.Duration, subject), key.Stream(Purpose.Lead, subject));
        (Valuations, Dropouts) = (key.Stream(Purpose.Valuation, subject), key.Stream(Purpose.Cancellation, subject));
        if (batch is not null) Batches = key.Stream(Purpose.Batch, subject);
        if (customers is { Waits: true, Patience.Law: { } law })
            (Patience, Patiences) = (Variate.For(law), key.Stream(Purpose.Patience, subject));
    }

    public ClassLedger Ledger { get; }

    /// <summary>Null for a class with a fixed fee.</summary>
    public Valuations? Buyers { get; init; }

    public double LowestPrice { get; init; }

    /// <summary>Null if the class waits for ever, or not at all.</summary>
    public Variate? Patience { get; }

    /// <summary>Set for single walk-in customers with one fee, of whom nothing else need be drawn.</summary>
    public Variate? PlainDuration { get; set; }

    public long StaggeredUntil { get; set; }

    public bool HasDropouts { get; }

    public double BandBottom { get; }

    public double BandWidth { get; }

    /// <summary>The tick of the next request, given that of the last (0 at first).</summary>
    public long NextTick(long last) => byStart is null ? Arrivals.Next(last) : Math.Max(last, scale.ToTicks(byStart.Next()));

    /// <summary>The request that is made now. It must be taken before the next one's tick.</summary>
    public DrawnRequest Request(long now)
    {
        if (byStart is not null) return byStart.Current;
        CustomerClass customers = Ledger.Customers;
        (double lead, double duration) = stays.Next(ref Leads, ref Durations);
        double fee = customers.Fees?.At(scale.ToTime(now)) ?? Ledger.Fee;
        return new DrawnRequest(lead, duration, fee, customers.Cancellation, customers.ShowShare);
    }

    public int BatchSize() => batch is null ? 1 : (int)batch.Next(ref Batches);
}
