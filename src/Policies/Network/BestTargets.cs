using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary>
/// The levels that lose the fewest riders until the next round, for each place of a round in the cycle of the rates. They come from the
/// model alone, and serve any fleet.
/// </summary>
internal sealed class BestTargets
{
    // Rounds that fall at more places of the cycle than the first number are served by the nearest of the second.
    private const int MostPhases = 1000, RoundedPhases = 168;

    // A few seconds, and a few hundred megabytes.
    private const double MostSteps = 1e10, MostLevels = 1e7;

    private readonly VehicleDeal[] deals;
    private readonly double[] riders;
    private readonly int[] docks;
    private readonly double offset, spacing;
    private readonly bool isRounded;

    /// <exception cref="SolverException">The work is too much, or the stations' cycles do not fit together.</exception>
    public BestTargets(RouteMap map, double period, double offset)
    {
        riders = [.. map.Stations.Select(station => station.Rate.Mean)];
        docks = [.. map.Stations.Select(station => station.Capacity)];
        double[] cycles = [.. map.Profiles.Select(profile => profile.Cycle).Distinct()];
        double cycle = cycles.Length == 0 ? period : Cycles.Common(cycles)
            ?? throw new SolverException("the stations' profiles have no common cycle, which best targets need; give them one, " +
                "or leave out 'targets'");
        double? rounds = Cycles.Common([cycle, period]) / period;
        isRounded = rounds is not < MostPhases + 0.5;
        int phases = isRounded ? RoundedPhases : (int)Math.Round(rounds!.Value);
        (this.offset, spacing) = (offset % cycle, cycle / phases);

        var forecast = new StationForecast(map);
        Admit(map, period, phases, forecast.SlicesIn(period));
        deals = [.. Enumerable.Range(0, phases).Select(phase => Deal(forecast.Over(this.offset + (phase * spacing), period)))];
    }

    public int Stations => docks.Length;

    /// <summary>What the levels leave out of account.</summary>
    public string Assumptions => "Its targets are the best for stations taken one by one, with vehicles coming back as a Poisson stream " +
        "as if every rider found one. They take no account of what moves cost or of later rounds." +
        (docks.Any(count => count < int.MaxValue) ? " Nor do they count on the vehicles that full stations send on to others." : "") +
        (isRounded ? $" Rounds do not keep step with the rates' cycle, so each takes the targets of the nearest of {RoundedPhases} times " +
            "in it." : "");

    /// <summary>The times within one cycle that have levels of their own.</summary>
    public IEnumerable<double> Times =>
        deals.Select((_, phase) => (offset + (phase * spacing)) % (deals.Length * spacing)).Order();

    /// <summary>The deal for a round at this time.</summary>
    public VehicleDeal At(double time)
    {
        double phase = Math.Round((time - offset) / spacing) % deals.Length;
        return deals[(int)(phase < 0 ? phase + deals.Length : phase)];
    }

    /// <summary>The levels for the vehicles that are parked at this time.</summary>
    public void Fill(double time, int vehicles, Span<int> levels) => At(time).Fill(vehicles, riders, docks, levels);

    private static void Admit(RouteMap map, double period, int phases, double slices)
    {
        double[] levels = [.. map.Stations.Select(station => (double)StationLosses.Levels(station.Rate.Mean * period, station.Capacity))];
        IEnumerable<double> each = map.Stations.Select((station, i) =>
            levels[i] * StationLosses.Steps(2 * station.Rate.Mean * period, (int)Math.Min(slices, int.MaxValue)));
        double routes = map.IsSymmetric ? 1 : (double)map.Count * map.Count;
        double steps = (map.IsSymmetric ? each.Distinct().Sum() : each.Sum()) + (routes * slices);
        if (phases * steps <= MostSteps && phases * levels.Sum() <= MostLevels && slices * map.Count <= MostLevels * 10) return;
        throw new SolverException($"best targets for {Words.Count(map.Count, "station")}, with {Words.Number(map.Rate * period, 3)} " +
            $"riders between rounds and {Words.Count(phases, "round")} in a cycle, are too much to compute; " +
            "give the stations docks, use another period, or leave out 'targets'");
    }

    // Stations that share their slices and docks share their gains.
    private VehicleDeal Deal(StationSlice[][] slices)
    {
        Dictionary<(StationSlice[], int), double[]> known = [];
        return new VehicleDeal([.. slices.Zip(docks).Select(station =>
            known.GetValueOrDefault(station) ?? (known[station] = StationLosses.Gains(station.First, station.Second)))]);
    }
}
