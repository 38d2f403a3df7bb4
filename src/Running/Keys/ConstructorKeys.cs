using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// The parameters of a class's longest constructor as keys, in lower case with underscores. <see cref="DescriptionAttribute"/> gives
/// a meaning and <see cref="RangeAttribute"/> a range.
/// </summary>
internal sealed class ConstructorKeys
{
    private const string Readable = "numbers, bool, string, enums, Distribution, RateProfile, records of these, and arrays";
    private readonly ConstructorInfo? constructor;
    private readonly List<Key<object>?> keys = [];
    private readonly string? whyUnreadable;

    /// <param name="type">The class.</param>
    /// <param name="isGiven">Whether a parameter comes from the caller rather than the file.</param>
    /// <param name="depth">How many records hold this one.</param>
    public ConstructorKeys(Type type, Func<ParameterInfo, bool> isGiven, int depth = 0)
    {
        Meaning = MeaningOf(type);
        constructor = type.GetConstructors().MaxBy(each => each.GetParameters().Length);
        if (constructor is null) whyUnreadable = $"the class {type.FullName} has no public constructor";
        foreach (ParameterInfo parameter in Parameters)
        {
            Form<object>? form = isGiven(parameter) ? null : FormOf(parameter.ParameterType, parameter, depth);
            keys.Add(form is null ? null : KeyOf(parameter, form));
            Given.Add(isGiven(parameter));
            if (form is null && !isGiven(parameter) && !parameter.HasDefaultValue)
            {
                whyUnreadable ??= $"its constructor's {parameter.Name} is a {parameter.ParameterType.Name}; a file can give only " +
                    $"{Readable}";
            }
        }
    }

    public string Meaning { get; }

    public IReadOnlyList<Key> Keys => [.. keys.OfType<Key>()];

    public ParameterInfo[] Parameters => constructor?.GetParameters() ?? [];

    private List<bool> Given { get; } = [];

    public static string MeaningOf(MemberInfo member) => member.GetCustomAttribute<DescriptionAttribute>()?.Description.TrimEnd('.') ?? "";

    /// <summary>Reads the keys, and returns a way to call the constructor with what is given. It works only if the map is valid.</summary>
    public Func<object?, object> Read(Section map)
    {
        if (whyUnreadable is not null) map.Self.Reject(whyUnreadable);
        object?[] values = [.. Parameters.Zip(keys, (parameter, key) => key is null ? DefaultOf(parameter) : map.Read(key))];
        return given => constructor!.Invoke(
            BindingFlags.DoNotWrapExceptions, null, [.. values.Select((value, i) => Given[i] ? given : value)], null);
    }

    /// <summary>Calls a constructor, and words its refusal of an argument for the key of that name.</summary>
    public static object Construct(Func<object> make)
    {
        try
        {
            return make();
        }
        catch (ArgumentException error) when (error is not ModelException)
        {
            throw new ModelException(error.ParamName ?? "", error.Message.Split(" (Parameter '")[0].TrimEnd('.'));
        }
        catch (Exception error) when (error is not (ModelException or SolverException or Sim.PolicyException))
        {
            throw Sim.PolicyException.Threw(error);
        }
    }

    private static object? DefaultOf(ParameterInfo parameter) =>
        !parameter.HasDefaultValue ? null
        : Nullable.GetUnderlyingType(parameter.ParameterType) is { IsEnum: true } type && parameter.DefaultValue is { } value
            ? Enum.ToObject(type, value)
        : parameter.DefaultValue;

    private static Key<object> KeyOf(ParameterInfo parameter, Form<object> form)
    {
        string name = JsonNamingPolicy.SnakeCaseLower.ConvertName(parameter.Name ?? "");
        string meaning = parameter.GetCustomAttribute<DescriptionAttribute>()?.Description.TrimEnd('.') ?? "";
        return parameter.HasDefaultValue ? new(name, form, meaning) { Default = DefaultOf(parameter) } : new(name, form, meaning);
    }

    private static Form<object>? FormOf(Type type, ParameterInfo parameter, int depth)
    {
        static Form<object> Boxed<T>(Form<T> form) => form.Select<object>(value => value);
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(double)) return Boxed(Form.Number(RangeOf(parameter, Allowed.Any)));
        if (type == typeof(int))
            return Boxed(Form.Number(RangeOf(parameter, Allowed.Whole(int.MinValue, int.MaxValue))).Select(x => (int)x));

        if (type == typeof(long)) return Boxed(Form.Number(RangeOf(parameter, Allowed.Whole(-1e15, 1e15))).Select(x => (long)x));
        if (type == typeof(bool)) return Boxed(Form.Flag);
        if (type == typeof(string)) return Boxed(Form.Text);
        if (type == typeof(Distribution)) return Boxed(Form.Distribution);
        if (type == typeof(RateProfile)) return Boxed(Form.Rate);
        if (type.IsEnum) return Form.ChoiceOf(type);
        if (ElementOf(type) is { } element)
        {
            return FormOf(element, parameter, depth) is not { } item ? null : Form.List(item).Select<object>(items =>
            {
                var array = Array.CreateInstance(element, items!.Length);
                for (int i = 0; i < items.Length; i++) array.SetValue(items[i], i);
                return array;
            });
        }

        // Only a record of the user's own: a file must not be able to construct just any class.
        if (type.Assembly != parameter.Member.Module.Assembly || type.IsAbstract || type.GetMethod("Deconstruct") is null || depth > 4)
            return null;
        var record = new ConstructorKeys(type, _ => false, depth + 1);
        return Form.Map(record.Keys).ReadBy(field =>
            field.Map() is { } map && record.Read(map) is var make ? map.Build(() => Construct(() => make(null))) : null);
    }

    private static Type? ElementOf(Type type) => type.IsSZArray ? type.GetElementType()
        : type is { IsInterface: true, GenericTypeArguments: [var element] } && type.IsAssignableFrom(element.MakeArrayType()) ? element
        : null;

    private static Allowed RangeOf(ParameterInfo parameter, Allowed widest)
    {
        if (parameter.GetCustomAttribute<RangeAttribute>() is not { } range) return widest;
        double min = Convert.ToDouble(range.Minimum, CultureInfo.InvariantCulture), max =
            Convert.ToDouble(range.Maximum, CultureInfo.InvariantCulture);
        return new Allowed(
            Math.Max(min, widest.Min), max == double.MaxValue ? widest.Max : Math.Min(max, widest.Max),
            range.MinimumIsExclusive, range.MaximumIsExclusive, widest.IsWhole);
    }
}
