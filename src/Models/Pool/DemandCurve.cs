namespace Rotable.Models;

/// <summary>How the rate of buyers falls as the price rises. A customer buys when the price is at most their valuation.</summary>
public abstract class DemandCurve
{
    private protected DemandCurve(double market) => Market = Require.Positive(market);

    /// <summary>The rate of potential customers, which is the rate of buyers at price 0.</summary>
    public double Market { get; }

    /// <summary>Whether revenue is concave in the rate of buyers ("regular" valuations).</summary>
    internal virtual bool IsRegular => true;

    internal virtual bool HasMonotoneHazard => true;

    /// <summary>market - sensitivity × price, and never below 0.</summary>
    public static DemandCurve Linear(double market, double sensitivity) => new LinearDemand(market, sensitivity);

    /// <summary>market × exp(-sensitivity × price).</summary>
    public static DemandCurve Exponential(double market, double sensitivity) => new ExponentialDemand(market, sensitivity);

    /// <summary>market × (1 + exp(-sensitivity × midpoint)) / (1 + exp(sensitivity × (price - midpoint))).</summary>
    public static DemandCurve Logistic(double market, double sensitivity, double midpoint) =>
        new LogisticDemand(market, sensitivity, midpoint);

    /// <summary>market × P(valuation ≥ price).</summary>
    public static DemandCurve Valuation(double market, Distribution distribution) => new ValuationDemand(market, distribution);

    /// <summary>price = floor + scale / rate, for rates up to the market.</summary>
    public static DemandCurve Reciprocal(double market, double floor, double scale) => new ReciprocalDemand(market, floor, scale);

    /// <summary>The rate of buyers at a price of 0 or more.</summary>
    public abstract double RateAt(double price);

    /// <summary>The highest price at which buyers come at least at a rate above 0 and at most the market.</summary>
    public abstract double PriceAt(double rate);

    /// <summary>What the buyers at a price would pay beyond it, per unit of time: the area under the curve from that price up.</summary>
    internal abstract double SurplusAt(double price);

    /// <summary>The same valuations in a market that is a multiple of this one.</summary>
    internal abstract DemandCurve Times(double factor);
}
