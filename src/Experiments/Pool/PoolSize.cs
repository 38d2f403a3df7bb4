using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>What is asked about the size of a pool: the most profitable, the smallest that reaches some targets, or both.</summary>
public sealed record PoolSize
{
    private static readonly Key<double>
        UnitCostKey =
            new("unit_cost", Form.Number(Allowed.Positive), "What a unit costs per unit of time. Asks for the most profitable size")
            {
                Omitted = "none",
            },
        ServedKey = new("served", Form.Number(Allowed.OpenProbability), "Asks for the smallest size that serves this share of requests")
        {
            Omitted = "none",
        },
        AvailabilityKey = new(
            "availability", Form.Number(Allowed.OpenProbability), "Asks for the smallest size with a unit free for this share of the time")
        {
            Omitted = "none",
        };

    /// <summary>What a unit costs per unit of time. Asks for the most profitable size.</summary>
    public double? UnitCost { get; init => field = value is { } cost ? Require.Positive(cost, nameof(UnitCost)) : null; }

    /// <summary>Asks for the smallest size that serves this share of requests.</summary>
    public double? Served { get; init => field = Share(value, nameof(Served)); }

    /// <summary>Asks for the smallest size with a unit free for this share of the time.</summary>
    public double? Availability { get; init => field = Share(value, nameof(Availability)); }

    internal static Key<PoolSize> Key { get; } =
        new("size", Form.OneOf(Form.Map(UnitCostKey, ServedKey, AvailabilityKey), Form.Empty).ReadBy(Read),
            "Asks for the best or the smallest size. `--set size=` takes the question out")
        {
            Omitted = "none",
        };

    /// <summary>What the smallest size must reach.</summary>
    internal (Metric Metric, double Share)[] Targets =>
    [
        .. new[] { (Metric: PoolMetrics.Served, Share: Served), (Metric: PoolMetrics.Availability, Share: Availability) }
            .Where(target => target.Share is not null).Select(target => (target.Metric, target.Share!.Value)),
    ];

    private static double? Share(double? value, string name) =>
        value is { } share ? Require.Within(share, Allowed.OpenProbability, name) : null;

    private static PoolSize? Read(Field field)
    {
        if (field.IsEmpty || field.Map() is not { } map) return null;
        (double? unitCost, double? served) = (map.ReadOrNull(UnitCostKey), map.ReadOrNull(ServedKey));
        double? availability = map.ReadOrNull(AvailabilityKey);
        map.Close();
        if (map.IsValid && (unitCost ?? served ?? availability) is null)
            field.Reject("needs 'unit_cost' for the most profitable size, or 'served' or 'availability' for the smallest that reaches it");
        return map.Build(() => new PoolSize { UnitCost = unitCost, Served = served, Availability = availability });
    }
}
