using System.Text.Json;
using FuelCodegen.Contracts;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance.SwayPrograms;

/// <summary>ABI files compile or are refused, and every value has its bytes, through the code that is generated for them.</summary>
public class AbiValueVectors
{
    [VectorFact]
    public void Every_ABI_compiles_with_no_warning()
    {
        Assert.NotEmpty(GeneratedProgram.FilesOnDisk());
        Assert.True(GeneratedProgram.Build.Diagnostics.IsEmpty, GeneratedProgram.Build.Report);
    }

    [VectorFact("third-party/abi")]
    public void Each_old_or_broken_ABI_gets_one_diagnostic_in_its_file()
    {
        var files = GeneratedProgram.FilesOnDisk().Where(GeneratedProgram.IsRefused).ToList();
        var diagnostics = new AbiBuild(files).Diagnostics;

        Assert.Equal(files.Select(Vectors.PathOf), diagnostics.Select(diagnostic => diagnostic.Location.GetLineSpan().Path));
        Assert.All(
            files.Zip(diagnostics),
            each => Assert.Matches(each.First.Split('/').Contains("old") ? "FUEL202" : "FUEL20[1-4]", each.Second.Id));
    }

    [VectorFact]
    public void Values_encode_and_decode() => Vectors.Each("abi-values.jsonl", row =>
    {
        var program = GeneratedProgram.Of(row.Text("abi"));
        var value = row.GetProperty("value");
        string item = row.Text("item");
        byte[] bytes = row.Bytes("hex");
        switch (row.Text("kind"))
        {
            case "arguments":
                CheckArguments(program, item, [.. value.EnumerateArray()], bytes);
                break;
            case "output":
                Check(program.TypeOf(item, "Result"), program.Result(item, value), bytes);
                break;
            case "log":
                Check(program.Abi.Logs[row.Number<ulong>("item")].Type, program.Log(row.Number<ulong>("item"), value), bytes);
                break;
            case "message":
                Check(program.Abi.Messages[row.Number<ulong>("item")], program.Message(row.Number<ulong>("item"), value), bytes);
                break;
            default:
                Assert.Equal("configurable", row.Text("kind"));
                CheckConfigurable(program, item, value, bytes);
                break;
        }
    });

    [VectorFact]
    public void Configurables_give_the_code_and_its_address_or_id() => Vectors.Each("abi-programs.jsonl", row =>
    {
        var program = GeneratedProgram.Of(row.Text("abi"));
        foreach (var compiled in row.GetProperty("defaults").EnumerateObject())
        {
            var (property, _, value) = program.Configurable(compiled.Name, compiled.Value);
            RowValues.AssertSame(value, property.GetValue(program.Bytecode(row.Bytes("bytecode"))));
        }

        foreach (var each in row.List("cases"))
        {
            var code = program.Bytecode(row.Bytes("bytecode"));
            foreach (var set in each.GetProperty("configurables").EnumerateObject())
            {
                var (property, _, value) = program.Configurable(set.Name, set.Value);
                property.SetValue(code, value);
            }

            Assert.Equal(each.Bytes("sha256"), System.Security.Cryptography.SHA256.HashData(code));
            if (row.Text("programType") == "predicate")
            {
                CheckPredicate(program, code, each);
            }
            else if (row.Text("programType") == "contract")
            {
                CheckDeployment((ContractBytecode)code, row.Optional("storageSlots")?.GetRawText() ?? "[]", each);
            }
        }
    });

    private static void CheckPredicate(GeneratedProgram program, SwayBytecode code, JsonElement expected)
    {
        var call = (PredicateCall)program.Call(program.Create<SwayPredicate>(code: [.. code.AsSpan()]), "main", expected.List("arguments"));
        var coin = (Input.Coin)TransactionBuilder.ForScript().AddPredicateCoin(default, 1, default, call).WithMaxFee(0).Build()
            .Inputs.Single();

        Assert.Equal(new Address(expected.Bytes("address")), coin.Owner);
        Assert.Equal(code.AsSpan(), coin.Predicate.Span);
        Assert.Equal(expected.Bytes("predicateData"), coin.PredicateData.Span);
    }

    private static void CheckDeployment(ContractBytecode code, string slotsFile, JsonElement expected)
    {
        var slots = StorageSlotsFile.Parse(slotsFile);
        var salt = new Salt(expected.Bytes("salt"));
        var created = new Output.ContractCreated(new ContractId(expected.Bytes("contractId")), new Bytes32(expected.Bytes("stateRoot")));

        Assert.Equal(created.ContractId, code.ComputeContractId(salt, slots));
        Assert.Equal(created, TransactionBuilder.ForCreate(code, salt, slots).WithMaxFee(0).Build().Outputs.Single());
    }

    private static void CheckArguments(GeneratedProgram program, string function, JsonElement[] arguments, byte[] bytes)
    {
        object call = program.Call(program.Create<object>(), function, arguments);
        Assert.Equal(bytes, (call is PredicateCall predicate ? predicate.Arguments : ((SwayCall)call).Arguments).Span);

        var type = program.TypeOf(function, "Arguments");
        Check(type, RowValues.Arguments(program.InputsOf(function), type.ValueType, arguments), bytes);
    }

    private static void CheckConfigurable(GeneratedProgram program, string name, JsonElement json, byte[] bytes)
    {
        const int RoomForAnySlot = 65_536;
        var (property, offset, value) = program.Configurable(name, json);
        byte[] expected = new byte[program.LastOffset() + RoomForAnySlot];
        var code = program.Bytecode(expected);
        bytes.CopyTo(expected, offset);

        property.SetValue(code, value);

        Assert.True(code.AsSpan().SequenceEqual(expected));
        RowValues.AssertSame(value, property.GetValue(program.Bytecode(expected)));
    }

    private static void Check(SwayType type, object? value, byte[] bytes) =>
        Generic.Call(typeof(AbiValueVectors), nameof(CheckTyped), [type.ValueType], type, value, bytes);

    private static void CheckTyped<T>(SwayType<T> type, T value, byte[] bytes)
    {
        byte[] span = new byte[bytes.Length];
        Assert.Equal(bytes, type.Encode(value));
        Assert.Equal((bytes.Length, bytes.Length), (type.SizeOf(value), type.Encode(value, span)));
        Assert.Equal(bytes, span);

        T decoded = type.Decode(bytes);
        RowValues.AssertSame(value, decoded);
        if (value is not (null or ValueType))
        {
            Assert.True(
                value.Equals(decoded) && value.GetHashCode() == decoded!.GetHashCode(),
                "A decoded record equals the one that was encoded.");
        }

        Assert.Equal(DecodeErrorKind.TrailingBytes, Assert.Throws<DecodeException>(() => type.Decode([.. bytes, 0])).Kind);
        if (bytes.Length > 0)
        {
            Assert.Throws<DecodeException>(() => type.Decode(bytes.AsSpan(..^1)));
        }
    }
}
