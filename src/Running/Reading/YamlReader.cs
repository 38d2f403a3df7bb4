using Rotable.Models;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Rotable.Running;

/// <summary>Turns YAML or JSON into nodes. It works from the parser's events, so no tag can make it build an object or run code.</summary>
internal sealed class YamlReader
{
    private const string CoreTag = "tag:yaml.org,2002:";

    private readonly Dictionary<AnchorName, (Node Node, long Size, int Depth)> anchors = [];
    private readonly Parser parser;
    private readonly string source;
    private readonly bool numberLines;
    private readonly List<Problem> problems;
    private long size;
    private int deepest;

    private YamlReader(string text, string source, bool numberLines, List<Problem> problems) =>
        (parser, this.source, this.numberLines, this.problems) = (new Parser(new StringReader(text)), source, numberLines, problems);

    /// <summary>Reads one document. Errors that leave it readable go to <paramref name="problems"/>; others throw.</summary>
    public static Node Read(string text, string source, List<Problem> problems, bool numberLines = true)
    {
        var reader = new YamlReader(text, source, numberLines, problems);
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner throws the last three for some malformed text.
            Mark mark = (error as YamlException)?.Start ?? reader.parser.Current?.End ?? Mark.Empty;
            string? detail = error is YamlException ? error.Message : null;
            throw new InputException([.. problems, SyntaxAdvice.Explain(text, reader.PlaceOf(mark), detail)]);
        }
    }

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _)) return new ScalarNode(new Place(source, 0), null);
        Node root = ReadNode(1);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out DocumentStart? next))
        {
            if (ReadNode(1) is not ScalarNode { Text: null })
                throw Fatal(next.Start, "a second document starts here; a file holds one experiment");
            parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out AnchorAlias? alias))
        {
            if (!anchors.TryGetValue(alias.Value, out var anchored))
                throw Fatal(alias.Start, $"no anchor &{alias.Value} stands before this alias");
            Grow(anchored.Size, depth + anchored.Depth, alias.Start);
            return anchored.Node;
        }

        NodeEvent start = parser.Consume<NodeEvent>();
        (long sizeBefore, int deepestBefore) = (size, deepest);
        deepest = 0;
        Grow(1, depth, start.Start);
        Place place = PlaceOf(start.Start);
        if (!start.Tag.IsEmpty && start.Tag.Value is not ("!" or CoreTag + "str" or CoreTag + "int" or CoreTag + "float"))
            problems.Add(new Problem(place, "", $"the tag {Words.Quote(start.Tag.Value)} has no meaning here; leave it out"));

        Node node = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => new ScalarNode(place, null),
            Scalar scalar => new ScalarNode(place, scalar.Value),
            SequenceStart => ReadList(place, depth),
            _ => ReadMap(place, depth),
        };
        if (!start.Anchor.IsEmpty) anchors[start.Anchor] = (node, size - sizeBefore, deepest - depth);
        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private ListNode ReadList(Place place, int depth)
    {
        List<Node> items = [];
        List<Scalar?> written = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            written.Add(parser.Current is Scalar { Style: ScalarStyle.Plain } plain ? plain : null);
            items.Add(ReadNode(depth + 1));
        }

        if (ListCommas.FindSplitNumber(written) is var (at, message)) problems.Add(new Problem(PlaceOf(at.Start), "", message));
        return new ListNode(place, items);
    }

    private MapNode ReadMap(Place place, int depth)
    {
        List<MapEntry> entries = [], merged = [];
        Dictionary<string, Place> seen = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            Node key = ReadNode(depth + 1), value = ReadNode(depth + 1);
            if (key is not ScalarNode { Text: { } text })
            {
                problems.Add(new Problem(key.Place, "", "a key must be a word"));
            }
            else if (text == "<<")
            {
                foreach (Node other in value is ListNode several ? several.Items : [value])
                {
                    if (other is MapNode map) merged.AddRange(map.Entries);
                    else problems.Add(new Problem(key.Place, text, "must be a map or a list of maps, such as *a or [*a, *b]"));
                }
            }
            else if (value is ScalarNode { Text: null } && text is [>= '0' and <= '9', ..]
                && text.All(c => char.IsAsciiDigit(c) || c == '.')
                && entries is [.., { Value: ScalarNode { Text: [.., >= '0' and <= '9'] } whole }])
            {
                // In {rate: 1,5} the comma ends the value. Rejoined, it gets the message about decimal commas.
                entries[^1] = entries[^1] with { Value = whole with { Text = $"{whole.Text},{text}" } };
            }
            else if (seen.TryAdd(Spelling.Fold(text.Trim()), key.Place))
            {
                entries.Add(new MapEntry(key.Place, text.Trim(), value));
            }
            else
            {
                Place first = seen[Spelling.Fold(text.Trim())];
                problems.Add(new Problem(key.Place, text, $"duplicate key; it already stands on line {first.Line}"));
            }
        }

        return new MapNode(place, [.. entries, .. merged.Where(entry => seen.TryAdd(Spelling.Fold(entry.Key), entry.Place))]);
    }

    private void Grow(long values, int depth, Mark mark)
    {
        size += values;
        deepest = Math.Max(deepest, depth);
        if (depth > Limits.Nesting) throw Fatal(mark, $"values are nested deeper than the limit of {Limits.Nesting} levels");
        if (size > Limits.Values)
            throw Fatal(mark, $"with its aliases written out, the file has more than the limit of {Words.Count(Limits.Values, "value")}");
    }

    private Place PlaceOf(Mark mark) => new(source, numberLines ? (int)mark.Line : 0);

    private InputException Fatal(Mark mark, string message) => new([.. problems, new Problem(PlaceOf(mark), "", message)]);
}
