using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Says what was read, from which columns, and what was skipped and why.</summary>
internal static class ReadingReport
{
    /// <summary>The topic that depends on how a file was saved, and so stays out of the experiment.</summary>
    public const string FileTopic = "Read";

    public static void Write(Log log, FitReport report)
    {
        LogOptions options = log.Options;
        ColumnChoice columns = log.Columns;
        report.Figures["rows_read"] = log.RowsRead;
        report.Figures["rows_used"] = log.RowsUsed;
        report.Figures["skipped"] = Counts(log.Skipped);
        report.Figures["mended"] = Counts(log.Mended);
        report.Figures["columns"] = new JsonObject(
            columns.Roles.Select(role => KeyValuePair.Create(LogOptions.Key(role), (JsonNode?)columns.Heading(role))));
        report.Figures["files"] = FitReport.List(
            log.Files.Select(file => new JsonObject { ["rows"] = file.Rows, ["read_as"] = file.Format }));

        foreach (LogFile file in log.Files)
        {
            string header = file.Columns.Source.Layout.HeaderLine is > 1 and var line ? $", header on line {line}" : "";
            string order = file.DateOrder is { } settled ? $", dates {DateOrders.Say(settled)}" : "";
            report.Say(FileTopic, $"{file.Path}: {Words.Count(file.Rows, "row")} ({file.Format}{header}{order}).");
            foreach (string note in file.Columns.FileNotes.Distinct()) report.Say(FileTopic, note);
        }

        foreach (string choice in log.Files.Select(file => Describe(file.Columns, options)).Distinct()) report.Say("Columns", choice);
        foreach (string assumption in log.Files.SelectMany(file => file.Columns.Assumptions).Distinct()) report.Say("Columns", assumption);
        report.Say("Used", $"{Words.Number(log.RowsUsed)} of {Words.Count(log.RowsRead, "row")}" +
            (log.Count > log.RowsUsed ? $", for {Words.Count(log.Count, "unit")}, each taken as a customer." : "."));
        foreach (Tally<Skip>.Entry entry in log.Skipped.Entries)
            report.Say("Skipped", entry.Reason == Skip.Filtered ? $"{entry} ({string.Join(", ", options.Where)})." : $"{entry}.");
        Warn(log, report.Warnings);
    }

    /// <summary>For a replay, which prints no report: the sentences on what the reading guessed, mended or doubted.</summary>
    public static IEnumerable<string> Assumptions(Log log) => log.Files.Select(file => file.Columns)
        .SelectMany(columns => columns.FileNotes.Concat(columns.ByContents.Count > 0 ? [Describe(columns, log.Options)] : [])
            .Concat(columns.Waits?.Inference is { } inference ? [inference] : []).Concat(columns.Notes))
        .Distinct();

    private static JsonObject Counts<T>(Tally<T> tally)
        where T : struct, Enum =>
            new(tally.Entries.Select(entry => KeyValuePair.Create(LogOptions.Key(entry.Reason), (JsonNode?)entry.Count)));

    private static string Describe(ColumnChoice columns, LogOptions options)
    {
        string Unit(Role role) => role switch
        {
            _ when columns.UnitOf(role) is { } unit => $" in {unit.Name}s",
            Role.Fee => $" per {columns.FeePer?.Name ?? "unit of time"}",
            _ => "",
        };

        string Choice(Role role) => $"{LogOptions.Key(role)} '{columns.Heading(role)}'{Unit(role)}";

        string Part(string how, Func<Role, bool> which) => columns.Roles.Any(which)
            ? $"{how}: {string.Join(", ", columns.Roles.Where(which).Select(Choice))}. "
            : "";

        return (Part("Given", role => options[role] is not null)
            + Part("Recognised", role => options[role] is null && !columns.ByContents.Contains(role))
            + Part("Assumed from their contents", columns.ByContents.Contains)).TrimEnd();
    }

    private static void Warn(Log log, List<string> warnings)
    {
        LogOptions options = log.Options;
        warnings.AddRange(log.Files.SelectMany(file => file.Columns.Notes).Distinct());
        warnings.AddRange(Enum.GetValues<Role>().Where(role => options[role] is not null && !options.Uses(role))
            .Select(role => $"{options.Spell(role)} is not used by the {LogOptions.Key(options.Kind)} model."));
        warnings.AddRange(log.Names.NearTwins.Take(3).Select(
            name => $"{Words.Quote(name)} and {Words.Quote(name[..^1])} are taken as different names."));
        warnings.AddRange(log.Mended.Entries.Select(entry => $"{entry}."));
        warnings.AddRange(LogRepair.Doubts(log));

        int invalid = log.RowsUnusable;
        if (invalid > 0.05 * (invalid + log.RowsUsed))
        {
            warnings.Add($"{Words.Percent((double)invalid / (invalid + log.RowsUsed))} of the rows wanted could not be used, " +
                "so the rates are too low by about as much.");
        }
        if (log.Clock.IsMixed)
            warnings.Add("Some times have an offset from UTC and others none; those are taken as UTC. Give --time-zone if they are local.");
    }
}
