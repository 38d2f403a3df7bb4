using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>What is asked about the size of a pool: the most profitable, the smallest that reaches some targets, or both.</summary>
public sealed record PoolSize
{
    private static readonly Form<double> Target = Form.Number(Allowed.OpenProbability);

    private static readonly Key<double>
        UnitCostKey =
            Optional("unit_cost", Form.Number(Allowed.Positive), "What a unit costs per unit of time. Asks for the most profitable size"),
        ServedKey = Optional("served", Target, "Asks for the smallest size that serves this share of requests"),
        ServiceLevelKey = Optional("service_level", Target, "Asks for the smallest size with which this share start within `wait_target`"),
        AvailabilityKey = Optional("availability", Target, "Asks for the smallest size with a unit free for this share of the time"),
        PerKey = Optional("per", Form.Number(Allowed.Positive, ("piece", EachPiece)),
            "Under a profile, asks for a plan: the units for each stretch of this length, or each piece, that reach the target throughout");

    private static readonly Key<string> ResourceKey =
        new("resource", Form.Text, "The one of several `resources` that is sized. The others stay") { Omitted = "none" };

    /// <summary>For <see cref="Per"/>: the pieces within which the rates are constant.</summary>
    public static double EachPiece => 0;

    /// <summary>What a unit costs per unit of time. Asks for the most profitable size.</summary>
    public double? UnitCost { get; init => field = value is { } cost ? Require.Positive(cost, nameof(UnitCost)) : null; }

    /// <summary>Asks for the smallest size that serves this share of requests.</summary>
    public double? Served { get; init => field = Share(value, nameof(Served)); }

    /// <summary>Asks for the smallest size with which this share of customers start within the pool's wait target.</summary>
    public double? ServiceLevel { get; init => field = Share(value, nameof(ServiceLevel)); }

    /// <summary>Asks for the smallest size with a unit free for this share of the time.</summary>
    public double? Availability { get; init => field = Share(value, nameof(Availability)); }

    /// <summary>Asks for a plan in place of one size: the units for each stretch of this length, or for <see cref="EachPiece"/>.</summary>
    public double? Per { get; init => field = value is { } length ? Require.NonNegative(length, nameof(Per)) : null; }

    /// <summary>The one of several resources that is sized.</summary>
    public string? Resource { get; init; }

    internal static Key<PoolSize> Key { get; } = new("size",
        Form.OneOf(Form.Map(UnitCostKey, ServedKey, ServiceLevelKey, AvailabilityKey, PerKey, ResourceKey), Form.Empty).ReadBy(Read),
        "Asks for the best or the smallest size, or for a plan. `--set size=` takes the question out")
    {
        Omitted = "none",
    };

    /// <summary>What the smallest size must reach.</summary>
    internal (Metric Metric, double Share)[] Targets =>
    [
        .. new (Metric Metric, double? Share)[]
        {
            (PoolMetrics.Served, Served), (PoolMetrics.ServiceLevel, ServiceLevel), (PoolMetrics.Availability, Availability),
        }.Where(target => target.Share is not null).Select(target => (target.Metric, target.Share!.Value)),
    ];

    /// <summary>The index of the resource that is sized; -1 if the pool has none of that name.</summary>
    internal int ResourceIn(Pool pool) => Resource is null ? 0 : pool.Resources.Select(each => each.Name).ToList().IndexOf(Resource);

    /// <summary>Why this cannot be asked of a pool, to follow the word "size"; null if it can.</summary>
    internal string? WhyNotFor(Pool pool)
    {
        string[] names = [.. pool.Resources.Select(each => each.Name)];
        string Advice() => names.Length > 0 ? Spelling.Advice(Resource!, names) : "It has 'units'";
        return ResourceIn(pool) < 0 ? $"names the resource {Words.Quote(Resource!)}, which the pool lacks. {Advice()}"
            : ServiceLevel is not null && pool.WaitTarget is null ? "has a 'service_level', which needs the pool's 'wait_target'"
            : Per is not null ? Staffing.WhyNot(pool, this)
            : pool.Shifts is not null
                ? "finds one number of units, so it cannot stand beside 'units' that follow a profile. Give 'per' for a plan"
            : names.Length > 1 && Resource is null ? $"needs the 'resource' to size: {Words.List(names, "or")}"
            : names.Length > 1 && Availability is not null ? "cannot ask for 'availability' of one of several 'resources'. Use 'served'"
            : null;
    }

    private static Key<double> Optional(string name, Form<double> form, string meaning) => new(name, form, meaning) { Omitted = "none" };

    private static double? Share(double? value, string name) =>
        value is { } share ? Require.Within(share, Allowed.OpenProbability, name) : null;

    private static PoolSize? Read(Field field)
    {
        if (field.IsEmpty || field.Map() is not { } map) return null;
        (double? unitCost, double? served) = (map.ReadOrNull(UnitCostKey), map.ReadOrNull(ServedKey));
        (double? level, double? availability) = (map.ReadOrNull(ServiceLevelKey), map.ReadOrNull(AvailabilityKey));
        (double? per, string? resource) = (map.ReadOrNull(PerKey), map.Read(ResourceKey));
        map.Close();
        if (map.IsValid && (unitCost ?? served ?? level ?? availability) is null)
        {
            field.Reject(
                "needs 'unit_cost' for the most profitable size, or 'served', 'service_level' or 'availability' for the smallest " +
                "that reaches it");
        }

        return map.Build(() => new PoolSize
        {
            UnitCost = unitCost,
            Served = served,
            ServiceLevel = level,
            Availability = availability,
            Per = per,
            Resource = resource,
        });
    }
}
