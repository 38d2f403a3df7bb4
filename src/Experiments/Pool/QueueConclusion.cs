using Rotable.Models;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Says in plain words how customers wait.</summary>
internal static class QueueConclusion
{
    private const double Noticeable = 1e-4;

    /// <summary>Null if nothing can be trusted.</summary>
    public static string? Sentence(Pool pool, PointResult result, string policy)
    {
        double? Trusted(Metric metric) => result.Row(policy, metric)?.TrustedValue;
        string? Share(Metric metric, string what) =>
            Trusted(metric) is >= Noticeable and var share ? $"{Words.Percent(share)} {what}" : null;
        string?[] parts =
        [
            Trusted(WaitProbability) is { } waits ? $"{Words.Percent(waits)} of customers wait" : null,
            Share(Abandonment, "give up"),
            Trusted(ServiceLevel) is { } level ? $"{Words.Percent(level)} start within {Words.Number(pool.WaitTarget!.Value, 4)}" : null,
            Trusted(MeanWait) is > 0 and var wait ? $"the mean wait is {Words.Number(wait, 3)}" : null,
            Share(Blocking, "of requests find neither a unit nor a place"),
            Share(Rejection, "of requests are refused"),
            Trusted(Utilization) is { } use ? $"the units are in use {Words.Percent(use)} of the time" : null,
        ];
        return Words.List(parts.OfType<string>()) is [_, ..] list ? $"Under {policy}, {list}." : null;
    }
}
