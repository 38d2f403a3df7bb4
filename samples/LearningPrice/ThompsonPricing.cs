using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Samples;

/// <summary>
/// Learns which of some prices earns most, without a look at the demand curve. It draws each price's share of buyers from what it has
/// seen, and quotes the price that would then be best (Thompson, "On the likelihood that one unknown probability exceeds another").
/// </summary>
public sealed class ThompsonPricing(double[] prices, int requestsPerPrice = 50) : IPoolPolicy, ILearner<Pool, PoolEvent>
{
    private readonly int[] quoted = new int[prices.Length], sold = new int[prices.Length];
    private Pool pool = null!;
    private RandomStream random = null!;
    private int requests, current;

    public void Begin(Pool model, RandomStream stream) => (pool, random) = (model, stream);

    public Quote Decide(in PoolRequest request, PoolState state)
    {
        if (++requests % requestsPerPrice == 0)
        {
            double rate = requests / state.Time;
            current = Enumerable.Range(0, prices.Length).MaxBy(i => Profit(prices[i], rate * DrawShare(i)));
        }

        return request.Fits ? Quote.At(prices[current]) : Quote.Refuse;
    }

    public void Observe(in PoolEvent happened)
    {
        if (happened.Kind is PoolEventKind.Sale or PoolEventKind.Declined) quoted[current]++;
        if (happened.Kind is PoolEventKind.Sale) sold[current]++;
    }

    // A beta variate, as the share of one gamma variate in the sum of two.
    private double DrawShare(int price)
    {
        double Gamma(int shape) => random.Next(Distribution.Gamma(mean: shape, sd: Math.Sqrt(shape)));
        double buyers = Gamma(1 + sold[price]);
        return buyers / (buyers + Gamma(1 + quoted[price] - sold[price]));
    }

    private double Profit(double price, double buyers) =>
        price * buyers * (1 - ErlangLoss.Blocking(pool.Units, buyers * pool.Classes[0].MeanDuration));
}
