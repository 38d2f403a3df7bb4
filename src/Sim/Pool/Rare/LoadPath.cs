using System.Runtime.InteropServices;

namespace Rotable.Sim;

/// <summary>Who would be present over a segment of time if nobody were turned away, which is all that a sample's weight rests on.</summary>
internal sealed class LoadPath(int classes, TimeScale scale, long from, long to)
{
    private readonly int[] atFirst = new int[classes];
    private readonly List<long> ticks = [];
    private readonly List<(int Class, int Customers)> changes = [];

    public void Add(int j, int customers, long start, long end)
    {
        if (end <= from) return;
        if (start <= from) atFirst[j] += customers;
        else Change(start, j, customers);
        if (end < to) Change(end, j, -customers);
    }

    /// <summary>How many times as likely the path is under each aim within the segment, added up by the aims' chances.</summary>
    public double Likelihood(TiltCell[] segment, Bottleneck[] bottlenecks)
    {
        CollectionsMarshal.AsSpan(ticks).Sort(CollectionsMarshal.AsSpan(changes));
        return bottlenecks.Select((bottleneck, k) => Likelihood(segment, k, bottleneck.UnitsByClass)).Sum();
    }

    private double Likelihood(TiltCell[] segment, int k, int[] units)
    {
        double load = atFirst.Select((customers, j) => (double)customers * units[j]).Sum(), sum = 0;
        (long now, int next) = (from, 0);
        foreach (TiltCell cell in segment)
        {
            (CellTilt tilt, double density) = (cell.Tilts[k], cell.Chances[k] / (cell.To - cell.From));
            for (long end = scale.ToTicks(cell.To); now < end;)
            {
                long until = next < ticks.Count ? Math.Min(end, ticks[next]) : end;
                if (until > now) sum += density * scale.ToTime(until - now) * Math.Exp((tilt.Tilt * load) - tilt.Added);
                now = until;
                if (until == end) break;
                load += (double)changes[next].Customers * units[changes[next].Class];
                next++;
            }
        }

        return sum;
    }

    private void Change(long tick, int j, int customers)
    {
        ticks.Add(tick);
        changes.Add((j, customers));
    }
}
