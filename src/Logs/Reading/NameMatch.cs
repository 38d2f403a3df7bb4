using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Finds the model's class or station for each record of a log, by name and by what the record needs.</summary>
internal sealed class NameMatch
{
    private readonly Log log;

    // For each of the log's names, the model's places of that name: one, or one for each band of needs.
    private readonly Place[][] places;

    /// <param name="log">The log.</param>
    /// <param name="names">The model's classes or stations.</param>
    /// <param name="ids">What else the log may call each of them.</param>
    /// <exception cref="LogException">The log lacks the column that tells the model's classes apart.</exception>
    public NameMatch(Log log, IReadOnlyList<string> names, IReadOnlyList<string?>? ids)
    {
        this.log = log;
        Place[] all =
        [
            .. (ids ?? []).Index().Where(id => id.Item is not null).Select(id => new Place(id.Index, Cells.Name(id.Item!), null)),
            .. names.Select((name, index) => log.Needs is not null && NeedsBand.Parse(name) is { } band
                ? new Place(index, Cells.Name(band.Class), band)
                : new Place(index, Cells.Name(name), null)),
        ];
        ILookup<string, Place> known = all.ToLookup(place => place.Name, StringComparer.OrdinalIgnoreCase);
        bool isOneClass = names.Count == 1 || (known.Count == 1 && log.Needs is not null);
        if (log.Groups is null && !isOneClass)
        {
            Role telling = log.Needs is null && names.All(name => NeedsBand.Parse(name) is { Class: "" }) ? Role.Needs : Role.Class;
            throw new LogException(
                $"the model has several classes; name the column that tells them apart with {log.Options.Spell(telling)}");
        }

        Place[] others = isOneClass && log.Options[Role.Class] is null && log.Destinations is null ? all : [.. known[NameTable.Other]];
        places = log.Groups is null ? [all] : [.. log.Names.Names.Select(name => known.Contains(name) ? [.. known[name]] : others)];
    }

    /// <summary>The log's names that the model lacks, as a list in words.</summary>
    public string Strangers => Words.List(
        log.Names.Names.Where((_, number) => places[number].Length == 0).Order(StringComparer.Ordinal).Select(Words.Quote), "or", most: 5);

    /// <summary>The index of a record's class, or of the station that it left; -1 if the model has none.</summary>
    public int Group(int record) => Find(log.Groups?[record] ?? 0, log.NeedsOf(record));

    public int Destination(int record) => log.Destinations is null ? 0 : Find(log.Destinations[record], 1);

    private int Find(int number, int needs) => places[number] switch
    {
        [] => -1,
        [var only] => only.Index,
        var several => Nearest(several, needs),
    };

    private static int Nearest(Place[] several, int needs) => several.MinBy(place => place.Band?.Distance(needs) ?? 1)!.Index;

    private sealed record Place(int Index, string Name, NeedsBand? Band);
}
