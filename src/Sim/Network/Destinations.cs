using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// Draws where a rider goes. It is the method of <see cref="AliasTable"/> with all rows in one array of four bytes a pair,
/// because with thousands of stations a draw costs what its cache misses cost.
/// </summary>
internal sealed class Destinations
{
    private const int Steps = 1 << 16;

    private readonly int stations;
    private readonly bool isUniform;

    // A row has a cell for every station, or, if most get no riders from it, only for those listed in `targets`.
    private readonly (int Start, int Count)[] rows = [];
    private readonly (ushort Keep, ushort Alias)[] cells = [];
    private readonly ushort[] targets = [];

    // The digits of each cell's chance below the 16 bits of Keep. One draw in 65,536 needs them.
    private readonly float[] remainders = [];

    public Destinations(RouteMap map)
    {
        (stations, isUniform) = (map.Count, map.IsSymmetric);
        if (isUniform) return;
        rows = new (int, int)[stations];
        int total = 0;
        for (int from = 0; from < stations; from++)
        {
            int used = stations - map.SharesFrom(from).Count(0.0);
            rows[from] = (total, used > stations / 2 ? stations : used);
            total += rows[from].Count;
        }

        (cells, targets, remainders) = (new (ushort, ushort)[total], new ushort[total], new float[total]);
        var heights = new double[stations];
        for (int from = 0; from < stations; from++) Build(rows[from].Start, map.SharesFrom(from), heights.AsSpan(0, rows[from].Count));
    }

    public int Next(int from, ref Xoshiro stream)
    {
        Span<Rider> one = [new Rider { From = from }];
        Draw(one, ref stream);
        return one[0].To;
    }

    /// <summary>Gives each of a block of riders a destination.</summary>
    public void Draw(Span<Rider> riders, ref Xoshiro stream)
    {
        if (isUniform)
        {
            foreach (ref Rider rider in riders) rider.To = (int)Math.BigMul(stream.NextBits(), (ulong)stations, out _);
            return;
        }

        Span<(ulong Bits, int Cell, (ushort Keep, ushort Alias) Found)> draws = stackalloc (ulong, int, (ushort, ushort))[riders.Length];
        for (int i = 0; i < riders.Length; i++)
        {
            (int start, int count) = rows[riders[i].From];
            riders[i].To = (int)Math.BigMul(stream.NextBits(), (ulong)count, out ulong rest);
            (draws[i].Cell, draws[i].Bits) = (start + riders[i].To, rest);
        }

        // In a loop of their own, many of the look-ups are under way at once.
        foreach (ref var draw in draws) draw.Found = cells[draw.Cell];
        for (int i = 0; i < riders.Length; i++)
        {
            (ulong rest, int cell, (int keep, int alias)) = draws[i];
            int own = rows[riders[i].From].Count == stations ? riders[i].To : targets[cell], step = (int)(rest >> 48);
            if (step == keep) riders[i].To = (rest << 16 >> 11) * (1.0 / (1L << 53)) < remainders[cell] ? own : alias;
            else riders[i].To = alias + ((own - alias) & ((step - keep) >> 31));
        }
    }

    private void Build(int start, ReadOnlySpan<double> shares, Span<double> heights)
    {
        for (int to = 0, cell = 0; to < stations; to++)
        {
            if (shares[to] == 0 && heights.Length < stations) continue;
            (heights[cell], targets[start + cell], cells[start + cell]) = (shares[to] * heights.Length, (ushort)to, (0, (ushort)to));
            cell++;
        }

        // One sweep fills each short cell from a tall one. A giver that falls short behind the sweep is filled at once.
        for (int sweep = 0, giver = 0; sweep < heights.Length; sweep++)
        {
            for (int cell = sweep; cell <= sweep && heights[cell] < 1; cell = giver)
            {
                while (giver < heights.Length && heights[giver] < 1) giver++;
                if (giver == heights.Length) return;
                double scaled = heights[cell] * Steps;
                (cells[start + cell], remainders[start + cell]) = (((ushort)scaled, targets[start + giver]), (float)(scaled % 1));
                heights[giver] -= 1 - heights[cell];
            }
        }
    }
}
