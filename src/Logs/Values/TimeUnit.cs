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
        _ => null,
    };

    /// <summary>The last unit that a heading names: days for "stays_in_week_nights".</summary>
    public static TimeUnit? InHeading(string heading) =>
        Word().Matches(heading).Select(word => Parse(word.Value)).LastOrDefault(unit => unit is not null);

    /// <summary>The unit in which a length of so many ticks reads well.</summary>
    public static TimeUnit Suiting(double ticks) =>
        ticks >= Day.Ticks ? Day : ticks >= 3 * Hour.Ticks ? Hour : ticks >= Minute.Ticks ? Minute : Second;

    /// <summary>A length in words, in the unit that suits it.</summary>
    public static string Say(double ticks) => Suiting(ticks).Count(ticks, 3);

    public string Count(double ticks, int digits = 5) =>
        $"{Models.Words.Number(ticks / Ticks, digits)} {Name}{(ticks == Ticks ? "" : "s")}";

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();
}
