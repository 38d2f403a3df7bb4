using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Static quotes, with the load that they offer and the objective that they would earn if nobody were blocked.</summary>
internal sealed record FluidPlan(IReadOnlyList<Quote> Quotes, double Load, double Value, double ShadowPrice);

/// <summary>
/// The static quotes that earn most for each offered load. At such a point every class has the same marginal value per unit of
/// load, so a search is over that one shadow price, however many classes there are (Shi, appendix B.3).
/// </summary>
internal sealed class Frontier(IReadOnlyList<ClassValue> classes)
{
    public Frontier(Pool pool, Objective weights)
        : this([.. pool.Classes.Select(customers => new ClassValue(customers, weights))])
    {
    }

    /// <summary>
    /// The fluid problem: the most value within a budget of load. With fixed fees it is a knapsack, filled in falling order of fee.
    /// </summary>
    public FluidPlan Within(double budget) => Find((load, _, _) => load - budget);

    /// <summary>The point with the highest load at which <paramref name="excess"/> of (load, value, shadow price) is not above 0.</summary>
    public FluidPlan Find(Func<double, double, double, double> excess)
    {
        double Excess(FluidPlan plan) => excess(plan.Load, plan.Value, plan.ShadowPrice);
        FluidPlan free = At(0);
        if (Excess(free) <= 0) return free;

        double high = free.Value > 0 && free.Load > 0 ? free.Value / free.Load : 1;
        for (FluidPlan plan = At(high); Excess(plan) > 0; plan = At(high *= 2))
        {
            if (plan.Load <= 2 * BestPrice.VanishingLoad * classes.Count && At(1e6 * high).Load == plan.Load) return plan;
        }

        double low = high / 2;
        while (low > 1e-300 && Excess(At(low)) <= 0) (high, low) = (low, low / 256);
        high = Roots.Bisect(shadowPrice => -Excess(At(shadowPrice)), low, high);
        return Fill(At(high), At(high > 1e-300 ? Math.BitDecrement(high) : 0), excess);
    }

    private FluidPlan At(double shadowPrice) =>
        Plan([.. classes.Select(each => each.BestQuote(shadowPrice * each.Customers.MeanWork))], shadowPrice);

    private FluidPlan Plan(Quote[] quotes, double shadowPrice)
    {
        double load = 0, value = 0;
        for (int j = 0; j < quotes.Length; j++)
        {
            var flow = Flow.Of(classes[j].Customers, quotes[j]);
            load += flow.Sales * classes[j].Customers.MeanWork;
            value += classes[j].Of(flow);
        }

        return new FluidPlan(quotes, load, value, shadowPrice);
    }

    // Where the load jumps at the shadow price, the classes that jump are let in one after another, the last of them in part.
    private FluidPlan Fill(FluidPlan below, FluidPlan above, Func<double, double, double, double> excess)
    {
        Quote[] quotes = [.. below.Quotes];
        (double load, double value, double shadowPrice) = (below.Load, below.Value, below.ShadowPrice);
        foreach ((int j, ClassValue each) in classes.Index())
        {
            Flow less = Flow.Of(each.Customers, quotes[j]), more = Flow.Of(each.Customers, above.Quotes[j]);
            if (more.Sales - less.Sales <= 1e-6 * more.Sales) continue;
            double addedLoad = (more.Sales - less.Sales) * each.Customers.MeanWork, addedValue = each.Of(more) - each.Of(less);
            double part = Roots.Bisect(share => excess(load + (share * addedLoad), value + (share * addedValue), shadowPrice), 0, 1);
            part = part > 1 - 1e-13 ? 1 : part * addedLoad < 1e-13 * load ? 0 : part;
            quotes[j] = each.IsSmooth && part is > 0 and < 1
                ? each.QuoteFor(less.Sales + (part * (more.Sales - less.Sales)))
                : Quote.Either(above.Quotes[j], part, quotes[j]);
            if (part < 1) break;
            (load, value) = (load + addedLoad, value + addedValue);
        }

        return Plan(quotes, shadowPrice);
    }
}
