using FuelCodegen;

namespace Hyperlane;

/// <summary>A message between two chains, as Hyperlane's mailbox contracts pack it.</summary>
[PackedSerializable]
public sealed partial record HyperlaneMessage(
    byte Version,
    uint Nonce,
    uint Origin,
    Bytes32 Sender,
    uint Destination,
    Bytes32 Recipient,
    [WireOffset(77)] ReadOnlyMemory<byte> Body);
