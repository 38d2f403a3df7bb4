using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Fits an inventory's demand: for one item by period, season or as orders placed ahead, or for each of many items.</summary>
internal sealed class InventoryFit
{
    /// <summary>Each stands in the experiment file, which has room for this many.</summary>
    public const int MostItems = 12_000;

    private const int Periods = 12;

    private readonly DemandHistory history;
    private readonly DemandFit fit;
    private readonly double[]? ahead;

    public InventoryFit(Log log, FitOptions options, FitReport report)
        : this(DemandLog.History(log, options, report), log, options, report)
    {
    }

    private InventoryFit(DemandHistory history, Log? log, FitOptions options, FitReport report)
    {
        this.history = history;
        if (history.Total == 0) throw new LogException("every quantity in the log is 0");
        if (history.Periods.Length == 0)
            throw new LogException($"no whole {history.Scale.Name} has a known demand; choose a shorter --time-unit");
        if (history.Items?.Count > MostItems)
        {
            throw new LogException($"the log has {Words.Count(history.Items.Count, "item")}, and one experiment holds " +
                $"{Words.Number(MostItems)}; fit a group of them at a time with --where");
        }

        ahead = log is null ? null : DemandLog.OrdersAhead(log, history, report);
        if (ahead is not null && options.Profile is not (ProfileChoice.Auto or ProfileChoice.Steady))
            report.Warnings.Add("--profile is not used with advance orders; --booked none --lead none fits it instead.");
        fit = new DemandFit(history, history.Periods, ahead is null ? options : options with { Profile = ProfileChoice.Steady });

        // The orders placed ahead keep their proportions at the recent level.
        if (fit.Window is not null && ahead?.Sum() is { } rate) ahead = [.. ahead.Select(part => part * fit.Rate / rate)];
        new DemandReport(history, fit, report).Write(isOrderedAhead: ahead is not null);
        if (ahead is null) DemandBacktest.Report(history, options, report);
        report.Say("Costs", "The log shows no costs and no lead time. Those in the file only stand in for yours.");
        if (options.Units is not null) report.Warnings.Add("--units and --vehicles are not used by the inventory model.");
        if (options.Stations is not null) report.Warnings.Add("--stations is not used by the inventory model.");
    }

    /// <exception cref="LogException">The files cannot be read or fitted as asked.</exception>
    public static Fit Of(IReadOnlyList<string> files, LogOptions reading, FitOptions options, CancellationToken cancellation)
    {
        if (options.ReplayFrom is not null) throw new LogException("--replay is for pools and networks");
        if (WideTable.Read(files, reading, cancellation) is not { } table)
            return Fit.Of(LogReader.Read(files, reading, cancellation), options);

        string model = LogOptions.Key(LogKind.Inventory);
        var report = new FitReport { Figures = { ["format"] = 1, ["model"] = model } };
        var body = new YamlText();
        new InventoryFit(table.History(options, report), null, options, report).Write(body);
        return Fit.Of(files, model, body, report);
    }

    public void Write(YamlText yaml)
    {
        int cycle = fit.Pattern is { } pattern ? pattern.Pieces * pattern.Run : Periods;
        int periods = cycle * (cycle < Periods ? 2 : 1), items = fit.Laws.Count(laws => laws.Length > 0);
        if (history.Scale.IsTimeUnit) yaml.Line($"time_unit: {history.Scale.Name}", "the length of a period");
        yaml.Line($"periods: {periods}", history.Scale.IsTimeUnit ? null : $"of a {history.Scale.Name} each");
        yaml.Comment("A log of demand shows no costs and no lead time. These stand in for yours: replace them.");
        yaml.Line("lead_time: 0");
        yaml.Line($"fixed_cost: {YamlText.Number(FitReport.Round(4 * fit.Rate / items, 1))}");
        yaml.Line("holding_cost: 1");
        yaml.Line("backlog_cost: 9");
        yaml.Line("policies: [optimal-ordering]");

        // The levels are exact, and the simulation only checks them.
        yaml.Line($"run: {{precision: {(history.Items is null ? "0.01" : "0.1")}}}");
        if (history.Items is not null) WriteItems(yaml, history.Items);
        else if (fit.Pattern is not null) WriteByPeriod(yaml, fit.Pattern, periods);
        else if (ahead is null) yaml.Line($"demand: {fit.Laws[0][0].Inline}");
        else yaml.Line($"demand: {{type: advance-orders, rates: [{string.Join(", ", ahead.Select(rate => YamlText.Number(rate)))}]}}");
    }

    private void WriteItems(YamlText yaml, IReadOnlyList<string> names)
    {
        using YamlText.Block sweep = yaml.Open("sweep:");
        yaml.Comment("An item may have its own value of any key above, as in {name: A, demand: 2, lead_time: 3, holding_cost: 0.5}.");
        using YamlText.Block items = yaml.Open("items:");
        foreach ((string name, DemandLaw[] laws) in names.Zip(fit.Laws).Where(item => item.Second.Length > 0))
            yaml.Line($"- {{name: {YamlText.Text(name)}, demand: {laws[0].Inline}}}");
    }

    private void WriteByPeriod(YamlText yaml, DemandPattern pattern, int periods)
    {
        using YamlText.Block list = yaml.Open("demand:", $"for each period, by {pattern.Name} from {history.DateOf(0)}");
        for (int period = 0; period < periods; period++)
        {
            int piece = period / pattern.Run % pattern.Pieces;
            yaml.Line(period == piece * pattern.Run ? $"- &part{piece + 1} {fit.Laws[0][piece].Inline}" : $"- *part{piece + 1}");
        }
    }
}
