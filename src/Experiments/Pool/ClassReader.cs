using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads one entry of a pool's <c>classes</c>.</summary>
internal static class ClassReader
{
    private static readonly string[] FeeKeys = ["rate", "fee", "penalty"];
    private static readonly string[] DemandKeys = ["demand", "cost", "charge"];

    public static CustomerClass? Read(Section map, NameReader names)
    {
        string name = names.Read(map);
        Stay?[]? requests = map.Optional("requests")?.Items().Select(ReadStay).ToArray();
        Distribution? duration = requests is null ? map.Law("duration") : 1, lead = requests is null ? map.Optional("lead")?.Law() : null;
        if (requests is not null) Forbid(map, ["duration", "lead"], "cannot stand beside 'requests', which gives both");
        double cancellation = map.Number("cancellation", Allowed.Probability, 0), noShow = map.Number("no_show", Allowed.Probability, 0);
        Func<Distribution, CustomerClass> make = IsPriced(map) ? ReadPriced(map, name) : ReadWithFee(map, name);
        return map.Build(() =>
        {
            CustomerClass customers = make(duration!) with { Cancellation = cancellation, NoShow = noShow };
            return requests is not null ? customers.Booking(requests!) : lead is not null ? customers.Booking(lead) : customers;
        });
    }

    // A misspelt `demand` should be corrected, not answered with a call for a rate.
    private static bool IsPriced(Section map) =>
        map.Has("demand")
            || (!map.Has("rate") && ((MapNode)map.Self.Node).Entries.Any(entry => Spelling.Closest(entry.Key, DemandKeys) is not null));

    private static Func<Distribution, CustomerClass> ReadWithFee(Section map, string name)
    {
        RateProfile? rate = map.Required("rate", "the rate of requests and a 'fee', or else a 'demand' curve")?.Rate();
        double fee = map.Number("fee", Allowed.NonNegative, 0), penalty = map.Number("penalty", Allowed.NonNegative, 0);
        Forbid(map, DemandKeys, "belongs to a class with a 'demand' curve; one with a 'rate' has 'fee' and 'penalty'");
        return duration => CustomerClass.WithFee(name, rate!, duration, fee, penalty);
    }

    private static Func<Distribution, CustomerClass> ReadPriced(Section map, string name)
    {
        DemandCurve? demand = ReadDemand(map.Required("demand", "a curve such as {type: linear, market: 10, sensitivity: 1}")?.Map());
        double cost = map.Number("cost", Allowed.NonNegative, 0);
        Charge charge = map.ChoiceOrFirst("charge", "per-use", "per-time") == "per-use" ? Charge.PerUse : Charge.PerTime;
        Forbid(map, FeeKeys, "belongs to a class with a fixed fee; one with a 'demand' curve has 'cost' and 'charge'");
        return duration => CustomerClass.WithDemand(name, demand!, duration, cost, charge);
    }

    private static DemandCurve? ReadDemand(Section? map)
    {
        if (map?.Kind("type", ["linear", "exponential", "logistic", "valuation", "reciprocal"]) is not { } type) return null;
        double market = map.Number("market", Allowed.Positive);
        switch (type)
        {
            case "valuation":
                Distribution? valuation = map.Law("distribution");
                return map.Build(() => DemandCurve.Valuation(market, valuation!));
            case "reciprocal":
                double floor = map.Number("floor", Allowed.NonNegative, 0), scale = map.Number("scale", Allowed.Positive);
                return map.Build(() => DemandCurve.Reciprocal(market, floor, scale));
            case "logistic":
                double steepness = map.Number("sensitivity", Allowed.Positive), midpoint = map.Number("midpoint", Allowed.NonNegative);
                return map.Build(() => DemandCurve.Logistic(market, steepness, midpoint));
            default:
                double sensitivity = map.Number("sensitivity", Allowed.Positive);
                return map.Build(
                    () => type == "linear" ? DemandCurve.Linear(market, sensitivity) : DemandCurve.Exponential(market, sensitivity));
        }
    }

    private static Stay? ReadStay(Field field)
    {
        if (field.Map() is not { } map) return null;
        Distribution? lead = map.Optional("lead")?.Law() ?? 0, duration = map.Law("duration");
        double weight = map.Number("weight", Allowed.NonNegative, 1);
        return map.Build(() => new Stay(lead, duration!, weight));
    }

    private static void Forbid(Section map, string[] keys, string why)
    {
        foreach (string key in keys.Where(map.Has)) map.Optional(key)!.Reject(why);
    }
}
