using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// A bound on profit with fixed fees and exponential durations, for policies that do not see the length of a stay. At each moment a class
/// holds no more on average than it would in a pool without limit, and all together no more than the units. It is concave in the units.
/// </summary>
internal sealed class OfferedLoadBound
{
    private const int StepsInPiece = 32;

    private readonly List<(double Share, double[] Loads)> steps = [];
    private readonly (int Class, double Value)[] byValue;
    private readonly double penalties;

    public OfferedLoadBound(PeriodicPool pool)
    {
        IReadOnlyList<CustomerClass> classes = pool.Steady.Classes;
        penalties = ProfitBound.Penalties(pool.Steady);
        double Value(int j) => Enumerable.Range(0, pool.Pieces.Count).Max(piece => pool.ClassIn(piece, j).Fee)
            + (classes[j].Penalty / classes[j].MeanDuration);
        byValue = [.. classes.Select((_, j) => (Class: j, Value: Value(j))).OrderByDescending(each => each.Value)];

        // A cycle takes a load x to x exp(-cycle / mean) plus what it leaves from empty.
        double[] loads = Follow(pool, new double[classes.Count]);
        steps.Clear();
        Follow(pool, [.. loads.Select((load, j) => load / -double.ExpM1(-pool.Pieces.Cycle / classes[j].MeanDuration))]);
    }

    public double At(int units)
    {
        double sum = 0;
        foreach ((double share, double[] loads) in steps)
        {
            double room = units;
            foreach ((int j, double value) in byValue)
            {
                double held = Math.Min(room, loads[j]);
                (sum, room) = (sum + (share * value * held), room - held);
            }
        }

        return sum - penalties;
    }

    // Within a piece a load moves steadily towards rate × mean, so its highest is at one end of a step.
    private double[] Follow(PeriodicPool pool, double[] loads)
    {
        for (int step = 0; step < pool.Pieces.Count * StepsInPiece; step++)
        {
            int piece = step / StepsInPiece;
            double length = pool.Pieces.Lengths[piece] / StepsInPiece;
            double[] after = [.. pool.Steady.Classes.Select((each, j) => loads[j]
                - (((pool.Factor(piece, j) * each.Rate.Mean * each.MeanDuration) - loads[j]) * double.ExpM1(-length / each.MeanDuration)))];
            steps.Add((length / pool.Pieces.Cycle, [.. loads.Zip(after, Math.Max)]));
            loads = after;
        }

        return loads;
    }
}
