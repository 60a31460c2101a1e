using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace FuelCodegen.Transactions;

/// <summary>Reads and writes shapes as Rust's serde_json does.</summary>
internal static class SerdeJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        TypeInfoResolver = SerdeContext.Default.WithAddedModifier(RequireEveryField),
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        AllowDuplicateProperties = false,
        Converters =
        {
            new Tagged<TransactionShape>(
                typeof(TransactionShape.Script), typeof(TransactionShape.Create), typeof(TransactionShape.Mint),
                typeof(TransactionShape.Upgrade), typeof(TransactionShape.Upload), typeof(TransactionShape.Blob)),
            new Tagged<PurposeShape>(typeof(PurposeShape.ConsensusParameters), typeof(PurposeShape.StateTransition)),
            new Tagged<InputShape>(
                typeof(InputShape.CoinSigned), typeof(InputShape.CoinPredicate), typeof(InputShape.Contract),
                typeof(InputShape.MessageCoinSigned), typeof(InputShape.MessageCoinPredicate),
                typeof(InputShape.MessageDataSigned), typeof(InputShape.MessageDataPredicate)),
            new Tagged<OutputShape>(
                typeof(OutputShape.Coin), typeof(OutputShape.Contract), typeof(OutputShape.Change),
                typeof(OutputShape.Variable), typeof(OutputShape.ContractCreated)),
            new Tagged<ReceiptShape>(
                typeof(ReceiptShape.Call), typeof(ReceiptShape.Return), typeof(ReceiptShape.ReturnData), typeof(ReceiptShape.Panic),
                typeof(ReceiptShape.Revert), typeof(ReceiptShape.Log), typeof(ReceiptShape.LogData), typeof(ReceiptShape.Transfer),
                typeof(ReceiptShape.TransferOut), typeof(ReceiptShape.ScriptResult), typeof(ReceiptShape.MessageOut),
                typeof(ReceiptShape.Mint), typeof(ReceiptShape.Burn)),
            new Tagged<HeaderShape>(typeof(HeaderShape.V1), typeof(HeaderShape.V2)),
            new Tagged<BlockShape<TransactionShape>>(typeof(BlockShape<TransactionShape>.V1)),
            new WholeNumber<ushort>(), new WholeNumber<uint>(), new WholeNumber<ulong>(),
            new BareHex<Bytes32>(), new BareHex<Address>(), new BareHex<AssetId>(), new BareHex<BlobId>(), new BareHex<ContractId>(),
            new BareHex<Nonce>(), new BareHex<Salt>(), new BareHex<SubId>(), new BareHex<TxId>(),
            new ByteList(), new SomeBytesList(), new TimeList(), new UnusedNull(), new ReasonName(), new ResultName(),
            new PoliciesObject(),
        },
    };

    public static string Write<TShape>(TShape shape, bool indented)
    {
        var text = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(text, new JsonWriterOptions { Indented = indented, NewLine = "\n" }))
        {
            JsonSerializer.Serialize(writer, shape, InfoOf<TShape>());
        }

        return Encoding.UTF8.GetString(text.WrittenSpan);
    }

    public static TShape Read<TShape>(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        using var document = JsonDocument.Parse(Encoding.UTF8.GetBytes(json.TrimStart('\uFEFF')));
        return Read<TShape>(document.RootElement);
    }

    public static TShape Read<TShape>(JsonElement json)
    {
        try
        {
            return json.Deserialize(InfoOf<TShape>())!;
        }
        catch (JsonException error)
        {
            var fault = SerdeFault.From(error, "");
            throw new JsonException($"{(fault.Place is ['.', .. var place] ? place : "The JSON")}: {fault.Message}.");
        }
    }

    private static JsonTypeInfo<T> InfoOf<T>() => (JsonTypeInfo<T>)Options.GetTypeInfo(typeof(T));

    private static void RequireEveryField(JsonTypeInfo type)
    {
        foreach (var field in type.Properties)
        {
            field.IsRequired = true;
        }
    }
}

public abstract partial record Transaction
{
    /// <summary>Reads the JSON of Rust's serde, which <c>forc tx</c> prints.</summary>
    /// <exception cref="JsonException">
    /// Rust would refuse it, or would read it but could not encode it again. The message names the field.
    /// </exception>
    public static Transaction FromSerdeJson(string json) => TransactionShapes.ToValue(SerdeJson.Read<TransactionShape>(json));

    /// <inheritdoc cref="FromSerdeJson(string)"/>
    public static Transaction FromSerdeJson(JsonElement json) => TransactionShapes.ToValue(SerdeJson.Read<TransactionShape>(json));

    /// <summary>
    /// The JSON of Rust's serde, which <c>forc submit</c> reads. Its numbers can be above 2^53, which JavaScript rounds.
    /// </summary>
    /// <exception cref="EncodeException">An input mixes the fields of signed and predicate inputs.</exception>
    public string ToSerdeJson(bool indented = false) => SerdeJson.Write(TransactionShapes.ToShape(this), indented);
}

public abstract partial record Receipt
{
    /// <summary>Reads the JSON of Rust's serde.</summary>
    /// <exception cref="JsonException">Rust would refuse it. The message names the field.</exception>
    public static Receipt FromSerdeJson(string json) => ReceiptShapes.ToValue(SerdeJson.Read<ReceiptShape>(json));

    /// <summary>The JSON of Rust's serde. Its numbers can be above 2^53, which JavaScript rounds.</summary>
    /// <exception cref="EncodeException">A panic's reason has no name.</exception>
    public string ToSerdeJson(bool indented = false) => SerdeJson.Write(ReceiptShapes.ToShape(this), indented);
}

public sealed partial record BlockHeader
{
    /// <inheritdoc cref="Receipt.FromSerdeJson"/>
    public static BlockHeader FromSerdeJson(string json) => BlockShapes.ToValue(SerdeJson.Read<HeaderShape>(json));

    /// <inheritdoc cref="Receipt.ToSerdeJson" path="/summary"/>
    public string ToSerdeJson(bool indented = false) => SerdeJson.Write(BlockShapes.ToShape(this), indented);
}

public sealed partial record Block
{
    /// <inheritdoc cref="Receipt.FromSerdeJson"/>
    public static Block FromSerdeJson(string json) => BlockShapes.ToValue(SerdeJson.Read<BlockShape<TransactionShape>>(json));

    /// <inheritdoc cref="Receipt.ToSerdeJson" path="/summary"/>
    public string ToSerdeJson(bool indented = false) => SerdeJson.Write(BlockShapes.ToShape(this), indented);
}
