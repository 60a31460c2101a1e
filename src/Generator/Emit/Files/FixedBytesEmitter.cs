using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Gives a [FixedBytes] struct its bytes, and each convenience that the user has not written.</summary>
internal sealed class FixedBytesEmitter(FixedBytesModel model, CodeWriter code)
{
    private const string Shared = $"{Syntax.Runtime}.FixedBytes";
    private const string Generic = $"{Syntax.Codecs}.IGenericFixedBytes";
    private const string Chars = "global::System.ReadOnlySpan<char>";
    private const string Provider = "global::System.IFormatProvider? provider";

    private readonly string _type = model.Scope.Name;

    public static string Emit(FixedBytesModel model)
    {
        var code = FileEmitter.Start(model.Scope.Namespace, model.Suppressions);
        string type = model.Scope.Name;
        string[] interfaces =
        [
            $"{Syntax.Runtime}.IFixedBytes<{type}>",
            $"global::System.IEquatable<{type}>",
            $"global::System.IComparable<{type}>",
            $"global::System.ISpanParsable<{type}>",
            "global::System.IFormattable",
            .. model.Converters.IsGeneric ? [Generic] : Array.Empty<string>(),
        ];
        FileEmitter.Part(code, model.Scope, ConverterAttributes(model), interfaces, new FixedBytesEmitter(model, code).Members);
        return code.ToString();
    }

    private static IEnumerable<string> ConverterAttributes(FixedBytesModel model)
    {
        if (model.Converters.NeedsJson)
        {
            yield return $"[global::System.Text.Json.Serialization.JsonConverterAttribute(typeof({Converter("Json")}))]";
        }

        if (model.Converters.NeedsTypeConverter)
        {
            yield return $"[global::System.ComponentModel.TypeConverterAttribute(typeof({Converter("Type")}))]";
        }

        string Converter(string kind) => model.Converters.IsGeneric
            ? $"{Syntax.Codecs}.GenericFixedBytes{kind}Converter"
            : $"{Shared}{kind}Converter<{model.Scope.Name}>";
    }

    private void Members()
    {
        var names = new NameScope([.. model.TakenNames, .. model.TakenSignatures.Select(NameIn)]);
        string storage = names.Fresh(GeneratedNames.Helpers);
        if (names.TryClaim("Length"))
        {
            code.Summary("The number of bytes.").Line($"public const int Length = {model.Length};");
        }

        code.Gap().Line("#pragma warning disable CS0169 // The runtime reads and writes the struct whole.")
            .Line($"private readonly {storage} {names.Fresh("_bytes")};")
            .Line("#pragma warning restore CS0169");
        const string Unscoped = "global::System.Diagnostics.CodeAnalysis.UnscopedRef";
        Add(
            ".ctor(ReadOnlySpan)",
            $"Copies exactly {model.Length} bytes.",
            $"public {Syntax.Identifier(model.Scope.SimpleName)}({Syntax.ReadOnlyBytes} bytes) => this = {Shared}.From<{_type}>(bytes);");
        Add(
            "AsSpan()",
            "The bytes, in place.",
            $"[{Unscoped}] public readonly {Syntax.ReadOnlyBytes} AsSpan() => {Shared}.AsSpan(in this);");
        Add("ToArray()", "A copy of the bytes.", $"public readonly byte[] ToArray() => {Shared}.AsSpan(in this).ToArray();");
        Text();
        Comparison();
        if (model.Converters.IsGeneric)
        {
            Converter("global::System.Text.Json.Serialization", "Json");
            Converter("global::System.ComponentModel", "Type");
        }

        using (code.Gap().Line($"[global::System.Runtime.CompilerServices.InlineArray({model.Length})]").Block($"private struct {storage}"))
        {
            code.Line("private byte _first;");
        }
    }

    private void Converter(string space, string kind) =>
        code.Gap().Line($"readonly {space}.{kind}Converter {Generic}.Create{kind}Converter() => new {Shared}{kind}Converter<{_type}>();");

