using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>What <c>size</c> asks of a network: the smallest fleet for a target, the most profitable one, or both.</summary>
/// <param name="Target">The availability to reach.</param>
/// <param name="UnitCost">What a vehicle costs in a unit of time.</param>
/// <param name="Refinements">How often the bounds on the smallest fleet are refined.</param>
internal sealed record FleetQuestion(AvailabilityTarget? Target, double? UnitCost, int Refinements)
{
    /// <param name="map">The <c>size</c> section.</param>
    /// <param name="fee">The file's fee, which the section may give instead.</param>
    public static FleetQuestion? Read(Section? map, ref double? fee)
    {
        if (map is null) return null;
        double? availability = map.Optional("availability")?.Number(Allowed.OpenProbability);
        bool isOverall = map.ChoiceOrFirst("scope", "every-station", "overall") == "overall";
        int refinements = map.Integer("refinements", 0, 2000, 100);
        double? unitCost = map.Optional("unit_cost")?.Number(Allowed.Positive);
        Field? ownFee = unitCost is null || fee is not null
            ? map.Optional("fee")
            : map.Required("fee", "what a rider pays for a unit of time on a trip");
        if (ownFee is not null && fee is not null) ownFee.Reject("is also given at the top of the file; keep one");
        fee = ownFee?.Number(Allowed.NonNegative) ?? fee;
        map.Close();
        if (availability is null && unitCost is null && map.IsSound)
        {
            map.Self.Reject(
                "needs 'availability' for the smallest fleet that reaches it, or 'unit_cost' and 'fee' for the most profitable");
        }

        return map.Build(() =>
            new FleetQuestion(availability is { } level ? new AvailabilityTarget(level, isOverall) : null, unitCost, refinements));
    }
}
