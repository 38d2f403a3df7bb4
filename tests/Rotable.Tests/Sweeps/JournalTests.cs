using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Rotable.Analytics;
using Rotable.Experiments;

namespace Rotable.Tests;

public sealed class JournalTests : IDisposable
{
    // More points than are held in memory.
    private const string Twenty = Loss.Pool + "sweep: {units: {from: 1, to: 20, count: 20}}\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_larger_grid_reuses_a_smaller_one_and_gives_the_files_of_a_fresh_run()
    {
        scratch.RunIn(Loss.Pool + "name: other\nsweep: {units: [3, 4]}");
        scratch.RunIn(Loss.Pool);

        Assert.Equal(3, scratch.RunIn(Twenty).ReusedPoints);
        AssertAsUninterrupted(Twenty);
    }

    [Theory]
    [InlineData("classes.guest.rate=3.5")]
    [InlineData("run.seed=2")]
    [InlineData("run.horizon=201")]
    public void An_edited_experiment_meets_no_old_result(string edit)
    {
        scratch.RunIn(Loss.Pool);

        Assert.Equal(0, scratch.RunIn(Loss.Pool, edit).ReusedPoints);
        Assert.Equal(1, scratch.RunIn(Loss.Pool).ReusedPoints);
    }

    [Fact]
    public void An_edited_data_file_renews_the_points_that_read_it()
    {
        const string Yaml = Loss.Pool + "sweep: {classes.guest.duration: [1, {type: empirical, file: stays.csv}]}";
        DateTime written = File.GetLastWriteTimeUtc(scratch.Write("stays.csv", "hours\n1\n3\n"));
        scratch.RunIn(Yaml);
        File.SetLastWriteTimeUtc(scratch.Write("stays.csv", "hours\n1\n5\n"), written);

        ExperimentResults again = scratch.RunIn(Yaml);

        Assert.Equal(1, again.ReusedPoints);
        Assert.Equal(Loss.Blocking(2, 9), again.Points.Last().Exact(Loss.Policy, "blocking"), 12);
    }

    [Fact]
    public void Work_is_not_shared_between_commands_or_between_versions_of_added_code()
    {
        var options = new RunOptions { Folder = scratch.PathOf("out") };
        Experiment With(Type policy) => Experiment.Parse(Loss.Pool, options: new LoadOptions { Policies = [policy] });
        (Type one, Type fromAnotherAssembly) = (typeof(OwnPolicyTests.KeepUnits), typeof(Policies.StaticPolicy));

        Assert.Equal(0, With(one).Solve(options).ReusedPoints);
        Assert.Equal(0, With(one).Run(options).ReusedPoints);
        Assert.Equal(0, With(fromAnotherAssembly).Run(options).ReusedPoints);
        Assert.Equal(1, With(fromAnotherAssembly).Run(options).ReusedPoints);
        Assert.Equal(0, With(fromAnotherAssembly).Run(options with { Fresh = true }).ReusedPoints);
    }

