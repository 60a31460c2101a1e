using FuelCodegen;
using FuelCodegen.Transactions;
using Quickstart;

var invoice = new Invoice(7, "Ada", [100, 250]);
byte[] bytes = Canonical.Encode(invoice);
Invoice back = Canonical.Decode<Invoice>(bytes);

Console.WriteLine($"An invoice takes {bytes.Length} bytes, and decodes to an equal one: {back == invoice}");
Console.WriteLine(Canonical.Dump(invoice));

var owner = Address.Parse(new string('a', 64));
var payee = Address.Parse(new string('b', 64));
var asset = AssetId.Parse(new string('c', 64));
var script = new Script(
    ScriptGasLimit: 10_000,
    ReceiptsRoot: default,
    Code: new byte[] { 0x24, 0x04, 0x00, 0x00 },
    ScriptData: bytes,
    new Policies { MaxFee = 500 },
    Inputs: [Input.SignedCoin(new UtxoId(default, 0), owner, 1_000, asset, witnessIndex: 0)],
    Outputs: [new Output.Coin(payee, 350, asset), new Output.Change(owner, 0, asset)],
    Witnesses: [new Witness(new byte[64])]);

byte[] encoded = Canonical.Encode(script);
Transaction decoded = Canonical.Decode<Transaction>(encoded);

Console.WriteLine($"A Script transaction that carries it takes {encoded.Length} bytes, and decodes to an equal one: {decoded == script}");
Console.WriteLine($"Its id on mainnet is {decoded.ComputeId(chainId: 9889):0x}");
Console.WriteLine($"Its first output pays {new Script.View(encoded).Outputs[0].AsCoin().Amount}, read in place at byte {script.OutputsOffsetAt(0) + Output.Coin.Offsets.Amount}");

if (AppContext.GetData("GeneratedFiles") is string folder)
{
    Console.WriteLine();
    Console.WriteLine($"The generated files are in {Path.GetFullPath(folder)}");
}
