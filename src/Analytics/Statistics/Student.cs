using System.Collections.Concurrent;
using MathNet.Numerics;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Student's t law, accurate far into the tails.</summary>
internal static class Student
{
    // Beyond this the law is normal to five digits, and the beta function's continued fraction grows slow.
    private const int MostDegrees = 100_000;

    private static readonly ConcurrentDictionary<int, double> Criticals = new();

    /// <summary>P(|T| &gt; |t|) = I(v / (v + t²); v / 2, 1 / 2).</summary>
    public static double TwoSidedTail(double t, int degrees)
    {
        double v = Math.Min(degrees, MostDegrees);
        return SpecialFunctions.BetaRegularized(v / 2, 0.5, v / (v + (t * t)));
    }

    public static double Critical95(int degrees) =>
        Criticals.GetOrAdd(Math.Min(degrees, MostDegrees), v => Roots.Bisect(t => 0.05 - TwoSidedTail(t, v), 1.9, 13));
}
