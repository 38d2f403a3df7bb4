namespace Rotable.Logs;

/// <summary>Reads what follows a time to say how far its clock is ahead of UTC.</summary>
internal static class OffsetText
{
    // Those of RFC 5322, and the others that name one zone only. IST and AST name several.
    private static readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> HoursByName =
        new (string Names, int Hours)[]
        {
            ("Z UT UTC GMT WET", 0), ("BST WEST CET MEZ", 1), ("CEST MESZ EET", 2), ("EEST MSK", 3), ("JST KST", 9), ("AEST", 10),
            ("AEDT", 11), ("NZST", 12), ("NZDT", 13), ("EDT", -4), ("EST CDT", -5), ("CST MDT", -6), ("MST PDT", -7), ("PST", -8),
        }
        .SelectMany(zone => zone.Names.Split(' '), (zone, name) => (name, zone.Hours))
        .ToDictionary(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Such as Z, +01:00, PDT, GMT+0200 (Central European Summer Time) or +02:00[Europe/Paris], in ticks; null if none.</summary>
    public static long? Parse(ReadOnlySpan<char> text)
    {
        if (text is [.., ')' or ']'] && text.IndexOfAny('(', '[') is > 0 and var comment) text = text[..comment].TrimEnd();
        if (text.Length > 3 && text[..3] is "UTC" or "GMT" or "utc" or "gmt") text = text[3..].TrimStart();
        if (text is not ['+' or '-' or '−', .. var digits])
            return HoursByName.TryGetValue(text, out int named) ? named * TimeSpan.TicksPerHour : null;

        // Go and the date command write the zone's name after its offset.
        if (digits.IndexOf(' ') is > 0 and var space && !digits[space..].ContainsAnyInRange('0', '9')) digits = digits[..space];
        int at = 0, hours = TimeText.Digits(digits, ref at, 2);
        int minutes = digits[at..] switch
        {
            [] => 0,
            [':', var tens, var ones] => TimeText.Two(tens, ones),
            [var tens, var ones] => TimeText.Two(tens, ones),
            _ => -1,
        };
        return hours is >= 0 and <= 18 && minutes is >= 0 and < 60
            ? (text[0] == '+' ? 1 : -1) * ((hours * 60) + minutes) * TimeSpan.TicksPerMinute
            : null;
    }
}
