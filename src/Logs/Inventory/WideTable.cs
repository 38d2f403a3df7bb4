using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The demand in tables with a cell for each item and period. An empty cell is a demand that is not known.</summary>
internal sealed class WideTable(LogOptions options)
{
    private readonly NameTable items = new();
    private readonly List<DemandEntry> entries = [];
    private readonly List<(string Path, WideLayout Layout, string Format, int Rows)> files = [];
    private readonly Dictionary<string, int> skipped = [];
    private readonly List<string> repeated = [], nearMisses = [], notes = [], sums = [];
    private int unusable;
    private string firstUnusable = "";

    /// <summary>Null if the files are logs with a row for each demand.</summary>
    /// <exception cref="LogException">A table cannot be read as asked. The message names the file.</exception>
    public static WideTable? Read(IReadOnlyList<string> paths, LogOptions options, CancellationToken cancellation)
    {
        WideLayout[][] layouts = [.. paths.Select(path => LogReader.InFile(path, () => WideLayout.In(path, options)))];
        if (layouts.All(sheets => sheets.Length == 0)) return null;
        if (Array.FindIndex(layouts, sheets => sheets.Length == 0) is >= 0 and var log)
            throw new LogException($"{paths[log]}: is not a table with a cell for each item and period, as the other files are");
        LogReader.RefuseRepeats(paths);

        var table = new WideTable(options);
        foreach ((string path, WideLayout[] sheets) in paths.Zip(layouts))
        {
            foreach (WideLayout sheet in sheets) LogReader.InFile(path, () => table.Add(path, sheet, cancellation));
        }
        return table.entries.Exists(entry => !double.IsNaN(entry.Quantity))
            ? table
            : throw new LogException($"{Words.List(paths, most: 3)}: has no quantity for any item {options.Period}".TrimEnd());
    }

    /// <summary>Says what was read, and gives the demand by period.</summary>
    public DemandHistory History(FitOptions fitting, FitReport report)
    {
        var history = new DemandHistory(entries, items.Names.Count > 1 ? items.Names : null, fitting.TimeUnit);
        if (history.Grain?.Ticks > history.Scale.Ticks)
            throw new LogException($"the table has totals by {history.Grain.Name}, so --time-unit cannot be {history.Scale.Name}");
        history.ForgetUnlisted(_ => true);
        ReportReading(report);
        if (fitting.SkipGaps) report.Warnings.Add("--skip-gaps is not used with such a table; leave the cells of a gap empty.");
        DemandLog.ReportPeriod(history, report);
        return history;
    }

    private WideTable Add(string path, WideLayout layout, CancellationToken cancellation)
    {
        TableSource source = layout.Source;
        var numbers = new NumberReader(source, layout.Figures, RowValues.NumberRemedy(options), options.DecimalMark);
        var filter = new RowFilter(source, options.Where);
        List<(string Label, double[] Quantities)> kept = [];
        using IRows row = source.Open();
        int count = 0;
        while (row.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (TableSource.IsBlank(row)) continue;
            count++;
            string label = row[layout.Label];
            string? reason = source.IsHeader(row) ? LogOptions.Key(Skip.RepeatedHeader)
                : source.Overflows(row) ? LogOptions.Key(Skip.TooManyCells)
                : filter.Rejects(row) is { } rejected ? LogOptions.Key(rejected)
                : label.Length == 0 ? "no_label"
                : TotalText.Is(label) ? "total"
                : null;
            if (reason is not null) skipped[reason] = skipped.GetValueOrDefault(reason) + 1;
            else kept.Add((label, [.. layout.Figures.Select(Quantity)]));
            if (entries.Count + ((long)kept.Count * layout.Figures.Length) > LogLimits.Records)
                throw new LogException($"line {row.Line}: more than the limit of {Words.Count(LogLimits.Records, "cell")}");
        }

        if (kept.Count == 0) throw new LogException(options.Where.Length > 0 ? filter.WhyNone() : "has no rows under its header");
        nearMisses.AddRange(filter.NearMisses);
        notes.AddRange(source.Notes.Concat(row.Notes));
        files.Add((path, layout, row.Format, count));
        if (layout.Dates is { } dates)
        {
            var parts = TotalRows.WithoutSubtotals(kept, each => each.Label, each => each.Quantities).ToList();
            string? sum = SumOfOthers(parts);
            parts.RemoveAll(each => each.Label == sum);
            if (parts.Count < kept.Count) skipped["total"] = skipped.GetValueOrDefault("total") + kept.Count - parts.Count;
            repeated.AddRange(parts.CountBy(each => items.Add(each.Label, row, null)).Where(same => same.Value > 1)
                .Select(same => items.Names[same.Key]));
            foreach ((string label, double[] quantities) in parts) Add(items.Add(label, row, null), dates, quantities);
            return this;
        }

        dates = WideLayout.DatesOf([.. kept.Select(each => each.Label)], options);
        (string Label, double[] Quantities)[] columns = [.. layout.Figures.Select((column, i) =>
            (Label: source.Header[column], kept.Select(each => each.Quantities[i]).ToArray())).Where(each => !TotalText.Is(each.Label))];
        string? total = SumOfOthers(columns);
        foreach ((string label, double[] quantities) in columns.Where(each => each.Label != total))
            Add(items.Add(label, row, null), dates, quantities);
        return this;

        double Quantity(int column)
        {
            if (Cells.IsMissing(row[column])) return double.NaN;
            if (numbers.Read(row[column], row.Line) is (0 or (>= 1e-9 and <= 1e12)) and { } quantity) return quantity;
            if (unusable++ == 0) firstUnusable = $"line {row.Line} under {Words.Quote(source.Header[column])}: {Words.Quote(row[column])}";
            return double.NaN;
        }
    }

