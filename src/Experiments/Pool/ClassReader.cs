using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads one entry of a pool's <c>classes</c>.</summary>
internal static class ClassReader
{
    private static readonly Form<double> Amount = Form.Number(Allowed.NonNegative), Chance = Form.Number(Allowed.Probability);

    private static readonly (string, string)
        NotWithRequests = ("requests", "cannot stand beside 'requests', which gives both"),
        NotWithDemand = ("demand", "belongs to a class with a fixed fee; one with a 'demand' curve has 'cost' and 'charge'");

    private static readonly Key<Distribution>
        Duration = new("duration", Form.Distribution, "How long a unit is held") { RequiredUnless = "requests", NotWith = NotWithRequests },
        Lead = new("lead", Form.Distribution, "The time from booking to start") { Omitted = "0", NotWith = NotWithRequests };

    private static readonly Key<double>
        Weight = new("weight", Amount, "Its share of the requests, relative to the others") { Default = 1 },
        Cancellation =
            new("cancellation", Chance, "The chance that a booking is cancelled, at a uniform moment of its lead") { Default = 0 },
        NoShow = new("no_show", Chance, "The chance that a booking that stands is dropped at its start. Neither kind earns anything")
        {
            Default = 0,
        },
        Fee = new("fee", Amount, "With a `rate`: earned per unit of time used") { Default = 0, NotWith = NotWithDemand },
        Penalty = new("penalty", Amount, "With a `rate`: lost for each customer not served, whether blocked or refused")
        {
            Default = 0,
            NotWith = NotWithDemand,
        },
        Cost = new("cost", Amount, "With a `demand`: the cost of each service") { Default = 0 };

    private static readonly Key<Stay[]> Requests = new(
        "requests", Form.List(Form.Map(Lead, Duration, Weight).ReadBy(ReadStay)), "In place of `duration` and `lead`, their joint law")
    {
        Omitted = "none",
    };

    private static readonly Key<RateProfile> Rate = new(
        "rate", Form.Rate.Called("the rate of requests and a 'fee', or else a 'demand' curve"), "Requests per unit of time, at a fixed fee")
    {
        RequiredUnless = "demand",
        NotWith = NotWithDemand,
    };

    private static readonly Key<DemandCurve> Demand =
        new("demand", DemandCurveForm.Instance, "Buyers per unit of time at each price") { RequiredUnless = "rate" };

    private static readonly Key<Charge> ChargeKey =
        new("charge", Form.Choice<Charge>(), "With a `demand`: whether the price is for a use, or for a unit of time used")
        {
            Default = Charge.PerUse,
        };

    private static readonly Key[] DemandKeys = [Demand, Cost, ChargeKey];

    public static Form Class { get; } =
        Form.Map([NameReader.Key, Duration, Lead, Requests, Cancellation, NoShow, Rate, Fee, Penalty, .. DemandKeys]);

    public static CustomerClass? Read(Section map, NameReader names)
    {
        string name = names.Read(map);
        (Stay[]? requests, Distribution? duration, Distribution? lead) = (map.Read(Requests), map.Read(Duration), map.Read(Lead));
        (double cancellation, double noShow) = (map.Read(Cancellation), map.Read(NoShow));
        Func<Distribution, CustomerClass> make = IsPriced(map) ? ReadPriced(map, name) : ReadWithFee(map, name);
        return map.Build(() =>
        {
            CustomerClass customers = make(duration ?? 1) with { Cancellation = cancellation, NoShow = noShow };
            return requests is not null ? customers.Booking(requests) : lead is not null ? customers.Booking(lead) : customers;
        });
    }

    // A misspelt `demand` should be corrected, not answered with a call for a rate.
    private static bool IsPriced(Section map) => map.Has(Demand)
        || (!map.Has(Rate) && map.Self.AsEntries.Any(entry => Spelling.Closest(entry.Key, DemandKeys.Select(key => key.Name)) is not null));

    private static Func<Distribution, CustomerClass> ReadWithFee(Section map, string name)
    {
        (RateProfile? rate, double fee, double penalty) = (map.Read(Rate), map.Read(Fee), map.Read(Penalty));
        foreach (Key key in DemandKeys.Where(map.Has))
            map.Find(key)!.Reject("belongs to a class with a 'demand' curve; one with a 'rate' has 'fee' and 'penalty'");
        return duration => CustomerClass.WithFee(name, rate!, duration, fee, penalty);
    }

    private static Func<Distribution, CustomerClass> ReadPriced(Section map, string name)
    {
        (DemandCurve? demand, double cost, Charge charge) = (map.Read(Demand), map.Read(Cost), map.Read(ChargeKey));

        // Asking for them is what refuses them beside a curve.
        foreach (Key key in new Key[] { Rate, Fee, Penalty }.Where(map.Has)) map.Find(key);
        return duration => CustomerClass.WithDemand(name, demand!, duration, cost, charge);
    }

    private static Stay? ReadStay(Field field)
    {
        if (field.Map() is not { } map) return null;
        (Distribution? lead, Distribution? duration, double weight) = (map.Read(Lead), map.Read(Duration), map.Read(Weight));
        return map.Build(() => new Stay(lead ?? 0, duration!, weight));
    }
}
