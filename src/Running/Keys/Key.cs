using System.Text.Json;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>A key of an experiment file. The reader, the schema and the reference all come from this.</summary>
/// <param name="name">The key, in lower case with underscores.</param>
/// <param name="form">How its value is written.</param>
/// <param name="meaning">A sentence or two for the reference, without the last full stop.</param>
public class Key(string name, Form form, string meaning)
{
    /// <summary>The key, in lower case with underscores.</summary>
    public string Name => name;

    /// <summary>How its value is written.</summary>
    public Form Form => form;

    /// <summary>What it means.</summary>
    public string Meaning => meaning;

    /// <summary>What leaving it out comes to, in a few words such as "no limit". Null if it is required.</summary>
    public string? Omitted { get; init; }

    /// <summary>Another key of the same map, beside which this one is not required.</summary>
    public string? RequiredUnless { get; init; }

    /// <summary>Another key of the same map beside which this one is refused, and the message that says why.</summary>
    public (string Key, string Why)? NotWith { get; init; }

    internal bool IsRequired => Omitted is null;
}

/// <summary>A key that <see cref="Section.Read{T}(Key{T})"/> can read.</summary>
/// <typeparam name="T">What it is read as.</typeparam>
/// <inheritdoc cref="Key"/>
public sealed class Key<T>(string name, Form<T> form, string meaning) : Key(name, form, meaning)
{
    /// <summary>Its value if it is left out. A key that has one is not required.</summary>
    public T? Default
    {
        get;
        init
        {
            field = value;
            Omitted ??= value switch
            {
                null => "none",
                double number => Words.Exact(number),
                Enum member => $"`{JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString())}`",
                bool flag => flag ? "`true`" : "`false`",
                string word => $"`{word}`",
                _ => Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture),
            };
        }
    }
}
