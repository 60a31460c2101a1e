using System.Text.Json.Serialization;

namespace FuelCodegen.Transactions;

// System.Text.Json does not inherit a converter, so each variant names it too.
[JsonConverter(typeof(FuelJsonConverter<Transaction>))]
public abstract partial record Transaction;

[JsonConverter(typeof(FuelJsonConverter<Script>))]
public sealed partial record Script;

[JsonConverter(typeof(FuelJsonConverter<Create>))]
public sealed partial record Create;

[JsonConverter(typeof(FuelJsonConverter<Mint>))]
public sealed partial record Mint;

[JsonConverter(typeof(FuelJsonConverter<Upgrade>))]
public sealed partial record Upgrade;

[JsonConverter(typeof(FuelJsonConverter<Upload>))]
public sealed partial record Upload;

[JsonConverter(typeof(FuelJsonConverter<Blob>))]
public sealed partial record Blob;

[JsonConverter(typeof(FuelJsonConverter<Input>))]
public abstract partial record Input
{
    [JsonConverter(typeof(FuelJsonConverter<Coin>))]
    public sealed partial record Coin;

    [JsonConverter(typeof(FuelJsonConverter<Contract>))]
    public sealed partial record Contract;

    [JsonConverter(typeof(FuelJsonConverter<Message>))]
    public sealed partial record Message;
}

[JsonConverter(typeof(FuelJsonConverter<Output>))]
public abstract partial record Output
{
    [JsonConverter(typeof(FuelJsonConverter<Coin>))]
    public sealed partial record Coin;

    [JsonConverter(typeof(FuelJsonConverter<Contract>))]
    public sealed partial record Contract;

    [JsonConverter(typeof(FuelJsonConverter<Change>))]
    public sealed partial record Change;

    [JsonConverter(typeof(FuelJsonConverter<Variable>))]
    public sealed partial record Variable;

    [JsonConverter(typeof(FuelJsonConverter<ContractCreated>))]
    public sealed partial record ContractCreated;
}

[JsonConverter(typeof(FuelJsonConverter<Receipt>))]
public abstract partial record Receipt
{
    [JsonConverter(typeof(FuelJsonConverter<Call>))]
    public sealed partial record Call;

    [JsonConverter(typeof(FuelJsonConverter<Return>))]
    public sealed partial record Return;

    [JsonConverter(typeof(FuelJsonConverter<ReturnData>))]
    public sealed partial record ReturnData;

    [JsonConverter(typeof(FuelJsonConverter<Panic>))]
    public sealed partial record Panic;

    [JsonConverter(typeof(FuelJsonConverter<Revert>))]
    public sealed partial record Revert;

    [JsonConverter(typeof(FuelJsonConverter<Log>))]
    public sealed partial record Log;

    [JsonConverter(typeof(FuelJsonConverter<LogData>))]
    public sealed partial record LogData;

    [JsonConverter(typeof(FuelJsonConverter<Transfer>))]
    public sealed partial record Transfer;

    [JsonConverter(typeof(FuelJsonConverter<TransferOut>))]
    public sealed partial record TransferOut;

    [JsonConverter(typeof(FuelJsonConverter<ScriptResult>))]
    public sealed partial record ScriptResult;

    [JsonConverter(typeof(FuelJsonConverter<MessageOut>))]
    public sealed partial record MessageOut;

    [JsonConverter(typeof(FuelJsonConverter<Mint>))]
    public sealed partial record Mint;

    [JsonConverter(typeof(FuelJsonConverter<Burn>))]
    public sealed partial record Burn;
}
