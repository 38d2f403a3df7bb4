using System.Reflection;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>Reads a user's <see cref="Model"/> by its constructor.</summary>
internal sealed class ModelClassType : ModelType
{
    private const string PolicyParameter = "policy";
    private readonly ConstructorKeys constructor;
    private readonly PolicyList<Section, Func<object>>? policies;
    private readonly string[] defaults = [];

    /// <param name="type">The model's class.</param>
    /// <param name="classes">All of the user's classes, among which are its policies.</param>
    public ModelClassType(Type type, IReadOnlyList<Type> classes)
    {
        Description = ModelScenario.DescriptionOf(type);
        constructor = new ConstructorKeys(type, parameter => parameter.Name == PolicyParameter);
        if (constructor.Keys.Select(key => key.Name).Intersect(SharedKeys.All([]).Select(key => key.Name).Append("policies"))
            .FirstOrDefault() is { } taken)
        {
            throw new SolverException(
                $"its constructor's parameter {Words.Quote(taken)} has the name of a key that every file has; rename it");
        }

        if (Array.Find(constructor.Parameters, parameter => parameter.Name == PolicyParameter)?.ParameterType is not { } policy) return;
        Variant<Section, Func<object>>[] types = policy.IsEnum
            ? [.. policy.GetFields(BindingFlags.Public | BindingFlags.Static).Select(Member)]
            : [.. OwnClasses.Variants<Section, Func<object>>(classes, policy, null, make => () => make(null))];
        defaults = [.. types.Where(each => !each.Keys.Any(key => key.IsRequired)).Select(each => each.Name)];
        policies = new PolicyList<Section, Func<object>>(defaults.Length > 0 ? "all that need no parameters" : null, types);
    }

    public override ModelDescription Description { get; }

    public override IReadOnlyList<Key> Keys => policies is null ? constructor.Keys : [.. constructor.Keys, policies.Key];

    public override Scenario? Read(Section file)
    {
        Func<object?, object> make = constructor.Read(file);
        if (policies is not null) file.Get(policies.Key);
        IReadOnlyList<PolicyEntry<Func<object>>>? listed = policies?.Read(file, file, defaults, []);
        PolicyEntry<Model> Entry(string name, string type, Field? field, Func<object>? policy) =>
            new(name, type, (Model)ConstructorKeys.Construct(() => make(policy?.Invoke())))
            {
                Field = field
                ?? file.Find(SharedKeys.Model([]))
            };
        return !file.IsValid ? null : file.Try(() => new ModelScenario(listed is null
            ? [Entry(PolicyEntry.Unnamed, PolicyEntry.Unnamed, null, null)]
            : [.. listed.Select(each => Entry(each.Name, each.Type, each.Field, each.Value))]));
    }

    private static Variant<Section, Func<object>> Member(FieldInfo member) => new(
        System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(member.Name), ConstructorKeys.MeaningOf(member), [],
        (map, _) => map.Build<Func<object>>(() => () => member.GetValue(null)!));
}
