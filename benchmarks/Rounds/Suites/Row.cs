using System.Buffers;

namespace FuelCodegen.Rounds;

/// <summary>One value, which several serializers encode in one race and decode in another.</summary>
/// <remarks>A suite writes each call out for its own type. From a generic method, all classes would share one slower copy of it.</remarks>
internal sealed class Row
{
    private const int Room = 1 << 18;

    private readonly byte[] buffer = new byte[Room];
    private readonly ArrayBufferWriter<byte> writer = new(Room);

    public Race Encoding { get; } = new();

    public Race Decoding { get; } = new();

    /// <summary>Adds the races <c>name/encode</c> and <c>name/decode</c>.</summary>
    public static void Add(string name, Action<Row> setUp)
    {
        Races.Add($"{name}/encode", race => race.Include(Build(setUp).Encoding));
        Races.Add($"{name}/decode", race => race.Include(Build(setUp).Decoding));
    }

    /// <summary>Enters a serializer that writes to a span, and returns its bytes.</summary>
    public byte[] Enter(string name, object value, Func<Span<byte>, int> encode, Func<byte[], object?> decode)
    {
        Encoding.Add(name, () => encode(buffer));
        return EnterDecoder(name, value, buffer[..encode(buffer)], decode);
    }

    /// <summary>Enters a peer, with a buffer writer that is used again and never grows.</summary>
    public void EnterPeer(string name, object value, Action<ArrayBufferWriter<byte>> encode, Func<byte[], object?> decode)
    {
        Encoding.Add(name, Encode);
        Encode();
        EnterDecoder(name, value, writer.WrittenSpan.ToArray(), decode);

        void Encode()
        {
            writer.ResetWrittenCount();
            encode(writer);
        }
    }

    /// <summary>Holds a contestant to a ratio for each direction.</summary>
    public void AtMost(string name, double encoding, double decoding, params string[] rivals)
    {
        Encoding.AtMost(name, encoding, rivals);
        Decoding.AtMost(name, decoding, rivals);
    }

    private static Row Build(Action<Row> setUp)
    {
        var row = new Row();
        setUp(row);
        return row;
    }

    private byte[] EnterDecoder(string name, object value, byte[] bytes, Func<byte[], object?> decode)
    {
        Race.Require(value.Equals(decode(bytes)), $"{name} decodes what it encoded");
        Decoding.Add(name, () => Race.Sink = decode(bytes));
        return bytes;
    }
}
