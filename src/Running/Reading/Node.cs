using Rotable.Models;

namespace Rotable.Running;

/// <summary>Where a value was written: a line of a file, or an option (with line 0).</summary>
internal readonly record struct Place(string Source, int Line);

/// <summary>A value of an experiment file, before it has a meaning. Nodes never change; an edit makes a new tree.</summary>
internal abstract record Node(Place Place);

/// <summary>A number or a word as typed; <paramref name="Text"/> is null for an empty value.</summary>
internal sealed record ScalarNode(Place Place, string? Text) : Node(Place);

internal sealed record ListNode(Place Place, IReadOnlyList<Node> Items) : Node(Place);

internal sealed record MapEntry(Place Place, string Key, Node Value);

internal sealed record MapNode(Place Place, IReadOnlyList<MapEntry> Entries) : Node(Place)
{
    public Node? this[string key] => Entries.FirstOrDefault(entry => Spelling.Same(entry.Key, key))?.Value;

    /// <summary>A copy in which the key has this value.</summary>
    public MapNode With(string key, Node value) => this[key] is null
        ? this with { Entries = [.. Entries, new MapEntry(value.Place, key, value)] }
        : this with { Entries = [.. Entries.Select(entry => Spelling.Same(entry.Key, key) ? entry with { Value = value } : entry)] };

    public MapNode Without(params string[] keys) =>
        this with { Entries = [.. Entries.Where(entry => !keys.Any(key => Spelling.Same(entry.Key, key)))] };
}
