using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads <c>replay</c>: a log file and which of its columns mean what. Null after a fault.</summary>
internal static class ReplayReader
{
    public static Replay<LoggedRequest>? Requests(Field field, IReadOnlyList<string> classes, string? timeUnit) => Refuse<LoggedRequest>(field, classes, timeUnit);

    public static Replay<LoggedTrip>? Trips(Field field, IReadOnlyList<string> stations, string? timeUnit) => Refuse<LoggedTrip>(field, stations, timeUnit);

    private static Replay<T>? Refuse<T>(Field field, IReadOnlyList<string> names, string? timeUnit)
        where T : struct, ILogged
    {
        field.Reject($"this version cannot replay a log for {Words.List(names)} in {timeUnit}");
        return null;
    }
}
