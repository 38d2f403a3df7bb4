using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The size of a network's fleet: as given, or counted from the log's vehicles, or else the peak of trips under way.</summary>
internal sealed class FittedFleet
{
    private readonly Log log;
    private readonly int peak;
    private readonly int? given;
    private readonly FleetCount? count;
    private readonly string? doubt;

    public FittedFleet(Log log, int peak, int? given)
    {
        (this.log, this.peak, this.given) = (log, peak, given);
        if (log.Columns[Role.Vehicle] is null) return;
        IEnumerable<long> starts = Enumerable.Range(0, log.Count).Select(record => log.Starts[record]);
        VehicleTrips trips = log.Network!.Vehicles;
        count = trips.IsOverLimit ? null : trips.Count(starts.Min(), starts.Max());
        doubt = trips.IsOverLimit ? $"it has over {Words.Count(FitOptions.MostUnits, "value")}"
            : count is null ? "it is empty"
            : 2 * count.Seen <= peak || (count.Seen < peak && count.Seen < 5)
                ? $"it has {Words.Count(count.Seen, "value")}, and {Words.Number(peak)} trips were under way at once"
            : count.Seen >= log.RowsUsed && count.Seen > Math.Max(50, 10 * peak) ? "it has a new value for every trip"
            : null;
        if (doubt is not null) count = null;
    }

    /// <summary>Whether anything but the peak tells the size.</summary>
    public bool IsKnown => given is not null || count is not null;

    public int Vehicles => given ?? Math.Max(Math.Max(1, peak), count?.Most ?? 0);

    /// <summary>Where the size comes from, for a comment in the file; null if it was given.</summary>
    public string? Source => given is not null ? null
        : count is not null ? $"counted from {Heading}"
        : "the observed peak of trips under way; put the number that you have";

    private string Heading => Words.Quote(log.Columns.Heading(Role.Vehicle));

    /// <param name="report">Where to say it.</param>
    /// <param name="instead">What the experiment does if it does not take the peak for a fleet that is not known.</param>
    public void Report(FitReport report, string? instead)
    {
        report.Figures["vehicles_seen"] = count?.Seen;
        report.Figures["vehicles_joined"] = count?.Joined;
        report.Figures["vehicles_left"] = count?.Left;
        string size = Words.Number(Vehicles), underWay = $"At most {Words.Number(peak)} were under way at once.";
        string seen = count is null ? "" : $"; {Heading} has {Words.Number(count.Seen)}";
        report.Say("Vehicles", given is not null ? $"{size}, as given{seen}. {underWay}"
            : count is not null ? $"{size}, counted from {Heading}{Turnover(count)} {underWay} One that made no trip is not counted."
            : instead is not null ? $"Not known: the log does not show those that stood idle. {underWay} {instead} " +
                "Give yours with --vehicles, or name a column of vehicles with --vehicle."
            : $"{size}, the observed peak of trips under way. The fleet was larger by those that stood idle: give it with --vehicles, " +
                "or name a column of vehicles with --vehicle.");
        if (doubt is not null) report.Warnings.Add($"The fleet is not counted from {Heading}, which cannot be the vehicles: {doubt}.");
        if (given < peak) report.Warnings.Add("The log has more trips under way at once than the vehicles given.");
        if (count is not null && log.Network!.Vehicles.Nameless is > 0 and var nameless)
            report.Warnings.Add($"{Heading} is empty for {Words.Count(nameless, "trip")}, so the fleet may be larger than counted.");
    }

    private string Turnover(FleetCount fleet) => fleet.Joined + fleet.Left == 0 ? (fleet.Seen < peak ? ", and raised to the peak." : ".")
        : $" as the most in service at once. It has {Words.Number(fleet.Seen)} in all: {Words.Number(fleet.Joined)} joined and " +
            $"{Words.Number(fleet.Left)} left during the log, going by no trip in its first or last {TimeUnit.Say(fleet.Patience)}, " +
            $"and {Words.Number(fleet.Seen - fleet.Left)} were in service at its end.";
}
