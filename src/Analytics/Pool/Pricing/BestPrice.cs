using System.Runtime.CompilerServices;
using MathNet.Numerics.RootFinding;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Finds the price that maximises rate(price) × (price - cost) on one demand curve; infinity means that none pays.</summary>
internal sealed class BestPrice
{
    /// <summary>
    /// Reciprocal demand earns its scale at any rate above 0, so the best rate can be "just above 0": one that offers this load.
    /// </summary>
    public const double VanishingLoad = 1e-12;

    private static readonly ConditionalWeakTable<DemandCurve, BestPrice> Built = [];

    private readonly DemandCurve demand;

    // For prices from a list: the corners of the concave envelope of revenue against rate, by rising price, as indices into
    // Candidates, and the cost above which each corner gives way to the next.
    private readonly List<int> corners = [];
    private readonly List<double> givesWayAt = [];
    private readonly Distribution? smooth;

    private BestPrice(DemandCurve demand, IEnumerable<double>? menu)
    {
        this.demand = demand;
        Distribution? law = (demand as ValuationDemand)?.Law;
        smooth = menu is null && law is not DiscreteDistribution ? law : null;
        menu ??= law is DiscreteDistribution table ? table.Values : law is null ? [] : Shares().Select(law.UpperQuantile);
        Candidates = [.. menu.Distinct().Order()];
        BuildEnvelope();
    }

    /// <summary>The prices that are tried, or a grid between whose points the best is refined; empty where a formula gives it.</summary>
    public IReadOnlyList<double> Candidates { get; }

    public static BestPrice On(DemandCurve demand) => Built.GetValue(demand, curve => new BestPrice(curve, null));

    public static BestPrice Among(DemandCurve demand, IEnumerable<double> menu) => new(demand, menu);

    /// <summary>Shares of a market from 1 down to nearly 0, closer together at both ends.</summary>
    public static IEnumerable<double> Shares() => Enumerable.Range(0, 801).Select(i => i == 0 ? 1 : 1 / (1 + Math.Exp((i / 10.0) - 20)));

    public double Given(double cost, double meanDuration) => Candidates.Count > 0 ? FromCandidates(cost) : demand switch
    {
        LinearDemand linear when cost >= linear.PriceAt(0) => double.PositiveInfinity,
        LinearDemand linear => Math.Max(0, (linear.PriceAt(0) + cost) / 2),
        ExponentialDemand exponential => Math.Max(0, cost + (1 / exponential.Sensitivity)),
        LogisticDemand logistic => Math.Max(0, OnLogistic(logistic, cost)),
        ReciprocalDemand reciprocal when cost < reciprocal.Floor => reciprocal.PriceAt(reciprocal.Market),
        ReciprocalDemand reciprocal => reciprocal.PriceAt(VanishingLoad * Math.Min(reciprocal.Market, 1 / meanDuration)),
        _ => throw new NotSupportedException($"No best price for {demand.GetType().Name}."),
    };

    // With x = s (p - cost) - 1, the first-order condition is x + ln x = s (midpoint - cost) - 1. Newton's method on y = ln x
    // falls to the root from above, because e^y + y is convex.
    private static double OnLogistic(LogisticDemand demand, double cost)
    {
        double target = (demand.Sensitivity * (demand.Midpoint - cost)) - 1;
        double y = target > 1 ? Math.Log(target) : target;
        for (double step = 1; step > 1e-15 * (1 + Math.Abs(y)); y -= step) step = (Math.Exp(y) + y - target) / (Math.Exp(y) + 1);
        return y > 0 ? demand.Midpoint - (y / demand.Sensitivity) : cost + ((1 + Math.Exp(y)) / demand.Sensitivity);
    }

    private void BuildEnvelope()
    {
        double[] rates = [.. Candidates.Select(demand.RateAt)];
        for (int i = 0; i < rates.Length; i++)
        {
            // Of two prices with one rate, the higher is better at any cost.
            if (rates[i] <= 0 || (i + 1 < rates.Length && rates[i + 1] >= rates[i])) continue;
            while (corners.Count > 1 && Crossing(corners[^1], i) <= Crossing(corners[^2], corners[^1])) corners.RemoveAt(corners.Count - 1);
            corners.Add(i);
        }

        givesWayAt.AddRange(corners.Select((corner, k) => k + 1 < corners.Count ? Crossing(corner, corners[k + 1]) : Candidates[corner]));

        double Crossing(int low, int high) =>
            Candidates[low] - (rates[high] * (Candidates[high] - Candidates[low]) / (rates[low] - rates[high]));
    }

    private double FromCandidates(double cost)
    {
        int found = givesWayAt.BinarySearch(cost), corner = found >= 0 ? found + 1 : ~found;
        if (corner >= corners.Count) return double.PositiveInfinity;
        int best = corners[corner];
        if (smooth is null) return Candidates[best];

        // The slope of the earnings is S(p) - (p - cost) f(p); its root lies beside the best point of the grid.
        double Slope(double price) => smooth.Survival(price) - ((price - cost) * Math.Min(smooth.Density(price), 1e300));
        double here = Candidates[best], there = Candidates[Math.Clamp(Slope(here) > 0 ? best + 1 : best - 1, 0, Candidates.Count - 1)];
        double size = smooth.Survival(here), unit = Math.Max(here, there);
        bool refined = Slope(here) * Slope(there) < 0 && Brent.TryFindRoot(
            x => Slope(x * unit) / size, Math.Min(here, there) / unit, 1, 1e-11, 100, out there);
        return refined ? there * unit : here;
    }
}
