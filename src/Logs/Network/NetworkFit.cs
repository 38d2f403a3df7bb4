using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Fits a network: the rate at each station, where the trips go, and how long they take.</summary>
internal sealed class NetworkFit
{
    /// <summary>The routing matrix stands in the experiment file, which has room for this many stations.</summary>
    public const int MostStations = 800;

    private const int MostForTripMatrix = 100, LeastForOwnLaw = 20;

    private readonly Log log;
    private readonly FitOptions options;
    private readonly Uses uses;
    private readonly Groups stations;
    private readonly TripTable trips;
    private readonly RateFit rates;
    private readonly StationRhythms? rhythms;
    private readonly FittedStations described;
    private readonly FleetQuestion question;
    private readonly Histogram otherLengths = new();
    private readonly int ownLaws;

    public NetworkFit(Log log, FitOptions options, FitReport report)
    {
        (this.log, this.options) = (log, options);
        uses = new Uses(log, options, report);
        trips = new TripTable(log, stations = new Groups(log, MostStations));
        if (trips.Core.Length == 0)
        {
            trips = new TripTable(log, stations = new Groups(log, 1));
            report.Warnings.Add($"No chain of trips leads back to where it began, so all stations are merged in one, '{NameTable.Other}'.");
        }
        else if (stations.Merged > 1)
        {
            report.Warnings.Add($"The {Words.Number(stations.Merged)} quietest stations are merged as '{NameTable.Other}', " +
                $"to keep to {MostStations}.");
        }

        int[] places = [.. stations.Names.Select((_, station) => Array.IndexOf(trips.Core, station))];
        report.LoggedNames = [.. trips.Core.Select(station => stations.Names[station])];
        rates = new RateFit(uses.Arrivals, trips.Core.Length, uses.Unit);
        rhythms = StationRhythms.For(uses.Arrivals, trips.Core.Length);
        for (int i = 0; i < log.Count; i++)
        {
            (int from, int to) = (stations.Of(log.Groups, i), stations.Of(log.Destinations, i));
            if (places[from] < 0 || places[to] < 0) continue;
            rates.Add(places[from], log.Clock.ToWall(log.Starts[i]));
            rhythms?.Add(places[from], places[to], log.Clock.ToWall(log.Starts[i]));
            if (!HasOwnLaw(from, to)) otherLengths.Add(log.Lengths[i]);
        }

        ownLaws = trips.Core.Sum(from => trips.Core.Count(to => HasOwnLaw(from, to)));
        ReportStations(report);
        var fleet = new FittedFleet(log, uses.Occupancy.Peak, options.Units);
        described = new FittedStations(log, stations, trips.Core, options.Stations, report);
        question = new FleetQuestion(log, uses, trips, fleet);
        described.Report(question.Vehicles, report);
        rhythms?.Fit(report);
        ReportBalance(report);
        ReportTrips(report);
        question.Report(report);
    }

    private LawFit? OtherLaw => otherLengths.Count == 0 ? null : field ??= new LawFit(otherLengths, uses.Unit, options.Distribution);

    public void Write(YamlText yaml)
    {
        yaml.Line($"time_unit: {uses.Unit.Name}");
        question.Write(yaml);
        ReplaySection.Write(yaml, log, options, uses.Unit);
        if (rates.Legend is { } legend) yaml.Comment(legend);
        using (yaml.Open("stations:"))
        {
            for (int place = 0; place < trips.Core.Length; place++)
            {
                using YamlText.Block item = described.Open(yaml, place);
                if (rhythms?.WriteRate(yaml, place, rates.Mean(place), uses.Unit) != true) rates.Write(yaml, place);
                rhythms?.WriteAttraction(yaml, place, uses.Unit);
            }
        }

        using (yaml.Open("routing:", "a row for each station, in the order above: the shares of its trips that go to each"))
        {
            foreach (int from in trips.Core) yaml.List("-", Shares(from), perLine: MostStations);
        }

        WriteTrips(yaml);
    }

    private bool HasOwnLaw(int from, int to) =>
        trips.Core.Length is > 1 and <= MostForTripMatrix && options.Distribution != LawChoice.Empirical
            && trips[from, to].Count >= LeastForOwnLaw;

