using Rotable.Models;

namespace Rotable.Running;

/// <summary>The values that name a point in the results: each is a number or text.</summary>
internal static class Coordinates
{
    /// <summary>The coordinate that holds an instance's number, or the name of a summary.</summary>
    public const string Sample = "sample";

    public static object Of(Node value) => value is ScalarNode { Text: { } text }
        ? Field.ParseNumber(text) is { } number ? number + 0.0 : text.Trim()
        : NodeText.Flow(value);

    /// <summary>A value of C# as a file would give it.</summary>
    public static string Written(object? value) => value switch
    {
        bool flag => flag ? "true" : "false",
        Enum member => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString()),
        _ => Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>Whether a value typed in <c>expect</c> names this one. Ten digits are enough to name a number of a range.</summary>
    public static bool Match(object typed, object value) => typed is double a && value is double b
        ? Math.Abs(a - b) <= (double.IsInteger(a) && double.IsInteger(b) ? 0 : 1e-9 * Math.Abs(b))
        : typed.Equals(value) || (value is string name && typed.Equals(Field.ParseNumber(name)));

    public static string Text(object value, int digits = 6) => value is double number ? Words.Number(number, digits) : (string)value;

    /// <summary>"units = 5, rate = 0.3".</summary>
    public static string Text(IEnumerable<KeyValuePair<string, object>> point) =>
        string.Join(", ", point.Select(pair => $"{pair.Key} = {Text(pair.Value)}"));
}
