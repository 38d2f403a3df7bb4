using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>Users' models of one kind, each under the name of its policy.</summary>
internal sealed class ModelScenario : Scenario
{
    private const int MostHighlights = 3;
    private readonly IReadOnlyList<PolicyEntry<Model>> models;
    private readonly Replication[] probes;

    /// <exception cref="PolicyException">A model threw, or measures nothing.</exception>
    public ModelScenario(IReadOnlyList<PolicyEntry<Model>> models)
    {
        Require.That(models.Count > 0, nameof(models), "needs at least one model");
        (this.models, probes) = (models, [.. models.Select(entry => Start(entry.Value, new Replication(default, 1e6)))]);
        if (Array.Exists(probes, probe => probe.Tallies is not [{ Subject: null }, ..]))
            throw new PolicyException("its Start must make a tally without a subject first, which is the main metric");
        Metric[] measured = [.. probes.SelectMany(probe => probe.Tallies, (_, tally) => tally.Metric)];
        ModelDescription declared = DescriptionOf(First.GetType());
        Description = declared with
        {
            Metrics = [.. declared.Metrics.Concat(measured)
            .DistinctBy(metric => metric.Name)],
            Subject = First.Subject
        };
    }

    public override ModelDescription Description { get; }

    public override Metric MainMetric => probes[0].Tallies[0].Metric;

    public override IReadOnlyList<Metric> Highlights =>
        [.. probes[0].Tallies.Skip(1).Where(tally => tally.Subject is null).Take(MostHighlights).Select(tally => tally.Metric)];

    public override IReadOnlyList<PolicyEntry> Policies => models;

    protected override bool HasLongRun => First.Duration is null;

    private Model First => models[0].Value;

    public static ModelDescription DescriptionOf(Type type) =>
        new(PolicyEntry.TypeOf(type), Declared.Metrics(type)) { Charts = Declared.Charts(type) };

    public static Replication Start(Model model, Replication replication) => TallyRun.Guarded(() =>
    {
        model.Start(replication);
        return replication;
    });

    public override string? WhyNotRun(RunSettings settings) => base.WhyNotRun(settings) ?? (
        HasLongRun ? settings.FromStart ? null : probes.Select(TallyRun.WhyNoLongRun).FirstOrDefault(why => why is not null)
        : settings is { Horizon: null, Warmup: null } ? null
        : $"'horizon' and 'warmup' do not apply to the {Description.Name} model: a replication lasts its own duration");

    public override IEnumerable<string> Describe(RunSettings settings) =>
    [
        $"The {Description.Name} model, {(First.Duration is { } end ? $"from time 0 to {Words.Number(end)}" : "in the long run")}, under " +
            $"{Words.Count(models.Count, "policy", "policies")}. It measures " +
                $"{Words.List(probes[0].Tallies.Select(tally => tally.Metric.Name).Distinct())}.",
    ];

    public override Solution Solve(SolveContext context) =>
        new(models.Zip(probes, (entry, probe) => entry.Guard(() => TallyRun.Guarded(() =>
    {
        var solved = new SolvedPolicy(entry);
        entry.Value.Theory(solved);
        if (context.WillSimulate) solved.Simulation = new ModelRuns(entry.Value, probe, context).Simulation();
        else if (!solved.Theory.Any()) solved.Notes.Add("It has no theory; 'rotable run' simulates it.");
        string[] untested =
            [.. solved.Theory.Where(row => !probe.Tallies.Any(tally => (tally.Metric.Name, tally.Subject) == (row.Metric, row.Subject)))
            .Select(row => Words.Of(row.Metric, row.Subject))];
        if (untested.Length > 0)
            solved.Notes.Add($"No tally measures {Words.List(untested, "or", most: 6)}, so that theory is not tested.");

        return solved;
    }))))
        {
            Conclude = result => models[0].Guard(() => TallyRun.Guarded(() => First.Conclude(result).ToList())),
        };
}
