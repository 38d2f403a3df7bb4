using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Rotable.Logs;

/// <summary>
/// A table that JSON holds other than as a list of records, as pandas and R write it: a list of rows, an object with <c>columns</c>
/// and <c>data</c>, or an object of columns or of numbered records. These are held in memory.
/// </summary>
internal static partial class JsonGrid
{
    /// <summary>The rows, from line 0; null if the text does not start as such a table does, or turns out to be something else.</summary>
    public static string[][]? Read(TextSource text)
    {
        using TextFile file = text.Open();
        char[] block = new char[1 << 14];
        var whole = new System.Text.StringBuilder().Append(block, 0, file.Read(block));
        if (!Opening().IsMatch(whole.ToString())) return null;
        for (int read; (read = file.Read(block)) > 0; file.StartRow(1))
        {
            if (whole.Append(block, 0, read).Length > LogLimits.HeldBytes / 4)
            {
                throw new LogException($"is JSON that does not list records, for which the limit is {LogLimits.HeldBytes >> 22} MB; " +
                    "write it as a list of objects, or as CSV");
            }
        }

        try
        {
            return Rows(JsonNode.Parse(whole.ToString())) is { } rows && rows.All(row => row.Length <= LogLimits.Columns) ? rows : null;
        }
        catch (Exception error) when (error is JsonException or ArgumentException or InvalidOperationException)
        {
            return null;
        }
    }

    private static string[][]? Rows(JsonNode? root) => root switch
    {
        JsonArray list => [[], .. list.Select(Texts)],
        JsonObject split when split["columns"] is JsonArray names && split["data"] is JsonArray data =>
            data.All(row => row is JsonArray) ? [Texts(names), .. data.Select(Texts)] : null,
        JsonObject map when map.All(pair => pair.Key.All(char.IsAsciiDigit)) => Aligned([.. map.Select(pair => pair.Value)], null),
        JsonObject map when map.All(pair => pair.Value is JsonArray or JsonObject) =>
            Aligned([.. map.Select(pair => pair.Value)], [.. map.Select(pair => pair.Key)]),
        _ => null,
    };

    // Members with the same keys, or lists of one length, are columns if they have names and otherwise records.
    private static string[][]? Aligned(JsonNode?[] members, string[]? names)
    {
        static string[] Keys(JsonNode? member) => member is JsonObject map ? [.. map.Select(pair => pair.Key)] : [];

        string[][] values = [.. members.Select(Texts)];
        string[] keys = Keys(members[0]);
        if (values.Any(one => one.Length != values[0].Length) || members.Any(member => !Keys(member).SequenceEqual(keys))) return null;
        return names is null
            ? [keys, .. values]
            : [names, .. Enumerable.Range(0, values[0].Length).Select(row => values.Select(column => column[row]).ToArray())];
    }

    private static string[] Texts(JsonNode? node)
    {
        IEnumerable<JsonNode?> values = node is JsonObject map ? map.Select(pair => pair.Value) : node as JsonArray ?? [];
        return [.. values.Select(value => value is JsonValue ? Cells.Trim(value.ToString()) : "")];
    }

    // A list of lists; a first key that is a number; or a first member that is a list of plain values or has numbers for keys.
    [GeneratedRegex("""^\s*(\[\s*\[|\{\s*"[0-9]+"\s*:\s*\{|\{\s*"[^"]*"\s*:\s*(\[\s*[^\s{\[\]]|\{\s*"[0-9]+"))""")]
    private static partial Regex Opening();
}
