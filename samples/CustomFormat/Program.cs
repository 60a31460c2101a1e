using CustomFormat;
using FuelCodegen;

Input[] inputs = [new Input.Coin(default, default, 900, default, default, 0, 0, [], [])];
Output[] outputs = [new Output.Coin(default, 600, default), new Output.Message(default, 250)];
var script = new Script(GasPrice: 1, GasLimit: 5_000, Maturity: 0, Code: [0x24, 0x04, 0, 0], ScriptData: [], inputs, outputs, [new([1])], default);
var create = new Create(GasPrice: 3, GasLimit: 8_000, Maturity: 0, BytecodeLength: 1, BytecodeWitnessIndex: 0, [], inputs, [], [new([0x24, 0x04, 0, 0])], default);

Describe(Outbid(script));
Describe(Outbid(create));
Console.WriteLine($"GasPrice is at the constant offset {Script.Offsets.GasPrice} in a Script and {Create.Offsets.GasPrice} in a Create.");

// Neither function compiles for a Mint, which has no gas price and no inputs.
static T Outbid<T>(T transaction)
    where T : IGasPriceField<T> => transaction.WithGasPrice(transaction.GasPrice * 2);

static void Describe<T>(T transaction)
    where T : ICanonical<T>, IGasPriceField, IInputsField, IOutputsField
{
    decimal spent = transaction.Inputs.OfType<IAmountField>().Sum(input => (decimal)input.Amount);
    decimal paid = transaction.Outputs.OfType<IAmountField>().Sum(output => (decimal)output.Amount);
    Console.WriteLine(
        $"{typeof(T).Name}: {Canonical.SizeOf(transaction)} bytes, gas price {transaction.GasPrice}, spends {spent} from byte {transaction.InputsOffset}, pays {paid} from byte {transaction.OutputsOffset}");
}
