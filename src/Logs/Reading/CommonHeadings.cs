using System.Text.RegularExpressions;

namespace Rotable.Logs;

/// <summary>Recognises the columns of a log by their headings, and checks each against the first rows.</summary>
internal sealed partial class CommonHeadings(TableSource source, LogKind kind)
{
    private static readonly string[] Ends = Split("end ended stop stopped finish finished return returned dropoff disconnect " +
        "disconnection plugout unplug exit");
    private static readonly string[] Starts = Split("start started begin pickup connect connection plugin entry rental hire");
    private static readonly string[] Arrivals = Split("arrival arrived checkin checkedin admission");
    private static readonly string[] Departures = Split("departure departed checkout checkedout discharge");
    private static readonly string[] Loans = Split("checkout checkedout borrowed loan issue issued");

    // These end too many other words, and name too many other things, to be trusted as the longer stems are.
    private static readonly string[] ShortStarts = ["in", "from"], ShortEnds = ["out", "to", "until"];
    private static readonly string[] Bookings = Split("booked booking reserved");
    private static readonly string[] Orders = Split("order invoice sale sales transaction demand week");
    private static readonly string[] TimeWords = ["datetime", "timestamp", "at", "on", "", "time", "date", "day", "dt", "ts"];
    private static readonly string[] Origins = Split("start from origin departure pickup pu checkout");
    private static readonly string[] Destinations = Split("end to destination arrival return dropoff do");
    private static readonly string[] Places =
        Split("stationid stationnumber stationcode locationid station stationname location kiosk kioskname zone");

    private readonly string[] keys = [.. source.Header.Select(Bare)];

    /// <summary>Whether a cell looks like the heading of a start, an end or a duration.</summary>
    public static bool IsFamiliar(string heading) => heading.Length < 60 && Bare(heading) is var key
        && (Starts.Concat(Ends).Concat(Arrivals).Concat(Departures).Concat(Orders)
        .Any(stem => key.StartsWith(stem, StringComparison.Ordinal) && TimeWords.Contains(key[stem.Length..]))
            || key is "date" or "duration" or "quantity" or "month" or "period");

    /// <summary>The column or columns that play the role; null if none does.</summary>
    public int[]? Find(Role role) => role switch
    {
        // A vehicle departs and then arrives; a guest arrives and then departs.
        Role.Start => Moment([.. Starts, .. kind == LogKind.Network ? Departures : Arrivals, .. kind == LogKind.Inventory ? Orders : []],
            isEnd: false)
            ?? Moment(ShortStarts, isEnd: false, isShort: true)
            ?? (Moment(Ends, isEnd: true) is null ? null : Moment(Loans, isEnd: false))
            ?? Moment([""], isEnd: false)
            ?? (kind == LogKind.Inventory ? Period() : null),
        Role.End => Moment([.. Ends, .. kind == LogKind.Network ? Arrivals : Departures], isEnd: true)
            ?? Moment(ShortEnds, isEnd: true, isShort: true),
        Role.Booked => Moment(Bookings, isEnd: false),
        Role.Duration => Duration(),
        Role.From => Named(Places.SelectMany(place => Origins.Select(stem => stem + place)).Concat(["from", "origin"])),
        Role.To => Named(Places.SelectMany(place => Destinations.Select(stem => stem + place)).Concat(["to", "destination"])),
        Role.Vehicle => Named(Split("bike bicycle cycle vehicle car scooter")
            .SelectMany(stem => (string[])[stem + "id", stem + "number", stem + "no", stem + "nr", stem])),
        Role.Item => Named(Split("part sku item product article material stock")
            .SelectMany(stem => Split("id number no nr code  name").Select(word => stem + word)).Except(["stock"])),
        Role.Class => Named(["class", "customerclass"]),
        Role.Lead when kind == LogKind.Pool => Named(Split("leadtime lead leaddays leadtimedays leadhours daysinadvance"), IsNumber),
        Role.Fee => Named(Split("adr fee dailyrate nightlyrate hourlyrate pricepernight priceperday priceperhour avgpriceperroom"),
            IsNumber),
        Role.Cancelled => Named(Split("iscanceled iscancelled canceled cancelled reservationstatus bookingstatus")),
        Role.Quantity when kind == LogKind.Inventory =>
            Named(Split("quantity qty demand units unitssold orderquantity quantityordered sales"), IsNumber),
        _ => null,
    };

    /// <summary>The column that says when a booking was cancelled, or when its status last changed.</summary>
    public int[]? CancellationDate() =>
        Moment(Split("cancelled canceled cancellation cancelation cancel reservationstatus bookingstatus status"), isEnd: false) is { } found
        && keys[found[0]] is not ("date" or "day") && Sample(found[0]).Any(IsDate) ? found : null;

    /// <summary>The column that gives in words the stations that another gives by number.</summary>
    public int? LabelOf(int column) =>
        StationNumber().Match(keys[column]) is { Success: true } match ? Named([match.Groups[1].Value + "name"])?[0] : null;

    /// <summary>Whether the first rows go out before they come in: a guest checks in first, but a book is checked out first.</summary>
    internal bool IsLoan(int[] start, int[] end)
    {
        if (!keys[end[0]].Contains("out", StringComparison.Ordinal)) return false;
        int[] signs = [.. source.Layout.Sample.Where(cells => Math.Max(start[0], end[0]) < cells.Length)
            .Select(cells => Direction(MomentText.ParseCell(cells[start[0]]), MomentText.ParseCell(cells[end[0]])))];
        return signs.Count(sign => sign < 0) > 4 * signs.Count(sign => sign > 0);
    }

