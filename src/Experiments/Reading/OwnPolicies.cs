using System.Reflection;
using System.Text.Json;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>
/// A user's own policy classes. A file names one by its class name in lower case with hyphens, and gives its constructor's parameters
/// in lower case with underscores; a parameter of the model's type is given the model.
/// </summary>
internal sealed class OwnPolicies(IReadOnlyList<Type> types)
{
    public static OwnPolicies None { get; } = new([]);

    /// <summary>Changes when the classes' code does, or that of the assemblies beside them that they use.</summary>
    public string Identity => string.Concat(types.Select(type => type.Assembly).Distinct().Select(assembly =>
    {
        string folder = Path.GetDirectoryName(assembly.Location) ?? "";
        var used = assembly.GetReferencedAssemblies().Select(name => Path.Combine(folder, $"{name.Name}.dll")).Where(File.Exists);
        return assembly.ManifestModule.ModuleVersionId + string.Concat(used.Select(InputFiles.Digest));
    }));

    public static bool IsPolicy(Type type) => type is { IsAbstract: false, ContainsGenericParameters: false }
        && new[] { typeof(IPoolPolicy), typeof(IRebalancingPolicy), typeof(IOrderingPolicy) }.Any(type.IsAssignableTo);

    /// <summary>Adds a reader for each class that is a <typeparamref name="TPolicy"/>, and returns the readers.</summary>
    /// <param name="readers">The built-in policies' readers.</param>
    /// <param name="adopt">Turns a way to make the policy for a model into the model's kind of recipe.</param>
    public Dictionary<string, Func<Section, T?>> AddTo<TModel, TPolicy, T>(
        Dictionary<string, Func<Section, T?>> readers, Func<Func<TModel, TPolicy>, T> adopt)
        where T : class
    {
        foreach (Type type in types.Distinct().Where(typeof(TPolicy).IsAssignableFrom))
        {
            string name = JsonNamingPolicy.KebabCaseLower.ConvertName(type.Name);
            if (readers.TryAdd(name, map => Read<TModel, TPolicy>(type, map) is { } make ? map.Try(() => adopt(make)) : null)) continue;
            readers[name] = map =>
            {
                map.Self.Reject($"two policies are called {Words.Quote(name)}; rename the class {type.FullName}");
                map.Abandon();
                return null;
            };
        }

        return readers;
    }

    private static Func<TModel, TPolicy>? Read<TModel, TPolicy>(Type type, Section map)
    {
        if (type.GetConstructors().MaxBy(each => each.GetParameters().Length) is not { } constructor)
        {
            map.Self.Reject($"the class {type.FullName} has no public constructor");
            return null;
        }

        ParameterInfo[] parameters = constructor.GetParameters();
        object?[] given =
            [.. parameters.Select(parameter => parameter.ParameterType == typeof(TModel) ? null : ReadArgument(parameter, map))];
        return map.Build<Func<TModel, TPolicy>>(() => model =>
        {
            try
            {
                return (TPolicy)constructor.Invoke(
                    [.. parameters.Zip(given, (parameter, value) => parameter.ParameterType == typeof(TModel) ? model : value)]);
            }
            catch (TargetInvocationException error)
            {
                throw PolicyException.Threw(error.InnerException ?? error);
            }
        });
    }

    private static object? ReadArgument(ParameterInfo parameter, Section map)
    {
        string key = JsonNamingPolicy.SnakeCaseLower.ConvertName(parameter.Name ?? "");
        Type type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        (string What, Func<Field, object?> Read)? kind =
            type == typeof(double) ? ("a number", field => field.Number(Allowed.Any))
            : type == typeof(int) ? ("a whole number", field => field.Integer(int.MinValue, int.MaxValue))
            : type == typeof(bool) ? ("true or false", field => field.Flag())
            : type == typeof(string) ? ("text", field => field.Text())
            : type == typeof(double[]) || type == typeof(IReadOnlyList<double>) ? ("a list of numbers", field => field.Numbers(Allowed.Any))
            : null;
        if (kind is var (what, read) && (parameter.HasDefaultValue ? map.Optional(key) : map.Required(key, what)) is { } written)
            return read(written);
        if (kind is null && !parameter.HasDefaultValue)
        {
            map.Self.Reject(
                $"its constructor's {parameter.Name} is a {type.Name}; a file can give only double, int, bool, string and double[]");
        }

        return parameter.HasDefaultValue ? parameter.DefaultValue : null;
    }
}
