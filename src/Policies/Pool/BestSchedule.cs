using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary><c>best-schedule</c>: the best price for each class in each piece of the cycle, whatever the state.</summary>
/// <param name="pool">A pool with no leads or one common lead, in which some class has a demand curve.</param>
/// <param name="cancellation">Stops the solver.</param>
public sealed class BestSchedule(Pool pool, CancellationToken cancellation = default) : SchedulePolicy(pool, Fitting(pool).Profiles.Any()
    ? ScheduleSearch.ByPiece(pool, cancellation)
    : [[.. BestStatic.AtMeanRates(pool, cancellation)]])
{
    internal override PoolAbilities Abilities =>
        base.Abilities | PoolAbilities.ChoosesTariff | (FixedQuotes is null ? PoolAbilities.IsTunedToProfiles : PoolAbilities.None);

    internal override string? Note => FixedQuotes is null ? NoteOn(Pool) : "The pool has no profile, so it is the best single price.";

    internal static Pool Fitting(Pool pool) =>
        BestStatic.Fitting(pool).Profiles.Any() && PeriodicPool.WhyUnsolvable(pool, ScheduleSearch.Evaluations) is { } why
            ? throw new SolverException($"{why}. {PeriodicPool.Remedy(pool)}, or use best-static")
            : pool;

    /// <summary>What a user must know of prices that were searched for over a cycle.</summary>
    internal static string NoteOn(Pool pool) => "Its prices are the best that a local search found" +
        (pool.HasExponentialDurations ? "." : " for exponential durations with the same means.");
}
