namespace Rotable.Logs;

/// <summary>What most of a column's first cells are.</summary>
internal enum Holding
{
    /// <summary>The first rows of a column of ends may all be empty: the newest uses are still going on.</summary>
    Nothing,
    Dates,
    Times,
    Numbers,
    Text,
}

/// <summary>What the first rows of a table show of each column, and so how moments in it are to be read.</summary>
internal sealed class ColumnSample(TableSource source, LogKind kind, DateOrder? order = null)
{
    // As Excel's serial numbers.
    private const int Year1980 = 29_221, Year2060 = 58_441;

    private readonly Dictionary<int, Holding> holdings = [];
    private readonly Dictionary<int, NumberDates?> sixDigits = [];
    private bool? mayBeTrace;

    public TableSource Source => source;

    public Heading[] Headings { get; } = [.. source.Header.Select(heading => new Heading(heading))];

    public IEnumerable<int> All => Enumerable.Range(0, Headings.Length);

    public int Rows => source.Layout.Sample.Count;

    /// <summary>The unit of a trace's times where their headings name none.</summary>
    public TimeUnit TraceUnit { get; set; } = TimeUnit.Second;

    /// <summary>Whether no column has dates or years, so that numbers may be the time since a trace began.</summary>
    public bool MayBeTrace => mayBeTrace ??= !All.Any(column => this[column] == Holding.Dates || Headings[column].Has(["year"])
        || ((Headings[column].IsPlainMoment || SaysDate(column)) && HasDates(column)));

    public Holding this[int column] => holdings.TryGetValue(column, out Holding known) ? known : holdings[column] = Classify(column);

    public static bool IsNumber(string cell) => NumberText.Parse(cell) is not null;

    public string[] Filled(int column) =>
        [.. source.Layout.Sample.Where(cells => column < cells.Length && !MomentText.IsNoMoment(cells[column]))
            .Select(cells => cells[column])];

    public bool Holds(int column, Func<string, bool> test, double share = 0.5) =>
        Filled(column) is var cells && cells.Count(test) >= share * cells.Length;

    /// <summary>The first column whose heading is one of the names, and that passes any test.</summary>
    public int[]? Named(IEnumerable<string> names, Func<int, bool>? test = null) =>
        names.SelectMany(name => All.Where(column => Headings[column].Key == name)).Where(column => test is null || test(column))
            .Select(column => new[] { column }).FirstOrDefault();

    /// <summary>Whether the column has words or whole numbers.</summary>
    public bool MayHoldNames(int column) => this[column] == Holding.Text
        || (this[column] == Holding.Numbers
            && Holds(column, cell => NumberText.Parse(cell) is not { } number || number.Value % 1 == 0, 0.9));

    /// <summary>Whether the column has dates, written or as numbers.</summary>
    public bool HasDates(int column) => this[column] == Holding.Dates
        || (this[column] == Holding.Numbers && (HasNumbersOfDates(column) || SixDigits(column) is not null));

    /// <summary>Whether it has times of day: written, as fractions of a day, or like 830 or 8.30.</summary>
    public bool HasTimes(int column) => this[column] == Holding.Times || TimeDigits(column) > 0
        || (this[column] == Holding.Numbers && Holds(column, cell => NumberText.Parse(cell) is { Value: >= 0 and < 1 }))
        || (this[column] == Holding.Numbers && Holds(column, cell => TimeText.OfDay(cell, out _) is not null, 0.95));

    public bool HasTimeOfDay(int column) => Filled(column).Any(cell => MomentText.ParseCell(cell)?.Time > 0);

    /// <summary>The value of something in each of the first rows.</summary>
    public long?[] Each(Func<IRows, long?> value)
    {
        using var rows = new HeldRows(source.Layout.Sample);
        return [.. source.Layout.Sample.Select(_ => rows.Read() ? value(rows) : null)];
    }

