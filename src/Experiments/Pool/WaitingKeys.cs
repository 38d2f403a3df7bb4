using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>The keys of a pool and of its classes that are about waiting.</summary>
internal static class WaitingKeys
{
    private static readonly Key<Patience> PatienceKey = new("patience",
        Form.OneOf(Form.Distribution, Form.Choice("forever")).ReadBy(ReadPatience), "How long a customer waits for a unit. No leads")
    {
        Omitted = "0",
    };

    private static readonly Key<int> Priority = new("priority", Form.WholeNumber(-1_000_000, 1_000_000),
        "Of those who wait, lower numbers are served first, and equal ones in order of arrival. No use is interrupted")
    {
        Default = 0,
    };

    private static readonly Key<double> Cost =
        new("waiting_cost", Form.Number(Allowed.NonNegative), "Lost for each unit of time that a customer waits") { Default = 0 };

    public static Key<double> Room { get; } =
        new("waiting_room", Form.Number(Allowed.Whole(0, Pool.MostUnits), ("unlimited", double.PositiveInfinity)), "The places to wait")
        {
            Omitted = "`unlimited`",
        };

    public static Key<double> Target { get; } =
        new("wait_target", Form.Number(Allowed.NonNegative), "The wait that `service_level` allows") { Omitted = "none" };

    public static IReadOnlyList<Key> OfClass { get; } = [PatienceKey, Priority, Cost];

    /// <summary>Whether a class may wait, even if it could not be read.</summary>
    public static bool HasPatience(Field item) => item.AsEntries.Any(entry => Spelling.Same(entry.Key, PatienceKey.Name));

    public static Func<CustomerClass, CustomerClass> ReadClass(Section map)
    {
        (Patience patience, int priority, double cost) = (map.Read(PatienceKey) ?? Patience.None, map.Read(Priority), map.Read(Cost));
        if (!map.Has(PatienceKey) && new Key[] { Priority, Cost }.FirstOrDefault(map.Has) is { } idle)
            map.Note($"{map.Self.Path} has no 'patience', so it never waits, whatever its '{idle.Name}'.");
        return customers => customers with { Patience = patience, Priority = priority, WaitingCost = cost };
    }

    /// <summary>Reads the pool's keys, and checks the classes that could be read against each other.</summary>
    public static Func<Pool, Pool> ReadPool(Section file, IReadOnlyList<Field> items, CustomerClass?[] classes)
    {
        (double? room, double? target) = (file.ReadOrNull(Room), file.ReadOrNull(Target));
        bool hasLeads = classes.Any(each => each?.Requests.Any(stay => stay.Lead.Max > 0) == true);
        if (hasLeads && Array.FindIndex(classes, each => each?.Waits == true) is >= 0 and int first)
            items[first].Map()!.Reject(PatienceKey, Pool.NoWaitingAhead);
        if (classes.All(each => each?.Waits == false) && new Key[] { Room, Target }.FirstOrDefault(file.Has) is { } idle)
            file.Note($"No class has 'patience', so nobody waits, whatever the '{idle.Name}'.");
        return pool => pool.WithWaitingRoom(room < double.PositiveInfinity ? (int)room : null).WithWaitTarget(target);
    }

    private static Patience? ReadPatience(Field field)
    {
        if (field.Is("forever")) return Patience.Forever;
        if (field.IsMap) return field.Read(Form.Distribution) is { } law ? Patience.Of(law) : null;
        return field.Number(Allowed.NonNegative, "a distribution or 'forever'") is >= 0 and var time ? Patience.Of(time) : null;
    }
}
