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

    /// <summary>A loss with a penalty, a dear wait, a sale to a rare class, and a very long stay.</summary>
    public IEnumerable<RareEvent> All => pool.Classes.Index().Where(each => each.Item.Rate.Mean > 0).SelectMany(each =>
    {
        (int j, CustomerClass customers) = each;
        Measure[] profits = [new(Profit), new(Profit, customers.Name), new(Regret), new(Welfare), new(Welfare, customers.Name)];
        Measure[] uses = [new(Utilization), new(Utilization, customers.Name)];
        return profits.SelectMany(affects => OnProfit(affects, j, weight: 1))
            .Concat(OnProfit(new Measure(WeightedSum), j, pool.Objective.OnProfit))
            .Concat(OnValuations(customers))
            .Concat(uses.SelectMany(affects =>
                OnStays(affects, j, perSale: 0, perTime: customers.MeanWork / customers.MeanDuration / Math.Max(1, pool.Units))))
            .Concat(OnWaits(j));
    });

    /// <summary>Whether a metric of a class, or of all, is sure to stay at 0.</summary>
    public bool IsConstant(Metric metric, int? customerClass)
    {
        if (customerClass is not { } j) return Enumerable.Range(0, pool.Classes.Length).All(each => IsConstant(metric, each));
        CustomerClass customers = pool.Classes[j];
        bool waits = pool.HasQueue && customers.Waits, alwaysFits = waits && pool.WaitingRoom is null;
        bool stays = !waits || customers.Patience == Patience.Forever;
        if ((pool.Units == 0 && !waits) || customers.Rate.Mean == 0) return true;
        if (metric == Blocking) return alwaysFits;
        if (metric == Upgrades) return customers.Needs.Length <= 1;
        if (metric == Abandonment) return stays;
        if (PoolMeasures.IsOfWaiting(metric)) return !waits || Quotes(j)?.All(quote => quote.IsRefusal) == true;
        if (metric == Served && alwaysFits && stays && IsConstant(Rejection, j)) return true;
        bool neverSells = customers.ShowShare == 0 || Quotes(j)?.All(quote => Flow.Of(customers, quote).Sales == 0) == true;
        return metric == Rejection ? Quotes(j)?.All(quote => quote.RefusedShare == 0) == true
            : metric == Served || metric == ServiceLevel ? Quotes(j)?.All(quote => quote.IsRefusal) == true
            : metric == Profit || metric == Welfare ? (customers.Penalty == 0 || (alwaysFits && stays && IsConstant(Rejection, j)))
                && (neverSells || (customers is { Demand: null, Fee: 0 } && (!waits || customers.WaitingCost == 0)))
            : neverSells && (metric == Sales || metric == Utilization);
    }

    // The curves' own laws have light tails, but a given one may not.
    private IEnumerable<RareEvent> OnValuations(CustomerClass customers)
    {
        if (customers is not { CountsSurplus: true, Demand: ValuationDemand demand }) return [];
        (Measure Affects, double Weight)[] sums =
            [(new(Welfare), 1), (new(Welfare, customers.Name), 1), (new(WeightedSum), pool.Objective.Welfare)];
        return sums.Select(sum =>
            RareEvent.InTail(sum.Affects, demand.Law, sum.Weight * Flow.ChargedUnits(customers), demand.Market * customers.ShowShare));
    }

    // Those in an empty pool and in one that is nearly full; null for a policy of the user's.
    private Quote[]? Quotes(int j) => policy is not PoolPolicy builtIn || pool.Units == 0 ? null : quotes[j] ??=
        [.. (pool.IsErlang ? builtIn.QuotesAt(0, j).Concat(builtIn.QuotesAt(pool.Units - 1, j)) : builtIn.AllQuotes(j)).Distinct()];

    // Where less than a unit is spare, the queue grows throughout a very long stay, and the waits add up to the square of its length.
    private IEnumerable<RareEvent> OnWaits(int j)
    {
        if (!pool.HasQueue || pool.WaitingRoom is not null || QueueCheck.LoadOf(pool, policy).PatientLoad is not (> 0 and var load))
            return [];
        (CustomerClass customers, double spare) = (pool.Classes[j], pool.InService.Mean - load);
        double size = customers.MeanWork / customers.MeanDuration, all = pool.Classes.Sum(each => each.Rate.Mean);
        if (spare <= 0 || spare >= size) return [];
        double growth = (size - spare) / spare * all / pool.OfferedLoad, cost = pool.Classes.Max(each => each.WaitingCost);
        return customers.Requests.SelectMany(stay => growth * stay.Duration.UpperQuantile(1e-6) is var effect
            && customers.Rate.Mean * stay.Weight is var rate
            ? new[]
            {
                RareEvent.InTail(new Measure(MeanWait), stay.Duration, effect, rate / all),
                RareEvent.InTail(new Measure(MeanWait, customers.Name), stay.Duration, effect * customers.Rate.Mean / all, stay.Weight),
                RareEvent.InTail(new Measure(QueueLength), stay.Duration, effect, rate),
                RareEvent.InTail(new Measure(QueueLength, customers.Name), stay.Duration, effect * customers.Rate.Mean / all, rate),
                RareEvent.InTail(new Measure(Profit), stay.Duration, effect * cost, rate),
            }
            : []);
    }

    private IEnumerable<RareEvent> OnProfit(Measure affects, int j, double weight)
    {
        CustomerClass customers = pool.Classes[j];
        double price = customers.Demand is not { } demand ? customers.Fee
            : Quotes(j)?.Max(quote => (double?)Math.Max(quote.Price, quote.OtherPrice))
                ?? Math.Max(demand.PriceAt(demand.Market / 2), double.IsFinite(policy.LowestPrice(j)) ? policy.LowestPrice(j) : 0);
        bool isPerTime = customers.Charge == Charge.PerTime;

        // While a pool stays full, it loses up to about the root of its size.
        double burst = Math.Sqrt(Math.Max(1, pool.Units));
        return
        [
            RareEvent.Counted(affects, new(Blocking, customers.Name), weight * customers.Penalty, customers.Together * burst),
            RareEvent.Counted(affects, new(Rejection, customers.Name), weight * customers.Penalty, customers.Together),
            .. pool.HasQueue && customers.Waits ? new[]
            {
                RareEvent.Counted(affects, new(Abandonment, customers.Name), weight * customers.Penalty, customers.Together),
                RareEvent.Counted(affects, new(WaitProbability, customers.Name),
                    weight * customers.WaitingCost * Math.Min(customers.Patience.Mean, customers.MeanDuration / burst),
                        customers.Together * burst),
            } : [],
            .. OnStays(affects, j, weight * ((isPerTime ? 0 : price) - customers.Cost), isPerTime ? weight * price : 0),
        ];
    }

    private IEnumerable<RareEvent> OnStays(Measure affects, int j, double perSale, double perTime)
    {
        CustomerClass customers = pool.Classes[j];
        if (IsConstant(Sales, j)) return [];
        double buyers = customers.Demand?.RateAt(Math.Max(0, policy.LowestPrice(j))) ?? customers.Rate.Mean;
        double together = customers.Together;
        return customers.Requests.Where(stay => !stay.Duration.IsConstant && buyers > 0)
            .Select(stay => RareEvent.InTail(affects, stay.Duration, perTime * together, buyers * stay.Weight / together))
            .Append(RareEvent.Counted(affects, new(Sales, customers.Name), perSale + (perTime * customers.MeanDuration), together));
    }
}