    [Fact]
    public void The_build_is_known_by_every_library_that_computes()
    {
        string[] projects = Directory.GetFiles(Path.Combine(Scratch.Repository, "src"), "*.csproj", SearchOption.AllDirectories);

        Assert.All(
            projects.Select(Path.GetFileNameWithoutExtension).Except(["Rotable.Cli"]),
            name => Assert.Contains($"{Assembly.Load(name!).ManifestModule.ModuleVersionId}", Build.Identity([typeof(Experiment)]),
                StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(0)]
    public void A_torn_or_damaged_record_is_computed_again(int cut)
    {
        scratch.RunIn(Twenty);
        string journal = Directory.GetFiles(scratch.PathOf("out/journal"), "*.points").Single();
        byte[] bytes = File.ReadAllBytes(journal);
        if (cut == 0) bytes[100] ^= 1;
        File.WriteAllBytes(journal, bytes[..^cut]);

        Assert.Equal(19, scratch.RunIn(Twenty).ReusedPoints);
        AssertAsUninterrupted(Twenty);
    }

    [Fact]
    public void A_point_that_an_interruption_cut_is_shown_as_such_and_is_not_finished_work()
    {
        string yaml = Twenty.Replace("12, horizon: 200", "100, horizon: 20", StringComparison.Ordinal);
        using var interruption = new CancellationTokenSource();
        var midway = new ProgressHook(progress =>
        {
            if (progress.Done > 5.1 / 20) interruption.Cancel();
        });

        ExperimentResults cut = Experiment.Load(scratch.Write("test.yaml", yaml))
            .Run(new RunOptions { Folder = scratch.PathOf("out"), Threads = 1, Progress = midway }, interruption.Token);

        Assert.Equal((false, 14), (cut.Complete, cut.MissingPoints));
        Assert.InRange(cut.Points.Last().Row(Loss.Policy, "profit")!.Replications!.Value, 1, 99);
        Assert.False(scratch.Json("out").GetProperty("complete").GetBoolean());
        Assert.Equal(5, scratch.RunIn(yaml).ReusedPoints);
        AssertAsUninterrupted(yaml);
    }

    [Fact]
    public void A_point_that_its_time_budget_cut_stays_incomplete()
    {
        scratch.RunIn(Loss.Pool, "run.max_seconds=1e-9");

        ExperimentResults again = scratch.RunIn(Loss.Pool, "run.max_seconds=1e-9");

        Assert.Equal((1, false), (again.ReusedPoints, again.Complete));
    }

    [Fact]
    public void Verdicts_are_corrected_over_all_points_with_the_saved_p_values()
    {
        static long Disagreements(int others)
        {
            static PointResult Saved(double pValue) => PointDecoder.Decode(PointEncoder.Encode(
                new PointResult { Rows = [new ResultRow("a", "profit", null) { Verdict = Verdict.Agrees, PValue = pValue }] }));
            PointResult[] points = [Saved(1e-4), .. Enumerable.Repeat(Saved(0.5), others)];
            var run = new ExperimentResults { Name = "", Model = "", Simulated = true, PointCount = points.Length, Points = points };
            return Judgement.Pass(run, []).Disagreements;
        }

        Assert.Equal((1, 0), (Disagreements(8), Disagreements(10)));
    }

    [Fact]
    public void Each_point_adds_the_same_to_the_journal_and_rewrites_nothing()
    {
        using var folder = ResultsFolder.Claim(scratch.PathOf("out"), "run");
        using var journal = new Journal(folder, "family");

        JournalRecord[] records =
            [.. Enumerable.Range(1, 5000).Select(key => journal.Append(new Fingerprint(0, (ulong)key), new PointResult()))];

        Assert.Single(records.Zip(records[1..], (a, b) => b.Offset - a.Offset).Distinct());
        Assert.Equal(records, journal.Saved()!.Values);
    }

    [Fact]
    public void A_saved_point_has_everything_that_the_computed_one_had()
    {
        PointResult point = Run.Simulated(
            Loss.Pool + "sweep: {run.warmup: [auto], units: [3]}",
            "classes=[{name: a, demand: {type: linear, market: 5, sensitivity: 1}, duration: {type: exponential, mean: 1}}]",
            "policies=[optimal-dynamic, best-static]");

        Assert.NotEmpty(point.Policies[0].Tables);
        Assert.Equal(JsonSerializer.Serialize(point), JsonSerializer.Serialize(PointDecoder.Decode(PointEncoder.Encode(point))));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_files_are_the_same_in_any_locale(string locale)
    {
        const string Yaml =
            Loss.Pool + "sweep: {classes.guest.fee: {from: 0.5, to: 1500.5, count: 2}}\nsample: {count: 2, units: [1, 2]}\n";
        CultureInfo before = CultureInfo.CurrentCulture;
        var culture = (CultureInfo)CultureInfo.GetCultureInfo(locale).Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = culture;
        try
        {
            scratch.RunIn(Yaml);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        AssertAsUninterrupted(Yaml);
    }

    private void AssertAsUninterrupted(string yaml)
    {
        Scratch.Rotable("run", scratch.Write("test.yaml", yaml), "--out", scratch.PathOf("fresh"), "--threads", "3");
        Assert.Equal(scratch.Saved("fresh"), scratch.Saved("out"));
    }
}
