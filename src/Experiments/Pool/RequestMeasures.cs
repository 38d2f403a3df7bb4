using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>
/// Blocking by lead and stay (Shi, Theorem 3.3.1). Under steady Poisson demand it does not depend on the class, so classes share rows.
/// </summary>
internal sealed class RequestMeasures
{
    private const int MostKinds = 50;

    private readonly (double Lead, double Stay)[] kinds;

    private RequestMeasures((double Lead, double Stay)[] kinds) =>
        (this.kinds, Places) = (kinds, kinds.Index().ToDictionary(pair => pair.Item, pair => pair.Index));

    public IReadOnlyDictionary<(double Lead, double Stay), int> Places { get; }

    /// <summary>Null unless demand is steady, leads differ, and the pairs of lead and stay are few.</summary>
    public static RequestMeasures? For(Pool pool)
    {
        if (pool is not { HasOneLead: false, HasNeeds: false, IsStationary: true, Units: > 0 }) return null;
        (double, double)[]? kinds = VirtualBlocking.Tabulate(pool)?.Where(each => each.Weight * pool.Classes[each.Class].Rate.Mean > 0)
            .Select(each => (each.Lead, each.Duration)).Distinct().Order().ToArray();
        return kinds?.Length <= MostKinds && kinds.DistinctBy(Name).Count() == kinds.Length ? new RequestMeasures(kinds) : null;
    }

    public IEnumerable<Measure> Of(Metric metric) => kinds.Select(kind => new Measure(metric, Name(kind)));

    public void State(SolvedPolicy policy, VirtualBlocking chances)
    {
        foreach ((double lead, double stay, double chance, bool isExact) in chances.ByRequest)
        {
            if (!Places.ContainsKey((lead, stay))) continue;
            policy.Set(RequestBlocking, Name((lead, stay)), upper: chance);
            policy.Set(RequestVirtualBlocking, Name((lead, stay)), exact: isExact ? chance : null, upper: isExact ? null : chance);
        }
    }

    private static string Name((double Lead, double Stay) kind) => $"lead {Words.Number(kind.Lead)} stay {Words.Number(kind.Stay)}";
}
