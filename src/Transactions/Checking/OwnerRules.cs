using static FuelCodegen.Transactions.ValidityErrorKind;

namespace FuelCodegen.Transactions;

/// <summary>The second stage: each coin and message is spent by its owner.</summary>
internal static class OwnerRules
{
    public static ValidityError? Check<T>(T transaction, TxId id)
        where T : IInputsField, IWitnessesField
    {
        // Recovery is slow, and a transaction pays for it once a witness, however many inputs share that.
        var signers = new Dictionary<ushort, Address?>();
        return transaction.Inputs.FirstError((input, index) => (input.Spender(), input.SignatureIndex()) switch
        {
            ({ } owner, { } witness) => CheckSignature(owner, witness, index),
            ({ } owner, null) when Address.OfPredicate(((IPredicateField)input).Predicate.Span) is var actual && actual != owner =>
                new(InputPredicateOwner, $"Input {index} belongs to {owner}, and its predicate's address is {actual}.", index),
            _ => null,
        });

        ValidityError? CheckSignature(Address owner, ushort witness, int index)
        {
            var data = transaction.Witnesses[witness].Data.Span;
            if (data.Length != Signature.Length)
            {
                return new(InputInvalidSignature, $"Input {index} names witness {witness}, whose length is {data.Length}, and a signature has {Signature.Length} bytes.", index);
            }

            if (!signers.TryGetValue(witness, out var signer))
            {
                signer = signers[witness] = new Signature(data).Recover(id)?.ToAddress();
            }

            return signer == owner
                ? null
                : new(InputInvalidSignature, $"Input {index} belongs to {owner}, and witness {witness} is not that owner's signature of this transaction on this chain.", index);
        }
    }
}
