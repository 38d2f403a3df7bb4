using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>A demand curve, and what multiplies it if anything does.</summary>
internal sealed record TimedDemand(DemandCurve Curve, RateProfile? Times);

/// <summary>A class's <c>demand</c>.</summary>
internal static class DemandCurveForm
{
    private static readonly Key<double>
        Market = new("market", Form.Number(Allowed.Positive), "The buyers per unit of time at price 0"),
        Sensitivity = new("sensitivity", Form.Number(Allowed.Positive), ""),
        Midpoint = new("midpoint", Form.Number(Allowed.NonNegative), ""),
        Floor = new("floor", Form.Number(Allowed.NonNegative), "") { Default = 0 },
        Scale = new("scale", Form.Number(Allowed.Positive), "");

    private static readonly Key<Distribution> Valuation = new("distribution", Form.Distribution, "");

    private static readonly Key<RateProfile> Times =
        new("times", Form.Rate, "A multiplier of the buyers at every price, which may be a profile") { Omitted = "1" };

    private static readonly Variant<double, DemandCurve>[] Types =
    [
        new("linear", "market - sensitivity p", [Sensitivity], (map, market) =>
            map.Read(Sensitivity) is var slope ? map.Build(() => DemandCurve.Linear(market, slope)) : null),
        new("exponential", "market exp(-sensitivity p)", [Sensitivity], (map, market) =>
            map.Read(Sensitivity) is var slope ? map.Build(() => DemandCurve.Exponential(market, slope)) : null),
        new("logistic", "market (1 + exp(-s m)) / (1 + exp(s (p - m)))", [Sensitivity, Midpoint], (map, market) =>
            (map.Read(Sensitivity), map.Read(Midpoint)) is var (s, m) ? map.Build(() => DemandCurve.Logistic(market, s, m)) : null),
        new("valuation", "market P(valuation ≥ p)", [Valuation], (map, market) =>
            map.Read(Valuation) is var law ? map.Build(() => DemandCurve.Valuation(market, law!)) : null),
        new("reciprocal", "scale / (p - floor), up to the market", [Floor, Scale], (map, market) =>
            (map.Read(Floor), map.Read(Scale)) is var (floor, scale) ? map.Build(() => DemandCurve.Reciprocal(market, floor, scale))
                : null),
    ];

    public static Form<TimedDemand> Instance { get; } =
        Form.Typed(Types, [Market, Times]).Called("a curve such as {type: linear, market: 10, sensitivity: 1}").ReadBy(Read);

    private static TimedDemand? Read(Field field)
    {
        if (field.Map() is not { } map || map.ReadType(Types) is not { } type) return null;
        (double market, RateProfile? times) = (map.Read(Market), map.Read(Times));
        if (times?.Mean == 0) map.Reject(Times, "is 0 throughout, so nobody ever comes");
        return type.Read(map, market) is { } curve ? new TimedDemand(curve, times) : null;
    }
}
