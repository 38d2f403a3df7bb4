using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The best prices that ignore the state when rates repeat: one for each class, or one for each class and piece. At the best, each is the
/// best price for what a sale then costs on average, so the search moves the costs that it prices for towards those.
/// </summary>
internal sealed class ScheduleSearch
{
    /// <summary>About how many evaluations of a fixed policy must be affordable.</summary>
    public const double Evaluations = 10;

    private const int MostRounds = 100;
    private const double Enough = 1e-9, MostTrialWork = 5e9;

    // The shares of a market at which a price is tried before it is refined, and the steps of that.
    private static readonly double[] Shares = [0, 0.001, 0.01, 0.03, 0.06, 0.12, 0.2, 0.3, 0.45, 0.6, 0.8, 1];
    private const int Refinements = 20;

    private static readonly ConditionalWeakTable<Pool, ScheduleSearch> OnePrice = [];

    private readonly PeriodicPool pool;
    private readonly SaleCosts evaluator;
    private readonly int classes, periods;

    // By period (the whole cycle, or a piece) and class.
    private readonly ClassValue[] values;
    private Quote[] quotes;
    private double[] costs;
    private double objective, pricingWork;

    private ScheduleSearch(PeriodicPool pool, bool byPiece, IReadOnlyList<Quote> first, double[] firstCosts, CancellationToken cancellation)
    {
        (this.pool, evaluator) = (pool, new SaleCosts(pool, cancellation));
        (classes, periods) = (pool.Steady.Classes.Length, byPiece ? pool.Pieces.Count : 1);
        values = byPiece ? [.. pool.Values().SelectMany(row => row)]
            : [.. pool.Steady.Classes.Select(customers => new ClassValue(customers, pool.Steady.Objective))];
        (quotes, costs) = ([.. values.Select((_, i) => first[i % classes])], [.. values.Select((_, i) => firstCosts[i % classes])]);
        objective = evaluator.Objective(Table(quotes));
        for (int round = 0; round < MostRounds; round++)
        {
            (double[] target, double[] weights) = Climb();
            double before = objective;
            TryOtherOptions(target);
            TryOtherPrices(target, weights);
            if (objective - before <= 10 * Enough * Math.Abs(objective)) break;
        }
    }

    /// <summary>One quote for each class.</summary>
    public static IReadOnlyList<Quote> Static(Pool pool, CancellationToken cancellation) => ForOnePrice(pool, cancellation).quotes;

    /// <summary>For each piece, a quote for each class. It starts from the best single prices, so it earns at least as much.</summary>
    public static Quote[][] ByPiece(Pool pool, CancellationToken cancellation)
    {
        ScheduleSearch one = ForOnePrice(pool, cancellation);
        return [.. new ScheduleSearch(one.pool, byPiece: true, one.quotes, one.costs, cancellation).quotes.Chunk(one.classes)];
    }

    private static ScheduleSearch ForOnePrice(Pool pool, CancellationToken cancellation) => OnePrice.GetValue(pool, key =>
    {
        double shadowPrice = StaticOptimum.OnFrontier(key.Steady(), key.Objective).ShadowPrice;
        return new ScheduleSearch(PeriodicPool.Of(key)!, byPiece: false, StaticOptimum.Quotes(key.Steady(), cancellation),
            [.. key.Classes.Select(customers => shadowPrice * customers.MeanDuration)], cancellation);
    });

    private Func<int, int, Quote> Table(Quote[] all) => (piece, j) => all[(piece % periods * classes) + j];

