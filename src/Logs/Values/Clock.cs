using System.Globalization;
using System.Runtime.InteropServices;
using NodaTime;
using NodaTime.TimeZones;

namespace Rotable.Logs;

/// <summary>
/// Converts between the operator's wall clock and a time that runs evenly, both in <see cref="DateTime"/> ticks.
/// Lengths are measured on the even time; hours of the week are those of the wall clock.
/// </summary>
/// <param name="zone">The zone of the wall clock; null if the times are to be taken as they are written.</param>
internal sealed class Clock(DateTimeZone? zone)
{
    // Without a zone, the wall clock is the one that the starts were written on: their offset in each hour of even time.
    private readonly Dictionary<long, long> offsetByHour = [];
    private long[]? sortedHours;
    private (long Least, long Most)? startOffsets;
    private bool sawBare, sawOffset;

    // The stretch of even time, around the last moment asked for, over which the zone's offset holds.
    private (long From, long To, long Offset) stretch;

    /// <summary>Whether some times had an offset and others none, with no zone to say what the latter mean.</summary>
    public bool IsMixed => zone is null && sawBare && sawOffset;

    /// <summary>Whether all times were written in UTC, with no zone to say what the wall clock showed.</summary>
    public bool IsUtc => zone is null && startOffsets is (0, 0);

    public bool KnowsClockChanges => zone is not null || sawOffset;

    public static DateTimeZone? FindZone(string name) =>
        DateTimeZoneProviders.Tzdb.Ids.FirstOrDefault(
            id => id.Equals(name.Trim().Replace(' ', '_'), StringComparison.OrdinalIgnoreCase)) is { } id
            ? DateTimeZoneProviders.Tzdb[id]
            : null;

    /// <param name="wall">The time as written.</param>
    /// <param name="offset">The offset written with it.</param>
    /// <param name="after">A time that the clock shows twice is the first such moment after this one.</param>
    public long ToEven(long wall, long? offset, long after)
    {
        if (offset is { } ahead)
        {
            sawOffset = true;
            return wall - ahead;
        }

        sawBare = true;
        if (zone is null) return wall;
        long even = wall - stretch.Offset;
        if (even - TimeSpan.TicksPerDay > stretch.From && even + TimeSpan.TicksPerDay < stretch.To) return even;

        var local = LocalDateTime.FromDateTime(new DateTime(wall));
        even = zone.AtLeniently(local).ToDateTimeUtc().Ticks;
        if (even < after && zone.MapLocal(local) is { Count: 2 } twice) even = twice.Last().ToDateTimeUtc().Ticks;
        MoveTo(even);
        return even;
    }

    /// <summary>Notes the offset that a start was written with.</summary>
    public void SeeStart(long even, long offset)
    {
        if (zone is not null) return;
        startOffsets = startOffsets is var (least, most) ? (Math.Min(least, offset), Math.Max(most, offset)) : (offset, offset);
        ref long known = ref CollectionsMarshal.GetValueRefOrAddDefault(offsetByHour, even / TimeSpan.TicksPerHour, out bool exists);
        known = exists ? Math.Min(known, offset) : offset;
    }

    public long ToWall(long even)
    {
        if (zone is null) return even + WrittenOffset(even / TimeSpan.TicksPerHour);
        if (even < stretch.From || even >= stretch.To) MoveTo(even);
        return even + stretch.Offset;
    }

    public static string Date(long wall) => new DateTime(wall).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    // An hour without a start has the offset of the last one with.
    private long WrittenOffset(long hour)
    {
        if (startOffsets is not var (least, most)) return 0;
        if (least == most) return least;
        if (offsetByHour.TryGetValue(hour, out long offset)) return offset;
        if (sortedHours?.Length != offsetByHour.Count) sortedHours = [.. offsetByHour.Keys.Order()];
        return offsetByHour[sortedHours[Math.Max(0, ~Array.BinarySearch(sortedHours, hour) - 1)]];
    }

    private void MoveTo(long even)
    {
        ZoneInterval interval = zone!.GetZoneInterval(Instant.FromUnixTimeTicks(even - DateTime.UnixEpoch.Ticks));
        stretch = (
            interval.HasStart ? interval.Start.ToDateTimeUtc().Ticks : 0,
            interval.HasEnd ? interval.End.ToDateTimeUtc().Ticks : long.MaxValue,
            interval.WallOffset.Ticks);
    }
}
