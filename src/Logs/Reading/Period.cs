using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The starts to keep, [since, until), in ticks on the log's wall clock. A bound that is null is open.</summary>
internal sealed record Period(long? Since, long? Until)
{
    public bool IsBounded => Since is not null || Until is not null;

    /// <summary>A date with perhaps a time; null if it is none, has an offset, or could be read in two ways.</summary>
    public static long? ParseBound(string text, DateOrder? order) =>
        DateText.Parse(text.ToUpperInvariant()) is { Offset: null } date && (date.Order ?? order) is { } known ? date.In(known) : null;

    public bool Holds(long wall) => !(wall < Since || wall >= Until);

    /// <summary>A moment as a bound is typed.</summary>
    public static string Say(long wall) => new DateTime(wall).ToString(
        wall % TimeSpan.TicksPerDay == 0 ? "yyyy-MM-dd" : wall % TimeSpan.TicksPerMinute == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss",
        System.Globalization.CultureInfo.InvariantCulture);

    public override string ToString() =>
        Words.List(new[] { Since is { } since ? $"since {Say(since)}" : null, Until is { } until ? $"until {Say(until)}" : null }
            .OfType<string>());
}
