using System.Text.Json;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>Walks a JSON file that is one object, holding no more of it than the value at hand.</summary>
internal sealed class JsonCursor : IDisposable
{
    private readonly FileStream file;
    private readonly Interruption interruption;
    private byte[] buffer = new byte[1 << 16];
    private int start, end;
    private bool atEnd;
    private JsonReaderState state;

    public JsonCursor(string path, Interruption interruption)
    {
        interruption.Check();
        (file, this.interruption) = (SharedFile.OpenRead(path), interruption);
        Fill();
        if (buffer is [0xEF, 0xBB, 0xBF, ..]) start = 3;
    }

    /// <summary>The items of the array with this name.</summary>
    public static IEnumerable<JsonElement> Items(string path, string name, Interruption interruption)
    {
        using var cursor = new JsonCursor(path, interruption);
        while ((cursor.NextName() ?? throw new JsonException($"it has no '{name}'")) != name) continue;
        if (cursor.Advance(Wanted.Token, out _) != JsonTokenType.StartArray) throw new JsonException($"'{name}' is not a list");
        while (cursor.Advance(Wanted.Value, out object? item) != JsonTokenType.EndArray) yield return (JsonElement)item!;
    }

    /// <summary>Moves to the next member of the outer object, past the value of this one if it was not read; null after the last.</summary>
    public string? NextName() => Advance(Wanted.Name, out object? name) == JsonTokenType.PropertyName ? (string)name! : null;

    /// <summary>The value of the member at hand.</summary>
    public JsonElement Value() => Advance(Wanted.Value, out object? value) == JsonTokenType.None ? default : (JsonElement)value!;

    public void Dispose() => file.Dispose();

    private JsonTokenType Advance(Wanted wanted, out object? found)
    {
        for (found = null; ; Fill())
        {
            var reader = new Utf8JsonReader(buffer.AsSpan(start, end - start), atEnd, state);
            bool any = reader.Read();
            while (any && wanted == Wanted.Name && reader is not { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 })
                any = reader.Read();
            JsonTokenType token = reader.TokenType;
            if (any && wanted == Wanted.Name) found = reader.GetString();
            if (any && wanted == Wanted.Value && token != JsonTokenType.EndArray)
            {
                // A value that the buffer cuts off is read again from its start.
                if (!JsonElement.TryParseValue(ref reader, out JsonElement? value)) continue;
                found = value.Value;
            }

            (start, state) = (start + (int)reader.BytesConsumed, reader.CurrentState);
            if (any || atEnd) return any ? token : JsonTokenType.None;
        }
    }

    private void Fill()
    {
        interruption.Check();
        if (atEnd || end - start >= 1 << 30) throw new JsonException("a value does not end");
        byte[] next = end - start > buffer.Length / 2 ? new byte[2 * buffer.Length] : buffer;
        buffer.AsSpan(start, end - start).CopyTo(next);
        (buffer, start, end) = (next, 0, end - start);
        int count = file.Read(buffer.AsSpan(end));
        (end, atEnd) = (end + count, count == 0);
    }

    private enum Wanted
    {
        Token,
        Name,
        Value,
    }
}
