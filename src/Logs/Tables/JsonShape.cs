using System.Text.Json;
using System.Text.RegularExpressions;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Finds where the records of a JSON text are, and which keys they have, in one pass over it.</summary>
internal sealed partial class JsonShape
{
    private readonly List<Records> lists = [];

    private JsonShape(JsonTokens tokens)
    {
        // A lone object may be a record, or wrap the list of them; which, shows only when no other follows.
        var outermost = new Records(null);
        while (tokens.Read())
        {
            if (tokens.Type == JsonTokenType.StartArray) ReadList(tokens, "");
            if (tokens.Type != JsonTokenType.StartObject) continue;
            if (++outermost.Count == 1) tokens.ReadRecord(outermost.Take, path => ReadList(tokens, path));
            else tokens.ReadRecord(outermost.Take);
        }

        // A list within the objects of another is a detail of each, unless those are mere pages.
        lists.RemoveAll(list => list.Parent is { } parent && !(list.HasDates && parent.MayBePages));

        // Pages of an answer, saved one after another, are objects that wrap lists and have no dates of their own.
        Records? longest = lists.Where(list => list.Count > 0).MaxBy(list => (list.HasDates, list.Count));
        bool arePages = longest is { HasDates: true } && !outermost.HasDates;
        Found = outermost.Count > 1 && !arePages ? outermost : longest ?? outermost;
        Others = [.. lists.Where(list => list != Found && list.HasDates && Found.Path is not null).Select(list => list.Path!)];
    }

    public Records Found { get; }

    /// <summary>The other lists whose records have dates.</summary>
    public string[] Others { get; }

    public static bool Starts(string top) => Opening().IsMatch(top);

    /// <summary>What opens the rows of the text, whether it lists records, rows or columns.</summary>
    public static Func<IRows> Opener(TextSource text)
    {
        if (JsonGrid.Read(text) is { } grid) return () => new HeldRows(grid, "JSON");
        using var tokens = new JsonTokens(text.Open());
        var shape = new JsonShape(tokens);
        return () => new JsonRows(new JsonTokens(text.Open()), shape);
    }

    [GeneratedRegex("""^\s*(//.*\n\s*)*(\{\s*["}]|\[\s*[\[{\]])""")]
    private static partial Regex Opening();

    private void ReadList(JsonTokens tokens, string path, Records? parent = null)
    {
        if (lists.Count == LogLimits.Tables) throw new LogException($"has more than the limit of {Words.Count(LogLimits.Tables, "list")}");
        Records? list = lists.Find(known => known.Path == path);
        if (list is null) lists.Add(list = new Records(path) { Parent = parent });
        void ReadInner(string key)
        {
            if (lists.Count < LogLimits.Tables / 2) ReadList(tokens, path.Length == 0 ? key : $"{path}.{key}", list);
            else tokens.Skip();
        }

        Action<string> readInner = ReadInner;
        while (tokens.ReadInside())
        {
            if (tokens.Type != JsonTokenType.StartObject)
            {
                tokens.Skip();
                continue;
            }

            list.Count++;
            tokens.ReadRecord(list.Take, list.HasDates ? null : readInner);
        }
    }

    /// <param name="path">The keys that lead to the list, joined by points; null for the outermost objects, as in JSON Lines.</param>
    internal sealed class Records(string? path)
    {
        public string? Path => path;

        /// <summary>The list whose objects hold this one.</summary>
        public Records? Parent { get; init; }

        public bool MayBePages => !HasDates && Columns.Keys.Count(CommonHeadings.IsFamiliar) < 2;

        public int Count { get; set; }

        /// <summary>Whether any of the first records has a date.</summary>
        public bool HasDates { get; private set; }

        /// <summary>The number of each key, in the order in which they first come.</summary>
        public OrderedDictionary<string, int> Columns { get; } = [];

        public void Take(string key, string value)
        {
            HasDates = HasDates || (Count <= 10 && DateText.Parse(value) is not null);
            if (key.Length > LogLimits.NameCharacters)
                throw new LogException($"the key {Words.Quote(key)} is longer than the limit of {LogLimits.NameCharacters} characters");
            if (Columns.TryAdd(key, Columns.Count) && Columns.Count > LogLimits.Columns)
            {
                throw new LogException($"has more than the limit of {Words.Count(LogLimits.Columns, "different key")}; " +
                    "write it as a list of objects with the same keys");
            }
        }
    }
}
