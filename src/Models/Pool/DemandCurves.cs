namespace Rotable.Models;

internal class LinearDemand(double market, double sensitivity) : DemandCurve(market)
{
    public double Sensitivity { get; } = Require.Positive(sensitivity);

    public override double RateAt(double price) => Math.Max(0, Market - (Sensitivity * price));

    public override double PriceAt(double rate) => Math.Max(0, (Market - rate) / Sensitivity);

    public override string ToString() => $"linear(market {Words.Number(Market)}, sensitivity {Words.Number(Sensitivity)})";

    internal override double SurplusAt(double price) => RateAt(price) / Sensitivity * RateAt(price) / 2;

    internal override DemandCurve Times(double factor) => new LinearDemand(Market * factor, Sensitivity * factor);
}

internal class ExponentialDemand(double market, double sensitivity) : DemandCurve(market)
{
    public double Sensitivity { get; } = Require.Positive(sensitivity);

    public override double RateAt(double price) => Market * Math.Exp(-Sensitivity * price);

    public override double PriceAt(double rate) => Math.Max(0, Math.Log(Market / rate) / Sensitivity);

    public override string ToString() => $"exponential(market {Words.Number(Market)}, sensitivity {Words.Number(Sensitivity)})";

    internal override double SurplusAt(double price) => RateAt(price) / Sensitivity;

    internal override DemandCurve Times(double factor) => new ExponentialDemand(Market * factor, Sensitivity);
}

internal class LogisticDemand(double market, double sensitivity, double midpoint) : DemandCurve(market)
{
    public double Sensitivity { get; } = Require.Positive(sensitivity);

    public double Midpoint { get; } = Require.NonNegative(midpoint);

    private double AtZero => Math.Exp(-Sensitivity * Midpoint);

    public override double RateAt(double price) => Market * ((1 + AtZero) / (1 + Math.Exp(Sensitivity * (price - Midpoint))));

    public override double PriceAt(double rate) =>
        rate >= Market ? 0 : Math.Max(0, Midpoint + (Math.Log((Market - rate + (Market * AtZero)) / rate) / Sensitivity));

    public override string ToString() =>
        $"logistic(market {Words.Number(Market)}, sensitivity {Words.Number(Sensitivity)}, midpoint {Words.Number(Midpoint)})";

    internal override double SurplusAt(double price)
    {
        // ln(1 + e^x), in a form that neither overflows nor loses a small value.
        double x = Sensitivity * (Midpoint - price);
        return Market * (1 + AtZero) / Sensitivity * (Math.Max(0, x) + MathNet.Numerics.SpecialFunctions.Log1p(Math.Exp(-Math.Abs(x))));
    }

    internal override DemandCurve Times(double factor) => new LogisticDemand(Market * factor, Sensitivity, Midpoint);
}

internal class ReciprocalDemand(double market, double floor, double scale) : DemandCurve(market)
{
    public double Floor { get; } = Require.NonNegative(floor);

    public double Scale { get; } = Require.Positive(scale);

    internal override bool HasMonotoneHazard => false;

    public override double RateAt(double price) => price <= PriceAt(Market) ? Market : Scale / (price - Floor);

    public override double PriceAt(double rate) => Floor + (Scale / Math.Min(rate, Market));

    public override string ToString() =>
        $"reciprocal(market {Words.Number(Market)}, floor {Words.Number(Floor)}, scale {Words.Number(Scale)})";

    internal override double SurplusAt(double price) => double.PositiveInfinity;

    internal override DemandCurve Times(double factor) => new ReciprocalDemand(Market * factor, Floor, Scale * factor);
}

internal class ValuationDemand(double market, Distribution distribution) : DemandCurve(market)
{
    public Distribution Law => distribution;

    // A lognormal's virtual valuation v - S(v) / f(v) rises everywhere while the sd of its logarithm is below about 1.517.
    internal override bool IsRegular => HasMonotoneHazard || Law is LognormalDistribution { LogSd: <= 1.5 };

    internal override bool HasMonotoneHazard => Law.HasMonotoneHazard;

    public override double RateAt(double price) =>
        Market * (Law is DiscreteDistribution table ? table.AtLeast(price) : Law.Survival(price));

    public override double PriceAt(double rate) =>
        Law.UpperQuantile(Math.Min(1, rate / Market) * (Law is DiscreteDistribution ? 1 - 1e-11 : 1));

    public override string ToString() => $"valuation(market {Words.Number(Market)}, {distribution})";

    internal override double SurplusAt(double price) => Market * Law.Excess(price);

    internal override DemandCurve Times(double factor) => new ValuationDemand(Market * factor, distribution);
}
