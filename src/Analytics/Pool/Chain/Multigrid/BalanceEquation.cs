using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rotable.Analytics;

/// <summary>The equation for a stationary law: as much flows into each state as out of it.</summary>
internal sealed class BalanceEquation(FixedSales policy, double[] serviceRates)
{
    // A residual within this share of a state's flows may be rounding.
    private const double Rounding = 1e-13;

    private readonly Lattice lattice = policy.Order.Lattice;
    private readonly double[][] sales = policy.Rates;

    public void SetRates(Corrector corrector) => corrector.Blocks.Each((from, to) => SetRates(corrector, from, to));

    /// <summary>Writes each state's net inflow as the residual, and returns the largest.</summary>
    /// <param name="law">The chances.</param>
    /// <param name="corrector">Holds the residual.</param>
    /// <param name="dropsRounding">Leaves out what may be rounding, which in likely states would drown the residuals of rare ones.</param>
    public double Evaluate(double[] law, Corrector corrector, bool dropsRounding)
    {
        double[] residual = corrector.Residual;
        double largest = corrector.Blocks.Map((from, to) => Evaluate(law, residual, dropsRounding ? Rounding : 0, from, to)).Max();

        // Only inflows that add up to nothing can be removed. The rest is given to the likeliest state, where it matters least.
        var parts = corrector.Blocks.MapRanges(range => (Sum: Ranges.SumAbove(residual, 0, range), Likeliest: Ranges.Highest(law, range)));
        residual[parts.MaxBy(part => law[part.Likeliest]).Likeliest] -= parts.Sum(part => part.Sum);
        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetRates(Corrector corrector, int from, int to)
    {
        for (int row = from, end = lattice.Start(to); row < to; row++)
        {
            for (int i = 0, start = lattice.Start(row); i < lattice.Length(row); i += Quads.Size)
            {
                for (int g = 0; g < sales.Length; g++)
                {
                    Quads.Put(Quads.Flushed(Quads.At(sales[g], start + i) / corrector.RateUnit), corrector.Rates[2 * g], start + i, end);
                    Quads.Put(Uses(row, i, g) * (serviceRates[g] / corrector.RateUnit), corrector.Rates[(2 * g) + 1], start + i, end);
                }
            }
        }
    }

    // Both ends of a link get the same net flow, so that rounding in the flows of a quick group cancels. Returns the largest residual.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Evaluate(double[] law, double[] residual, double rounding, int from, int to)
    {
        Vector256<double> largest = default;
        for (int row = from, end = lattice.Start(to); row < to; row++)
        {
            (int start, int length) = (lattice.Start(row), lattice.Length(row));
            for (int i = 0; i < length; i += Quads.Size)
            {
                Vector256<double> here = Quads.At(law, start + i), net = default, inflow = default;
                for (int g = 0; g < sales.Length; g++)
                {
                    bool isLine = g == lattice.Line;
                    (int above, int below) = (lattice.Above(row, g), lattice.Start(lattice.Below(row, g)) + i);
                    Vector256<double> uses = Uses(row, i, g), upper = Quads.At(law, (isLine ? start + 1 : lattice.Start(above)) + i);
                    Vector256<double> fromAbove = ((uses + Vector256<double>.One) * serviceRates[g] * upper)
                        & Quads.IsBefore(i, isLine ? length - 1 : lattice.Length(above));
                    Vector256<double> fromBelow = isLine ? Quads.Before(sales[g], start + i) * Quads.Before(law, start + i)
                        : Quads.At(sales[g], below) * Quads.At(law, below);
                    net += fromAbove - (Quads.At(sales[g], start + i) * here) + (fromBelow - (uses * serviceRates[g] * here));
                    inflow += fromAbove + fromBelow;
                }

                net &= ~Vector256.LessThan(Vector256.Abs(net), rounding * inflow);
                largest = Vector256.Max(largest, Vector256.Abs(net) & Quads.IsBefore(i, length));
                Quads.Put(net, residual, start + i, end);
            }
        }

        return Math.Max(Math.Max(largest[0], largest[1]), Math.Max(largest[2], largest[3]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Uses(int row, int column, int g) =>
        g == lattice.Line ? Vector256<double>.Indices + Vector256.Create((double)column) : Vector256.Create((double)lattice.Counts(row)[g]);
}
