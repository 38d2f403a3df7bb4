namespace Rotable.Logs;

/// <summary>Which field of a date such as 01/02/2024 comes first.</summary>
internal enum DateOrder
{
    Dmy,
    Mdy,
    Ymd,
}

/// <summary>
/// A date as it is written, with its time if it has one. It is parsed by hand because trying a list of patterns on every cell
/// takes many times as long as reading the file.
/// </summary>
/// <param name="First">The first field.</param>
/// <param name="Second">The second.</param>
/// <param name="Third">The third.</param>
/// <param name="Order">The order, if the text itself shows it by a month's name or a year in front.</param>
/// <param name="MayStartWithYear">Whether it has the form 24-02-01.</param>
/// <param name="Time">Ticks since midnight.</param>
/// <param name="Offset">Ticks ahead of UTC, if written.</param>
internal readonly record struct DateText(int First, int Second, int Third, DateOrder? Order, bool MayStartWithYear, long Time, long? Offset)
{
    public static DateText? Parse(ReadOnlySpan<char> text)
    {
        if (text.Length is < 6 or > 100) return null;
        if (text is ['[', .. var bracketed, ']']) return ParseAnyForm(bracketed);

        // ISO 8601, with or without its hyphens.
        int gap = text[4] == '-' ? 1 : 0, end = 8 + (2 * gap);
        if (text.Length >= end && (gap == 0 || text[7] == '-'))
        {
            int century = TimeText.Two(text[0], text[1]), year = TimeText.Two(text[2], text[3]);
            int month = TimeText.Two(text[4 + gap], text[5 + gap]), day = TimeText.Two(text[end - 2], text[end - 1]);
            if ((century | year | month | day) >= 0 && (text.Length > end ? text[end] is ' ' or 'T' : gap == 1))
                return WithTime((100 * century) + year, month, day, DateOrder.Ymd, false, text[end..]);
        }

        return ParseAnyForm(text);
    }

    /// <summary>The moment on the writer's clock, in ticks; null if there is no such date in this order.</summary>
    public long? In(DateOrder order)
    {
        (int year, int month, int day) = order switch
        {
            DateOrder.Dmy => (Third, Second, First),
            DateOrder.Mdy => (Third, First, Second),
            _ => (First, Second, Third),
        };
        year = FullYear(year);
        bool exists = year is >= LogLimits.FirstYear and <= LogLimits.LastYear && month is >= 1 and <= 12
            && day >= 1 && (day <= 28 || day <= DateTime.DaysInMonth(year, month));
        return exists ? (new DateOnly(year, month, day).DayNumber * TimeSpan.TicksPerDay) + Time : null;
    }

    /// <summary>A year of two digits is one from 1969 to 2068, as in POSIX.</summary>
    public static int FullYear(int year) => year is < 0 or >= 100 ? year : year + (year < 69 ? 2000 : 1900);

    private static DateText? ParseAnyForm(ReadOnlySpan<char> text)
    {
        Span<int> fields = stackalloc int[3];
        int at = 0, named = -1, firstWidth = 0, width = 0;
        for (int count = 0; count < 3;)
        {
            while (at < text.Length && (text[at] is '-' or '/' or '.' or ',' or '\'' || char.IsWhiteSpace(text[at]))) at++;
            int start = at;
            if (TimeText.Digits(text, ref at, 5) is >= 0 and var number)
            {
                if ((width = at - start) is 3 or 5) return null;
                if (count == 0) firstWidth = width;
                if (count == 2 && named == 0 && at < text.Length && text[at] == ':') return YearLast(fields[0], fields[1], text[start..]);
                fields[count++] = number;
                continue;
            }

            while (at < text.Length && char.IsLetter(text[at])) at++;
            if (named < 0 && CalendarWords.Month(text[start..at]) is > 0 and var month)
                (named, fields[count], count) = (count, month, count + 1);
            else if (!CalendarWords.IsFiller(text[start..at])) return null;
        }

        if (named == 2 || (firstWidth < 4 && width < 2)) return null;
        DateOrder? order = named == 0 ? DateOrder.Mdy : firstWidth == 4 ? DateOrder.Ymd : named == 1 ? DateOrder.Dmy : null;
        return WithTime(fields[0], fields[1], fields[2], order, order is null && width == 2 && text[2] == '-', text[at..]);
    }

    // As C's asctime writes it, perhaps with a zone before the year: Mon Apr 1 08:00:00 UTC 2024.
    private static DateText? YearLast(int month, int day, ReadOnlySpan<char> rest)
    {
        int at = rest.LastIndexOf(' ') + 1;
        if (at == 0 || rest.Length - at != 4 || TimeText.Digits(rest, ref at, 4) is not (>= 1000 and var year)) return null;
        return TimeText.OfDay(rest[..^4].TrimEnd(), out long? offset) is { } time
            ? new DateText(month, day, year, DateOrder.Mdy, false, time, offset)
            : null;
    }

    // The letters are those of "T", "at", "à", "um", "om", "a las", "às", "alle" and "kl", and the marks for a day in East Asia.
    private static bool IsBeforeTime(char letter) =>
        letter is 'T' or ',' or '.' or ':' or '_' or '-' || char.IsWhiteSpace(letter) || "taAàumolsek日일".Contains(letter);

    private static DateText? WithTime(int first, int second, int third, DateOrder? order, bool mayStartWithYear, ReadOnlySpan<char> rest)
    {
        if (rest.IsEmpty) return new DateText(first, second, third, order, mayStartWithYear, 0, null);
        if (char.IsAsciiDigit(rest[0])) return null;
        int at = 0;
        while (at < rest.Length && !char.IsAsciiDigit(rest[at]) && IsBeforeTime(rest[at])) at++;
        long? offset = null;
        long? time = at == rest.Length ? 0 : TimeText.OfDay(rest[at..], out offset);
        return time is null ? null : new DateText(first, second, third, order, mayStartWithYear, time.Value, offset);
    }
}
