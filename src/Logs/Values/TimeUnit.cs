using System.Text.RegularExpressions;

namespace Rotable.Logs;

/// <summary>A unit in which lengths are written.</summary>
internal sealed partial record TimeUnit(string Name, long Ticks)
{
    public static readonly TimeUnit Millisecond = new("millisecond", TimeSpan.TicksPerMillisecond);
    public static readonly TimeUnit Second = new("second", TimeSpan.TicksPerSecond);
    public static readonly TimeUnit Minute = new("minute", TimeSpan.TicksPerMinute);
    public static readonly TimeUnit Hour = new("hour", TimeSpan.TicksPerHour);
    public static readonly TimeUnit Day = new("day", TimeSpan.TicksPerDay);
    public static readonly TimeUnit Week = new("week", 7 * TimeSpan.TicksPerDay);

    /// <summary>The mean Gregorian month.</summary>
    public static readonly TimeUnit Month = new("month", 2_629_746 * TimeSpan.TicksPerSecond);

    /// <summary>Stands where a fee is for a whole use, however long.</summary>
    public static readonly TimeUnit Use = new("use", 0);

    public static TimeUnit? Parse(string word) => word.Trim().ToLowerInvariant() switch
    {
        "ms" or "millisecond" or "milliseconds" => Millisecond,
        "s" or "sec" or "secs" or "second" or "seconds" => Second,
        "min" or "mins" or "minute" or "minutes" => Minute,
        "h" or "hr" or "hrs" or "hour" or "hours" or "hourly" => Hour,
        "d" or "day" or "days" or "daily" or "night" or "nights" or "nightly" => Day,
        "week" or "weeks" or "weekly" => Week,
        "month" or "months" or "monthly" => Month,
        _ => null,
    };

    /// <summary>The last unit that a heading names: days for "stays_in_week_nights".</summary>
    public static TimeUnit? InHeading(string heading) => ClockPattern().Match(heading) is { Success: true } pattern
        ? pattern.Value[0] is 'h' or 'H' ? Hour : Minute
        : WordsOf(heading).Select(InAnyLanguage).LastOrDefault(unit => unit is not null);

    /// <summary>The unit that a word in lower case and without accents names.</summary>
    public static TimeUnit? InAnyLanguage(string word) => Parse(word) ?? word switch
    {
        "sek" or "seg" or "sekunden" or "secondes" or "segundos" or "secondi" or "seconden" or "sekunder" => Second,
        "minuten" or "minutos" or "minuti" or "minuter" or "minutter" or "minuty" => Minute,
        "std" or "stunden" or "heures" or "horas" or "ore" or "uren" or "timmar" or "timer" or "godziny" => Hour,
        "tage" or "jours" or "dias" or "giorni" or "dagen" or "dagar" or "dage" or "dni" => Day,
        "nachte" or "naechte" or "nuits" or "nuitees" or "noches" or "noites" or "notti" or "nachten" => Day,
        _ => null,
    };

    /// <summary>A heading's words, in lower case and without accents; "AvgTalkDuration" has three.</summary>
    public static string[] WordsOf(string heading) =>
        [.. Word().Matches(UnicodeForm.WithoutAccents(heading)).Select(word => word.Value.ToLowerInvariant())];

    /// <summary>The unit in which a length of so many ticks reads well.</summary>
    public static TimeUnit Suiting(double ticks) =>
        ticks >= Day.Ticks ? Day : ticks >= 3 * Hour.Ticks ? Hour : ticks >= Minute.Ticks ? Minute : Second;

    /// <summary>A length in words, in the unit that suits it.</summary>
    public static string Say(double ticks) => Suiting(ticks).Count(ticks, 3);

    public string Count(double ticks, int digits = 5) =>
        $"{Models.Words.Number(ticks / Ticks, digits)} {Name}{(ticks == Ticks ? "" : "s")}";

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();

    [GeneratedRegex("hh?:mm|mm?:ss", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ClockPattern();
}
