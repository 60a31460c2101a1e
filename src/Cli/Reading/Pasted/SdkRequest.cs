using System.Buffers.Binary;
using System.Collections.Immutable;
using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>
/// Reads JSON.stringify of a transaction request of the TypeScript SDK, as of fuels 0.103.0.
/// It gives what a node makes of the request's bytes, with the SDK's defaults for what is left out.
/// </summary>
internal sealed class SdkRequest
{
    // What the SDK runs when a request has no script: RET $zero.
    private static readonly byte[] ReturnZero = [0x24, 0, 0, 0];

    private readonly SdkValue _root;
    private readonly HashSet<string> _known = ["flag", "abis"];
    private string? _warning;

    private SdkRequest(JsonElement json) => _root = new SdkValue(json, "");

    /// <summary>The SDK numbers the kinds that this tool's own JSON names.</summary>
    public static bool Is(JsonElement json) =>
        json.Field("type").WholeNumber() is not null && (json.Has("inputs") || json.Has("gasLimit") || json.Has("maxFee"));

    public static Entry Read(JsonElement json, string place)
    {
        if (json.Has("policyTypes") || json.Has("inputsCount"))
        {
            return Entry.Bad(
                place, "this is the TypeScript SDK's decoded Transaction; give the request, or the hex of TransactionCoder's encoding");
        }

        var request = new SdkRequest(json);
        return json.Has("gasPrice")
            ? Entry.Bad(place, "this request of the TypeScript SDK has a gasPrice, so it is in a format from before mainnet")
            : Entry.Of(place, json, request.ReadWhole) with { Warning = request._warning };
    }

    private static StorageSlot ReadSlot(SdkValue slot)
    {
        var (key, value) = slot.Json.ValueKind != JsonValueKind.Array ? (slot["key"], slot["value"])
            : slot.List(part => part) is [var first, var second] ? (first, second)
            : throw slot.Fault("should be a key and a value");

        // A short value is filled up with zeros.
        byte[] bytes = value.Bytes();
        return bytes.Length <= TxId.Length
            ? new StorageSlot(key.Fixed<Bytes32>(), new Bytes32([.. bytes, .. new byte[TxId.Length - bytes.Length]]))
            : throw value.Fault($"should be at most {TxId.Length} bytes");
    }

    private static Output ReadOutput(SdkValue output) => output["type"].Number<byte>() switch
    {
        0 => new Output.Coin(output["to"].Fixed<Address>(), Amount(output, "amount"), output["assetId"].Fixed<AssetId>()),
        1 => new Output.Contract(output["inputIndex"].Number<ushort>(), default, default),
        2 => new Output.Change(output["to"].Fixed<Address>(), 0, output["assetId"].Fixed<AssetId>()),
        3 => new Output.Variable(
            output.Optional("to")?.Fixed<Address>() ?? default, Amount(output, "amount"),
            output.Optional("assetId")?.Fixed<AssetId>() ?? default),
        4 => new Output.ContractCreated(output["contractId"].Fixed<ContractId>(), output["stateRoot"].Fixed<Bytes32>()),
        _ => throw output["type"].Fault("should be 0 to 4"),
    };

