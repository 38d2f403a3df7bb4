using Rotable.Analytics;

namespace Rotable.Policies;

/// <summary>
/// Finds good balancing parameters by simulation: a coarse grid on few paths, then a compass search in their logarithms from
/// its best points. All candidates meet the same demand and the same draws. The effort is fixed, so the seed alone decides the result.
/// </summary>
internal sealed class BalancingTuner(DemandForecast forecast, long seed, int threads, CancellationToken cancellation)
{
    private const double MostBeta = 4;
    private const int Starts = 3;
    private const int MostMoves = 8;

    // Long paths vary less, so the periods simulated for a candidate are held about level, not the paths.
    private const int PeriodsPerCandidate = 24_000;

    private readonly MarginalCosts costs = new(forecast, MostBeta, cancellation);
    private readonly SearchPaths simulation = new(forecast.Inventory, seed);
    private readonly Dictionary<(BalancingParameters, int Paths), double> seen = [];
    private readonly bool hasEnd = !forecast.Inventory.IsSteady;

    // Without a fixed cost only gamma matters.
    private readonly bool hasLots = forecast.Inventory.FixedCost.Any(cost => cost > 0);

    public RandomizedBalancing Tune()
    {
        int paths = Math.Clamp(PeriodsPerCandidate / simulation.Length, hasEnd ? 24 : 4, 4000);
        bool endRule = hasLots && hasEnd;
        double[] betas = hasLots ? [0.1, 0.25, 0.5, 1, 2] : [1], etas = hasLots ? [0.1, 1, 5, 30] : [1], gammas = [0.5, 1, 2, 5, 20];
        BalancingParameters[] grid =
            [.. from beta in betas from gamma in gammas from eta in etas select new BalancingParameters(beta, gamma, eta, endRule)];
        BalancingParameters[] found = [.. Ranked(grid, paths / 4).Take(Starts).Select(start => Descend(start, [2, 1.4], paths / 2))];
        BalancingParameters best = Descend(Ranked(found, 2 * paths)[0], [1.25, 1.1], 2 * paths);
        return new RandomizedBalancing(Ranked([new(), best], 4 * paths)[0], costs);
    }

    // Three digits are plenty, and they let a user type the result into a file.
    private static double Scaled(double value, double factor, double most)
    {
        double scaled = Math.Clamp(value * factor, 0.01, most);
        return Math.Round(scaled, Math.Max(0, 2 - (int)Math.Floor(Math.Log10(scaled))));
    }

    private BalancingParameters Descend(BalancingParameters best, double[] factors, int count)
    {
        foreach (double factor in factors)
        {
            for (int move = 0; move < MostMoves; move++)
            {
                BalancingParameters next = Ranked([best, .. Neighbours(best, factor), .. Neighbours(best, 1 / factor)], count)[0];
                if (next == best) break;
                best = next;
            }
        }

        return best;
    }

    private IEnumerable<BalancingParameters> Neighbours(BalancingParameters centre, double factor)
    {
        yield return centre with { Gamma = Scaled(centre.Gamma, factor, 1000) };
        if (!hasLots) yield break;
        yield return centre with { Beta = Scaled(centre.Beta, factor, MostBeta) };
        yield return centre with { Eta = Scaled(centre.Eta, factor * factor, 1000) };
        if (hasEnd) yield return centre with { EndRule = !centre.EndRule };
    }

    // Best first; among equals, as given.
    private BalancingParameters[] Ranked(BalancingParameters[] candidates, int count)
    {
        BalancingParameters[] fresh = [.. candidates.Distinct().Where(candidate => !seen.ContainsKey((candidate, count)))];
        var totals = new double[fresh.Length];
        Parallel.For(0, fresh.Length, new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation },
            i => totals[i] = simulation.Run(new RandomizedBalancing(fresh[i], costs), count).Cost);
        for (int i = 0; i < fresh.Length; i++) seen[(fresh[i], count)] = totals[i];
        return [.. candidates.OrderBy(candidate => seen[(candidate, count)])];
    }
}
