namespace Rotable.Logs;

/// <summary>
/// What some waits show of patience. One who gave up shows theirs; one who was served shows only that it is longer than their wait.
/// Kaplan and Meier, "Nonparametric estimation from incomplete observations". Times are in ticks.
/// </summary>
internal sealed class KaplanMeier
{
    /// <summary>The estimate is taken to show patience for as long as so many were still waiting.</summary>
    public const int LeastWaiting = 20;

    public Histogram GaveUp { get; } = new();

    /// <summary>Those who were served at once never met the choice, and are not among them.</summary>
    public Histogram Served { get; } = new();

    /// <summary>Those who gave up after a wait that is not known. They are in no other count.</summary>
    public int Untimed { get; private set; }

    public int Count => GaveUp.Count + Served.Count;

    /// <summary>One for each wait after which some gave up. Nothing may be added after this is read.</summary>
    public Step[] Steps => field ??= [.. Estimate()];

    /// <summary>The step to which the waits are rounded.</summary>
    public long Grain => MathNet.Numerics.Euclid.GreatestCommonDivisor(GaveUp.Grain, Served.Grain);

    public long Longest => Bins.Select(bin => bin.Max).DefaultIfEmpty().Max();

    /// <summary>The longest wait that <see cref="LeastWaiting"/> customers reached, or half of them in a small log.</summary>
    public double Horizon
    {
        get
        {
            int waiting = 0;
            return Bins.OrderByDescending(bin => bin.Mean).FirstOrDefault(bin => (waiting += bin.Count) >= Reaching).Mean;
        }
    }

    /// <summary>How many customers set the <see cref="Horizon"/>.</summary>
    public int Reaching => Math.Min(LeastWaiting, (Count + 1) / 2);

    private IEnumerable<Histogram.Bin> Bins => GaveUp.Filled.Concat(Served.Filled);

    public void Add(long wait, bool gaveUp)
    {
        if (wait == Log.Unknown) Untimed++;
        else if (gaveUp) GaveUp.Add(wait);
        else if (wait > 0) Served.Add(wait);
    }

    /// <summary>The time that all spent waiting beyond a wait.</summary>
    public double TimeBeyond(double wait) => Bins.Sum(bin => bin.Count * Math.Max(0, bin.Mean - wait));

    /// <summary>How many of some of these customers would have given up with the patience of all, as in the log-rank test.</summary>
    public double Expected(KaplanMeier some)
    {
        long[] waits = [.. GaveUp.Filled.Select(bin => bin.Min)];
        double Hazard(Histogram.Bin bin) => RadixSort.Below(waits, bin.Max + 1) is > 0 and var reached ? Steps[reached - 1].Hazard : 0;
        return some.Bins.Sum(bin => bin.Count * Hazard(bin));
    }

    private IEnumerable<Step> Estimate()
    {
        (int waiting, int served) = (Count, 0);
        (double staying, double greenwood, double hazard) = (1, 0, 0);
        foreach (Histogram.Bin bin in GaveUp.Filled)
        {
            // One who was served after the same wait was still there to give up.
            while (served < Served.Filled.Length && Served.Filled[served].Mean < bin.Mean) waiting -= Served.Filled[served++].Count;
            double leaving = (double)bin.Count / waiting, share = staying * leaving;
            (staying, hazard, waiting) = (staying - share, hazard + leaving, waiting - bin.Count);
            if (waiting > 0) greenwood += leaving / waiting;
            yield return new Step(bin.Mean, bin.Count, share, 1 - staying, staying * Math.Sqrt(greenwood), hazard);
        }
    }

    /// <param name="Wait">The wait.</param>
    /// <param name="Count">How many gave up then.</param>
    /// <param name="Share">The share of all customers who have that patience.</param>
    /// <param name="Left">The share who have that patience or less.</param>
    /// <param name="Error">Its standard error, by Greenwood's formula.</param>
    /// <param name="Hazard">The cumulative hazard, by Nelson and Aalen.</param>
    internal readonly record struct Step(double Wait, int Count, double Share, double Left, double Error, double Hazard);
}
