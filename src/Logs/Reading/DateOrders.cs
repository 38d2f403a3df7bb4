using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Settles whether one file's 01/02/2024 is in January or February: as the user says, or as its other dates prove.</summary>
/// <param name="options">What the user said.</param>
/// <param name="files">This file, then the others of the same log, which count only if this one proves nothing.</param>
internal sealed class DateOrders(LogOptions options, IEnumerable<ColumnChoice> files)
{
    private (int Line, string Text)? firstClash;
    private int clashes;
    private int dates;
    private bool searched, sawOwnOrder;

    /// <summary>The order, once a date has needed it.</summary>
    public DateOrder? Settled { get; private set; }

    /// <summary>Whether the year is taken to come first only because that keeps the dates together.</summary>
    public bool AssumesYearFirst { get; private set; }

    /// <summary>The columns whose days and months are put back as they are read.</summary>
    public SwappedDates Repairs { get; init; }

    /// <summary>The days that were read, to be judged for a swap.</summary>
    public DaySwap Days { get; } = new();

    /// <summary>The uses that end less than an hour before they start.</summary>
    public int SlightlyBackward { get; set; }

    /// <summary>The uses whose end has no date and is less than an hour before the time of their start.</summary>
    public int NearlyADay { get; set; }

    /// <summary>Whether the user has vouched for the dates: by giving the order that they were all read in.</summary>
    public bool AreAsGiven => options.DateOrder is { } given && (given == DateOrder.Ymd || !sawOwnOrder);

    /// <summary>The moment on the wall clock; null if there is no such date.</summary>
    public long? Resolve(in DateText date, MomentText cells, IRows row)
    {
        if (date.Order is { } shown)
        {
            sawOwnOrder |= shown != options.DateOrder;
            return date.In(shown);
        }
        if (!searched) (Settled, searched) = (options.DateOrder ?? Search(), true);
        if (Settled is not { } order) return Unsettled(date, cells, row);

        dates++;
        if (date.In(order) is { } moment) return moment;
        if (Readings(date).Count == 0) return null;
        clashes++;
        firstClash ??= (row.Line, cells.Text(row));
        return options.DateOrder is not null ? null : throw new LogException(
            $"line {row.Line}: {Words.Quote(cells.Text(row))} cannot be {Say(order)}, as other dates must be; a spreadsheet may have " +
            "swapped day and month in some. Export the log again, " +
            $"or give {options.Spell("date_order", LogOptions.Key(order))} to skip a few such rows");
    }

    /// <summary>
    /// A few dates that do not fit the order given are slips; many show that it is the wrong one, and that the rest are misread.
    /// </summary>
    public void CheckAtEnd()
    {
        if (firstClash is not var (line, text) || 10 * clashes <= dates) return;
        throw new LogException($"line {line}: {Words.Quote(text)} cannot be {Say(Settled!.Value)}, " +
            $"nor can {Words.Percent((double)clashes / dates)} " +
            $"of the dates; check {options.Spell("date_order")}");
    }

    /// <summary>The columns to repair, once all rows are read. An order other than that of the dates asks for a doubtful repair.</summary>
    public SwappedDates Verdict() => AreAsGiven ? SwappedDates.None : Days.Verdict(isAsked: options.DateOrder is not null);

    /// <summary>All dates of a file. Rows that the conditions leave out are evidence too.</summary>
    public static IEnumerable<DateText> DatesOf(ColumnChoice file)
    {
        MomentText[] moments = [.. new[] { Role.Start, Role.End, Role.Booked }.Select(role => file[role]).OfType<int[]>()
            .Select(file.Reader)];
        using IRows rows = file.Source.Open();
        while (rows.Read())
        {
            foreach (MomentText moment in moments)
            {
                if (moment.Parse(rows) is { } date) yield return date;
            }
        }
    }

    public static string Say(DateOrder order) => order switch
    {
        DateOrder.Dmy => "day first",
        DateOrder.Mdy => "month first",
        _ => "year first",
    };

    private static List<DateOrder> Readings(DateText date) =>
        [.. Enum.GetValues<DateOrder>().Where(order => (order != DateOrder.Ymd || date.MayStartWithYear) && date.In(order) is not null)];

    private static DateOrder? Proven(ColumnChoice file) =>
        DatesOf(file).Where(date => date.Order is null).Select(Readings).FirstOrDefault(readings => readings.Count == 1)?[0];

    private DateOrder? Search()
    {
        AssumesYearFirst = YearFirst.IsShown(files, options);
        return AssumesYearFirst ? DateOrder.Ymd : files.Select(Proven).FirstOrDefault(order => order is not null);
    }

    private long? Unsettled(DateText date, MomentText cells, IRows row)
    {
        List<DateOrder> readings = Readings(date);
        if (readings.Select(date.In).Distinct().Count() < 2) return readings.Count == 0 ? null : date.In(readings[0]);
        throw new LogException($"line {row.Line}: is {Words.Quote(cells.Text(row))} {Words.List(readings.Select(Say), "or")}? No date in " +
            "the log tells. " +
            $"Say which with {Words.List(readings.Select(order => options.Spell("date_order", LogOptions.Key(order))), "or")}");
    }
}
