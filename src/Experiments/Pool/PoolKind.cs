using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary><c>model: pool</c>.</summary>
internal sealed class PoolKind : ModelKind
{
    public override string Name => "pool";

    public override IEnumerable<string> PolicyTypes => PoolPolicyTypes.Names;

    public override bool HasVectorEngine => true;

    public override Study? Read(Section root, StudySettings settings)
    {
        int faults = root.Context.Problems.Count;
        int units = root.Integer("units", 1, Pool.MostUnits);
        var names = new NameReader("class");
        IReadOnlyList<Field> items = root.Required("classes", "a list of customer classes")?.Items(most: Pool.MostClasses) ?? [];
        CustomerClass?[] classes = [.. items.Select(item => item.Map() is { } map ? ClassReader.Read(map, names) : null)];
        Objective? objective = ReadObjective(root.Optional("objective")?.Map());
        bool sound = root.Context.Problems.Count == faults && units > 0 && classes.Length > 0;
        Pool? pool = sound ? root.Try(() => new Pool(units, classes!, objective)) : null;

        var size = SizeGoal.Read(root.Optional("size")?.Map());
        Replay<LoggedRequest>? replay = root.Optional("replay") is { } field && pool is not null ? ReadReplay(field, pool, settings) : null;
        if (settings.Run.UsesVectorEngine && pool is not null && (replay is null ? JumpTable.WhyNot(pool) : "it replays a log") is { } why)
            root.Reject("run", $"the vector engine cannot run this pool: {why}. Use 'engine: events'");
        var draft =
            new PoolDraft(pool, units > 0 ? units : null, items.Count > 0 && names.All.Count == items.Count ? [.. names.All] : null);
        var readers = root.Context.OwnPolicies.AddTo(PoolPolicyTypes.Readers(draft), (Func<Pool, IPoolPolicy> make) => (at, _) => make(at));
        var policies = PolicyListReader.Read(root, readers, PoolPolicyTypes.Defaults(pool));
        return pool is null ? null : new PoolStudy(pool, policies, size, replay);
    }

    private static Objective? ReadObjective(Section? map)
    {
        if (map is null) return null;
        double Weight(string key) => map.Number(key, Allowed.NonNegative, 0);
        (double profit, double sales, double availability) = (Weight("profit"), Weight("sales"), Weight("availability"));
        return map.Build(() => new Objective(profit, sales, availability));
    }

    private static Replay<LoggedRequest>? ReadReplay(Field field, Pool pool, StudySettings settings)
    {
        Replay<LoggedRequest>? replay =
            ReplayReader.Requests(field, [.. pool.Classes.Select(customers => customers.Name)], settings.TimeUnit);
        if (replay is not null && pool.HasPrices)
            field.Reject("needs every class to have a fixed 'fee': a log does not show who would have paid another price");
        return replay;
    }
}
