using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary>
/// <c>optimal-admission</c>: whom to accept in each state and, under profiles, at each time. It serves each class at least its
/// <see cref="CustomerClass.MinServed"/>.
/// </summary>
/// <param name="pool">A pool without leads, in which every class has a fixed fee.</param>
/// <param name="discount">The continuous rate at which profit is discounted; 0 maximises its long-run average.</param>
/// <param name="cancellation">Stops the solver.</param>
public sealed class OptimalAdmission(Pool pool, double discount = 0, CancellationToken cancellation = default)
    : OptimalPolicy(Fitting(pool, discount), Require.NonNegative(discount), cancellation)
{
    internal static readonly Metric
        DiscountedProfit = new("discounted_profit", "For `optimal-admission` with a `discount`: the profit from an empty pool, or from " +
            "its `start` without what the uses under way still earn"),
        DiscountedObjective = new("discounted_objective", "The same with an `objective`"),
        ImpliedPenalty = new("implied_penalty", "With `min_served`: the further penalty for a lost customer that would lead to the same " +
            "choices without the promise, in the units of the objective. 0 if the promise costs nothing")
        { Rows = MetricRows.Subjects },
        PreferredAbove = new("preferred_above", "With two classes: above this size `optimal-admission` is sure to admit the class " +
            "always, at its `discount` (Savin et al., Theorem 3)")
        { Rows = MetricRows.Subjects };

    /// <summary>Each class's uses under way at time 0; null for none.</summary>
    internal int[]? Start { get; init; }

    internal override PoolAbilities Abilities =>
        PoolAbilities.KeepsPromises | (discount > 0 ? base.Abilities & ~PoolAbilities.IsOptimal : base.Abilities);

    /// <summary>Why it cannot keep a pool's promises, whatever they are; null if it can try, or if there are none.</summary>
    internal static string? WhyNoPromises(Pool pool) => !pool.HasPromises ? null
        : pool.HasQueue ? "cannot keep 'min_served' beside 'patience'. Give a 'penalty' or a 'priority' instead"
        : pool.Units == 0 ? "cannot keep 'min_served' with no units"
        : pool.Profiles.Any() ? "cannot keep 'min_served' beside a profile. Give a 'penalty' instead, or the profile's mean"
        : pool.Classes.Count(each => each.HasPromise) > PromisedControl.MostPromises
            ? $"keeps 'min_served' for at most {PromisedControl.MostPromises} classes"
        : null;

    internal static Pool Fitting(Pool pool, double discount)
    {
        Require.That(
            discount == 0 || !pool.HasQueue, nameof(discount), "cannot stand beside 'patience': a queue is solved for the long run");
        Require.That(
            discount == 0 || !pool.HasPromises, nameof(discount), "cannot stand beside 'min_served', which is a share of the long run");
        if (WhyNoPromises(pool) is { } why) throw new ModelException(nameof(pool), why);
        return Solvable(WithFees(pool, "optimal-dynamic"),
            "best-trunk-reservation or class-selection", "class-selection or best-trunk-reservation", "best-trunk-reservation");
    }

    internal override IEnumerable<(Metric Metric, double Value)> OwnMetrics(PoolPerformance? exact) =>
        discount > 0 && Pool.HasExponentialDurations && WhyNotExact is null && (Pool.IsSteady || TimedControl is not null)
            ? [(Pool.Objective == Objective.ProfitAlone ? DiscountedProfit : DiscountedObjective,
                TimedControl?.DiscountedValue ?? Control!.DiscountedValue(StartingUses.StateIn(Control.Space, Start)))]
            : [];

    internal override IEnumerable<(Metric Metric, int Class, double Value)> OwnMetricsByClass()
    {
        if (Pool.HasPromises)
            return PromisedControl.Of(Steady, default).ImpliedPenalties.Select(each => (ImpliedPenalty, each.Class, each.Penalty));
        if (Pool is not { IsPlainAdmission: true, Classes.Length: 2 }) return [];
        var theory = new TwoClassTheory(Steady, discount);
        return Enumerable.Range(0, 2).Select(j => (PreferredAbove, j, theory.PreferredAbove(j)));
    }
}
