using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>The commented files that <c>rotable new</c> prints: the resources in the Starters folder.</summary>
internal static class Starters
{
    public static IReadOnlyCollection<string> Kinds { get; } = [.. typeof(Starters).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith("Starters/", StringComparison.Ordinal))
        .Select(name => Path.GetFileNameWithoutExtension(name))
        .Order(StringComparer.Ordinal)];

    /// <exception cref="InputException">There is no such kind.</exception>
    public static string Text(string kind)
    {
        string known = Spelling.Find(kind, Kinds)
            ?? throw new InputException(new Problem($"new {kind}", 0, "", $"unknown kind. {Spelling.Advice(kind, Kinds)}"));
        using var reader = new StreamReader(typeof(Starters).Assembly.GetManifestResourceStream($"Starters/{known}.yaml")!);
        return reader.ReadToEnd();
    }
}