    // Steps of Barzilai and Borwein's length, shortened until the exact objective does not fall. Returns the costs at the top.
    private (double[] Costs, double[] Weights) Climb()
    {
        (double[] target, double[] weights) = Costs();
        int[] moving = [.. Enumerable.Range(0, values.Length).Where(i => values[i].MovesWithCost)];
        for ((int round, int failures, double length) = (0, 0, 0.5); round < MostRounds && failures < 8; round++)
        {
            if (moving.Sum(i => weights[i] * values[i].Improvement(quotes[i], target[i])) <= Enough * Math.Abs(objective)) break;
            (double[] moved, Quote[] tried, double before) = ([.. costs], [.. quotes], objective);
            foreach (int i in moving) tried[i] = values[i].BestQuote(moved[i] += length * (target[i] - costs[i]));
            double value = evaluator.Objective(Table(tried));
            if (!(value >= objective))
            {
                (length, failures) = (length / 4, failures + 1);
                continue;
            }

            (quotes, objective) = (tried, value);
            (double[] newTarget, weights) = Costs();
            double along = 0, size = 0;
            foreach (int i in moving)
            {
                double change = target[i] - costs[i] - (newTarget[i] - moved[i]);
                double weight = weights[i] * Flow.Of(values[i].Customers, quotes[i]).Sales;
                (along, size) = (along + (weight * change * (moved[i] - costs[i])), size + (weight * change * change));
            }

            (costs, target, length) = (moved, newTarget, along > 0 ? Math.Clamp(along / size, 1e-4, 4) : 1);
            failures = objective - before > Enough * Math.Abs(objective) ? 0 : failures + 2;
        }

        return (target, weights);
    }

    // A class with a fee or a table of valuations has no small steps. Each option is tried, or with little time the one that the slope
    // favours.
    private void TryOtherOptions(double[] target)
    {
        int[] discrete = [.. Enumerable.Range(0, values.Length).Where(i => values[i].HasFewOptions)];
        bool triesAll = discrete.Sum(i => values[i].Options.Count()) * pool.Work() <= MostTrialWork;
        foreach (int i in discrete)
        {
            foreach (Quote option in triesAll ? values[i].Options : [values[i].BestQuote(target[i])]) Try(i, option);
        }
    }

    // Where the slope still promises a gain, the best price jumps with the cost or the climb has stalled. Its whole range is searched.
    private void TryOtherPrices(double[] target, double[] weights)
    {
        bool IsPromising(int i) =>
            !values[i].HasFewOptions && weights[i] * values[i].Improvement(quotes[i], target[i]) > 1e-6 * Math.Abs(objective);
        foreach (int i in Enumerable.Range(0, values.Length).Where(IsPromising))
        {
            if (pricingWork > 10 * MostTrialWork) return;
            pricingWork += (Shares.Length + (2 * Refinements)) * pool.Work();
            double Value(double share) => Try(i, values[i].QuoteFor(share * values[i].Customers.Rate.Mean));
            int best = Enumerable.Range(0, Shares.Length).MaxBy(k => Value(Shares[k]));
            (double low, double high) = (Shares[Math.Max(0, best - 1)], Shares[Math.Min(Shares.Length - 1, best + 1)]);
            for (int step = 0; step < Refinements; step++)
            {
                (double left, double right) = ((0.55 * low) + (0.45 * high), (0.45 * low) + (0.55 * high));
                (low, high) = Value(left) < Value(right) ? (left, high) : (low, right);
            }

            Try(i, values[i].BestQuote(costs[i] = target[i]));
        }
    }

    // Returns the objective with one quote changed, and keeps the change if it is a gain.
    private double Try(int i, Quote quote)
    {
        if (quote == quotes[i]) return objective;
        Quote[] tried = [.. quotes];
        tried[i] = quote;
        double value = evaluator.Objective(Table(tried));
        if (value > objective + (1e-10 * Math.Abs(objective))) (quotes, objective) = (tried, value);
        return value;
    }

    // The mean cost of a sale, and the share of the class's requests that find a free unit, for each quote.
    private (double[] Costs, double[] Weights) Costs()
    {
        (double Time, double Cost)[,] sums = evaluator.Under(Table(quotes));
        (double[] total, double[] weights) = (new double[values.Length], new double[values.Length]);
        for (int piece = 0; piece < pool.Pieces.Count; piece++)
        {
            for (int j = 0, i = piece % periods * classes; j < classes; j++, i++)
            {
                double factor = pool.Factor(piece, j) / pool.Pieces.Cycle;
                (total[i], weights[i]) = (total[i] + (factor * sums[piece, j].Cost), weights[i] + (factor * sums[piece, j].Time));
            }
        }

        return ([.. total.Select((sum, i) => weights[i] > 0 ? Math.Max(0, sum / weights[i]) : costs[i])], weights);
    }
}
