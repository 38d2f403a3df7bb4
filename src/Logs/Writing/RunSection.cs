namespace Rotable.Logs;

/// <summary>Writes <c>run</c> so that a fitted experiment ends within seconds.</summary>
internal static class RunSection
{
    private const double MeasuredArrivals = 30_000, MostArrivals = 2e7;
    private const int FirstRound = 32, LeastReplications = 4;

    // The automatic window is a warm-up and five parts, each of at least a cycle.
    private const int AutomaticCycles = 6;

    /// <summary>Leaves the warm-up automatic, since a fixed one that proves too short costs the run its intervals.</summary>
    /// <param name="yaml">Where to write.</param>
    /// <param name="uses">The rate.</param>
    /// <param name="time">The cycle, and how long uses and leads are.</param>
    /// <param name="hasCycle">Whether anything in the model follows that cycle.</param>
    public static void WriteForPool(YamlText yaml, Uses uses, ModelTime time, bool hasCycle)
    {
        double rate = uses.Rate * uses.Arrivals.Growth, cycle = hasCycle ? (double)time.Cycle.Length / uses.Unit.Ticks : 0;
        double settling = (double)(time.LongUse + (2 * time.LongLead)) / uses.Unit.Ticks;
        bool isSlow = time.LongLead > 0 || FirstRound * AutomaticCycles * cycle * rate > MostArrivals;
        double horizon = Horizon(rate, settling, cycle);
        yaml.Line(isSlow
            ? $"run: {{{Stop(0.01, (Math.Max(cycle, settling) + horizon) * rate)}, horizon: {YamlText.Number(horizon, 15)}}}"
            : "run: {precision: 0.01}");
    }

    /// <param name="yaml">Where to write.</param>
    /// <param name="uses">The rate and its cycle.</param>
    /// <param name="precision">The relative half-width to reach.</param>
    /// <param name="warmup">In the model's unit; null leaves the warm-up and the horizon automatic.</param>
    /// <param name="waits">Whether to write the horizon alone, and wait for the automatic warm-up however long it is.</param>
    public static void Write(YamlText yaml, Uses uses, double precision, double? warmup, bool waits = false)
    {
        if (warmup is null)
        {
            yaml.Line($"run: {{precision: {YamlText.Number(precision)}}}");
            return;
        }

        double horizon = Horizon(uses.Rate, warmup.Value, CycleOf(uses));
        string stop = Stop(precision, (warmup.Value + horizon) * uses.Rate);
        string start = waits ? "max_seconds: 20" : $"warmup: {YamlText.Number(FitReport.Round(warmup.Value, 2))}";
        yaml.Line($"run: {{{stop}, {start}, horizon: {YamlText.Number(horizon, 15)}}}");
    }

    private static double Horizon(double rate, double warmup, double cycle)
    {
        double least = Math.Max(MeasuredArrivals / rate, warmup / 3);
        return cycle == 0 ? FitReport.Round(least, 2) : Math.Ceiling(least / cycle) * cycle;
    }

    private static string Stop(double precision, double arrivals) => Math.Floor(MostArrivals / arrivals) is < FirstRound and var affordable
        ? $"replications: {YamlText.Number(Math.Max(LeastReplications, affordable))}"
        : $"precision: {YamlText.Number(precision)}";

    private static double CycleOf(Uses uses) =>
        uses.Arrivals.Cycle is { Pieces: > 1 } cycle ? (double)cycle.Step * cycle.Pieces / uses.Unit.Ticks : 0;
}
