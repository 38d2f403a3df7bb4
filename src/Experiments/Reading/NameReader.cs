using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads the names of one list's items, which results use as subjects and which must therefore differ.</summary>
/// <param name="noun">What an item is; an unnamed one is called noun-1, noun-2 and so on.</param>
internal sealed class NameReader(string noun)
{
    private readonly HashSet<string> taken = [];
    private readonly List<string> all = [];

    /// <summary>The names read so far, in order.</summary>
    public IReadOnlyList<string> All => all;

    public string Read(Section item, string? fallback = null)
    {
        string name = item.Optional("name")?.Text() ?? fallback ?? $"{noun}-{all.Count + 1}";
        all.Add(name);
        if (!taken.Add(name)) item.Reject("name", $"another {noun} is already called {Words.Quote(name)}; give each its own 'name'");
        return name;
    }
}
