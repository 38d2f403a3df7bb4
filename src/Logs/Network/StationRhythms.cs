namespace Rotable.Logs;

/// <summary>
/// Each station's own day: homes empty in the morning and offices fill, though few stations have trips enough for a profile of their own.
/// A station's rate is the whole log's profile times factors by the hour, and its attraction tilts the routing likewise.
/// </summary>
internal sealed class StationRhythms
{
    private const int Hours = HourFactors.Hours, Weekdays = 5, Balancings = 20;

    private readonly Arrivals arrivals;
    private readonly int pieces;
    private readonly double[] byPiece;
    private readonly double[][] departures, destinations, routing;
    private double[][]? rates, attractions;

    /// <param name="arrivals">The log's arrivals, whose cycle is of hours.</param>
    /// <param name="stations">The number of stations.</param>
    private StationRhythms(Arrivals arrivals, int stations)
    {
        (this.arrivals, pieces, byPiece) = (arrivals, arrivals.Cycle.Pieces, new double[arrivals.Cycle.Pieces]);
        double[][] Table(int width) => [.. Enumerable.Range(0, stations).Select(_ => new double[width])];
        (departures, destinations, routing) = (Table(HourFactors.Slots), Table(HourFactors.Slots), Table(stations));
    }

    /// <summary>Null unless the model has several stations, and follows the hour of the day or of the week.</summary>
    public static StationRhythms? For(Arrivals arrivals, int stations) =>
        stations > 1 && arrivals.Cycle is { Step: TimeSpan.TicksPerHour, Origin: 0, Pieces: Hours or 7 * Hours }
            ? new(arrivals, stations) : null;

    public void Add(int from, int to, long wall)
    {
        int piece = (int)(wall / TimeSpan.TicksPerHour % pieces);
        byPiece[piece]++;
        departures[from][SlotOf(piece)]++;
        destinations[to][SlotOf(piece)]++;
        routing[from][to]++;
    }

    /// <summary>Fits what the trips added show, and says so.</summary>
    public void Fit(FitReport report)
    {
        double[] all = [.. Enumerable.Range(0, HourFactors.Slots).Select(slot => departures.Sum(own => own[slot]))];
        double[][] leaving = [.. departures.Select(own => Times(all, own.Sum() / all.Sum()))];
        if (HourFactors.Differ(departures, leaving))
        {
            rates = [.. departures.Zip(leaving, HourFactors.Of)];
            leaving = [.. leaving.Zip(rates, (due, factors) => due.Zip(factors, (count, factor) => count * factor).ToArray())];
        }

        double[][] arriving = Arriving(departures);
        if (HourFactors.Differ(destinations, arriving))
        {
            attractions = [.. destinations.Zip(arriving, HourFactors.Of)];

            // Each station must still get as many vehicles as in the log, or the model's imbalance would be wrong.
            for (int round = 0; round < Balancings; round++)
                attractions = [.. Arriving(leaving).Select((due, to) => Times(attractions[to], destinations[to].Sum() / due.Sum()))];
        }

        report.Figures["stations_have_own_hours"] = rates is not null;
        report.Figures["destinations_vary"] = attractions is not null;
        string?[] found =
        [
            rates is null ? null
                : "Stations are busy at different hours, so each has its own profile, smoothed and drawn to the common one.",
            attractions is null ? null : "Where riders go changes with the hour, which each station's 'attraction' follows.",
        ];
        if (found.Any(sentence => sentence is not null)) report.Say("Hours", string.Join(' ', found.OfType<string>()));
    }

    /// <summary>Writes a station's rate; false if it has no profile of its own here.</summary>
    public bool WriteRate(YamlText yaml, int station, double mean, TimeUnit unit)
    {
        if (rates is null) return false;
        double[] exposure = Calendar.SumBy(arrivals.Calendar.PiecesOf(arrivals.Cycle), pieces, arrivals.AtRecentLevel(arrivals.Exposure));
        double usual = byPiece.Sum() / exposure.Sum();

        // A piece that the log never covers gets the mean.
        double[] shape = [.. byPiece.Select((count, piece) =>
            (exposure[piece] > 0 ? count / exposure[piece] : usual) * rates[station][SlotOf(piece)])];
        double level = shape.Zip(exposure, (rate, ticks) => rate * ticks).Sum() / exposure.Sum();
        Write(yaml, "rate:", mean, Times(shape, 1 / level), unit);
        return true;
    }

    public void WriteAttraction(YamlText yaml, int station, TimeUnit unit)
    {
        if (attractions is not null)
            Write(yaml, "attraction:", null, byPiece.Select((_, piece) => attractions[station][SlotOf(piece)]), unit);
    }

    private static int SlotOf(int piece) => (piece % Hours) + (piece >= Weekdays * Hours ? Hours : 0);

    private static double[] Times(double[] values, double factor) => [.. values.Select(value => value * factor)];

    private static void Write(YamlText yaml, string key, double? times, IEnumerable<double> values, TimeUnit unit)
    {
        using YamlText.Block block = yaml.Open(key);
        if (times is { } mean) yaml.Line($"times: {YamlText.Number(mean)}");
        yaml.Line($"step: {YamlText.Number((double)TimeSpan.TicksPerHour / unit.Ticks, 15)}");
        yaml.List("rates:", values.Select(value => YamlText.Number(value, 3)), perLine: Hours);
    }

    // The trips that set off for each station in each slot, under the attractions so far.
    private double[][] Arriving(double[][] leaving)
    {
        double[][] arriving = [.. leaving.Select(_ => new double[HourFactors.Slots])];
        foreach ((int from, double[] row) in routing.Index())
        {
            int[] used = [.. Enumerable.Range(0, row.Length).Where(to => row[to] > 0)];
            for (int slot = 0; slot < HourFactors.Slots; slot++)
            {
                double total = 0;
                foreach (int to in used) total += row[to] * (attractions?[to][slot] ?? 1);
                foreach (int to in used) arriving[to][slot] += leaving[from][slot] * row[to] * (attractions?[to][slot] ?? 1) / total;
            }
        }

        return arriving;
    }
}
