using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// A class's customers who came before a run starts and are still there: how many on average stay until each later time. Where nobody
/// is turned away for the state of the pool, starting with them saves the warm-up, which a heavy tail makes very long.
/// </summary>
internal sealed class EarlierCustomers
{
    // The curve is straight between its points, so these are close where blocking is measured.
    private const int StepsBefore = 16, StepsWithin = 64, MostPieces = 2000;

    private readonly double[] times, staying;

    /// <param name="customers">The class.</param>
    /// <param name="origin">Since when they have come.</param>
    /// <param name="start">When the run starts.</param>
    /// <param name="measured">The time that it measures.</param>
    public EarlierCustomers(CustomerClass customers, double origin, double start, (double From, double To) measured)
    {
        times =
        [
            .. Enumerable.Range(0, StepsBefore).Select(i => double.Lerp(start, measured.From, (double)i / StepsBefore)),
            .. Enumerable.Range(0, StepsWithin + 1).Select(i => double.Lerp(measured.From, measured.To, (double)i / StepsWithin)),
        ];
        staying = Array.ConvertAll(times, time => OfferedCustomers.Present(customers, origin, start, time, MostPieces));
    }

    /// <summary>How many stay until a time.</summary>
    public double StayingUntil(double time)
    {
        int found = Array.BinarySearch(times, time), after = Math.Clamp(~found, 1, times.Length - 1);
        return found >= 0 ? staying[found]
            : double.Lerp(staying[after - 1], staying[after], (time - times[after - 1]) / (times[after] - times[after - 1]));
    }

    /// <summary>The time until which only so many stay; past the end of the run, if they stay throughout.</summary>
    public double TimeWhenLeft(double count)
    {
        if (count <= staying[^1]) return (2 * times[^1]) - times[0];
        (int low, int high) = (0, times.Length - 1);
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = staying[middle] >= count ? (middle, high) : (low, middle);
        }

        return double.Lerp(times[low], times[high], (staying[low] - count) / (staying[low] - staying[high]));
    }
}
