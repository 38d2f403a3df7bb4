using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Quotes each class what is best at the opportunity cost of its sale.</summary>
internal sealed class BestSales(StateSpace space, ClassValue[] classes, double onAvailability) : ISales
{
    // For a class with a fee, what a sale is worth.
    private readonly (int[] Groups, double Rate, double? Worth)[] offers = [.. classes.Select((each, j) => (space.GroupsFor(j),
        each.Customers.Rate.Mean, each.Customers.Demand is null ? each.Of(new Flow(1, each.Customers.Fee, 0)) : (double?)null))];

    public bool IsFixed => false;

    /// <summary>In rows along the group that sells most while units cost nothing.</summary>
    public RowOrder FirstOrder() => new(space, RowOrder.BestLine([.. Enumerable.Range(0, space.Groups).Select(g =>
        classes.Where((_, j) => space.GroupOf[j] == g).Sum(each => each.AtBestPrice(0).Sales))]));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Net, double Size) Earn(int state, bool hasFreeUnit, ReadOnlySpan<double> costs, Span<double> sales)
    {
        double net = hasFreeUnit ? onAvailability : 0, size = Math.Abs(net);
        for (int j = 0; j < offers.Length; j++)
        {
            foreach (int g in offers[j].Groups)
            {
                double cost = costs[g];
                if (double.IsNaN(cost)) continue;
                (double sold, double earned) = offers[j].Worth is not { } worth ? classes[j].AtBestPrice(cost)
                    : worth > cost ? (offers[j].Rate, offers[j].Rate * worth)
                    : (0, 0);
                sales[g] += sold;
                net += earned - (sold * cost);
                size += Math.Abs(earned) + Math.Abs(sold * cost);
                break;
            }
        }

        return (net, size);
    }

    /// <summary>The best quotes under some values.</summary>
    /// <param name="values">By the pool's states.</param>
    /// <param name="slack">The rate of reward that may be given up to admit customers, so that rounding does not decide a tie.</param>
    public QuoteTable Quotes(double[] values, double slack) => (state, j) =>
    {
        if (space.OptionFor(state, j) is not (>= 0 and int option)) return Quote.Refuse;
        double cost = values[state] - values[space.Up(state, space.GroupFor(j, option))];
        return offers[j].Worth is not { } worth ? classes[j].BestQuote(cost)
            : offers[j].Rate * (cost - worth) <= slack / offers.Length ? Quote.Accept
            : Quote.Refuse;
    };
}
