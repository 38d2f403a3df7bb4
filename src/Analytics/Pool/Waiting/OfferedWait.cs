using MathNet.Numerics;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// A queue served in order of arrival, with exponential durations of one mean and any patience. While k wait, the wait V that a newcomer
/// of endless patience would have has the density H(x)^k / k! exp(-cμx), times the rates of joining at each shorter queue, where H(x) is
/// E[min(patience, x)] (Baccelli and Hebuterne, "On Queues with Impatient Customers"; Movaghar, "On Queueing with Customer Impatience
/// until the Beginning of Service"). Erlang's C and A are special cases.
/// </summary>
internal sealed class OfferedWait
{
    private readonly Pool pool;
    private readonly QueueRule rule;
    private readonly double serviceRate, slowdown;
    private readonly (Patience Law, int[] Classes)[] patiences;
    private readonly double[] corners;

    /// <param name="steady">A steady pool with some units.</param>
    /// <param name="rule">Its policy. If its quotes change as the queue grows, those who wait must have one patience.</param>
    /// <param name="duration">The mean duration.</param>
    /// <param name="slowdown">1, or for an approximation how many times as slowly the queue moves as with exponential durations.</param>
    public OfferedWait(Pool steady, QueueRule rule, double duration, double slowdown = 1)
    {
        (pool, this.rule, serviceRate, this.slowdown) = (steady, rule, 1 / duration, slowdown);
        patiences = Patiences(steady);
        corners = [steady.WaitTarget ?? 0, .. patiences.SelectMany(each => Corners(each.Law.Law))];
    }

    /// <summary>The distinct patiences of those who wait, each with its classes.</summary>
    public static (Patience Law, int[] Classes)[] Patiences(Pool pool)
    {
        int[] waiting = [.. Enumerable.Range(0, pool.Classes.Length).Where(j => pool.Classes[j].Waits)];
        return [.. waiting.GroupBy(j => waiting.First(i => pool.Classes[i].Patience.IsSameAs(pool.Classes[j].Patience)))
            .Select(alike => (pool.Classes[alike.Key].Patience, alike.ToArray()))];
    }

    /// <summary>The logarithm of each chance that fewer than all units are busy, and of that of all, without a common factor.</summary>
    public static double[] LogChancesUpTo(int units, Func<int, double> load)
    {
        var logs = new double[units + 1];
        for (int busy = 0; busy < units; busy++) logs[busy + 1] = logs[busy] + Math.Log(load(busy) / (busy + 1));
        return logs;
    }

    /// <summary>Adds what each class meets to some totals.</summary>
    /// <param name="totals">The totals.</param>
    /// <param name="time">The share of time that this stands for.</param>
    /// <param name="shares">The share of each class's requests that this stands for; null for all.</param>
    /// <param name="classes">The classes whose quotes the totals count; null for the pool's.</param>
    /// <returns>By class and time, the customers per unit of time who wait longer.</returns>
    public Func<int, double, double> AddTo(QueueTotals totals, double time = 1, double[]? shares = null, CustomerClass[]? classes = null)
    {
        Flow[][] flows = [.. Enumerable.Range(0, rule.SteadyFrom + 1).Select(present =>
            (classes ?? [.. pool.Classes]).Select((each, j) => Flow.Of(each, rule.QuoteAt(present, j))).ToArray())];
        Flow[] At(int present) => flows[Math.Min(present, rule.SteadyFrom)];
        double[] buyers = [.. flows.Select((_, present) => rule.Buyers(pool, present).Sum())];
        double[] logs = LogChancesUpTo(pool.Units, busy => buyers[Math.Min(busy, rule.SteadyFrom)] / serviceRate);
        List<Stretch> stretches = double.IsFinite(logs[^1]) ? Stretches(logs[^1]) : [];
        double highest = Math.Max(logs[..^1].Max(), stretches.Select(each => each.LogChance).DefaultIfEmpty(logs[0]).Max());
        double sum = logs[..^1].Concat(stretches.Select(each => each.LogChance)).Sum(log => Math.Exp(log - highest));
        double Chance(double log) => Math.Exp(log - highest) / sum;

        foreach (IGrouping<int, int> alike in Enumerable.Range(0, pool.Units).GroupBy(busy => Math.Min(busy, rule.SteadyFrom)))
        {
            double chance = alike.Sum(busy => Chance(logs[busy]));
            totals.Availability += time * chance;
            for (int j = 0; j < pool.Classes.Length; j++) totals.AddFree(j, (shares?[j] ?? 1) * chance, At(alike.Key)[j]);
        }

        foreach (Stretch stretch in stretches)
        {
            double Share(int j) => (shares?[j] ?? 1) * Chance(stretch.LogChance);
            foreach (int j in Enumerable.Range(0, pool.Classes.Length).Where(j => stretch.IsFull || !pool.Classes[j].Waits))
                totals.AddBlocked(j, Share(j));
            foreach ((Patience patience, int[] those) in stretch.IsFull ? [] : patiences)
            {
                WaitOutcome outcome = OutcomeOf(patience, stretch.Wait);
                foreach (int j in those) totals.AddWaiting(j, Share(j), At(stretch.Present)[j], outcome);
            }
        }

        return (j, wait) => (shares?[j] ?? 1) * pool.Classes[j].Patience.Survival(wait) * stretches.Where(each => !each.IsFull)
            .Sum(each => Chance(each.LogChance) * At(each.Present)[j].Sales is > 0 and var rate ? rate * each.Wait.Above(wait) : 0);
    }

