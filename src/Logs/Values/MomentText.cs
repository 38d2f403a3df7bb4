using System.Globalization;

namespace Rotable.Logs;

/// <summary>Reads a moment from one cell or from several: a date, or a year, a month and a day, and then a time or its parts.</summary>
internal sealed class MomentText
{
    private static readonly string[] PartNames = ["year", "month", "day"];
    private static readonly long ExcelEpoch = new DateTime(1899, 12, 30).Ticks;

    private readonly int[] columns;
    private readonly bool hasHourAndMinute;

    public MomentText(int[] columns, string[] header)
    {
        // Headings that name the parts put them in order; "day_of_month" is a day.
        int[] parts = [.. columns.Take(3).Select(column => Array.FindLastIndex(PartNames, Cells.Key(header[column]).Contains))];
        this.columns = parts.Order().SequenceEqual([0, 1, 2])
            ? [.. columns.Take(3).Zip(parts).OrderBy(pair => pair.Second).Select(pair => pair.First), .. columns.Skip(3)]
            : columns;
        hasHourAndMinute = columns.Length > 2 && HourColumns.IsHour(header[columns[1]]);
    }

    /// <summary>How the dates are written, if they are numbers that do not show it themselves.</summary>
    public NumberDates? Numbers { get; init; }

    /// <summary>4 if times are numbers like 830 for 08:30, 6 if they have seconds too, and otherwise 0.</summary>
    public int TimeDigits { get; init; }

    /// <summary>Whether the time 0:00:00 stands for something that did not happen.</summary>
    public bool ZeroIsMissing { get; init; }

    /// <summary>
    /// A written date or month, an Excel serial number, 20240131 with perhaps a time, or the time since 1970 in seconds, milliseconds,
    /// microseconds or nanoseconds.
    /// </summary>
    public static DateText? ParseCell(string text) => DateText.Parse(text) ?? ParseOther(text);

    public static DateText At(long ticks, long? offset)
    {
        (int year, int month, int day) = new DateTime(ticks);
        return new DateText(year, month, day, DateOrder.Ymd, false, ticks % TimeSpan.TicksPerDay, offset);
    }

    public static bool IsMidnight(string cell) => cell is "0:00:00" or "00:00:00" or "00:00:00.000" or "0:00" or "00:00";

    /// <summary>Whether a cell is empty, or holds what a database or Slurm writes for "never" or "not yet".</summary>
    public static bool IsNoMoment(string cell) => Cells.IsMissing(cell) || cell is "Unknown" or "-1"
        || DateText.Parse(cell) is { First: > LogLimits.LastYear } or { Third: > LogLimits.LastYear } or { First: 0, Second: 0 };

    public bool IsMissing(IRows row) =>
        columns.Any(column => IsNoMoment(row[column]) || (ZeroIsMissing && IsMidnight(row[column])))
        || (columns is [var only] && Numbers is null && row[only] == "0");

    public string Text(IRows row) => string.Join(' ', columns.Select(column => row[column]));

    /// <summary>Null if a cell is missing or holds something else.</summary>
    public DateText? Parse(IRows row)
    {
        if (columns.Length > 1) return ParseSeveral(row);
        string cell = row[columns[0]];

        // A date is copied at each step, which costs as much as parsing it; so ISO 8601 goes straight through.
        if (cell is [>= '0' and <= '9', _, _, _, '-', _, _, '-', _, _, ..]) return DateText.Parse(cell);
        return Date(cell);
    }

    /// <summary>The time of day in a lone cell that has no date.</summary>
    public long? TimeAlone(IRows row, out long? offset)
    {
        offset = null;
        if (columns is not [var only] || (ZeroIsMissing && IsMidnight(row[only]))) return null;
        string time = Padded(row[only]);
        return TimeDigits > 0 || !time.All(letter => char.IsAsciiDigit(letter) || letter == '.') ? TimeText.OfDay(time, out offset) : null;
    }

