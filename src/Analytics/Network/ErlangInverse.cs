using MathNet.Numerics;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The fleet that gives one station an availability, as a real number: exactly, and by the formulas that appendix D of
/// Benjaafar et al. quotes from Berezner, Krzesinski and Taylor (B) and from Harel (H).
/// </summary>
/// <param name="Load">The offered load a.</param>
/// <param name="Target">The availability α.</param>
internal readonly record struct ErlangInverse(double Load, double Target)
{
    // Above this load the series for 1/B reaches full precision before it diverges.
    private const double SeriesLoad = 50;

    /// <summary>B.621.</summary>
    public double BereznerLower =>
        Busy + Math.Max(0, (Target / Loss) - (3 / (Load * Math.Pow(Loss, 3))) - (Math.Pow(Target, Busy) * ((2 / Loss) + Busy)));

    /// <summary>B.5.</summary>
    public double BereznerUpper => Busy + (1 / Loss);

    /// <summary>H.36, a bound for fleets of 1 or more.</summary>
    public double HarelLower => Load - 0.5 - (1.5 * Lost) + (Math.Sqrt((4 * Load) + ((Lost - 1) * (Lost - 1))) / 2);

    /// <summary>H.35, a bound for fleets of 2 or more.</summary>
    public double HarelUpper => Target * (Load + (Math.Sqrt(Lost * (Lost + 4)) / Loss)) / 2;

    /// <summary>H.39.</summary>
    public double HarelRational => Busy * (2 + Lost) / (1 + Lost);

    /// <summary>H.40.</summary>
    public double HarelRadical => Load - (2 * Lost) - 1 + Math.Sqrt((Lost * Lost) + (2 * Load) + 1);

    private double Loss => 1 - Target;

    private double Busy => Load * Target;

    private double Lost => Load * Loss;

    /// <summary>The x at which Erlang's formula, extended to real sizes, is 1 - α.</summary>
    /// <param name="smallestFleet">The smallest whole fleet that reaches the target.</param>
    public double Exact(int smallestFleet)
    {
        (double load, double loss) = (Load, Loss);
        return Roots.Bisect(size => (ReciprocalLoss(size, load) * loss) - 1, smallestFleet - 1, smallestFleet);
    }

    // 1/B(x) = ∫ exp(-t) (1 + t/a)^x dt = exp(a) a^-x Γ(x + 1, a), unrolled by 1/B(x) = 1 + (x/a) / B(x - 1).
    private static double ReciprocalLoss(double size, double load)
    {
        double sum = 0;
        for (double term = 1; Math.Abs(term) > 1e-18 * sum; term *= size-- / load)
        {
            if (size < 1 && load <= SeriesLoad)
                return sum + (term * Math.Exp(load) * Math.Pow(load, -size) * SpecialFunctions.GammaUpperIncomplete(size + 1, load));
            sum += term;
        }

        return sum;
    }
}
