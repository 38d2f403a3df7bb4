namespace Rotable.Experiments;

/// <summary>One model with its policies at one point. Making it is cheap; the work starts at <see cref="Solve"/>.</summary>
internal abstract class Study
{
    /// <summary>The metric by which policies are compared, and whose precision ends a simulation.</summary>
    public abstract string MainMetric { get; }

    public virtual bool LowerIsBetter => false;

    /// <summary>Other total metrics that deserve a column in the summary table.</summary>
    public virtual IReadOnlyList<string> Highlights => [];

    /// <summary>The names that the policies will have in the results.</summary>
    public abstract IReadOnlyList<string> PolicyNames { get; }

    /// <summary>Sentences that say how large the job is, without doing it.</summary>
    public abstract IEnumerable<string> Describe();

    /// <summary>Solves each policy, in the order listed. A policy's numbers must not depend on which others are listed.</summary>
    public abstract IReadOnlyList<Contender> Solve(StudyContext context);

    /// <summary>Sentences that answer the user's question. The runner adds which policy is best and whether theory agrees.</summary>
    public abstract IEnumerable<string> Conclude(PointResult result);
}
