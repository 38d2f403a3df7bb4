using System.Text.Json;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The records of a JSON or JSON Lines text. Where they share one line, a record's number stands for its line.</summary>
internal sealed class JsonRows(JsonTokens tokens, JsonShape shape) : IRows
{
    private readonly string[] cells = [.. shape.Found.Columns.Keys];
    private IEnumerator<int>? records;

    public int Line { get; private set; } = -1;

    public int Count => cells.Length;

    public string Format => tokens.File.EncodingName + shape.Found.Path switch
    {
        null => ", JSON Lines",
        "" => ", JSON",
        var path => $", JSON, the list {Words.Quote(path)}",
    };

    public IEnumerable<string> Notes => shape.Others.Length == 0 ? tokens.File.Notes
        : tokens.File.Notes.Append($"Not read: the lists {Words.List(shape.Others.Select(Words.Quote), most: 5)}.");

    public string this[int column] => column < Count ? Cells.Trim(cells[column]) : "";

    public bool Read()
    {
        if (records is null)
        {
            (Line, records) = (0, Outermost().GetEnumerator());
            return true;
        }

        if (!records.MoveNext()) return false;
        Line = Math.Max(Line + 1, records.Current);
        Array.Fill(cells, "");
        tokens.ReadRecord(Take);
        return true;
    }

    public void Dispose()
    {
        records?.Dispose();
        tokens.Dispose();
    }

    private void Take(string key, string value)
    {
        if (shape.Found.Columns.TryGetValue(key, out int column)) cells[column] = value;
    }

    // These stop at the start of each record, and give its line.
    private IEnumerable<int> Outermost()
    {
        while (tokens.Read())
        {
            if (shape.Found.Path is null && tokens.Type == JsonTokenType.StartObject) yield return tokens.Line;
            else foreach (int line in Within("")) yield return line;
        }
    }

    private IEnumerable<int> Within(string path)
    {
        if (tokens.Type == JsonTokenType.StartObject)
        {
            while (tokens.ReadInside())
            {
                string inner = path.Length == 0 ? tokens.Text : $"{path}.{tokens.Text}";
                tokens.Read();
                foreach (int line in Within(inner)) yield return line;
            }
        }
        else if (tokens.Opens && path == shape.Found.Path)
        {
            while (tokens.ReadInside())
            {
                if (tokens.Type == JsonTokenType.StartObject) yield return tokens.Line;
                else tokens.Skip();
            }
        }
        else if (tokens.Opens && shape.Found.Parent is not null)
        {
            while (tokens.ReadInside())
            {
                foreach (int line in Within(path)) yield return line;
            }
        }
        else
        {
            tokens.Skip();
        }
    }
}
