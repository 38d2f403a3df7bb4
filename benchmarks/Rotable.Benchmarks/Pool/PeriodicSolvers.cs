using BenchmarkDotNet.Attributes;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Benchmarks;

/// <summary>A week of 168 pieces with hourly uses, beside Runge and Kutta's rule with the longest step that is stable.</summary>
[WarmupCount(1), IterationCount(3), InvocationCount(1)]
public class PeriodicSolvers
{
    private const double Price = 6;

    private static readonly double[] Week =
        [.. Enumerable.Range(0, 168).Select(hour => (1.05 + Math.Sin(hour * Math.PI / 12)) * (hour < 120 ? 1 : 0.6))];

    private double blocking;

    [Params(20, 500, 2000)]
    public int Units { get; set; }

    private DemandCurve Demand => DemandCurve.Exponential(2.5 * Units, 0.2);

    [GlobalSetup]
    public void Setup() => blocking = SteadyState();

    [Benchmark(Baseline = true)]
    public void RungeKutta()
    {
        double[] chances = new double[Units + 1], at = new double[Units + 1], slope = new double[Units + 1], sum = new double[Units + 1];
        chances[0] = 1;
        double lost = 0;
        foreach ((int hour, double factor) in Week.Concat(Week).Index())
        {
            double rate = factor * Demand.RateAt(Price);
            int steps = (int)Math.Ceiling(rate + Units);
            for (int step = 0; step < steps; step++)
            {
                chances.CopyTo(at, 0);
                chances.CopyTo(sum, 0);
                foreach ((double weight, double reach) in (ReadOnlySpan<(double, double)>)[(1, 0.5), (2, 0.5), (2, 1), (1, 0)])
                {
                    if (hour >= Week.Length) lost += factor * at[Units] * weight / 6 / steps;
                    Slope(at, rate, slope);
                    (double toSum, double toNext) = (weight / 6 / steps, reach / steps);
                    for (int n = 0; n <= Units; n++) (sum[n], at[n]) = (sum[n] + (toSum * slope[n]), chances[n] + (toNext * slope[n]));
                }

                for (int n = 0; n <= Units; n++) chances[n] = Math.Abs(sum[n]) < 1e-150 ? 0 : sum[n];
            }
        }

        if (Math.Abs((lost / Week.Sum() / blocking) - 1) > 1e-4) throw new InvalidOperationException($"Blocking is not {blocking}.");
    }

    [Benchmark]
    public double SteadyState() => new FixedPrice(NewPool(), [Price]).Evaluate()!.Blocking;

    private static void Slope(double[] chances, double rate, double[] slope)
    {
        double fromBelow = 0;
        for (int n = 0; n < chances.Length; n++)
        {
            double upwards = n + 1 < chances.Length ? (rate * chances[n]) - ((n + 1) * chances[n + 1]) : 0;
            (slope[n], fromBelow) = (fromBelow - upwards, upwards);
        }
    }

    private Pool NewPool() => new(Units,
        [CustomerClass.WithDemand("all", Demand, Distribution.Exponential(1)).Following(new RateProfile(Week, Week.Select(_ => 1.0)))]);
}
