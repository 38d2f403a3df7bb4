using System.Globalization;
using Rotable.Models;

namespace Rotable.Benchmarks;

/// <summary>
/// Pools under pressure, built from names such as "3 classes, 40 units, rates 1e6 apart". Classes have linear demand, or "fees" that fall
/// as stays get longer, or "rising" ones, under which the best policy refuses most and is hardest to find.
/// </summary>
internal static class PoolInstances
{
    public static Pool Named(string name)
    {
        string[] words = name.Split(' ');
        double Word(int index) => double.Parse(words[index], NumberStyles.Any, CultureInfo.InvariantCulture);
        (int classes, int units, double spread) = ((int)Word(0), (int)Word(2), words[^1] == "apart" ? Word(words.Length - 2) : 4);
        return new Pool(units, Enumerable.Range(0, classes).Select(j =>
        {
            // At the prices that ignore capacity, the classes together offer 1.5 times the units.
            double mean = Math.Pow(spread, classes == 1 ? 0 : j / (classes - 1.0)), rate = 1.5 * units / classes / mean;
            double fee = words[^1] == "rising" ? 2 + (8.0 * j / classes) : 10 - (8.0 * j / classes);
            return words[^1] is "fees" or "rising"
                ? CustomerClass.WithFee($"class-{j}", rate, Distribution.Exponential(mean), fee)
                : CustomerClass.WithDemand($"class-{j}", DemandCurve.Linear(2 * rate, rate / (fee * mean)), Distribution.Exponential(mean));
        }));
    }
}
