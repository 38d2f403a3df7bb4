using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary><c>best-static</c>: the best single price for each class.</summary>
/// <param name="pool">A pool with no leads or one common lead, in which some class has a demand curve.</param>
/// <param name="cancellation">Stops the solver.</param>
public sealed class BestStatic(Pool pool, CancellationToken cancellation = default)
    : StaticPolicy(pool, CanFollow(Fitting(pool), ScheduleSearch.Evaluations)
        ? ScheduleSearch.Static(pool, cancellation)
        : AtMeanRates(pool, cancellation))
{
    private readonly bool isTuned = CanFollow(pool, ScheduleSearch.Evaluations);

    internal override PoolAbilities Abilities => PoolAbilities.ChoosesOnePrice | (isTuned ? PoolAbilities.IsTunedToProfiles : 0);

    internal override string? Note => isTuned ? BestSchedule.NoteOn(Pool)
        : NoteIfNotTuned(ScheduleSearch.Evaluations) ?? (Pool.IsErlang ? LocalSearchNote(StaticOptimum.IsProven(Pool))
            : $"Its prices are the best that a local search found{(IsSearchedExactly ? "" : " by an approximation")}.");

    private bool IsSearchedExactly => WhyNotExact is null && StaticValue.IsSearchedExactly(Steady);

    // It does at least as well as the constructed price, on the objective.
    internal override double? Guarantee(bool knowsOptimum) => Guarantees.ConstructedPrice(Pool);

    internal static Pool Fitting(Pool pool)
    {
        WithPrices(pool, "class-selection or best-trunk-reservation");
        Require.That(
            pool.HasOneLead, nameof(pool), "rests on Erlang's formula, which different leads break. Use class-selection or fluid-static");
        Require.That(!pool.HasQueue || StaticValue.Best(pool.Steady(), [.. pool.Classes.Select(_ => Quote.Refuse)], default) is not null,
            nameof(pool), "has no theory to search with for this queue's 'needs' or 'priority'. Sweep the prices of fixed-price");
        return pool;
    }

    internal static IReadOnlyList<Quote> AtMeanRates(Pool pool, CancellationToken cancellation) =>
        pool.IsErlang ? StaticOptimum.Quotes(pool.Steady(), cancellation) : StaticSearch.Quotes(pool.Steady(), cancellation);
}
