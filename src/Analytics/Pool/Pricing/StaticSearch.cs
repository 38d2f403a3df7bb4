using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The best single price for each class in a pool with a queue or needs. It first finds the best common price of a unit's time, and then
/// moves one class at a time.
/// </summary>
internal sealed class StaticSearch
{
    private const int GridPoints = 24, MostRounds = 300;

    private readonly Pool pool;
    private readonly CancellationToken cancellation;
    private (Quote[] Quotes, double Score) best;
    private double evaluationsLeft;

    private StaticSearch(Pool steady, CancellationToken cancellation)
    {
        (pool, this.cancellation) = (steady, cancellation);
        best = ([.. steady.Classes.Select(_ => Quote.Refuse)], double.NegativeInfinity);
        double cost = steady.Layout.IsKnapsack ? steady.Units * 1.0 * steady.Classes.Length
            : steady.Layout.HasUpgrades ? 30 * Math.Min(StateSpace.SizeOf(steady), 1e6)
            : Math.Min(1e7, steady.Layout.Capacities.Aggregate(1.0, (cells, units) => cells * (units + 1))) * steady.Classes.Length;
        evaluationsLeft = Math.Clamp(5e8 / cost, 60, 6000);
    }

    public static IReadOnlyList<Quote> Quotes(Pool steady, CancellationToken cancellation)
    {
        var search = new StaticSearch(steady, cancellation);
        search.Try(search.best.Quotes);
        search.AlongTheFrontier();
        for (int round = 0; round < MostRounds && search.evaluationsLeft > 0; round++)
        {
            Quote[] before = search.best.Quotes;
            for (int j = 0; j < steady.Classes.Length && search.evaluationsLeft > 0; j++) search.Move(j, isFirst: round == 0);
            if (round > 0 && before.Zip(search.best.Quotes).All(pair => IsSame(pair.First, pair.Second))) break;
        }

        return search.best.Quotes;
    }

    private static bool IsSame(Quote one, Quote other) =>
        one.IsRefusal == other.IsRefusal && Math.Abs(one.Price - other.Price) <= 1e-9 * one.Price;

    // Of two prices that tie, as two with an unstable queue do, the higher is kept.
    private static void Refine(Func<double, double> score, double low, double high, int steps) =>
        GoldenSection.Climb(score, from: high, to: low, steps);

    private static void Search(Func<double, double> score, IReadOnlyList<double> points, int steps)
    {
        int top = Enumerable.Range(0, points.Count).Reverse().MaxBy(i => score(points[i]));
        if (steps > 0) Refine(score, points[Math.Max(0, top - 1)], points[Math.Min(points.Count - 1, top + 1)], steps);
    }

    private double Try(Quote[] quotes)
    {
        evaluationsLeft--;
        double score = StaticValue.Best(pool, quotes, cancellation, isSearch: true)?.Objective ?? double.NegativeInfinity;
        if (score > best.Score) best = (quotes, score);
        return score;
    }

    private void AlongTheFrontier()
    {
        ClassValue[] classes = [.. pool.Classes.Select(customers => new ClassValue(customers, pool.Objective))];
        FluidPlan scarce = new Frontier(classes).Within(0.05 * Math.Min(Math.Max(1, pool.Units), pool.OfferedLoad));
        double Score(double price) => Try([.. classes.Select(each => each.BestQuote(price * each.Customers.MeanWork))]);
        Search(Score, [.. Enumerable.Range(0, GridPoints + 1).Select(i => scarce.ShadowPrice * i / GridPoints)], steps: 12);
    }

    private void Move(int j, bool isFirst)
    {
        double With(Quote quote) => Try([.. best.Quotes.Select((own, i) => i == j ? quote : own)]);
        double Score(double price) => With(Quote.At(price));
        With(Quote.Refuse);
        if (pool.Classes[j].Demand is not { } demand)
        {
            With(Quote.Accept);
        }
        else if (demand is ValuationDemand { Law: DiscreteDistribution table })
        {
            int at = Math.Max(0, table.Values.IndexOf(best.Quotes[j].Price)), stride = 1 + (table.Values.Length / 100);
            Search(Score, [.. table.Values.Where((_, i) => i % stride == 0 || Math.Abs(i - at) < stride)], steps: 0);
        }
        else if (isFirst || best.Quotes[j] is not { IsRefusal: false, Price: > 0 and var price })
        {
            Search(Score, [.. BestPrice.Shares().Where((_, i) => i % 10 == 0 && i is 0 or (>= 160 and <= 360))
                .Select(share =>
                    demand.PriceAt(share * demand.Market)).Concat(best.Quotes[j].IsRefusal ? [] : [best.Quotes[j].Price]).Order()], 16);
        }
        else if (!MovesToTopOfParabola(j, price))
        {
            Refine(Score, 0.9 * price, 1.1 * price, 26);
        }
    }

    // Near the top, scores differ by less than their rounding, but their slope still shows the way.
    private bool MovesToTopOfParabola(int j, double price)
    {
        (Quote[] quotes, double here, double step) = (best.Quotes, best.Score, 1e-4 * price);
        Quote[] At(double other) => [.. quotes.Select((own, i) => i == j ? Quote.At(other) : own)];
        (double below, double above) = (Try(At(price - step)), Try(At(price + step)));
        double bend = below + above - (2 * here), move = step * (below - above) / (2 * bend);
        if (!(bend < 0 && Math.Abs(move) < 0.1 * price)) return false;
        double score = Try(At(price + move));
        if (score < best.Score - (1e-13 * Math.Abs(best.Score))) return false;
        best = (At(price + move), score);
        return true;
    }
}
