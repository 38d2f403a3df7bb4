using MathNet.Numerics.Distributions;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Autoregressive demand as a Markov chain whose state is the last period's demand, in steps above the lowest.</summary>
internal sealed class AutoregressiveChain
{
    /// <summary>A cautious figure for the chance that a period's demand lies beyond the states, and so counts as the nearest.</summary>
    public const double Lost = 1e-11;

    private const int MostStates = 1500;
    private const double RangeInDeviations = 7.2, RowInDeviations = 8.5;

    public AutoregressiveChain(AutoregressiveDemand demand, double step)
    {
        (double mean, double error, double correlation) = (demand.Mean / step, demand.ErrorSd / step, demand.Correlation);
        double last = Math.Round(demand.Last / step);

        // Rounding at random adds at most a quarter of a step squared to each period's variance.
        double deviation = Math.Sqrt(((error * error) + 0.25) / (1 - (correlation * correlation)));
        double radius = (RangeInDeviations * deviation) + Math.Abs(last - mean);
        double lowest = Math.Max(0, Math.Floor(mean - radius)), count = Math.Ceiling(mean + radius) - lowest + 1;
        if (count > MostStates)
        {
            throw new SolverException(
                $"autoregressive demand has {Words.Number(count)} states; the limit is {Words.Number(MostStates)}. " +
                "Use a larger demand_step");
        }

        Lowest = (long)lowest;
        Start = new double[(int)count];
        Start[(int)(last - lowest)] = 1;
        Moves = [.. Start.Select((_, state) => Row(mean + (correlation * (lowest + state - mean)) - lowest, error, Start.Length))];
    }

    /// <summary>The demand of the first state.</summary>
    public long Lowest { get; }

    public double[] Start { get; }

    public double[][] Moves { get; }

    // Rounded at random, X becomes k with the chance E[(1 - |X - k|)+], a second difference of the normal loss function.
    private static double[] Row(double forecast, double error, int count)
    {
        var chances = new double[count];
        double reach = (RowInDeviations * error) + 1;
        for (int k = (int)Math.Floor(forecast - reach); k <= forecast + reach; k++)
        {
            // By symmetry, from the side on which the loss is small and so loses no digits.
            double distance = Math.Abs(k - forecast);
            chances[Math.Clamp(k, 0, count - 1)] += Math.Max(0, Loss(distance - 1) - (2 * Loss(distance)) + Loss(distance + 1));
        }

        double total = chances.Sum();
        return [.. chances.Select(chance => chance / total)];

        double Loss(double x) => (error * Normal.PDF(0, 1, x / error)) - (x * Normal.CDF(0, 1, -x / error));
    }
}
