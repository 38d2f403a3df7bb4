using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>
/// A pool whose customers are drawn at random. All that makes a customer is drawn on arrival, served or not, so every
/// policy meets the same ones. A class with a demand curve arrives in separate bands of valuation, each a quarter the size of
/// the one before, and a band that cannot pay the policy's lowest price is left out without disturbing the others.
/// </summary>
internal class RandomCustomers : PoolDynamics
{
    private const int Bands = 13;

    private readonly CustomerSource[] sources;
    private readonly TimeScale scale;
    private RequestCounts? byRequest;

    public RandomCustomers(Pool pool, IPoolPolicy policy, Simulation clock, double span, ReplicationKey key, bool isUncapacitated)
        : base(pool, policy, clock, span, key, new PoolParts(pool.HasLeads, pool.HasNeeds, isUncapacitated))
    {
        scale = Timeline.Scale;
        sources = [.. Ledgers.Where(ledger => ledger.Customers.Rate.Mean > 0).SelectMany(ledger => SourcesOf(pool, ledger, policy, key))];
        foreach ((int index, CustomerSource source) in sources.Index()) Timeline.ScheduleArrival(source.NextTick(0), index);
    }

    /// <summary>A pool without leads, whose customers a derived class draws and passes to <see cref="Answer"/>.</summary>
    protected RandomCustomers(Pool pool, IPoolPolicy policy, Simulation clock, double span, ReplicationKey key)
        : base(pool, policy, clock, span, key, new PoolParts(HasLeads: false, pool.HasNeeds)) => (scale, sources) = (Timeline.Scale, []);

    /// <summary>The requests per unit of time that are simulated under a policy.</summary>
    public static double SimulatedRate(Pool pool, IPoolPolicy policy) =>
        pool.Classes.Select((each, j) => each.Rate.Mean * SimulatedShare(pool, policy, j)).Sum();

    /// <summary>The share of a class that is simulated under a policy: those with the highest valuations.</summary>
    public static double SimulatedShare(Pool pool, IPoolPolicy policy, int j) => pool.Classes[j] is { Demand: not null } priced
        ? BandTop(FirstBand(priced, Valuations.Of(priced, pool.Units), Math.Max(0, policy.LowestPrice(j))))
        : 1;

    /// <summary>
    /// Makes those who come within their class's first mean stay leave at a uniform part of their own stay after that. An overloaded pool
    /// fills at once, and with stays alike it would empty and fill in waves for thousands of stays; this spreads the returns evenly.
    /// </summary>
    public void Stagger()
    {
        foreach (CustomerSource source in sources) source.StaggeredUntil = scale.ToTicks(source.Ledger.Customers.MeanDuration);
    }

    public RequestCounts CountRequests(IReadOnlyDictionary<(double Lead, double Stay), int> places)
    {
        FollowEachCustomer();
        return byRequest = new RequestCounts(places);
    }

    // Only the general way of arriving tells of customers. It draws the same ones.
    protected override void FollowEachCustomer()
    {
        foreach (CustomerSource source in sources) source.PlainDuration = null;
    }

    public override void OnArrival(long now, int source)
    {
        CustomerSource from = sources[source];
        if (from.PlainDuration is not { } sampler || now < from.StaggeredUntil)
        {
            Arrive(now, source);
            return;
        }

        Timeline.ScheduleArrival(from.Arrivals.Next(now), source);
        double duration = sampler.Next(ref from.Durations);
        long end = now + Math.Max(1, scale.ToTicks(duration));
        if (Offer(from.Ledger, PlainRequest(from.Ledger, 0, duration, from.Ledger.Fee, now, end), out _))
            SellOne(now, from.Ledger, now, end);
    }

    // A class that hardly buys is still sampled about once a stay, so that its blocking can be measured.
    private static int FirstBand(CustomerClass customers, Valuations valuations, double lowestPrice) => !valuations.HasRanks ? 0
        : Enumerable.Range(1, Bands - 1)
            .Count(band => !valuations.Buys(BandTop(band), lowestPrice)
                && BandTop(band) * customers.Rate.Mean >= 1 / customers.MeanDuration);

