using System.Collections;

namespace Rotable.Logs;

/// <summary>What became of a request.</summary>
internal enum Fate : byte
{
    Served,
    Cancelled,
    NoShow,

    /// <summary>It was lost: demand that took no unit.</summary>
    Unserved,
}

/// <summary>A file that was read, and how.</summary>
internal sealed record LogFile(string Path, ColumnChoice Columns, string Format, int Rows, DateOrder? DateOrder);

/// <summary>The usable rows of one or more files, by column; a column that the log lacks is null. Times are in ticks.</summary>
internal sealed class Log(LogOptions options, ColumnChoice columns, NoUse noUse = NoUse.Zero)
{
    /// <summary>A length or a destination that <see cref="LogRepair"/> has yet to fill in, or a time that the row does not give.</summary>
    public const int Unknown = -1;

    private long[]? sortedStarts;

    public LogOptions Options => options;

    /// <summary>The first file's columns. The others have the same roles.</summary>
    public ColumnChoice Columns => columns;

    /// <summary>A log of dates counts nights, which a change of the clocks does not shorten.</summary>
    public Clock Clock { get; } = new(columns.StartsAtMidnight() ? null : options.Zone);

    public List<LogFile> Files { get; } = [];

    public Tally<Skip> Skipped { get; } = new();

    public Tally<Mend> Mended { get; } = new();

    /// <summary>The bounds on the starts that were asked for.</summary>
    public Period Period { get; private set; } = options.Period;

    /// <summary>The uses that the log's period cuts off.</summary>
    public Censoring Censoring { get; } = new();

    public PlaceholderEnds FarEnds { get; } = new();

    /// <summary>The uses that are missing as they had not ended; null if the log is complete. Only a fit adds them.</summary>
    public UnlistedUses? Unlisted { get; set; }

    /// <summary>How many of the last records stand for <see cref="Unlisted"/> uses.</summary>
    public int Estimated { get; private set; }

    public LostRequests Lost { get; } = new(options);

    public ShortLengths ShortLengths { get; } = new(noUse);

    public int RowsRead => Files.Sum(file => file.Rows);

    public int RowsUsed => RowsRead - Skipped.Total;

    /// <summary>The rows that were wanted and could not be used.</summary>
    public int RowsUnusable => Skipped.Entries.Where(entry => entry.Reason > Skip.RepeatedHeader && entry.Reason != Skip.Cancelled)
        .Sum(entry => entry.Count);

    /// <summary>The number of records: more than the rows used where a row takes several units.</summary>
    public int Count => Starts.Count;

    /// <summary>On the clock's even time. In a log with waits they are the arrivals; see <see cref="UseStart"/>.</summary>
    public Column<long> Starts { get; private set; } = new();

    public long[] SortedStarts => sortedStarts ??= RadixSort.Of(Count, record => Starts[record]);

    /// <summary>Empty for an inventory.</summary>
    public Column<long> Lengths { get; private set; } = new();

    public Column<long>? Leads { get; private set; } = columns[Role.Lead] is null && columns[Role.Booked] is null ? null : new();

    /// <summary>Until the use began or the customer left; <see cref="Unknown"/> for one who left nobody knows when.</summary>
    public Column<long>? Waits { get; private set; } = columns[Role.Wait] is null ? null : new();

    /// <summary>The units that a request takes together.</summary>
    public Column<int>? Needs { get; private set; } = columns[Role.Needs] is null ? null : new();

    /// <summary>The classes, stations or items.</summary>
    public NameTable Names { get; } = new();

    /// <summary>The class, the station that a trip left, or the item.</summary>
    public Column<int>? Groups { get; private set; } =
        (columns[Role.Class] ?? columns[Role.From] ?? columns[Role.Item]) is null ? null : new();

    public Column<int>? Destinations { get; private set; } = columns[Role.To] is null ? null : new();

    /// <summary>What a network's log tells of its vehicles and stations; null for other logs.</summary>
    public NetworkFacts? Network { get; } = options.Kind == LogKind.Network ? new() : null;

    /// <summary>As written; NaN where there is none.</summary>
    public Column<double>? Fees { get; private set; } = columns[Role.Fee] is null ? null : new();

    /// <summary>Null while every request was served.</summary>
    public Column<Fate>? Fates { get; private set; }

    /// <summary>From a booking to its cancellation, or <see cref="Unknown"/>.</summary>
    public Column<long>? CancelledAfter { get; private set; } =
        columns[Role.Cancelled] is null || options.Kind != LogKind.Pool ? null : new();

    /// <summary>Whether a record is a further unit of the row before it.</summary>
    public Column<bool>? Repeats { get; private set; } =
        columns[Role.Quantity] is null || options.Kind == LogKind.Inventory ? null : new();

    /// <summary>For an inventory only.</summary>
    public Column<double>? Quantities { get; private set; } =
        columns[Role.Quantity] is null || options.Kind != LogKind.Inventory ? null : new();

