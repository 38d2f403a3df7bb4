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

    private static readonly ConditionalWeakTable<Pool, ScheduleSearch> OnePrice = [];

    private readonly PeriodicPool pool;
    private readonly SaleCosts evaluator;
    private readonly int classes, periods;

    // By period (the whole cycle, or a piece) and class.
    private readonly ClassValue[] values;
    private Quote[] quotes;
    private double[] costs;
    private double objective;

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
            double[] target = Climb();
            if (!TryOtherOptions(target)) break;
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
    private double[] Climb()
    {
        (double[] target, double[] weights) = Costs();
        int[] moving = [.. Enumerable.Range(0, values.Length).Where(i => !values[i].HasFewOptions)];
        for ((int round, int failures, double length) = (0, 0, 0.5); round < MostRounds && failures < 8; round++)
        {
            if (moving.Sum(i => weights[i] * values[i].Improvement(quotes[i], target[i])) <= Enough * Math.Abs(objective)) break;
            (double[] moved, Quote[] tried, double before) = ([.. costs], [.. quotes], objective);
            foreach (int i in moving) tried[i] = values[i].BestQuote(moved[i] += length * (target[i] - costs[i]));
            if (!Take(tried))
            {
                (length, failures) = (length / 4, failures + 1);
                continue;
            }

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

        return target;
    }

    // A class with a fee or a table of valuations has no small steps. Each option is tried, or with little time the one that the slope
    // favours.
    private bool TryOtherOptions(double[] target)
    {
        int[] discrete = [.. Enumerable.Range(0, values.Length).Where(i => values[i].HasFewOptions)];
        bool triesAll = discrete.Sum(i => values[i].Options.Count()) * pool.Work() <= MostTrialWork;
        double before = objective;
        foreach (int i in discrete)
        {
            foreach (Quote option in triesAll ? values[i].Options : [values[i].BestQuote(target[i])])
            {
                Quote[] tried = [.. quotes];
                tried[i] = option;
                if (option != quotes[i]) Take(tried, leastGain: 1e-10);
            }
        }

        return objective > before;
    }

    private bool Take(Quote[] tried, double leastGain = 0)
    {
        double value = evaluator.Objective(Table(tried));
        if (!(value >= objective + (leastGain * Math.Abs(objective))) || (leastGain > 0 && value == objective)) return false;
        (quotes, objective) = (tried, value);
        return true;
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
