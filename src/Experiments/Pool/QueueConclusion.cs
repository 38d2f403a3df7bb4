using Rotable.Models;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Says in plain words how customers wait.</summary>
internal static class QueueConclusion
{
    private const double Noticeable = 1e-4;

    /// <summary>Null if nothing can be trusted.</summary>
    public static string? Sentence(Pool pool, PointResult result, string policy, string? timeUnit)
    {
        double? Trusted(Metric metric) => result.Row(policy, metric)?.TrustedValue;
        string? Share(Metric metric, string what) =>
            Trusted(metric) is >= Noticeable and var share ? $"{Words.Percent(share)} {what}" : null;
        string?[] parts =
        [
            Trusted(WaitProbability) is { } waits ? $"{Words.Percent(waits)} of customers wait" : null,
            Share(Abandonment, "give up"),
            Trusted(ServiceLevel) is { } level ? $"{Words.Percent(level)} start within {Target(pool, timeUnit)}" : null,
            Trusted(MeanWait) is > 0 and var wait ? $"the mean wait is {Time(wait, timeUnit)}" : null,
            Share(Blocking, "of requests find neither a unit nor a place"),
            Share(Rejection, "of requests are refused"),
            Trusted(Utilization) is { } use ? $"the units are in use {Words.Percent(use)} of the time" : null,
        ];
        return Words.List(parts.OfType<string>()) is [_, ..] list ? $"Under {policy}, {list}." : null;
    }

    public static string Target(Pool pool, string? timeUnit) => Time(pool.WaitTarget!.Value, timeUnit);

    // A wait is often a small part of the model's unit, and reads better in the largest unit that it fills.
    private static string Time(double time, string? timeUnit)
    {
        if (timeUnit is null || time == 0) return Words.Number(time, 3);
        double seconds = time * Logs.TimeUnit.Parse(timeUnit)!.Ticks / TimeSpan.TicksPerSecond;
        (double length, string name) = seconds switch
        {
            < 120 => (1, "second"),
            < 7_200 => (60, "minute"),
            < 172_800 => (3_600, "hour"),
            _ => (86_400, "day"),
        };
        string count = Words.Number(seconds / length, 3);
        return $"{count} {name}{(count == "1" ? "" : "s")}";
    }
}
