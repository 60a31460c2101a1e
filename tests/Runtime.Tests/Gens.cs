using System.Collections.Immutable;
using CsCheck;
using FuelCodegen.Transactions;

namespace FuelCodegen.Runtime.Tests;

/// <summary>Random values and damaged bytes.</summary>
internal static class Gens
{
    public static readonly Gen<byte[]> Bytes = Gen.Byte.Array[0, 20];
    public static readonly Gen<Bytes32> Hash = Gen.Byte.Array[32].Select(bytes => new Bytes32(bytes));

    private static readonly Gen<string> Text = Gen.OneOf("a", "é", "数", "🥺", "\0", "\u001b[2J", "1234567").Array[0, 4].Select(string.Concat);
    private static readonly Gen<Address> Address = Id<Address>();
    private static readonly Gen<AssetId> Asset = Id<AssetId>();
    private static readonly Gen<UtxoId> Utxo = Gen.Select(Id<TxId>(), Gen.UShort, (id, index) => new UtxoId(id, index));
    private static readonly Gen<TxPointer> Pointer = Gen.Select(Gen.UInt, Gen.UShort, (height, index) => new TxPointer(height, index));

    public static Gen<Point> Point { get; } = Gen.Select(Gen.Int, Gen.Byte.Array[5], (x, label) => new Point(x, new Five(label)));

    public static Gen<Leaf> Leaf { get; } = Gen.Select(Text, Gen.UShort, Bytes, (name, weight, blob) => new Leaf(name, weight, blob));

    public static Gen<Shape> Shape { get; } = Gen.Recursive<Shape>((depth, inner) => Gen.OneOf<Shape>(
        Gen.Const(new Shape.Empty()),
        Gen.Select(Point, Gen.UShort, (at, weight) => new Shape.Spot(at, weight)),
        Gen.Select(Leaf, depth < 3 ? inner.Array[0, 3] : Gen.Const<Shape[]>([]), (title, parts) => new Shape.Group(title, [.. parts]))));

    public static Gen<Odd> Odd { get; } = Gen.Select(
        Gen.Select(Gen.Bool, Text, Gen.ULong.Nullable(), Gen.Enum<Level>(), Leaf.Null(), Gen.UInt.Array[0, 3].List[0, 3], Shape, Gen.Long),
        Gen.Select(Leaf.Array[3], Gen.Byte.Array[3], Gen.UInt, Text.Null().Array[0, 3], Point, Gen.Byte, Gen.Long.Array[2], Bytes),
        (a, b) => new Odd(
            a.Item1, a.Item2, a.Item3, a.Item4, a.Item5, a.Item6, a.Item7, (Int128)a.Item8 * long.MaxValue,
            b.Item1[..2], b.Item2, new(b.Item1[2], b.Item3), b.Item4, b.Item5, (Access)(b.Item6 & 5), b.Item7, b.Item8));

    public static Gen<Input> Input { get; } = Gen.OneOf<Input>(
        Gen.Select(Utxo, Address, Gen.ULong, Asset, Gen.UShort, Pointer, Transactions.Input.SignedCoin),
        Gen.Select(Utxo, Address, Gen.ULong, Asset, Gen.Byte.Array[1, 20], Bytes, Gen.ULong, Pointer,
            (utxo, owner, amount, asset, code, data, gas, at) => Transactions.Input.PredicateCoin(utxo, owner, amount, asset, code, data, gas, at)),
        Gen.Select(Utxo, Hash, Hash, Pointer, Id<ContractId>(), (utxo, balance, state, at, id) => new Input.Contract(utxo, balance, state, at, id)),
        Gen.Select(Address, Address, Gen.ULong, Id<Nonce>(), Gen.UShort, Bytes,
            (from, to, amount, nonce, witness, data) => Transactions.Input.SignedMessage(from, to, amount, nonce, witness, data)),
        Gen.Select(Address, Address, Gen.ULong, Id<Nonce>(), Gen.Byte.Array[1, 20], Bytes, Gen.ULong, Bytes,
            (from, to, amount, nonce, code, arguments, gas, data) => Transactions.Input.PredicateMessage(from, to, amount, nonce, code, arguments, gas, data)));

