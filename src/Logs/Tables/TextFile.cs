using System.Text;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Decodes a text once from the top, and stops its reader before it holds a whole file that has no line ends.</summary>
internal sealed class TextFile : TextReader
{
    private const int Block = 1 << 14;

    private readonly Stream stream;
    private readonly TextSource source;
    private readonly WesternFallback fallback = new();
    private readonly byte[] bytes = new byte[Block];
    private readonly char[] chars = new char[Block + 8];
    private Encoding? encoding;
    private Decoder? decoder;
    private int next, end, line, sinceRow;

    public TextFile(Stream stream, TextSource source)
    {
        (this.stream, this.source) = (stream, source);
        stream.ReadExactly(bytes, 0, source.MarkBytes);
        if (source.Known is { } known) Use(known);
    }

    /// <summary>The encoding of what has been read so far.</summary>
    public string EncodingName => encoding is null ? "UTF-8" : CodePage.Say(encoding);

    public IEnumerable<string> Notes
    {
        get
        {
            string remedy = $"If names look wrong, give the code page with {source.Options.Spell("encoding")}, or save the file as UTF-8.";
            if (source.Options.Encoding is { } given && given.CodePage != encoding?.CodePage)
                yield return $"{source.Options.Spell("encoding")} is not used, since the file's first bytes show it to be {EncodingName}.";
            if (fallback.WasUsed) yield return $"Some bytes are not UTF-8, and are taken as Windows-1252. {remedy}";
            else if (source.Known is null && encoding is not (null or UTF8Encoding))
                yield return $"It is not UTF-8, and is guessed to be {EncodingName}. {remedy}";
        }
    }

    /// <summary>Starts the count of a row's characters.</summary>
    public void StartRow(int onLine) => (line, sinceRow) = (onLine, 0);

    public override int Peek() => next < end || Fill() ? chars[next] : -1;

    public override int Read() => next < end || Fill() ? chars[next++] : -1;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        if (next == end && !Fill()) return 0;
        int count = Math.Min(buffer.Length, end - next);
        chars.AsSpan(next, count).CopyTo(buffer);
        next += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        stream.Dispose();
        base.Dispose(disposing);
    }

    private void Use(Encoding chosen)
    {
        DecoderFallback onInvalid = source.IsGiven ? DecoderFallback.ExceptionFallback
            : chosen is UTF8Encoding ? fallback
            : new DecoderReplacementFallback("\uFFFD");
        encoding = chosen;
        decoder = Encoding.GetEncoding(chosen.CodePage, EncoderFallback.ReplacementFallback, onInvalid).GetDecoder();
    }

    private bool Fill()
    {
        if (sinceRow > LogLimits.RowCharacters)
        {
            throw new LogException($"line {line} is longer than the limit of {Words.Count(LogLimits.RowCharacters, "character")}; " +
                "is a quote left open?");
        }

        ReadOnlySpan<byte> block = bytes.AsSpan(0, stream.ReadAtLeast(bytes, Block, throwOnEndOfStream: false));
        (next, end) = (0, 0);
        if (decoder is null && Ascii.ToUtf16(block, chars, out end) != System.Buffers.OperationStatus.Done) Use(source.Guess());
        try
        {
            if (decoder is not null) end = decoder.GetChars(block, chars, flush: block.Length < Block);
        }
        catch (DecoderFallbackException error)
        {
            throw new LogException($"is not {EncodingName}: on line {Math.Max(1, line)} or soon after stand the bytes " +
                $"{Convert.ToHexString(error.BytesUnknown ?? [])}. Check {source.Options.Spell("encoding")}, " +
                "or leave it out to have it guessed");
        }

        sinceRow += end;
        return end > 0;
    }
}
