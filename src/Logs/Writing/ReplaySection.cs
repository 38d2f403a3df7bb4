namespace Rotable.Logs;

/// <summary>Writes <c>replay</c>, so that a replay reads the log just as the fit did.</summary>
internal static class ReplaySection
{
    /// <param name="yaml">Where to write.</param>
    /// <param name="log">The log as it was read.</param>
    /// <param name="options">Whether the replay is switched on.</param>
    /// <param name="unit">The model's unit of time.</param>
    /// <param name="usesFees">False if the fee column held nothing, so that the classes' fees stand in for it.</param>
    public static void Write(YamlText yaml, Log log, FitOptions options, TimeUnit unit, bool usesFees = true)
    {
        Dictionary<string, string> values = new(log.Options.Values);
        foreach (Role role in Enum.GetValues<Role>().Where(role => !log.Options.Uses(role))) values.Remove(LogOptions.Key(role));

        if (log.Fees is null || !usesFees) values.Remove("fee_per");
        if (log.Files.All(file => file.Columns[Role.Lead] is null)) values.Remove("lead_unit");
        if (log.Columns.Waits?.Unit is null) values.Remove("wait_unit");
        if (log.Waits is null) values.Remove("start_is");

        // What differs between the files is left to be recognised again.
        void Keep(string key, Func<LogFile, string?> value)
        {
            if (log.Files.Select(value).Distinct().ToArray() is [{ } shared]) values[key] = shared;
        }

        foreach (Role role in log.Columns.Roles)
            Keep(LogOptions.Key(role), file => file.Columns[role] is null ? null : file.Columns.Heading(role));
        Keep("duration_unit", file => file.Columns.DurationUnit?.Name);
        Keep("lead_unit", file => file.Columns.LeadUnit?.Name);
        Keep("wait_unit", file => file.Columns.Waits?.Unit?.Name);
        Keep("start_is", file => file.Columns.Waits is not { } waits ? null : waits.StartIsArrival ? WaitColumn.Arrival : WaitColumn.Use);
        Keep("date_order", file => file.DateOrder is { } order ? LogOptions.Key(order) : null);
        if (log.Fees is not null && usesFees) values["fee_per"] = (log.Columns.FeePer ?? unit).Name;
        if (log.Cap is { } cap) values["max_duration"] = Cap(cap);
        if (!usesFees) values[LogOptions.Key(Role.Fee)] = LogOptions.None;

        yaml.Comment(options.ReplayFrom is null
            ? "To run the log's own customers in place of random ones, name it: rotable run FILE --set replay.file=LOG"
            : "The log's own customers are run in place of random ones. For random ones, remove 'file'.");
        using YamlText.Block block = yaml.Open("replay:");
        if (options.ReplayFrom is { } folder)
        {
            string[] paths = [.. log.Files.Select(file => YamlText.Text(PathFrom(folder, file.Path)))];
            if (paths is [var only]) yaml.Line($"file: {only}");
            else yaml.List("file:", paths);
        }

        foreach (string key in LogOptions.Keys.Where(key => !string.IsNullOrWhiteSpace(values.GetValueOrDefault(key))))
            yaml.Line($"{key}: {YamlText.Text(values[key])}");
        if (log.Options.Where.Length > 0) yaml.List("where:", log.Options.Where.Select(condition => YamlText.Text($"{condition}")));
        if (log.Options.Unserved.Length > 0)
            yaml.List("unserved:", log.Options.Unserved.Select(condition => YamlText.Text($"{condition}")));
        else if (!log.Options.RecognisesUnserved) yaml.Line($"unserved: {LogOptions.None}");
    }

    // With its unit, so that it holds if the model's unit is changed.
    private static string Cap(long ticks)
    {
        TimeUnit unit = Array.Find([TimeUnit.Day, TimeUnit.Hour, TimeUnit.Minute], each => ticks % each.Ticks == 0) ?? TimeUnit.Second;
        return FormattableString.Invariant($"{(decimal)ticks / unit.Ticks} {unit.Name}{(ticks == unit.Ticks ? "" : "s")}");
    }

    // A log in or just beside the experiment's folder is likely to move with it; one further away is not.
    private static string PathFrom(string folder, string path)
    {
        string relative = Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');
        return relative.StartsWith("../../", StringComparison.Ordinal) ? Path.GetFullPath(path) : relative;
    }
}
