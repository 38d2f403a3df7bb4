using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>What one class adds to the objective, and the best quote when a sale costs something in later sales.</summary>
/// <param name="customers">The class.</param>
/// <param name="weights">The objective.</param>
/// <param name="discount">The continuous rate at which money is discounted; it shortens what an exponential stay earns.</param>
/// <param name="menu">The only prices allowed; null for any.</param>
internal sealed class ClassValue(CustomerClass customers, Objective weights, double discount = 0, IEnumerable<double>? menu = null)
{
    private readonly BestPrice? bestPrice = customers.Demand is not { } demand ? null
        : menu is null ? BestPrice.On(demand, SurplusShare(weights))
        : BestPrice.Among(demand, menu, SurplusShare(weights));

    private readonly double chargedUnits = Flow.ChargedUnits(customers)
        / (customers.Charge == Charge.PerTime ? 1 + (discount * customers.MeanDuration) : 1);

    // A sale avoids its penalty, so the penalties of all arrivals are a constant that no quote changes (Savin et al., Theorem 1).
    private readonly double perSale = (weights.OnProfit * (customers.Penalty - customers.Cost)) + weights.Sales;

    public CustomerClass Customers => customers;

    /// <summary>Whether every rate has one price, and that price earns at least as much as any draw between two.</summary>
    public bool IsSmooth => menu is null && customers.Demand is { IsRegular: true };

    /// <summary>Whether the only quotes worth making are its <see cref="Options"/>.</summary>
    public bool HasFewOptions => customers.Demand is null or ValuationDemand { Law: DiscreteDistribution };

    /// <summary>Whether the best price moves with the opportunity cost without a jump.</summary>
    public bool MovesWithCost => IsSmooth && weights.OnProfit > 0 && customers.Demand is not ReciprocalDemand;

    public IEnumerable<Quote> Options => (bestPrice?.Candidates ?? [0]).Select(Quote.At).Append(Quote.Refuse);

    /// <summary>The objective per unit of time from a flow, before the constant penalties.</summary>
    public double Of(Flow flow) =>
        (weights.OnProfit * chargedUnits * flow.Prices) + (weights.Welfare * chargedUnits * flow.Surplus) + (perSale * flow.Sales);

    /// <summary>The penalties per unit of time while none of the class is served.</summary>
    public double Penalties { get; } = weights.OnProfit * customers.Penalty * customers.Rate.Mean;

    /// <summary>The objective per unit of time from a flow, after the penalties of those refused. Dear ones then cost no digits.</summary>
    public double Net(Flow flow) => (weights.OnProfit * ((chargedUnits * flow.Prices) - (customers.Cost * flow.Sales)))
        + (weights.Welfare * chargedUnits * flow.Surplus) + (weights.Sales * flow.Sales) - (Penalties * flow.Refused);

    public Quote BestQuote(double opportunityCost)
    {
        // A customer who brings nothing is still served while that costs nothing.
        if (bestPrice is null)
            return Of(new Flow(1, customers.Fee, 0)) > opportunityCost || opportunityCost == 0 ? Quote.Accept : Quote.Refuse;
        if (weights.OnProfit > 0)
            return Quote.At(bestPrice.Given((opportunityCost - perSale) / (weights.OnProfit * chargedUnits), customers.MeanDuration));
        return perSale > opportunityCost ? Quote.At(customers.Demand!.PriceAt(customers.Demand.Market)) : Quote.Refuse;
    }

    /// <summary>The rate of sales under the best quote, and what they add to the objective.</summary>
    public (double Sales, double Value) AtBestPrice(double opportunityCost)
    {
        var flow = Flow.Of(customers, BestQuote(opportunityCost));
        return (flow.Sales, Net(flow));
    }

    /// <summary>How much more per unit of time the best quote brings than another, when a sale has an opportunity cost.</summary>
    public double Improvement(Quote quote, double opportunityCost)
    {
        Flow was = Flow.Of(customers, quote), best = Flow.Of(customers, BestQuote(opportunityCost));
        return Of(best) - Of(was) - (opportunityCost * (best.Sales - was.Sales));
    }

    /// <summary>A static quote under which the class buys at a given rate: one price if there is one, and otherwise a draw.</summary>
    public Quote QuoteFor(double rate)
    {
        if (rate <= 0) return Quote.Refuse;
        if (customers.Demand is not { } demand) return Quote.Either(Quote.Accept, Share(rate, customers.Rate.Mean), Quote.Refuse);
        double price = demand.PriceAt(rate);
        if (demand is not ValuationDemand { Law: DiscreteDistribution }) return Quote.At(price);
        double next = bestPrice!.Candidates.FirstOrDefault(higher => higher > price, double.PositiveInfinity);
        return Quote.Either(Quote.At(price), Share(rate - demand.RateAt(next), demand.RateAt(price) - demand.RateAt(next)), Quote.At(next));
    }

    private static double SurplusShare(Objective weights) => weights.Welfare > 0 ? weights.Welfare / weights.OnProfit : 0;

    private static double Share(double part, double whole) => part > whole * (1 - 1e-12) ? 1 : Math.Max(0, part / whole);
}
