using System.Reflection;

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

    /// <summary>Assemblies whose public models, policies and metrics the file may name, as with <c>--plugin</c>.</summary>
    public IReadOnlyList<Assembly> Plugins { get; init; } = [];

    internal IReadOnlyList<Type> OwnTypes => [.. Policies.Concat(Plugins.SelectMany(ClassesOf)).Distinct()];

    /// <exception cref="InputException">A plug-in's model cannot be made, or has the name of another.</exception>
    internal IReadOnlyList<ModelType> Models()
    {
        List<ModelType> models = [.. BuiltInModels.All];
        foreach (ModelType own in ModelType.In(OwnTypes))
        {
            if (models.Exists(model => model.Description.Name == own.Description.Name))
                throw new InputException(new Problem("--plugin", 0, "", $"two models are called '{own.Description.Name}'; rename yours"));
            models.Add(own);
        }

        return models;
    }

    internal static IEnumerable<Type> ClassesOf(Assembly assembly) =>
        assembly.GetExportedTypes().Where(type => type is { IsAbstract: false, ContainsGenericParameters: false });
}
