using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The value of each role in the current row of one file; null where it is missing or cannot be read.</summary>
internal sealed class RowValues
{
    private readonly IRows row;
    private readonly Log log;
    private readonly DateOrders orders;
    private readonly ColumnChoice choice;
    private readonly int[]?[] columns;
    private readonly MomentText?[] moments;
    private readonly NumberReader?[] numbers;
    private readonly MomentText? checkedEnd, arrivals;
    private readonly Dictionary<string, Fate> fates = [];
    private (long Even, long Wall)? rowStart;

    public RowValues(IRows row, ColumnChoice choice, Log log, DateOrders orders)
    {
        (this.row, this.choice, this.log, this.orders) = (row, choice, log, orders);
        string remedy = NumberRemedy(log.Options);
        columns = [.. Enum.GetValues<Role>().Select(role => choice[role])];
        moments = [.. columns.Select(some => some is null ? null : choice.Reader(some))];
        checkedEnd = choice.LengthCheck?.Other is { Role: Role.End } end ? choice.Reader(end.Columns) : null;
        arrivals = choice.Waits?.Arrivals is { } asked ? choice.Reader(asked) : null;
        numbers = [.. columns.Select(some => some is null ? null : new NumberReader(choice.Source, some, remedy, log.Options.DecimalMark))];
    }

    /// <summary>The ticks from the row's start to its use, where the start is the arrival.</summary>
    public long UseDelay { get; set; }

    /// <summary>What to do about a number such as 1.234.</summary>
    public static string NumberRemedy(LogOptions options) =>
        $"say which with {options.Spell("decimal", "point")} or {options.Spell("decimal", "comma")}";

    public bool Has(Role role) => columns[(int)role] is not null;

    public bool IsMissing(Role role) =>
        role == Role.Duration ? columns[(int)role]!.Any(column => Cells.IsMissing(row[column])) : moments[(int)role]!.IsMissing(row);

    public string Text(Role role) => columns[(int)role] is [var only] ? row[only] : moments[(int)role]!.Text(row);

    /// <summary>On the clock's even time.</summary>
    /// <param name="role">The start, the end or the booking.</param>
    /// <param name="start">For an end, the start: a time without a date is the next such time.</param>
    public long? Moment(Role role, long start = 0)
    {
        MomentText cells = moments[(int)role]!;
        if (role == Role.Start) return Start(cells);
        if (role != Role.End) return Beside(cells, start);
        long? end = End(cells, start);
        if (choice.LengthCheck is { } check) check.Compare(end - rowStart?.Even - UseDelay, check.Written(row), row.Line);
        return end;
    }

    /// <summary>When a customer who has no start asked, if another column tells.</summary>
    public long? Arrival() => arrivals is null ? null : Start(arrivals);

    /// <summary>A role's moment, where a time without a date is the next such time after <paramref name="from"/>.</summary>
    public long? After(Role role, long from) => moments[(int)role] is not { } cells ? null
        : Beside(cells, from) ?? (cells.TimeAlone(row, out long? offset) is { } time ? Next(time, offset, from) : null);

    /// <summary>The sum of the role's cells; an empty one beside a filled one is 0.</summary>
    public double? Number(Role role)
    {
        double? sum = null;
        foreach (int column in columns[(int)role]!)
        {
            string cell = row[column];
            if (numbers[(int)role]!.Read(cell, row.Line) is { } number) sum = (sum ?? 0) + number;
            else if (!Cells.IsMissing(cell)) return null;
        }

        return sum;
    }

    /// <summary>A duration, a lead or a wait, written as a number of units or like a time.</summary>
    public long? Length(Role role)
    {
        long? length = Length(role, choice.UnitOf(role));
        if (role == Role.Duration && checkedEnd is not null && rowStart is var (start, _) && IsCheckable(checkedEnd))
            choice.LengthCheck!.Compare(End(checkedEnd, start) - start - UseDelay, length, row.Line);
        return length;
    }

    public Fate Fate()
    {
        string cell = Text(Role.Cancelled);
        if (fates.TryGetValue(cell, out Fate fate)) return fate;
        fate = FateText.Of(cell);
        if (fates.Count < 1000) fates[cell] = fate;
        return fate;
    }

    /// <summary>When a cancelled booking was cancelled, on the clock's even time; null if the row does not say.</summary>
    public long? CancelledOn() =>
        (moments[(int)Role.CancelledOn] ?? moments[(int)Role.Cancelled]) is { } cells ? Beside(cells, 0) : null;

    private long? Wall(in DateText date, MomentText cells, SwappedDates column)
    {
        long? wall = orders.Resolve(date, cells, row);
        return wall is { } moment && (orders.Repairs & column) == column ? DaySwap.Undo(moment) : wall;
    }

    private long? Start(MomentText cells)
    {
        rowStart = null;
        if (cells.Parse(row) is not { } date || Wall(date, cells, SwappedDates.Starts) is not { } wall) return null;
        long start = log.Clock.ToEven(wall, date.Offset, 0);
        if (date.Offset is { } offset) log.Clock.SeeStart(start, offset);
        orders.Days.SeeStart(wall);
        rowStart = (start, wall);
        return start;
    }

    private long? Beside(MomentText cells, long after) =>
        cells.Parse(row) is { } date && Wall(date, cells, SwappedDates.Both) is { } wall
            ? log.Clock.ToEven(wall, date.Offset, after)
            : null;

    private long? End(MomentText cells, long start)
    {
        if (cells.Parse(row) is not { } date) return cells.TimeAlone(row, out long? offset) is { } time ? Next(time, offset, start) : null;
        if (Wall(date, cells, SwappedDates.Ends) is not { } wall) return null;
        if (rowStart is var (_, startWall)) orders.Days.SeeUse(startWall, wall);
        long end = log.Clock.ToEven(wall, date.Offset, start);
        if (start - end is > 0 and <= TimeSpan.TicksPerHour) orders.SlightlyBackward++;
        return end;
    }

    // When the clocks go back, an earlier time may come again on the same day.
    private long Next(long time, long? offset, long start)
    {
        long from = offset is { } ahead ? start + ahead : log.Clock.ToWall(start), sameDay = from - (from % TimeSpan.TicksPerDay) + time;
        long end = log.Clock.ToEven(sameDay, offset, start);
        if (end >= start) return end;
        if (start - end <= TimeSpan.TicksPerHour && rowStart is not null) orders.NearlyADay++;
        return log.Clock.ToEven(sameDay + TimeSpan.TicksPerDay, offset, start);
    }

    // A column that is only checked must not stop the reading by a date in another order.
    private bool IsCheckable(MomentText cells) =>
        cells.Parse(row) is not { Order: null } date || (orders.Settled is { } order && date.In(order) is not null);

    private long? Length(Role role, TimeUnit? unit)
    {
        if (Number(role) is { } number)
        {
            double ticks = Math.Round(number * (unit ?? throw UnknownUnit(role)).Ticks);
            return Math.Abs(ticks) <= LengthCell.Longest ? (long)ticks : null;
        }

        string text = Text(role);
        return unit is null && LengthCell.NeedsUnit(text) ? throw UnknownUnit(role) : LengthCell.Parse(text, unit);
    }

    private LogException UnknownUnit(Role role) => new(
        $"line {row.Line}: in what unit is {Words.Quote(Text(role))} under {Words.Quote(choice.Heading(role))}? " +
        $"Say it with {log.Options.Spell($"{LogOptions.Key(role)}_unit")}: second, minute, hour, day or week");
}
