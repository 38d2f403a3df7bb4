using System.Buffers;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// How an operator would place vehicles: one at each station with riders, and the rest in proportion to riders, within the docks.
/// </summary>
internal static class EvenSpread
{
    public static void Fill(Network network, int vehicles, Span<int> levels)
    {
        double[] rates = ArrayPool<double>.Shared.Rent(levels.Length);
        int[] caps = ArrayPool<int>.Shared.Rent(levels.Length);
        int served = 0;
        for (int i = 0; i < levels.Length; i++)
        {
            Station station = network.Stations[i];
            (rates[i], caps[i], levels[i]) = (station.Rate.Mean, station.Capacity, station.HasRiders ? 1 : 0);
            served += levels[i];
        }

        if (vehicles < served) levels.Clear();
        Apportion.Add(vehicles < served ? vehicles : vehicles - served, rates, caps, levels);
        ArrayPool<double>.Shared.Return(rates);
        ArrayPool<int>.Shared.Return(caps);
    }
}
