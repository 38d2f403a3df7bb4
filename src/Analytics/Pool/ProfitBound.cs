using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>What no policy can beat: the profit if the units had to suffice only on average (Shi, section 3.2).</summary>
internal static class ProfitBound
{
    /// <summary>For policies under which the chance of being served does not depend on the length of the stay.</summary>
    /// <param name="pool">The pool.</param>
    /// <param name="units">The units of one resource, in place of the pool's; null for those.</param>
    /// <param name="resource">That resource.</param>
    public static double ByClass(Pool pool, int? units = null, int resource = 0)
    {
        double[] capacities = Capacities(pool, units, resource);
        if (capacities.Sum() == 0) return -Unavoidable(pool);
        if (pool.HasVaryingFees) return ForAnyPolicy(pool, units, resource);
        ClassValue[] classes = [.. pool.Steady().Classes.Select(customers => new ClassValue(customers, Objective.ProfitAlone))];
        return -Unavoidable(pool) + (pool.HasNeeds
            ? ShadowPrices.Solve(pool.Layout.Options, capacities, [.. classes.Select(ShadowPrices.SurplusOf)]).Bound
            : new Frontier(classes).Within(capacities[0]).Value);
    }

    /// <summary>
    /// For any policy, with any leads, profiles and dropouts. A policy that favours short stays can earn more than the knapsack by
    /// class allows, wherever part of the value comes per customer.
    /// </summary>
    /// <inheritdoc cref="ByClass" path="/param"/>
    public static double ForAnyPolicy(Pool pool, int? units = null, int resource = 0)
    {
        static bool IsPerTime(CustomerClass each) => each.Charge == Charge.PerTime && each.Cost == 0 && each.Penalty == 0;
        static bool IsPlain(CustomerClass each) => each.ShowShare == 1 && (IsPerTime(each) || each.Duration is { IsConstant: true });
        double[] capacities = Capacities(pool, units, resource);
        if (capacities.Sum() == 0 || (pool.Classes.All(IsPlain) && !pool.HasVaryingFees)) return ByClass(pool, units, resource);
        Func<double, double>[] surpluses = [.. pool.Classes.Select(each => each.Demand is null ? FeeSurplus(each) : PricedSurplus(each))];

        return ShadowPrices.Solve(pool.Layout.Options, capacities, surpluses).Bound - Unavoidable(pool);
    }

    /// <summary>The penalties per unit of time if nobody is served.</summary>
    public static double Penalties(Pool pool) => pool.Classes.Sum(each => each.Rate.Mean * each.Penalty);

    // One who would drop out can be given a place in the queue, which saves the penalty and takes no unit.
    private static double Unavoidable(Pool pool) =>
        pool.Classes.Sum(each => each.Rate.Mean * each.Penalty * (pool.HasQueue && each.Waits ? each.ShowShare : 1));

    private static double[] Capacities(Pool pool, int? units, int resource) =>
        [.. pool.Layout.Capacities.Select((own, r) => (double)(r == resource ? units ?? own : own))];

    // E[(penalty - loss × D)+] = penalty - loss × E[min(D, penalty / loss)].
    private static Func<double, double> FeeSurplus(CustomerClass customers) => shadowPrice =>
    {
        if (!customers.FeeLaws.IsEmpty)
        {
            // (penalty + (F - shadow price) D)+ is at most penalty + (F - shadow price)+ D.
            double excess = customers.FeeLaws.Select((law, piece) => law.Share * FeeFactors(customers, piece).Sum(each =>
                each.Share * each.Factor * (law.Fee.Mean - law.Fee.LimitedMean(shadowPrice / each.Factor)))).Sum();
            return customers.Rate.Mean * (customers.Penalty + (customers.ShowShare * customers.MeanDuration * excess));
        }

        double loss = customers.ShowShare * (shadowPrice - customers.Fee);
        double held = loss <= 0
            ? customers.MeanDuration
            : customers.Requests.Sum(stay => stay.Weight * stay.Duration.LimitedMean(customers.Penalty / loss));
        return customers.Rate.Mean * Math.Max(0, customers.Penalty - (loss * held));
    };

    // The factors on a season's fee, each with its share of the time that is asked for.
    private static IEnumerable<(double Share, double Factor)> FeeFactors(CustomerClass customers, int piece) =>
        customers.Seasons.ElementAtOrDefault(piece) is not { } season ? [(1, 1)]
        : season.Requests.Where(stay => stay.FeeFactor > 0)
            .Select(stay => (stay.Weight * stay.Duration.Mean / season.MeanDuration, stay.FeeFactor));

    // The surplus at the best price for each duration is convex in the duration, so its chords between some durations lie above it.
    private static Func<double, double> PricedSurplus(CustomerClass customers)
    {
        (DemandCurve demand, bool isPerTime) = (customers.Demand!, customers.Charge == Charge.PerTime);
        var best = BestPrice.On(demand);
        double Surplus(double cost) =>
            best.Given(cost, customers.MeanDuration) is var price && double.IsFinite(price) ? demand.RateAt(price) * (price - cost) : 0;
        double[] all = [.. customers.Requests.SelectMany(stay => stay.Duration is DiscreteDistribution table
            ? table.Values
            : Enumerable.Range(-24, 49).Select(k => stay.Duration.UpperQuantile(1 / (1 + Math.Exp(k / 3.0))))).Where(time => time > 0)
                .Distinct().Order()];
        double[] times = [0, .. all.Where((_, i) => (all.Length - 1 - i) % (1 + (all.Length / 100)) == 0)];
        double[] held = [.. times.Select(time => customers.Requests.Sum(stay => stay.Weight * stay.Duration.LimitedMean(time)))];
        return shadowPrice =>
        {
            double[] at = [.. times.Select(time => !isPerTime ? Surplus(customers.Cost + (shadowPrice * time))
                : time > 0 ? time * Surplus(shadowPrice + (customers.Cost / time))
                : 0)];
            double mean = at[0] + (isPerTime ? Surplus(shadowPrice) * Math.Max(0, customers.MeanDuration - held[^1]) : 0);
            for (int i = 1; i < times.Length; i++) mean += (at[i] - at[i - 1]) / (times[i] - times[i - 1]) * (held[i] - held[i - 1]);
            return customers.ShowShare * mean;
        };
    }
}
