namespace FuelCodegen.Generator.Abi;

/// <summary>An ABI file is untrusted, and a small one can describe a vast type. These keep the generator and the compiler quick.</summary>
internal static class AbiLimits
{
    public const int FileLength = 8 * 1024 * 1024;
    public const int JsonDepth = 128;

    /// <summary>How deep types may lie inside one another.</summary>
    public const int TypeDepth = 48;

    /// <summary>The names that it takes to spell one type: three for <c>(u8, bool)</c>.</summary>
    public const int Spelling = 256;

    /// <summary>The fields of a struct, variants of an enum or arguments of a function.</summary>
    public const int Members = 1024;

    /// <summary>The values in one value, with a list's element counted once.</summary>
    public const int Values = 65_536;

    /// <summary>The functions, logs, messages, configurables, error codes or panicking calls.</summary>
    public const int Entries = 4096;

    /// <summary>The names that it takes to spell all types wherever they are used, which the generated code is in proportion to.</summary>
    public const int TotalSpelling = 50_000;
}
