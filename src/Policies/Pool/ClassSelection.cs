using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary>
/// <c>class-selection</c>: fills (1 - ε) of the units with the classes' loads in falling order of fee, and accepts each class with its
/// resulting chance (Shi, sections 3.2 to 3.5). A class with a demand curve gets the fluid price.
/// </summary>
public sealed class ClassSelection : StaticPolicy
{
    /// <summary>The policy that leaves the share <paramref name="epsilon"/> of the units as slack.</summary>
    public ClassSelection(Pool pool, double epsilon = 0)
        : this(pool, new Frontier(pool.Steady(), Objective.ProfitAlone).Within((1 - Require.Within(epsilon, Slack)) * pool.Units))
    {
    }

    private ClassSelection(Pool pool, FluidPlan plan)
        : base(pool, plan.Quotes) => Plan = plan;

    internal static Allowed Slack => new(0, 1, OpenMax: true);

    internal FluidPlan Plan { get; }
}
