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
        if (text.Length is < 6 or > 64) return null;
        int at = 0;
        if (text.Length >= 10 && text[4] == '-' && text[7] == '-' && (text.Length == 10 || text[10] is ' ' or 'T'))
        {
            int year = TimeText.Digits(text, ref at, 4), month = Field(text, ref at, 5), day = Field(text, ref at, 8);
            if (at == 10) return WithTime(year, month, day, DateOrder.Ymd, false, text[10..]);
        }

        if (text.Length > 8 && text[8] is 'T' or ' ' && !text[..8].ContainsAnyExceptInRange('0', '9'))
        {
            at = 0;
            return WithTime(TimeText.Digits(text, ref at, 4), Field(text, ref at, 4), Field(text, ref at, 6), DateOrder.Ymd, false, text[8..]);
        }

        return ParseAnyForm(text);

        static int Field(ReadOnlySpan<char> text, ref int at, int start)
        {
            if (at != start && at != start - 1) return -1;
            at = start;
            return TimeText.Digits(text, ref at, 2);
        }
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
        if (year is >= 0 and < 100) year += year < 69 ? 2000 : 1900;
        bool exists = year is >= LogLimits.FirstYear and <= LogLimits.LastYear && month is >= 1 and <= 12
            && day >= 1 && (day <= 28 || day <= DateTime.DaysInMonth(year, month));
        return exists ? (new DateOnly(year, month, day).DayNumber * TimeSpan.TicksPerDay) + Time : null;
    }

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
                fields[count++] = number;
                continue;
            }

            while (at < text.Length && char.IsLetter(text[at])) at++;
            if (named < 0 && CalendarWords.Month(text[start..at]) is > 0 and var month) (named, fields[count], count) = (count, month, count + 1);
            else if (!CalendarWords.IsFiller(text[start..at])) return null;
        }

        if (named == 2 || (firstWidth < 4 && width < 2)) return null;
        DateOrder? order = named == 0 ? DateOrder.Mdy : firstWidth == 4 ? DateOrder.Ymd : named == 1 ? DateOrder.Dmy : null;
        return WithTime(fields[0], fields[1], fields[2], order, order is null && width == 2 && text[2] == '-', text[at..]);
    }

    private static DateText? WithTime(int first, int second, int third, DateOrder? order, bool mayStartWithYear, ReadOnlySpan<char> rest)
    {
        if (rest.IsEmpty) return new DateText(first, second, third, order, mayStartWithYear, 0, null);
        if (char.IsAsciiDigit(rest[0])) return null;
        int at = 0;
        while (at < rest.Length && (rest[at] is 'T' or 't' or 'a' or 'A' or ',' or '.' or ':' or '_' or '-' || char.IsWhiteSpace(rest[at]))) at++;
        long? offset = null;
        long? time = at == rest.Length ? 0 : TimeText.OfDay(rest[at..], out offset);
        return time is null ? null : new DateText(first, second, third, order, mayStartWithYear, time.Value, offset);
    }
}
