using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>Draws a station with given weights in constant time.</summary>
internal readonly struct StationChoice
{
    private readonly AliasTable table;

    // Null when most stations have a weight; the table is then over all of them, which saves a look-up.
    private readonly int[]? stations;

    /// <param name="weights">One a station: not negative, and not all 0.</param>
    public StationChoice(ReadOnlySpan<double> weights)
    {
        if (weights.Count(0.0) > weights.Length / 2)
        {
            double[] all = [.. weights];
            stations = [.. Enumerable.Range(0, all.Length).Where(i => all[i] > 0)];
            weights = Array.ConvertAll(stations, i => all[i]);
        }

        table = new AliasTable(weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(ref RandomStream stream)
    {
        int index = table.Next(ref stream);
        return stations is null ? index : stations[index];
    }
}
