using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>Writes what a program's class knows besides its functions and types: its logs, its errors and its configurables.</summary>
/// <param name="typeOf">The expression for a type's <c>SwayType</c>.</param>
internal sealed class DescriptionEmitter(AbiProgram program, ProgramNames names, ProgramTypes types, Func<AbiType, string> typeOf)
{
    private const string Contracts = ProgramTypes.Contracts;

    public void EmitAbi(CodeWriter code, string programName)
    {
        code.Summary("What it takes to read this program's receipts: its logs, messages and errors.");
        using (code.Block($"public static {Contracts}.SwayAbi {names.Abi} {{ get; }} = new({Syntax.Literal(programName)})", "};"))
        {
            code.Lines(program.HasBacktraces ? ["HasBacktraces = true,"] : []);
            Table(code, "Logs", "SwayLogType", program.Logs.Select(log => (log.Id, Log(log.Type))));
            Table(code, "Messages", "SwayType", program.Messages.Select(message => (message.Id, typeOf(message.Type))));
            Table(code, "ErrorCodes", "SwayErrorCode", program.ErrorCodes.Select(error => (error.Key, Error(error))));
            Table(code, "PanickingCalls", "SwayLocation", program.PanickingCalls.Select(call => (call.Key, Location(call.Location))));
        }
    }

    public void EmitBytecode(CodeWriter code)
    {
        string parent = $"{Contracts}.{(program.Kind == ProgramKind.Contract ? "ContractBytecode" : "SwayBytecode")}";
        int end = program.Configurables.Select(configurable => configurable.End).Append(0).Max();
        code.Summary("A copy of the compiled code. An initializer sets its configurables, and the others keep their defaults.");
        using (code.Block($"public sealed class {names.Bytecode} : {parent}"))
        {
            code.Summary("Copies the compiler's <c>.bin</c> file, which must come from the same build as the ABI.")
                .Line($"public {names.Bytecode}({Syntax.ReadOnlyBytes} code) : base(code, minLength: {Syntax.Number(end)}) {{ }}");
            foreach (var (configurable, name) in program.Configurables.Zip(
                names.Configurables, (configurable, name) => (configurable, name)))
            {
                string where = $"{Syntax.Number(configurable.Offset)}, {typeOf(configurable.Type)}";
                code.Summary($"The configurable {SwayDocs.Code($"{configurable.Name}: {configurable.Type}")}.");
                using (code.Block($"public {types.Of(configurable.Type).Name} {Syntax.Identifier(name)}"))
                {
                    code.Line($"get => ReadAt({where});").Line($"init => WriteAt({where}, value);");
                }
            }
        }
    }

    private static void Table(CodeWriter code, string property, string type, IEnumerable<(ulong Key, string Value)> rows)
    {
        var lines = rows.Select(row => $"[{row.Key}] = {row.Value},").ToList();
        if (lines.Count > 0)
        {
            using (code.Block($"{property} = new global::System.Collections.Generic.Dictionary<ulong, {Contracts}.{type}>", "},"))
            {
                code.Lines(lines);
            }
        }
    }

    private static string Literal(string? text) => text is null ? "null" : Syntax.Literal(text);

    private static string Error(AbiErrorCode error) =>
        $"new({Location(error.Location)}, {Literal(error.Message)}, {(error.LogId is { } id ? $"{id}" : "null")})";

    private static string Location(AbiLocation at) =>
        $"new({Literal(at.Function)}, {Literal(at.Package)}, {Literal(at.File)}, {at.Line}, {at.Column})";

    private static string Variant(AbiMember variant) =>
        $"new({Literal(variant.Name)}{(variant.ErrorMessage is null ? "" : $", {Literal(variant.ErrorMessage)}")})";

    private string Log(AbiType type)
    {
        string variants = type is AbiNamed { Declaration: { IsEnum: true, IsOption: false } declaration }
            ? $", [{Syntax.List(declaration.Members.Select(Variant))}]"
            : "";
        return $"new({Literal(type.ToString())}, {typeOf(type)}{variants})";
    }
}
