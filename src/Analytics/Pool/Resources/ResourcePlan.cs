using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The static quotes that fill a share of each of a pool's resources on average, and earn most by it.</summary>
internal static class ResourcePlan
{
    // How near its cost a class's value must be to count as a tie.
    private const double Tie = 1e-4;
    private const int Sweeps = 500;

    public static FluidPlan Within(Pool steady, IReadOnlyList<ClassValue> classes, double share)
    {
        if (steady.Layout.IsKnapsack) return new Frontier(classes).Within(share * steady.Units);
        PricedResource[] resources = PricedResource.Of(steady.Layout);
        int[][] needs = [.. classes.Select((_, j) => resources.Select(each => each.Needed[j]).ToArray())];
        double[] room = [.. resources.Select(each => share * each.Units)];
        (double bound, double[] prices) =
            ShadowPrices.Solve([.. needs.Select(need => new[] { need })], room, [.. classes.Select(ShadowPrices.SurplusOf)]);

        double[] costs =
            [.. needs.Select((need, j) => need.Zip(prices, (units, price) => units * price).Sum() * steady.Classes[j].MeanDuration)];
        Quote[] At(double factor) => [.. classes.Select((each, j) => each.BestQuote(factor * costs[j]))];
        double[] Loads(Quote[] quotes) => [.. steady.Classes.Zip(quotes, (each, quote) => Flow.Of(each, quote).Sales * each.MeanDuration)];
        (Quote[] fewer, Quote[] more) = (At(1 + Tie), At(1 - Tie));
        (double[] least, double[] most) = (Loads(fewer), Loads(more));
        double[] parts = Parts(needs, least, most, room, [.. prices.Select((price, r) => price * Math.Max(1, room[r]) > 1e-6 * bound)]);
        Quote[] quotes = [.. classes.Select((each, j) => each.IsSmooth && most[j] > least[j]
            ? each.QuoteFor((least[j] + (parts[j] * (most[j] - least[j]))) / each.Customers.MeanDuration)
            : Quote.Either(more[j], Math.Round(parts[j], 6), fewer[j]))];
        return new FluidPlan(quotes, Loads(quotes).Select((load, j) => load * steady.Layout.Options[j][0].Sum()).Sum(), bound, 0);
    }

    // Of the classes that only just pay, the parts that fill every resource with a price and overfill none: least squares, one at a time.
    private static double[] Parts(int[][] needs, double[] least, double[] most, double[] room, bool[] isPriced)
    {
        double[] parts = new double[needs.Length], over =
            [.. room.Select((units, r) => needs.Select((need, j) => need[r] * least[j]).Sum() - units)];
        int[] tied = [.. Enumerable.Range(0, needs.Length).Where(j => most[j] > least[j])];
        foreach (int j in Enumerable.Repeat(tied, Sweeps).SelectMany(all => all))
        {
            double span = most[j] - least[j], slope =
                needs[j].Select((units, r) => units * (isPriced[r] ? over[r] : Math.Max(0, over[r]))).Sum();
            double move = Math.Clamp(parts[j] - (slope / span / needs[j].Sum(units => (double)units * units)), 0, 1) - parts[j];
            parts[j] += move;
            for (int r = 0; r < over.Length; r++) over[r] += move * span * needs[j][r];
        }

        return parts;
    }
}
