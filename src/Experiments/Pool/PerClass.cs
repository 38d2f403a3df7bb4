using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>
/// Reads a policy's parameter that has a value for each class: a list in the classes' order, a map by name, or one value for all.
/// </summary>
internal static class PerClass
{
    public static Form FormOf(Form value) => Form.OneOf(value, Form.ListOf(value), Form.ByName(value));

    /// <param name="field">The parameter; null if it is missing.</param>
    /// <param name="names">The classes; null if they are not known, so that only the values can be checked.</param>
    /// <param name="read">Reads one value.</param>
    /// <param name="fallback">The value of a class that a map leaves out; without it, a map must name all.</param>
    public static T[] Read<T>(Field? field, string[]? names, Func<Field, T> read, Func<T>? fallback = null) =>
        Read(field, names, read, fallback, isOneValue: field is { IsList: false, IsMap: false });

    /// <summary>The same where each value is itself a list.</summary>
    public static T[] ReadLists<T>(Field? field, string[]? names, Func<Field, T> read) =>
        Read(field, names, read, null, isOneValue: field is { IsMap: false, AsItems: [] or [{ IsList: false, IsMap: false }, ..] });

    private static T[] Read<T>(Field? field, string[]? names, Func<Field, T> read, Func<T>? fallback, bool isOneValue)
    {
        if (field is null) return [];
        if (isOneValue) return [.. Enumerable.Repeat(read(field), names?.Length ?? 1)];
        if (field.IsList) return [.. field.Items().Select(read)];
        if (names is null) return [];

        var values = new Dictionary<string, T>();
        foreach ((string key, Field value) in field.AsEntries)
        {
            if (Spelling.FindOwn(key, names) is { } name) values[name] = read(value);
            else value.Reject($"unknown class. {Spelling.Advice(key, names)}");
        }

        string[] absent = [.. names.Where(name => !values.ContainsKey(name))];
        if (fallback is null && absent.Length > 0 && values.Count == field.AsEntries.Count)
            field.Reject($"has nothing for {Words.List(absent)}");
        return fallback is null && absent.Length > 0
            ? []
            : [.. names.Select(name => values.TryGetValue(name, out T? value) ? value : fallback!())];
    }
}