    /// <summary>What reads a moment from the columns.</summary>
    /// <param name="columns">The columns.</param>
    /// <param name="start">What reads the start, if this is another moment of the same rows.</param>
    public MomentText Reader(int[] columns, MomentText? start = null)
    {
        int[] dated = columns.Length == 2 ? [.. columns.Where(HasDates)] : columns.Length == 1 ? columns : [];
        int[] timed = columns.Length == 2 && dated.Length == 1 ? [.. columns.Except(dated)] : start is null ? [] : columns;
        NumberDates? numbers = start?.Numbers?.Elapsed is not null ? start.Numbers
            : dated is not [var day, ..] || this[day] != Holding.Numbers || HasNumbersOfDates(day) ? null
            : SixDigits(day) ?? (start is null ? NumberDates.Since(Headings[day].Unit ?? TraceUnit) : null);
        return new MomentText(columns, source.Header)
        {
            Numbers = numbers,
            TimeDigits = timed is [var digits] && numbers?.Elapsed is null ? TimeDigits(digits) : 0,
            ZeroIsMissing = timed is [var time] && ZeroIsMissing(time),
        };
    }

    // A time may carry the date of a spreadsheet's or a database's day zero.
    private static bool IsTime(string cell) =>
        (TimeText.OfDay(cell, out _) is not null && PeriodText.Parse(cell) is null && (!IsNumber(cell) || cell is ['0', _, '.', ..]))
        || DateText.Parse(cell) is { Time: > 0 } and ({ First: 1899 or 1900 } or { Third: 1899 or 1900 });

    private bool SaysDate(int column) => Headings[column].Key.Contains("dat", StringComparison.Ordinal);

    private Holding Classify(int column) => Filled(column).Length == 0 ? Holding.Nothing
        : Holds(column, IsTime) ? Holding.Times
        : Holds(column, cell => !IsNumber(cell) && MomentText.ParseCell(cell) is not null) ? Holding.Dates
        : Holds(column, IsNumber) ? Holding.Numbers
        : Holding.Text;

    // The seconds of a trace pass through the ranges of serial numbers and of Unix times, where a column of those stays.
    private bool HasNumbersOfDates(int column)
    {
        double[] numbers = [.. Filled(column).Select(cell => NumberText.Parse(cell)?.Value).OfType<double>().Where(number => number != 0)];
        bool Mostly(Func<double, bool> test) => numbers.Count(test) >= Math.Max(1, 0.8 * numbers.Length);

        if (Mostly(number => number >= 1e7)) return Holds(column, cell => MomentText.ParseCell(cell)?.In(DateOrder.Ymd) is not null);
        if (Holds(column, cell => PeriodText.Parse(cell) is not null, 0.9)) return true;
        if (Headings[column].Unit?.Ticks < TimeSpan.TicksPerHour) return false;
        bool mayBeSixDigits = Filled(column).Any(cell => cell.Length == 6 && cell.All(char.IsAsciiDigit));
        return (!mayBeSixDigits && Mostly(number => number is >= Year1980 and < Year2060))
            || (SaysDate(column) && Mostly(number => number is >= 10_000 and < 100_000) && SixDigits(column) is null);
    }

    private NumberDates? SixDigits(int column) => sixDigits.TryGetValue(column, out NumberDates? known) ? known
        : sixDigits[column] = Headings[column].Unit?.Ticks < TimeSpan.TicksPerHour ? null
            : NumberDates.OfSixDigits(source, column, order, prefersMonths: kind == LogKind.Inventory);

    private int TimeDigits(int column)
    {
        if (this[column] != Holding.Numbers) return 0;
        double[] numbers = [.. Filled(column).Select(cell => NumberText.Parse(cell)?.Value).OfType<double>()];
        bool endInSixties = numbers.All(number => double.IsInteger(number) && number >= 0 && number % 100 < 60);
        if (!endInSixties || numbers.Max() is < 100 or > 240_000) return 0;
        return numbers.Max() <= 2400 ? 4 : numbers.All(number => number % 10_000 < 6000) ? 6 : 0;
    }

    // Times kept to the second are seldom midnight by chance, and times kept to the minute seldom so in two columns at once.
    private bool ZeroIsMissing(int column)
    {
        if (this[column] != Holding.Times) return false;
        string[][] zeros = [.. source.Layout.Sample.Where(cells => column < cells.Length && MomentText.IsMidnight(cells[column]))];
        long[] times = [.. Filled(column).Select(cell => TimeText.OfDay(cell, out _)).OfType<long>().Where(time => time > 0)];
        bool IsFinerThan(long grain) => 2 * times.Count(time => time % grain != 0) > times.Length;

        return IsFinerThan(TimeSpan.TicksPerMinute) ? zeros.Length >= 2
            : IsFinerThan(5 * TimeSpan.TicksPerMinute) && zeros.Count(cells => cells.Count(MomentText.IsMidnight) > 1) >= 2;
    }
}
