using Rotable.Models;

namespace Rotable.Running;

/// <summary>Reads the names of one list's items, which results use as subjects and which must therefore differ.</summary>
/// <param name="noun">What an item is; an unnamed one is called noun-1, noun-2 and so on.</param>
public sealed class NameReader(string noun)
{
    private readonly HashSet<string> taken = [];
    private readonly List<string> all = [];

    /// <summary>The key, to be listed among an item's.</summary>
    public static Key<string> Key { get; } = new("name", Form.Text, "Its name in the results") { Omitted = "numbered" };

    /// <summary>The names read so far, in order.</summary>
    public IReadOnlyList<string> All => all;

    /// <summary>The item's name; if it has none, <paramref name="fallback"/> or else a numbered one.</summary>
    public string Read(Section item, string? fallback = null)
    {
        string name = item.Read(Key) ?? fallback ?? $"{noun}-{all.Count + 1}";
        all.Add(name);
        if (!taken.Add(name)) item.Reject(Key, $"another {noun} is already called {Words.Quote(name)}; give each its own 'name'");
        return name;
    }
}
