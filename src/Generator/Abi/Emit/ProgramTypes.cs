using FuelCodegen.Generator.Emit.Sequential;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>Gives each Sway type its C# type, in the model that declared types have, so that the same emitters write its codec.</summary>
/// <param name="owner">The program's class.</param>
internal sealed class ProgramTypes(AbiProgram program, ProgramNames names, TypeScope owner, SwayCodecs codecs)
{
    public const string Contracts = "global::FuelCodegen.Contracts";

    private const string Transactions = "global::FuelCodegen.Transactions";

    private static readonly IntegerType Byte = new("byte", 8, IsSigned: false);
    private static readonly ListType Bytes = new("global::System.ReadOnlyMemory<byte>", ListShape.Memory, Byte, Length: null);
    private static readonly DeclarationNames Option = new("Option", ["T"], ["None", "Some"]);
    private static readonly DeclarationNames Result = new("Result", ["T", "TError"], ["Ok", "Err"]);

    private static readonly Dictionary<AbiScalar, WireType> Scalars = new()
    {
        [AbiScalar.Unit] = new SizedSwayType($"{Contracts}.SwayUnit", IsReference: false, MinSize: 0) { IsFlat = true },
        [AbiScalar.Bool] = new BooleanType(),
        [AbiScalar.U8] = Byte,
        [AbiScalar.U16] = new IntegerType("ushort", 16, IsSigned: false),
        [AbiScalar.U32] = new IntegerType("uint", 32, IsSigned: false),
        [AbiScalar.U64] = new IntegerType("ulong", 64, IsSigned: false),
        [AbiScalar.U128] = new IntegerType("global::System.UInt128", 128, IsSigned: false),
        [AbiScalar.U256] = new BigIntegerType(),
        [AbiScalar.B256] = new FixedBytesType($"{Syntax.Runtime}.Bytes32", 32, IsPadded: false),
        [AbiScalar.B512] = new FixedBytesType($"{Contracts}.B512", 64, IsPadded: false),
        [AbiScalar.Address] = new FixedBytesType($"{Transactions}.Address", 32, IsPadded: false),
        [AbiScalar.ContractId] = new FixedBytesType($"{Transactions}.ContractId", 32, IsPadded: false),
        [AbiScalar.AssetId] = new FixedBytesType($"{Transactions}.AssetId", 32, IsPadded: false),
        [AbiScalar.EvmAddress] = new FixedBytesType($"{Contracts}.EvmAddress", 32, IsPadded: false),
        [AbiScalar.Identity] = new SizedSwayType($"{Contracts}.Identity", IsReference: false, MinSize: 40) { IsFlat = true },
        [AbiScalar.Str] = new StringType(),
        [AbiScalar.String] = new StringType(),
        [AbiScalar.Bytes] = Bytes,
        [AbiScalar.RawSlice] = Bytes,
    };

    private readonly Dictionary<AbiType, WireType> _closed = [];

    /// <summary>A type that is used as a value.</summary>
    public WireType Of(AbiType type) => _closed.TryGetValue(type, out var known) ? known : _closed[type] = Map(type, scope: null);

    /// <summary>A type that is only named, inside a declaration whose type parameters it may hold.</summary>
    public WireType Of(AbiType type, DeclarationNames scope) => Map(type, scope);

    /// <summary>A declaration as it sees itself, with its type parameters as arguments.</summary>
    public static AbiNamed Itself(AbiDeclaration declaration) =>
        new(declaration, [.. declaration.Parameters.Select((name, index) => new AbiParameter(index, name))]);

    public bool RefusesNull(AbiType type) => Of(type) is { IsReference: true } and not OptionalType;

    /// <summary>The model of a struct, or of an enum with payloads.</summary>
    /// <param name="scope">
    /// Null unless the type is a generic declaration itself, whose model serves equality and printing but has no bytes.
    /// </param>
    public TypeModel ModelOf(AbiNamed type, DeclarationNames? scope = null)
    {
        var own = NamesOf(type.Declaration);
        string name = NameOf(type, scope);
        List<WireType> members = [.. type.MemberTypes().Select(member => scope is null ? Of(member) : Of(member, scope))];
        if (!type.Declaration.IsEnum)
        {
            return DeclarationModels.Struct(name, own.Name, own.Members.Zip(members, DeclarationModels.Member));
        }

        var variants = members.Select((payload, tag) => DeclarationModels.Variant(
            $"{name}.{ProgramNames.TypeIdentifier(own.Members[tag])}",
            $"{own.Name}.{own.Members[tag]}",
            (ulong)tag,
            type.Declaration.Members[tag].Type == AbiScalar.Unit ? null : payload));
        return DeclarationModels.Union(name, own.Name, variants);
    }

