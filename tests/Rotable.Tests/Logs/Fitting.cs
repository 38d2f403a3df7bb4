using System.Globalization;
using System.Text.Json.Nodes;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Tests;

/// <summary>Writes logs, and fits them with the tool.</summary>
public abstract class Fitting : IDisposable
{
    /// <summary>A Monday.</summary>
    protected static readonly DateTime Origin = new(2024, 1, 1);

    private protected Scratch Scratch { get; } = new();

    protected string LogPath => Scratch.PathOf("log.csv");

    protected string Fitted => Scratch.PathOf("fitted.yaml");

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static double Number(JsonNode? figure) => (double)figure!;

    protected static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    protected static string Stamp(double hours) => Origin.AddHours(hours).ToString("yyyy-MM-dd HH:mm:ss.fff", CultureInfo.InvariantCulture);

    protected static double Exponential(Random random, double mean) => -mean * Math.Log(1 - random.NextDouble());

    /// <summary>The hours of a Poisson stream whose rate is at most <paramref name="most"/> an hour, by thinning.</summary>
    protected static IEnumerable<double> Stream(Random random, int days, double most, Func<double, double>? rate = null)
    {
        for (double hour = Exponential(random, 1 / most); hour < 24 * days; hour += Exponential(random, 1 / most))
        {
            if (rate is null || random.NextDouble() * most < rate(hour)) yield return hour;
        }
    }

    protected static string Lines(string header, IEnumerable<string> rows) => string.Join('\n', rows.Prepend(header));

    protected static void Says(string expected, JsonNode summary) =>
        Assert.Contains(summary["notes"]!.AsArray().Concat(summary["warnings"]!.AsArray()), line => ((string)line!)
            .Contains(expected, StringComparison.Ordinal));

    protected static string Sample(string name) => Path.Combine(Scratch.Repository, "tests/Rotable.Tests/Fixtures/logs", name);

    protected static bool Warns(string expected, JsonNode summary) =>
        summary["warnings"]!.AsArray().Any(line => ((string)line!).Contains(expected, StringComparison.Ordinal));

    protected Experiment Load(params string[] edits) => Experiment.Load(Fitted, new LoadOptions { Overrides = edits });

    /// <summary>The pool of the file that was written.</summary>
    protected Pool FittedPool() => ((PoolScenario)Load().Scenario).Pool;

    protected JsonNode Fit(string log, params string[] flags) => FitFile(Scratch.Write("log.csv", log), flags);

    protected JsonNode FitFile(string path, params string[] flags)
    {
        Outcome outcome = Scratch.Rotable(["fit", path, "--json", "--out", Fitted, .. flags]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return JsonNode.Parse(outcome.Output)!;
    }

    protected void Refuses(string cause, string log, params string[] flags) => RefusesFile(cause, Scratch.Write("log.csv", log), flags);

    protected static void RefusesFile(string cause, string path, params string[] flags)
    {
        Outcome outcome = Scratch.Rotable(["fit", path, .. flags]);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
        Assert.Equal(2, outcome.ExitCode);
    }
}
