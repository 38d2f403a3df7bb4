using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary><c>best-static</c>: the best single price for each class.</summary>
/// <param name="pool">A pool with no leads or one common lead, in which some class has a demand curve.</param>
/// <param name="cancellation">Stops the solver.</param>
public sealed class BestStatic(Pool pool, CancellationToken cancellation = default)
    : StaticPolicy(pool, CanFollow(Fitting(pool), ScheduleSearch.Evaluations)
        ? ScheduleSearch.Static(pool, cancellation)
        : StaticOptimum.Quotes(pool.Steady(), cancellation))
{
    private readonly bool isTuned = CanFollow(pool, ScheduleSearch.Evaluations);

    internal override PoolAbilities Abilities => PoolAbilities.ChoosesOnePrice | (isTuned ? PoolAbilities.IsTunedToProfiles : 0);

    internal override string? Note => isTuned ? BestSchedule.NoteOn(Pool)
        : NoteIfNotTuned(ScheduleSearch.Evaluations) ?? LocalSearchNote(StaticOptimum.IsProven(Pool));

    // It does at least as well as the constructed price, on the objective.
    internal override double? Guarantee(bool knowsOptimum) => Guarantees.ConstructedPrice(Pool);

    internal static Pool Fitting(Pool pool)
    {
        WithPrices(pool, "class-selection or best-trunk-reservation");
        Require.That(
            pool.HasOneLead, nameof(pool), "rests on Erlang's formula, which different leads break. Use class-selection or fluid-static");
        return pool;
    }
}