    // Where a law's density jumps or changes fast.
    private static IEnumerable<double> Corners(Distribution? law) => law switch
    {
        null => [],
        DiscreteDistribution table => table.Values,
        ExponentialDistribution => [law.Mean, 4 * law.Mean, 12 * law.Mean, 24 * law.Mean, 36 * law.Mean],
        _ => Enumerable.Range(-30, 61).Select(k => law.UpperQuantile(1 / (1 + Math.Exp(k)))).Append(law.Min).Append(law.Max),
    };

    // The logarithm of Σ rate^(k - first) h^k / k! for k from first to last, summed outwards from its largest term.
    private static double LogSeries(double rate, double h, int first, double last)
    {
        double y = rate * h, reach = (10 * Math.Sqrt(y)) + 40;
        if (y > 0 && (first == 0 || first <= y - reach) && last >= y + reach) return y - (first * Math.Log(rate));
        double top = Math.Clamp(Math.Floor(y), first, last), sum = 1;
        for (double k = top + 1, term = 1; k <= last && term > 1e-17; k++) sum += term *= y / k;
        for (double k = top, term = 1; k > first && term > 1e-17; k--) sum += term *= k / y;
        return (top > 0 ? top * Math.Log(h) : 0) + (top > first ? (top - first) * Math.Log(rate) : 0) - SpecialFunctions.GammaLn(top + 1)
            + Math.Log(sum);
    }

    private WaitOutcome OutcomeOf(Patience patience, ConcaveIntegral offered)
    {
        (double served, double abandoned, double inTime, double wait) = (0, 0, 0, 0);
        foreach ((double x, double weight) in offered.Nodes)
        {
            double stays = patience.Survival(x);
            (served, abandoned) = (served + (weight * stays), abandoned + (weight * (1 - stays)));
            (inTime, wait) = (inTime + (x <= pool.WaitTarget ? weight * stays : 0), wait + (weight * patience.LimitedMean(x)));
        }

        return new WaitOutcome(served / (served + abandoned), abandoned, inTime, wait);
    }

    // The lengths of queue over which the quotes stay the same, and the one at which the room is full.
    private List<Stretch> Stretches(double logAllBusy)
    {
        double room = pool.WaitingRoom is { } places ? Math.Max(1, Math.Round(places / slowdown)) : double.PositiveInfinity;
        double clearing = pool.Units * serviceRate / slowdown, logFactor = logAllBusy + Math.Log(clearing);
        int Present(double waiting) => (int)Math.Min(rule.SteadyFrom, pool.Units + (waiting * slowdown));
        bool AreAlike(int one, int other) => pool.Classes.Select((_, j) => j).All(j => rule.QuoteAt(one, j) == rule.QuoteAt(other, j));

        List<Stretch> stretches = [];
        double[] mix = [1, .. new double[patiences.Length - 1]];
        for (int first = 0; ;)
        {
            double last = first;
            while (last < room - 1 && AreAlike(Present(first), Present(last + 1)))
                last = Present(last) == rule.SteadyFrom ? room - 1 : last + 1;
            double[] buyers = rule.Buyers(pool, Present(first));
            double[] rates = [.. patiences.Select(each => first == room ? 0 : each.Classes.Sum(j => buyers[j]) / slowdown)];
            double rate = rates.Sum();
            if (rate > 0) mix = [.. rates.Select(each => each / rate)];

            (int from, double to, double[] shares) = (first, last, mix);
            var wait = new ConcaveIntegral(x => LogSeries(rate, Limited(shares, x), from, to) - (clearing * x), 1 / clearing, corners);
            stretches.Add(new Stretch(Present(first), IsFull: first == room, logFactor + wait.LogTotal, wait));
            if (rate == 0 || double.IsInfinity(last)) return stretches;
            (logFactor, first) = (logFactor + ((last + 1 - first) * Math.Log(rate)), (int)last + 1);
        }
    }

    private double Limited(double[] shares, double x)
    {
        double mean = 0;
        for (int i = 0; i < shares.Length; i++) mean += shares[i] > 0 ? shares[i] * patiences[i].Law.LimitedMean(x) : 0;
        return mean;
    }

    private sealed record Stretch(int Present, bool IsFull, double LogChance, ConcaveIntegral Wait);
}
