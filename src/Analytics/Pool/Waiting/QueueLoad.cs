using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Whether a pool's queue stays finite under a policy, and how long it takes to settle.</summary>
/// <param name="pool">A pool with a queue.</param>
/// <param name="rule">Its policy; null if that is the user's, of which nothing is known.</param>
/// <param name="lowestPrices">Each class's lowest price.</param>
internal sealed class QueueLoad(Pool pool, QueueRule? rule, IReadOnlyList<double> lowestPrices)
{
    // How far the logarithm of the wait's density falls before a wait is too rare to matter.
    private const double Rare = 10;

    // Past this the simulator's memory, and the solver's digits, run short.
    private const double MostWaiting = 5e6;

    // The load at which a queue of unknown stability is taken to settle.
    private const double MostUnknownLoad = 0.95;

    private readonly double[] most = QueueRule.Of([.. lowestPrices.Select(Quote.At)]).Buyers(pool, 0);

    /// <summary>Why the queue is sure to grow without end, or further than can be followed; null if it is not.</summary>
    public string? WhyUnstable
    {
        get
        {
            if (rule is null || pool.WaitingRoom is not null) return null;
            for (int r = 0; r < pool.Layout.Count; r++)
            {
                double load = pool.Classes.Select((each, j) =>
                    IsPatient(j) ? Lasting[j] * each.MeanDuration * pool.Layout.Options[j].Min(need => need[r]) : 0).Sum();
                if (load == 0 || load < pool.Layout.Capacities[r] * (1 - 1e-12)) continue;
                string units = pool.Layout.Count == 1 ? Words.Count(pool.Units, "unit")
                    : $"{Words.Count(pool.Layout.Capacities[r], "unit")} of {Words.Quote(pool.Resources[r].Name)}";
                return $"the queue grows without end: those who wait for ever bring a load of {Words.Number(load, 4)} to {units}. " +
                    $"Give at least {Words.Number(Math.Floor(load * (1 + 1e-12)) + 1)}, from which a 'size' can search, or a 'patience' " +
                        "that " +
                    "ends, or a 'waiting_room'";
            }

            return IsTooLong ? $"the queue grows to more than {Words.Number(MostWaiting)} before enough give up, which is too many to " +
                "follow. Add units, or give a shorter 'patience' or a 'waiting_room'" : null;
        }
    }

    /// <summary>Whether the queue is sure to stay finite, and short enough to follow.</summary>
    public bool IsStable
    {
        get
        {
            if (IsTooLong) return false;
            int[] patient = [.. Classes.Where(j => IsPatient(j) && Lasting[j] > 0)];
            if (pool.WaitingRoom is not null || patient.Length == 0) return true;

            // In a long queue the others give up, unless their priority lets them pass.
            int last = patient.Max(j => pool.Classes[j].Priority);
            double load = Classes.Where(j => IsPatient(j) || (pool.Classes[j].Waits && pool.Classes[j].Priority < last))
                .Sum(j => Lasting[j] * pool.Classes[j].MeanWork);
            return pool.Layout.IsKnapsack && load < SurelyUsable * (1 - 1e-12);
        }
    }

    /// <summary>The mean load of those who wait for ever.</summary>
    public double PatientLoad => Classes.Where(IsPatient).Sum(j => Lasting[j] * pool.Classes[j].MeanWork);

    /// <summary>About six times the time in which the queue forgets its length.</summary>
    public double SettlingTime
    {
        get
        {
            double room = pool.WaitingRoom ?? double.PositiveInfinity, limit = Math.Min(room, (rule?.SteadyFrom ?? 0) - pool.Units);
            return Math.Max(Settling(Lasting, room), limit > 0 ? Settling(most, limit) : 0);
        }
    }

    // An overloaded queue settles at the wait that just enough outlast to fill the units.
    private bool IsTooLong
    {
        get
        {
            double Sum(Func<CustomerClass, double> of) => Classes.Sum(j => pool.Classes[j].Waits ? Lasting[j] * of(pool.Classes[j]) : 0);
            if (rule is null || pool.WaitingRoom is not null || Sum(each => each.Patience.Mean) <= MostWaiting) return false;
            double wait = Roots.Bisect(time => pool.Units - Sum(each => each.MeanWork * each.Patience.Survival(time)), 0, 1e60);
            return Sum(each => each.Patience.LimitedMean(wait)) > MostWaiting;
        }
    }

    private IEnumerable<int> Classes => Enumerable.Range(0, pool.Classes.Length);

    // The rates of buyers while the queue is long.
    private double[] Lasting => field ??= rule?.Buyers(pool, int.MaxValue) ?? most;

    // While somebody waits, fewer units stand idle than the largest request takes; with one size, only those left over.
    private double SurelyUsable => pool.Layout.Options.Select(options => options[0][0]).Distinct().ToArray() is var sizes
        ? pool.InService.Values.Zip(pool.InService.Lengths, (units, length) =>
            length * Math.Max(0, sizes is [var only] ? units - (units % only) : units - sizes.Max() + 1)).Sum() / pool.InService.Cycle
        : 0;

    private bool IsPatient(int j) => pool.Classes[j].Patience == Patience.Forever;

    // The queue as a diffusion: it takes the square of the range that it roams over its variance, and some time to get there.
    private double Settling(double[] buyers, double room)
    {
        int[] waiting = [.. Classes.Where(j => pool.Classes[j].Waits && buyers[j] > 0)];
        if (waiting.Length == 0) return 0;
        double Sum(Func<int, double> of) => waiting.Sum(j => buyers[j] * of(j));
        double joining = Sum(_ => 1), mean = Sum(j => pool.Classes[j].MeanDuration) / joining;
        double load = Enumerable.Range(0, pool.Layout.Count).Max(r =>
            Sum(j => pool.Classes[j].MeanDuration * pool.Layout.Options[j][0][r])
                / Math.Max(0.01, pool.Layout.Count == 1 ? pool.InService.Mean : pool.Layout.Capacities[r]));
        double clearing = joining / load;
        if (!IsStable) clearing = Math.Max(clearing, Sum(j => IsPatient(j) ? 1 : 0) / MostUnknownLoad);

        // Batches and busy days add to the variance of arrivals.
        double together = Sum(j => pool.Classes[j].Together) / joining;
        double days = pool.Variation is { } variation ? joining * variation.Every * variation.Factor.Variance : 0;
        double spread = ((Sum(j => OneUnitQueue.MeanSquare(pool.Classes[j])) / joining / mean / mean) - 1 + together + days) / 2;
        double longest = room / clearing;
        double Log(double wait) => Sum(j => pool.Classes[j].Patience.LimitedMean(Math.Min(wait, longest))) - (clearing * wait);
        (double peak, double highest) = ConcaveIntegral.Peak(Log, 1 / clearing);
        double floor = highest - (Rare * spread), end = ConcaveIntegral.FallenBy(Log, peak, 1 / clearing, Rare * spread);
        double range =
            Math.Min(longest, Roots.Bisect(wait => floor - Log(wait), peak, end)) - Roots.Bisect(wait => Log(wait) - floor, 0, peak);
        double Roaming(double wait) => wait * wait * clearing / (4 * spread);
        double filling = peak > 0 && joining > clearing ? Math.Min(Roaming(peak), 6 * peak * clearing / (joining - clearing)) : 0;

        // With patience of no memory, the queue forgets at least as fast as its customers do.
        double limit = waiting.All(j => pool.Classes[j].Patience.Rate > 0) ? 8 * waiting.Max(j => pool.Classes[j].Patience.Mean)
            : double.PositiveInfinity;
        return Math.Min(limit, Roaming(range) + filling);
    }
}
