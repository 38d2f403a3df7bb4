namespace Rotable.Logs;

/// <summary>Writes <c>run</c> so that a fitted experiment ends within seconds.</summary>
internal static class RunSection
{
    private const double MeasuredArrivals = 30_000, MostArrivals = 2e7;
    private const int FirstRound = 32, LeastReplications = 4;

    // The automatic window is a warm-up and five parts, each of at least a cycle.
    private const int AutomaticCycles = 6;

    /// <summary>Whether the automatic warm-up and horizon would take too long on account of the cycle alone.</summary>
    public static bool NeedsWindow(Uses uses) => FirstRound * AutomaticCycles * CycleOf(uses) * uses.Rate > MostArrivals;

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

        double least = Math.Max(MeasuredArrivals / uses.Rate, warmup.Value / 3), cycle = CycleOf(uses);
        double horizon = cycle == 0 ? FitReport.Round(least, 2) : Math.Ceiling(least / cycle) * cycle;
        double affordable = Math.Floor(MostArrivals / ((warmup.Value + horizon) * uses.Rate));
        string stop = affordable >= FirstRound
            ? $"precision: {YamlText.Number(precision)}"
            : $"replications: {YamlText.Number(Math.Max(LeastReplications, affordable))}";
        string start = waits ? "max_seconds: 20" : $"warmup: {YamlText.Number(FitReport.Round(warmup.Value, 2))}";
        yaml.Line($"run: {{{stop}, {start}, horizon: {YamlText.Number(horizon, 15)}}}");
    }

    private static double CycleOf(Uses uses) =>
        uses.Arrivals.Cycle is { Pieces: > 1 } cycle ? (double)cycle.Step * cycle.Pieces / uses.Unit.Ticks : 0;
}
