namespace Rotable.Logs;

/// <summary>Reads a stream and then some more bytes, and disposes of the stream's owner with it.</summary>
internal sealed class ForwardStream(Stream stream, byte[] tail, IDisposable? owner = null) : Stream
{
    private readonly MemoryStream rest = new(tail);

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer) => stream.Read(buffer) is > 0 and var read ? read : rest.Read(buffer);

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        stream.Dispose();
        rest.Dispose();
        owner?.Dispose();
        base.Dispose(disposing);
    }
}
