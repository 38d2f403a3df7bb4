using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// Roughly where riders leave the vehicles of one closed part, and how slowly they get there. Each station is taken as a queue
/// of its own, fed at the rate that makes the means add up to the fleet (Whitt, "Open and Closed Models for Networks of Queues").
/// That is not the exact law and uses nothing of the solver's: it only spares the warm-up the long drift to the bottlenecks.
/// </summary>
internal sealed class Drift
{
    private const int Iterations = 24;

    private readonly double[] rates, trips, visits;

    // (I - P)ᵀ + 1/n, which is regular; null where all stations are alike.
    private readonly LU<double>? balance;

    public Drift(RouteMap map, int[] part, Traffic traffic)
    {
        int count = part.Length;
        rates = Array.ConvertAll(part, i => map.Stations[i].Rate.Mean);
        trips = Array.ConvertAll(part, i => traffic.MeanTrips[i]);
        visits = Array.ConvertAll(part, _ => 1.0 / count);
        if (map.IsSymmetric || count == 1) return;
        balance = Matrix<double>.Build
            .Dense(count, count, (to, from) => (to == from ? 1 : 0) - map.SharesFrom(part[from])[part[to]] + (1.0 / count)).LU();
        double[] solved = Solve(visits);

        // Links too weak for the factorisation leave equal shares; the relaxation time then comes out endless.
        if (Array.TrueForAll(solved, double.IsFinite)) visits = Array.ConvertAll(solved, share => Math.Max(0, share));
    }

    /// <summary>
    /// The mean vehicles parked at each station and on trips from it; the time in which the slowest disturbance fades by 1/e; and that
    /// disturbance, as each station's surplus, unless all stations are alike.
    /// </summary>
    public (double[] Parked, double[] Travelling, double Relaxation, double[]? Slowest) Settle(int vehicles)
    {
        if (rates is [0] || vehicles == 0) return (Each(_ => vehicles), Each(_ => 0), 0, null);
        double flow = Roots.Bisect(Excess, 0, Each(i => rates[i] / visits[i]).Min());
        double Excess(double trial) => Each(i => Queue(i, trial) + (trial * visits[i] * trips[i])).Sum() - vehicles;
        double Queue(int i, double trial) => Math.Min(2.0 * vehicles, trial * visits[i] / Math.Max(0, rates[i] - (trial * visits[i])));

        // A surplus leaves a queue of mean m in about its variance over its flow, (1 + m)² / λ, and then makes a trip.
        double[] parked = Each(i => Queue(i, flow)), stays = Each(i => ((1 + parked[i]) * (1 + parked[i]) / rates[i]) + trips[i]);
        (double relaxation, double[]? slowest) = balance is null ? (rates.Length == 1 ? 0 : stays[0], null) : SlowestMode(stays);
        return (parked, Each(i => flow * visits[i] * trips[i]), relaxation, slowest);
    }

    // Inverse iteration on the chain that follows the routing and stays these times. It sees weak links between districts too.
    private (double Relaxation, double[]? Shift) SlowestMode(double[] stays)
    {
        Xoshiro stream = default(ReplicationKey).Stream(Purpose.Start);
        double[] weights = Each(i => visits[i] * stays[i]), surplus = Each(_ => stream.NextUniform());
        double total = weights.Sum(), logGrowth = 0;
        double[]? last = null;
        for (int step = 0; step <= Iterations; step++)
        {
            double net = surplus.Sum() / total;
            double[] shift = Each(i => surplus[i] - (net * weights[i]));
            double size = shift.Sum(Math.Abs);
            if (!(size > 0 && double.IsFinite(size))) return (double.PositiveInfinity, last);
            last = shift;
            if (step > Iterations / 2) logGrowth += Math.Log(size);
            double[] passages = Solve(Each(i => shift[i] / size));
            surplus = Each(i => passages[i] * stays[i]);
        }

        return (Math.Exp(logGrowth / (Iterations / 2)), last);
    }

    private double[] Solve(double[] right) => balance!.Solve(Vector<double>.Build.Dense(right)).ToArray();

    private double[] Each(Func<int, double> value) => [.. Enumerable.Range(0, rates.Length).Select(value)];
}
