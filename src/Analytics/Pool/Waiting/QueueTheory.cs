using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Chooses the method for a pool with a queue and Poisson customers.</summary>
internal static class QueueTheory
{
    private const int MostApproximatedPieces = 2000;

    /// <summary>Null if there is an exact value, provided that the queue is stable.</summary>
    public static string? WhyNotExact(Pool pool, QueueRule rule)
    {
        if (pool.HasNeeds) return $"the pool has both a queue and {(pool.Layout.Count > 1 ? "several resources" : "'needs'")}";
        if (pool.Units == 0) return pool.IsSteady && rule.SteadyFrom == 0 && !AnyWaitsForever(pool) ? null : "the pool has no units";
        if (IsOneUnit(pool, rule)) return null;
        if (!pool.HasExponentialDurations) return "customers wait and the durations are not all exponential";
        if (pool.DistinctMeans > 1) return "customers wait and the classes' mean durations differ";
        bool looksAtQueue = rule.SteadyFrom > pool.Units;
        if (!pool.IsSteady)
        {
            return pool.Shifts is not null ? "customers wait and the units vary over time"
                : HasPriorities(pool) ? "demand varies over time and the queue has priorities"
                : LeavingRate(pool) is not { } rate ? "demand varies over time and those who wait have no one exponential patience"
                : PeriodicPool.Of(pool) is null || !new PeriodicQueue(pool, rule, rate).IsWorkable
                    ? "following the queue through the cycle would take too long"
                : null;
        }

        if (!HasPriorities(pool))
        {
            return looksAtQueue && OfferedWait.Patiences(pool).Length > 1
                ? "the policy looks at a queue of classes that differ in patience" : null;
        }

        return pool.WaitingRoom is not null ? "the queue has both priorities and a waiting room"
            : rule.SteadyFrom > 0 ? "the queue has priorities and the policy looks at the state"
            : LeavingRate(pool) is not { } leaving ? "the queue has priorities and those who wait have no one exponential patience"
            : IsTooLong(pool, rule, pool.Classes[0].MeanDuration, leaving, 1) ? "the queue is too long to solve with priorities"
            : null;
    }

    /// <summary>The exact performance, where <see cref="WhyNotExact"/> is null and the queue is stable.</summary>
    public static PoolPerformance Exact(Pool pool, QueueRule rule, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return pool.Units == 0 ? WithoutUnits(pool.Steady(), rule)
            : !pool.IsSteady ? new PeriodicQueue(pool, rule, LeavingRate(pool)!.Value).Evaluate(cancellation)
            : IsOneUnit(pool, rule) && !(pool.HasExponentialDurations && pool.DistinctMeans == 1) ? OneUnitQueue.Of(pool.Steady(), rule)
            : Steady(pool.Steady(), rule, isExact: true)!;
    }

    /// <summary>
    /// The queue with exponential durations of the common mean, slowed by (1 + cv²) / 2, which without abandonment is the approximation of
    /// Allen and Cunneen. Under profiles each piece is taken as steady. Null if that is not stable, or the pool has needs.
    /// </summary>
    public static PoolPerformance? Approximate(Pool pool, QueueRule rule, CancellationToken cancellation)
    {
        if (pool.HasNeeds || pool.Units == 0) return null;
        if (pool.IsSteady) return Steady(pool.Steady(), rule, isExact: false);
        if (PeriodicPool.Of(pool) is not { Pieces.Count: <= MostApproximatedPieces } cycle) return null;
        var totals = new QueueTotals(cycle.Steady, rule);
        foreach ((int piece, double length) in cycle.Pieces.Lengths.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            double time = length / cycle.Pieces.Cycle;
            double[] factors = [.. pool.Classes.Select((_, j) => cycle.Factor(piece, j))];
            QueueRule within = rule.ByPiece is null ? rule : rule with { QuoteAt = (_, j) => rule.ByPiece(piece, j), ByPiece = null };
            if (!pool.Classes.Where((each, j) => each.Rate.Mean * factors[j] > 0).Any())
                totals.Availability += cycle.UnitsIn(piece) > 0 ? time : 0;
            else if (Method(cycle.Steady.AtRates(factors, cycle.UnitsIn(piece)), within, isExact: false) is not { } method) return null;
            else method(totals, time, [.. factors.Select(factor => time * factor)], [.. factors.Select((_, j) => cycle.ClassIn(piece, j))]);
        }

        return totals.Performance();
    }

