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
    internal static bool IsSolvable(Pool pool) => WhyNoTheory(pool) is null && (pool.IsSteady
        ? WhyNoChainFor(pool) is null
        : pool.HasExponentialDurations && CanFollow(pool, TrialsPerClass * pool.Classes.Length));

    /// <summary>Whether the limits found are proven best, rather than the top of a climb.</summary>
    internal static bool IsProven(Pool pool) => pool.IsSteady
        ? HasOneMean(pool) || StateSpace.SizeOf(pool) * LimitSearch.Candidates(pool) <= MostExhaustiveWork
        : CanFollow(pool, 4 * LimitSearch.Candidates(pool));

    private static bool HasOneMean(Pool pool) => pool.Classes.All(customers => customers.MeanDuration == pool.Classes[0].MeanDuration);

    private static int[] Search(Pool pool, CancellationToken cancellation)
    {
        Require.That(IsSolvable(pool), nameof(pool), "has no exact values to search; an experiment file searches by simulation instead");

        // With one mean duration the steady optimum depends on the busy units alone, and is itself a trunk reservation.
        if (pool.IsSteady && HasOneMean(pool))
        {
            var optimal = OptimalControl.Of(pool.Steady(), 0, cancellation);
            return [.. pool.Classes.Select((_, j) =>
                Enumerable.Range(0, pool.Units).TakeWhile(busy => !optimal.QuoteFor(busy, j).IsRefusal).Count())];
        }

        Func<int[], double> score = pool.IsSteady ? Score(new PoolChain(pool.Steady(), cancellation))
            : Score(new PeriodicChain(PeriodicPool.Of(pool)!, cancellation));
        return IsProven(pool) ? LimitSearch.Exhaustive(pool.Steady(), score) : LimitSearch.Climb(pool.Steady(), score);
    }

    private static Func<int[], double> Score(PoolChain chain) =>
        limits => chain.Evaluate((state, j) => Below(chain.Space.Busy(state), limits[j])).Objective;

    private static Func<int[], double> Score(PeriodicChain chain) =>
        limits => chain.Evaluate((_, state, j) => Below(chain.Space.Busy(state), limits[j])).Objective;

    private static Quote Below(int busy, int limit) => busy < limit ? Quote.Accept : Quote.Refuse;
}
