using FuelCodegen.Transactions;

namespace Shop;

/// <summary>Stands for a key that is kept elsewhere.</summary>
public sealed class Wallet : ISigner
{
    public Address Address => default;

    public static async Task SignWithoutTheNativeLibrary()
    {
        try
        {
            PrivateKey.Generate();
        }
        catch (PlatformNotSupportedException refusal)
        {
            Console.WriteLine(refusal.Message);
        }

        var signed = await TransactionBuilder.ForScript().AddCoin(default, default, 5, default).WithMaxFee(1).SignAsync(0, [new Wallet()]);
        Console.WriteLine($"signed: {signed.Witnesses.Single().Data.Span[0]}");
    }

    public ValueTask<Signature> SignAsync(TxId id, CancellationToken cancellationToken) => new(new Signature([7, .. new byte[63]]));
}
