namespace Rotable.Logs;

/// <summary>
/// Writes <c>run</c> so that a fitted experiment ends within seconds. The warm-up stays automatic, since a fixed one that proves too
/// short costs the run its intervals.
/// </summary>
internal static class RunSection
{
    private const double MeasuredArrivals = 30_000, MostArrivals = 2e7;
    private const int FirstRound = 32, LeastReplications = 4;

    // The automatic window is a warm-up and five parts, each of at least a cycle.
    private const int AutomaticCycles = 6;

    /// <param name="yaml">Where to write.</param>
    /// <param name="uses">The rate.</param>
    /// <param name="time">The cycle, and how long uses and leads are.</param>
    /// <param name="hasCycle">Whether anything in the model follows that cycle.</param>
    public static void WriteForPool(YamlText yaml, Uses uses, ModelTime time, bool hasCycle)
    {
        double cycle = hasCycle ? (double)time.Cycle.Length / uses.Unit.Ticks : 0;
        double settling = (double)(time.LongUse + (2 * time.LongLead)) / uses.Unit.Ticks;
        bool isSlow = time.LongLead > 0 || FirstRound * AutomaticCycles * cycle * uses.Rate * uses.Arrivals.Growth > MostArrivals;
        yaml.Line($"run: {{{(isSlow ? Keys(uses, 0.01, settling, cycle) : "precision: 0.01")}}}");
    }

    /// <param name="yaml">Where to write.</param>
    /// <param name="uses">The rate and its cycle.</param>
    /// <param name="precision">The relative half-width to reach.</param>
    /// <param name="settling">About how long the fleet takes to settle, in the model's unit.</param>
    public static void WriteForNetwork(YamlText yaml, Uses uses, double precision, double settling)
    {
        double cycle = uses.Arrivals.Cycle is { Pieces: > 1 } profile ? (double)profile.Length / uses.Unit.Ticks : 0;
        yaml.Line($"run: {{{Keys(uses, precision, settling, cycle)}, max_seconds: 20}}");
    }

    // A horizon of whole cycles, and a fixed number of replications where a first round would already be too many.
    private static string Keys(Uses uses, double precision, double settling, double cycle)
    {
        double rate = uses.Rate * uses.Arrivals.Growth, least = Math.Max(MeasuredArrivals / rate, settling / 3);
        double horizon = cycle == 0 ? FitReport.Round(least, 2) : Math.Ceiling(least / cycle) * cycle;
        double affordable = Math.Floor(MostArrivals / ((Math.Max(settling, cycle) + horizon) * rate));
        string stop = affordable >= FirstRound
            ? $"precision: {YamlText.Number(precision)}"
            : $"replications: {YamlText.Number(Math.Max(LeastReplications, affordable))}";
        return $"{stop}, horizon: {YamlText.Number(horizon, 15)}";
    }
}
