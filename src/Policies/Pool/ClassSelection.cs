using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary>
/// <c>class-selection</c>: fills (1 - ε) of the units with the classes' loads in falling order of fee, and accepts each class with its
/// resulting chance (Shi, sections 3.2 to 3.5). A class with a demand curve gets the fluid price.
/// </summary>
public sealed class ClassSelection : StaticPolicy
{
    internal static readonly Metric HalfinWhittLimit = new(
        "halfin_whitt_limit", "The share of the optimum that `class-selection` earns in the limit of large pools. No bound at this size");

    internal static readonly Metric HalfinWhittBlocking = new("halfin_whitt_blocking", "The most blocking that those with the shortest " +
        "lead meet in that limit; with longer leads it tends to 0. No bound at this size", MetricUnit.Share);

    private readonly FluidPlan plan;

    /// <summary>The policy that leaves the share <paramref name="epsilon"/> of the units as slack.</summary>
    public ClassSelection(Pool pool, double epsilon = 0)
        : this(pool, ResourcePlan.Within(pool.Steady(),
            [.. pool.Steady().Classes.Select(each => new ClassValue(each, Objective.ProfitAlone))], 1 - Require.Within(epsilon, Slack)))
    {
    }

    private ClassSelection(Pool pool, FluidPlan plan)
        : base(pool, plan.Quotes) => this.plan = plan;

    internal static Allowed Slack => new(0, 1, OpenMax: true);

    internal override PoolAbilities Abilities => PoolAbilities.DrawsOffers;

    internal override IEnumerable<(Metric Metric, double Value)> OwnMetrics(PoolPerformance? exact)
    {
        if (plan.Value <= 0 || !Pool.IsStationary || Pool.HoldsDroppedBookings || !Pool.IsErlang) yield break;

        // Shi, Theorems 3.3.1 and 3.4.1: with C = ρ + β √ρ, the share Φ(β) of its own knapsack value, in the limit.
        double served = MathNet.Numerics.Distributions.Normal.CDF(0, 1, (Pool.Units - plan.Load) / Math.Sqrt(plan.Load));
        yield return (HalfinWhittBlocking, 1 - served);
        yield return (HalfinWhittLimit, served * plan.Value / (ProfitBound.ByClass(Pool, Pool.Units) + ProfitBound.Penalties(Pool)));
    }
}
