using System.Buffers;
using System.Buffers.Binary;
using System.Text;

namespace FuelCodegen.Contracts;

/// <summary>
/// Assembles the script that calls contracts, and its data: one segment for each call, which the script points the VM at.
/// </summary>
internal sealed class CallScript
{
    private const int Word = sizeof(ulong);
    private const int InstructionSize = sizeof(uint);

    // The VM's memory starts with the transaction's id, the base asset, a balance for each possible input and the transaction's length.
    private const int MemoryHeader = 32 + 32 + Word;
    private const int BalanceSize = 32 + Word;
    private const int ScriptOffsetInTransaction = 96;

    // A segment holds the amount, the asset, the contract, two pointers, the selector, the arguments and perhaps the gas.
    private const int AssetOffset = Word;
    private const int ContractOffset = AssetOffset + 32;
    private const int SelectorOffset = ContractOffset + 32 + Word + Word;

    private const int MaxImmediate = (1 << 18) - 1;

    private readonly ArrayBufferWriter<byte> _code = new();
    private readonly ArrayBufferWriter<byte> _data = new();
    private readonly long _dataAddress;

    /// <param name="maxInputs">The chain's limit, which decides where the transaction lies in memory.</param>
    /// <param name="calls">The calls, in order.</param>
    public CallScript(ushort maxInputs, IReadOnlyList<ContractCall> calls)
    {
        long codeLength = InstructionSize * (1 + calls.Sum(call => call.Gas is null ? 5L : 7L));
        long paddedLength = (codeLength + Word - 1) / Word * Word;
        _dataAddress = MemoryHeader + (BalanceSize * maxInputs) + ScriptOffsetInTransaction + paddedLength;

        foreach (var call in calls)
        {
            Add(call);
        }

        Emit(Opcode.Return, Register.One);
    }

    private enum Opcode : uint
    {
        Return = 0x24,
        Call = 0x2d,
        LoadWord = 0x5d,
        MoveImmediate = 0x72,
    }

    private enum Register : uint
    {
        Zero = 0,
        One = 1,
        ContextGas = 10,
        Callee = 16,
        Amount = 17,
        Asset = 18,
        Gas = 19,
    }

    public ReadOnlySpan<byte> Code => _code.WrittenSpan;

    public ReadOnlySpan<byte> Data => _data.WrittenSpan;

    private long Address => _dataAddress + _data.WrittenCount;

    private void Add(ContractCall call)
    {
        long segment = Address;
        byte[] name = Encoding.UTF8.GetBytes(call.Function);
        WriteWord(call.Amount);
        _data.Write(call.AssetId.AsSpan());
        _data.Write(call.Contract.Id.AsSpan());
        WriteWord((ulong)(segment + SelectorOffset));
        WriteWord((ulong)(segment + SelectorOffset + Word + name.Length));
        WriteWord((ulong)name.Length);
        _data.Write(name);
        _data.Write(call.Arguments.Span);

        PointAt(Register.Callee, segment + ContractOffset, call);
        Load(Register.Amount, segment, call);
        PointAt(Register.Asset, segment + AssetOffset, call);
        if (call.Gas is { } gas)
        {
            Load(Register.Gas, Address, call);
            WriteWord(gas);
        }

        Emit(Opcode.Call, Register.Callee, Register.Amount, Register.Asset, call.Gas is null ? Register.ContextGas : Register.Gas);
    }

    private void Load(Register register, long address, ContractCall call)
    {
        PointAt(register, address, call);
        Emit(Opcode.LoadWord, register, register);
    }

    private void PointAt(Register register, long address, ContractCall call)
    {
        if (address > MaxImmediate)
        {
            throw new ArgumentException(
                $"The data of {call} would lie at address {address} in the VM, and a script can point to {MaxImmediate} at most. "
                + "Make fewer calls in one transaction, or pass them less.");
        }

        WriteInstruction(((uint)Opcode.MoveImmediate << 24) | ((uint)register << 18) | (uint)address);
    }

    private void Emit(Opcode opcode, Register a, Register b = Register.Zero, Register c = Register.Zero, Register d = Register.Zero) =>
        WriteInstruction(((uint)opcode << 24) | ((uint)a << 18) | ((uint)b << 12) | ((uint)c << 6) | (uint)d);

    private void WriteInstruction(uint instruction)
    {
        BinaryPrimitives.WriteUInt32BigEndian(_code.GetSpan(InstructionSize), instruction);
        _code.Advance(InstructionSize);
    }

    private void WriteWord(ulong word)
    {
        BinaryPrimitives.WriteUInt64BigEndian(_data.GetSpan(Word), word);
        _data.Advance(Word);
    }
}
