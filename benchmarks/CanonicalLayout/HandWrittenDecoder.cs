using System.Buffers.Binary;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FuelCodegen.Transactions;

namespace FuelCodegen.Benchmarks.CanonicalLayout;

/// <summary>The yardstick: Script and Create decoded strictly by straight-line safe code, into the same records. Its errors name nothing.</summary>
internal ref struct HandWrittenDecoder(ReadOnlySpan<byte> bytes)
{
    private ReadOnlySpan<byte> _rest = bytes;

    public static Transaction Decode(ReadOnlySpan<byte> bytes)
    {
        var decoder = new HandWrittenDecoder(bytes);
        Transaction transaction = Word(bytes, 0) switch
        {
            0 => decoder.Script(),
            1 => decoder.Create(),
            _ => throw new FormatException(),
        };
        return decoder._rest.IsEmpty ? transaction : throw new FormatException();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Word(ReadOnlySpan<byte> part, int at) => BinaryPrimitives.ReadUInt64BigEndian(part.Slice(at, 8));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ushort Short(ReadOnlySpan<byte> part, int at) => checked((ushort)Word(part, at));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Raw<T>(ReadOnlySpan<byte> part, int at)
        where T : unmanaged => MemoryMarshal.Read<T>(part[at..]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static UtxoId Utxo(ReadOnlySpan<byte> part) => new(Raw<TxId>(part, 8), Short(part, 40));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TxPointer Pointer(ReadOnlySpan<byte> part, int at) => new(checked((uint)Word(part, at)), Short(part, at + 8));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void RequireUnmixed(ReadOnlySpan<byte> part, int witnessIndex, int predicate)
    {
        if ((Word(part, predicate) == 0 ? Word(part, witnessIndex + 8) | Word(part, predicate + 8) : Word(part, witnessIndex)) != 0)
        {
            throw new FormatException();
        }
    }

    private Script Script()
    {
        var part = Take(96);
        return new Script(Word(part, 8), Raw<Bytes32>(part, 16), Bytes(Word(part, 48)), Bytes(Word(part, 56)), Policies(Word(part, 64)), Inputs(Word(part, 72)), Outputs(Word(part, 80)), Witnesses(Word(part, 88)));
    }

    private Create Create()
    {
        var part = Take(88);
        var slots = new StorageSlot[Count(Word(part, 48))];
        for (int i = 0; i < slots.Length; i++)
        {
            slots[i] = Raw<StorageSlot>(Take(64), 0);
        }

        return new Create(Short(part, 8), Raw<Salt>(part, 16), ImmutableCollectionsMarshal.AsImmutableArray(slots), Policies(Word(part, 56)), Inputs(Word(part, 64)), Outputs(Word(part, 72)), Witnesses(Word(part, 80)));
    }

    private Policies Policies(ulong mask) => mask >= 64 ? throw new FormatException() : new()
    {
        Tip = Policy(mask & 1),
        WitnessLimit = Policy(mask & 2),
        Maturity = checked((uint?)Policy(mask & 4)),
        MaxFee = Policy(mask & 8),
        Expiration = checked((uint?)Policy(mask & 16)),
        Owner = Policy(mask & 32),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong? Policy(ulong bit) => bit == 0 ? null : Word(Take(8), 0);

    private ImmutableArray<Input> Inputs(ulong count)
    {
        var array = new Input[Count(count)];
        Span<Input> inputs = array;
        for (int i = 0; i < inputs.Length; i++)
        {
            inputs[i] = Input();
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(array);
    }

    private Input Input()
    {
        switch (Word(_rest, 0))
        {
            case 0:
                var part = Take(168);
                RequireUnmixed(part, witnessIndex: 136, predicate: 152);
                return new Input.Coin(Utxo(part), Raw<Address>(part, 48), Word(part, 80), Raw<AssetId>(part, 88), Pointer(part, 120), Short(part, 136), Word(part, 144), Bytes(Word(part, 152)), Bytes(Word(part, 160)));
            case 1:
                part = Take(160);
                return new Input.Contract(Utxo(part), Raw<Bytes32>(part, 48), Raw<Bytes32>(part, 80), Pointer(part, 112), Raw<ContractId>(part, 128));
            case 2:
                part = Take(152);
                RequireUnmixed(part, witnessIndex: 112, predicate: 136);
                return new Input.Message(Raw<Address>(part, 8), Raw<Address>(part, 40), Word(part, 72), Raw<Nonce>(part, 80), Short(part, 112), Word(part, 120), Bytes(Word(part, 128)), Bytes(Word(part, 136)), Bytes(Word(part, 144)));
            default:
                throw new FormatException();
        }
    }

    private ImmutableArray<Output> Outputs(ulong count)
    {
        var array = new Output[Count(count)];
        Span<Output> outputs = array;
        for (int i = 0; i < outputs.Length; i++)
        {
            outputs[i] = Output();
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(array);
    }

    private Output Output()
    {
        ulong tag = Word(_rest, 0);
        if (tag == 4)
        {
            var created = Take(72);
            return new Output.ContractCreated(Raw<ContractId>(created, 8), Raw<Bytes32>(created, 40));
        }

        var part = Take(80);
        return tag switch
        {
            0 => new Output.Coin(Raw<Address>(part, 8), Word(part, 40), Raw<AssetId>(part, 48)),
            1 => new Output.Contract(Short(part, 8), Raw<Bytes32>(part, 16), Raw<Bytes32>(part, 48)),
            2 => new Output.Change(Raw<Address>(part, 8), Word(part, 40), Raw<AssetId>(part, 48)),
            3 => new Output.Variable(Raw<Address>(part, 8), Word(part, 40), Raw<AssetId>(part, 48)),
            _ => throw new FormatException(),
        };
    }

    private ImmutableArray<Witness> Witnesses(ulong count)
    {
        var witnesses = new Witness[Count(count)];
        for (int i = 0; i < witnesses.Length; i++)
        {
            witnesses[i] = new Witness(Bytes(Word(Take(8), 0)));
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(witnesses);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlyMemory<byte> Bytes(ulong length) => length == 0 ? default : Copy(checked((int)length));

    private ReadOnlyMemory<byte> Copy(int length)
    {
        var padded = Take((length + 7) & ~7);
        if (length != padded.Length && padded[length..].ContainsAnyExcept((byte)0))
        {
            throw new FormatException();
        }

        byte[] copy = GC.AllocateUninitializedArray<byte>(length);
        padded[..length].CopyTo(copy);
        return copy;
    }

    private readonly int Count(ulong count) => count <= (ulong)_rest.Length / 8 ? (int)count : throw new FormatException();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> Take(int size)
    {
        var part = _rest[..size];
        _rest = _rest[size..];
        return part;
    }
}
