namespace Rotable.Analytics;

/// <summary>A stretch of time at one station: how many riders are expected to come for a vehicle, and how many to bring one.</summary>
internal readonly record struct StationSlice(double Riders, double Returns);

/// <summary>
/// How a station's expected lost riders fall with its starting stock, when riders and returns are Poisson streams. Of two stations that
/// meet the same streams and start one vehicle apart, the fuller loses one rider fewer if the other runs dry before the fuller overflows,
/// and otherwise as many. That chance falls with the stock, so the losses are convex (Raviv and Kolka, "Optimal inventory management of
/// a bike-sharing station").
/// </summary>
internal static class StationLosses
{
    // Uniformisation starts from exp(-events), which must not underflow.
    private const double MostEvents = 200, Neglected = 1e-13;

    /// <summary>The stocks at which one more vehicle can matter. The chance of more riders than this is below 1e-12.</summary>
    public static int Levels(double riders, int docks) => riders == 0 ? 0 : (int)Math.Min(docks, riders + (8 * Math.Sqrt(riders)) + 12);

    /// <summary>About how many steps <see cref="Gains"/> takes for each level.</summary>
    public static double Steps(double events, int slices) => (2 * events) + (15 * slices);

    /// <summary>For each stock from 0, the lost riders that one more vehicle at the start saves. Past the last it saves none.</summary>
    /// <param name="slices">The time until the next round, in order.</param>
    /// <param name="docks">The most vehicles that the station holds.</param>
    public static double[] Gains(IReadOnlyList<StationSlice> slices, int docks)
    {
        var gains = new double[Levels(slices.Sum(slice => slice.Riders), docks)];
        if (gains.Length == 0) return gains;
        foreach ((double riders, double returns) in slices.Reverse())
        {
            int parts = (int)Math.Ceiling((riders + returns) / MostEvents);
            for (int part = 0; part < parts; part++) StepBack(gains, (riders + returns) / parts, riders / (riders + returns));
        }

        // Rounding must not make a later vehicle seem worth more than an earlier one.
        for (int stock = 1; stock < gains.Length; stock++) gains[stock] = Math.Min(gains[stock], gains[stock - 1]);
        return gains;
    }

    // The backward equation of a walk that ends with 1 below the stock 0, and with 0 at the top.
    private static void StepBack(double[] gains, double events, double riderShare)
    {
        double[] after = [1, .. gains, 0], next = [.. after];
        Array.Clear(gains);
        double chance = Math.Exp(-events);
        for (int count = 1; count <= events + 1 || chance > Neglected; count++)
        {
            for (int stock = 0; stock < gains.Length; stock++)
            {
                gains[stock] += chance * after[stock + 1];
                next[stock + 1] = (riderShare * after[stock]) + ((1 - riderShare) * after[stock + 2]);
            }

            (after, next, chance) = (next, after, chance * events / count);
        }
    }
}
