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

    internal override PoolAbilities Abilities => PoolAbilities.None;

    internal override string? Note => LocalSearchNote(IsProven(Pool));

    /// <summary>Whether the search can use exact values. If not, an experiment searches by simulation.</summary>
    internal static bool IsSolvable(Pool pool) =>
        pool.IsStationary && !pool.HoldsDroppedBookings && pool.HasOneLead && WhyNoChainFor(pool) is null;

    /// <summary>Whether the limits found are proven best, rather than the top of a climb.</summary>
    internal static bool IsProven(Pool pool) =>
        HasOneMean(pool) || StateSpace.SizeOf(pool) * LimitSearch.Candidates(pool) <= MostExhaustiveWork;

    private static bool HasOneMean(Pool pool) => pool.Classes.All(customers => customers.MeanDuration == pool.Classes[0].MeanDuration);

    private static int[] Search(Pool pool, CancellationToken cancellation)
    {
        Require.That(IsSolvable(pool), nameof(pool), "has no exact values to search; an experiment file searches by simulation instead");

        pool = pool.Steady();

        // With one mean duration the optimal policy depends on the busy units alone, and is itself a trunk reservation.
        if (HasOneMean(pool))
        {
            var optimal = OptimalControl.Of(pool, 0, cancellation);
            return [.. pool.Classes.Select((_, j) =>
                Enumerable.Range(0, pool.Units).TakeWhile(busy => !optimal.QuoteFor(busy, j).IsRefusal).Count())];
        }

        var chain = new PoolChain(pool, cancellation);
        double Score(int[] limits) =>
            chain.Evaluate((state, j) => chain.Space.Busy(state) < limits[j] ? Quote.Accept : Quote.Refuse).Objective;
        return IsProven(pool) ? LimitSearch.Exhaustive(pool, Score) : LimitSearch.Climb(pool, Score);
    }
}
