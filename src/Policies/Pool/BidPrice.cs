using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>
/// <c>bid-price</c>: accepts a booking if it pays for the time that it takes. The prices come from the demand that the pool still expects
/// and the bookings that stand, and are solved again as bookings come. It knows the model and the past, and nothing else.
/// </summary>
public sealed class BidPrice : IPoolPolicy, ILearner<Pool, PoolEvent>, IBuiltInPolicy
{
    // The model's fees count for as much as this many requests, and what was seen is forgotten over ten times as many.
    private const double RequestsInModel = 200, RequestsRemembered = 2000;

    // Prices are solved again after a few requests, and one more for every so many still expected, which keeps the work for each level.
    private const double FewestRequests = 3, ExpectedPerRequest = 200;

    private const double MostOverload = 100;

    // The solutions that opening prices are the mean of.
    private const int OpeningSolutions = 8;

    private readonly Pool pool;
    private readonly ExpectedDemand demand;
    private readonly PricedResource[] resources;
    private readonly BidPricePlan[] plans;
    private readonly double? every;
    private readonly Dictionary<long, PoolEvent> bookings = [];
    private double solvedAt = double.NegativeInfinity, feesSeen, feesExpected;
    private int requestsSince;

    /// <param name="pool">A pool in which every class has a fixed fee.</param>
    /// <param name="step">The stretch of time that has one price, such as a night; null to suit the durations.</param>
    /// <param name="every">The time between solutions; null for as often as the bookings call for.</param>
    public BidPrice(Pool pool, double? step = null, double? every = null)
        : this(pool, step, every, mayWiden: false)
    {
    }

    internal BidPrice(Pool pool, double? step, double? every, bool mayWiden)
        : this(pool, new ExpectedDemand(Fitting(pool), step is { } length ? Require.Positive(length, nameof(step)) : null, mayWiden),
            every is { } time ? Require.Positive(time, nameof(every)) : null, PricedResource.Of(pool.Layout))
    {
    }

    private BidPrice(Pool pool, ExpectedDemand demand, double? every, PricedResource[] resources)
    {
        (this.pool, this.demand, this.every, this.resources) = (pool, demand, every, resources);
        plans = NewPlans();
    }

    /// <summary>The stretch of time that has one price.</summary>
    public double Step => demand.Step;

    /// <summary>The units that have a price of their own.</summary>
    internal IReadOnlyList<PricedResource> Resources => resources;

    PoolAbilities IBuiltInPolicy.Abilities => PoolAbilities.FollowsTheClock;

    string IBuiltInPolicy.WhyNotExact => "its prices depend on all the bookings that stand";

    bool IBuiltInPolicy.DrawsAtRandom => false;

    double IBuiltInPolicy.CostOfDecision => 2000 * resources.Length;

    // Fees rise and fall from year to year, and the requests so far show by how much.
    private double FeeLevel => RequestsInModel * pool.Classes.Average(each => each.Fee * each.MeanDuration) is > 0 and var prior
        ? (prior + feesSeen) / (prior + feesExpected)
        : 1;

    /// <inheritdoc/>
    public Quote Decide(in PoolRequest request, PoolState state)
    {
        if (!request.Fits) return Quote.Refuse;
        double now = state.Time, start = now + request.Lead;
        if (IsDue(now)) Solve(now);
        double value = demand.Value(request.Class, start, request.Fee, request.Duration);
        double price = 0;
        foreach (BidPricePlan plan in plans) price += Taken(plan, request) * plan.Price(start, start + request.Duration);
        return value >= price * (1 - 1e-9) ? Quote.Accept : Quote.Refuse;
    }

    /// <inheritdoc/>
    public IPoolPolicy ForReplication() => new BidPrice(pool, demand, every, resources);

    /// <inheritdoc/>
    public void Observe(in PoolEvent happened)
    {
        if (happened.Kind == PoolEventKind.Sale) bookings[happened.Id] = happened;
        else if (happened.Kind >= PoolEventKind.Return) bookings.Remove(happened.Id);
        if (happened.Kind > PoolEventKind.Sale) return;

        (PoolRequest request, double kept) = (happened.Request, 1 - (1 / RequestsRemembered));
        requestsSince++;
        feesSeen = (kept * feesSeen) + (request.Fee * request.Duration);
        feesExpected = (kept * feesExpected) + (pool.Classes[request.Class].MeanFeeAt(happened.Time + request.Lead) * request.Duration);
    }

