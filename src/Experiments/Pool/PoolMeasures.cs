using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>The metrics that both sides have: each as the solver gives it, and as a ratio of a simulation's totals.</summary>
internal sealed class PoolMeasures
{
    private readonly Pool pool;
    private readonly PoolRareEvents rare;
    private readonly (Measure Measure, Reading Read, int Class)[] entries;

    /// <param name="pool">The pool.</param>
    /// <param name="policy">Its policy.</param>
    /// <param name="mainMetric">The metric to put first.</param>
    /// <param name="bestProfit">What regret is measured from; null for no regret.</param>
    public PoolMeasures(Pool pool, IPoolPolicy policy, Metric mainMetric, double? bestProfit = null)
    {
        (this.pool, BestProfit, rare) = (pool, bestProfit, new PoolRareEvents(pool, policy));
        Reading regret = (_, all, sum) => new((bestProfit!.Value * all.Time) - sum.Profit, all.Time);
        entries =
        [
            .. Definitions.Where(each => Applies(each.Metric, pool))
                .OrderBy(each => each.Metric != mainMetric)
                .Select(each => (new Measure(each.Metric) { IsConstant = rare.IsConstant(each.Metric, null) }, each.Seen, -1)),
            .. bestProfit is null ? [] : new[] { (new Measure(Regret), regret, -1) },
            .. pool.Classes.SelectMany((customers, j) => ByClass.Where(each => Applies(each.Metric, pool)).Select(each =>
                (new Measure(each.Metric, customers.Name) { IsConstant = rare.IsConstant(each.Metric, j) }, each.Seen, j))),
        ];
    }

    /// <summary>Reads one class's totals, or their sum.</summary>
    public delegate Ratio Reading(Pool pool, PoolTotals all, ClassTotals one);

    public static IReadOnlyList<(Metric Metric, Func<PoolPerformance, ClassPerformance, double> Exact, Reading Seen)> Definitions { get; } =
    [
        (Profit, (_, one) => one.Profit, (_, all, one) => new(one.Profit, all.Time)),
        (Sales, (_, one) => one.Sales, (_, all, one) => new(one.Sales, all.Time)),
        (Blocking, (_, one) => one.Blocking, (_, _, one) => new(one.Blocked, one.Arrivals)),
        (Rejection, (_, one) => one.Rejection, (_, _, one) => new(one.Rejected, one.Arrivals)),
        (Served, (_, one) => Math.Max(0, one.Room - one.Rejection),
            (_, _, one) => new(one.Arrivals - one.Blocked - one.Rejected, one.Arrivals)),
        (Utilization, (_, one) => one.Utilization, (pool, all, one) => new(one.BusyTime / pool.Units, all.Time)),
        (Availability, (all, _) => all.Availability, (_, all, _) => new(all.FreeTime, all.Time)),
        (WeightedSum, (all, _) => all.Objective, (pool, all, sum) => new(
            (pool.Objective.Profit * sum.Profit) + (pool.Objective.Sales * sum.Sales) + (pool.Objective.Availability * all.FreeTime),
                all.Time)),
    ];

    public static IEnumerable<(Metric Metric, Func<PoolPerformance, ClassPerformance, double> Exact, Reading Seen)> ByClass =>
        Definitions.Where(each => each.Metric.Rows == MetricRows.TotalAndSubjects);

    public double? BestProfit { get; }

    public int Count => entries.Length;

    public IEnumerable<Measure> All => entries.Select(entry => entry.Measure);

    public IEnumerable<RareEvent> RareEvents => rare.All;

    public static bool Applies(Metric metric, Pool pool) =>
        metric == WeightedSum ? pool.Objective != Objective.ProfitAlone : metric != Utilization || pool.Units > 0;

    public void Read(PoolTotals totals, Span<Ratio> into)
    {
        ClassTotals sum = totals.Classes.Aggregate((a, b) => new ClassTotals(
            a.Arrivals + b.Arrivals, a.Blocked + b.Blocked, a.Rejected + b.Rejected,
            a.Sales + b.Sales, a.BusyTime + b.BusyTime, a.Profit + b.Profit));
        for (int i = 0; i < entries.Length; i++)
            into[i] = entries[i].Read(pool, totals, entries[i].Class < 0 ? sum : totals.Classes[entries[i].Class]);
    }
}
