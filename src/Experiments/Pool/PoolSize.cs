using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>What is asked about the size of a pool: either question, or both.</summary>
public sealed record PoolSize
{
    private static readonly Key<double>
        UnitCostKey =
            new("unit_cost", Form.Number(Allowed.Positive), "What a unit costs per unit of time. Asks for the most profitable size")
            {
                RequiredUnless = "availability",
            },
        AvailabilityKey = new("availability", Form.Number(Allowed.OpenProbability), "Asks for the smallest size that reaches it")
        {
            RequiredUnless = "unit_cost",
        };

    /// <summary>What a unit costs per unit of time. Asks for the most profitable size.</summary>
    public double? UnitCost { get; init => field = value is { } cost ? Require.Positive(cost, nameof(UnitCost)) : null; }

    /// <summary>Asks for the smallest size with a unit free for this share of the time.</summary>
    public double? Availability
    {
        get;
        init => field = value is { } share ? Require.Within(share, Allowed.OpenProbability, nameof(Availability)) : null;
    }

    internal static Key<PoolSize> Key { get; } =
        new("size", Form.Map(UnitCostKey, AvailabilityKey).ReadBy(Read), "Asks for the best or the smallest size") { Omitted = "none" };

    private static PoolSize? Read(Field field)
    {
        if (field.Map() is not { } map) return null;
        (double? unitCost, double? availability) = (map.ReadOrNull(UnitCostKey), map.ReadOrNull(AvailabilityKey));
        map.Close();
        if (map.IsValid && (unitCost ?? availability) is null)
            field.Reject("needs 'unit_cost' for the most profitable size, or 'availability' for the smallest that reaches it");
        return map.Build(() => new PoolSize { UnitCost = unitCost, Availability = availability });
    }
}
