using System.Reflection;
using System.Text;
using System.Text.Json;
using FuelCodegen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Conformance.Layouts;

/// <summary>Rows that each describe a type of their own. They are declared in C# and put through the generator, so that any set of rows can be run.</summary>
internal sealed class DeclaredRows
{
    private readonly Dictionary<string, string> _names = [];
    private readonly StringBuilder _source = new("using System; using System.Collections.Generic; using System.Numerics; using System.Text; using FuelCodegen; using FuelCodegen.Codecs;\n");

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Bytes(JsonElement hex) => $"Convert.FromHexString(\"{Convert.ToHexString(hex.Bytes())}\")";

    public static string Number(string type, JsonElement number) => $"{type}.Parse({Literal(number.ToString())}, System.Globalization.CultureInfo.InvariantCulture)";

    /// <summary>The C# integer type of a width, or null if there is none.</summary>
    public static string? Integer(int bits, bool isSigned) => bits switch
    {
        8 => isSigned ? "SByte" : "Byte",
        16 or 32 or 64 or 128 => $"{(isSigned ? "" : "U")}Int{bits}",
        _ => null,
    };

    /// <summary>Calls a generic method of a test class with each row and the value that was declared for it.</summary>
    /// <param name="valueOf">Declares a row's types, and gives the expression for its value.</param>
    public static void Each(string file, Func<DeclaredRows, JsonElement, string> valueOf, Type tests, string check)
    {
        var declared = new DeclaredRows();
        var rows = Vectors.Rows(file).DistinctBy(row => row.GetRawText()).ToList();
        string values = string.Concat(rows.Select((row, i) => $"public static object Row{i}() => Typed({valueOf(declared, row)});\n"));
        var compiled = Compile($"{declared._source}public static class Rows {{ {values} static T[] Typed<T>(T value) => [value]; }}").GetType("Rows")!;
        Vectors.Each(file, row =>
        {
            var typed = (Array)compiled.GetMethod($"Row{rows.FindIndex(other => other.GetRawText() == row.GetRawText())}")!.Invoke(null, null)!;
            tests.GetMethod(check, BindingFlags.Static | BindingFlags.NonPublic)!.MakeGenericMethod(typed.GetType().GetElementType()!)
                .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [row, typed.GetValue(0)], null);
        });
    }

    /// <summary>Declares a type once, and gives the name that takes the place of each $ in its text.</summary>
    public string Declare(string declaration)
    {
        if (!_names.TryGetValue(declaration, out string? name))
        {
            _names[declaration] = name = $"T{_names.Count}";
            _source.AppendLine(declaration.Replace("$", name, StringComparison.Ordinal));
        }

        return name;
    }

    private static Assembly Compile(string source)
    {
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) == "FuelCodegen.dll" || Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location))
            .Select(path => MetadataReference.CreateFromFile(path));
        var input = CSharpCompilation.Create($"Rows{Guid.NewGuid():N}", [CSharpSyntaxTree.ParseText(source)], references, new(OutputKind.DynamicallyLinkedLibrary));
        CSharpGeneratorDriver.Create(new WireGenerator()).RunGeneratorsAndUpdateCompilation(input, out var output, out var failures);
        Assert.Empty(failures);

        using var image = new MemoryStream();
        var result = output.Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Take(10)));
        return Assembly.Load(image.ToArray());
    }
}
