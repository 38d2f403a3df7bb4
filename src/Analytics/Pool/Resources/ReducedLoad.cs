using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Erlang's fixed point, an approximation (Kelly, "Loss Networks"): resources block independently, and each is offered the load that the
/// others let through. A resource with requests of several sizes is a knapsack of its own, and an upgrade is offered the overflow as if
/// that were a Poisson stream.
/// </summary>
internal static class ReducedLoad
{
    private const int MostRounds = 5000;
    private const double MostWork = 1e9;

    /// <summary>Null if the iteration does not settle.</summary>
    public static PoolPerformance? Evaluate(Pool steady, IReadOnlyList<Quote> quotes, CancellationToken cancellation)
    {
        (ResourceLayout layout, Flow[] flows) = (steady.Layout, [.. steady.Classes.Zip(quotes, Flow.Of)]);

        // By resource and size of request, the chance that so many units are free.
        Dictionary<int, double>[] room = [.. layout.Capacities.Select((_, r) => layout.Options.SelectMany(options => options)
            .Select(need => need[r]).Where(size => size > 0).Append(1).Distinct().ToDictionary(size => size, _ => 1.0))];
        double Passes(int j, int option, int except = -1) => layout.Uses[j].Where(r => r != except)
            .Aggregate(1.0, (chance, r) => layout.Options[j][option][r] is > 0 and int size ? chance * room[r][size] : chance);
        double Reaches(int j, int option) =>
            Enumerable.Range(0, option).Aggregate(1.0, (chance, earlier) => chance * (1 - Passes(j, earlier)));

        double rounds = Math.Clamp(MostWork / layout.Capacities.Select((units, r) => (1.0 + units) * room[r].Count).Sum(), 1, MostRounds);
        for (double change = 1; change > 1e-11; rounds--)
        {
            if (rounds <= 0) return null;
            change = 0;
            for (int r = 0; r < layout.Count; r++)
            {
                Dictionary<int, double> loads = room[r].Keys.ToDictionary(size => size, _ => 0.0);
                foreach ((int j, int[][] options) in layout.Options.Index())
                {
                    foreach (int option in Enumerable.Range(0, options.Length).Where(option => options[option][r] > 0))
                    {
                        loads[options[option][r]] +=
                            flows[j].Sales * steady.Classes[j].MeanDuration * Reaches(j, option) * Passes(j, option, r);
                    }
                }

                var met = ProductForm.Solve(
                    [layout.Capacities[r]], [.. loads.Keys.Select(size => new[] { size })], [.. loads.Values], cancellation);
                foreach ((int i, int size) in loads.Keys.Index())
                    (change, room[r][size]) = (Math.Max(change, Math.Abs(met[i].Free - room[r][size])), met[i].Free);
            }
        }

        ClassSums SumsOf(int[][] options, int j)
        {
            var sums = new ClassSums(options.Length);
            for (int option = 0; option < options.Length; option++) sums.Add(Reaches(j, option) * Passes(j, option), option, flows[j]);
            sums.Add(Reaches(j, options.Length), -1, default);
            return sums;
        }

        return new PoolPerformance(
            steady, 1 - room.Aggregate(1.0, (full, each) => full * (1 - each[1])), [.. layout.Options.Select(SumsOf)]);
    }
}
