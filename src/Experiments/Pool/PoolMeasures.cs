using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>The pool's metrics as ratios of a simulation's totals.</summary>
internal sealed class PoolMeasures
{
    private readonly (Measure Measure, Func<PoolTotals, ClassTotals, Ratio> Read, int Class)[] entries;

    public PoolMeasures(Pool pool, string mainMetric)
    {
        Objective weights = pool.Objective;
        (string Name, bool IsShare, Func<PoolTotals, ClassTotals, Ratio> Read)[] byClass =
        [
            ("profit", false, (all, one) => new(one.Profit, all.Time)),
            ("sales", false, (all, one) => new(one.Sales, all.Time)),
            ("blocking", true, (_, one) => new(one.Blocked, one.Arrivals)),
            ("rejection", true, (_, one) => new(one.Rejected, one.Arrivals)),
            ("utilization", true, (all, one) => new(one.BusyTime / pool.Units, all.Time)),
        ];
        (string Name, bool IsShare, Func<PoolTotals, ClassTotals, Ratio> Read)[] inTotal =
        [
            .. byClass,
            ("availability", true, (all, _) => new(all.FreeTime, all.Time)),
            ("objective", false, (all, sum) =>
                new((weights.Profit * sum.Profit) + (weights.Sales * sum.Sales) + (weights.Availability * all.FreeTime), all.Time)),
        ];
        entries =
        [
            .. inTotal.Where(metric => metric.Name != "objective" || weights != Objective.ProfitAlone)
                .OrderBy(metric => metric.Name != mainMetric)
                .Select(metric => (new Measure(metric.Name, null, metric.IsShare), metric.Read, -1)),
            .. pool.Classes.SelectMany(
                (each, j) => byClass.Select(metric => (new Measure(metric.Name, each.Name, metric.IsShare), metric.Read, j))),
        ];
    }

    public int Count => entries.Length;

    public IEnumerable<Measure> All => entries.Select(entry => entry.Measure);

    public void Read(PoolTotals totals, Span<Ratio> into)
    {
        ClassTotals sum = totals.Classes.Aggregate((a, b) => new ClassTotals(
            a.Arrivals + b.Arrivals, a.Blocked + b.Blocked, a.Rejected + b.Rejected,
            a.Sales + b.Sales, a.BusyTime + b.BusyTime, a.Profit + b.Profit));
        for (int i = 0; i < entries.Length; i++)
            into[i] = entries[i].Read(totals, entries[i].Class < 0 ? sum : totals.Classes[entries[i].Class]);
    }
}
