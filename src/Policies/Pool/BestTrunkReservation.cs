using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary><c>best-trunk-reservation</c>: the limits with the highest exact objective.</summary>
/// <param name="pool">A pool with fixed fees, for which trunk reservation has an exact value.</param>
/// <param name="cancellation">Stops the search.</param>
public sealed class BestTrunkReservation(Pool pool, CancellationToken cancellation = default)
    : TrunkReservation(pool, Search(Fitting(pool), cancellation))
{
    // States times sets of limits: a few seconds of work.
    private const double MostExhaustiveWork = 3e6;

    // Under profiles, about the sets of limits that a climb tries for each class.
    private const double TrialsPerClass = 40;

    internal override PoolAbilities Abilities => Pool.IsSteady ? PoolAbilities.None : PoolAbilities.IsTunedToProfiles;

    internal override string? Note => LocalSearchNote(IsProven(Pool));

    /// <summary>Whether the search can use exact values. If not, an experiment searches by simulation.</summary>
    internal static bool IsSolvable(Pool pool) => WhyNoTheory(pool) is null && (
        pool.HasQueue ? pool.IsSteady && QueueTheory.WhyNotExact(pool, new QueueRule((_, _) => Quote.Accept, pool.Units + 1, [])) is null
        : pool.IsSteady ? WhyNoChainFor(pool) is null && ChainSize.IsQuick(pool)
        : pool.HasExponentialDurations && CanFollow(pool, TrialsPerClass * pool.Classes.Length));

    /// <summary>Whether the limits found are proven best, rather than the top of a climb.</summary>
    internal static bool IsProven(Pool pool) => pool.HasQueue ? false
        : pool.IsSteady ? HasOneMean(pool) || StateSpace.SizeOf(pool) * LimitSearch.Candidates(pool) <= MostExhaustiveWork
        : CanFollow(pool, 4 * LimitSearch.Candidates(pool));

    private static bool HasOneMean(Pool pool) => pool is { IsErlang: true, DistinctMeans: 1 };

    private static int[][] Search(Pool pool, CancellationToken cancellation)
    {
        Require.That(IsSolvable(pool), nameof(pool), "has no exact values to search; an experiment file searches by simulation instead");

        // With one mean duration the steady optimum depends on the busy units alone, and is itself a trunk reservation.
        if (pool.IsSteady && HasOneMean(pool))
        {
            var optimal = OptimalControl.Of(pool.Steady(), 0, cancellation);
            return [.. pool.Classes.Select((_, j) =>
                new[] { Enumerable.Range(0, pool.Units).TakeWhile(busy => !optimal.QuoteFor(busy, j).IsRefusal).Count() })];
        }

        var search = new LimitSearch(pool.Steady(),
            pool.HasQueue ? limits => new TrunkReservation(pool, limits).Evaluate(cancellation)?.Objective ?? double.NegativeInfinity
            : pool.IsSteady ? Score(pool.Layout, new PoolChain(pool.Steady(), cancellation))
            : Score(pool.Layout, new PeriodicChain(PeriodicPool.Of(pool)!, cancellation)));
        return IsProven(pool) ? search.Exhaustive() : search.Climb();
    }

    private static Func<int[][], double> Score(ResourceLayout layout, PoolChain chain) =>
        limits => chain.Estimate((state, j) => Below(layout, chain.Space, state, j, limits[j])).Objective;

    private static Func<int[][], double> Score(ResourceLayout layout, PeriodicChain chain) =>
        limits => chain.Evaluate((_, state, j) => Below(layout, chain.Space, state, j, limits[j])).Objective;

    private static Quote Below(ResourceLayout layout, StateSpace space, int state, int j, int[] limits)
    {
        if (layout.Count == 1) return space.Busy(state) < limits[0] ? Quote.Accept : Quote.Refuse;
        int[] need = layout.Options[j][space.OptionFor(state, j)];
        return layout.Uses[j].All(r => need[r] == 0 || space.BusyIn(state, r) < limits[r]) ? Quote.Accept : Quote.Refuse;
    }
}
