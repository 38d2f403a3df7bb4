using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>What is asked about the fleet of a network: the smallest for a target, the most profitable, or both.</summary>
public sealed record FleetSize
{
    internal static readonly Key<double> Fee = new(
        "fee", Form.Number(Allowed.NonNegative).Called("what a rider pays for a unit of time on a trip"),
            "What a rider pays for a unit of time on a trip")
    { Omitted = "none" };

    private const int DefaultRefinements = 100, MostRefinements = 2000;

    private static readonly Key<double>
        AvailabilityKey = new("availability", Form.Number(Allowed.OpenProbability), "Asks for the smallest fleet that reaches it")
        {
            RequiredUnless = "unit_cost",
        },
        UnitCostKey = new("unit_cost", Form.Number(Allowed.Positive),
            "A vehicle's cost per unit of time. Asks for the most profitable fleet; needs `fee`, here or at the top")
        { RequiredUnless = "availability" };

    private static readonly Key<string> Scope =
        new("scope", Form.Choice("every-station", "overall"), "Where the availability must be reached") { Default = "every-station" };

    private static readonly Key<int> RefinementsKey =
        new("refinements", Form.WholeNumber(0, MostRefinements), "How often the bounds on the smallest fleet are refined")
        {
            Default = DefaultRefinements,
        };

    /// <summary>Asks for the smallest fleet with which this share of riders find a vehicle.</summary>
    public double? Availability
    {
        get;
        init => field = value is { } share ? Require.Within(share, Allowed.OpenProbability, nameof(Availability)) : null;
    }

    /// <summary>Whether the availability is that of all riders together, rather than at every station.</summary>
    public bool IsOverall { get; init; }

    /// <summary>What a vehicle costs per unit of time. Asks for the most profitable fleet, which needs a fee.</summary>
    public double? UnitCost { get; init => field = value is { } cost ? Require.Positive(cost, nameof(UnitCost)) : null; }

    /// <summary>How often the bounds on the smallest fleet are refined.</summary>
    public int Refinements { get; init => field = Require.Between(value, 0, MostRefinements, nameof(Refinements)); } = DefaultRefinements;

    internal static Key Key { get; } =
        new("size", Form.Map(AvailabilityKey, Scope, UnitCostKey, Fee, RefinementsKey), "Asks for the best or the smallest fleet")
        {
            Omitted = "none",
        };

    internal AvailabilityTarget? Target => Availability is { } level ? new AvailabilityTarget(level, IsOverall) : null;

    /// <param name="map">The <c>size</c> section.</param>
    /// <param name="fee">The file's fee, which the section may give instead.</param>
    internal static FleetSize? Read(Section? map, ref double? fee)
    {
        if (map is null) return null;
        (double? availability, string? scope) = (map.ReadOrNull(AvailabilityKey), map.Read(Scope));
        (int refinements, double? unitCost) = (map.Read(RefinementsKey), map.ReadOrNull(UnitCostKey));
        Field? ownFee = unitCost is null || fee is not null ? map.Find(Fee) : map.Require(Fee);
        if (ownFee is not null && fee is not null) ownFee.Reject("is also given at the top of the file; keep one");
        fee = map.ReadOrNull(Fee) ?? fee;
        map.Close();
        if (availability is null && unitCost is null && map.IsValid)
        {
            map.Self.Reject(
                "needs 'availability' for the smallest fleet that reaches it, or 'unit_cost' and 'fee' for the most profitable");
        }

        return map.Build(() =>
            new FleetSize { Availability = availability, IsOverall = scope == "overall", UnitCost = unitCost, Refinements = refinements });
    }
}
