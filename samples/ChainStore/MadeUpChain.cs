using System.Security.Cryptography;
using System.Text;
using FuelCodegen;
using FuelCodegen.Transactions;

namespace ChainStore;

/// <summary>A short, unsigned chain: a deposit arrives, a contract is deployed, and coins change hands.</summary>
internal static class MadeUpChain
{
    private const ulong ChainId = 0;
    private const ulong Fee = 10;

    private static readonly AssetId Asset = new(Named("asset"));
    private static readonly ContractId Contract = new(Named("contract"));
    private static readonly Address[] Wallets = [new(Named("wallet 0")), new(Named("wallet 1")), new(Named("wallet 2"))];

    public static IEnumerable<IncomingBlock> Blocks()
    {
        Message[] deposits = [Deposit(Wallets[0], 10_000), Deposit(Wallets[1], 500)];
        ulong balance = deposits[0].Amount - Fee;
        Transaction last = new Create(
            BytecodeWitnessIndex: 0,
            new Salt(Named("salt")),
            [new StorageSlot(new Bytes32(Named("slot")), new Bytes32(Named("value")))],
            default,
            [Input.SignedMessage(deposits[0].Sender, Wallets[0], deposits[0].Amount, deposits[0].Nonce, witnessIndex: 0)],
            [new Output.Change(Wallets[0], balance, Asset), new Output.ContractCreated(Contract, default)],
            [new Witness(new byte[] { 0x24, 0x04, 0x00, 0x00 })]);
        yield return Block(0, last, deposits);

        for (uint height = 1; height <= 4; height++)
        {
            var coin = Input.SignedCoin(new UtxoId(last.ComputeId(ChainId), 0), Wallets[0], balance, Asset, witnessIndex: 0);
            ulong payment = 500 * height;
            balance -= payment + Fee;
            last = new Script(
                0, default, default, default, default, [coin], [new Output.Change(Wallets[0], balance, Asset), new Output.Coin(Wallets[1 + (height % 2)], payment, Asset)], []);
            yield return Block(height, last, []);
        }
    }

    private static byte[] Named(string name) => SHA256.HashData(Encoding.UTF8.GetBytes(name));

    private static Message.V1 Deposit(Address recipient, ulong amount) => new(new Address(Named("bridge")), recipient, new Nonce(Named($"deposit {amount}")), amount, default, DaHeight: 1);

    private static IncomingBlock Block(uint height, Transaction transaction, Message[] messages)
    {
        var fees = new Mint(new TxPointer(height, 1), default(InputContract) with { ContractId = Contract }, default, Fee, Asset, GasPrice: 1);
        return new IncomingBlock("made up", [(transaction.ComputeId(ChainId), transaction), (fees.ComputeId(ChainId), fees)], messages);
    }
}
