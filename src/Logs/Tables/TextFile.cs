using System.Text;

namespace Rotable.Logs;

/// <summary>Decodes a text file: UTF-8, UTF-16 or UTF-32 with or without a mark, and Windows-1252 where the bytes are not UTF-8.</summary>
internal sealed class TextFile : IDisposable
{
    public const string Legacy = "Windows-1252";

    private readonly WesternFallback fallback = new();

    public TextFile(Stream stream)
    {
        Span<byte> head = stackalloc byte[512];
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        stream.Position = 0;

        // In UTF-16, every digit and delimiter has a zero byte on the same side.
        Span<int> zeros = [0, 0];
        for (int i = 0; i < head.Length; i++) zeros[i % 2] += head[i] == 0 ? 1 : 0;
        Encoding encoding = head.StartsWith(Encoding.UTF32.Preamble) ? Encoding.UTF32
            : zeros[1] > head.Length / 8 ? Encoding.Unicode
            : zeros[0] > head.Length / 8 ? Encoding.BigEndianUnicode
            : Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, fallback);
        if (head.StartsWith(Encoding.UTF8.Preamble)) stream.Position = Encoding.UTF8.Preamble.Length;
        Reader = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16);
    }

    public StreamReader Reader { get; }

    /// <summary>The encoding of what has been read so far.</summary>
    public string EncodingName => fallback.WasUsed ? Legacy : Reader.CurrentEncoding.WebName.ToUpperInvariant();

    public void Dispose() => Reader.Dispose();

    // Falling back byte by byte needs no second pass when the first accent comes after a million rows.
    private sealed class WesternFallback : DecoderFallback
    {
        public bool WasUsed { get; private set; }

        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer(this);

        private sealed class Buffer(WesternFallback owner) : DecoderFallbackBuffer
        {
            private readonly Encoding western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
            private string text = "";
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (owner.WasUsed, text, next) = (true, western.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

            public override bool MovePrevious()
            {
                if (next == 0) return false;
                next--;
                return true;
            }
        }
    }
}