    /// <summary>Whether any of the column's first rows has a time of day, with or without a date.</summary>
    internal bool ShowsTimes(int column) => HasTimeOfDay(column) || Sample(column).Any(cell => TimeText.OfDay(cell, out _) > 0);

    // The sign of the time from one date to the other; 0 if it depends on the order of their fields.
    private static int Direction(DateText? from, DateText? to) =>
        ((DateOrder[])[DateOrder.Dmy, DateOrder.Mdy]).Select(order => to?.In(to.Value.Order ?? order) - from?.In(from.Value.Order ?? order))
            .OfType<long>().Select(Math.Sign).Distinct().ToArray() is [var sign] ? sign : 0;

    private static string[] Split(string words) => words.Split(' ');

    private static string Bare(string heading) => Aside().Replace(Cells.Key(Brackets().Replace(heading, "")), "");

    private static bool IsNumber(string cell) => NumberText.Parse(cell) is not null;

    private static bool IsDate(string cell) => MomentText.ParseCell(cell) is not null;

    private static bool IsTime(string cell) => TimeText.OfDay(cell, out _) is not null || NumberText.Parse(cell) is { Value: >= 0 and < 1 };

    // Up to one word may stand in front, as in "tpep_pickup_datetime", but "disconnect" is no "connect".
    private static bool Matches(string key, string stem, string word) => key == stem + word || key == word + stem
        || (stem.Length > 0 && key.EndsWith(stem + word, StringComparison.Ordinal)
        && key[..^(stem + word).Length] is not ("dis" or "week" or "s" or "sp"));

    private int[]? Moment(string[] stems, bool isEnd, bool isShort = false)
    {
        bool IsSure(int column, string stem, string word) => !isShort || ((keys[column] == stem + word || keys[column] == word + stem)
            && Sample(column).Any() && (word.Length > 0 || !Sample(column).Any(IsNumber)));

        foreach (string stem in stems)
        {
            int[] named = [.. TimeWords.SelectMany(word => Where(key => key.Length > 0 && Matches(key, stem, word))
                .Where(column => IsSure(column, stem, word))).Distinct().OrderBy(column => keys[column].Length)];
            int[] dates = [.. named.Where(column => Holds(column, IsDate))], times = [.. named.Where(column => Holds(column, IsTime))];
            if (dates.Where(HasTimeOfDay).ToArray() is [var whole, ..]) return [whole];
            if (dates.Length > 0) return times.Length > 0 ? [dates[0], times[0]] : [dates[0]];
            if (times.Length > 0 && isEnd) return [times[0]];
            if (times.Length > 0 && Named(["date", "day"], IsDate) is [var date]) return [date, times[0]];

            int[]? Part(params string[] words) => Named(words.SelectMany(word => (string[])[stem + word, stem + "date" + word]));
            if ((Part("year"), Part("month"), Part("dayofmonth", "day", "date")) is ([var year], [var month], [var day]))
                return [year, month, day];
        }

        return null;
    }

    private int[]? Period() =>
        Named(Split("month period yearmonth monthyear quarter monat periode mois mes mese maand"), IsDate)
        ?? ((Named(["year"], IsNumber), Named(["month"])) is ([var year], [var month]) ? [year, month] : null);

    private int[]? Duration()
    {
        static bool IsLength(string cell) => IsNumber(cell) || TimeText.Length(cell, 1) is not null;

        if (Named(Split("duration tripduration totalduration nights totalnights lengthofstay los stay minutes hours days seconds"),
            IsLength) is { } plain)
        {
            return plain;
        }
        int[] nights = [.. Where(key => key.EndsWith("nights", StringComparison.Ordinal)).Where(column => Holds(column, IsNumber))];
        if (nights.Length == 1 || (nights.Length == 2 && nights.All(column => keys[column].Contains("week", StringComparison.Ordinal))))
            return nights;
        return Where(key => key.Contains("duration", StringComparison.Ordinal)).Where(column => Holds(column, IsLength))
            .ToArray() is [var only] ? [only] : null;
    }

    private int[]? Named(IEnumerable<string> names, Func<string, bool>? holds = null) =>
        names.SelectMany(name => Where(key => key == name)).Where(column => holds is null || Holds(column, holds))
            .Select(column => new[] { column }).FirstOrDefault();

    private IEnumerable<int> Where(Func<string, bool> test) => Enumerable.Range(0, keys.Length).Where(column => test(keys[column]));

    private IEnumerable<string> Sample(int column) =>
        source.Layout.Sample.Where(cells => column < cells.Length && !Cells.IsMissing(cells[column])).Select(cells => cells[column]);

    // The first rows of a column of ends may all be empty: the newest uses are still going on.
    private bool Holds(int column, Func<string, bool> test) => 2 * Sample(column).Count(test) >= Sample(column).Count();

    private bool HasTimeOfDay(int column) => Sample(column).Any(cell => MomentText.ParseCell(cell)?.Time > 0);

    [GeneratedRegex(@"[(\[].*")]
    private static partial Regex Brackets();

    [GeneratedRegex("(utc|local|gmt)$")]
    private static partial Regex Aside();

    [GeneratedRegex("^(.*station)(id|number|code)$")]
    private static partial Regex StationNumber();
}
