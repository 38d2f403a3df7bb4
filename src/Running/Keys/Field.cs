using System.Globalization;
using System.Text.RegularExpressions;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// One value of an experiment file. A wrong value is recorded as an error and a stand-in is returned (NaN, 0, null or an empty list),
/// so that one pass finds every error. <see cref="Section.Build"/> keeps stand-ins out of models.
/// </summary>
public sealed partial class Field
{
    internal Field(Node node, string path, ReadContext context) => (Node, Path, Context) = (node, path, context);

    /// <summary>The dotted path, with list items by name or by position from 1.</summary>
    public string Path { get; }

    /// <summary>Whether it is a map.</summary>
    public bool IsMap => Node is MapNode;

    /// <summary>Whether it is a list.</summary>
    public bool IsList => Node is ListNode;

    /// <summary>Whether the key has no value.</summary>
    public bool IsEmpty => Node is ScalarNode { Text: null };

    /// <summary>The value if it is a finite number, and otherwise null. No error is recorded.</summary>
    public double? AsNumber => Node is ScalarNode { Text: { } text } ? ParseNumber(text) : null;

    /// <summary>The items if it is a list, and otherwise none. No error is recorded.</summary>
    public IReadOnlyList<Field> AsItems => Node is ListNode list
        ? [.. list.Items.Select((item, i) => new Field(item, $"{Path}.{NodePath.NameOf(item) ?? $"{i + 1}"}", Context))]
        : [];

    /// <summary>The keys and values if it is a map, and otherwise none. No error is recorded.</summary>
    public IReadOnlyList<KeyValuePair<string, Field>> AsEntries => Node is MapNode map
        ? [.. map.Entries.Select(entry => KeyValuePair.Create(entry.Key, new Field(entry.Value, PathOf(entry.Key), Context)))]
        : [];

    internal Node Node { get; }

    internal ReadContext Context { get; }

    /// <summary>Whether the value is this word, in any letter case.</summary>
    public bool Is(string word) => Node is ScalarNode { Text: { } text } && Spelling.Same(text.Trim(), word);

    /// <summary>Records an error at this value.</summary>
    public void Reject(string message) => Context.Problems.Add(new Problem(Node.Place, Path, message));

    /// <summary>Records that the value is not what was <paramref name="expected"/>, such as "a list".</summary>
    public void Expected(string expected) => Reject($"must be {expected}, not {Describe()}");

    /// <summary>The value in a form.</summary>
    public T? Read<T>(Form<T> form) => form.Read(this);

    /// <summary>The value as a number.</summary>
    /// <param name="allowed">The range.</param>
    /// <param name="otherwise">What else the key may hold, for the message: "'best'".</param>
    public double Number(Allowed allowed, string? otherwise = null)
    {
        string text = (Node as ScalarNode)?.Text?.Trim() ?? "";
        if (ParseNumber(text) is { } value && allowed.Contains(value)) return value;
        if (CommaNumber().IsMatch(text))
            Reject($"{Words.Quote(text)} has a decimal comma or a thousands separator; write numbers like 1.5 and 1500");
        else if (NotFinite().IsMatch(text)) Reject($"must be {allowed}; {Words.Quote(text)} is NaN or an infinity, which cannot be used");
        else Expected(otherwise is null ? allowed.ToString() : $"{allowed} or {otherwise}");
        return double.NaN;
    }

    /// <summary>The value as text that is not blank.</summary>
    public string? Text()
    {
        if (Node is ScalarNode { Text: { } text } && !string.IsNullOrWhiteSpace(text)) return text.Trim();
        Expected("text");
        return null;
    }

    /// <summary>The items of a list.</summary>
    public IReadOnlyList<Field> Items(int least = 1, int most = Limits.Values)
    {
        if (Node is not ListNode list) Expected("a list");
        else if (list.Items.Count < least) Reject($"needs at least {Words.Count(least, "entry", "entries")}");
        else if (list.Items.Count > most) Reject($"has {Words.Number(list.Items.Count)} entries; the limit is {Words.Number(most)}");
        else return AsItems;
        return [];
    }

    /// <summary>The value as a map of keys; null if it is something else.</summary>
    public Section? Map()
    {
        if (Node is MapNode map) return new Section(map, this);
        Expected("a map of keys and values");
        return null;
    }

    /// <summary>The value as a map, where anything else is short for a map with that value under one key.</summary>
    public Section MapOr(Key key) => new(Node as MapNode ?? new MapNode(Node.Place, []).With(key.Name, Node), this);

    /// <summary>
    /// What <paramref name="read"/> makes of the file that the value names; null after an error. The file is read once however many
    /// points use it, and saved work is reused only while it stays the same.
    /// </summary>
    /// <param name="use">Tells apart two readings of one file, such as two columns.</param>
    /// <param name="read">
    /// Reads the file at a full path. It may throw an <see cref="IOException"/> or a <see cref="ModelException"/>.
    /// </param>
    public T? ReadFile<T>(string use, Func<string, T> read)
        where T : class => Context.Files.Load(this, use, read);

    /// <summary>The same path, but starting from the working folder if it was given with <c>--set</c> and a file is there.</summary>
    public Field FromWorkingFolder() =>
        Node is ScalarNode { Text: { } path } node && node.Place.Source.StartsWith("--set", StringComparison.Ordinal) && File.Exists(path)
            ? new Field(node with { Text = System.IO.Path.GetFullPath(path) }, Path, Context)
            : this;

    internal static double? ParseNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    /// <summary>The option that the value names, in the option's own spelling.</summary>
    internal string? Choice(params IReadOnlyCollection<string> options) => Choice(options, hint: "");

    /// <summary>The same, with more to say of a value that names none.</summary>
    internal string? Choice(IReadOnlyCollection<string> options, string hint)
    {
        if (Node is not ScalarNode { Text: { } text }) Expected(Words.List(options, "or"));
        else if (Spelling.Find(text.Trim(), options) is { } option) return option;
        else Reject($"{Words.Quote(text)} is not known. {Spelling.Advice(text.Trim(), options)}{hint}");
        return null;
    }

    internal bool Flag() => Choice("true", "false", "on", "off", "yes", "no") is "true" or "on" or "yes";

    internal string PathOf(string key) => Path.Length == 0 ? key : $"{Path}.{key}";

    private string Describe() => Node switch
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
