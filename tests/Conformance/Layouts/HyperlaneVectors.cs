using Hyperlane;

namespace FuelCodegen.Conformance.Layouts;

public class HyperlaneVectors
{
    private const string File = "hyperlane.jsonl";

    [VectorFact]
    public void The_sample_gives_each_message_its_bytes_and_id_and_reads_its_body_in_place() => Vectors.Each(File, row =>
    {
        var message = new HyperlaneMessage(
            row.Number<byte>("version"),
            row.Number<uint>("nonce"),
            row.Number<uint>("origin"),
            new Bytes32(row.Bytes("sender")),
            row.Number<uint>("destination"),
            new Bytes32(row.Bytes("recipient")),
            row.Bytes("body"));
        byte[] bytes = row.Bytes("hex");

        Assert.Equal(bytes, Packed.Encode(message));
        Assert.Equal(message, Packed.Decode<HyperlaneMessage>(bytes));
        Assert.Equal(row.Bytes("id"), MessageId.Of(message).ToArray());

        var view = new HyperlaneMessage.PackedView(bytes);
        Assert.Equal(message, new HyperlaneMessage(view.Version, view.Nonce, view.Origin, view.Sender, view.Destination, view.Recipient, view.Body.ToArray()));
        Assert.True(view.Body == bytes.AsSpan(77), "The body is no slice of the input.");
    });
}
