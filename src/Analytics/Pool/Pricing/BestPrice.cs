using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using MathNet.Numerics.RootFinding;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Finds the price that maximises rate(price) × (price - cost) + share × surplus(price) on one demand curve; infinity means that none
/// pays. The share of the buyers' surplus that counts is 0 for profit and 1 for welfare.
/// </summary>
internal sealed class BestPrice
{
    /// <summary>
    /// Reciprocal demand earns its scale at any rate above 0, so the best rate can be "just above 0": one that offers this load.
    /// </summary>
    public const double VanishingLoad = 1e-12;

    private static readonly ConditionalWeakTable<DemandCurve, ConcurrentDictionary<double, BestPrice>> Built = [];

    private readonly DemandCurve demand;
    private readonly double surplusShare;

    // For prices from a list: the corners of the concave envelope of revenue against rate, by rising price, as indices into
    // Candidates, and the cost above which each corner gives way to the next.
    private readonly List<int> corners = [];
    private readonly List<double> givesWayAt = [];
    private readonly Distribution? smooth;

    private BestPrice(DemandCurve demand, double surplusShare, IEnumerable<double>? menu)
    {
        (this.demand, this.surplusShare) = (demand, surplusShare);
        Distribution? law = (demand as ValuationDemand)?.Law;
        smooth = menu is null && law is not DiscreteDistribution ? law : null;
        menu ??= law is DiscreteDistribution table ? table.Values : law is null ? [] : Shares().Select(law.UpperQuantile);
        Candidates = [.. menu.Distinct().Order()];
        BuildEnvelope();
    }

    /// <summary>The prices that are tried, or a grid between whose points the best is refined; empty where a formula gives it.</summary>
    public IReadOnlyList<double> Candidates { get; }

    // The best price exceeds the cost by this part of rate / |slope|, which is all of it for profit.
    private double Markup => 1 - surplusShare;

    public static BestPrice On(DemandCurve demand, double surplusShare = 0) => Built
        .GetValue(demand, _ => new(concurrencyLevel: 1, capacity: 1))
        .GetOrAdd(surplusShare, static (share, curve) => new BestPrice(curve, share, null), demand);

    public static BestPrice Among(DemandCurve demand, IEnumerable<double> menu, double surplusShare = 0) => new(demand, surplusShare, menu);

    /// <summary>Shares of a market from 1 down to nearly 0, closer together at both ends.</summary>
    public static IEnumerable<double> Shares() => Enumerable.Range(0, 801).Select(i => i == 0 ? 1 : 1 / (1 + Math.Exp((i / 10.0) - 20)));

    public double Given(double cost, double meanDuration) => demand switch
    {
        _ when smooth is not null && Markup == 0 => cost < smooth.Max ? Math.Max(cost, smooth.Min) : double.PositiveInfinity,
        _ when Candidates.Count > 0 => FromCandidates(cost),
        LinearDemand linear when cost >= linear.PriceAt(0) => double.PositiveInfinity,
        LinearDemand linear => Math.Max(0, ((Markup * linear.PriceAt(0)) + cost) / (1 + Markup)),
        ExponentialDemand exponential => Math.Max(0, cost + (Markup / exponential.Sensitivity)),
        LogisticDemand logistic => Math.Max(0, Markup == 0 ? cost : OnLogistic(logistic, cost)),
        ReciprocalDemand reciprocal when cost < reciprocal.Floor => reciprocal.PriceAt(reciprocal.Market),
        ReciprocalDemand reciprocal => reciprocal.PriceAt(VanishingLoad * Math.Min(reciprocal.Market, 1 / meanDuration)),
        _ => throw new NotSupportedException($"No best price for {demand.GetType().Name}."),
    };

    // With the markup m and x = s (p - cost) - m, the first-order condition is x + ln x = s (midpoint - cost) - m + ln m.
    // Newton's method on y = ln x falls to the root from above, because e^y + y is convex.
    private double OnLogistic(LogisticDemand curve, double cost)
    {
        double target = (curve.Sensitivity * (curve.Midpoint - cost)) - Markup + Math.Log(Markup);
        double y = target > 1 ? Math.Log(target) : target;
        for (double step = 1; step > 1e-15 * (1 + Math.Abs(y)); y -= step) step = (Math.Exp(y) + y - target) / (Math.Exp(y) + 1);
        return y > 0 ? curve.Midpoint - ((y - Math.Log(Markup)) / curve.Sensitivity) : cost + ((Markup + Math.Exp(y)) / curve.Sensitivity);
    }

    private void BuildEnvelope()
    {
        double[] rates = [.. Candidates.Select(demand.RateAt)];
        double[] surpluses = [.. Candidates.Select(price => surplusShare == 0 ? 0 : surplusShare * demand.SurplusAt(price))];
        for (int i = 0; i < rates.Length; i++)
        {
            // Of two prices with one rate, the higher is better at any cost.
            if (rates[i] <= 0 || (i + 1 < rates.Length && rates[i + 1] >= rates[i])) continue;
            while (corners.Count > 1 && Crossing(corners[^1], i) <= Crossing(corners[^2], corners[^1])) corners.RemoveAt(corners.Count - 1);
            corners.Add(i);
        }

        givesWayAt.AddRange(corners.Select((corner, k) =>
            k + 1 < corners.Count ? Crossing(corner, corners[k + 1]) : Candidates[corner] + (surpluses[corner] / rates[corner])));

        double Crossing(int low, int high)
        {
            double gained = (rates[high] * (Candidates[high] - Candidates[low])) - (surpluses[low] - surpluses[high]);
            return Candidates[low] - (gained / (rates[low] - rates[high]));
        }
    }

    private double FromCandidates(double cost)
    {
        int found = givesWayAt.BinarySearch(cost), corner = found >= 0 ? found + 1 : ~found;
        if (corner >= corners.Count) return double.PositiveInfinity;
        int best = corners[corner];
        if (smooth is null) return Candidates[best];

        // The slope of the earnings is m S(p) - (p - cost) f(p); its root lies beside the best point of the grid.
        double Slope(double price) => (Markup * smooth.Survival(price)) - ((price - cost) * Math.Min(smooth.Density(price), 1e300));
        double here = Candidates[best], there = Candidates[Math.Clamp(Slope(here) > 0 ? best + 1 : best - 1, 0, Candidates.Count - 1)];
        double size = smooth.Survival(here), unit = Math.Max(here, there);
        bool refined = Slope(here) * Slope(there) < 0 && Brent.TryFindRoot(
            x => Slope(x * unit) / size, Math.Min(here, there) / unit, 1, 1e-11, 100, out there);
        return refined ? there * unit : here;
    }
}
