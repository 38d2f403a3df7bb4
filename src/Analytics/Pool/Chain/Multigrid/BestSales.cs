using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Quotes each class what is best at the opportunity cost of its sale.</summary>
internal sealed class BestSales(StateSpace space, ClassValue[] classes, double onAvailability) : ISales
{
    private readonly Offer[] offers = [.. classes.Select((each, j) => new Offer(space.GroupsFor(j), each.Customers.Rate.Mean,
        each.Customers.Demand is null ? each.Net(Flow.Of(each.Customers, Quote.Accept)) : null, each.Penalties))];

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
            ref readonly Offer offer = ref offers[j];
            (double earned, double paid) = (-offer.Penalties, 0);
            foreach (int g in offer.Groups)
            {
                if (double.IsNaN(costs[g])) continue;
                (double sold, earned) = offer.Earns is not { } earns ? classes[j].AtBestPrice(costs[g])
                    : earns + offer.Penalties > offer.Rate * costs[g] ? (offer.Rate, earns)
                    : (0, earned);
                sales[g] += sold;
                paid = sold * costs[g];
                break;
            }

            (net, size) = (net + (earned - paid), size + Math.Abs(earned) + Math.Abs(paid));
        }

        return (net, size);
    }

    /// <summary>The best quotes under some values.</summary>
    /// <param name="values">By the pool's states.</param>
    /// <param name="slack">The rate of reward that may be given up to admit customers, so that rounding does not decide a tie.</param>
    public QuoteTable Quotes(double[] values, double slack)
    {
        double forEach = slack / offers.Sum(offer => offer.Rate);
        return (state, j) =>
        {
            if (space.OptionFor(state, j) is not (>= 0 and int option)) return Quote.Refuse;
            double cost = values[state] - values[space.Up(state, space.GroupFor(j, option))];
            return offers[j].Earns is not { } earns ? classes[j].BestQuote(cost)
                : offers[j].Rate * (cost - forEach) <= earns + offers[j].Penalties ? Quote.Accept
                : Quote.Refuse;
        };
    }

    // A class's groups and its rate; for one with a fee, what it earns while it is admitted; and what it costs while it is not.
    private readonly record struct Offer(int[] Groups, double Rate, double? Earns, double Penalties);
}
