using Rotable.Models;

namespace Rotable.Running;

/// <summary>Reads <c>sweep.items</c>: separate things, such as spare parts, that share a file but for the paths that each sets.</summary>
internal static class ItemList
{
    /// <summary>The coordinate that holds an item's name.</summary>
    public const string Coordinate = "item";

    public static Key Key { get; } = new("items", Form.ListOf(Form.ByName(Form.Any)),
        "Separate things, each a map with a `name` and its own values by path. The results have a table with a line for each")
    { Omitted = "none" };

    /// <summary>Whether an entry of <c>sweep</c> is the list, and not the values of a model's own key called <c>items</c>.</summary>
    public static bool Is(string key, Node value) => Spelling.Same(key, Key.Name) && value is ListNode { Items: [MapNode, ..] };

    /// <summary>Whether each item of a <c>sweep</c> sets the path, so that the file's own value is never used.</summary>
    public static bool AllSet(MapNode sweep, string path) => sweep[Key.Name] is ListNode list && Is(Key.Name, list)
        && list.Items.All(item => item is MapNode map && Edits(map).Any(edit => NodePath.Covers(edit.Key, path)));

    public static Axis Read(Field field)
    {
        HashSet<string> taken = [];
        List<Node> names = [];
        List<IReadOnlyList<MapEntry>> edits = [];
        foreach (Field item in field.Items().Where(item => item.Map() is not null))
        {
            var map = (MapNode)item.Node;
            string name = NodePath.NameOf(map) ?? "";
            if (name.Length == 0) item.Reject($"needs a '{NameReader.Key.Name}'");
            else if (!taken.Add(name)) item.Reject($"another item is already called {Words.Quote(name)}");
            names.Add(new ScalarNode(map.Place, name));
            edits.Add(Edits(map));
        }

        return new Axis([Coordinate], names.Count, (step, _) => names[step]) { Edits = edits };
    }

    private static IReadOnlyList<MapEntry> Edits(MapNode item) => item.Without(NameReader.Key.Name).Entries;
}
