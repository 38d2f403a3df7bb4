namespace Rotable.Analytics;

/// <summary>When the iterations for the long run stop. Those that do not are ended by their <see cref="SolverBudget"/>.</summary>
internal static class LongRunIteration
{
    /// <summary>
    /// Each round moves only this share of the way. That keeps the answer, and makes it converge when orders come in a fixed cycle
    /// (Puterman, "Markov Decision Processes", section 8.5.4).
    /// </summary>
    public const double Damping = 0.75;

    /// <summary>What a round costs apart from its sums, in multiplications.</summary>
    public const double RoundWork = 5000;

    /// <summary>Whether a law that moved so far in this round has settled. One that is slow to settle must move less.</summary>
    public static bool HasSettled(double distance, int rounds) => distance <= Math.Max(1e-11 / rounds, 4e-15);

    /// <summary>
    /// Turns the values after a round into those for the next. The least cost a period lies between the least and the largest change
    /// (Odoni's bounds); this returns their middle and half their distance once they meet.
    /// </summary>
    public static (double Cost, double Error)? Relax(double[][] before, double[][] after)
    {
        double least = double.PositiveInfinity, most = double.NegativeInfinity, size = 0;
        for (int row = 0; row < after.Length; row++)
        {
            (double[] old, double[] values) = (before[row], after[row]);
            for (int i = 0; i < values.Length; i++)
            {
                double change = values[i] - old[i];
                (least, most) = (double.MinNative(least, change), double.MaxNative(most, change));
                size = double.MaxNative(size, Math.Abs(values[i]));
            }
        }

        // Values matter only up to a constant, which is kept from growing.
        double cost = (least + most) / 2;
        for (int row = 0; row < after.Length; row++)
        {
            (double[] old, double[] values) = (before[row], after[row]);
            for (int i = 0; i < values.Length; i++) values[i] = old[i] + (Damping * (values[i] - old[i] - cost));
        }

        return most - least <= (1e-10 * Math.Abs(cost)) + (2e-14 * size) ? (cost, (most - least) / 2) : null;
    }
}
