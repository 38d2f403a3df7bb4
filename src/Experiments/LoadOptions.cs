namespace Rotable.Experiments;

/// <summary>What to add to an experiment as it is read.</summary>
public sealed record LoadOptions
{
    /// <summary>Edits of the form <c>path=value</c>, where the path is dotted and the value is YAML.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>
    /// Policy classes of your own. The file names <c>SurgePricing</c> as <c>surge-pricing</c>, and gives its constructor's parameters
    /// as keys. Saved work is reused only while their assemblies stay the same.
    /// </summary>
    public IReadOnlyList<Type> Policies { get; init; } = [];
}
