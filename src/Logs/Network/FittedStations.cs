using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The names, docks and coordinates of a model's stations: from the table of stations, or else from the log.</summary>
internal sealed class FittedStations
{
    private readonly IReadOnlyList<string> keys;
    private readonly string[] names;
    private StationFacts[] facts;

    /// <param name="log">The log.</param>
    /// <param name="groups">Its stations.</param>
    /// <param name="modelled">Those of them that the model has, in its order.</param>
    /// <param name="path">The table of stations, if there is one.</param>
    /// <param name="report">Is told what the table had.</param>
    public FittedStations(Log log, Groups groups, int[] modelled, string? path, FitReport report)
    {
        keys = [.. modelled.Select(station => groups.Names[station])];
        facts = [.. modelled.Select(station => station >= groups.Numbers.Count ? default
            : new StationFacts(log.Names.Labels.GetValueOrDefault(groups.Numbers[station]), null, null)
                .Or(log.Network!.Of(groups.Numbers[station])))];

        // A second number, or a mark for a missing value, is no name.
        facts = [.. facts.Select(each => each.Name is null || Cells.IsMissing(each.Name) || each.Name.All(char.IsAsciiDigit)
            ? each with { Name = null }
            : each)];
        if (path is not null) Read(path, log.Options.Encoding, report);

        string[] wanted = [.. facts.Zip(keys, (each, key) => each.Name ?? key)];
        ILookup<string, int> bearers = wanted.Index().Concat(keys.Index()).ToLookup(name => name.Item, name => name.Index,
            StringComparer.OrdinalIgnoreCase);
        names = [.. wanted.Select((name, i) => name != keys[i] && bearers[name].Any(other => other != i) ? $"{name} ({keys[i]})" : name)];
    }

    /// <summary>The docks of all stations; null if any has no limit.</summary>
    public long? Docks => facts.All(each => each.Docks is not null) ? facts.Sum(each => (long?)each.Docks) : null;

    /// <summary>Leaves out the docks if the fleet does not fit in them, and says what the stations have.</summary>
    public void Report(int vehicles, FitReport report)
    {
        if (vehicles > Docks)
        {
            report.Warnings.Add($"{Words.Count(vehicles, "vehicle")} do not fit in the stations' {Words.Count(Docks.Value, "dock")}, " +
                "so the model has no docks. To keep them, give a smaller fleet with --vehicles.");
            facts = [.. facts.Select(each => each with { Docks = null })];
        }

        (int named, int docked) = (names.Where((name, i) => name != keys[i]).Count(), facts.Count(each => each.Docks is not null));
        int placed = facts.Count(each => each.Position is not null);
        report.Figures["stations_named"] = named;
        report.Figures["stations_with_docks"] = docked;
        report.Figures["stations_with_coordinates"] = placed;
        string Share(int count) => count == keys.Count ? "all" : Words.Number(count);
        string?[] known =
        [
            named > 0 ? $"names for {Share(named)}" : null,
            docked > 0 ? $"docks for {Share(docked)} ({Words.Number(facts.Sum(each => (long)(each.Docks ?? 0)))} in all)" : null,
            placed > 0 ? $"coordinates for {Share(placed)}" : null,
        ];
        string found = known.Any(part => part is not null) ? $"The model has {Words.List(known.OfType<string>())}. " : "";
        string lacking = docked == keys.Count ? ""
            : docked > 0 ? "The others take any number of vehicles."
            : "A station takes any number of vehicles; docks come from --stations.";
        report.Say("Stations", (found + lacking).TrimEnd());
    }

    /// <summary>Opens a station's entry in the list, with all but its rate.</summary>
    public YamlText.Block Open(YamlText yaml, int station)
    {
        YamlText.Block block = yaml.Open($"- name: {YamlText.Text(names[station])}");
        if (names[station] != keys[station]) yaml.Line($"id: {YamlText.Text(keys[station])}");
        if (facts[station].Docks is { } docks) yaml.Line($"docks: {docks}");
        if (facts[station].Position is not var (north, east)) return block;
        yaml.Line($"latitude: {YamlText.Number(Math.Round(north, 5), 9)}");
        yaml.Line($"longitude: {YamlText.Number(Math.Round(east, 5), 9)}");
        return block;
    }

    private void Read(string path, string? encoding, FitReport report)
    {
        var table = StationFile.Of(path, encoding, keys, [.. facts.Select(each => each.Name)]);
        facts = [.. facts.Select((own, station) => table[station]?.Or(own) ?? own)];
        string[] missing = [.. keys.Where((key, station) => table[station] is null && key != NameTable.Other)];
        string name = Path.GetFileName(path);
        static string Some(IEnumerable<string> stations) => Words.List(stations.Select(Words.Quote), most: 5);
        report.Say("Stations", $"{name} has {Words.Number(keys.Where((_, station) => table[station] is not null).Count())} of them, " +
            $"matched by its column {Words.Quote(table.MatchedBy)}.");
        foreach (string note in table.Notes) report.Say("Stations", $"{name}: {note}");
        if (table.Doubt is { } doubt) report.Warnings.Add($"{name} {doubt}");
        if (missing.Length > 0) report.Warnings.Add($"{name} has no row for {Some(missing)}.");
        if (table.Repeated.Count > 0)
            report.Warnings.Add($"{name} has several rows for {Some(table.Repeated)}; the last is taken.");
        if (table.HasBadPositions)
            report.Warnings.Add($"The coordinates in {name} are not used: they must be latitudes and longitudes in degrees.");
    }
}
