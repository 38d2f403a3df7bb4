using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>
/// Demand that varies from one day to the next by more than the profile, chance and the batches explain. With a factor of variance
/// s² a count of mean m has the variance d m + s² m², where d is the batches' dispersion; s² is estimated by moments.
/// </summary>
/// <param name="Every">The time for which a factor holds.</param>
/// <param name="Sd">The factor's standard deviation outside the gaps.</param>
/// <param name="GapShare">The share of the time in which the factor is 0.</param>
internal sealed record VariationFit(TimeUnit Every, double Sd, double GapShare)
{
    private const double LeastSd = 0.05, LeastGapShare = 0.02;
    private const int LeastFreedom = 5, Quantiles = 8;

    /// <summary>Null if the log shows none.</summary>
    public static VariationFit? Find(Arrivals arrivals, RateFit rates, double meanLength, double batchDispersion)
    {
        Calendar calendar = arrivals.Calendar;
        double[] expected = rates.Expected(arrivals.Tests.Recorded);
        double scale = calendar.Counts.Sum() / expected.Sum();
        double SdOver(TimeUnit every)
        {
            long first = calendar.First / every.Ticks;
            int[] periods = [.. expected.Select((_, slot) => (int)Math.Max(0, (calendar.StartOf(slot) / every.Ticks) - first))];
            double[] seen = Calendar.SumBy(periods, periods[^1] + 1, calendar.Counts);
            double[] due = [.. Calendar.SumBy(periods, seen.Length, expected).Select(mean => mean * scale)];
            int fitted = (int)Math.Clamp(arrivals.Cycle.Length / every.Ticks, 1, rates.Parameters);
            int freedom = due.Count(mean => mean > 0) - fitted;

            // Pearson's statistic is no guide where most counts are 0.
            if (freedom < LeastFreedom || seen.Sum() < freedom) return 0;
            if (Chances.OfChiSquare(Chances.Pearson(seen, due) / batchDispersion, freedom) >= Chances.Level) return 0;

            // The profile's own noise makes up for what fitting it takes from the residuals, so there is no correction for that.
            double excess = seen.Zip(due, (count, mean) => ((count - mean) * (count - mean)) - (batchDispersion * mean)).Sum();
            return Math.Sqrt(Math.Max(0, excess) / due.Sum(mean => mean * mean));
        }

        // What matters is the variation over about the length of a use.
        TimeUnit every = 2 * meanLength >= TimeUnit.Week.Ticks ? TimeUnit.Week : TimeUnit.Day;
        double sd = SdOver(every);
        bool showsHours = calendar.Slot == TimeUnit.Hour.Ticks && arrivals.Cycle.Step == calendar.Slot && meanLength < calendar.Slot;
        if (showsHours && SdOver(TimeUnit.Hour) is var hourly && hourly * hourly > 2 * sd * sd) (every, sd) = (TimeUnit.Hour, hourly);

        var fit = new VariationFit(every, sd >= LeastSd ? sd : 0, arrivals.GapShare >= LeastGapShare ? arrivals.GapShare : 0);
        return fit is { Sd: 0, GapShare: 0 } ? null : fit;
    }

    public JsonObject Figures(TimeUnit unit) => new()
    {
        ["every"] = FitReport.Figure((double)Every.Ticks / unit.Ticks),
        ["sd"] = FitReport.Figure(Sd),
        ["gap_share"] = FitReport.Figure(GapShare),
    };

    public string Describe() => $"The model draws a factor for each {Every.Name}'s demand: " + Words.List(new[]
    {
        GapShare > 0 ? $"0 for {Words.Percent(GapShare)} of the time, as in the gaps," : null,
        Sd > 0 ? $"{(GapShare > 0 ? "otherwise " : "")}with a standard deviation of {Words.Percent(Sd)} of its mean" : "otherwise the same",
    }.OfType<string>()) + ".";

    public void Write(YamlText yaml, TimeUnit unit) => yaml.Line(
        $"variation: {{every: {YamlText.Number((double)Every.Ticks / unit.Ticks, 15)}, factor: {Factor()}}}",
            $"busy and quiet {Every.Name}s");

    private string Factor()
    {
        if (GapShare == 0) return $"{{type: gamma, mean: 1, sd: {YamlText.Number(Sd, 3)}}}";
        double shape = 1 / (Sd * Sd);
        double[] values =
            Sd == 0 ? [1] : [.. Enumerable.Range(0, Quantiles).Select(i => Gamma.InvCDF(shape, shape, (i + 0.5) / Quantiles))];
        string List(IEnumerable<double> numbers) => string.Join(", ", numbers.Select(number => YamlText.Number(number, 3)));
        IEnumerable<double> weights = values.Select(_ => (1 - GapShare) / values.Length).Prepend(GapShare);
        return $"{{type: discrete, values: [0, {List(values)}], weights: [{List(weights)}]}}";
    }
}