    /// <summary>
    /// The price per unit of time in each step from a time on, before anything is booked; of several resources, the first's.
    /// </summary>
    /// <param name="from">A time in the first step.</param>
    /// <param name="steps">How many steps.</param>
    internal IReadOnlyList<double> OpeningPrices(double from, int steps) => OpeningPricesByResource(from, steps)[0];

    /// <summary>The same for each of <see cref="Resources"/>.</summary>
    internal double[][] OpeningPricesByResource(double from, int steps)
    {
        // Stays from before the first step and past the last have their say too.
        (long first, int margin) = (CellAt(from), (int)Math.Ceiling(4 * demand.LongStay / Step));
        BidPricePlan[] opening = NewPlans();
        double[][] prices = [.. opening.Select(_ => new double[Require.Between(steps, 1, 1_000_000)])];
        foreach ((int r, BidPricePlan plan) in Enumerable.Range(0, OpeningSolutions).SelectMany(_ => opening.Index()))
        {
            plan.Solve(double.NegativeInfinity, first - margin, new double[steps + (2 * margin)], feeLevel: 1, opening);
            for (int i = 0; i < steps; i++)
                prices[r][i] += plan.Price((first + i) * Step, (first + i + 1) * Step) / Step / OpeningSolutions;
        }

        return prices;
    }

    internal static Pool Fitting(Pool pool)
    {
        Require.That(
            pool.Shifts is null, nameof(pool), "needs the same units throughout, but they follow a profile. Use optimal-admission");
        Require.That(
            !pool.HasQueue, nameof(pool), "prices the time that a booking takes, which 'patience' leaves open. Use trunk-reservation");
        Require.That(
            pool.Objective.Availability == 0, nameof(pool), "cannot weigh 'availability'. Use optimal-admission or best-trunk-reservation");
        double load = PoolPolicy.WithFees(pool, "class-selection or best-schedule").OfferedLoad;
        Require.That(load <= MostOverload * Math.Max(32, pool.Units), nameof(pool),
            $"would weigh too many requests: the load of {Words.Rough(load)} is far above the units. Use class-selection");
        return pool;
    }

    internal long CellAt(double time) => (long)Math.Floor((time / Step) + 1e-6);

    private bool IsDue(double now) => every is { } time ? now - solvedAt >= time * (1 - 1e-9)
        : requestsSince >= FewestRequests + (plans[0].Expected / ExpectedPerRequest) || now - solvedAt >= demand.Window * Step / 16;

    private BidPricePlan[] NewPlans() => [.. resources.Select(resource => new BidPricePlan(resource, demand))];

    private int Taken(BidPricePlan plan, in PoolRequest request) =>
        plan.Resource.TakenBy(pool.Layout, request.Class, request.Option, request.Units);

    private void Solve(double now)
    {
        foreach (BidPricePlan plan in plans) plan.Solve(now, CellAt(now), Booked(plan, now), FeeLevel, plans);
        (solvedAt, requestsSince) = (now, 0);
    }

    private double[] Booked(BidPricePlan plan, double now)
    {
        long first = CellAt(now);
        var booked = new double[demand.Window];
        foreach (PoolEvent sale in bookings.Values)
        {
            double start = sale.Time + sale.Request.Lead;

            // A cancellation comes at a uniform moment of the lead, so a booking that still stands is ever likelier to stay.
            double cancels = demand.SeasonAt(sale.Request.Class, start).Cancellation;
            double stays = start > now ? (1 - cancels) / (1 - (cancels * (now - sale.Time) / sale.Request.Lead)) : 1;
            double units = stays * Taken(plan, sale.Request);
            foreach ((int cell, double part) in plan.Cells(start, start + sale.Request.Duration, first, booked.Length))
                booked[cell] += units * part;
        }

        return booked;
    }
}
