using System.Text.Json;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>The small loss system that the tests of sweeps and folders vary, with its answer worked out apart from the product.</summary>
internal static class Loss
{
    public const string Policy = "complete-sharing";

    public const string Pool = """
        model: pool
        units: 2
        classes:
          - {name: guest, rate: 3, fee: 1, duration: {type: exponential, mean: 1}}
        policies: [complete-sharing]
        run: {replications: 12, horizon: 200}

        """;

    /// <summary>Erlang's formula, term by term.</summary>
    public static double Blocking(int units, double load)
    {
        double term = 1, sum = 1;
        for (int busy = 1; busy <= units; busy++) sum += term *= load / busy;
        return term / sum;
    }

    public static List<PointResult> Solve(string more, params string[] edits) => [.. Run.Parse(Pool + more, edits).Solve().Points];

    public static object At(this PointResult point, string path) => point.Point.Single(pair => pair.Key == path).Value;

    public static ExperimentResults RunIn(this Scratch scratch, string yaml, params string[] edits) =>
        Experiment.Load(scratch.Write("test.yaml", yaml), new LoadOptions { Overrides = edits })
            .Run(new RunOptions { Folder = scratch.PathOf("out") });

    /// <summary>The two files that must not depend on how a run came about.</summary>
    public static string Saved(this Scratch scratch, string folder) =>
        File.ReadAllText(scratch.PathOf($"{folder}/results.csv")) + File.ReadAllText(scratch.PathOf($"{folder}/results.json"));

    public static JsonElement Json(this Scratch scratch, string folder) =>
        JsonElement.Parse(File.ReadAllText(scratch.PathOf($"{folder}/results.json")));
}

/// <summary>Passes progress on at once, on the thread that made it.</summary>
internal sealed class ProgressHook(Action<RunProgress> report) : IProgress<RunProgress>
{
    public void Report(RunProgress value) => report(value);
}
