using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>A policy as the file lists it.</summary>
/// <param name="Name">Its name in the results.</param>
/// <param name="Type">Its type.</param>
/// <param name="Recipe">What its reader made of its parameters.</param>
/// <param name="Field">Where it stands, for faults found while solving.</param>
internal sealed record Listed<T>(string Name, string Type, T Recipe, Field Field)
{
    /// <summary>Does work for this policy; if the work is refused, the error names the policy and its line.</summary>
    public TResult Blame<TResult>(Func<TResult> work) => PolicyFaults.Blame(Field, work);
}

/// <summary>Reads <c>policies</c> for any model.</summary>
internal static class PolicyListReader
{
    /// <param name="root">The file.</param>
    /// <param name="readers">
    /// For each type, what reads its parameters and returns <see cref="Section.Build"/> of its recipe. It runs even when the model
    /// is faulty, so that one pass finds every fault. It should refuse a policy that does not fit, and leave solving for later.
    /// </param>
    /// <param name="defaults">The types to use if the file lists none.</param>
    public static IReadOnlyList<Listed<T>> Read<T>(
        Section root, IReadOnlyDictionary<string, Func<Section, T?>> readers, IEnumerable<string> defaults)
        where T : class
    {
        Place top = root.Self.Node.Place;
        Field list = root.Optional("policies")
            ?? new Field(new ListNode(top, [.. defaults.Select(type => new ScalarNode(top, type))]), "policies", root.Context);
        var names = new NameReader("policy");
        List<Listed<T>> policies = [];
        foreach (Field item in list.IsList ? list.Items(root.Has("policies") ? 1 : 0, Limits.Policies) : [list])
        {
            Section map = item.IsMap ? item.Map()! : new Section(new MapNode(item.Node.Place, []).With("type", item.Node), item);
            if (ReadType(map, [.. readers.Keys]) is not { } type) continue;
            string name = names.Read(map, type);
            if (readers[type](map) is { } recipe) policies.Add(new Listed<T>(name, type, recipe, item));
            map.Close();
        }

        return policies;
    }

    private static string? ReadType(Section map, string[] types)
    {
        if (map.Optional("type")?.Node is not ScalarNode { Text: { } typed } || Spelling.Find(typed.Trim(), types) is not null)
            return map.Kind("type", types);
        ModelKind? owner = ModelKinds.All.FirstOrDefault(kind => Spelling.Find(typed, kind.PolicyTypes) is not null);
        map.Self.Reject(owner is null
            ? $"unknown policy {Words.Quote(typed)}. {Spelling.Advice(typed, types)}"
            : $"{Words.Quote(typed)} is a policy of the {owner.Name} model. This model has {Words.List(types)}");
        return null;
    }
}
