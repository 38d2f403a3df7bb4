using static Rotable.Logs.HeadingWords;

namespace Rotable.Logs;

/// <summary>Recognises the columns of a log by their headings, and checks each against the first rows.</summary>
internal sealed class CommonHeadings(ColumnSample sample, LogKind kind)
{
    private static readonly string[] Familiar = [.. Starts, .. Ends, .. Arriving, .. Departing, .. Orders];

    private readonly Heading[] headings = sample.Headings;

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
        Role.Booked => Moments(Bookings, isStrict: true).FirstOrDefault(),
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
            Moments([.. Starts, .. first, .. isInventory ? Orders : []]).Concat(Moments(ShortStarts, isShort: true)),
            Moments(Ends, isEnd: true).Any() ? Moments([.. Loans, .. second]) : [],
            Moments([""]),
            isInventory && Period() is { } period ? [period] : [],
            Moments([.. Loans, .. WeakStarts]),
        ];
        return tiers.FirstOrDefault(tier => tier.Any(), []);
    }

    public IEnumerable<int[]> EndCandidates() => Moments([.. Ends, .. kind == LogKind.Network ? Arriving : Departing], isEnd: true)
        .Concat(Moments(ShortEnds, isShort: true, isEnd: true));

    /// <summary>The column that gives in words the stations that another gives by number.</summary>
    public int? LabelOf(int column)
    {
        string[]? side = new[] { Origins, Destinations }.FirstOrDefault(stems => Stations(stems).Contains(column));
        return side is null || IsName(column) ? null : Stations(side).Where(IsName).Cast<int?>().FirstOrDefault();
    }

    /// <summary>The moments whose headings have one of the stems: by stem, and for each the plainest heading first.</summary>
    /// <param name="stems">The stems; "" for headings that only say "date" or "time".</param>
    /// <param name="isStrict">Whether words for a date or time must be all that follows the stem.</param>
    /// <param name="isShort">Whether they must be all that stands before it too.</param>
    /// <param name="isEnd">Whether a time needs no date.</param>
    public IEnumerable<int[]> Moments(string[] stems, bool isStrict = false, bool isShort = false, bool isEnd = false)
    {
        bool Matches(int column, string stem) => headings[column] is var heading && (
            stem.Length == 0 ? heading.IsPlainMoment
            : isShort ? heading.Is(stem) && (sample[column] is Holding.Dates or Holding.Times || (heading.Key != stem && sample.HasDates(column)))
            : heading.Before(stem) is not null
                || (!isStrict && heading.Words.Contains(stem) && sample[column] is Holding.Dates or Holding.Times));

        return stems.SelectMany(stem => Joined(stem, [.. sample.All.Where(column => Matches(column, stem))
            .OrderBy(column => headings[column].Key.Length)], isEnd, mayCount: !isStrict && !isShort));
    }

    /// <summary>The columns that may hold the length of a use, the surest first.</summary>
    public IEnumerable<int[]> Lengths()
    {
        int[] held = [.. sample.All.Where(column => !headings[column].Has(Waits) && sample[column] != Holding.Dates
            && sample.Holds(column, cell => ColumnSample.IsNumber(cell) || LengthCell.Parse(cell, null) is not null))];
        IEnumerable<int[]> Alone(Func<Heading, bool> test) => held.Where(column => test(headings[column])).Select(column => (int[])[column]);

        int[] nights = [.. held.Where(column => headings[column].Key.EndsWith("nights", StringComparison.Ordinal))];
        bool areParts = nights.Length == 2 && nights.All(column => headings[column].Key.Contains("week", StringComparison.Ordinal));
        return HeadingWords.Lengths.SelectMany(name => Alone(heading => heading.Key == name))
            .Concat(nights.Length == 1 || areParts ? [nights] : [])
            .Concat(Alone(heading => LengthParts.Any(heading.Key.Contains)))
            .Concat(Alone(heading => heading.Words is [var only] && heading.Unit is not null && TimeUnit.Parse(only) is null
                && TimeUnit.InAnyLanguage(only) is not null));
    }

    /// <summary>A column of months or the like, or a year and a month.</summary>
    private int[]? Period() => Named(Periods, sample.HasDates)
        ?? ((Numbers(["year", "jahr", "annee", "ano", "anno", "jaar"]), Named(Periods)) is ([var year], [var month]) ? [year, month] : null);

    private IEnumerable<int[]> DatesOf(string[] stems) => Moments(stems, isStrict: true)
        .Where(found => !headings[found[0]].IsPlainMoment && !headings[found[0]].Has(["free", "last", "deadline"]))
        .Where(found => sample[found[0]] == Holding.Dates || (sample[found[0]] == Holding.Nothing && headings[found[0]].Words.Length > 1));

    private IEnumerable<int[]> Joined(string stem, int[] named, bool isEnd, bool mayCount)
    {
        bool IsCount(int column) => mayCount && sample[column] == Holding.Numbers && sample.MayBeTrace && headings[column].Key != "date"
            && (kind != LogKind.Inventory || headings[column].Unit is not null);

        int[] dates = [.. named.Where(column => sample.HasDates(column) || sample[column] == Holding.Nothing || IsCount(column))];
        int[] times = [.. named.Except(dates).Where(sample.HasTimes)];
        int[] plain = [.. sample.All.Where(column => headings[column].IsPlainMoment)];
        foreach (int date in dates)
        {
            // "Start Date" goes with "Start Time", and failing that with "Time".
            IEnumerable<int> partners = times.OrderBy(time => headings[time].Before(stem) != headings[date].Before(stem))
                .Concat(plain.Where(column => mayCount && !isEnd && sample[column] == Holding.Times));
            yield return sample.HasTimeOfDay(date) || sample[date] == Holding.Nothing && times.Length == 0 ? [date] : [date, .. partners.Take(1)];
        }

        int[] days = [.. plain.Where(sample.HasDates).Concat(sample.All.Where(column => sample[column] == Holding.Dates).ToArray() is [var only] ? [only] : [])];
        foreach (int time in dates.Length == 0 ? times : [])
        {
            if (isEnd) yield return [time];
            else if (days.Length > 0) yield return [days[0], time];
        }

        int[]? Part(params string[] words) => Named(words.SelectMany(word => (string[])[stem + word, stem + "date" + word]));
        if ((Part("year"), Part("month"), Part("dayofmonth", "day", "date")) is ([var year], [var month], [var day]) && !sample.HasDates(day))
            yield return [year, month, day, .. times.Take(1)];
    }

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

        // Coordinates have the same words in their headings.
        IEnumerable<int> others = sample.All.Where(column => IsPlace(headings[column]) && sample[column] is Holding.Text or Holding.Numbers
            && !headings[column].Has(["time"]) && !sample.Holds(column, cell => NumberText.Parse(cell) is { Value: var value } && value % 1 != 0));
        return Places.SelectMany(place => stems.SelectMany(stem => Named([stem + place]) ?? [])).Concat(others.OrderBy(IsName));
    }

    private int[]? Numbers(string[] names) => Named(names, column => sample.Holds(column, ColumnSample.IsNumber));

    private int[]? Named(IEnumerable<string> names, Func<int, bool>? test = null) =>
        names.SelectMany(name => sample.All.Where(column => headings[column].Key == name)).Where(column => test is null || test(column))
            .Select(column => new[] { column }).FirstOrDefault();
}
