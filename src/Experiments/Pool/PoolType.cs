using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Reads <c>model: pool</c>.</summary>
internal sealed class PoolType : ModelType
{
    private static readonly Key<int> Units = new("units", Form.WholeNumber(0, Pool.MostUnits), "How many units there are");

    private static readonly Key Classes =
        new("classes", Form.ListOf(ClassReader.Class, most: Pool.MostClasses).Called("a list of customer classes"),
            "The kinds of customer");

    private static readonly Key<double>[] Weights = [Weight("profit"), Weight("sales"), Weight("availability")];

    private static readonly Key<Objective> Objective =
        new("objective", Form.Map(Weights).ReadBy(ReadObjective), "What the optimising policies maximise") { Omitted = "profit" };

    public override ModelDescription Description => PoolMetrics.Description;

    public override IReadOnlyList<Key> Keys =>
        [Units, Classes, Objective, PoolPolicyTypes.List.Key, PoolSize.Key, ReplayReader.Key, OwnMetrics.Key];

    public override Scenario? Read(Section file)
    {
        int errors = file.ErrorCount;
        int? units = file.Get(Units)?.Read((Form<int>)Units.Form);
        var names = new NameReader("class");
        IReadOnlyList<Field> items = file.Get(Classes)?.Items(most: Pool.MostClasses) ?? [];
        CustomerClass?[] classes = [.. items.Select(item => item.Map() is { } map ? ClassReader.Read(map, names) : null)];
        Objective? objective = file.Read(Objective);
        bool isValid = file.ErrorCount == errors && units is not null && classes.Length > 0;
        Pool? pool = isValid ? file.Try(() => new Pool(units!.Value, classes!, objective)) : null;
        PoolSize? size = file.Read(PoolSize.Key);
        Replay<LoggedRequest>? replay = file.Find(ReplayReader.Key) is { } field && pool is not null ? ReadReplay(field, pool) : null;
        var draft =
            new PoolDraft(pool, units, items.Count > 0 && names.All.Count == items.Count ? [.. names.All] : null);
        var policies = PoolPolicyTypes.List.Read<Pool, IPoolPolicy>(file, draft, PoolPolicyTypes.Defaults(pool), PoolPolicyFactory.Of);
        var metrics = OwnMetrics.Read<Pool, PoolEvent>(file);
        return pool is null ? null : new PoolScenario(pool) { Listed = policies, Size = size, Replay = replay, Metrics = metrics };
    }

    private static Key<double> Weight(string name) => new(name, Form.Number(Allowed.NonNegative), $"The weight of {name}") { Default = 0 };

    private static Objective? ReadObjective(Field field) => field.Map() is { } map && Array.ConvertAll(Weights, map.Read) is var weights
        ? map.Build(() => new Objective(weights[0], weights[1], weights[2]))
        : null;

    private static Replay<LoggedRequest>? ReadReplay(Field field, Pool pool)
    {
        Replay<LoggedRequest>? replay = ReplayReader.Requests(field, [.. pool.Classes.Select(customers => customers.Name)]);
        if (replay is not null && pool.HasPrices)
            field.Reject("needs every class to have a fixed 'fee': a log does not show who would have paid another price");
        return replay;
    }
}
