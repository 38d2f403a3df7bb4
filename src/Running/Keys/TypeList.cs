using Rotable.Models;

namespace Rotable.Running;

/// <summary>A list whose items are each a type, or a map with a type and its parameters. One item may stand without the list.</summary>
internal static class TypeList
{
    private static readonly Key Tag = new("type", Form.Text, "");

    public static Form FormOf(IReadOnlyList<Variant> types, IReadOnlyList<Key> common)
    {
        var item = new Form(new TypedShape(types, common, null, IsOpen: true), "a type");
        return Form.OneOf(Form.ListOf(item, most: Limits.Policies), item).Called("a list of types");
    }

    /// <summary>The items whose type is known, each with its map still open.</summary>
    public static IEnumerable<(Section Map, T Type)> Read<T>(Field list, int least, IReadOnlyList<T> types, string noun)
        where T : Variant
    {
        foreach (Field item in list.IsList ? list.Items(least, Limits.Policies) : [list])
        {
            Section map = item.MapOr(Tag);
            if (map.Find(Tag)?.Node is ScalarNode { Text: { } typed } && WhyUnknown(typed.Trim(), types, noun, list) is { } why)
                item.Reject(why);
            else if (map.ReadType(types) is { } type)
                yield return (map, type);
        }
    }

    private static string? WhyUnknown(string typed, IReadOnlyList<Variant> types, string noun, Field list)
    {
        int matches = types.Count(type => Spelling.Same(type.Name, typed));
        if (matches > 0) return matches == 1 ? null : $"more than one {noun} is called {Words.Quote(typed)}; rename your class";
        string[] names = [.. types.Select(type => type.Name).Distinct()];
        if (names.Length == 0) return $"unknown {noun} {Words.Quote(typed)}. Name the assembly that has its class with --plugin";
        ModelType? owner = list.Context.Models.FirstOrDefault(model => model.Keys.Any(key => key.Name == list.Path
            && key.Form.Shape is OneOfShape { Options: [_, TypedShape other] }
                && other.Types.Any(type => Spelling.Same(type.Name, typed))));
        return owner is null
            ? $"unknown {noun} {Words.Quote(typed)}. {Spelling.Advice(typed, names)}"
            : $"{Words.Quote(typed)} is a {noun} of the {owner.Description.Name} model. This model has {Words.List(names)}";
    }
}
