using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>A Sway type, resolved. Its text is Sway's, without modules.</summary>
internal abstract record AbiType
{
    /// <summary>How many names it takes to spell it.</summary>
    public virtual int Spelling => 1;

    /// <summary>The type with arguments in place of its declaration's parameters.</summary>
    public virtual AbiType Substitute(EquatableArray<AbiType> arguments) => this;
}

/// <summary>A primitive, or a type of the standard library that has a C# type of its own and no parameters.</summary>
/// <param name="Size">Null if a count comes first.</param>
internal sealed record AbiScalar(string Name, int? Size) : AbiType
{
    public static readonly AbiScalar Unit = new("()", 0);
    public static readonly AbiScalar Bool = new("bool", 1);
    public static readonly AbiScalar U8 = new("u8", 1);
    public static readonly AbiScalar U16 = new("u16", 2);
    public static readonly AbiScalar U32 = new("u32", 4);
    public static readonly AbiScalar U64 = new("u64", 8);
    public static readonly AbiScalar U128 = new("U128", 16);
    public static readonly AbiScalar U256 = new("u256", 32);
    public static readonly AbiScalar B256 = new("b256", 32);
    public static readonly AbiScalar B512 = new("B512", 64);
    public static readonly AbiScalar Address = new("Address", 32);
    public static readonly AbiScalar ContractId = new("ContractId", 32);
    public static readonly AbiScalar AssetId = new("AssetId", 32);
    public static readonly AbiScalar EvmAddress = new("EvmAddress", 32);
    public static readonly AbiScalar Identity = new("Identity", 40);
    public static readonly AbiScalar Str = new("str", null);
    public static readonly AbiScalar String = new("String", null);
    public static readonly AbiScalar Bytes = new("Bytes", null);
    public static readonly AbiScalar RawSlice = new("raw_slice", null);

    public override string ToString() => Name;
}

/// <summary><c>str[N]</c>.</summary>
internal sealed record AbiText(int Length) : AbiType
{
    public override string ToString() => $"str[{Syntax.Number(Length)}]";
}

/// <summary>An array, or without a length a <c>Vec</c>.</summary>
internal sealed record AbiList(AbiType Element, int? Length) : AbiType
{
    public override int Spelling => 1 + Element.Spelling;

    public override AbiType Substitute(EquatableArray<AbiType> arguments) => this with { Element = Element.Substitute(arguments) };

    public override string ToString() => Length is { } length ? $"[{Element}; {Syntax.Number(length)}]" : $"Vec<{Element}>";
}

/// <summary>A tuple of at least one element.</summary>
internal sealed record AbiTuple(EquatableArray<AbiType> Elements) : AbiType
{
    public override int Spelling => 1 + Elements.Sum(element => element.Spelling);

    public override AbiType Substitute(EquatableArray<AbiType> arguments) =>
        new AbiTuple([.. Elements.Select(each => each.Substitute(arguments))]);

    public override string ToString() => $"({string.Join(", ", Elements)})";
}

/// <summary>A struct or an enum, with its type arguments.</summary>
internal sealed record AbiNamed(AbiDeclaration Declaration, EquatableArray<AbiType> Arguments) : AbiType
{
    private bool _wasOptionOfParameter;

    public override int Spelling => 1 + Arguments.Sum(argument => argument.Spelling);

    /// <summary>The types of the fields or variants.</summary>
    public IEnumerable<AbiType> MemberTypes() => Declaration.Members.Select(member => member.Type.Substitute(Arguments));

    /// <summary>
    /// Whether it is an Option of a type parameter, or an instance of one. It must have the C# type that the declaration gives it.
    /// </summary>
    public bool IsOptionOfParameter => _wasOptionOfParameter || (Declaration.IsOption && Arguments[0] is AbiParameter);

    public override AbiType Substitute(EquatableArray<AbiType> arguments) =>
        new AbiNamed(Declaration, [.. Arguments.Select(each => each.Substitute(arguments))])
        {
            _wasOptionOfParameter =
            IsOptionOfParameter
        };

    public override string ToString() => Arguments.Count == 0 ? Declaration.Name : $"{Declaration.Name}<{string.Join(", ", Arguments)}>";
}

/// <summary>A type parameter of the declaration that this stands in.</summary>
internal sealed record AbiParameter(int Index, string Name) : AbiType
{
    public override AbiType Substitute(EquatableArray<AbiType> arguments) => arguments[Index];

    public override string ToString() => Name;
}

/// <summary>The declaration of a struct or an enum. There is one object for each, so it compares by reference.</summary>
/// <param name="path">Its modules and its name, such as <c>events::Filled</c>.</param>
internal sealed class AbiDeclaration(bool isEnum, string path, EquatableArray<string> parameters, EquatableArray<AbiMember> members)
{
    public bool IsEnum => isEnum;

    public string Path => path;

    public IReadOnlyList<string> Segments { get; } = path.Split(["::"], StringSplitOptions.None);

    public string Name => Segments[Segments.Count - 1];

    public EquatableArray<string> Parameters => parameters;

    /// <summary>The fields or variants, in wire order.</summary>
    public EquatableArray<AbiMember> Members => members;

    /// <summary>Whether it can be a C# enum.</summary>
    public bool IsPlainEnum =>
        isEnum && (parameters.Count == 0 || members.Count == 0) && members.All(member => member.Type == AbiScalar.Unit);

    public bool IsOption => path == "std::option::Option" && IsEnumOf(arity: 1, AbiScalar.Unit, 0);

    public bool IsResult => path == "std::result::Result" && IsEnumOf(arity: 2, 0, 1);

    /// <param name="payloads">Each a type, or a type parameter's position.</param>
    private bool IsEnumOf(int arity, params object[] payloads) =>
        isEnum && parameters.Count == arity
        && members.Select(member => member.Type is AbiParameter parameter ? parameter.Index : (object)member.Type).SequenceEqual(payloads);
}

/// <summary>A field, a variant or an argument.</summary>
internal sealed record AbiMember(string Name, AbiType Type, string? ErrorMessage = null);
