using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Searches for the trunk-reservation limits with the highest score: one for each class and each resource that it may take. Of limits that
/// tie, the more generous win.
/// </summary>
internal sealed class LimitSearch
{
    private readonly Pool pool;
    private readonly Func<int[][], double> score;
    private readonly (int Class, int Resource)[] places;

    // The value that stands for no limit.
    private readonly int[] most;
    private readonly Dictionary<string, double> seen = [];

    /// <param name="pool">The pool.</param>
    /// <param name="score">Of limits by class and resource; minus infinity if the queue grows without end.</param>
    public LimitSearch(Pool pool, Func<int[][], double> score)
    {
        (this.pool, this.score) = (pool, score);
        places = [.. pool.Layout.Uses.SelectMany((uses, j) => uses.Select(r => (j, r)))];
        most = [.. places.Select(place => Math.Min(pool.Places(place.Resource), 200 + (4 * pool.Layout.Capacities[place.Resource])))];
    }

    /// <summary>The number of sets of limits that leave some class unlimited.</summary>
    public static double Candidates(Pool pool)
    {
        double Sets(int more) => pool.Layout.Uses.SelectMany(uses => uses).Aggregate(1.0, (sets, r) => sets * (pool.Places(r) + more));
        return double.IsFinite(Sets(1)) ? Sets(1) - Sets(0) : double.PositiveInfinity;
    }

    /// <summary>Tries every set that leaves some class unlimited, then climbs from the best.</summary>
    public int[][] Exhaustive()
    {
        int[] best = most;
        double highest = score(ByClass(best));
        Try(new int[best.Length], 0, hasUnlimited: false);
        return Climb(best, firstStep: 1);

        void Try(int[] limits, int i, bool hasUnlimited)
        {
            if (i == limits.Length)
            {
                if (score(ByClass(limits)) is var value && Beats(value, highest)) (best, highest) = ([.. limits], value);
                return;
            }

            int least = i == limits.Length - 1 && !hasUnlimited ? most[i] : 0;
            for (limits[i] = most[i]; limits[i] >= least; limits[i]--) Try(limits, i + 1, hasUnlimited || limits[i] == most[i]);
        }
    }

    /// <summary>
    /// Moves one limit at a time, in steps that halve, until no step of 1 helps. It begins by admitting all who find a unit.
    /// </summary>
    public int[][] Climb() => Climb(
        [.. places.Select(place => pool.Layout.Capacities[place.Resource])],
        (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Max(pool.HasQueue ? 8 : 0, pool.Layout.Capacities.Max())));

    private static bool Beats(double value, double best) => value > best + (double.IsFinite(best) ? 1e-12 * Math.Abs(best) : 0);

    private int[][] Climb(int[] best, int firstStep)
    {
        // The classes that pay least for their time are the first to be worth limiting.
        int[] order = [.. Enumerable.Range(0, places.Length).OrderBy(i => pool.Classes[places[i].Class] is var each
            ? (each.Fee + (each.Penalty / each.MeanDuration)) * (each.MeanDuration / each.MeanWork) : 0)];
        int[] With(int i, int limit) => [.. best.Select((own, at) => at == i ? Math.Clamp(limit, 0, most[i]) : own)];
        for (int step = firstStep; step > 0;)
        {
            int[] before = best;
            foreach ((int i, int move) in order.SelectMany(i => new[] { (i, -step), (i, step) }))
                best = With(i, best[i] + move) is var tried && Beats(Score(tried), Score(best)) ? tried : best;
            if (best == before) step /= 2;
        }

        // A limit on a length of queue that never forms is none.
        foreach (int i in pool.HasQueue ? order : []) best = Beats(Score(best), Score(With(i, most[i]))) ? best : With(i, most[i]);
        return ByClass(best);
    }

    private double Score(int[] limits) =>
        seen.TryGetValue(string.Join(' ', limits), out double known) ? known : seen[string.Join(' ', limits)] = score(ByClass(limits));

    private int[][] ByClass(int[] limits)
    {
        int[][] all = [.. pool.Classes.Select(_ => pool.PlacesByResource.ToArray())];
        foreach ((int i, (int j, int r)) in places.Index()) all[j][r] = limits[i] == most[i] ? all[j][r] : limits[i];
        return all;
    }
}
