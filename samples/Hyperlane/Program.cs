using System.Text;
using FuelCodegen;
using Hyperlane;

var message = new HyperlaneMessage(
    Version: 3,
    Nonce: 42,
    Origin: 9889,
    Sender: Bytes32.Parse(new string('1', 64)),
    Destination: 1,
    Recipient: Bytes32.Parse(new string('2', 64)),
    Body: "Hello from Fuel"u8.ToArray());

byte[] bytes = Packed.Encode(message);
Console.WriteLine($"{bytes.Length} bytes with the id {MessageId.Of(bytes):0x}");

// A relayer routes and forwards a message without decoding it. The body is a slice of the bytes.
var view = new HyperlaneMessage.PackedView(bytes);
ReadOnlySpan<byte> body = view.Body;
Console.WriteLine($"To domain {view.Destination}, from byte {HyperlaneMessage.PackedOffsets.Body}: {Encoding.UTF8.GetString(body)}");

new HyperlaneMessage.MutablePackedView(bytes).Nonce = 43;
Console.WriteLine($"With nonce {Packed.Decode<HyperlaneMessage>(bytes).Nonce}, the id is {MessageId.Of(bytes):0x}");
