namespace Rotable.Logs;

/// <summary>What became of a booking.</summary>
internal enum Fate : byte
{
    Served,
    Cancelled,
    NoShow,
}

/// <summary>A file that was read, and how.</summary>
internal sealed record LogFile(string Path, ColumnChoice Columns, string Format, int Rows, DateOrder? DateOrder);

/// <summary>The usable rows of one or more files, by column; a column that the log lacks is null. Times are in ticks.</summary>
internal sealed class Log(LogOptions options, ColumnChoice columns)
{
    public LogOptions Options => options;

    /// <summary>The first file's columns. The others have the same roles.</summary>
    public ColumnChoice Columns => columns;

    /// <summary>A log of dates counts nights, which a change of the clocks does not shorten.</summary>
    public Clock Clock { get; } = new(columns.StartsAtMidnight() ? null : options.Zone);

    public List<LogFile> Files { get; } = [];

    public Tally<Skip> Skipped { get; } = new();

    public Tally<Mend> Mended { get; } = new();

    public int RowsRead => Files.Sum(file => file.Rows);

    public int RowsUsed => RowsRead - Skipped.Total;

    /// <summary>The rows that were wanted and could not be used.</summary>
    public int RowsUnusable => Skipped.Entries
        .Where(entry => entry.Reason is not (Skip.Filtered or Skip.OutsidePeriod or Skip.JobStep or Skip.Cancelled or Skip.RepeatedHeader))
        .Sum(entry => entry.Count);

    /// <summary>The number of records: more than the rows used where a row takes several units.</summary>
    public int Count => Starts.Count;

    /// <summary>On the clock's even time.</summary>
    public Column<long> Starts { get; } = new();

    /// <summary>Empty for an inventory.</summary>
    public Column<long> Lengths { get; } = new();

    public Column<long>? Leads { get; } = columns[Role.Lead] is null && columns[Role.Booked] is null ? null : new();

    /// <summary>The classes, stations or items.</summary>
    public NameTable Names { get; } = new();

    /// <summary>The class, the station that a trip left, or the item.</summary>
    public Column<int>? Groups { get; } = (columns[Role.Class] ?? columns[Role.From] ?? columns[Role.Item]) is null ? null : new();

    public Column<int>? Destinations { get; } = columns[Role.To] is null ? null : new();

    /// <summary>What a network's log tells of its vehicles and stations; null for other logs.</summary>
    public NetworkFacts? Network { get; } = options.Kind == LogKind.Network ? new() : null;

    /// <summary>As written; NaN where there is none.</summary>
    public Column<double>? Fees { get; } = columns[Role.Fee] is null ? null : new();

    public Column<Fate>? Fates { get; } = columns[Role.Cancelled] is null || options.Kind != LogKind.Pool ? null : new();

    /// <summary>For an inventory only.</summary>
    public Column<double>? Quantities { get; } = columns[Role.Quantity] is null || options.Kind != LogKind.Inventory ? null : new();

    /// <summary>The longest use, and where it stands.</summary>
    public (long Length, string? File, int Line) Longest { get; set; }

    /// <summary>A line, with its file if the log has several.</summary>
    public static string Place(string? file, int line) => file is null ? $"line {line}" : $"line {line} of {file}";

    public bool WasServed(int record) => Fates is null || Fates[record] == Fate.Served;

    /// <summary>A record's fee for each <paramref name="unit"/> of its use; NaN if it has none.</summary>
    public double FeeRate(int record, TimeUnit unit) => Fees is null ? double.NaN
        : Fees[record] * ((double)unit.Ticks / (columns.FeePer is { } per ? (per.Ticks == 0 ? Lengths[record] : per.Ticks) : unit.Ticks));
}
