using System.Text;
using System.Text.Json;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Reads one JSON value, or one after another, token by token, holding only a block of the text.</summary>
internal sealed class JsonTokens(TextFile file) : IDisposable
{
    private const int Block = 1 << 14;

    private readonly Encoder encoder = Encoding.UTF8.GetEncoder();
    private readonly char[] chars = new char[Block];
    private byte[] bytes = new byte[8 * Block];
    private int next, end;
    private bool isLastBlock;
    private JsonReaderState state =
        new(new JsonReaderOptions { AllowMultipleValues = true, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });

    public TextFile File => file;

    public JsonTokenType Type { get; private set; }

    /// <summary>The name, text, number or truth value; empty for null.</summary>
    public string Text { get; private set; } = "";

    public int Line { get; private set; } = 1;

    public bool Opens => Type is JsonTokenType.StartObject or JsonTokenType.StartArray;

    public bool Closes => Type is JsonTokenType.EndObject or JsonTokenType.EndArray;

    public bool Read()
    {
        try
        {
            while (!TryRead())
            {
                if (isLastBlock) return false;
                Refill();
            }

            return true;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new LogException($"line {(error as JsonException)?.LineNumber + 1 ?? Line}: is not valid JSON; it may be cut short " +
                $"({error.Message.Split(" LineNumber:")[0].TrimEnd('.')})"
                    + string.Concat(file.Notes.Select(note => $". {note.TrimEnd('.')}")));
        }
    }

    /// <summary>Moves to the next member or item; false at the end of the object or array.</summary>
    public bool ReadInside() => Read() && !Closes;

    /// <summary>Moves to the last token of the current value.</summary>
    public void Skip()
    {
        for (int depth = Opens ? 1 : 0; depth > 0 && Read();) depth += Opens ? 1 : Closes ? -1 : 0;
    }

    /// <summary>
    /// Passes on each plain value of the current object, named by its path as in "station.id". Lists are passed over, unless
    /// <paramref name="readList"/> reads them.
    /// </summary>
    public void ReadRecord(Action<string, string> take, Action<string>? readList = null, string prefix = "")
    {
        while (ReadInside())
        {
            string name = prefix + Text;
            Read();
            if (Type == JsonTokenType.StartObject) ReadRecord(take, readList, name + ".");
            else if (Opens && readList is not null) readList(name);
            else if (Opens) Skip();
            else take(name, Text);
        }
    }

    public void Dispose() => file.Dispose();

    private bool TryRead()
    {
        var reader = new Utf8JsonReader(bytes.AsSpan(next, end - next), isLastBlock, state);
        bool found = reader.Read();
        if (found)
        {
            Type = reader.TokenType;
            Text = Type switch
            {
                JsonTokenType.PropertyName or JsonTokenType.String => reader.GetString()!,
                JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False => Encoding.UTF8.GetString(reader.ValueSpan),
                _ => "",
            };
        }

        Line += bytes.AsSpan(next, (int)reader.BytesConsumed).Count((byte)'\n');
        (next, state) = (next + (int)reader.BytesConsumed, reader.CurrentState);
        return found;
    }

    private void Refill()
    {
        if (end - next > LogLimits.RowCharacters)
            throw new LogException($"line {Line} has a value longer than the limit of {Words.Count(LogLimits.RowCharacters, "character")}");
        bytes.AsSpan(next, end - next).CopyTo(bytes);
        (next, end) = (0, end - next);
        if (bytes.Length - end < 4 * Block) Array.Resize(ref bytes, 2 * bytes.Length);

        file.StartRow(Line);
        int read = file.Read(chars);
        isLastBlock = read == 0;
        end += encoder.GetBytes(chars.AsSpan(0, read), bytes.AsSpan(end), isLastBlock);
    }
}
