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

    // The riders who must be lost at the target, where it applies, to tell one fleet from the next.
    private const double LeastLosses = 20;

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
    public int? Smallest(AvailabilityTarget target, int guess) => WithinBudget([MinVehicles], () =>
    {
        // The least that availability exceeds the target by where it applies, give or take some half-widths.
        double Lead(int vehicles, double halfWidths) =>
            Try(vehicles).Places(target).Min(seen => seen.Mean + (halfWidths * seen.Interval.HalfWidth)) - target.Availability;
        bool Reaches(int vehicles) => Lead(vehicles, 0) >= 0;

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

        if (system.Replay is null && Try(high).Places(target).Min(seen => seen.Base) * (1 - target.Availability) < LeastLosses)
            throw new SolverException("the losses that the target allows are too rare for it to see; a longer run.horizon shows more");
        solved.SetEstimate(MinVehicles, high, SizeSearch.Margin(high, (int)Math.Min(Capacity, Network.MostVehicles), Lead));
        return high;
    });

    /// <summary>States the fleet with the highest profit less its cost, which may be none.</summary>
    public int? MostProfitable(double unitCost, double load) => WithinBudget([BestVehicles, BestNetProfit], () =>
    {
        double Net(int vehicles) => vehicles == 0 ? 0 : Try(vehicles).Profit!.Mean - (unitCost * vehicles);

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
        // The winner of a search has had luck with its riders.
        Candidate? fresh = best == 0 ? null : Simulate(best, confirms: true);
        if (fresh is { Profit.IsTrusted: false })
            throw new SolverException("the best fleet's profit rests on events too rare for it to see");

        solved.SetEstimate(BestVehicles, best);
        Interval? profit = fresh?.Profit!.Interval;
        solved.SetEstimate(BestNetProfit, profit?.Mean - (unitCost * best) ?? 0, profit?.HalfWidth ?? 0, profit?.Count);
        solved.SetEstimate(BestFleetAvailability, fresh?.Overall ?? 0);
        return best;
    });

    private int Doubled(int vehicles) => (int)Math.Min(2L * vehicles, Capacity);

    private int? FallsShort(AvailabilityTarget target, int vehicles)
    {
        Candidate last = Try(vehicles);
        IEnumerable<string> worst = last.Stations.Where(station => station.Availability.Mean < target.Availability)
            .Select(station => $"{Station.LabelOf(station.Name)} at {Words.Percent(station.Availability.Mean)}");
        solved.Notes.Add(
            $"No fleet was found for {target}. {Words.Count(vehicles, "vehicle")}{(vehicles == Capacity ? ", all that fit," : "")} " +
            $"give {Words.Percent(last.Overall)} overall, and leave {Words.List(worst, most: 6)}.");
        return null;
    }

    private int? WithinBudget(Metric[] answers, Func<int?> search)
    {
        (settings, riders) = (context.Settings, 0);
        try
        {
            return search();
        }
        catch (SolverException error)
        {
            foreach (Metric answer in answers) solved.SetInconclusive(answer);
            solved.Notes.Add($"The search for a fleet was given up: {error.Message}.");
            return null;
        }
    }

    // With one window the remaining candidates meet the very same riders, so their differences hold little noise.
    private void KeepWindowOf(int vehicles)
    {
        if (system.Simulation(vehicles, factory, context) is SteadyStateSimulation simulation
            && simulation.FirstWindow(settings) is var window)
        {
            settings = settings with { Warmup = window.Warmup, Horizon = window.Horizon };
        }
    }

    private Candidate Try(int vehicles) => tried.GetValueOrDefault(vehicles) ?? (tried[vehicles] = Simulate(vehicles, confirms: false));

    private Candidate Simulate(int vehicles, bool confirms)
    {
        if (system.WhyNotSimulated(vehicles) is { } why) throw new SolverException(why);
        PolicySimulation simulation = system.Simulation(vehicles, factory, context);
        if (simulation is SteadyStateSimulation steady) Spend(steady, vehicles);
        IReadOnlyList<SimulatedValue> values =
            confirms ? context.Confirm(simulation, Replications) : context.Explore(simulation, Replications, settings);
        if (values[0].IsUnsettled && context.Settings.Warmup is not null)
            throw new SolverException($"with {Words.Count(vehicles, "vehicle")} the network does not settle within run.warmup");
        (Measure Measure, SimulatedValue Value)[] seen = [.. simulation.Measures.Zip(values)];
        (string, SimulatedValue)[] stations =
            [.. seen.Where(pair => pair.Measure.Metric == Availability && pair.Measure.Subject is not null)
            .Where(pair => system.Replay is null || pair.Value.Base > 0)
            .Select(pair => (pair.Measure.Subject!, pair.Value.Base > 0 ? pair.Value : pair.Value with { Interval = new(1, 0, 0) }))
            .OrderBy(station => station.Item2.Mean)];
        return values[0].Base > 0
            ? new Candidate(values[0], stations, seen.FirstOrDefault(pair => pair.Measure.Metric == Profit).Value)
            : throw new SolverException("no rider comes within run.horizon");
    }

    private void Spend(SteadyStateSimulation simulation, int vehicles)
    {
        var window = simulation.FirstWindow(settings);
        riders += Replications * simulation.ArrivalRate * (window.Warmup + window.Horizon);
        if (riders <= MostRiders) return;
        throw new SolverException(
            $"with {Words.Count(vehicles, "vehicle")} a replication lasts {Words.Number(window.Warmup + window.Horizon, 2)}, " +
            $"which takes it past {Words.Count(MostRiders, "rider")}; sweep 'vehicles' instead");
    }

    // The stations are in rising order of availability.
    private sealed record Candidate(SimulatedValue Total, (string Name, SimulatedValue Availability)[] Stations, SimulatedValue? Profit)
    {
        public double Overall => Total.Mean;

        public double Lowest => Stations[0].Availability.Mean;

        public IEnumerable<SimulatedValue> Places(AvailabilityTarget target) =>
            target.IsOverall ? [Total] : Stations.Select(station => station.Availability);
    }
}