    public static Gen<Output> Output { get; } = Gen.OneOf<Output>(
        Gen.Select(Address, Gen.ULong, Asset, (to, amount, asset) => new Output.Coin(to, amount, asset)),
        Gen.Select(Gen.UShort, Hash, Hash, (index, balance, state) => new Output.Contract(index, balance, state)),
        Gen.Select(Address, Gen.ULong, Asset, (to, amount, asset) => new Output.Change(to, amount, asset)),
        Gen.Select(Address, Gen.ULong, Asset, (to, amount, asset) => new Output.Variable(to, amount, asset)),
        Gen.Select(Id<ContractId>(), Hash, (id, state) => new Output.ContractCreated(id, state)));

    private static Gen<Policies> Policies { get; } = Gen.Select(Gen.ULong.Nullable(0.5).Array[4], Gen.UInt.Nullable(0.5).Array[2], (words, heights) =>
        new Policies { Tip = words[0], WitnessLimit = words[1], MaxFee = words[2], Owner = words[3], Maturity = heights[0], Expiration = heights[1] });

    public static Gen<Script> Script { get; } = Gen.Select(Gen.ULong, Hash, Bytes, Bytes, Policies, Few(Input), Few(Output), Few(Bytes.Select(data => new Witness(data))),
        (gas, root, code, data, policies, inputs, outputs, witnesses) => new Script(gas, root, code, data, policies, inputs, outputs, witnesses));

    public static Gen<Transaction> Transaction { get; } = Gen.Select(Gen.Int[0, 6], Script, Gen.UShort, Hash, Few(Hash), Utxo, Pointer, (kind, s, index, hash, hashes, utxo, at) => kind switch
    {
        0 => (Transaction)s,
        1 => new Create(index, new Salt(hash.AsSpan()), [.. hashes.Select(key => new StorageSlot(key, hash))], s.Policies, s.Inputs, s.Outputs, s.Witnesses),
        2 => new Mint(at, new(utxo, hash, s.ReceiptsRoot, at, new(hash.AsSpan())), new(index, s.ReceiptsRoot, hash), s.ScriptGasLimit, new(hash.AsSpan()), index),
        3 => new Upgrade(new UpgradePurpose.ConsensusParameters(index, hash), s.Policies, s.Inputs, s.Outputs, s.Witnesses),
        4 => new Upgrade(new UpgradePurpose.StateTransition(hash), s.Policies, s.Inputs, s.Outputs, s.Witnesses),
        5 => new Upload(hash, index, at.TxIndex, utxo.OutputIndex, hashes, s.Policies, s.Inputs, s.Outputs, s.Witnesses),
        _ => new Blob(new BlobId(hash.AsSpan()), index, s.Policies, s.Inputs, s.Outputs, s.Witnesses),
    });

    /// <summary>An encoding with a few bytes changed, most often the low ones of a word, and sometimes cut short or extended.</summary>
    public static Gen<byte[]> Damaged(Gen<byte[]> encodings) =>
        Gen.Select(encodings, Gen.Select(Gen.Int[0, 9999], Gen.OneOf(7, 7, 7, 6, 3, 0), Gen.OneOf(Gen.Byte, Gen.Byte[0, 3])).Array[0, 3], Gen.Int[-400, 1600], (bytes, edits, resize) =>
        {
            foreach (var (word, within, value) in bytes.Length < 8 ? [] : edits)
            {
                bytes[(word % (bytes.Length / 8) * 8) + within] = value;
            }

            Array.Resize(ref bytes, resize > 16 ? bytes.Length : Math.Max(0, bytes.Length + resize));
            return bytes;
        });

    /// <summary>Checks a property on the same values in every run. CsCheck's own seed fixes only the first.</summary>
    public static void Holds<T>(this Gen<T> values, Action<T> property, int cases = 300)
    {
        var random = new PCG(stream: 1, seed: 9889);
        for (int i = 0; i < cases; i++)
        {
            string seed = random.ToString();
            if (Record.Exception(() => property(values.Generate(random, null, out _))) is { } failure)
            {
                // From the failing seed, CsCheck looks for a smaller case, and reports that.
                values.Sample(property, seed: seed, threads: 1);
                Assert.Fail($"Case {i} (seed {seed}): {failure}");
            }
        }
    }

    private static Gen<T> Id<T>()
        where T : unmanaged, IFixedBytes<T> => Hash.Select(hash => FixedBytes.From<T>(hash.AsSpan()));

    private static Gen<ImmutableArray<T>> Few<T>(Gen<T> element) => element.Array[0, 4].Select(ImmutableArray.Create);
}
