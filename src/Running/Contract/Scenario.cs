using Rotable.Models;

namespace Rotable.Running;

/// <summary>One model with the policies to compare on it. Making it is cheap; the work starts at <see cref="Solve"/>.</summary>
public abstract class Scenario
{
    /// <summary>The model's name, metrics and charts.</summary>
    public abstract ModelDescription Description { get; }

    /// <summary>The metric by which policies are compared, and whose precision ends a simulation unless another is asked for.</summary>
    public abstract Metric MainMetric { get; }

    /// <summary>Other metrics that deserve a column in the summary table.</summary>
    public virtual IReadOnlyList<Metric> Highlights => [];

    /// <summary>The policies, in the order of the results.</summary>
    public abstract IReadOnlyList<PolicyEntry> Policies { get; }

    /// <summary>Whether its simulations are of the long run, so that one can ask about the time from the start instead.</summary>
    protected virtual bool HasLongRun => false;

    /// <summary>Why it cannot be run with these settings, and what to change; null if it can.</summary>
    public virtual string? WhyNotRun(RunSettings settings) =>
        settings.Engine == Engine.Vector ? $"the {Description.Name} model has no vector engine; use 'engine: events'"
        : settings.FromStart && !HasLongRun ? $"'warmup: none' does not apply to the {Description.Name} model, which has no long run"
        : null;

    /// <summary>Sentences that say how large the job is, without doing it.</summary>
    public virtual IEnumerable<string> Describe(RunSettings settings) => [];

    /// <summary>Solves each policy. A policy's numbers must not depend on which others are listed.</summary>
    public abstract Solution Solve(SolveContext context);
}

/// <summary>What theory says of a scenario, and how to simulate it.</summary>
/// <param name="policies">The solved policies, in the order listed.</param>
public sealed class Solution(IEnumerable<SolvedPolicy> policies)
{
    /// <summary>The solved policies, in the order listed.</summary>
    public IReadOnlyList<SolvedPolicy> Policies { get; } = [.. policies];

    /// <summary>
    /// What to compare the policies by in place of the main metric, such as the size that each needs where each is run at its own.
    /// </summary>
    public Metric? ComparedBy { get; init; }

    /// <summary>Makes the sentences that answer the user's question. Which policy is best, and whether theory agrees, are added.</summary>
    public Func<PointResult, IEnumerable<string>> Conclude { get; init; } = _ => [];
}
