using Rotable.Models;

namespace Rotable.Running;

/// <summary>One value of a <c>type</c> key, such as a policy or a distribution, with the parameters that go with it.</summary>
public abstract class Variant
{
    private protected Variant(string name, string meaning, IReadOnlyList<Key> keys) => (Name, Meaning, Keys) = (name, meaning, keys);

    /// <summary>The type, in lower case with hyphens.</summary>
    public string Name { get; }

    /// <summary>What it is or does.</summary>
    public string Meaning { get; }

    /// <summary>Its parameters.</summary>
    public IReadOnlyList<Key> Keys { get; }

    /// <summary>The metrics that only this type has.</summary>
    public IReadOnlyList<Metric> Metrics { get; init; } = [];
}

/// <summary>A type, and how its parameters are read.</summary>
/// <typeparam name="TContext">What the reader must know of the rest of the file.</typeparam>
/// <typeparam name="T">What it is read as.</typeparam>
/// <param name="name">The type, in lower case with hyphens.</param>
/// <param name="meaning">A sentence or two for the reference, without the last full stop.</param>
/// <param name="keys">Its parameters.</param>
/// <param name="read">Reads them, and returns <see cref="Section.Build"/> of the value.</param>
public sealed class Variant<TContext, T>(string name, string meaning, IReadOnlyList<Key> keys, Func<Section, TContext, T?> read)
    : Variant(name, meaning, keys)
    where T : class
{
    /// <summary>Reads the parameters; null after an error.</summary>
    public T? Read(Section map, TContext context) => read(map, context);
}
