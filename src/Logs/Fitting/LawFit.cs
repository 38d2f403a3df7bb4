using System.Text.Json.Nodes;
using MathNet.Numerics;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>
/// The distribution written for some durations or leads. Its mean is always theirs, since the load depends on that alone, and its
/// standard deviation is near theirs.
/// </summary>
internal sealed class LawFit
{
    // Fewer values cannot tell one family's tail from another's.
    private const int LeastForShape = 30;

    private const double MostSpreadRatio = 1.25;

    // In a large log every family is rejected; one that is never two points of probability off is still good enough.
    private const double CloseEnough = 0.02;

    private readonly Histogram sample;
    private readonly TimeUnit unit;
    private readonly int mostValues;
    private readonly Family? best;
    private readonly bool isParametric;

    public LawFit(Histogram sample, TimeUnit unit, LawChoice choice, int mostValues = 40)
    {
        (this.sample, this.unit, this.mostValues) = (sample, unit, mostValues);
        if (sample.Filled.Length == 1) return;

        // The 5% point of the distance when the mean is estimated: Lilliefors, "On the Kolmogorov-Smirnov test for the exponential
        // distribution with mean unknown". The exponential law is preferred within it, as more is known exactly about it.
        double chance = 1.06 / Math.Sqrt(sample.Count);
        Family[] families =
            [.. Candidates().Where(one => KeepsSpread(one.Law)).Select(one => new Family(one.Name, one.Law, Distance(one.Law)))];
        best = families.FirstOrDefault(family => family.Law is ExponentialDistribution && family.Distance <= chance)
            ?? families.MinBy(family => family.Distance)!;
        bool isCoarse = 10 * sample.Grain > sample.Mean || sample.Filled[0].Max == 0;
        bool isThin = sample.Count < LeastForShape && best.Law is not ExponentialDistribution;
        isParametric = choice == LawChoice.Parametric
            || (choice == LawChoice.Auto && !isCoarse && !isThin && best.Distance <= Math.Max(CloseEnough, chance));
    }

    public string Type => best is null ? "constant" : isParametric ? best.Name : "empirical";

    /// <summary>The choice and how well it fits, in words.</summary>
    public string Description => best is null ? "always the same"
        : isParametric ? $"{best.Name}, at a Kolmogorov-Smirnov distance of {Words.Number(best.Distance, 2)}"
        : $"the log's own distribution, in {Words.Count(sample.Merged(mostValues).Length, "value")}; " +
            $"the best family, {best.Name}, is at a Kolmogorov-Smirnov distance of {Words.Number(best.Distance, 2)}";

    /// <summary>The distribution on one line.</summary>
    public string Inline => best?.Law switch
    {
        null => Time(sample.Mean),
        _ when !isParametric => $"{{type: discrete, values: [{string.Join(", ", Values)}], weights: [{string.Join(", ", Weights)}]}}",
        var law => Written(best.Name, law, sample.Mean, unit),
    };

    private IEnumerable<string> Values => sample.Merged(mostValues).Select(bin => Time(bin.Mean));

    private IEnumerable<string> Weights => sample.Merged(mostValues).Select(bin => YamlText.Number(bin.Count));

    /// <summary>A member of a family, whose times are ticks, on one line.</summary>
    public static string Written(string family, Distribution law, double mean, TimeUnit unit)
    {
        string Time(double ticks) => YamlText.Number(ticks / unit.Ticks);
        return law switch
        {
            ExponentialDistribution => $"{{type: exponential, mean: {Time(mean)}}}",
            WeibullDistribution weibull => $"{{type: weibull, shape: {YamlText.Number(weibull.Shape)}, scale: {Time(weibull.Scale)}}}",
            _ => $"{{type: {family}, mean: {Time(mean)}, sd: {Time(Math.Sqrt(law.Variance))}}}",
        };
    }

    public JsonObject Figures() => new()
    {
        ["mean"] = FitReport.Figure(sample.Mean / unit.Ticks),
        ["type"] = Type,
        ["best_family"] = best?.Name,
        ["ks_distance"] = FitReport.Figure(best?.Distance),
    };

    public void Write(YamlText yaml, string key)
    {
        if (best is null || isParametric)
        {
            yaml.Line($"{key}: {Inline}", Description);
            return;
        }

        using YamlText.Block block = yaml.Open($"{key}:", Description);
        yaml.Line("type: discrete");
        yaml.List("values:", Values);
        yaml.List("weights:", Weights);
    }

    private string Time(double ticks) => YamlText.Number(ticks / unit.Ticks);

    private bool KeepsSpread(Distribution law) => Math.Abs(Math.Log(Math.Sqrt(law.Variance) / sample.Sd)) <= Math.Log(MostSpreadRatio);

    // Shapes come from the logarithms, which a few extreme lengths do not sway as they do the variance. A lead of 0 counts as half a grain.
    // Where that strays from the sample's spread, a law takes the sample's.
    private IEnumerable<(string Name, Distribution Law)> Candidates()
    {
        double mean = sample.Mean, least = sample.Grain / 2.0;
        double logMean = sample.Average(x => Math.Log(Math.Max(x, least)));
        double logSd = Math.Clamp(Math.Sqrt(sample.Average(x => Math.Pow(Math.Log(Math.Max(x, least)) - logMean, 2))), 0.01, 3);
        Distribution Spread(Func<double, double, Distribution> family, double sd) =>
            KeepsSpread(family(mean, sd)) ? family(mean, sd) : family(mean, sample.Sd);

        yield return ("exponential", Distribution.Exponential(mean));
        yield return ("lognormal", Spread(Distribution.Lognormal, mean * Math.Sqrt(Math.Exp(logSd * logSd) - 1)));

        // Within 1.5% of the maximum-likelihood shape: Minka, "Estimating a Gamma distribution".
        double gap = Math.Clamp(Math.Log(mean) - logMean, 1e-4, 20);
        yield return ("gamma",
            Spread(Distribution.Gamma, mean / Math.Sqrt((3 - gap + Math.Sqrt(((gap - 3) * (gap - 3)) + (24 * gap))) / (12 * gap))));

        // The logarithm of a Weibull variable has the standard deviation π / (shape √6).
        double shape = Math.PI / (logSd * Math.Sqrt(6));
        yield return ("weibull", Distribution.Weibull(shape, mean / SpecialFunctions.Gamma(1 + (1 / shape))));
    }

    // A logged length stands for all that round to it.
    private double Distance(Distribution law)
    {
        double half = sample.Grain / 2.0, below = 0, most = 0;
        foreach (Histogram.Bin bucket in sample.Filled)
        {
            most = Math.Max(most, Math.Abs(law.Cdf(bucket.Min - half) - below));
            below += (double)bucket.Count / sample.Count;
            most = Math.Max(most, Math.Abs(law.Cdf(bucket.Max + half) - below));
        }

        return most;
    }

    private sealed record Family(string Name, Distribution Law, double Distance);
}
