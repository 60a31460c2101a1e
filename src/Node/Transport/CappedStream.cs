namespace FuelCodegen.Node;

/// <summary>A reply's body, which fails as soon as it has given more bytes than the cap.</summary>
internal sealed class CappedStream(Stream body, int cap) : Stream
{
    private long _read;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => _read; set => throw new NotSupportedException(); }

    public static NodeException TooLarge(int cap) =>
        new(NodeErrorKind.ReplyTooLarge, $"The node's reply is larger than {nameof(NodeOptions.MaxReplyBytes)}, which is {cap}.");

    public override int Read(byte[] buffer, int offset, int count) => Count(body.Read(buffer, offset, count));

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        Count(await body.ReadAsync(buffer, cancellationToken).ConfigureAwait(false));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private int Count(int read) => (_read += read) <= cap ? read : throw TooLarge(cap);
}
