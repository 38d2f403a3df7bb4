namespace Rotable.Running;

/// <summary>One value of <c>model</c> in an experiment file: its keys, and how they are read into a <see cref="Scenario"/>.</summary>
public abstract class ModelType
{
    /// <summary>Its name, metrics and charts.</summary>
    public abstract ModelDescription Description { get; }

    /// <summary>Its keys, without those that all models share. One with policies lists <see cref="PolicyList{TContext, T}.Key"/>.</summary>
    public abstract IReadOnlyList<Key> Keys { get; }

    /// <summary>
    /// The models among a user's classes: each <see cref="Model"/>, and each <see cref="ModelType"/> with a constructor without parameters.
    /// </summary>
    /// <exception cref="InputException">One cannot be made.</exception>
    public static IEnumerable<ModelType> In(IReadOnlyList<Type> classes) => classes
        .Where(type => type.IsAssignableTo(typeof(ModelType)) || type.IsAssignableTo(typeof(Model)))
        .Select(type => Validation.At(null, type.Name, () => (ModelType)ConstructorKeys.Construct(
            () => type.IsAssignableTo(typeof(Model)) ? new ModelClassType(type, classes) : Activator.CreateInstance(type)!)));

    /// <summary>Reads its keys, and leaves the section open. It may return null after an error.</summary>
    public abstract Scenario? Read(Section file);
}
