using System.Globalization;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Reads <c>model: pool</c>.</summary>
internal sealed class PoolType : ModelType
{
    private static readonly Key<Distribution> Factor = new("factor", Form.Distribution, "Its law, which is scaled to a mean of 1");
    private static readonly Key<double> Every = new("every", Form.Number(Allowed.Positive), "The length of a period");

    private static readonly Key<DemandVariation> Variation = new("variation", Form.Map(Factor, Every).ReadBy(ReadVariation),
        "Busy and quiet days: each period draws a factor for all the rates, which then go by when the use starts")
    {
        Omitted = "none",
    };

    private static readonly Key<DateOnly?> StartDate = new("start_date", Form.Text.Called("a date such as 2024-01-01").ReadBy(ReadDate),
        "The date at time 0, as YYYY-MM-DD. A replay is lined up with it")
    {
        Omitted = "none",
    };

    private static readonly Key Classes =
        new("classes", Form.ListOf(ClassReader.Class, most: Pool.MostClasses).Called("a list of customer classes"),
            "The kinds of customer");

    private static readonly Key<double> Welfare =
        new("welfare", Form.Number(Allowed.NonNegative), "The weight of buyers' valuations less costs") { Default = 0 };

    private static readonly Key<double>[] Weights = [Weight("profit"), Weight("sales"), Weight("availability"), Welfare];

    private static readonly Key<Objective> Objective =
        new("objective", Form.Map(Weights).ReadBy(ReadObjective), "What the optimising policies maximise") { Omitted = "profit" };

    public override ModelDescription Description => PoolMetrics.Description;

    public override IReadOnlyList<Key> Keys =>
        [
        ResourceKeys.Units, ResourceKeys.Resources, Classes, WaitingKeys.Room, WaitingKeys.Target, Variation, StartDate, Objective,
        PoolPolicyTypes.List.Key, PoolSize.Key, ReplayReader.Key, OwnMetrics.Key,
    ];

    public override Scenario? Read(Section file)
    {
        int errors = file.ErrorCount;
        var resources = new ResourceKeys(file);
        var names = new NameReader("class");
        IReadOnlyList<Field> items = file.Get(Classes)?.Items(most: Pool.MostClasses) ?? [];
        CustomerClass?[] classes = [.. items.Select(item => item.Map() is { } map ? ClassReader.Read(map, names, resources) : null)];
        Func<Pool, Pool> waiting = WaitingKeys.ReadPool(file, items, classes);
        Objective? objective = file.Read(Objective);
        (DemandVariation? variation, DateOnly? startDate) = (file.Read(Variation), file.Read(StartDate));
        if (startDate is not null && file.TimeUnit is null) file.Reject(StartDate, "needs the experiment's 'time_unit'");
        Pool? pool = file.ErrorCount > errors || classes.Length == 0 ? null : file.Try(() =>
            resources.PoolOf(classes!, objective) is { } bare ? waiting(bare).WithVariation(variation).WithStartDate(startDate) : null);
        PoolSize? size = file.Read(PoolSize.Key);
        if (pool is not null && size?.WhyNotFor(pool) is { } why)
        {
            file.Reject(PoolSize.Key, why);
            size = null;
        }
        Replay<LoggedRequest>? replay =
            file.Find(ReplayReader.Key) is { } field && pool is not null ? ReadReplay(field, pool, file.TimeUnit) : null;
        int? places = pool is not null ? pool.MostPlaces
            : !items.Any(WaitingKeys.HasPatience) ? (int?)resources.InService?.Values.Max()
            : null;
        var draft = new PoolDraft(pool, places, items.Count > 0 && names.All.Count == items.Count ? [.. names.All] : null)
        {
            IsReplay = file.Has(ReplayReader.Key),
        };
        var policies = PoolPolicyTypes.List.Read<Pool, IPoolPolicy>(file, draft, DefaultPolicies.For(pool), PoolPolicyFactory.Of);
        var metrics = OwnMetrics.Read<Pool, PoolEvent>(file);
        return pool is null ? null : new PoolScenario(pool) { Listed = policies, Size = size, Replay = replay, Metrics = metrics };
    }

    private static Key<double> Weight(string name) => new(name, Form.Number(Allowed.NonNegative), $"The weight of {name}") { Default = 0 };

    private static Objective? ReadObjective(Field field) => field.Map() is { } map && Array.ConvertAll(Weights, map.Read) is var weights
        ? map.Build(() => new Objective(weights[0], weights[1], weights[2], weights[3]))
        : null;

    private static DemandVariation? ReadVariation(Field field) =>
        field.Map() is { } map && (map.Read(Factor), map.Read(Every)) is var (factor, every)
            ? map.Build(() => new DemandVariation(factor!, every))
            : null;

    private static DateOnly? ReadDate(Field field)
    {
        if (field.Text() is not { } text) return null;
        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date)) return date;
        field.Expected("a date such as 2024-01-01");
        return null;
    }

    private static Replay<LoggedRequest>? ReadReplay(Field field, Pool pool, string? timeUnit)
    {
        Replay<LoggedRequest>? replay = ReplayReader.Requests(field, [.. pool.Classes.Select(customers => customers.Name)]);
        if (replay?.WhyNotFor(pool) is { } why) field.Reject(why);
        return replay?.LinedUp(pool, TimeSpan.FromTicks(Logs.TimeUnit.Parse(timeUnit!)!.Ticks).TotalDays);
    }
}
