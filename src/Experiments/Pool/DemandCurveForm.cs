using Rotable.Models;

namespace Rotable.Experiments;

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

    public static Form<DemandCurve> Instance { get; } = Form.Typed(Types, [Market])
        .Called("a curve such as {type: linear, market: 10, sensitivity: 1}")
        .ReadBy(field => field.Map() is { } map ? map.ReadType(Types)?.Read(map, map.Read(Market)) : null);
}
