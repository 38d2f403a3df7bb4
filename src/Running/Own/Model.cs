using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>
/// A model of your own, in one class. A file names it by its class name in lower case with hyphens, and gives its constructor's
/// parameters as keys; one called <c>policy</c> takes each of the file's <c>policies</c> in turn. Its static fields declare its
/// metrics and charts. Threads share it, so what changes belongs in what <see cref="Start"/> makes.
/// </summary>
public abstract class Model : Scenario
{
    private ModelScenario? alone;

    /// <inheritdoc/>
    public sealed override ModelDescription Description => Alone.Description;

    /// <summary>The metric of the first tally that <see cref="Start"/> makes.</summary>
    public sealed override Metric MainMetric => Alone.MainMetric;

    /// <inheritdoc/>
    public sealed override IReadOnlyList<Metric> Highlights => Alone.Highlights;

    /// <summary>One policy, called <c>default</c>.</summary>
    public sealed override IReadOnlyList<PolicyEntry> Policies => Alone.Policies;

    /// <summary>When a replication ends at the latest. Null asks for the long run, with a warm-up.</summary>
    protected internal virtual double? Duration => null;

    /// <summary>The time that the model needs to forget its start. Null has a pilot run find it.</summary>
    protected internal virtual double? SettlingTime => null;

    /// <summary>The period with which something repeats, such as shifts. The profiles of arrivals need not be named here.</summary>
    protected internal virtual double Cycle => 0;

    /// <summary>What may be too rare for a run to see, and yet move an estimate. Its row is then inconclusive.</summary>
    protected internal virtual IEnumerable<RareEvent> RareEvents => [];

    /// <summary>What the subject of a tally is, such as "class" or "machine".</summary>
    protected internal virtual string Subject => "part";

    private ModelScenario Alone =>
        alone ??= new ModelScenario([new PolicyEntry<Model>(PolicyEntry.Unnamed, PolicyEntry.Unnamed, this)]);

    /// <summary>Compares models that measure the same things, each as a policy of this name, on the same random numbers.</summary>
    public static Scenario Compare(params IEnumerable<(string Policy, Model Model)> models) =>
        new ModelScenario([.. models.Select(each => new PolicyEntry<Model>(each.Policy, each.Policy, each.Model))]);

    /// <inheritdoc/>
    public sealed override string? WhyNotRun(RunSettings settings) => Alone.WhyNotRun(settings);

    /// <inheritdoc/>
    public sealed override IEnumerable<string> Describe(RunSettings settings) => Alone.Describe(settings);

    /// <inheritdoc/>
    public sealed override Solution Solve(SolveContext context) => Alone.Solve(context);

    /// <summary>Begins one replication: makes its tallies, and schedules its first events or starts its processes.</summary>
    protected internal abstract void Start(Replication replication);

    /// <summary>States what theory knows: exact values and proven bounds, against which the simulation is tested.</summary>
    protected internal virtual void Theory(SolvedPolicy rows)
    {
    }

    /// <summary>Sentences that answer the user's question. Of several models that are compared, the first is asked.</summary>
    protected internal virtual IEnumerable<string> Conclude(PointResult result) => [];
}
