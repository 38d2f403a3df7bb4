using System.Text;

namespace Rotable.Running;

/// <summary>Writes a tree as YAML that reads back as the same tree.</summary>
internal static class NodeText
{
    private const int LongestLine = 110;

    /// <summary>On one line.</summary>
    public static string Flow(Node node) => Append(new StringBuilder(), node).ToString();

    /// <summary>As a file: a value stays on its key's line if it fits.</summary>
    public static string Block(MapNode tree)
    {
        var text = new StringBuilder();
        AppendChildren(text, tree, "");
        return text.ToString();
    }

    private static void AppendChildren(StringBuilder text, Node node, string indent)
    {
        if (node is MapNode map)
        {
            foreach (MapEntry entry in map.Entries)
                AppendChild(AppendScalar(text.Append(indent), entry.Key).Append(':'), entry.Value, indent);
        }
        else
        {
            foreach (Node item in ((ListNode)node).Items) AppendChild(text.Append(indent).Append('-'), item, indent);
        }
    }

    private static void AppendChild(StringBuilder text, Node value, string indent)
    {
        string line = Flow(value);
        bool staysWhole = line.Length <= LongestLine || value is ScalarNode or ListNode { Items: [ScalarNode, .., ScalarNode] };
        if (staysWhole) text.Append(' ').Append(line).Append('\n');
        else AppendChildren(text.Append('\n'), value, indent + "  ");
    }

    private static StringBuilder Append(StringBuilder text, Node node)
    {
        switch (node)
        {
            case ListNode list:
                text.Append('[');
                for (int i = 0; i < list.Items.Count; i++) Append(text.Append(i > 0 ? ", " : ""), list.Items[i]);
                return text.Append(']');
            case MapNode map:
                text.Append('{');
                for (int i = 0; i < map.Entries.Count; i++)
                    Append(AppendScalar(text.Append(i > 0 ? ", " : ""), map.Entries[i].Key).Append(": "), map.Entries[i].Value);
                return text.Append('}');
            default:
                return ((ScalarNode)node).Text is { } scalar ? AppendScalar(text, scalar) : text.Append("null");
        }
    }

    private static StringBuilder AppendScalar(StringBuilder text, string scalar)
    {
        if (IsPlain(scalar)) return text.Append(scalar);
        text.Append('"');
        foreach (char c in scalar)
        {
            if (c is '"' or '\\') text.Append('\\').Append(c);
            else if (char.IsControl(c) || c is '\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFD')
                text.Append("\\u").Append(((int)c).ToString("x4", null));
            else text.Append(c);
        }

        return text.Append('"');
    }

    private static bool IsPlain(string scalar)
    {
        if (scalar is "" or "null" or "Null" or "NULL" or [.., ' ']) return false;
        if (!char.IsLetterOrDigit(scalar[0]) && scalar is not ['-', >= '0' and <= '9', ..]) return false;
        foreach (char c in scalar)
        {
            if (!char.IsLetterOrDigit(c) && c is not ('.' or '-' or '_' or '+' or '/' or ' ')) return false;
        }

        return true;
    }
}
