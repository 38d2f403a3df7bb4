using Rotable.Analytics;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>An ordering policy that theory knows, and what it says of it.</summary>
internal interface ISolvedOrdering : IOrderingPolicy
{
    /// <summary>What it does, in a few words.</summary>
    string Setting => "";

    /// <summary>A proven bound on the ratio of its cost to the optimum.</summary>
    double? Guarantee => null;

    /// <summary>Whether it draws random numbers.</summary>
    bool Draws => false;

    /// <summary>The dynamic program that it follows, if it is the optimal policy.</summary>
    OrderingOptimum? Optimum => null;

    /// <summary>The periods in which it forgets the start of a long run, if that may take longer than for a sensible policy.</summary>
    double SettlingTime => 0;

    /// <exception cref="Models.SolverException">There are too many states.</exception>
    OrderingCosts Evaluate(CancellationToken cancellation);
}