    /// <summary>The rate at which each of those who wait gives up, if it is the same for all and at all times.</summary>
    public static double? LeavingRate(Pool pool) =>
        pool.Classes.Where(each => each.Waits).Select(each => each.Patience.Rate).Distinct().ToArray() is [var only] ? only : null;

    public static bool HasPriorities(Pool pool) => pool.Classes.Where(each => each.Waits).DistinctBy(each => each.Priority).Count() > 1;

    private static bool AnyWaitsForever(Pool pool) => pool.Classes.Any(each => each.Patience == Patience.Forever);

    private static bool IsOneUnit(Pool pool, QueueRule rule) => pool is { Units: 1, WaitingRoom: null, IsSteady: true }
        && rule.SteadyFrom == 0 && pool.Classes.All(each => each.Patience == Patience.Forever);

    private static bool IsTooLong(Pool pool, QueueRule rule, double duration, double leaving, double slowdown) => leaving > 0
        && PriorityLevels.Reach(
            rule.Buyers(pool, 0).Sum() / slowdown, pool.Units / duration / slowdown, leaving) > PriorityLevels.MostWaiting;

    private static PoolPerformance? Steady(Pool steady, QueueRule rule, bool isExact)
    {
        if (Method(steady, rule, isExact) is not { } method) return null;
        var totals = new QueueTotals(steady, rule);
        totals.WaitingLonger = method(totals, 1, null, null);
        return totals.Performance();
    }

    private static Func<QueueTotals, double, double[]?, CustomerClass[]?, Func<int, double, double>>? Method(
        Pool steady, QueueRule rule, bool isExact)
    {
        double[] buyers = rule.Buyers(steady, 0) is var some && some.Sum() > 0 ? some : [.. steady.Classes.Select(each => each.Rate.Mean)];
        double Mean(Func<CustomerClass, double> of) => steady.Classes.Select((each, j) => buyers[j] * of(each)).Sum() / buyers.Sum();
        double duration = isExact ? steady.Classes[0].MeanDuration : Mean(each => each.MeanDuration);
        double slowdown = isExact ? 1 : Mean(OneUnitQueue.MeanSquare) / (2 * duration * duration);
        double patient = rule.Buyers(steady, int.MaxValue).Where((_, j) => steady.Classes[j].Patience == Patience.Forever).Sum();
        if (steady.Units == 0 || (steady.WaitingRoom is null && patient * duration >= steady.Units)) return null;
        if (!HasPriorities(steady)) return new OfferedWait(steady, rule, duration, slowdown).AddTo;

        // Neither a waiting room nor a policy of the state has a stand-in among priorities, nor has patience that is endless for only some.
        if (steady.WaitingRoom is not null || rule.SteadyFrom > 0 || (AnyWaitsForever(steady) && LeavingRate(steady) is null)) return null;
        double leaving = LeavingRate(steady) ?? (Mean(each => each.Waits ? 1 / each.Patience.Mean : 0) / Mean(each => each.Waits ? 1 : 0));
        return double.IsNaN(leaving) || IsTooLong(steady, rule, duration, leaving, slowdown) ? null
            : new PriorityLevels(steady, rule, duration, leaving, slowdown).AddTo;
    }

    // Everybody waits out their patience, so the places are Erlang's units.
    private static PoolPerformance WithoutUnits(Pool steady, QueueRule rule)
    {
        double load = rule.Buyers(steady, 0).Zip(steady.Classes, (rate, each) => rate * each.Patience.Mean).Sum();
        double full = steady.WaitingRoom is { } room ? ErlangLoss.Blocking(room, load) : 0;
        var totals = new QueueTotals(steady, rule);
        foreach ((int j, CustomerClass customers) in steady.Classes.Index())
        {
            totals.AddBlocked(j, customers.Waits ? full : 1);
            if (customers.Waits)
                totals.AddWaiting(j, 1 - full, Flow.Of(customers, rule.QuoteAt(0, j)), new(0, 1, 0, customers.Patience.Mean));
        }

        return totals.Performance();
    }
}
