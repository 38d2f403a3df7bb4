using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>A model fitted to a log: the experiment's text, and the account of how it was made.</summary>
internal sealed record Fit(string Experiment, FitReport Report)
{
    /// <summary>The columns that were read; null if the table has a column for each period.</summary>
    public ColumnChoice? Columns { get; init; }

    /// <exception cref="LogException">The files cannot be read or fitted as asked.</exception>
    public static Fit Of(IReadOnlyList<string> files, LogOptions reading, FitOptions options, CancellationToken cancellation) =>
        reading.Kind == LogKind.Inventory
            ? InventoryFit.Of(files, reading, options, cancellation)
            : Of(LogReader.Read(files, reading, cancellation), options);

    /// <exception cref="LogException">The log cannot be fitted as asked.</exception>
    public static Fit Of(Log log, FitOptions options)
    {
        string model = LogOptions.Key(log.Options.Kind);
        if (options.ReplayFrom is not null && log.Options.Kind == LogKind.Inventory)
            throw new LogException("--replay is for pools and networks");
        var report = new FitReport { Figures = { ["format"] = 1, ["model"] = model } };
        ReadingReport.Write(log, report);
        var body = new YamlText();
        switch (log.Options.Kind)
        {
            case LogKind.Pool: new PoolFit(log, options, report).Write(body); break;
            case LogKind.Network: new NetworkFit(log, options, report).Write(body); break;
            default: new InventoryFit(log, options, report).Write(body); break;
        }

        return Of([.. log.Files.Select(file => file.Path)], model, body, report) with { Columns = log.Columns };
    }

    /// <summary>Puts the account of the fit, a name and the model over the model's own keys.</summary>
    public static Fit Of(IReadOnlyList<string> files, string model, YamlText body, FitReport report)
    {
        report.Figures["notes"] = FitReport.List(report.Findings.Where(IsLasting)
            .Select(finding => (JsonNode?)$"{finding.Topic}: {finding.Text}"));
        report.Figures["warnings"] = FitReport.List(report.Warnings.Select(warning => (JsonNode?)warning));

        var head = new YamlText();
        head.Comment($"Fitted to {Words.List(files.Select(file => Path.GetFileName(file)), most: 5)}.");
        foreach ((string topic, string text) in report.Findings.Where(IsLasting)) head.Comment(text, topic);
        foreach (string warning in report.Warnings) head.Comment(warning, "Warning");
        head.Line($"name: {YamlText.Text(Cells.Name(Path.GetFileNameWithoutExtension(files[0])) is [_, ..] name ? name : model)}");
        head.Line($"model: {model}");
        return new Fit($"{head}{body}", report);
    }

    private static bool IsLasting((string Topic, string Text) finding) => finding.Topic != ReadingReport.FileTopic;
}