    /// <summary>The longest use, and where it stands; line 0 if that is not known.</summary>
    public (long Length, string? File, int Line) Longest { get; set; }

    /// <summary>The most units that a row read needs, and where the first such row stands.</summary>
    public (int Needs, string Place) Largest { get; set; }

    /// <summary>Whether <see cref="LogRepair"/> has been applied, to this log or to the one that it is a part of.</summary>
    public bool IsRepaired { get; set; }

    /// <summary>The length to which longer uses are cut.</summary>
    public long? Cap { get; set; }

    /// <summary>A line, with its file if the log has several.</summary>
    public static string Place(string? file, int line) => file is null ? $"line {line}" : $"line {line} of {file}";

    public Fate FateOf(int record) => Fates?[record] ?? Fate.Served;

    public bool WasServed(int record) => FateOf(record) == Fate.Served;

    public int CountOf(Fate fate) => Fates is null && fate != Fate.Served ? 0 : Enumerable.Range(0, Count).Count(i => FateOf(i) == fate);

    public long WaitOf(int record) => Waits is null ? 0 : Math.Max(0, Waits[record]);

    public int NeedsOf(int record) => Needs?[record] ?? 1;

    public int MostNeeded() => Needs is null ? 1 : Enumerable.Range(0, Count).Max(NeedsOf);

    public long UseStart(int record) => Starts[record] + WaitOf(record);

    public long WallStart(int record) => Clock.ToWall(Starts[record]);

    /// <summary>A record's fee for each <paramref name="unit"/> of its use; NaN if it has none.</summary>
    public double FeeRate(int record, TimeUnit unit) => Fees is null ? double.NaN
        : Fees[record] * ((double)unit.Ticks / (columns.FeePer is { } per ? (per.Ticks == 0 ? Lengths[record] : per.Ticks) : unit.Ticks));

    /// <summary>Gives the last record its fate.</summary>
    public void AddFate(Fate fate)
    {
        if (Fates is null && fate == Fate.Served) return;
        for (Fates ??= new(); Fates.Count < Count - 1;) Fates.Add(Fate.Served);
        Fates.Add(fate);
    }

    /// <summary>Adds an estimated use, which is like a record in all but its times.</summary>
    public void AddLike(int record, long start, long length)
    {
        Starts.Add(start);
        Lengths.Add(length);
        Leads?.Add(Leads[record]);
        Waits?.Add(Waits[record]);
        Needs?.Add(Needs[record]);
        Groups?.Add(Groups[record]);
        Destinations?.Add(Destinations[record]);
        Fees?.Add(Fees[record]);
        Fates?.Add(Fates[record]);
        CancelledAfter?.Add(CancelledAfter[record]);
        Repeats?.Add(false);
        (Estimated, sortedStarts) = (Estimated + 1, null);
        if (length > Longest.Length) Longest = (length, null, 0);
    }

    /// <summary>A copy with the records that start in a period. It shares the names and the account of the reading.</summary>
    public Log Part(Period period)
    {
        var part = (Log)MemberwiseClone();
        (part.Unlisted, part.Estimated) = (null, 0);
        part.Period = new Period(period.Since ?? Period.Since, period.Until ?? Period.Until);
        part.Keep(Marks(record => period.Holds(WallStart(record))), inPlace: false);
        return part;
    }

    /// <summary>Drops records, and counts their rows as skipped.</summary>
    public void Remove(Func<int, bool> isDropped, Skip reason)
    {
        BitArray marks = Marks(record => !isDropped(record));
        if (marks.HasAllSet()) return;
        for (int i = 0; i < Count; i++)
        {
            if (!marks[i] && Repeats?[i] != true) Skipped.Add(reason);
        }

        Keep(marks, inPlace: true);
    }

    public void FindLongest()
    {
        long longest = 0;
        for (int i = 0; i < Lengths.Count; i++) longest = Math.Max(longest, Lengths[i]);
        if (longest != Longest.Length) Longest = (longest, null, 0);
    }

    private BitArray Marks(Func<int, bool> isKept)
    {
        var marks = new BitArray(Count);
        for (int i = 0; i < Count; i++) marks[i] = isKept(i);
        return marks;
    }

    private void Keep(BitArray marks, bool inPlace)
    {
        Column<T>? Kept<T>(Column<T>? column)
            where T : unmanaged => column is { Count: > 0 } ? column.Where(marks, inPlace) : column;

        (Starts, Lengths, Leads, Fees, Quantities) = (Kept(Starts)!, Kept(Lengths)!, Kept(Leads), Kept(Fees), Kept(Quantities));
        (Groups, Destinations, Fates, Repeats) = (Kept(Groups), Kept(Destinations), Kept(Fates), Kept(Repeats));
        (CancelledAfter, Waits, Needs, sortedStarts) = (Kept(CancelledAfter), Kept(Waits), Kept(Needs), null);
        FindLongest();
    }
}