    // Rounding the running total keeps the sum at 1. A route that was taken keeps a share, or the network might fall apart.
    private IEnumerable<string> Shares(int from)
    {
        double total = trips.Core.Sum(to => trips[from, to].Count), scale = Math.Pow(10, Math.Ceiling(Math.Log10(total)) + 2), before = 0;
        foreach (int to in trips.Core)
        {
            double after = before + trips[from, to].Count;
            yield return YamlText.Number((Math.Round(after / total * scale) - Math.Round(before / total * scale)) / scale, 12);
            before = after;
        }
    }

    private void WriteTrips(YamlText yaml)
    {
        if (ownLaws == 0)
        {
            OtherLaw!.Write(yaml, "trip");
            return;
        }

        bool isShared = false;
        string Law(int from, int to)
        {
            TripTable.Pair pair = trips[from, to];
            string mean = pair.Count == 0 ? "~" : YamlText.Number(pair.Mean / uses.Unit.Ticks, 6);
            if (HasOwnLaw(from, to))
            {
                return pair.Sd < 1e-3 * pair.Mean
                    ? mean
                    : $"{{type: lognormal, mean: {mean}, sd: {YamlText.Number(pair.Sd / uses.Unit.Ticks, 4)}}}";
            }
            if (pair.Count == 0) return mean;
            (bool wasShared, isShared) = (isShared, true);
            return wasShared ? "*rest" : $"&rest {OtherLaw!.Inline}";
        }

        using YamlText.Block matrix = yaml.Open("trip:",
            $"laid out as 'routing'; routes with fewer than {LeastForOwnLaw} trips share one distribution");
        foreach (int from in trips.Core) yaml.List("-", trips.Core.Select(to => Law(from, to)), perLine: MostStations);
    }

    private void ReportStations(FitReport report)
    {
        string[] leftOut = [.. stations.Names.Where((_, station) => !trips.Core.Contains(station))];
        int kept = trips.Within(trips.Core);
        report.Figures["stations"] = log.Names.Names.Count;
        report.Figures["stations_modelled"] = trips.Core.Length;
        report.Figures["stations_left_out"] = FitReport.List(leftOut.Select(name => (JsonNode?)name));
        report.Figures["trips_left_out"] = log.Count - kept;
        report.Figures["imbalance"] = FitReport.Figure(trips.Drained / kept);
        string modelled = trips.Core.Length < log.Names.Names.Count ? $" in the log, {Words.Number(trips.Core.Length)} in the model" : "";
        report.Say("Stations", $"{Words.Number(log.Names.Names.Count)}{modelled}.");
        if (leftOut.Length > 0)
        {
            report.Warnings.Add($"The model leaves out {Words.Count(leftOut.Length, "station")} and " +
                $"{Words.Count(log.Count - kept, "trip")} " +
                $"({Words.Percent(1 - ((double)kept / log.Count))}), as no trips lead there from the others or none lead back: " +
                $"{Words.List(leftOut.Select(Words.Quote), most: 8)}.");
        }
    }

    private void ReportBalance(FitReport report)
    {
        if (trips.IsUnbalanced)
        {
            report.Say("Balance", $"Some stations lose more vehicles than they gain: {Words.Number(trips.Drained)} in all, " +
                $"or {Words.Number(100 * trips.Drained / trips.Within(trips.Core), 3)} for each 100 trips. " +
                "The model moves none back unless a policy does, so it may serve far fewer than the operator did.");
        }

        report.Say("Demand", "A log shows only the customers who were served. Those who found a station empty are missing, " +
            "so the rates are too low where that was common.");
    }

    private void ReportTrips(FitReport report)
    {
        report.Figures["routes_with_own_trip"] = ownLaws;
        report.Figures["trip"] = OtherLaw?.Figures();
        string own = $"{Words.Count(ownLaws, "route")} with {LeastForOwnLaw} trips or more: each lognormal with its own mean and spread.";
        report.Say("Trips", ownLaws == 0 ? $"All routes: {OtherLaw!.Description}." : OtherLaw is null
            ? own
            : $"{own} The others: {OtherLaw.Description}.");
    }
}
