using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The distribution written for the demands of some periods: Poisson if they pass for it, and otherwise their own.</summary>
internal sealed class DemandLaw
{
    private const int MostValues = 30;
    private const double Level = 0.01;

    private readonly double[] demands;
    private readonly LawChoice choice;
    private (double, double)? stocked;

    public DemandLaw(IEnumerable<double> observed, LawChoice choice)
    {
        (demands, this.choice) = ([.. observed.Order()], choice);
        Mean = demands.Average();
        if (demands.Length < 2 || Mean == 0) return;

        // Fisher's index of dispersion, times n - 1, is chi-square for Poisson counts.
        Dispersion = demands.Variance() / Mean;
        double above = SpecialFunctions.GammaUpperRegularized((demands.Length - 1) / 2.0, (demands.Length - 1) * Dispersion.Value / 2);
        IsPoisson = demands.All(double.IsInteger) && Math.Min(above, 1 - above) >= Level / 2;
    }

    public double Mean { get; }

    /// <summary>The variance over the mean.</summary>
    public double? Dispersion { get; }

    public bool? IsPoisson { get; }

    public string Type => demands[0] == demands[^1] ? "constant"
        : choice != LawChoice.Empirical && IsPoisson == true ? "poisson"
        : choice == LawChoice.Parametric ? "gamma" : "empirical";

    /// <summary>The largest gap between the written law's distribution function and the log's; null if they are one.</summary>
    public double? Distance => Law is not { } law ? null : demands.Index().Max(seen =>
        Math.Max(((seen.Index + 1.0) / demands.Length) - law.Cdf(seen.Item),
            law.Cdf(Math.BitDecrement(seen.Item)) - ((double)seen.Index / demands.Length)));

    /// <summary>The stock that covers <see cref="RecentLevel.Service"/> of the periods, and the mean demand beyond it.</summary>
    public (double Level, double Shortfall) Stocked => stocked ??= Stock(Law ?? Distribution.Empirical(demands));

    public string Inline
    {
        get
        {
            if (Type == "constant") return YamlText.Number(Mean);
            if (Type != "empirical")
                return $"{{type: {Type}, mean: {YamlText.Number(Mean)}{(Type == "gamma" ? $", sd: {YamlText.Number(Sd)}" : "")}}}";
            double[][] bins = [.. demands.Distinct().Count() <= MostValues
                ? demands.GroupBy(demand => demand).Select(same => same.ToArray())
                : demands.Reverse().Chunk((demands.Length + MostValues - 1) / MostValues).Reverse()];

            // Whole demands stay whole, which moves the mean by less than half a unit.
            bool isWhole = demands.All(double.IsInteger);
            var table = bins.GroupBy(bin => isWhole ? Math.Round(bin.Average()) : bin.Average(), bin => bin.Length).ToList();
            return $"{{type: discrete, values: [{string.Join(", ", table.Select(row => YamlText.Number(row.Key)))}], weights: " +
                $"[{string.Join(", ", table.Select(row => row.Sum()))}]}}";
        }
    }

    private double Sd => Math.Max(demands.StandardDeviation(), 1e-3 * Mean);

    private Distribution? Law => Type switch
    {
        "poisson" when Mean < 1e6 => Distribution.Poisson(Mean),
        "gamma" when Sd < 1e3 * Mean => Distribution.Gamma(Mean, Sd),
        _ => null,
    };

    private static (double, double) Stock(Distribution law)
    {
        double level = law.Quantile(RecentLevel.Service);
        return (level, law.Excess(level));
    }
}
