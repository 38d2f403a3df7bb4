using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>A policy as a table: what it quotes to a class in a state in which its request fits.</summary>
internal delegate Quote QuoteTable(int state, int customerClass);

/// <summary>A pool as a Markov chain, taking every duration as exponential. One instance evaluates many policies in turn.</summary>
internal sealed class PoolChain(Pool pool, CancellationToken cancellation, bool groupsClasses = true)
{
    private const int MostAnchors = 8;

    private ChainFactors? factors;
    private double[] arrivals = [];
    private int anchor;

    public StateSpace Space { get; } = new(WithinMemory(pool, groupsClasses), groupsClasses);

    private ChainFactors Factors => factors ??= new ChainFactors(Space);

    /// <summary>
    /// Whether the chain's law is the pool's. It is for exponential durations, and for any one law that all classes share:
    /// a birth-death pool is insensitive to it. With needs, only a single class without an upgrade makes such a pool.
    /// </summary>
    public static bool IsExactFor(Pool pool) =>
        pool.HasExponentialDurations || (pool.Classes.Length == 1 && !pool.Layout.HasUpgrades)
        || (!pool.HasNeeds && pool.Classes[0].Duration is { } first && pool.Classes.All(each => each.Duration?.IsSameAs(first) ?? false));

    public PoolPerformance Evaluate(QuoteTable quotes)
    {
        double[] law = StationaryLaw(quotes);
        ClassSums[] sums = [.. pool.Layout.Options.Select(options => new ClassSums(options.Length))];
        double free = 0, full = 0;
        for (int state = 0; state < law.Length; state++)
        {
            if (Space.Busy(state) == pool.Units) full += law[state];
            else free += law[state];
            for (int j = 0; j < sums.Length; j++)
            {
                int option = Space.OptionFor(state, j);
                sums[j].Add(law[state], option, option < 0 ? default : Flow.Of(pool.Classes[j], quotes(state, j)));
            }
        }

        return new PoolPerformance(pool, full == 0 ? 1 : free, sums);
    }

    /// <summary>Replaces each state's rate of reward with its value relative to a likely state, and returns the long-run rate.</summary>
    public double ToRelativeValues(QuoteTable quotes, double[] rewards)
    {
        double gain = StationaryLaw(quotes).Zip(rewards, (chance, reward) => chance * reward).Sum();
        for (int state = 0; state < rewards.Length; state++) rewards[state] = state == anchor ? 0 : rewards[state] - gain;
        Factors.SolveRight(rewards);
        return gain;
    }

    /// <summary>
    /// Replaces each state's rate of reward with its discounted value relative to the empty pool's, and returns discount × that.
    /// </summary>
    public double ToDiscountedValues(QuoteTable quotes, double[] rewards, double discount)
    {
        SetArrivals(quotes);
        Factors.Factor(arrivals, discount, absorbing: -1, cancellation);

        // Under a small discount the totals are huge and nearly equal, so their differences are solved for apart.
        double[] totals = [.. rewards];
        Factors.SolveRight(totals);
        for (int state = 0; state < rewards.Length; state++) rewards[state] -= discount * totals[0];
        Factors.SolveRight(rewards);
        return discount * totals[0];
    }

    // The time spent in each state between visits to an anchor. The anchor must be a likely state: those times then neither
    // overflow here nor cancel in the relative values.
    public double[] StationaryLaw(QuoteTable quotes)
    {
        SetArrivals(quotes);
        anchor = LikelyState();
        for (int attempt = 0; attempt < MostAnchors; attempt++)
        {
            Factors.Factor(arrivals, 0, anchor, cancellation);
            var law = new double[Space.Count];
            for (int g = 0; g < Space.Groups; g++)
            {
                if (Space.Up(anchor, g) is >= 0 and int up) law[up] = arrivals[(anchor * Space.Groups) + g];
                if (Space.Down(anchor, g) is >= 0 and int down) law[down] = Space.Counts(anchor)[g] * Space.ServiceRates[g];
            }

            Factors.SolveLeft(law);
            law[anchor] = 1;
            double total = law.Sum(), highest = law.Max();
            if (double.IsFinite(total) && highest <= 1e3) return Array.ConvertAll(law, time => time / total);
            anchor = Array.IndexOf(law, highest);
        }

        throw new SolverException("the chain's probabilities lie too far apart to compute");
    }

    // Climbs from the empty pool while a sale is likelier than its return, so the state reached is recurrent. The last policy's
    // anchor is a better guess, if this policy can reach it.
    private int LikelyState()
    {
        if (anchor > 0 && Space.Groups > 1 && CanReach(anchor)) return anchor;
        for (int state = 0; ;)
        {
            (double Odds, int State) best = (1, state);
            for (int g = 0; g < Space.Groups; g++)
            {
                double odds = arrivals[(state * Space.Groups) + g] / ((Space.Counts(state)[g] + 1) * Space.ServiceRates[g]);
                if (odds > best.Odds) best = (odds, Space.Up(state, g));
            }

            if (best.State == state) return state;
            state = best.State;
        }
    }

    // By sales alone, at rates that are not negligible; a state comes after all those below it.
    private bool CanReach(int target)
    {
        var reached = new bool[Space.Count];
        reached[0] = true;
        for (int state = 0; state < target; state++)
        {
            for (int g = 0; g < Space.Groups && reached[state]; g++)
            {
                double returns = (Space.Counts(state)[g] + 1) * Space.ServiceRates[g];
                if (arrivals[(state * Space.Groups) + g] > returns / 2) reached[Space.Up(state, g)] = true;
            }
        }

        return reached[target];
    }

    // The states on the first cut make one dense matrix. Where even that cannot fit, filling a small heap can crash the runtime.
    private static Pool WithinMemory(Pool pool, bool groupsClasses) => StateSpace.WhyTooLarge(pool, groupsClasses) is null
        && sizeof(double) * Math.Pow(UseGroups.Of(pool, groupsClasses).Cut, 2) > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes
        ? throw new InsufficientMemoryException()
        : pool;

    private void SetArrivals(QuoteTable quotes)
    {
        arrivals = new double[Space.Count * Space.Groups];
        for (int state = 0; state < Space.Count; state++)
        {
            for (int j = 0; j < pool.Classes.Length; j++)
            {
                if (Space.OptionFor(state, j) is >= 0 and int option)
                    arrivals[(state * Space.Groups) + Space.GroupFor(j, option)] += Flow.Of(pool.Classes[j], quotes(state, j)).Sales;
            }
        }
    }
}
