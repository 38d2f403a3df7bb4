using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The best price or admission for each number present, in a queue that is served in order of arrival with one mean duration and one
/// rate of giving up. What a customer will earn and cost is then known on arrival, so the problem is a birth-death one, as in Naor's "The
/// Regulation of Queue Size by Levying Tolls". It is solved by policy iteration, on ever longer queues until the longest never forms.
/// </summary>
internal sealed class QueueControl
{
    private const int MostSteps = 500;
    private const double MostQuotes = 2e6, Never = 1e-20;

    private static readonly ConditionalWeakTable<Pool, QueueControl> Solved = [];

    private readonly Pool pool;
    private readonly ClassValue[] classes;
    private readonly double serviceRate, leaving;
    private Quote[][] quotes = [];
    private WaitOutcome[] outcomes = [];

    private QueueControl(Pool steady, CancellationToken cancellation)
    {
        (pool, serviceRate) = (steady, 1 / steady.Classes[0].MeanDuration);
        leaving = 1 / steady.Classes.First(each => each.Waits).Patience.Mean;
        classes = [.. pool.Classes.Select(customers => new ClassValue(customers, pool.Objective))];
        int room = pool.Units == 0 ? 0 : pool.WaitingRoom ?? int.MaxValue;
        for (int places = Math.Min(room, 64); ; places = (int)Math.Min(room, 2L * places))
        {
            if ((pool.Units + (double)places) * classes.Length > MostQuotes)
            {
                throw new SolverException($"has no best rule: it would let more than {Words.Number(places / 2)} wait. Give a higher " +
                    "'waiting_cost', a shorter 'patience' or a 'waiting_room'");
            }

            double[] law = Solve(places, cancellation);

            // Past a length that never forms, quotes feel the end of the table, so the last one before it holds from there on.
            int last = places == room ? quotes.Length - 1 : Math.Max(pool.Units, Array.FindLastIndex(law, chance => chance > Never));
            if (places < room && last > pool.Units + (places / 2)) continue;
            last = places == room ? Math.Max(0, last) : last + 1;
            while (last > 0 && AreAlike(last - 1, last)) last--;
            double[] lowest = [.. classes.Select((_, j) => Enumerable.Range(0, last + 1).Min(present => QuoteAt(present, j).LowestPrice))];
            Rule = new QueueRule(QuoteAt, last, lowest);
            return;
        }
    }

    public QueueRule Rule { get; }

    /// <summary>Why a pool's queue has no such solution; null if it has.</summary>
    public static string? WhyNot(Pool pool) => pool.HasNeeds ? "customers both wait and differ in their 'needs'"
        : pool.DistinctMeans > 1 ? "customers wait and the classes' mean durations differ"
        : QueueTheory.HasPriorities(pool) ? "the queue goes by 'priority'"
        : OfferedWait.Patiences(pool).Length > 1 ? "the classes differ in 'patience'"
        : null;

    /// <summary>Solves a steady pool, taking durations and patience as exponential. The solution is kept with the pool.</summary>
    public static QueueControl Of(Pool steady, CancellationToken cancellation) =>
        Solved.GetValue(steady, _ => new QueueControl(steady, cancellation));

    // A class that does not wait keeps its quote for the last unit.
    private Quote QuoteAt(int present, int j) => pool.Units == 0 ? Quote.Refuse
        : quotes[Math.Min(present, pool.Classes[j].Waits ? quotes.Length - 1 : pool.Units - 1)][j];

    private bool AreAlike(int one, int other) => classes.Select((_, j) => j).All(j => QuoteAt(one, j) == QuoteAt(other, j));

    private double Returns(int present) => (Math.Min(present, pool.Units) * serviceRate) + (Math.Max(0, present - pool.Units) * leaving);

