using System.Globalization;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>Edits a tree by dotted path. A list item goes by its name, its type, or its position from 1.</summary>
internal static class NodePath
{
    /// <summary>What a list item is called in a path, if it has a name or is a policy.</summary>
    public static string? NameOf(Node item) => item switch
    {
        MapNode map => (map["name"] as ScalarNode)?.Text?.Trim(),
        ScalarNode { Text: [var first, ..] text } when char.IsLetter(first) => text.Trim(),
        _ => null,
    };

    /// <summary>Whether setting the first path replaces the value at the second.</summary>
    public static bool Covers(string whole, string part) =>
        part.Length >= whole.Length && Spelling.Same(whole, part[..whole.Length])
            && (part.Length == whole.Length || part[whole.Length] == '.');

    /// <summary>The value at the path; null if the file does not write one.</summary>
    public static Node? Find(Node? node, string path)
    {
        string[] steps = path.Split('.');
        for (int step = 0; step < steps.Length && node is not null;)
        {
            if (node is not ListNode list) node = (node as MapNode)?[steps[step++]];
            else if (FindItem(list, steps, step) is var (index, used)) (node, step) = (list.Items[index], step + used);
            else return null;
        }

        return node;
    }

    /// <summary>A copy of the tree with the value at the path. Missing keys are added, and the reader judges them.</summary>
    /// <exception cref="InputException">The path names a list item that does not exist.</exception>
    public static MapNode Set(MapNode root, string path, Node value)
    {
        string[] steps = path.Split('.');
        if (steps.Length > Limits.Nesting || steps.Any(string.IsNullOrWhiteSpace))
            throw Error("is not a dotted path such as classes.walk-in.rate");
        return (MapNode)Into(root, 0, isItem: false);

        Node Into(Node? node, int step, bool isItem)
        {
            if (step == steps.Length) return value;
            switch (node)
            {
                case MapNode map:
                    return map.With(steps[step], Into(map[steps[step]], step + 1, isItem: false));
                case ListNode list:
                    (int index, int used) = FindItem(list, steps, step) ?? throw NoItem(list, step);
                    Node edited = Into(list.Items[index], step + used, isItem: true);
                    return list with { Items = [.. list.Items.Select((item, i) => i == index ? edited : item)] };
                case ScalarNode word when isItem && NameOf(word) is not null:
                    return Into(new MapNode(word.Place, []).With("type", word), step, isItem);
                case ScalarNode { Text: { } text }:
                    string owner = string.Join('.', steps[..step]);
                    throw Error($"{owner} is the single value {Words.Quote(text)}, so it has no {Words.Quote(steps[step])}");
                default:
                    return Into(new MapNode(value.Place, []), step, isItem);
            }
        }

        InputException NoItem(ListNode list, int step)
        {
            string[] options = [.. list.Items.Select((item, i) => NameOrType(item) ?? $"{i + 1}")];
            return Error(
                $"{string.Join('.', steps[..step])} has no item {Words.Quote(steps[step])}. {Spelling.Advice(steps[step], options)}");
        }

        InputException Error(string message) => new(new Problem(value.Place, path, message));
    }

    private static string? NameOrType(Node item) => NameOf(item) ?? ((item as MapNode)?["type"] as ScalarNode)?.Text;

    // A name may itself contain dots, so the longest match wins.
    private static (int Index, int Used)? FindItem(ListNode list, string[] steps, int step)
    {
        List<string?> names = [.. list.Items.Select(NameOrType)];
        for (int used = Math.Min(steps.Length - step, Limits.Nesting); used > 0; used--)
        {
            string wanted = string.Join('.', steps, step, used);
            int index = names.Contains(wanted)
                ? names.IndexOf(wanted)
                : names.FindIndex(name => name is not null && Spelling.Same(name, wanted));
            if (index >= 0) return (index, used);
        }

        bool isPosition = int.TryParse(steps[step], CultureInfo.InvariantCulture, out int position) && position >= 1
            && position <= names.Count;
        return isPosition ? (position - 1, 1) : null;
    }
}
