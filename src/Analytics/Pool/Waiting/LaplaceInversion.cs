using System.Numerics;
using MathNet.Numerics;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// A smooth function from 0 to 1 out of its Laplace transform, to about 1e-10 (Abate and Whitt, "Numerical Inversion of Laplace Transforms
/// of Probability Distributions", with Euler summation).
/// </summary>
internal static class LaplaceInversion
{
    private const double Damping = 24;
    private const int Averaged = 14, MostTerms = 1 << 16;

    public static double At(Func<Complex, Complex> transform, double time)
    {
        double Term(int k) => transform(new Complex(Damping, 2 * Math.PI * k) / (2 * time)).Real * Math.Exp(Damping / 2) / time;
        List<double> sums = [Term(0) / 2];
        double last = double.NaN;
        for (int terms = 16; terms <= MostTerms; terms *= 2)
        {
            for (int k = sums.Count; k <= terms + Averaged; k++) sums.Add(sums[^1] + (k % 2 == 0 ? Term(k) : -Term(k)));
            double mean =
                Enumerable.Range(0, Averaged + 1).Sum(i => SpecialFunctions.Binomial(Averaged, i) * sums[terms + i]) / (1 << Averaged);
            if (Math.Abs(mean - last) < 1e-9) return mean;
            last = mean;
        }

        throw new SolverException("the distribution of the wait is too sharp to compute");
    }
}
