using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The value of each role in the current row of one file; null where it is missing or cannot be read.</summary>
internal sealed class RowValues
{
    private const long LongestLength = 100 * 365 * TimeSpan.TicksPerDay;

    private readonly IRows row;
    private readonly Log log;
    private readonly DateOrders orders;
    private readonly ColumnChoice choice;
    private readonly int[]?[] columns;
    private readonly MomentText?[] moments;
    private readonly NumberReader?[] numbers;
    private readonly MomentText? cancellation;
    private readonly Dictionary<string, Fate> fates = [];

    public RowValues(IRows row, ColumnChoice choice, Log log, DateOrders orders)
    {
        (this.row, this.choice, this.log, this.orders) = (row, choice, log, orders);
        string remedy = $"say which with {log.Options.Spell("decimal", "point")} or {log.Options.Spell("decimal", "comma")}";
        columns = [.. Enum.GetValues<Role>().Select(role => choice[role])];
        moments = [.. columns.Select(some => some is null ? null : new MomentText(some, choice.Source.Header))];
        cancellation = choice.CancellationDate is { } beside ? new MomentText(beside, choice.Source.Header) : null;
        numbers = [.. columns.Select(some => some is null ? null : new NumberReader(choice.Source, some, remedy, log.Options.DecimalMark))];
    }

    public bool Has(Role role) => columns[(int)role] is not null;

    public bool IsMissing(Role role) => moments[(int)role]!.IsMissing(row);

    public string Text(Role role) => columns[(int)role] is [var only] ? row[only] : moments[(int)role]!.Text(row);

    /// <summary>On the clock's even time.</summary>
    /// <param name="role">The start, the end or the booking.</param>
    /// <param name="start">For an end, the start: a time without a date is the next such time.</param>
    public long? Moment(Role role, long start = 0)
    {
        MomentText cells = moments[(int)role]!;
        if (cells.Parse(row) is { } date)
            return orders.Resolve(date, cells, row) is { } wall ? log.Clock.ToEven(wall, date.Offset, start) : null;
        if (role != Role.End || cells.TimeAlone(row, out long? offset) is not { } time) return null;
        long from = offset is { } ahead ? start + ahead : log.Clock.ToWall(start), sameDay = from - (from % TimeSpan.TicksPerDay) + time;
        return log.Clock.ToEven(sameDay < from ? sameDay + TimeSpan.TicksPerDay : sameDay, offset, start);
    }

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

    /// <summary>A duration or a lead, written as a number of units or like a time.</summary>
    public long? Length(Role role)
    {
        TimeUnit? unit = role == Role.Lead ? choice.LeadUnit : choice.DurationUnit;
        if (Number(role) is { } number)
        {
            double ticks = Math.Round(number * (unit ?? throw UnknownUnit(role)).Ticks);
            return Math.Abs(ticks) <= LongestLength ? (long)ticks : null;
        }

        // 12:30 is minutes and seconds in a column of either, and otherwise hours and minutes.
        string text = Text(role);
        long? length = TimeText.Length(text, unit?.Ticks <= TimeSpan.TicksPerMinute ? TimeSpan.TicksPerMinute : TimeSpan.TicksPerHour);
        return length is not null && unit is null && text.AsSpan().Count(':') == 1 ? throw UnknownUnit(role) : length;
    }

    public Fate Fate()
    {
        string cell = Text(Role.Cancelled);
        if (fates.TryGetValue(cell, out Fate fate)) return fate;
        string key = Cells.Key(cell);
        bool isYes = key is "true" or "t" or "yes" or "y" or "x" or "ja" or "oui" or "si" or "sí" or "sim" or "wahr" or "vrai";
        bool saysCancelled = key.Contains("cancel", StringComparison.Ordinal) && key is not (['n', 'o', ..] or ['u', 'n', ..]);
        fate = key.Contains("noshow", StringComparison.Ordinal) ? Logs.Fate.NoShow
            : isYes || saysCancelled || NumberText.Parse(cell) is { Value: not 0 } || DateText.Parse(cell) is not null ? Logs.Fate.Cancelled
            : Logs.Fate.Served;
        if (fates.Count < 1000) fates[cell] = fate;
        return fate;
    }

    /// <summary>When a cancelled booking was cancelled, on the clock's even time; null if the row does not say.</summary>
    public long? CancelledOn()
    {
        MomentText? cells = cancellation ?? moments[(int)Role.Cancelled];
        return cells?.Parse(row) is { } date && orders.Resolve(date, cells, row) is { } wall ? log.Clock.ToEven(wall, date.Offset, 0) : null;
    }

    private LogException UnknownUnit(Role role) => new(
        $"line {row.Line}: in what unit is {Words.Quote(Text(role))} under {Words.Quote(choice.Heading(role))}? " +
        $"Say it with {log.Options.Spell($"{LogOptions.Key(role)}_unit")}: second, minute, hour, day or week");
}
