using Rotable.Models;

namespace Rotable.Running;

/// <summary>Makes the tree of an experiment from its text and the edits given on the command line.</summary>
internal static class ExperimentTree
{
    private static readonly string[] Varying = ["sweep", "sample"], Tables = [".csv", ".tsv"];

    public static MapNode Read(string text, string path, IEnumerable<string> overrides, List<Problem> problems)
    {
        Node node = YamlReader.Read(text, path, problems);
        if (node is not MapNode tree)
        {
            string found = node is ScalarNode { Text: null } ? "the file is empty" : "the file is not a map of keys and values";
            string advice = Spelling.Find(Path.GetExtension(path), Tables) is null
                ? "'rotable new pool' prints one to start from"
                : "if it is a log, 'rotable fit' makes an experiment from it";
            throw new InputException([.. problems, new Problem(node.Place, "", $"{found}; {advice}")]);
        }

        foreach (string edit in overrides)
        {
            try
            {
                tree = Apply(tree, edit, problems);
            }
            catch (InputException error)
            {
                problems.AddRange(error.Problems);
            }
        }

        // It is for editors alone, so neither saved work nor results may depend on it.
        Key schema = SharedKeys.Schema;
        if (tree[schema.Name] is { } address and not ScalarNode { Text: not null })
            problems.Add(new Problem(address.Place, schema.Name, "must be text: the path or address of the schema"));
        return tree.Without(schema.Name);
    }

    private static MapNode Apply(MapNode tree, string edit, List<Problem> problems)
    {
        var place = new Place($"--set {edit}", 0);
        if (edit.Split('=', 2, StringSplitOptions.TrimEntries) is not [var path, var text])
            throw new InputException(new Problem(place, "", "must have the form path=value, such as units=10"));
        Node value = YamlReader.Read(text, place.Source, problems, numberLines: false);
        if (path.Split('.', 2) is [var first, var rest] && Spelling.Find(first, Varying) is { } section)
            return tree.With(section, SetVaried(tree[section] as MapNode ?? new MapNode(place, []), rest, value));

        foreach (string name in Varying)
        {
            if (tree[name] is MapNode varied && varied.Entries.FirstOrDefault(entry => NodePath.Covers(entry.Key, path)) is { } winner)
            {
                throw new InputException(
                    new Problem(place, "", $"would have no effect, since the {name} sets it; use --set \"{name}.{winner.Key}=[...]\""));
            }
        }

        if (tree[SharedKeys.Sweep.Name] is MapNode sweep && ItemList.AllSet(sweep, path))
        {
            throw new InputException(
                new Problem(place, "", $"would have no effect, since each item sets it; use --set \"sweep.items.NAME.{path}=...\""));
        }

        return NodePath.Set(tree, path, value);
    }

    // The keys of these sections are themselves dotted paths. Only a range, a law or the list of points or items has parts to edit.
    private static MapNode SetVaried(MapNode section, string path, Node value)
    {
        MapEntry? whole = section.Entries.FirstOrDefault(entry =>
            entry.Key.Length < path.Length && NodePath.Covers(entry.Key, path)
                && (entry.Value is MapNode || Spelling.Same(entry.Key, "points") || ItemList.Is(entry.Key, entry.Value)));
        if (whole is null) return section.With(path, value);
        MapNode holder = new MapNode(whole.Place, []).With("it", whole.Value);
        return section.With(whole.Key, NodePath.Set(holder, $"it{path[whole.Key.Length..]}", value)["it"]!);
    }
}
