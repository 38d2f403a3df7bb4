using Rotable.Models;

namespace Rotable.Logs;

/// <summary>A model fitted to a log: the model's own keys, and the account of how it was made.</summary>
internal sealed record Fit(IReadOnlyList<string> Files, string Model, YamlText Body, FitReport Report)
{
    /// <summary>The columns that were read; null if the table has a column for each period.</summary>
    public ColumnChoice? Columns { get; init; }

    /// <summary>The records of a pool or a network.</summary>
    public Log? Log { get; init; }

    /// <summary>The experiment's text: the account as it stands now, a name and the model over the model's own keys.</summary>
    public string Experiment
    {
        get
        {
            var head = new YamlText();
            head.Comment($"Fitted to {Words.List(Files.Select(file => Path.GetFileName(file)), most: 5)}.");
            foreach ((string topic, string text) in Report.Findings.Where(each => each.Topic != ReadingReport.FileTopic))
                head.Comment(text, topic);
            foreach (string warning in Report.Warnings) head.Comment(warning, "Warning");
            head.Line($"name: {YamlText.Text(Cells.Name(Path.GetFileNameWithoutExtension(Files[0])) is [_, ..] name ? name : Model)}");
            head.Line($"model: {Model}");
            return $"{head}{Body}";
        }
    }

    /// <exception cref="LogException">The files cannot be read or fitted as asked.</exception>
    public static Fit Of(IReadOnlyList<string> files, LogOptions reading, FitOptions options, CancellationToken cancellation)
    {
        if (options.WaitTarget is not null && (reading.Kind != LogKind.Pool || reading[Role.Wait] is null or LogOptions.None))
            throw new LogException($"a wait target is for a pool whose log has waits; name their column with {reading.Spell(Role.Wait)}");
        if (reading.Kind == LogKind.Inventory) return InventoryFit.Of(files, reading, options, cancellation);
        if (options.TimeUnit?.Ticks > TimeUnit.Week.Ticks) throw new LogException("a month is a unit of time for inventories only");
        if (options.Stations is not null && reading.Kind == LogKind.Pool) throw new LogException("--stations needs --model network");
        return Of(PlaceholderEnds.Read(files, reading, cancellation), options);
    }

    /// <exception cref="LogException">The log cannot be fitted as asked.</exception>
    public static Fit Of(Log log, FitOptions options)
    {
        string model = LogOptions.Key(log.Options.Kind);
        if (options.ReplayFrom is not null && log.Options.Kind == LogKind.Inventory)
            throw new LogException("--replay is for pools and networks");
        if (log.Options.Kind != LogKind.Inventory) LogRepair.Apply(log, options.TimeUnit);
        var report = new FitReport { Figures = { ["format"] = 1, ["model"] = model } };
        ReadingReport.Write(log, report);
        if (log.Estimated == 0) log.Unlisted?.AddToLog();
        var body = new YamlText();
        switch (log.Options.Kind)
        {
            case LogKind.Pool: new PoolFit(log, options, report).Write(body); break;
            case LogKind.Network: new NetworkFit(log, options, report).Write(body); break;
            default: new InventoryFit(log, options, report).Write(body); break;
        }

        return Of([.. log.Files.Select(file => file.Path)], model, body, report) with
        {
            Columns = log.Columns,
            Log = log.Options.Kind == LogKind.Inventory ? null : log,
        };
    }

    public static Fit Of(IReadOnlyList<string> files, string model, YamlText body, FitReport report) => new(files, model, body, report);
}