    // The chance that one who is admitted is served, and what their wait costs. A dropout's share of the penalty is saved either way.
    private (double Served, double Cost) Prospect(int present, int j)
    {
        if (present < pool.Units) return (1, 0);
        (WaitOutcome outcome, CustomerClass each) = (outcomes[present - pool.Units], pool.Classes[j]);
        double cost = (each.WaitingCost * outcome.Wait) - (outcome.Abandoned * (each.Penalty - each.LeavingPenalty));
        return (outcome.Served, pool.Objective.OnProfit * cost);
    }

    private (double Sales, double Reward) Brings(int present, int j, Quote quote)
    {
        if (present >= pool.Units && !pool.Classes[j].Waits) return (0, 0);
        (Flow flow, (double served, double cost)) = (Flow.Of(pool.Classes[j], quote), Prospect(present, j));
        return (flow.Sales, (served * classes[j].Of(flow)) - (cost * flow.Sales));
    }

    private double[] Solve(int places, CancellationToken cancellation)
    {
        outcomes = new QueuePlaces(pool.Units * serviceRate, leaving).Outcomes(places, 0);
        Quote[] First(int present) => [.. classes.Select(each => present < pool.Units ? each.BestQuote(0) : Quote.Refuse)];
        quotes = [.. Enumerable.Range(0, pool.Units + places).Select(present =>
            present < quotes.Length ? quotes[present] : First(present))];
        for (int step = 0; step < MostSteps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            (double[] law, double[] costs, double gain) = Evaluate();
            if (Improve(costs, Math.Abs(gain))) return law;
        }

        throw new SolverException($"policy iteration did not settle in {MostSteps} steps, so there is no exact answer");
    }

    // What one more customer costs at each level. Each recursion runs towards the likeliest level, so that errors shrink on the way.
    private (double[] Law, double[] Costs, double Gain) Evaluate()
    {
        int top = quotes.Length;
        double[] sales = new double[top + 1], rewards = new double[top + 1], logs = new double[top + 1], costs = new double[top];
        for (int present = 0; present < top; present++)
        {
            rewards[present] = present < pool.Units ? pool.Objective.Availability : 0;
            for (int j = 0; j < classes.Length; j++)
            {
                (double more, double reward) = Brings(present, j, quotes[present][j]);
                (sales[present], rewards[present]) = (sales[present] + more, rewards[present] + reward);
            }

            logs[present + 1] = logs[present] + Math.Log(sales[present] / Returns(present + 1));
        }

        double[] law = Vectors.FromLogs(logs).Chances;
        (double gain, int likeliest) = (Vectors.Dot(law, rewards), Array.IndexOf(logs, logs.Max()));
        for (int n = 0; n < likeliest; n++) costs[n] = (rewards[n] - gain + (n > 0 ? Returns(n) * costs[n - 1] : 0)) / sales[n];
        for (int n = top; n > likeliest; n--) costs[n - 1] = (gain - rewards[n] + (n < top ? sales[n] * costs[n] : 0)) / Returns(n);
        return (law, costs, gain);
    }

    private bool Improve(double[] costs, double gain)
    {
        bool settled = true;
        for (int present = 0; present < costs.Length; present++)
        {
            double cost = double.IsNaN(costs[present]) ? 1e100 : Math.Clamp(costs[present], -1e100, 1e100);
            for (int j = 0; j < classes.Length; j++)
            {
                if (present >= pool.Units && !pool.Classes[j].Waits) continue;
                (double served, double ofWaiting) = Prospect(present, j);
                Quote best = classes[j].BestQuote((cost + ofWaiting) / served);
                (double Sales, double Reward) was = Brings(present, j, quotes[present][j]), now = Brings(present, j, best);
                double improvement = now.Reward - was.Reward - (cost * (now.Sales - was.Sales));
                bool matters = improvement > (1e-12 * (gain + Math.Abs(now.Reward) + Math.Abs(was.Reward)));
                settled &= !matters;

                // A choice between a few options keeps the old one in a tie, or it might go round for ever.
                if (matters || classes[j].IsSmooth) quotes[present][j] = best;
            }
        }

        return settled;
    }
}
