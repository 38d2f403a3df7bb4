using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Searches over a pool's size. Under a policy that changes with the size, profit need not be concave nor availability rising.
/// </summary>
internal static class SizeSearch
{
    private const int MostTried = 20_000;

    /// <summary>
    /// The size from 0 up with the highest net profit, the smallest of any that tie. Sizes are tried in falling order of a concave
    /// bound, until the bound shows that none of the rest can win.
    /// </summary>
    /// <param name="net">The profit less the cost of the units.</param>
    /// <param name="bound">What <paramref name="net"/> cannot exceed.</param>
    /// <param name="saving">
    /// If profit never falls with the size, the cost of a unit, which is then the most that dropping one can gain.
    /// </param>
    public static int MostProfitable(Func<int, double> net, Func<int, double> bound, double saving = double.PositiveInfinity)
    {
        int peak = PeakOf(bound);
        (int Size, double Net) best = (peak, net(peak));
        (int Size, double Net) lowestTried = best;
        for (int below = peak - 1, above = peak + 1; ;)
        {
            double low = below < 0 ? double.NegativeInfinity : bound(below);
            double high = above > Pool.MostUnits ? double.NegativeInfinity : bound(above);
            if (Math.Max(low, high) < best.Net - Slack(best.Net)) return best.Size;
            if (above - below > MostTried)
                throw new SolverException($"{Words.Count(MostTried, "size")} were tried, and at so low a unit cost more might still win");
            int size = low >= high ? below-- : above++;
            if (size < peak && lowestTried.Net + (saving * (lowestTried.Size - size)) < best.Net - Slack(best.Net)) continue;
            double value = net(size);
            if (size < peak) lowestTried = (size, value);
            if (value > best.Net + Slack(best.Net) || (value >= best.Net - Slack(best.Net) && size < best.Size)) best = (size, value);
        }
    }

    /// <summary>
    /// For costly, noisy values: the best of a coarse grid over the sizes that the bound leaves open, then a climb from it.
    /// </summary>
    public static int RoughlyMostProfitable(Func<int, double> net, Func<int, double> bound, int? guess = null)
    {
        int peak = PeakOf(bound), best = guess is { } other && net(other) > net(peak) ? other : peak;
        double floor = Math.Max(net(best), net(0));
        int least = FirstTrue(0, peak, size => bound(size) >= floor), most = FirstTrue(peak, Pool.MostUnits, size => bound(size) < floor);
        int step = Math.Max(1, (most - least) / 8);
        for (int size = least; size <= most; size += step) best = net(size) > net(best) ? size : best;
        return Climb(net, best, step, most);
    }

    /// <summary>Moves from a size in steps that halve, until no step of 1 helps.</summary>
    public static int Climb(Func<int, double> net, int best, int step, int most = Pool.MostUnits)
    {
        while (step > 0)
        {
            int better = new[] { best, Math.Max(0, best - step), Math.Min(most, best + step) }.MaxBy(net);
            (best, step) = (better, better == best ? step / 2 : step);
        }

        return net(0) >= net(best) ? 0 : best;
    }

    /// <summary>
    /// How far a size that was found by simulation may be from the smallest that reaches a target: as far as it takes to meet a size
    /// that clearly fails, and one that clearly reaches it. Null if that is far.
    /// </summary>
    /// <param name="found">The size.</param>
    /// <param name="most">The largest there is.</param>
    /// <param name="lead">By how much a size exceeds the target, with so many half-widths added to its estimates.</param>
    public static int? Margin(int found, int most, Func<int, double, double> lead)
    {
        int? Reach(int way)
        {
            for (int step = 0; step <= Math.Max(7, found / 4); step = (2 * step) + 1)
            {
                int size = way < 0 ? found - 1 - step : found + step;
                if (size < 1 || size > most || (way < 0 ? lead(size, 1) < 0 : lead(size, -1) >= 0)) return step;
            }

            return null;
        }

        return (Reach(-1), Reach(1)) is ({ } below, { } above) ? Math.Max(below, above) : null;
    }

    /// <summary>The smallest size that reaches a target: trying each up to <paramref name="scanned"/>, and by bisection beyond.</summary>
    /// <returns>Null if none up to <paramref name="most"/> does.</returns>
    public static int? Smallest(Func<int, bool> reaches, int scanned, int guess, int most)
    {
        for (int size = 1; size <= scanned; size++)
        {
            if (reaches(size)) return size;
        }

        int low = scanned, high = Math.Min(most, Math.Max(guess, scanned + 1));
        for (; !reaches(high); (low, high) = (high, Math.Min(most, high + 1 + (high / 2))))
        {
            if (high == most) return null;
        }

        return FirstTrue(low + 1, high, reaches);
    }

    /// <summary>The first size at which something holds, by bisection. It is taken to hold at the last.</summary>
    public static int FirstTrue(int first, int last, Func<int, bool> holds)
    {
        while (first < last)
        {
            int middle = first + ((last - first) / 2);
            (first, last) = holds(middle) ? (first, middle) : (middle + 1, last);
        }

        return first;
    }

    private static double Slack(double net) => 1e-12 * Math.Abs(net);

    private static int PeakOf(Func<int, double> concave) => FirstTrue(0, Pool.MostUnits - 1, size => concave(size + 1) <= concave(size));
}
