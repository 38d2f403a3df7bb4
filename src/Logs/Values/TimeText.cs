namespace Rotable.Logs;

/// <summary>Reads times of day, and lengths written like times. All are in ticks.</summary>
internal static class TimeText
{
    /// <summary>A time such as 7:05, 07.05, 7:05:30.25 pm or 07:05+01:00; null if the text is none.</summary>
    public static long? OfDay(ReadOnlySpan<char> text, out long? offset)
    {
        offset = null;
        if (text is [_, _, ':', < '6', _, ':', < '6', _] && (Two(text[0], text[1]) | Two(text[3], text[4]) | Two(text[6], text[7])) >= 0)
        {
            // By far the commonest form.
            int seconds = (3600 * Two(text[0], text[1])) + (60 * Two(text[3], text[4])) + Two(text[6], text[7]);
            return seconds <= 86_400 ? seconds * TimeSpan.TicksPerSecond : null;
        }

        int at = 0, minute = 0, second = 0;
        long fraction = 0;
        if (Digits(text, ref at, 2) is not (>= 0 and var hour)) return null;

        // The compact form of ISO 8601 has no colons.
        bool compact = at == 2 && at < text.Length && char.IsAsciiDigit(text[at]);
        bool hasMinutes = compact || Skip(text, ref at, ":.h");
        if (hasMinutes && (minute = Pair(text, ref at)) < 0) return null;
        if (hasMinutes && (compact ? at < text.Length && char.IsAsciiDigit(text[at]) : Skip(text, ref at, ":.")))
        {
            if ((second = Pair(text, ref at)) < 0) return null;
            fraction = Fraction(text, ref at);
        }

        text = text[at..].TrimStart();
        if (text is ['a' or 'A' or 'p' or 'P', 'm' or 'M', ..] or ['a' or 'A' or 'p' or 'P', '.', 'm' or 'M', '.', ..])
        {
            if (hour > 12) return null;
            hour = (hour % 12) + (text[0] is 'p' or 'P' ? 12 : 0);
            text = text[(text[1] == '.' ? 4 : 2)..].TrimStart();
        }
        else if (!hasMinutes)
        {
            return null;
        }

        if (text.Length > 0 && text is not "Uhr" && (offset = OffsetText.Parse(text)) is null) return null;
        long ticks = (((((hour * 60L) + minute) * 60) + second) * TimeSpan.TicksPerSecond) + fraction;
        return minute < 60 && second <= 60 && ticks <= TimeSpan.TicksPerDay ? ticks : null;
    }

    /// <summary>
    /// A length such as 1:05:30, or 1:05 with a first field that counts <paramref name="leadingUnit"/>; null if the text is none.
    /// </summary>
    public static long? Length(ReadOnlySpan<char> text, long leadingUnit)
    {
        int at = 0, sign = Skip(text, ref at, "-") ? -1 : 1;
        long first = Digits(text, ref at, 6);
        if (first < 0 || !Skip(text, ref at, ":") || Pair(text, ref at) is not (>= 0 and < 60 and var second)) return null;
        if (at == text.Length) return sign * ((first * leadingUnit) + (second * leadingUnit / 60));
        if (!Skip(text, ref at, ":") || Pair(text, ref at) is not (>= 0 and < 60 and var third)) return null;
        long ticks = (((((first * 60) + second) * 60) + third) * TimeSpan.TicksPerSecond) + Fraction(text, ref at);
        return at == text.Length ? sign * ticks : null;
    }

    /// <summary>Reads up to <paramref name="most"/> digits; -1 if there are none.</summary>
    public static int Digits(ReadOnlySpan<char> text, ref int at, int most)
    {
        int start = at, value = 0;
        for (; at < text.Length && at - start < most && char.IsAsciiDigit(text[at]); at++) value = (10 * value) + text[at] - '0';
        return at > start ? value : -1;
    }

    /// <summary>The number that two digits make; -1 if either is no digit.</summary>
    public static int Two(char tens, char ones) =>
        char.IsAsciiDigit(tens) && char.IsAsciiDigit(ones) ? (10 * (tens - '0')) + ones - '0' : -1;

    /// <summary>A time of day or a length as hours, minutes and seconds.</summary>
    public static string Write(long ticks)
    {
        var length = TimeSpan.FromTicks(Math.Abs(ticks));
        return FormattableString.Invariant($"{(ticks < 0 ? "-" : "")}{(long)length.TotalHours:00}:{length:mm\\:ss\\.fff}");
    }

    private static int Pair(ReadOnlySpan<char> text, ref int at)
    {
        int start = at, value = Digits(text, ref at, 2);
        return at - start == 2 ? value : -1;
    }

    private static long Fraction(ReadOnlySpan<char> text, ref int at)
    {
        long ticks = 0;
        if (!Skip(text, ref at, ".,")) return 0;
        for (int worth = 1_000_000; at < text.Length && char.IsAsciiDigit(text[at]); at++, worth /= 10) ticks += worth * (text[at] - '0');
        return ticks;
    }

    private static bool Skip(ReadOnlySpan<char> text, ref int at, string marks)
    {
        for (int i = 0; i < marks.Length && at < text.Length; i++)
        {
            if (text[at] != marks[i]) continue;
            at++;
            return true;
        }

        return false;
    }
}
