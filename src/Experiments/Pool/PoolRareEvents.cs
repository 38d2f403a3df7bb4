using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>What a simulation of a pool may fail to see, and what cannot happen in it at all.</summary>
internal sealed class PoolRareEvents(Pool pool, IPoolPolicy policy)
{
    private readonly Quote[]?[] quotes = new Quote[pool.Classes.Length][];

    /// <summary>A loss with a penalty, a sale to a rare class, and a very long stay.</summary>
    public IEnumerable<RareEvent> All => pool.Classes.Index().Where(each => each.Item.Rate.Mean > 0).SelectMany(each =>
    {
        (int j, CustomerClass customers) = each;
        Measure[] profits = [new(Profit), new(Profit, customers.Name), new(Regret)], uses =
            [new(Utilization), new(Utilization, customers.Name)];
        return profits.SelectMany(affects => OnProfit(affects, j, weight: 1))
            .Concat(OnProfit(new Measure(WeightedSum), j, pool.Objective.Profit))
            .Concat(uses.SelectMany(affects => OnStays(affects, j, perSale: 0, perTime: 1.0 / Math.Max(1, pool.Units))));
    });

    /// <summary>Whether a metric of a class, or of all, is sure to stay at 0.</summary>
    public bool IsConstant(Metric metric, int? customerClass)
    {
        if (customerClass is not { } j) return Enumerable.Range(0, pool.Classes.Length).All(each => IsConstant(metric, each));
        CustomerClass customers = pool.Classes[j];
        if (pool.Units == 0 || customers.Rate.Mean == 0) return true;
        bool neverSells = customers.ShowShare == 0 || Quotes(j)?.All(quote => Flow.Of(customers, quote).Sales == 0) == true;
        return metric == Rejection ? Quotes(j)?.All(quote => quote.RefusedShare == 0) == true
            : metric == Served ? Quotes(j)?.All(quote => quote.IsRefusal) == true
            : metric == Profit ? customers.Penalty == 0 && (neverSells || customers is { Demand: null, Fee: 0 })
            : neverSells && (metric == Sales || metric == Utilization);
    }

    // The size of the batch that a customer is in, on average.
    private static double Together(CustomerClass customers) => customers.Batch is { } size ? size.Mean + (size.Variance / size.Mean) : 1;

    // Those in an empty pool and in one that is nearly full; null for a policy of the user's.
    private Quote[]? Quotes(int j) => policy is not PoolPolicy builtIn || pool.Units == 0 ? null
        : quotes[j] ??= [.. builtIn.QuotesAt(0, j).Concat(builtIn.QuotesAt(pool.Units - 1, j)).Distinct()];

    private IEnumerable<RareEvent> OnProfit(Measure affects, int j, double weight)
    {
        CustomerClass customers = pool.Classes[j];
        double price = customers.Demand is not { } demand ? customers.Fee
            : Quotes(j)?.Max(quote => Math.Max(quote.Price, quote.OtherPrice))
                ?? Math.Max(demand.PriceAt(demand.Market / 2), double.IsFinite(policy.LowestPrice(j)) ? policy.LowestPrice(j) : 0);
        bool isPerTime = customers.Charge == Charge.PerTime;

        // While a pool stays full, it loses up to about the root of its size.
        double burst = Math.Sqrt(Math.Max(1, pool.Units));
        return
        [
            RareEvent.Counted(affects, new(Blocking, customers.Name), weight * customers.Penalty, Together(customers) * burst),
            RareEvent.Counted(affects, new(Rejection, customers.Name), weight * customers.Penalty, Together(customers)),
            .. OnStays(affects, j, weight * ((isPerTime ? 0 : price) - customers.Cost), isPerTime ? weight * price : 0),
        ];
    }

    private IEnumerable<RareEvent> OnStays(Measure affects, int j, double perSale, double perTime)
    {
        CustomerClass customers = pool.Classes[j];
        if (IsConstant(Sales, j)) return [];
        double buyers = customers.Demand?.RateAt(Math.Max(0, policy.LowestPrice(j))) ?? customers.Rate.Mean;
        double together = Together(customers);
        return customers.Requests.Where(stay => !stay.Duration.IsConstant && buyers > 0)
            .Select(stay => RareEvent.InTail(affects, stay.Duration, perTime * together, buyers * stay.Weight / together))
            .Append(RareEvent.Counted(affects, new(Sales, customers.Name), perSale + (perTime * customers.MeanDuration), together));
    }
}