    private string? SumOfOthers(IEnumerable<(string Label, double[] Quantities)> parts)
    {
        string? sum = TotalRows.SumOfOthers(parts.SelectMany(part => part.Quantities.Select((quantity, i) => (part.Label, i, quantity))));
        if (sum is not null) sums.Add(sum);
        return sum;
    }

    private void Add(int item, long[] dates, IEnumerable<double> quantities) => entries.AddRange(
        dates.Zip(quantities, (date, quantity) => new DemandEntry(item, date, quantity)).Where(entry => options.Period.Holds(entry.Wall)));

    private void ReportReading(FitReport report)
    {
        int read = files.Sum(file => file.Rows), used = read - skipped.Values.Sum();
        int empty = entries.Count(entry => double.IsNaN(entry.Quantity));
        WideLayout first = files[0].Layout;
        report.Figures["rows_read"] = read;
        report.Figures["rows_used"] = used;
        report.Figures["skipped"] = new JsonObject(skipped.Select(reason => KeyValuePair.Create(reason.Key, (JsonNode?)reason.Value)));
        report.Figures["mended"] = new JsonObject();
        report.Figures["empty_cells"] = empty;
        report.Figures["columns"] =
            new JsonObject { [LogOptions.Key(first.Dates is null ? Role.Start : Role.Item)] = first.Source.Header[first.Label] };
        report.Figures["files"] = FitReport.List(files.Select(file => new JsonObject { ["rows"] = file.Rows, ["read_as"] = file.Format }));
        foreach ((string path, _, string format, int rows) in files)
            report.Say(ReadingReport.FileTopic, $"{path}: {Words.Count(rows, "row")} ({format}).");
        foreach (string note in notes.Distinct()) report.Say(ReadingReport.FileTopic, note);
        foreach (string columns in files.Select(file => file.Layout.Describe()).Distinct()) report.Say("Columns", columns);
        report.Say("Used", $"{Words.Number(used)} of {Words.Count(read, "row")}{(options.Period.IsBounded ? $", {options.Period}" : "")}." +
            (empty > 0
                ? $" {Words.Count(empty, "cell")} with no quantity {(empty == 1 ? "is" : "are")} taken as not known, and not as 0." : ""));
        foreach ((string reason, int count) in skipped) report.Say("Skipped", $"{Words.Count(count, "row")} {Phrase(reason)}.");

        report.Warnings.AddRange(sums.Distinct().Select(TotalRows.Warning));
        if (unusable > 0)
            report.Warnings.Add($"A negative number or text stands in {Words.Count(unusable, "cell")} (first at {firstUnusable}).");
        if (nearMisses.Count > 0)
            report.Warnings.Add($"--where leaves out {Words.List(nearMisses.Select(Words.Quote), most: 3)}, much like a value asked for.");
        if (repeated.Count > 0)
            report.Warnings.Add($"Several rows are for {Words.List(repeated.Select(Words.Quote), most: 3)}, and are added up.");
        report.Warnings.AddRange(options.Values.Keys.Except(["item", "sheet", "encoding", "decimal", "date_order", "since", "until"])
            .Select(key => $"{options.Spell(key)} is not used with a table that has a cell for each item and period."));
    }

    private string Phrase(string reason) => reason switch
    {
        "filtered" => $"not meeting the conditions ({string.Join(", ", options.Where)})",
        "repeated_header" => "repeating the header",
        "too_many_cells" => "with more cells than the header",
        "total" => "adding up the others",
        _ => "with no name",
    };
}
