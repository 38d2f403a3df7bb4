using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>A model fitted to a log, as <c>rotable fit</c> makes it.</summary>
public sealed class LogFit
{
    private readonly Fit fit;

    private LogFit(Fit fit) => this.fit = fit;

    /// <summary>The experiment, as text for a file or for <c>Experiment.Parse</c>.</summary>
    public string Experiment => fit.Experiment;

    /// <summary>What was read, assumed and found, in sentences by topic.</summary>
    public IReadOnlyList<(string Topic, string Text)> Findings => fit.Report.Findings;

    /// <summary>Reasons to doubt the model.</summary>
    public IReadOnlyList<string> Warnings => fit.Report.Warnings;

    /// <summary>The figures that <c>rotable fit --json</c> prints.</summary>
    public System.Text.Json.JsonElement Figures => System.Text.Json.JsonElement.Parse(fit.Report.Summary().ToJsonString());

    /// <summary>Reads logs, fits a model to them, and tests it on them.</summary>
    /// <param name="files">Logs with a row for each use.</param>
    /// <param name="settings">What cannot be recognised, or should not be.</param>
    /// <param name="cancellation">Stops the reading and the test.</param>
    /// <exception cref="LogException">A setting is not allowed, or the log cannot be read or fitted as asked.</exception>
    public static LogFit Of(IReadOnlyList<string> files, FitSettings? settings = null, CancellationToken cancellation = default)
    {
        settings ??= new FitSettings();
        if (files.Count == 0) throw new LogException("no log is named");
        if (settings.Reading.Keys.FirstOrDefault(key => !LogOptions.Keys.Contains(key)) is { } unknown)
            throw new LogException($"{Words.Quote(unknown)} is not a key of Reading. {Spelling.Advice(unknown, LogOptions.Keys)}");
        if (settings.Units is < 1 or > FitOptions.MostUnits)
            throw new LogException($"Units must be {Allowed.Whole(1, FitOptions.MostUnits)}");

        var options = new FitOptions
        {
            TimeUnit = settings.TimeUnit is not { } unit ? null
                : FitOptions.ModelUnit(unit)
                    ?? throw new LogException($"TimeUnit must be second, minute, hour, day or week, not {Words.Quote(unit)}"),
            Units = settings.Units,
            WaitTarget = settings.WaitTarget is not { } target ? null
                : GivenLength.Parse(target.Trim())
                    ?? throw new LogException($"WaitTarget must be {GivenLength.Form}, not {Words.Quote(target)}"),
            Profile = settings.Profile,
            Distribution = settings.Distribution,
            SkipGaps = settings.SkipGaps,
            Stations = settings.Stations,
            ReplayFrom = settings.ReplayFrom is { } folder ? Path.GetFullPath(folder) : null,
        };
        var reading = new LogOptions(settings.Model, settings.Reading, settings.Where, areFlags: false, settings.Unserved);
        return new LogFit(Backtest.FitAndTest([.. files], reading, options, cancellation));
    }

    /// <summary>The findings and warnings, one a line.</summary>
    public override string ToString() =>
        string.Join('\n', Findings.Select(each => $"{each.Topic}: {each.Text}").Concat(Warnings.Select(warning => $"Warning: {warning}")));
}
