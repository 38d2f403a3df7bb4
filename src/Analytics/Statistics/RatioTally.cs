using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Estimates a ratio of totals from independent replications, in constant memory.</summary>
public sealed class RatioTally
{
    // Running means and sums of centred products (Welford's updates).
    private double meanTotal, meanBase, restRest, restBase, baseBase;

    // The products are of each total less `first` times its base, since for a share near 1 those of the totals would cancel to noise.
    private double first, meanRest;

    // The same for each replication's own ratio.
    private double meanRatio, ratioSquares, ratioCubes, lowest, highest;
    private int ratios, atLowest, atHighest;

    /// <summary>The number of replications.</summary>
    public int Count { get; private set; }

    /// <summary>Whether there is anything to estimate from: two replications, and a base that is not 0.</summary>
    public bool HasEstimate => Count >= 2 && meanBase != 0;

    /// <summary>The sum of the totals over the sum of the bases.</summary>
    public double Mean => meanTotal / meanBase;

    /// <summary>How many replications differ from the commoner extreme. Few means that the event measured is rare.</summary>
    internal int Variety => ratios - Math.Max(atLowest, atHighest);

    /// <summary>The commoner extreme: where a rare event is measured, the value of a replication that does not see it.</summary>
    internal double Usual => atLowest >= atHighest ? lowest : highest;

    /// <summary>The sum of the bases, such as all requests seen.</summary>
    internal double Base => meanBase * Count;

    internal double Skewness => ratioSquares > 0 ? Math.Sqrt(ratios) * ratioCubes / Math.Pow(ratioSquares, 1.5) : 0;

    /// <summary>The mean with its standard error, by the delta method: Var(R) = Var(total - R base) / (n E[base]²).</summary>
    public Interval Interval
    {
        get
        {
            double rest = meanRest / meanBase;
            double residual = Variety == 0 ? 0 : restRest - (2 * rest * restBase) + (rest * rest * baseBase);
            return new Interval(Mean, Math.Sqrt(Math.Max(0, residual) / (Count - 1) / Count) / Math.Abs(meanBase), Count);
        }
    }

    /// <summary>Adds a replication.</summary>
    public void Add(Ratio seen)
    {
        if (++Count == 1 && seen.Base != 0) first = seen.Total / seen.Base;
        double rest = seen.Total - (first * seen.Base), step = rest - meanRest, basis = seen.Base - meanBase;
        meanTotal += (seen.Total - meanTotal) / Count;
        meanRest += step / Count;
        meanBase += basis / Count;
        restRest += step * (rest - meanRest);
        restBase += step * (seen.Base - meanBase);
        baseBase += basis * (seen.Base - meanBase);
        if (seen.Base != 0) AddRatio(seen.Total / seen.Base);
    }

    private void AddRatio(double ratio)
    {
        double step = (ratio - meanRatio) / ++ratios, square = step * step * ratios * (ratios - 1.0);
        meanRatio += step;
        ratioCubes += (square * step * (ratios - 2)) - (3 * step * ratioSquares);
        ratioSquares += square;

        // Totals are differences of running sums, so equal ratios may differ in their last digits.
        double slack = 1e-12 * Math.Abs(ratio);
        if (ratios == 1 || ratio < lowest - slack) (lowest, atLowest) = (ratio, 0);
        if (ratios == 1 || ratio > highest + slack) (highest, atHighest) = (ratio, 0);
        if (ratio <= lowest + slack) atLowest++;
        if (ratio >= highest - slack) atHighest++;
    }
}
