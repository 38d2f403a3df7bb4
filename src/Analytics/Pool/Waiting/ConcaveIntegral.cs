using MathNet.Numerics.Integration;

namespace Rotable.Analytics;

/// <summary>
/// Integrates against the density exp(f(x)) for x above 0, where f is concave. Gauss's rule is used on panels over which f changes
/// little, and which end wherever f or the integrand has a corner.
/// </summary>
internal sealed class ConcaveIntegral
{
    // Below the peak by more than this, exp underflows. Sixteen nodes integrate a change of 10 to rounding.
    private const double Depth = 700, MostChange = 10;
    private const int MostHalvings = 40;

    private static readonly GaussLegendreRule Rule = new(0, 1, 16);

    private readonly Func<double, double> log;
    private readonly List<double> edges = [0];
    private readonly double[] above;
    private readonly double highest;

    /// <param name="log">The function f, which falls without end.</param>
    /// <param name="scale">A rough size of x.</param>
    /// <param name="corners">Where panels must end.</param>
    public ConcaveIntegral(Func<double, double> log, double scale, IEnumerable<double> corners)
    {
        this.log = log;
        (double peak, highest) = Peak(log, scale);
        double end = FallenBy(log, peak, scale, Depth);
        IEnumerable<double> towardsZero = Enumerable.Range(1, 16).Select(halvings => Math.ScaleB(end, -2 * halvings));
        foreach (double edge in corners.Concat(towardsZero).Append(peak).Where(x => x > 0 && x < end).Append(end).Distinct().Order())
            Split(edges[^1], edge, MostHalvings);

        Nodes = [.. edges.Zip(edges.Skip(1)).SelectMany(panel => NodesOf(panel.First, panel.Second))];
        above = new double[edges.Count];
        for (int at = Nodes.Length - 1; at >= 0; at--) above[at / Rule.Order] += Nodes[at].Weight;
        for (int panel = above.Length - 2; panel >= 0; panel--) above[panel] += above[panel + 1];
        for (int at = 0; at < Nodes.Length; at++) Nodes[at].Weight /= above[0];
    }

    /// <summary>The logarithm of the integral of exp(f).</summary>
    public double LogTotal => highest + Math.Log(above[0]);

    /// <summary>Points, with weights that add up to 1, whose sum stands for a mean under the density.</summary>
    public (double X, double Weight)[] Nodes { get; }

    /// <summary>Where a concave function of x from 0 is highest, and its value there.</summary>
    public static (double X, double Value) Peak(Func<double, double> log, double scale)
    {
        double high = scale;
        while (log(2 * high) > log(high) && high < 1e150) high *= 2;
        (double low, high) = (0, 2 * high);
        for (int step = 0; step < 60; step++)
        {
            double third = (high - low) / 3;
            if (log(low + third) >= log(high - third)) high -= third;
            else low += third;
        }

        return (low, log(low));
    }

    /// <summary>A point past the peak at which the function has fallen by some amount, at most twice as far away as need be.</summary>
    public static double FallenBy(Func<double, double> log, double peak, double scale, double amount)
    {
        double step = scale, floor = log(peak) - amount;
        while (log(peak + step) > floor && step < 1e150) step *= 2;
        return peak + step;
    }

    /// <summary>The share of the density that lies above a point.</summary>
    public double Above(double x)
    {
        int found = edges.BinarySearch(x), next = found >= 0 ? found : ~found;
        return next == edges.Count ? 0 : (above[next] + (found >= 0 ? 0 : NodesOf(x, edges[next]).Sum(node => node.Weight))) / above[0];
    }

    private IEnumerable<(double X, double Weight)> NodesOf(double from, double to)
    {
        for (int i = 0; i < Rule.Order; i++)
        {
            double x = from + ((to - from) * Rule.GetAbscissa(i));
            yield return (x, (to - from) * Rule.GetWeight(i) * Math.Exp(log(x) - highest));
        }
    }

    private void Split(double from, double to, int halvings)
    {
        (double left, double right) = (log(from), log(to));
        if (halvings > 0 && Math.Max(left, right) > highest - Depth && Math.Abs(left - right) > MostChange && (from > 0 || halvings > 30))
        {
            Split(from, (from + to) / 2, halvings - 1);
            Split(edges[^1], to, halvings - 1);
        }
        else if (to > edges[^1])
        {
            edges.Add(to);
        }
    }
}
