using System.Globalization;
using System.Text.RegularExpressions;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>
/// One value of the file, read as the type that its key calls for. A wrong value is recorded and a stand-in returned
/// (NaN, 0, null or an empty list), so that one pass finds every fault. <see cref="Section.Build"/> keeps stand-ins out of models.
/// </summary>
internal sealed partial class Field(Node node, string path, ReadContext context)
{
    public Node Node => node;

    /// <summary>The dotted path, with list items by name or by position from 1.</summary>
    public string Path => path;

    public ReadContext Context => context;

    public bool IsMap => node is MapNode;

    public bool IsList => node is ListNode;

    /// <summary>Whether the value is this word.</summary>
    public bool Is(string word) => node is ScalarNode { Text: { } text } && Spelling.Same(text.Trim(), word);

    public void Reject(string message) => context.Problems.Add(new Problem(node.Place, path, message));

    /// <summary>Records that the value is not what was <paramref name="expected"/>, such as "a list".</summary>
    public void Expected(string expected) => Reject($"must be {expected}, not {Describe()}");

    public static double? ParseNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    /// <param name="allowed">The range.</param>
    /// <param name="otherwise">What else the key may hold, for the message: "'best'".</param>
    public double Number(Allowed allowed, string? otherwise = null)
    {
        string text = (node as ScalarNode)?.Text?.Trim() ?? "";
        if (ParseNumber(text) is { } value && allowed.Contains(value)) return value;
        if (CommaNumber().IsMatch(text))
            Reject($"{Words.Quote(text)} has a decimal comma or a thousands separator; write numbers like 1.5 and 1500");
        else if (NotFinite().IsMatch(text)) Reject($"must be {allowed}; {Words.Quote(text)} is NaN or an infinity, which cannot be used");
        else Expected(otherwise is null ? allowed.ToString() : $"{allowed} or {otherwise}");
        return double.NaN;
    }

    public int Integer(int min, int max) => (int)Number(Allowed.Whole(min, max));

    public string? Text()
    {
        if (node is ScalarNode { Text: { } text } && !string.IsNullOrWhiteSpace(text)) return text.Trim();
        Expected("text");
        return null;
    }

    /// <summary>The option that the value names, in the option's own spelling.</summary>
    public string? Choice(params IReadOnlyCollection<string> options)
    {
        if (node is not ScalarNode { Text: { } text }) Expected(Words.List(options, "or"));
        else if (Spelling.Find(text.Trim(), options) is { } option) return option;
        else Reject($"{Words.Quote(text)} is not known. {Spelling.Advice(text.Trim(), options)}");
        return null;
    }

    public bool Flag() => Choice("true", "false", "on", "off", "yes", "no") is "true" or "on" or "yes";

    public IReadOnlyList<Field> Items(int least = 1, int most = Limits.Values)
    {
        if (node is not ListNode list) Expected("a list");
        else if (list.Items.Count < least) Reject($"needs at least {Words.Count(least, "entry", "entries")}");
        else if (list.Items.Count > most) Reject($"has {Words.Number(list.Items.Count)} entries; the limit is {Words.Number(most)}");
        else return [.. list.Items.Select((item, i) => new Field(item, $"{path}.{NodePath.NameOf(item) ?? $"{i + 1}"}", context))];
        return [];
    }

    public double[] Numbers(Allowed allowed) => [.. Items().Select(item => item.Number(allowed))];

    /// <summary>The value as a map of keys; null if it is something else.</summary>
    public Section? Map()
    {
        if (node is MapNode map) return new Section(map, this);
        Expected("a map of keys and values");
        return null;
    }

    private string Describe() => node switch
    {
        ScalarNode { Text: { } text } => Words.Quote(text),
        ScalarNode => "empty",
        ListNode => "a list",
        _ => "a map",
    };

    [GeneratedRegex(@"^[-+]?[\d.]*\d(,\d+)+(\.\d+)?([eE][-+]?\d+)?$")]
    private static partial Regex CommaNumber();

    [GeneratedRegex(@"^[-+]?(\.?(nan|inf|infinity)|∞|[\d.]+e\+?0*[3-9]\d\d+)$", RegexOptions.IgnoreCase)]
    private static partial Regex NotFinite();
}
