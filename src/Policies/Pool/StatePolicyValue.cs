using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>The exact value of a policy of your own.</summary>
public static class StatePolicyValue
{
    /// <summary>Asks the policy in every state and solves the chain.</summary>
    /// <exception cref="SolverException">The pool has no such chain, or too large a one.</exception>
    /// <exception cref="PolicyException">The policy threw.</exception>
    public static PoolPerformance Evaluate(Pool pool, IStatePolicy policy, CancellationToken cancellation = default)
    {
        if (WhyNotExact(pool) is { } why) throw new SolverException($"there is no exact value, because {why}");
        var chain = new PoolChain(pool.Steady(), cancellation, groupsClasses: false);
        var state = new PoolState(pool.Units, pool.Classes.Length);
        return chain.Evaluate((index, j) =>
        {
            chain.Space.Counts(index).CopyTo(state.BusyByClass);
            state.Busy = chain.Space.Busy(index);
            return state.Ask(policy, j);
        });
    }

    internal static string? WhyNotExact(Pool pool) =>
        !pool.IsStationary || pool.HasLeads ? "the pool has leads, or demand that varies"
        : !pool.HasExponentialDurations && pool.Classes.Length > 1 ? "the classes' durations are not all exponential"
        : StateSpace.WhyTooLarge(pool, groupsClasses: false);
}
