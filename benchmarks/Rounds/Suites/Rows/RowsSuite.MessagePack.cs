using System.Buffers;
using MessagePack;
using MessagePack.Formatters;
using MessagePack.Resolvers;

namespace FuelCodegen.Rounds.Rows;

internal static partial class RowsSuite
{
    private static readonly MessagePackSerializerOptions MessagePackOptions = CreateMessagePackOptions();

    static partial void EnterMessagePack<T>(Row row, T value)
        where T : class
    {
        row.EnterPeer(
            "messagepack",
            value,
            to => MessagePackSerializer.Serialize(to, value, MessagePackOptions),
            from => MessagePackSerializer.Deserialize<T>(from, MessagePackOptions));
        row.AtMost("postcard", encoding: 1, decoding: 1, "messagepack");
    }

    // The static resolver is the one that finds a formatter without a dictionary.
    private static MessagePackSerializerOptions CreateMessagePackOptions()
    {
        StaticCompositeResolver.Instance.Register([new HashFormatter()], [StandardResolver.Instance]);
        return MessagePackSerializerOptions.Standard.WithResolver(StaticCompositeResolver.Instance);
    }

    private sealed class HashFormatter : IMessagePackFormatter<Bytes32>
    {
        public void Serialize(ref MessagePackWriter writer, Bytes32 value, MessagePackSerializerOptions options)
        {
            writer.WriteBinHeader(Bytes32.Length);
            value.AsSpan().CopyTo(writer.GetSpan(Bytes32.Length));
            writer.Advance(Bytes32.Length);
        }

        public Bytes32 Deserialize(ref MessagePackReader reader, MessagePackSerializerOptions options)
        {
            var bytes = reader.ReadBytes().GetValueOrDefault();
            return new(bytes.IsSingleSegment ? bytes.FirstSpan : bytes.ToArray());
        }
    }
}