    private static double BandTop(int band) => band == Bands ? 0 : Math.ScaleB(1, -2 * band);

    // The customers of a batch are alike in everything, and are answered one after another.
    private void Arrive(long now, int source)
    {
        CustomerSource from = sources[source];
        DrawnRequest drawn = from.Request(now);
        Timeline.ScheduleArrival(from.NextTick(now), source);
        if (now < from.StaggeredUntil)
            drawn = drawn with { Duration = scale.ToTime(from.StaggeredUntil - now) + (drawn.Duration * from.Dropouts.NextUniform()) };
        double customer = from.Buyers?.Draw(ref from.Valuations, from.BandBottom, from.BandWidth) ?? 0;
        double dropout = from.HasDropouts ? from.Dropouts.NextUniform() : 1;
        long deadline = from.Patience is { } patience ? now + scale.ToTicks(patience.Next(ref from.Patiences)) : TimeScale.Never;
        for (int left = from.BatchSize(); left > 0; left--) Answer(now, from, drawn, customer, dropout, deadline);
    }

    protected void Answer(long now, CustomerSource from, in DrawnRequest drawn, double customer, double dropout, long deadline)
    {
        (ClassLedger ledger, CustomerClass customers, double duration) = (from.Ledger, from.Ledger.Customers, drawn.Duration);
        long start = now + scale.ToTicks(drawn.Lead), end = start + Math.Max(1, scale.ToTicks(duration));
        PoolRequest request = Request(ledger, (drawn.Lead, duration, drawn.Fee), start, end);
        byRequest?.Add(drawn.Lead, duration, isFull: request.Peak >= State.Units);
        bool dropsOut = from.HasDropouts && dropout >= drawn.ShowShare;
        if (!Offer(ledger, request, out double price))
        {
            TurnAway(now, request, wouldBuy: !dropsOut && (from.Buyers?.Buys(customer, from.LowestPrice) ?? true));
            return;
        }

        if (from.Buyers is null)
        {
            price = drawn.Fee;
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

        if (dropsOut)
        {
            // Within the cancellations, the same draw is uniform again and says when.
            double when = (1 - dropout) / drawn.Cancellation;
            long drop = when < 1 ? now + (long)(when * (start - now)) : start;
            Hold(now, request, price, start, end, (when < 1 ? PoolEventKind.Cancellation : PoolEventKind.NoShow, drop));
            return;
        }

        double takings = customers.Charge == Charge.PerTime ? (price - ledger.Fee) * duration : price;
        double surplus = !customers.CountsSurplus ? 0
            : (from.Buyers!.Of(customer) - price) * (customers.Charge == Charge.PerTime ? duration : 1);
        if (request.MustWait)
        {
            Join(now, request, price, new Waiter { Length = end - start, Takings = takings, Surplus = surplus, Deadline = deadline });
            return;
        }

        ledger.Surplus += surplus;
        Sell(now, request, price, takings, start, end);
    }

    private IEnumerable<CustomerSource> SourcesOf(Pool pool, ClassLedger ledger, IPoolPolicy policy, ReplicationKey key)
    {
        CustomerClass customers = ledger.Customers;
        long subject = (long)ledger.Index * Bands;
        if (customers.Demand is null) return [new CustomerSource(pool, ledger, key, scale, subject, (0, 1))];

        double lowestPrice = Math.Max(0, policy.LowestPrice(ledger.Index));
        var buyers = Valuations.Of(customers, pool.Units);
        int first = FirstBand(customers, buyers, lowestPrice);
        ledger.SimulatedShare = BandTop(first);
        return Enumerable.Range(first, buyers.HasRanks ? Bands - first : 1).Select(band =>
            new CustomerSource(pool, ledger, key, scale, subject + band, (buyers.HasRanks ? BandTop(band + 1) : 0, BandTop(band)))
            {
                Buyers = buyers,
                LowestPrice = lowestPrice,
            });
    }
}
