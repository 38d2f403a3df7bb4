using System.Reflection;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>Finds what a class declares in its static fields, so that nothing need be listed twice.</summary>
public static class Declared
{
    /// <summary>The metrics, in the order written.</summary>
    public static IReadOnlyList<Metric> Metrics(Type type) => Fields<Metric>(type);

    /// <summary>The charts, in the order written.</summary>
    public static IReadOnlyList<Chart> Charts(Type type) => Fields<Chart>(type);

    private static T[] Fields<T>(Type? type) => type is null ? [] :
    [
        .. Fields<T>(type.BaseType),
        .. type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)
            .Where(field => field.FieldType.IsAssignableTo(typeof(T))).OrderBy(field => field.MetadataToken)
            .Select(field => field.GetValue(null)).OfType<T>(),
    ];
}
