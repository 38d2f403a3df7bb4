namespace Rotable.Experiments;

/// <summary>What to add to an experiment as it is read.</summary>
public sealed record LoadOptions
{
    /// <summary>Edits of the form <c>path=value</c>, where the path is dotted and the value is YAML.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>
    /// Assemblies beyond Rotable's own that compute results. Saved work is reused only while their contents stay the same.
    /// </summary>
    internal IReadOnlyList<string> CodeFiles { get; init; } = [];
}
