using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>The metrics that both sides have: each as the solver gives it, and as a ratio of a simulation's totals.</summary>
internal sealed class PoolMeasures
{
    private const int MostClassesWithPercentiles = 8;

    private readonly Pool pool;
    private readonly PoolRareEvents rare;
    private readonly (Measure Measure, Reading Read, int? Class)[] entries;

    /// <param name="pool">The pool.</param>
    /// <param name="policy">Its policy.</param>
    /// <param name="mainMetric">The metric to put first.</param>
    /// <param name="bestProfit">What regret is measured from; null for no regret.</param>
    /// <param name="withPercentiles">Whether to measure those of the wait, which no search needs.</param>
    public PoolMeasures(Pool pool, IPoolPolicy policy, Metric mainMetric, double? bestProfit = null, bool withPercentiles = false)
    {
        (this.pool, BestProfit, rare) = (pool, bestProfit, new PoolRareEvents(pool, policy));
        Reading regret = (_, all, sum) => new((bestProfit!.Value * all.Time) - sum.Profit, all.Time);
        Reading OfResource(int r) => (_, all, _) => new(all.ResourceBusyTimes[r] / pool.Resources[r].Units, all.Time);
        Measure Of(Metric metric, int? j) =>
            new(metric, j is null ? null : pool.Classes[j.Value].Name) { IsConstant = rare.IsConstant(metric, j) };
        entries =
        [
            .. Definitions.Where(each => Applies(each.Metric, pool)).OrderBy(each => each.Metric != mainMetric)
                .Select(each => (Of(each.Metric, null), each.Seen, (int?)null)),
            .. bestProfit is null ? [] : new[] { (new Measure(Regret), regret, (int?)null) },
            .. pool.Classes.SelectMany((_, j) =>
                ByClass.Where(each => Applies(each.Metric, pool)).Select(each => (Of(each.Metric, j), each.Seen, (int?)j))),
            .. Resources(pool).Select(r => (new Measure(ResourceUtilization, pool.Resources[r].Name), OfResource(r), (int?)null)),
            .. Percentiles(pool).Where(_ => withPercentiles).Select(each =>
                (Of(each.Metric, each.Class) with { Percentile = each.Share }, (Reading)((_, _, _) => default), each.Class)),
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
        (Served, (_, one) => one.Waiting.Served, OfWaiting(one => new(one.Admitted - one.Abandoned, one.Customers))),
        (WaitProbability, (_, one) => one.Waiting.WaitProbability, OfWaiting(one => new(one.Waited, one.Customers))),
        (Abandonment, (_, one) => one.Waiting.Abandonment, OfWaiting(one => new(one.Abandoned, one.Customers))),
        (MeanWait, (_, one) => one.Waiting.MeanWait, OfWaiting(one => new(one.WaitTime, one.Admitted))),
        (QueueLength, (_, one) => one.Waiting.QueueLength, (_, all, one) => new(one.Waiting.QueueTime, all.Time)),
        (ServiceLevel, (_, one) => one.Waiting.ServiceLevel, OfWaiting(one => new(one.InTime, one.Customers))),
        (Upgrades, (_, one) => one.Upgrades, (_, _, one) => new(one.Upgrades, one.Sales)),
        (Utilization, (_, one) => one.Utilization, (pool, all, one) => new(one.BusyTime / pool.Units, all.Time)),
        (Availability, (all, _) => all.Availability, (_, all, _) => new(all.FreeTime, all.Time)),
        (Welfare, (_, one) => one.Profit + one.Surplus, (_, all, one) => new(one.Profit + one.Surplus, all.Time)),
        (WeightedSum, (all, _) => all.Objective,
            (pool, all, sum) => new(pool.Objective.Of(sum.Profit, sum.Surplus, sum.Sales, all.FreeTime), all.Time)),
    ];

    public static IEnumerable<(Metric Metric, Func<PoolPerformance, ClassPerformance, double> Exact, Reading Seen)> ByClass =>
        Definitions.Where(each => each.Metric.Rows == MetricRows.TotalAndSubjects);

    public double? BestProfit { get; }

    public int Count => entries.Length;

    public IEnumerable<Measure> All => entries.Select(entry => entry.Measure);

    public IEnumerable<RareEvent> RareEvents => rare.All;

    public static bool Applies(Metric metric, Pool pool) => metric == WeightedSum ? pool.Objective != Objective.ProfitAlone
        : metric == Welfare ? pool.Objective.Welfare > 0
        : metric == Utilization ? pool.Units > 0
        : metric == Upgrades ? pool.Layout.HasUpgrades
        : metric == ServiceLevel ? pool.WaitTarget is not null
        : !IsOfWaiting(metric) || pool.ReportsWaiting;

    /// <summary>Whether a metric is 0 where nobody waits.</summary>
    public static bool IsOfWaiting(Metric metric) =>
        metric == WaitProbability || metric == Abandonment || metric == QueueLength || metric.Unit == MetricUnit.Time;

    /// <summary>The resources that have a utilization of their own.</summary>
    public static IEnumerable<int> Resources(Pool pool) =>
        Enumerable.Range(0, pool.Layout.Count).Where(r => pool.Layout.Count > 1 && pool.Resources[r].Units > 0);

    /// <summary>The percentiles of the wait that a pool has, for all and by class.</summary>
    public static IEnumerable<(Metric Metric, double Share, int? Class)> Percentiles(Pool pool)
    {
        int classes = pool.Classes.Length is > 1 and <= MostClassesWithPercentiles ? pool.Classes.Length : 0;
        return Enumerable.Range(0, classes).Where(j => pool.Classes[j].Waits).Cast<int?>().Prepend(null).Where(_ => pool.HasQueue)
            .SelectMany(j => new[] { (WaitP50, 0.5, j), (WaitP90, 0.9, j), (WaitP99, 0.99, j) });
    }

    public static double ExactOf(Metric metric, PoolPerformance all) =>
        Definitions.First(each => each.Metric == metric).Exact(all, all.Total);

    public void Read(PoolTotals totals, Span<Ratio> into)
    {
        ClassTotals sum = totals.Classes.Aggregate((a, b) => a.Plus(b));
        for (int i = 0; i < entries.Length; i++)
            into[i] = entries[i].Read(pool, totals, entries[i].Class is { } j ? totals.Classes[j] : sum);
    }

    /// <summary>Has a simulation keep the waits, if a percentile is measured.</summary>
    public void Prepare(PoolSimulation simulation)
    {
        if (entries[^1].Measure.Percentile is not null) simulation.KeepWaits();
    }

    public Histogram Observations(PoolSimulation simulation, int measure) => simulation.Waits(entries[measure].Class);

    // Without a queue every request is a customer, and none waits.
    private static Reading OfWaiting(Func<WaitingTotals, Ratio> read) => (pool, _, one) =>
    {
        double served = one.Arrivals - one.Blocked - one.Rejected;
        return read(pool.HasQueue ? one.Waiting : new WaitingTotals(one.Arrivals - served, served, 0, 0, served, 0, 0));
    };
}
