namespace FuelCodegen.Transactions;

/// <summary>Signs transactions. A signature goes into the witnesses that its owner's inputs name, and leaves the id as it is.</summary>
public static class TransactionSigning
{
    /// <summary>A copy with the key's signature.</summary>
    /// <exception cref="ArgumentException">The key owns no signed input, or its witness is missing or has another use.</exception>
    public static T Sign<T>(this T transaction, ulong chainId, PrivateKey key)
        where T : Transaction => Fill(transaction, WitnessesOf(transaction, key.Address), key.Sign(transaction.ComputeId(chainId)));

    /// <summary>A copy with the signer's signature, which is verified first wherever <see cref="Signature.CanRecover"/>.</summary>
    /// <exception cref="ArgumentException">The signer owns no signed input, or its witness is missing or has another use.</exception>
    /// <exception cref="InvalidOperationException">The signer returned a signature that does not recover to its address.</exception>
    public static async ValueTask<T> SignAsync<T>(
        this T transaction, ulong chainId, ISigner signer, CancellationToken cancellationToken = default)
        where T : Transaction
    {
        var witnesses = WitnessesOf(transaction, signer.Address);
        var id = transaction.ComputeId(chainId);
        var signature = await signer.SignAsync(id, cancellationToken).ConfigureAwait(false);
        return !Signature.CanRecover || signature.Recover(id)?.ToAddress() == signer.Address
            ? Fill(transaction, witnesses, signature)
            : throw new InvalidOperationException(
                $"The signer of {signer.Address} returned a signature that does not recover to that address.");
    }

    /// <summary>A copy with a signature that was made elsewhere.</summary>
    /// <exception cref="ArgumentException">
    /// It is no owner's signature of this transaction on this chain, or its witness is missing or has another use.
    /// </exception>
    public static T WithSignature<T>(this T transaction, ulong chainId, Signature signature)
        where T : Transaction =>
        signature.Recover(transaction.ComputeId(chainId))?.ToAddress() is { } owner
            && SignedInputs(transaction).Any(input => input.Owner == owner)
            ? Fill(transaction, WitnessesOf(transaction, owner), signature)
            : throw new ArgumentException(
                $"No owner of a signed input made this signature of this transaction on chain {chainId}.", nameof(signature));

    private static IEnumerable<(Address Owner, ushort Witness)> SignedInputs(Transaction transaction)
    {
        foreach (var input in transaction is IInputsField { Inputs: { IsDefault: false } inputs } ? inputs : [])
        {
            if (input.SignatureIndex() is { } witness && input.Spender() is { } owner)
            {
                yield return (owner, witness);
            }
        }
    }

    private static HashSet<ushort> WitnessesOf(Transaction transaction, Address owner)
    {
        var isOwners = SignedInputs(transaction).ToLookup(input => input.Owner == owner, input => input.Witness);
        HashSet<ushort> own = [.. isOwners[true]];
        if (own.Count == 0 || transaction is not IChargeableTransaction chargeable)
        {
            throw new ArgumentException($"No signed input belongs to {owner}.", nameof(transaction));
        }

        HashSet<ushort> others = [.. isOwners[false]];
        foreach (ushort index in own)
        {
            string? problem = chargeable.WitnessData(index) is not { } data ? "is missing"
                : others.Contains(index) ? "an input of another owner names too"
                : index == chargeable.PayloadIndex() && !data.IsEmpty ? "holds what the transaction delivers"
                : null;
            if (problem is not null)
            {
                throw new ArgumentException($"An input of {owner} names witness {index}, which {problem}.", nameof(transaction));
            }
        }

        return own;
    }

    private static T Fill<T>(T transaction, HashSet<ushort> indexes, Signature signature)
        where T : Transaction
    {
        var signed = new Witness(signature.ToArray());
        var filled = ((IWitnessesField)transaction).Witnesses.ToBuilder();
        foreach (ushort index in indexes)
        {
            filled[index] = signed;
        }

        var witnesses = filled.DrainToImmutable();
        Transaction copy = transaction switch
        {
            Script script => script.WithWitnesses(witnesses),
            Create create => create.WithWitnesses(witnesses),
            Upgrade upgrade => upgrade.WithWitnesses(witnesses),
            Upload upload => upload.WithWitnesses(witnesses),
            _ => ((Blob)(Transaction)transaction).WithWitnesses(witnesses),
        };
        return (T)copy;
    }
}
