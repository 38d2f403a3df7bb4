using System.Collections.Immutable;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads one entry of a pool's <c>classes</c>.</summary>
internal static class ClassReader
{
    private static readonly Form<double> Amount = Form.Number(Allowed.NonNegative);

    private static readonly (string, string)
        NotWithDemand = ("demand", "belongs to a class with a fixed fee; one with a 'demand' curve has 'cost' and 'charge'");

    private static readonly Key<Profile> Fee = new("fee", Form.Profile(Allowed.NonNegative),
        "With a `rate`: earned per unit of time used. Of a profile, the value at the start holds for the whole use")
    {
        Omitted = "0",
        NotWith = NotWithDemand,
    };

    private static readonly Key<Distribution> Batch =
        new("batch", Form.Distribution, "How many customers ask together, for one interval. The `rate` still counts customers")
        {
            Omitted = "1",
        };

    private static readonly Key<double>
        Penalty = new("penalty", Amount, "With a `rate`: lost for each customer not served, whether blocked, refused or tired of waiting")
        {
            Default = 0,
            NotWith = NotWithDemand,
        },
        MinServed = new("min_served", Form.Number(CustomerClass.Promises),
            "With a `rate`: the share of its requests that `optimal-admission` must serve")
        {
            Default = 0,
            NotWith = ("demand", "cannot stand beside a 'demand' curve: a share is promised only to a class with a fixed fee"),
        },
        Cost = new("cost", Amount, "With a `demand`: the cost of each service") { Default = 0 };

    private static readonly Key<RateProfile> Rate = new(
        "rate", Form.Rate.Called("the rate of requests and a 'fee', or else a 'demand' curve"), "Requests per unit of time, at a fixed fee")
    {
        RequiredUnless = "demand",
        NotWith = NotWithDemand,
    };

    private static readonly Key<TimedDemand> Demand =
        new("demand", DemandCurveForm.Instance, "Buyers per unit of time at each price") { RequiredUnless = "rate" };

    private static readonly Key<Charge> ChargeKey =
        new("charge", Form.Choice<Charge>(), "With a `demand`: whether the price is for a use, or for a unit of time used")
        {
            Default = Charge.PerUse,
        };

    private static readonly Key[] DemandKeys = [Demand, Cost, ChargeKey];

    public static Form Class { get; } =
        Form.Map([
            NameReader.Key, .. BookingKeys.OfClass, Rate, Fee, Penalty, MinServed, .. DemandKeys, ResourceKeys.Needs,
            .. WaitingKeys.OfClass,
            Batch, SeasonReader.Key,
        ]);

    public static CustomerClass? Read(Section map, NameReader names, ResourceKeys resources)
    {
        string name = names.Read(map);
        var keys = BookingKeys.Read(map, needsDuration: !map.Has(SeasonReader.Key));
        (Distribution? batch, Season?[]? seasons) = (map.Read(Batch), SeasonReader.Read(map, keys));
        Func<Distribution, CustomerClass> make = IsPriced(map) ? ReadPriced(map, name) : ReadWithFee(map, name);
        (ImmutableArray<Need> needs, Func<CustomerClass, CustomerClass> waiting) = (resources.ReadNeeds(map), WaitingKeys.ReadClass(map));
        return map.Build(() =>
        {
            CustomerClass customers = waiting(make(keys.Duration ?? 1)) with
            {
                Needs = needs,
                Cancellation = keys.Cancellation ?? 0,
                NoShow = keys.NoShow ?? 0,
                Batch = batch,
            };
            return seasons is not null ? customers.BySeason(seasons!)
                : keys.Requests is not null ? customers.Booking(keys.Requests)
                : keys.Lead is not null ? customers.Booking(keys.Lead)
                : customers;
        });
    }

    // A misspelt `demand` should be corrected, not answered with a call for a rate.
    private static bool IsPriced(Section map) => map.Has(Demand)
        || (!map.Has(Rate) && map.Self.AsEntries.Any(entry => Spelling.Closest(entry.Key, DemandKeys.Select(key => key.Name)) is not null));

    private static Func<Distribution, CustomerClass> ReadWithFee(Section map, string name)
    {
        (RateProfile? rate, Profile? fee, double penalty) = (map.Read(Rate), map.Read(Fee), map.Read(Penalty));
        foreach (Key key in DemandKeys.Where(map.Has))
            map.Find(key)!.Reject("belongs to a class with a 'demand' curve; one with a 'rate' has 'fee' and 'penalty'");
        double minServed = map.Read(MinServed);
        return duration =>
            CustomerClass.WithFee(name, rate!, duration, 0, penalty).Paying(fee ?? new Profile([0], [1])) with { MinServed = minServed };
    }

    private static Func<Distribution, CustomerClass> ReadPriced(Section map, string name)
    {
        (TimedDemand? demand, double cost, Charge charge) = (map.Read(Demand), map.Read(Cost), map.Read(ChargeKey));

        // Asking for them is what refuses them beside a curve.
        foreach (Key key in new Key[] { Rate, Fee, Penalty, MinServed }.Where(map.Has)) map.Find(key);
        return duration =>
        {
            var customers = CustomerClass.WithDemand(name, demand!.Curve, duration, cost, charge);
            return demand.Times is { } times ? customers.Following(times) : customers;
        };
    }
}
