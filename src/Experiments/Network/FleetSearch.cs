using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Experiments.NetworkMetrics;

namespace Rotable.Experiments;

/// <summary>
/// Sizes a fleet by simulation: it doubles until the answer is enclosed, and then closes in on it. It takes availability to
/// rise with the fleet, and net profit to have one peak.
/// </summary>
internal sealed class FleetSearch(NetworkSystem system, RebalancingFactory factory, SolvedPolicy solved, SolveContext context)
{
    private const int Replications = 32;
    private const int MostDoublings = 6;

    // Counted rather than timed, so that the outcome is the same on every machine. It is about half a minute of one core.
    private const double MostRiders = 1e9;

    private readonly SortedDictionary<int, Candidate> tried = [];
    private RunSettings settings = context.Settings;
    private double riders;

    /// <summary>The fleets simulated, in rising order.</summary>
    public IEnumerable<(int Vehicles, double Overall, double Lowest)> Tried =>
        tried.Select(pair => (pair.Key, pair.Value.Overall, pair.Value.Lowest));

    private long Capacity => system.Map.Capacity;

    /// <summary>States the smallest fleet that reaches the target, or notes why none was found.</summary>
    public int? Smallest(AvailabilityTarget target, int guess) => WithinBudget(() =>
    {
        bool Reaches(int vehicles) => (target.IsOverall ? Try(vehicles).Overall : Try(vehicles).Lowest) >= target.Availability;

        int low = 0, high = (int)Math.Min(guess, Capacity);
        for (int doublings = 0; !Reaches(high); doublings++)
        {
            if (high == Capacity || doublings == MostDoublings) return FallsShort(target, high);
            (low, high) = (high, Doubled(high));
        }

        KeepWindowOf(high);
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            if (Reaches(middle)) high = middle;
            else low = middle;
        }

        solved.SetEstimate(MinVehicles, high);
        return high;
    });

    /// <summary>States the fleet with the highest profit less its cost, which may be none.</summary>
    public int? MostProfitable(double unitCost, double load) => WithinBudget(() =>
    {
        double Net(int vehicles) => vehicles == 0 ? 0 : Try(vehicles).Profit.Mean - (unitCost * vehicles);

        int low = 0, high = (int)Math.Clamp(load + system.Map.Count, 1, Capacity);
        for (int last = 0; high < Capacity && Net(high) > Net(last);) (low, last, high) = (last, high, Doubled(high));
        KeepWindowOf(high);

        // Ternary search: two fleets far apart differ by more than the noise, where neighbours would not.
        while (high - low > 2)
        {
            int third = (high - low) / 3;
            if (Net(low + third) < Net(high - third)) low += third;
            else high -= third;
        }

        int best = Enumerable.Range(low, high - low + 1).Prepend(0).MaxBy(Net);
        solved.SetEstimate(BestVehicles, best);
        solved.SetEstimate(
            BestNetProfit, Net(best), best == 0 ? null : Try(best).Profit.HalfWidth, best == 0 ? null : Try(best).Profit.Count);
        solved.SetEstimate(BestFleetAvailability, best == 0 ? 0 : Try(best).Overall);
        return best;
    });

    private int Doubled(int vehicles) => (int)Math.Min(2L * vehicles, Capacity);

    private int? FallsShort(AvailabilityTarget target, int vehicles)
    {
        Candidate last = Try(vehicles);
        IEnumerable<string> worst = last.Stations.Where(station => station.Availability < target.Availability)
            .Select(station => $"{Station.LabelOf(station.Name)} at {Words.Percent(station.Availability)}");
        solved.Notes.Add(
            $"No fleet was found for {target}. {Words.Count(vehicles, "vehicle")}{(vehicles == Capacity ? ", all that fit," : "")} " +
            $"give {Words.Percent(last.Overall)} overall, and leave {Words.List(worst, most: 6)}.");
        return null;
    }

    private int? WithinBudget(Func<int?> search)
    {
        (settings, riders) = (context.Settings, 0);
        try
        {
            return search();
        }
        catch (SolverException error)
        {
            solved.Notes.Add($"The search for a fleet was given up: {error.Message}.");
            return null;
        }
    }

    // With one window the remaining candidates meet the very same riders, so their differences hold little noise.
    private void KeepWindowOf(int vehicles)
    {
        if (system.Simulation(vehicles, factory) is SteadyStateSimulation simulation && simulation.FirstWindow(settings) is var window)
            settings = settings with { Warmup = window.Warmup, Horizon = window.Horizon };
    }

    private Candidate Try(int vehicles)
    {
        if (tried.TryGetValue(vehicles, out Candidate? known)) return known;
        if (system.WhyNotSimulated(vehicles) is { } why) throw new SolverException(why);
        PolicySimulation simulation = system.Simulation(vehicles, factory);
        if (simulation is SteadyStateSimulation steady) Spend(steady, vehicles);
        IReadOnlyList<RatioTally> tallies = context.Explore(simulation, Replications, settings);
        (Measure Measure, RatioTally Tally)[] seen = [.. simulation.Measures.Zip(tallies).Where(pair => pair.Second.HasEstimate)];
        (string, double)[] stations = [.. seen.Where(pair => pair.Measure.Metric == Availability && pair.Measure.Subject is not null)
            .Select(pair => (pair.Measure.Subject!, pair.Tally.Mean)).OrderBy(station => station.Mean)];
        if (stations.Length == 0) throw new SolverException("no rider comes within run.horizon");
        Interval profit = seen.Where(pair => pair.Measure.Metric == Profit).Select(pair => pair.Tally.Interval).FirstOrDefault();
        return tried[vehicles] = new Candidate(tallies[0].Mean, stations, profit);
    }

    private void Spend(SteadyStateSimulation simulation, int vehicles)
    {
        var window = simulation.FirstWindow(settings);
        riders += Replications * simulation.ArrivalRate * (window.Warmup + window.Horizon);
        if (riders <= MostRiders) return;
        throw new SolverException(
            $"with {Words.Count(vehicles, "vehicle")} a replication lasts {Words.Number(window.Warmup + window.Horizon, 2)}, " +
            $"which takes it past {Words.Count(MostRiders, "rider")}; set a shorter run.warmup and run.horizon, or sweep 'vehicles'");
    }

    // The stations are in rising order of availability.
    private sealed record Candidate(double Overall, (string Name, double Availability)[] Stations, Interval Profit)
    {
        public double Lowest => Stations[0].Availability;
    }
}
