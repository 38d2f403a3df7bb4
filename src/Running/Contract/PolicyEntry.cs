using System.Text.Json;

namespace Rotable.Running;

/// <summary>A policy as an experiment lists it.</summary>
/// <param name="name">Its name in the results.</param>
/// <param name="type">Its type.</param>
public class PolicyEntry(string name, string type)
{
    /// <summary>The name and type of the one policy of a model that has none to choose.</summary>
    public const string Unnamed = "default";

    /// <summary>Its name in the results.</summary>
    public string Name => name;

    /// <summary>Its type.</summary>
    public string Type => type;

    /// <summary>Where it stands, if it came from a file.</summary>
    internal Field? Field { get; init; }

    /// <summary>An entry for a policy of this class, whose type is the class's name in lower case with hyphens.</summary>
    /// <param name="policyClass">The class.</param>
    /// <param name="name">Its name in the results; if null, its type.</param>
    /// <param name="value">What the model needs to make it.</param>
    public static PolicyEntry<T> Of<T>(Type policyClass, string? name, T value) =>
        new(name ?? TypeOf(policyClass), TypeOf(policyClass), value);

    internal static string TypeOf(Type type) => JsonNamingPolicy.KebabCaseLower.ConvertName(type.Name.Split('`')[0]);

    /// <summary>
    /// Does work for this policy. If the work is refused, the <see cref="InputException"/> names the policy and its line.
    /// </summary>
    public TResult Guard<TResult>(Func<TResult> work) => Validation.At(Field, $"policies.{name}", work);
}

/// <summary>A listed policy, with what its model needs to make it.</summary>
/// <typeparam name="T">What the model needs.</typeparam>
/// <param name="name">Its name in the results.</param>
/// <param name="type">Its type.</param>
/// <param name="value">What the model needs.</param>
public sealed class PolicyEntry<T>(string name, string type, T value) : PolicyEntry(name, type)
{
    /// <summary>What the model needs to make it.</summary>
    public T Value => value;
}
