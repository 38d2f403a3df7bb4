using MathNet.Numerics;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>
/// What a pool's requests show beyond a rate and a duration: batches, busy days, seasons and spells of long stays. The classes get
/// what the model can have; a steady model, which is asked for to get exact answers, gets none of it.
/// </summary>
internal sealed class PoolPatterns
{
    // The latest uses are enough to find batches and spells, and take no longer in a huge log.
    private const int MostTested = 50_000;

    private readonly Uses uses;
    private readonly FitReport report;
    private readonly bool isModelled;

    public PoolPatterns(Log log, Uses uses, PoolClasses groups, ClassFit[] classes, RateFit rates, bool isModelled, FitReport report)
    {
        (this.uses, this.report, this.isModelled) = (uses, report, isModelled);
        long since = log.SortedStarts[^Math.Min(log.Count, MostTested)], grain = 0;
        int[] latest = [.. Enumerable.Range(0, log.Count).Where(record => log.Starts[record] >= since)];
        foreach (int record in latest) grain = Euclid.GreatestCommonDivisor(grain, log.Starts[record] - since);
        grain = Math.Clamp(grain, 1, TimeSpan.TicksPerDay);
        ClassFit ClassOf(int record) => classes[groups.Of(record)];

        foreach (IGrouping<ClassFit, int> own in latest.GroupBy(ClassOf))
            own.Key.Batch = BatchFit.Find(log, [.. own], own.Key.Whole.MeanLength, grain);
        double dispersion = classes.Sum(one => one.Whole.Count * (one.Batch?.Dispersion ?? 1)) / log.Count;
        ReportBatches(classes, dispersion);
        Variation = Report(VariationFit.Find(uses.Arrivals, rates, uses.Lengths.Mean, dispersion));

        SeasonChoice? seasons = SeasonChoice.Find(log, groups, uses.Arrivals, dispersion);
        if (seasons is not null && isModelled)
        {
            foreach (ClassFit one in classes) one.StartSeasons(seasons.Cycle, uses.Arrivals);
            for (int i = 0; i < log.Count; i++) ClassOf(i).Seasons?.At(log.WallStart(i)).Add(i);
            SeasonCycle = classes.Any(one => one.Seasons is not null) ? seasons.Cycle : null;
        }

        Report(seasons);
        StayClusters.Test(log, latest, i => ClassOf(i).Seasons?.MeanLength(log.WallStart(i)) ?? ClassOf(i).Whole.MeanLength, report);
        if (uses.Arrivals.Tests is { IsPoisson: false, Dispersion: > 1 } && Variation is null && dispersion == 1 && isModelled)
            report.Unmodelled.Add("arrivals that come in bursts");
    }

    public VariationFit? Variation { get; }

    /// <summary>The cycle of the classes' seasons; null if they have none.</summary>
    public Cycle? SeasonCycle { get; }

    private void ReportBatches(ClassFit[] classes, double dispersion)
    {
        if (classes.All(one => one.Batch is null)) return;
        if (isModelled)
        {
            report.Say("Groups", "Customers ask together more often than by chance, so the model has them in batches. " +
                $"A customer's own batch has {Words.Number(dispersion, 3)} on average.");
            return;
        }

        report.Unmodelled.Add("customers who come in groups");
        foreach (ClassFit one in classes) one.Batch = null;
    }

    private VariationFit? Report(VariationFit? variation)
    {
        report.Figures["variation"] = isModelled ? variation?.Figures(uses.Unit) : null;
        if (variation is null) return null;
        if (isModelled) report.Say("Busy days", variation.Describe());
        else report.Unmodelled.Add($"busy and quiet {variation.Every.Name}s");
        return isModelled ? variation : null;
    }

    private void Report(SeasonChoice? seasons)
    {
        report.Figures["seasons"] = SeasonCycle?.Name;
        if (seasons is null) return;
        if (SeasonCycle is null)
        {
            report.Unmodelled.Add($"{seasons.What} that follow the {seasons.Cycle.Words}");
            return;
        }

        report.Say("Seasons", $"The {seasons.What} follow the {seasons.Cycle.Words}, so each class with enough uses has its own for " +
            $"up to {seasons.Cycle.Pieces} seasons of {TimeUnit.Say(seasons.Cycle.Step)}.");
    }
}
