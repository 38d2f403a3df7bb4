namespace Rotable.Logs;

/// <summary>Reads a moment from one cell or from several: a date and a time, or a year, a month, a day and perhaps a time.</summary>
internal sealed class MomentText
{
    private static readonly string[] PartNames = ["year", "month", "day"];
    private static readonly long ExcelEpoch = new DateTime(1899, 12, 30).Ticks;

    private readonly int[] columns;

    public MomentText(int[] columns, string[] header)
    {
        // Headings that name the parts put them in order; "day_of_month" is a day.
        int[] parts = [.. columns.Take(3).Select(column => Array.FindLastIndex(PartNames, Cells.Key(header[column]).Contains))];
        this.columns = parts.Order().SequenceEqual([0, 1, 2])
            ? [.. columns.Take(3).Zip(parts).OrderBy(pair => pair.Second).Select(pair => pair.First), .. columns.Skip(3)]
            : columns;
    }

    /// <summary>A written date or month, an Excel serial number, 20240131, or seconds or milliseconds since 1970.</summary>
    public static DateText? ParseCell(string text)
    {
        if (DateText.Parse(text) is { } date) return date;
        if (NumberText.Parse(text) is not { Value: >= 10_000 and var number }) return PeriodText.Parse(text);
        switch (number)
        {
            case >= 10_000 and < 100_000:
                // Fewer than eight decimals cannot tell milliseconds apart.
                int mark = text.AsSpan().LastIndexOfAny('.', ',');
                long grain = text.Length - mark > 8 ? TimeSpan.TicksPerMillisecond : TimeSpan.TicksPerSecond;
                return At(ExcelEpoch + ((long)Math.Round(number * (TimeSpan.TicksPerDay / grain)) * grain), null);
            case >= 19_000_101 and < 22_000_000 when double.IsInteger(number):
                return new DateText((int)number / 10_000, (int)number / 100 % 100, (int)number % 100, DateOrder.Ymd, false, 0, null);
            case (>= 1e8 and < 7e9) or (>= 1e11 and < 7e12):
                return At(DateTime.UnixEpoch.Ticks +
                    ((long)Math.Round(number < 1e11 ? 1000 * number : number) * TimeSpan.TicksPerMillisecond), 0);
            default:
                return null;
        }
    }

    public bool IsMissing(IRows row) => columns.Any(column => Cells.IsMissing(row[column]));

    public string Text(IRows row) => string.Join(' ', columns.Select(column => row[column]));

    /// <summary>Null if a cell is missing or holds something else.</summary>
    public DateText? Parse(IRows row)
    {
        if (columns.Length == 1) return ParseCell(row[columns[0]]);
        if (columns.Length == 2)
        {
            (string first, string second) = (row[columns[0]], row[columns[1]]);
            return Join(first, second) ?? Join(second, first) ?? Month(first, second);
        }
        string date = $"{Whole(row[columns[0]])}/{Whole(row[columns[1]])}/{Whole(row[columns[2]])}";
        return columns.Length == 3
            ? DateText.Parse(date)
            : Join(date, string.Join(':', columns.Skip(3).Select(column => row[column].PadLeft(2, '0'))));
    }

    /// <summary>The time of day in a lone cell that has no date.</summary>
    public long? TimeAlone(IRows row, out long? offset)
    {
        offset = null;
        return columns is [var only] && row[only].Contains(':', StringComparison.Ordinal) ? TimeText.OfDay(row[only], out offset) : null;
    }

    // A year and a month, in either order.
    private static DateText? Month(string first, string second) => PeriodText.Parse($"{Whole(first)}-{Whole(second)}");

    private static string Whole(string part) => part is [.. var digits, '.' or ',', '0'] ? digits : part;

    private static DateText? Join(string day, string time)
    {
        if (ParseCell(day) is not { } date) return null;

        // A spreadsheet's time may be a fraction of a day, or carry the date of its day zero; a whole number is an hour.
        bool isFraction = time is ['0', '.' or ',', ..] && time.Length != 4;
        long? offset = null, ticks = isFraction ? null : TimeText.OfDay(time, out offset);
        if (ticks is null && NumberText.Parse(time) is { Value: >= 0 and < 24 and var number } && (number < 1 || double.IsInteger(number)))
            ticks = (long)Math.Round(number * (number < 1 ? 86_400 : 3_600)) * TimeSpan.TicksPerSecond;
        if (ticks is null && date.Time == 0 && DateText.Parse(time) is { } whole && time.Contains(':', StringComparison.Ordinal))
            (ticks, offset) = (whole.Time, whole.Offset);
        return ticks is null ? null : date with { Time = ticks.Value, Offset = offset };
    }

    private static DateText At(long ticks, long? offset)
    {
        (int year, int month, int day) = new DateTime(ticks);
        return new DateText(year, month, day, DateOrder.Ymd, false, ticks % TimeSpan.TicksPerDay, offset);
    }
}
