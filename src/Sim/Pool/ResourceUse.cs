using Rotable.Models;

namespace Rotable.Sim;

/// <summary>What a booking holds, and when.</summary>
/// <param name="Class">Its class.</param>
/// <param name="Option">Which of the class's needs.</param>
/// <param name="Units">Its units of all resources. A logged request may have its own.</param>
/// <param name="Start">Its first tick.</param>
/// <param name="End">The tick after its last.</param>
internal readonly record struct Holding(int Class, int Option, int Units, long Start, long End);

/// <summary>The units of each resource that are in use, booked and waited for. Only a pool with needs has this.</summary>
internal sealed class ResourceUse
{
    private readonly ResourceLayout layout;
    private readonly PoolState state;
    private readonly BookingCalendar[]? calendars;
    private readonly int[] busy, peaks, waitedFor;
    private readonly int[][] sizes;
    private readonly double[] busyTicks;

    public ResourceUse(ResourceLayout layout, PoolState state, bool hasLeads)
    {
        (this.layout, this.state) = (layout, state);
        calendars = hasLeads ? [.. layout.Capacities.Select(_ => new BookingCalendar())] : null;
        (busy, peaks, waitedFor) = (new int[layout.Count], new int[layout.Count], new int[layout.Count]);
        (busyTicks, Claimed) = (new double[layout.Count], new bool[layout.Count]);
        (state.BusyByResource, state.PeakByResource) = (busy, peaks);
        state.UsesByOption = [.. layout.Options.Select(options => new int[options.Length])];
        sizes = [.. layout.Options.Select(options => options.Select(need => need.Sum()).ToArray())];
    }

    /// <summary>The resources that somebody ahead in the queue waits for, and that nobody behind may take.</summary>
    public bool[] Claimed { get; }

    public int UnitsOf(int j, int option, int ownUnits) => ownUnits > 0 ? ownUnits : sizes[j][option];

    /// <summary>The first of a class's needs that is free over an interval; -1 if none is.</summary>
    public int FirstFree(int j, int ownUnits, long start, long end)
    {
        int[] uses = layout.Uses[j];
        foreach (int r in uses) peaks[r] = calendars?[r].Peak(start, end) ?? busy[r];
        int found = -1;
        for (int option = 0; option < sizes[j].Length && found < 0; option++)
        {
            found = option;
            foreach (int r in uses)
            {
                int units = Part(j, option, UnitsOf(j, option, ownUnits), r);
                if (units > 0 && (Claimed[r] || peaks[r] + units > (layout.Count == 1 ? state.Units : layout.Capacities[r]))) found = -1;
            }
        }

        foreach (int r in uses) peaks[r] += waitedFor[r];
        return found;
    }

    /// <summary>After <see cref="FirstFree"/>: the most that is booked or waited for of any resource in a need.</summary>
    public int Peak(int j, int option)
    {
        int peak = 0;
        foreach (int r in layout.Uses[j]) peak = layout.Options[j][option][r] > 0 ? Math.Max(peak, peaks[r]) : peak;
        return peak;
    }

    public void Claim(int j)
    {
        foreach (int r in layout.Uses[j]) Claimed[r] = true;
    }

    /// <summary>Books (1) or releases (-1) the units in the calendars, if there are any.</summary>
    public void Book(long now, in Holding holding, int sign)
    {
        if (calendars is null) return;
        foreach (int r in layout.Uses[holding.Class])
        {
            if (Part(holding.Class, holding.Option, holding.Units, r) is > 0 and int units)
                calendars[r].Change(now, holding.Start, holding.End, sign * units);
        }
    }

    /// <summary>Starts (1) or ends (-1) a use.</summary>
    public void Use(long now, in Holding holding, int sign)
    {
        foreach (int r in layout.Uses[holding.Class])
        {
            int units = sign * Part(holding.Class, holding.Option, holding.Units, r);
            (busy[r], busyTicks[r]) = (busy[r] + units, busyTicks[r] - ((double)units * now));
        }
    }

    /// <summary>Counts the first choice of one who joins (1) or leaves (-1) the queue.</summary>
    public void WaitFor(int j, int ownUnits, int sign)
    {
        foreach (int r in layout.Uses[j]) waitedFor[r] += sign * Part(j, 0, UnitsOf(j, 0, ownUnits), r);
    }

    public IEnumerable<double> BusyTimes(long now, TimeScale scale) =>
        layout.Count == 1 ? [] : busy.Select((units, r) => scale.ToTime(busyTicks[r] + ((double)units * now)));

    private int Part(int j, int option, int units, int r) => layout.Count == 1 ? units : layout.Options[j][option][r];
}
