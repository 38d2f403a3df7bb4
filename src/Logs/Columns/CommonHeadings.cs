using static Rotable.Logs.HeadingWords;

namespace Rotable.Logs;

/// <summary>Recognises the columns of a log by their headings, and checks each against the first rows.</summary>
internal sealed class CommonHeadings(ColumnSample sample, LogKind kind)
{
    private static readonly string[] Familiar = [.. Starts, .. Ends, .. Arriving, .. Departing, .. Orders];

    private readonly Heading[] headings = sample.Headings;
    private readonly MomentHeadings moments = new(sample, kind);

    public CommonHeadings(TableSource source, LogKind kind)
        : this(new ColumnSample(source, kind), kind)
    {
    }

    /// <summary>Whether a cell looks like the heading of a start, an end or a duration.</summary>
    public static bool IsFamiliar(string cell) => cell.Length < 60 && cell.Any(char.IsLetter) && new Heading(cell) is var heading
        && (heading.Key is "date" or "datum" or "fecha" or "duration" or "quantity" or "month" or "period" || Familiar.Any(heading.Is));

    /// <summary>The column or columns whose headings best fit a role; null if none does. <see cref="UseColumns"/> weighs ends.</summary>
    public int[]? Find(Role role) => role switch
    {
        Role.Start => StartCandidates().FirstOrDefault(),
        Role.Booked => moments.EndingIn(Bookings).FirstOrDefault(),
        Role.From => Station(Origins, ["from", "origin", "von", "origen", "origem", "origine"]),
        Role.To => Station(Destinations, ["to", "destination", "nach", "ziel", "destino", "destinazione"]),
        Role.Vehicle => Named(Vehicles),
        Role.Item => Named(Items),
        Role.Class => Named(["class", "customerclass"]),
        Role.Lead when kind == LogKind.Pool => Numbers(Split("leadtime lead leaddays leadtimedays leadhours daysinadvance")),
        Role.Fee => Numbers(Split("adr fee dailyrate nightlyrate hourlyrate pricepernight priceperday priceperhour avgpriceperroom")),
        Role.Cancelled => Named(Cancelled) ?? DatesOf(Cancellations).FirstOrDefault(found => found.Length == 1),
        Role.CancelledOn => DatesOf([.. Cancellations, .. Statuses]).FirstOrDefault(),
        Role.Quantity when kind == LogKind.Inventory => Numbers(Quantities),
        _ => null,
    };

    /// <summary>The columns that may hold the start. Vaguer headings count only if there are no surer ones.</summary>
    public IEnumerable<int[]> StartCandidates()
    {
        // A vehicle departs and then arrives; a guest arrives and then departs.
        (string[] first, string[] second) = kind == LogKind.Network ? (Departing, Arriving) : (Arriving, Departing);
        bool isInventory = kind == LogKind.Inventory;
        IEnumerable<int[]>[] tiers =
        [
            moments.With([.. Starts, .. first, .. isInventory ? Orders : []]).Concat(moments.Exactly(ShortStarts)),
            moments.With(Ends, isEnd: true).Any() ? moments.With([.. Loans, .. second]) : [],
            moments.Plain(),
            isInventory && Period() is { } period ? [period] : [],
            moments.With([.. Loans, .. WeakStarts]),
        ];
        return tiers.FirstOrDefault(tier => tier.Any(), []);
    }

    public IEnumerable<int[]> EndCandidates() => moments.With([.. Ends, .. kind == LogKind.Network ? Arriving : Departing], isEnd: true)
        .Concat(moments.Exactly(ShortEnds, isEnd: true));

    public IEnumerable<int[]> WeakEndCandidates() => moments.With(WeakEnds, isEnd: true);

    /// <summary>The column that gives in words the stations that another gives by number.</summary>
    public int? LabelOf(int column)
    {
        string[]? side = new[] { Origins, Destinations }.FirstOrDefault(stems => Stations(stems).Contains(column));
        return side is null || IsName(column) ? null : Stations(side).Where(IsName).Cast<int?>().FirstOrDefault();
    }

    /// <summary>The columns that may hold the length of a use, the surest first.</summary>
    public IEnumerable<int[]> Lengths()
    {
        int[] held = [.. sample.All.Where(column => !headings[column].Has(Waits) && sample[column] != Holding.Dates
            && sample.Holds(column, cell => ColumnSample.IsNumber(cell) || LengthCell.Parse(cell, null) is not null))];
        IEnumerable<int[]> Alone(Func<Heading, bool> test) =>
            held.Where(column => test(headings[column])).Select(column => (int[])[column]);

        int[] nights = [.. held.Where(column => headings[column].Key.EndsWith("nights", StringComparison.Ordinal))];
        bool areParts = nights.Length == 2 && nights.All(column => headings[column].Key.Contains("week", StringComparison.Ordinal));
        return HeadingWords.Lengths.SelectMany(name => Alone(heading => heading.Key == name))
            .Concat(nights.Length == 1 || areParts ? [nights] : [])
            .Concat(Alone(heading => LengthParts.Any(heading.Key.Contains)))
            .Concat(Alone(heading => heading.Words is [var only] && heading.Unit is not null && TimeUnit.Parse(only) is null
                && TimeUnit.InAnyLanguage(only) is not null));
    }

    /// <summary>A column of months or the like, or a year and a month.</summary>
    private int[]? Period()
    {
        if (Named(Periods, sample.HasDates) is { } whole) return whole;
        return (Numbers(Split("year jahr annee ano anno jaar")), Named(Periods)) is ([var year], [var month]) ? [year, month] : null;
    }

    private IEnumerable<int[]> DatesOf(string[] stems) => moments.EndingIn(stems)
        .Where(found => !headings[found[0]].IsPlainMoment && !headings[found[0]].Has(["free", "last", "deadline"]))
        .Where(found => sample[found[0]] == Holding.Dates || (sample[found[0]] == Holding.Nothing && headings[found[0]].Words.Length > 1));

    private bool IsName(int column) => headings[column].Has(NameWords) || headings[column].Key.EndsWith("name", StringComparison.Ordinal);

    // Of a number and a name the number is the surer, unless many rows lack it.
    private int[]? Station(string[] stems, string[] alone)
    {
        int[] found = [.. Stations(stems).Concat(alone.SelectMany(name => Named([name]) ?? []))];
        int most = found.Select(column => sample.Filled(column).Length).DefaultIfEmpty().Max();
        return found.Length == 0 ? null : [found.First(column => sample.Filled(column).Length >= 0.9 * most)];
    }

    private IEnumerable<int> Stations(string[] stems)
    {
        bool IsPlace(Heading heading) => PlaceParts.Any(heading.Key.Contains)
            && (heading.Has(stems) || stems.Any(stem => PlaceParts.Any(place => heading.Words.Contains(stem + place))));

        // Coordinates and times have the same words in their headings.
        IEnumerable<int> others = sample.All
            .Where(column => IsPlace(headings[column]) && !headings[column].Has(["time"]) && sample.MayHoldNames(column));
        return Places.SelectMany(place => stems.SelectMany(stem => Named([stem + place]) ?? [])).Concat(others.OrderBy(IsName));
    }

    private int[]? Numbers(string[] names) => Named(names, column => sample.Holds(column, ColumnSample.IsNumber));

    private int[]? Named(IEnumerable<string> names, Func<int, bool>? test = null) => sample.Named(names, test);
}