    private static UtxoId ReadUtxoId(SdkValue id) => id.Bytes() is { Length: 34 } bytes
        ? new UtxoId(new TxId(bytes.AsSpan(..^2)), BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(^2)))
        : throw id.Fault("should be 34 bytes: a transaction's id and an output's index");

    // The SDK writes the first 8 bytes as one word and the next 8 as another, and a node keeps the low bits of each.
    private static TxPointer ReadPointer(SdkValue input)
    {
        byte[] bytes = input.Optional("txPointer")?.Bytes() ?? [];
        return new TxPointer(LowBits(bytes.Take(8)), (ushort)LowBits(bytes.Skip(8).Take(8)));

        static uint LowBits(IEnumerable<byte> word) => word.Aggregate(0u, (sum, next) => (sum << 8) | next);
    }

    private static ulong Amount(SdkValue holder, string name) => holder.Optional(name)?.Number<ulong>() ?? 0;

    private static byte[] Bytes(SdkValue holder, string name) => holder.Optional(name)?.Bytes() ?? [];

    // Inputs and outputs carry a wallet's notes beside their fields. The request itself has none, and an unknown policy must not be
    // dropped.
    private Transaction ReadWhole()
    {
        var transaction = ReadTransaction();
        return _root.Json.EnumerateObject().Select(field => field.Name).FirstOrDefault(name => !_known.Contains(name)) is { } unknown
            ? throw _root.Fault($"has the unknown field \"{unknown}\"")
            : transaction;
    }

    private Transaction ReadTransaction()
    {
        var policies = ReadPolicies();
        var inputs = List("inputs", ReadInput);
        var outputs = List("outputs", ReadOutput);
        var witnesses = List("witnesses", witness => new Witness(witness.Bytes()));
        return Required("type").Number<byte>() switch
        {
            0 => new Script(
                Optional("gasLimit")?.Number<ulong>() ?? 0, default,
                Optional("script")?.Bytes() ?? ReturnZero, Optional("scriptData")?.Bytes(),
                policies, inputs, outputs, witnesses),
            1 => new Create(
                Index("bytecodeWitnessIndex"), Optional("salt")?.Fixed<Salt>() ?? default, List("storageSlots", ReadSlot),
                policies, inputs, outputs, witnesses),
            3 => new Upgrade(ReadPurpose(Required("upgradePurpose"), Index("bytecodeWitnessIndex")), policies, inputs, outputs, witnesses),
            4 when Required("subsection") is var part => new Upload(
                part["root"].Fixed<Bytes32>(), Index("witnessIndex"), part["subsectionIndex"].Number<ushort>(),
                part["subsectionsNumber"].Number<ushort>(), part["proofSet"].List(hash => hash.Fixed<Bytes32>()),
                policies, inputs, outputs, witnesses),
            5 => new Blob(Required("blobId").Fixed<BlobId>(), Index("witnessIndex"), policies, inputs, outputs, witnesses),
            _ => throw Required("type").Fault("should be 0 (Script), 1 (Create), 3 (Upgrade), 4 (Upload) or 5 (Blob)"),
        };

        static UpgradePurpose ReadPurpose(SdkValue purpose, ushort witnessIndex) => purpose["type"].Number<byte>() switch
        {
            0 => new UpgradePurpose.ConsensusParameters(witnessIndex, purpose["checksum"].Fixed<Bytes32>()),
            1 => new UpgradePurpose.StateTransition(purpose["data"].Fixed<Bytes32>()),
            _ => throw purpose["type"].Fault("should be 0 or 1"),
        };
    }

    // The SDK always sets the fee limit, and takes a tip, maturity or expiration of zero for none.
    private Policies ReadPolicies() => new()
    {
        Tip = Optional("tip")?.Number<ulong>() is > 0 and var tip ? tip : null,
        WitnessLimit = Optional("witnessLimit")?.Number<ulong>(),
        Maturity = Optional("maturity")?.Number<uint>() is > 0 and var maturity ? maturity : null,
        MaxFee = Optional("maxFee")?.Number<ulong>() ?? 0,
        Expiration = Optional("expiration")?.Number<uint>() is > 0 and var expiration ? expiration : null,
        Owner = Optional("ownerInputIndex")?.Number<ulong>(),
    };

    private Input ReadInput(SdkValue input)
    {
        byte type = input["type"].Number<byte>();
        if (type == 1)
        {
            var utxo = new UtxoId(input.Optional("txID")?.Fixed<TxId>() ?? default, 0);
            return new Input.Contract(utxo, default, default, ReadPointer(input), input["contractId"].Fixed<ContractId>());
        }

        var (predicate, predicateData, data) = (Bytes(input, "predicate"), Bytes(input, "predicateData"), Bytes(input, "data"));
        ushort witness = input.Optional("witnessIndex")?.Number<ushort>() ?? 0;
        ulong amount = Amount(input, "amount"), gas = predicate is [] ? 0 : Amount(input, "predicateGasUsed");
        if (predicate is not [] && witness != 0)
        {
            _warning ??= $"{input.Path} has a predicate, so a node drops its witnessIndex; the SDK keeps it, and computes another id";
            witness = 0;
        }

        if (type == 2 && data.Length % sizeof(ulong) != 0)
        {
            _warning ??= $"{input.Path} has {Entry.Count(data.Length)} of data; " +
                "the SDK rounds that up to whole words, so its bytes and id differ";
        }

        return type switch
        {
            0 => new Input.Coin(
                ReadUtxoId(input["id"]), input["owner"].Fixed<Address>(), amount, input["assetId"].Fixed<AssetId>(), ReadPointer(input),
                witness, gas, predicate, predicateData),
            2 => new Input.Message(
                input["sender"].Fixed<Address>(), input["recipient"].Fixed<Address>(), amount, input["nonce"].Fixed<Nonce>(),
                witness, gas, data, predicate, predicateData),
            _ => throw input["type"].Fault("should be 0 (Coin), 1 (Contract) or 2 (Message)"),
        };
    }

    private ImmutableArray<T> List<T>(string name, Func<SdkValue, T> read) => Optional(name)?.List(read) ?? [];

    private ushort Index(string name) => Optional(name)?.Number<ushort>() ?? 0;

    private SdkValue Required(string name) => Optional(name) ?? _root[name];

    private SdkValue? Optional(string name)
    {
        _known.Add(name);
        return _root.Optional(name);
    }
}