    // Apart from the common form, which is then cheap to call.
    private static DateText? ParseOther(string text)
    {
        if (text is ['/', 'D', 'a', 't', 'e', '(', .. var milliseconds, ')', '/']) text = milliseconds;
        if (NumberText.Parse(text) is not { Value: >= 10_000 and var number }) return PeriodText.Parse(text);
        if (text is ['1' or '2', ..] and { Length: 12 or 14 } && DateText.Parse(text.Insert(8, "T")) is { } compact
            && compact.In(DateOrder.Ymd) is not null)
        {
            return compact;
        }

        switch (number)
        {
            case < 100_000:
                // Fewer than eight decimals cannot tell milliseconds apart.
                int mark = text.AsSpan().LastIndexOfAny('.', ',');
                long grain = text.Length - mark > 8 ? TimeSpan.TicksPerMillisecond : TimeSpan.TicksPerSecond;
                return At(ExcelEpoch + ((long)Math.Round(number * (TimeSpan.TicksPerDay / grain)) * grain), null);
            case >= LogLimits.FirstYear * 10_000 and < (LogLimits.LastYear + 1) * 10_000 when double.IsInteger(number):
                return new DateText((int)number / 10_000, (int)number / 100 % 100, (int)number % 100, DateOrder.Ymd, false, 0, null);
            case (>= 1e8 and < 7e9) or (>= 1e11 and < 7e12) or (>= 1e14 and < 7e15) or (>= 1e17 and < 7e18):
                double sinceEpoch = number switch { < 1e11 => number * 1e3, < 1e14 => number, < 1e17 => number / 1e3, _ => number / 1e6 };
                return At(DateTime.UnixEpoch.Ticks + ((long)Math.Round(sinceEpoch) * TimeSpan.TicksPerMillisecond), 0);
            default:
                return null;
        }
    }

    private static string Whole(string part) => part is [.. var digits, '.' or ',', '0'] ? digits : part;

    private DateText? ParseSeveral(IRows row)
    {
        if (columns.Length == 2)
        {
            (string first, string second) = (row[columns[0]], row[columns[1]]);
            return Join(first, second) ?? Join(second, first) ?? PeriodText.Parse($"{Whole(first)}-{Whole(second)}");
        }

        if (hasHourAndMinute) return Join(row[columns[0]], TimeFrom(row, 1));
        string date = $"{Whole(row[columns[0]])}/{Whole(row[columns[1]])}/{Whole(row[columns[2]])}";
        return columns.Length == 3 ? DateText.Parse(date) : Join(date, TimeFrom(row, 3));
    }

    private string TimeFrom(IRows row, int first) =>
        string.Join(':', columns.Skip(first).Select(column => Whole(row[column]).PadLeft(2, '0')));

    private DateText? Date(string cell) => Numbers is null ? ParseCell(cell) : Numbers.Parse(cell) ?? DateText.Parse(cell);

    private string Padded(string time) => TimeDigits > 0 && int.TryParse(Whole(time), CultureInfo.InvariantCulture, out int digits)
        ? digits.ToString($"D{TimeDigits}", CultureInfo.InvariantCulture)
        : time;

    private DateText? Join(string day, string time)
    {
        if (Date(day) is not { } date || (ZeroIsMissing && IsMidnight(time))) return null;

        // A spreadsheet's time may be a fraction of a day, or carry the date of its day zero; a whole number is an hour.
        time = Padded(time);
        bool isFraction = time is ['0', '.' or ',', ..] && time.Length != 4;
        long? offset = null, ticks = isFraction ? null : TimeText.OfDay(time, out offset);
        if (ticks is null && NumberText.Parse(time) is { Value: >= 0 and < 24 and var number } && (number < 1 || double.IsInteger(number)))
            ticks = (long)Math.Round(number * (number < 1 ? 86_400 : 3_600)) * TimeSpan.TicksPerSecond;
        if (ticks is null && date.Time == 0 && DateText.Parse(time) is { } whole && time.Contains(':', StringComparison.Ordinal))
            (ticks, offset) = (whole.Time, whole.Offset);
        return ticks is null ? null : date with { Time = ticks.Value, Offset = offset };
    }
}
