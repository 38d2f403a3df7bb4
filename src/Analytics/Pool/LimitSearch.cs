using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Searches for the trunk-reservation limits with the highest score. Of limits that tie, the more generous win.</summary>
internal static class LimitSearch
{
    /// <summary>The number of sets of limits that leave some class unlimited.</summary>
    public static double Candidates(Pool pool) => Math.Pow(pool.Units + 1, pool.Classes.Length) - Math.Pow(pool.Units, pool.Classes.Length);

    /// <summary>Tries every set that leaves some class unlimited, then climbs from the best.</summary>
    public static int[] Exhaustive(Pool pool, Func<int[], double> score)
    {
        int[] best = Unlimited(pool);
        double highest = score(best);
        Try(new int[best.Length], 0, hasUnlimited: false);
        return Climb(pool, score, best);

        void Try(int[] limits, int j, bool hasUnlimited)
        {
            if (j == limits.Length)
            {
                if (score(limits) is var value && Beats(value, highest)) (best, highest) = ([.. limits], value);
                return;
            }

            int least = j == limits.Length - 1 && !hasUnlimited ? pool.Units : 0;
            for (limits[j] = pool.Units; limits[j] >= least; limits[j]--) Try(limits, j + 1, hasUnlimited || limits[j] == pool.Units);
        }
    }

    /// <summary>
    /// Moves one limit at a time, in steps that halve, until no step of 1 helps. Without a start, it begins from no limits.
    /// </summary>
    public static int[] Climb(Pool pool, Func<int[], double> score, int[]? start = null)
    {
        Dictionary<string, double> seen = [];
        double Score(int[] limits) =>
            seen.TryGetValue(string.Join(' ', limits), out double known) ? known : seen[string.Join(' ', limits)] = score(limits);

        // The classes that pay least for their time are the first to be worth limiting.
        int[] order = [.. pool.Classes.Index().OrderBy(pair => pair.Item.Fee + (pair.Item.Penalty / pair.Item.MeanDuration))
            .Select(pair => pair.Index)];
        int[] best = start ?? Unlimited(pool);
        for (int step = start is null ? (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)pool.Units) : 1; step > 0;)
        {
            int[] before = best;
            foreach ((int j, int move) in order.SelectMany(j => new[] { (j, -step), (j, step) }))
            {
                int[] tried = [.. best];
                tried[j] = Math.Clamp(best[j] + move, 0, pool.Units);
                if (Beats(Score(tried), Score(best))) best = tried;
            }

            if (best == before) step /= 2;
        }

        return best;
    }

    private static int[] Unlimited(Pool pool) => [.. pool.Classes.Select(_ => pool.Units)];

    private static bool Beats(double value, double best) => value > best + (1e-12 * Math.Abs(best));
}
