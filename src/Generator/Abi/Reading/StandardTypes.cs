namespace FuelCodegen.Generator.Abi;

/// <summary>The Sway types that have a C# type already.</summary>
internal static class StandardTypes
{
    public const string Vec = "struct std::vec::Vec";

    /// <summary>The components of the last two describe memory, so only their names tell their bytes.</summary>
    private static readonly Dictionary<string, AbiScalar> ByText = new()
    {
        ["()"] = AbiScalar.Unit,
        ["bool"] = AbiScalar.Bool,
        ["u8"] = AbiScalar.U8,
        ["u16"] = AbiScalar.U16,
        ["u32"] = AbiScalar.U32,
        ["u64"] = AbiScalar.U64,
        ["u256"] = AbiScalar.U256,
        ["b256"] = AbiScalar.B256,
        ["str"] = AbiScalar.Str,
        ["raw untyped slice"] = AbiScalar.RawSlice,
        ["struct std::bytes::Bytes"] = AbiScalar.Bytes,
        ["struct std::string::String"] = AbiScalar.String,
    };

    private static readonly Dictionary<string, (AbiScalar Type, AbiType[] Members)> ByShape = new()
    {
        ["struct std::address::Address"] = (AbiScalar.Address, [AbiScalar.B256]),
        ["struct std::contract_id::ContractId"] = (AbiScalar.ContractId, [AbiScalar.B256]),
        ["struct std::asset_id::AssetId"] = (AbiScalar.AssetId, [AbiScalar.B256]),
        ["struct std::vm::evm::evm_address::EvmAddress"] = (AbiScalar.EvmAddress, [AbiScalar.B256]),
        ["struct std::b512::B512"] = (AbiScalar.B512, [new AbiList(AbiScalar.B256, 2)]),
        ["struct std::u128::U128"] = (AbiScalar.U128, [AbiScalar.U64, AbiScalar.U64]),
        ["enum std::identity::Identity"] = (AbiScalar.Identity, [AbiScalar.Address, AbiScalar.ContractId]),
    };

    public static AbiScalar? Named(string text) => ByText.TryGetValue(text, out var type) ? type : null;

    /// <summary>
    /// The type that stands for a declaration. One whose members are not the known ones is left an ordinary type, with the right bytes.
    /// </summary>
    public static AbiScalar? Shaped(string text, IEnumerable<AbiMember> members) =>
        ByShape.TryGetValue(text, out var known) && members.Select(member => member.Type).SequenceEqual(known.Members) ? known.Type : null;
}