    /// <summary>What to name a type's helpers after.</summary>
    public static string HintOf(AbiType type) => Identifiers.TypeName(type is AbiTuple ? "Tuple" : $"{type}".Replace("[", "Array_"));

    private static HostedType Tuple(List<WireType> elements, AbiTuple tuple)
    {
        string list = Syntax.List(elements.Select(element => element.Name));
        string name = elements.Count == 1 ? $"global::System.ValueTuple<{list}>" : $"({list})";
        var members = elements.Select((element, index) => DeclarationModels.Member($"Item{Syntax.Number(index + 1)}", element));
        return HostedType.Tuple(name, $"{tuple}", [.. members], isLiteral: elements.Count > 1);
    }

    /// <summary>Whether it is an option that <c>T?</c> can stand for. That cannot be where null might be a value of T already.</summary>
    private static bool IsNullable(AbiType type) =>
        type is AbiNamed { Declaration.IsOption: true, IsOptionOfParameter: false } option && !IsNullable(option.Arguments[0]);

    private DeclarationNames NamesOf(AbiDeclaration declaration) =>
        declaration.IsOption ? Option : declaration.IsResult ? Result : names[declaration];

    private string NameOf(AbiNamed type, DeclarationNames? scope)
    {
        string container = type.Declaration.IsOption || type.Declaration.IsResult ? Contracts : owner.Name;
        string name = $"{container}.{ProgramNames.TypeIdentifier(NamesOf(type.Declaration).Name)}";
        return type.Arguments.Count == 0 || type.Declaration.IsPlainEnum
            ? name
            : $"{name}<{Syntax.List(type.Arguments.Select(argument => Of(argument, scope ?? Option).Name))}>";
    }

    private WireType Map(AbiType type, DeclarationNames? scope)
    {
        WireType Part(AbiType part) => scope is null ? Of(part) : Of(part, scope);
        switch (type)
        {
            case AbiScalar scalar:
                return Scalars[scalar];
            case AbiText text:
                return new StringType { Length = text.Length };
            case AbiList list when Part(list.Element) is var element:
                return new ListType(
                    $"global::System.Collections.Immutable.ImmutableArray<{element.Name}>", ListShape.ImmutableArray, element, list.Length);
            case AbiTuple tuple:
                return Tuple([.. tuple.Elements.Select(Part)], tuple);
            case AbiParameter parameter:
                string name = ProgramNames.TypeIdentifier(scope!.Parameters[parameter.Index]);
                return new RegisteredType(Layouts.Sway,
                    new UnsupportedType(name, IsReference: false, Unsupported.NoWireForm))
                { DecidesEquality = true };
            case AbiNamed option when IsNullable(option) && Part(option.Arguments[0]) is var inner:
                return new OptionalType($"{inner.Name}?", inner);
            default:
                return Named((AbiNamed)type, scope);
        }
    }

    private WireType Named(AbiNamed type, DeclarationNames? scope)
    {
        string name = NameOf(type, scope);
        if (type.Declaration.IsPlainEnum)
        {
            var values = Enumerable.Range(0, type.Declaration.Members.Count).Select(position => (ulong)position);
            return new EnumType(
                name, names[type.Declaration].Name, new IntegerType("int", 32, IsSigned: true), IsFlags: false, [.. values]);
        }

        if (scope is not null)
        {
            return new SizedSwayType(name, IsReference: true, MinSize: 0);
        }

        // Pair<str[4], u8> and Pair<String, u8> are one C# type, so each instance of a generic has a codec beside it.
        var model = ModelOf(type);
        return new SizedSwayType(name, IsReference: true, program.Sizes[type].Min)
        {
            Codec = type.Arguments.Count == 0 ? name : codecs.Host(model, HintOf(type)).Codec,
            IsFlat = SwayLayout.FlatSizeOf(model) is not null,
        };
    }
}
