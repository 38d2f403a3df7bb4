using Rotable.Models;

namespace Rotable.Running;

/// <summary>The policies that a model's file may list under <c>policies</c>.</summary>
/// <typeparam name="TContext">What their readers must know of the model, which may itself have errors.</typeparam>
/// <typeparam name="T">
/// What a policy is read as. A reader should refuse a policy that does not fit, and leave solving for later.
/// </typeparam>
public sealed class PolicyList<TContext, T>
    where T : class
{
    private readonly IReadOnlyList<Variant<TContext, T>> types;

    /// <summary>Declares the types.</summary>
    /// <param name="omitted">Which are run if the file lists none, for the reference; null if it must list some.</param>
    /// <param name="types">The types.</param>
    public PolicyList(string? omitted, params IReadOnlyList<Variant<TContext, T>> types)
    {
        this.types = types;
        Key = new Key("policies", TypeList.FormOf(types, [NameReader.Key]),
            "Each is a type, or a map with `type`, its parameters and an optional `name`")
        { Omitted = omitted };
    }

    /// <summary>The key, to be listed among the model's.</summary>
    public Key Key { get; }

    /// <summary>The metrics that only some of the types have.</summary>
    public IEnumerable<Metric> Metrics => types.SelectMany(type => type.Metrics).Distinct();

    /// <summary>Reads the list; it is empty if the file has none. A plug-in's classes are types too.</summary>
    /// <typeparam name="TModel">What a plug-in's constructor is given, if it has a parameter of this type.</typeparam>
    /// <typeparam name="TPolicy">The interface that a plug-in's class implements.</typeparam>
    /// <param name="file">The file.</param>
    /// <param name="context">What is known of the model.</param>
    /// <param name="defaults">The types to run if the file lists none.</param>
    /// <param name="adopt">Turns a way to make a plug-in's policy into what policies are read as.</param>
    public IReadOnlyList<PolicyEntry<T>> Read<TModel, TPolicy>(
        Section file, TContext context, IEnumerable<string> defaults, Func<Func<TModel, TPolicy>, T> adopt) =>
        Read(file, context, defaults, OwnClasses.Variants<TContext, T>(
            file.Context.OwnTypes, typeof(TPolicy), typeof(TModel), make => adopt(model => (TPolicy)make(model))));

    /// <summary>A policy of this type with no parameters given, for an experiment built in C#.</summary>
    /// <exception cref="InputException">There is no such type, it needs parameters, or it does not fit the model.</exception>
    public PolicyEntry<T> Make(string type, TContext context, string? name = null)
    {
        var reading = new ReadContext(new InputFiles(""));
        Section file = new Field(new MapNode(Validation.InCode, []), "", reading).Map()!;
        IReadOnlyList<PolicyEntry<T>> made = Read(file, context, [type], []);
        reading.ThrowIfInvalid();
        return new PolicyEntry<T>(name ?? made[0].Name, made[0].Type, made[0].Value);
    }

    internal IReadOnlyList<PolicyEntry<T>> Read(
        Section file, TContext context, IEnumerable<string> defaults, IEnumerable<Variant<TContext, T>> own)
    {
        Place top = file.Self.Node.Place;
        Field list = file.Find(Key)
            ?? new Field(new ListNode(top, [.. defaults.Select(type => new ScalarNode(top, type))]), Key.Name, file.Context);
        var names = new NameReader("policy");
        List<PolicyEntry<T>> policies = [];
        foreach ((Section map, Variant<TContext, T> type) in TypeList.Read(list, file.Has(Key) ? 1 : 0, [.. types, .. own], "policy"))
        {
            string name = names.Read(map, type.Name);
            if (type.Read(map, context) is { } value) policies.Add(new PolicyEntry<T>(name, type.Name, value) { Field = map.Self });
            map.Close();
        }

        return policies;
    }
}
