namespace Rotable.Analytics;

/// <summary>The Poisson law of the number of jumps in a stretch of time, without its negligible ends.</summary>
internal sealed class JumpCounts
{
    private const double Negligible = 1e-18;

    private double[] chances = new double[64], above = new double[64];
    private double mean;
    private long first;
    private int count;

    /// <summary>Takes another mean. Its chances are worked out only if so many jumps are ever made.</summary>
    public void Reset(double expected) => (mean, count, first) = (expected, 0, (long)Math.Max(0, expected - (9 * Math.Sqrt(expected))));

    /// <summary>The chances of exactly so many jumps, and of more. The second is 0 at the last count that matters.</summary>
    public (double Exactly, double More) At(long jumps)
    {
        if (jumps < first) return (0, 1);
        if (count == 0) Tabulate();
        return (chances[jumps - first], above[jumps - first]);
    }

    // Upwards from a chance of 1 at the first count, which is within e^81 of the highest.
    private void Tabulate()
    {
        double total = 0;
        for (double chance = 1; count < 2 || first + count <= mean || chance > Negligible * total; chance *= mean / (first + count))
        {
            if (count == chances.Length)
            {
                Array.Resize(ref chances, 2 * count);
                above = new double[2 * count];
            }

            total += chances[count++] = chance;
        }

        double more = 0;
        for (int i = count - 1; i >= 0; i--)
        {
            above[i] = more;
            more += chances[i] /= total;
        }
    }
}
