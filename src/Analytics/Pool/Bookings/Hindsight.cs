using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The most that any choice of a log's requests earns, with all of them known beforehand. No policy earns more.</summary>
/// <param name="Total">Net of penalties, over the whole log.</param>
/// <param name="IsExact">Whether some choice earns it. If not, it is only a bound.</param>
internal sealed record Hindsight(double Total, bool IsExact)
{
    // A few seconds.
    private const double MostWork = 5e8;

    // Past this many units asked for, a claim stands for several, and a request of fewer is taken to be served for nothing.
    private const double MostClaims = 2e6;

    public static Hindsight Of(Pool pool, Replay<LoggedRequest> replay, CancellationToken cancellation)
    {
        double Penalty(LoggedRequest request) => pool.Classes[request.Class].Penalty;
        double Value(LoggedRequest request) =>
            Penalty(request) + (request.Duration * (request.Fee ?? pool.Classes[request.Class].MeanFeeAt(request.Time + request.Lead)));
        LoggedRequest[] used = [.. replay.Entries.Where(request => !request.Cancelled && Value(request) > 0)];
        IEnumerable<double> times = used.SelectMany(each => new[] { each.Time + each.Lead, each.Time + each.Lead + each.Duration });
        int[] nodes = Nodes([.. times, .. replay.HeldIn(pool.Units)], replay.End);
        int cells = nodes.Length == 0 ? 0 : nodes.Max();
        // Where requests differ in their units, a part of one may be served, by units of any resource.
        int Units(LoggedRequest request) => request.Needs ?? pool.Layout.Options[request.Class].Min(need => need.Sum());
        int together = (int)Math.Ceiling(used.Sum(request => (double)Units(request)) / Math.Max(MostClaims, 2.0 * used.Length));
        int Claims(LoggedRequest request) => Units(request) / together;
        Claim[] claims = [.. used.SelectMany((request, i) =>
            Enumerable.Repeat(new Claim(nodes[2 * i], nodes[(2 * i) + 1], Value(request) / Claims(request)), Claims(request)))];
        int[] capacity = Capacity(pool.Units, cells, heldUntil: nodes[(2 * used.Length)..]);
        if (together > 1) capacity = [.. capacity.Select(units => units / together)];
        (double value, bool isExact) = IntervalPacking.Solve(capacity, claims, new double[cells], MostWork, cancellation);

        // A cancelled booking is taken to avoid its penalty without holding a unit, and all units to be always in service.
        bool isRelaxed =
            pool.Shifts is not null || replay.HasNeedsIn(pool) || replay.Entries.Any(request => request.Cancelled && Penalty(request) > 0);
        return new Hindsight(value + used.Where(request => Claims(request) == 0).Sum(Value) - used.Sum(Penalty), isExact && !isRelaxed);
    }

    // The units in each cell that no use from before the log holds.
    private static int[] Capacity(int units, int cells, int[] heldUntil)
    {
        int[] returns = new int[cells + 1], capacity = new int[cells];
        foreach (int node in heldUntil) returns[node]++;
        for (int cell = 0, free = units - heldUntil.Length; cell < cells; cell++) capacity[cell] = free += returns[cell];
        return capacity;
    }

    // Each time's rank. Times that differ only by rounding are one, as they are in a replay.
    private static int[] Nodes(double[] times, double end)
    {
        double slack = 1e-11 * Math.Pow(10, Math.Ceiling(Math.Log10(end)));
        int[] order = [.. Enumerable.Range(0, times.Length)], nodes = new int[times.Length];
        Array.Sort(times, order);
        for (int i = 1; i < times.Length; i++) nodes[order[i]] = nodes[order[i - 1]] + (times[i] - times[i - 1] > slack ? 1 : 0);
        return nodes;
    }
}
