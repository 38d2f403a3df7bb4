using Rotable.Analytics;

namespace Rotable.Tests;

/// <summary>The study of errors in appendix D.1 of Benjaafar et al., for one station. The expected values are the printed ones.</summary>
public class ApproximationErrorTests
{
    private static readonly double[] Targets = [.. Enumerable.Range(1, 33).Select(step => step * 3 / 100.0)];

    [Fact]
    public void Over_33000_instances_the_mean_errors_are_the_printed_ones()
    {
        var instances = Enumerable.Range(1, 1000).SelectMany(load => Fleets(load, Targets)).ToArray();
        void HasErrors(Func<double, double, double> formula, double vehicles, double percent)
        {
            double[] errors = [.. instances.Select(each => Math.Abs(formula(each.Load, each.Target) - each.Fleet))];
            Assert.Equal(vehicles, errors.Average(), 0.005);
            Assert.Equal(percent, 100 * errors.Zip(instances, (error, each) => error / each.Fleet).Average(), 0.005);
        }

        HasErrors((load, target) => new FleetFormulas(1, load, target).Corrected, 0.86, 1.02);
        HasErrors((load, target) => new ErlangInverse(load, target).HarelRadical, 0.64, 1.15);
    }

    [Fact]
    public void The_largest_errors_without_the_correction_are_the_printed_ones()
    {
        var errors = Enumerable.Range(1, 2500).SelectMany(load => Fleets(load, [0.5, 0.9, 0.95, 0.98, 0.99]))
            .Select(each =>
                (each.Load, each.Target, Error: Math.Abs(new FleetFormulas(1, each.Load, each.Target).Approximate - each.Fleet)))
            .ToArray();
        (double load, double target, double error) = errors.MaxBy(each => each.Error);
        Assert.Equal((1826, 0.99), (load, target));
        Assert.Equal(31.97, error, 0.005);
        Assert.Equal(6.90, errors.Where(each => each.Target <= 0.95).Max(each => each.Error), 0.005);
    }

    [Fact]
    public void The_correction_vanishes_unless_the_target_nears_1()
    {
        static double Correction(int stations, double load, double target) =>
            new FleetFormulas(stations, load, target) is var formulas ? formulas.Corrected - formulas.Approximate : 0;

        Assert.All(
            [Correction(3, 1e-7, 0.9), Correction(3, 1e9, 0.9), Correction(10_000_000, 50, 0.9), Correction(10_000_000, 1e7, 0.9)],
            correction => Assert.InRange(correction, 0, 1e-5));
        Assert.True(Correction(1, 50, 1 - 1e-8) > 2 * Correction(1, 50, 1 - 1e-4));

        // The paper says that it vanishes as the target nears 1 too. It tends to ln(1 + a) ln 2 ln(N / (N - 1)).
        Assert.Equal(Math.Log(51) * Math.Log(2) * Math.Log(1.5), Correction(3, 50, 1 - 1e-6), 1e-4);
    }

    private static IEnumerable<(double Load, double Target, int Fleet)> Fleets(double load, double[] risingTargets)
    {
        FleetCurve curve = Circuit.Balanced(1, load).Curve();
        foreach (double target in risingTargets)
        {
            if (curve.Availability < target - 1e-13) curve.GrowToAvailability(target);
            yield return (load, target, curve.Vehicles);
        }
    }
}
