using System.Numerics;
using System.Runtime.InteropServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The stationary law of a routing, by state reduction (Grassmann, Taksar and Heyman, "Regenerative Analysis and Steady State
/// Distributions for Markov Chains"). It never subtracts, so periodic and nearly split routings keep every digit.
/// </summary>
internal static class VisitShares
{
    // Rows are reduced this many at a time, so that each finished row is fetched from memory once for all of them.
    private const int Block = 16;

    /// <summary>How often a vehicle visits each station of a closed part, up to a common factor.</summary>
    public static double[] Of(RouteMap map, int[] part, CancellationToken cancellation)
    {
        double[][] rows = [.. part.Select(from => Restrict(map.SharesFrom(from), part))];
        var exits = new double[part.Length];
        for (int top = part.Length - 1; top >= 0; top -= Block)
        {
            cancellation.ThrowIfCancellationRequested();
            int bottom = Math.Max(0, top - Block + 1);
            for (int removed = part.Length - 1; removed >= Math.Max(1, bottom); removed--)
            {
                Span<double> onward = rows[removed].AsSpan(0, removed);
                if (removed <= top) exits[removed] = Normalise(onward);
                for (int from = bottom; from <= top && from < removed; from++) AddScaled(rows[from], onward, rows[from][removed]);
            }
        }

        return Unwind(rows, exits);
    }

    private static double[] Unwind(double[][] rows, double[] exits)
    {
        // Entry i holds the inflow to i until it is reached, and then its visits.
        var visits = new double[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            visits[i] = i == 0 ? 1 : visits[i] / exits[i];
            if (!double.IsFinite(visits[i]))
                throw new SolverException("the routing has links too weak to compute with; set shares below 1e-100 to 0");
            if (visits[i] > 1e50) Divide(visits, visits[i]);
            AddScaled(visits.AsSpan(i + 1), rows[i].AsSpan(i + 1), visits[i]);
        }

        Normalise(visits);
        return visits;
    }

    private static double[] Restrict(ReadOnlySpan<double> shares, int[] part)
    {
        var row = new double[part.Length];
        for (int i = 0; i < row.Length; i++) row[i] = shares[part[i]];
        return row;
    }

    private static double Normalise(Span<double> values)
    {
        double sum = 0;
        foreach (double value in values) sum += value;
        Divide(values, sum);
        return sum;
    }

    private static void Divide(Span<double> values, double divisor)
    {
        foreach (ref double value in values) value /= divisor;
    }

    private static void AddScaled(Span<double> target, ReadOnlySpan<double> source, double factor)
    {
        if (factor == 0) return;
        ReadOnlySpan<Vector<double>> from = MemoryMarshal.Cast<double, Vector<double>>(source);
        Span<Vector<double>> to = MemoryMarshal.Cast<double, Vector<double>>(target)[..from.Length];
        for (int i = 0; i < from.Length; i++) to[i] += from[i] * factor;
        for (int i = from.Length * Vector<double>.Count; i < source.Length; i++) target[i] += source[i] * factor;
    }
}
