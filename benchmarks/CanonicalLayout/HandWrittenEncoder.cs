using System.Buffers.Binary;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FuelCodegen.Transactions;

namespace FuelCodegen.Benchmarks.CanonicalLayout;

/// <summary>
/// The yardstick: Script and Create encoded by straight-line safe code, with one bounds check for each static part.
/// It makes no check of invariants or limits, and has no signing mode.
/// </summary>
internal static class HandWrittenEncoder
{
    public static int Encode(Transaction transaction, Span<byte> to)
    {
        switch (transaction)
        {
            case Script script:
                var part = to[..96];
                Word(part, 0, 0);
                Word(part, 8, script.ScriptGasLimit);
                Raw(part, 16, script.ReceiptsRoot);
                Word(part, 48, (uint)script.Code.Length);
                Word(part, 56, (uint)script.ScriptData.Length);
                int at = Bytes(to, 96, script.Code);
                at = Bytes(to, at, script.ScriptData);
                return Common(to, part[64..], at, script.Policies, script.Inputs, script.Outputs, script.Witnesses);
            case Create create:
                part = to[..88];
                Word(part, 0, 1);
                Word(part, 8, create.BytecodeWitnessIndex);
                Raw(part, 16, create.Salt);
                Word(part, 48, (uint)create.StorageSlots.Length);
                at = 88;
                foreach (var slot in create.StorageSlots)
                {
                    Raw(to, at, slot);
                    at += 64;
                }

                return Common(to, part[56..], at, create.Policies, create.Inputs, create.Outputs, create.Witnesses);
            default:
                throw new NotSupportedException();
        }
    }

    private static int Common(Span<byte> to, Span<byte> part, int at, in Policies policies, ImmutableArray<Input> inputs, ImmutableArray<Output> outputs, ImmutableArray<Witness> witnesses)
    {
        uint mask = Policy(to, ref at, policies.Tip, 1) | Policy(to, ref at, policies.WitnessLimit, 2) | Policy(to, ref at, policies.Maturity, 4)
            | Policy(to, ref at, policies.MaxFee, 8) | Policy(to, ref at, policies.Expiration, 16) | Policy(to, ref at, policies.Owner, 32);
        Word(part, 0, mask);
        Word(part, 8, (uint)inputs.Length);
        Word(part, 16, (uint)outputs.Length);
        Word(part, 24, (uint)witnesses.Length);
        foreach (var input in inputs)
        {
            at = Encode(input, to, at);
        }

        foreach (var output in outputs)
        {
            at = Encode(output, to, at);
        }

        foreach (var witness in witnesses)
        {
            Word(to, at, (uint)witness.Data.Length);
            at = Bytes(to, at + 8, witness.Data);
        }

        return at;
    }

    private static int Encode(Input input, Span<byte> to, int at)
    {
        switch (input)
        {
            case Input.Coin coin:
                var part = to.Slice(at, 168);
                Word(part, 0, 0);
                Raw(part, 8, coin.UtxoId.TxId);
                Word(part, 40, coin.UtxoId.OutputIndex);
                Raw(part, 48, coin.Owner);
                Word(part, 80, coin.Amount);
                Raw(part, 88, coin.AssetId);
                Word(part, 120, coin.TxPointer.BlockHeight);
                Word(part, 128, coin.TxPointer.TxIndex);
                Word(part, 136, coin.WitnessIndex);
                Word(part, 144, coin.PredicateGasUsed);
                Word(part, 152, (uint)coin.Predicate.Length);
                Word(part, 160, (uint)coin.PredicateData.Length);
                return Bytes(to, Bytes(to, at + 168, coin.Predicate), coin.PredicateData);
            case Input.Contract contract:
                part = to.Slice(at, 160);
                Word(part, 0, 1);
                Raw(part, 8, contract.UtxoId.TxId);
                Word(part, 40, contract.UtxoId.OutputIndex);
                Raw(part, 48, contract.BalanceRoot);
                Raw(part, 80, contract.StateRoot);
                Word(part, 112, contract.TxPointer.BlockHeight);
                Word(part, 120, contract.TxPointer.TxIndex);
                Raw(part, 128, contract.ContractId);
                return at + 160;
            default:
                var message = (Input.Message)input;
                part = to.Slice(at, 152);
                Word(part, 0, 2);
                Raw(part, 8, message.Sender);
                Raw(part, 40, message.Recipient);
                Word(part, 72, message.Amount);
                Raw(part, 80, message.Nonce);
                Word(part, 112, message.WitnessIndex);
                Word(part, 120, message.PredicateGasUsed);
                Word(part, 128, (uint)message.Data.Length);
                Word(part, 136, (uint)message.Predicate.Length);
                Word(part, 144, (uint)message.PredicateData.Length);
                return Bytes(to, Bytes(to, Bytes(to, at + 152, message.Data), message.Predicate), message.PredicateData);
        }
    }

    private static int Encode(Output output, Span<byte> to, int at)
    {
        switch (output)
        {
            case Output.Coin coin:
                return Payment(to, at, 0, coin.To, coin.Amount, coin.AssetId);
            case Output.Contract contract:
                var part = to.Slice(at, 80);
                Word(part, 0, 1);
                Word(part, 8, contract.InputIndex);
                Raw(part, 16, contract.BalanceRoot);
                Raw(part, 48, contract.StateRoot);
                return at + 80;
            case Output.Change change:
                return Payment(to, at, 2, change.To, change.Amount, change.AssetId);
            case Output.Variable variable:
                return Payment(to, at, 3, variable.To, variable.Amount, variable.AssetId);
            default:
                var created = (Output.ContractCreated)output;
                part = to.Slice(at, 72);
                Word(part, 0, 4);
                Raw(part, 8, created.ContractId);
                Raw(part, 40, created.StateRoot);
                return at + 72;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Payment(Span<byte> to, int at, ulong tag, Address owner, ulong amount, AssetId asset)
    {
        var part = to.Slice(at, 80);
        Word(part, 0, tag);
        Raw(part, 8, owner);
        Word(part, 40, amount);
        Raw(part, 48, asset);
        return at + 80;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Policy(Span<byte> to, ref int at, ulong? value, uint bit)
    {
        if (value is null)
        {
            return 0;
        }

        Word(to, at, value.Value);
        at += 8;
        return bit;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Bytes(Span<byte> to, int at, ReadOnlyMemory<byte> bytes)
    {
        if (bytes.IsEmpty)
        {
            return at;
        }

        var padded = to.Slice(at, (bytes.Length + 7) & ~7);
        Word(padded, padded.Length - 8, 0);
        bytes.Span.CopyTo(padded);
        return at + padded.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Word(Span<byte> to, int at, ulong value) => BinaryPrimitives.WriteUInt64BigEndian(to.Slice(at, 8), value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Raw<T>(Span<byte> to, int at, T value)
        where T : unmanaged => MemoryMarshal.Write(to[at..], in value);
}
