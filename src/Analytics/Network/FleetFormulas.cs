using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Closed forms for the smallest fleet of a balanced network (Benjaafar et al., "Dimensioning On-Demand Vehicle Sharing Systems").
/// </summary>
/// <param name="Stations">N.</param>
/// <param name="Load">The offered load a: the total rate times the mean trip.</param>
/// <param name="Target">The availability α.</param>
internal readonly record struct FleetFormulas(int Stations, double Load, double Target)
{
    /// <summary>The vehicles on trips, aα.</summary>
    public double Busy => Load * Target;

    /// <summary>The vehicles that make up for being at the wrong station, (N - 1) α / (1 - α).</summary>
    public double RoamingBuffer => (Stations - 1) * Odds;

    /// <summary>The vehicles that make up for chance in demand and trip times.</summary>
    public double RandomnessBuffer => Busy / ((Stations / Loss) + (Load * Loss));

    /// <summary>Equation 15.</summary>
    public double Approximate => Busy + RoamingBuffer + RandomnessBuffer;

    /// <summary>Equation 36, whose extra term matters for one station and a target near 1.</summary>
    public double Corrected =>
        Approximate + (Math.Log(1 + Load) * Math.Log(1 + Target) * Math.Log(1 + (1 / (Stations - 1 + (Load * Loss * Loss)))));

    private double Loss => 1 - Target;

    private double Odds => Target / Loss;

    private double FirstLower => Busy + RoamingBuffer;

    private double FirstUpper => FirstLower + Odds + 1;

    /// <summary>The availability that maximises the fees less the cost of the approximate fleet (appendix C).</summary>
    public static double BestAvailability(int stations, double load, double fee, double unitCost)
    {
        // With one station the approximate fleet falls back to the load as α nears 1, so profit is not concave and peaks there.
        if (stations == 1) return fee > unitCost ? 1 : 0;
        return Roots.Bisect(target => (unitCost * new FleetFormulas(stations, load, target).Slope()) - (fee * load), 0, 1);
    }

    /// <summary>
    /// Strict bounds after 0, 1, 2 and more refinements (Proposition 1 and Corollary 1), for as many as are valid.
    /// The lower ones rise; the upper ones may get worse again.
    /// </summary>
    public IEnumerable<(double Lower, double Upper)> Bounds(int refinements)
    {
        for (int s = 0; s == 0 || s <= Math.Min(refinements, FirstLower - 1); s++)
            yield return (FirstLower + (Odds * LeastGain(s)), FirstLower + 1 + (Odds * MostGain(s)));
    }

    // a η(s, 0): a lower bound on what the last vehicle adds to the vehicles on trips.
    private double LeastGain(int refinements)
    {
        double gain = 0, divisor = FirstUpper + Stations + (Load * Loss);
        for (int t = refinements - 1; t >= 0; t--)
            gain = Load / divisor * (Stations - 1 + (Load * Loss) + ((FirstLower - t) * gain)) / divisor;
        return gain;
    }

    // a ζ(s, 1): an upper bound on what the last but one adds.
    private double MostGain(int refinements)
    {
        double gain = 1;
        for (int t = refinements; t >= 1; t--)
        {
            double d = FirstLower + Stations - t - 1 + (Load * Loss);
            gain = Load / d * (Stations - 1 + (Load * (Loss + ((t + 1) / d))) + ((FirstUpper - t) * gain)) / (d - 1);
        }

        return gain;
    }

    // The derivative of the approximate fleet in α (equation 33).
    private double Slope()
    {
        double square = Loss * Loss, divisor = Stations + (Load * square);
        return Load + ((Stations - 1) / square) + (Load / divisor * ((Load * square) + (Stations * (1 - (2 * Target)))) / divisor);
    }
}
