using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>
/// A pool whose customers are drawn at random. All that makes a customer is drawn on arrival, served or not, so every
/// policy meets the same ones. A class with a demand curve arrives in separate bands of valuation, each a quarter the size of
/// the one before, and a band that cannot pay the policy's lowest price is left out without disturbing the others.
/// </summary>
internal sealed class RandomCustomers : PoolDynamics
{
    private const int Bands = 13;

    private readonly Source[] sources;
    private readonly TimeScale scale;

    public RandomCustomers(Pool pool, IPoolPolicy policy, Simulation clock, double span, ReplicationKey key, bool isUncapacitated)
        : base(pool, policy, clock, span, key, pool.HasLeads, isUncapacitated)
    {
        scale = Timeline.Scale;
        sources = [.. Ledgers.Where(ledger => ledger.Customers.Rate.Mean > 0).SelectMany(ledger => SourcesOf(ledger, policy, key))];
        foreach ((int index, Source source) in sources.Index()) Timeline.ScheduleArrival(source.Arrivals.Next(0), index);
    }

    /// <summary>The share of a class that is simulated under a policy.</summary>
    public static double SimulatedShare(CustomerClass customers, int units, double lowestPrice) =>
        customers.Demand is null ? 1 : BandTop(FirstBand(customers, Valuations.Of(customers, units), lowestPrice));

    /// <summary>
    /// Makes those who come within their class's first mean stay leave at a uniform part of their own stay after that. An overloaded pool
    /// fills at once, and with stays alike it would empty and fill in waves for thousands of stays; this spreads the returns evenly.
    /// </summary>
    public void Stagger()
    {
        foreach (Source source in sources) source.StaggeredUntil = scale.ToTicks(source.Ledger.Customers.MeanDuration);
    }

    // Only the general way of arriving tells of events. It draws the same customers.
    public override void Listen(Action<PoolEvent> listener)
    {
        base.Listen(listener);
        foreach (Source source in sources) source.PlainDuration = null;
    }

    public override void OnArrival(long now, int source)
    {
        Source from = sources[source];
        Timeline.ScheduleArrival(from.Arrivals.Next(now), source);
        if (from.PlainDuration is not { } sampler || now < from.StaggeredUntil)
        {
            Arrive(now, from);
            return;
        }

        double duration = sampler.Next(ref from.Durations);
        long end = now + Math.Max(1, scale.ToTicks(duration));
        if (Offer(from.Ledger, Request(from.Ledger, 0, duration, now, end), out _)) Sell(now, from.Ledger, now, end);
    }

    // A class that hardly buys is still sampled about once a stay, so that its blocking can be measured.
    private static int FirstBand(CustomerClass customers, Valuations valuations, double lowestPrice) => !valuations.HasRanks ? 0
        : Enumerable.Range(1, Bands - 1)
            .Count(band => !valuations.Buys(BandTop(band), lowestPrice)
                && BandTop(band) * customers.Rate.Mean >= 1 / customers.MeanDuration);

    private static double BandTop(int band) => band == Bands ? 0 : Math.ScaleB(1, -2 * band);

    private void Arrive(long now, Source from)
    {
        (ClassLedger ledger, CustomerClass customers) = (from.Ledger, from.Ledger.Customers);
        (double lead, double duration) = from.Stays.Next(ref from.Leads, ref from.Durations);
        if (now < from.StaggeredUntil) duration = scale.ToTime(from.StaggeredUntil - now) + (duration * from.Dropouts.NextUniform());
        double customer = from.Buyers?.Draw(ref from.Valuations, from.BandBottom, from.BandWidth) ?? 0;
        double dropout = from.HasDropouts ? from.Dropouts.NextUniform() : 1;
        long start = now + scale.ToTicks(lead), end = start + Math.Max(1, scale.ToTicks(duration));
        PoolRequest request = Request(ledger, lead, duration, start, end);
        if (!Offer(ledger, request, out double price))
        {
            TellTurnedAway(request);
            return;
        }

        if (from.Buyers is null)
        {
            price = customers.Fee;
        }
        else if (price < from.LowestPrice)
        {
            throw new PolicyException($"quoted {Words.Number(price)} to {Words.Quote(customers.Name)}, below its own LowestPrice of " +
                Words.Number(from.LowestPrice));
        }
        else if (!from.Buyers.Buys(customer, price))
        {
            Events?.Outcome(PoolEventKind.Declined, request, price);
            return;
        }

        if (from.HasDropouts && dropout >= customers.ShowShare)
        {
            // Within the cancellations, the same draw is uniform again and says when.
            double when = (1 - dropout) / customers.Cancellation;
            long drop = when < 1 ? now + (long)(when * (start - now)) : start;
            Hold(now, start, end, drop);
            TellHold(request, price, when < 1 ? PoolEventKind.Cancellation : PoolEventKind.NoShow, drop);
            return;
        }

        if (from.Buyers is not null) ledger.Takings += customers.Charge == Charge.PerTime ? price * duration : price;
        Sell(now, ledger, start, end);
        TellSale(now, request, price, start, end);
    }

    private IEnumerable<Source> SourcesOf(ClassLedger ledger, IPoolPolicy policy, ReplicationKey key)
    {
        CustomerClass customers = ledger.Customers;
        var stays = StaySampler.For(customers);
        if (customers.Demand is null) return [new Source(ledger, stays, null, key, scale, 0, bottom: 0)];

        double lowestPrice = Math.Max(0, policy.LowestPrice(ledger.Index));
        var buyers = Valuations.Of(customers, State.Units);
        int first = FirstBand(customers, buyers, lowestPrice);
        ledger.SimulatedShare = BandTop(first);
        return Enumerable.Range(first, buyers.HasRanks ? Bands - first : 1).Select(band =>
            new Source(ledger, stays, buyers, key, scale, band, buyers.HasRanks ? BandTop(band + 1) : 0) { LowestPrice = lowestPrice });
    }

    /// <summary>One Poisson stream of customers. </summary>
    private sealed class Source
    {
        public PoissonArrivals Arrivals;
        public Xoshiro Durations, Leads, Valuations, Dropouts;

        public Source(
            ClassLedger ledger, StaySampler stays, Valuations? buyers, ReplicationKey key, TimeScale scale, int band, double bottom)
        {
            (Ledger, Stays, Buyers, BandBottom, BandWidth) = (ledger, stays, buyers, bottom, BandTop(band) - bottom);
            HasDropouts = ledger.Customers.ShowShare < 1;
            PlainDuration = buyers is null && !HasDropouts ? stays.WalkInDuration : null;
            long subject = ((long)ledger.Index * Bands) + band;
            Arrivals = new PoissonArrivals(ledger.Customers.Rate, scale, key.Stream(Purpose.Arrivals, subject), BandWidth);
            (Durations, Leads) = (key.Stream(Purpose.Duration, subject), key.Stream(Purpose.Lead, subject));
            (Valuations, Dropouts) = (key.Stream(Purpose.Valuation, subject), key.Stream(Purpose.Cancellation, subject));
        }

        public ClassLedger Ledger { get; }

        public StaySampler Stays { get; }

        /// <summary>Null for a class with a fixed fee.</summary>
        public Valuations? Buyers { get; }

        public double LowestPrice { get; init; }

        /// <summary>Set for walk-in customers with a fixed fee, of whom nothing else need be drawn.</summary>
        public Variate? PlainDuration { get; set; }

        public long StaggeredUntil { get; set; }

        public bool HasDropouts { get; }

        public double BandBottom { get; }

        public double BandWidth { get; }
    }
}