    private void Text()
    {
        const string Reads = "Reads hex in either case, with or without 0x.";
        Add("Parse(ReadOnlySpan)", Reads, $"public static {_type} Parse({Chars} text) => {Shared}.Parse<{_type}>(text);");
        Add(
            "TryParse(ReadOnlySpan,Self)",
            Reads,
            $"public static bool TryParse({Chars} text, out {_type} value) => {Shared}.TryParseHex(text, out value);");
        Add("ToString()", "Lower-case hex, without 0x.", $"public override readonly string ToString() => {Shared}.Format(in this);");
        Add(
            "ToString(String)",
            "Hex in the format <c>x</c>, <c>X</c>, <c>0x</c> or <c>0X</c>.",
            $"public readonly string ToString(string? format) => {Shared}.Format(in this, format);");

        // Interpolation and generic parsing go through the user's own methods wherever there are any.
        string parse = model.TakenSignatures.Contains("Parse(ReadOnlySpan)") ? $"{_type}.Parse" : $"{Shared}.Parse<{_type}>";
        string format = model.TakenSignatures.Contains("ToString(String)") ? "this.ToString(format)" : $"{Shared}.Format(in this, format)";
        Implement(
            "ToString(String,IFormatProvider)",
            $"string global::System.IFormattable.ToString(string? format, {Provider})"
                + $" => format is null or \"\" ? this.ToString() ?? \"\" : {format};");
        Implement(
            "Parse(String,IFormatProvider)",
            $"static {_type} global::System.IParsable<{_type}>.Parse(string s, {Provider})"
                + $" => {parse}(global::System.MemoryExtensions.AsSpan(s));");
        Implement(
            "Parse(ReadOnlySpan,IFormatProvider)",
            $"static {_type} global::System.ISpanParsable<{_type}>.Parse({Chars} s, {Provider}) => {parse}(s);");
        TryParseString();
        Implement(
            "TryParse(ReadOnlySpan,IFormatProvider,Self)",
            $"static bool global::System.ISpanParsable<{_type}>.TryParse({Chars} s, {Provider}, out {_type} result)"
                + $" => {Shared}.TryParse(s, out result);");
    }

    /// <summary>
    /// ASP.NET Core looks this up by name, and an explicit implementation's name holds whatever qualifiers it was written with.
    /// So it is public, unless that would take ASP.NET Core past a TryParse for strings that the user wrote.
    /// </summary>
    private void TryParseString()
    {
        const string Signature = "TryParse(String,IFormatProvider,Self)";
        string rest = $"TryParse(string? s, {Provider}, out {_type} result) => {Shared}.TryParse(s, out result);";
        if (IsImplemented(Signature) || model.TakenSignatures.Contains("TryParse(String,Self)")
            || !Add(Signature, "Reads hex in either case, with or without 0x. The provider is not used.", $"public static bool {rest}"))
        {
            Implement(Signature, $"static bool global::System.IParsable<{_type}>.{rest}");
        }
    }

    private void Comparison()
    {
        Add(
            "Equals(Self)",
            "Whether the bytes are the same.",
            $"public readonly bool Equals({_type} other) => {Shared}.Equal(in this, in other);");
        Add(
            "Equals(Object)",
            "Whether the other is of this type, with the same bytes.",
            $"public override readonly bool Equals(object? obj) => obj is {_type} other && {Shared}.Equal(in this, in other);");
        Add("GetHashCode()", "A hash code of all the bytes.", $"public override readonly int GetHashCode() => {Shared}.Hash(in this);");
        string compareTo = $"public readonly int CompareTo({_type} other) => {Shared}.Compare(in this, in other);";
        if (!Add("CompareTo(Self)", "Orders by the bytes, first byte first.", compareTo))
        {
            Implement(
                "CompareTo(Self)",
                $"readonly int global::System.IComparable<{_type}>.CompareTo({_type} other) => {Shared}.Compare(in this, in other);");
        }

        Operator("op_Equality", "==", $"{Shared}.Equal(in left, in right)");
        Operator("op_Inequality", "!=", $"!{Shared}.Equal(in left, in right)");
        (string, string)[] orders =
            [("op_LessThan", "<"), ("op_LessThanOrEqual", "<="), ("op_GreaterThan", ">"), ("op_GreaterThanOrEqual", ">=")];
        foreach (var (name, symbol) in orders)
        {
            Operator(name, symbol, $"{Shared}.Compare(in left, in right) {symbol} 0");
        }
    }

    private static string NameIn(string signature) => signature.Substring(0, signature.IndexOf('('));

    private void Operator(string name, string symbol, string body) =>
        Add($"{name}(Self,Self)", "Compares the bytes.", $"public static bool operator {symbol}({_type} left, {_type} right) => {body};");

    private bool Add(string signature, string summary, string member)
    {
        bool isFree = !model.TakenSignatures.Contains(signature) && !model.TakenNames.Contains(NameIn(signature));
        if (isFree)
        {
            code.Summary(summary).Line(member);
        }

        return isFree;
    }

    private bool IsImplemented(string signature) =>
        model.TakenSignatures.Any(taken => taken == signature || taken.EndsWith("." + signature, StringComparison.Ordinal));

    private void Implement(string signature, string member)
    {
        if (!IsImplemented(signature))
        {
            code.Gap().Line(member);
        }
    }
}
