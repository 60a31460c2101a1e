using FuelCodegen.Storage;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Tests.Tables;

/// <summary>Builds source that declares tables.</summary>
internal static class TableBuild
{
    private const string Usings = "using System; using System.Collections.Generic; using FuelCodegen; using FuelCodegen.Storage; using static FuelCodegen.Storage.TableCodec;\n";

    private static readonly MetadataReference[] Storage =
        [.. new[] { typeof(Database), typeof(Merkle.SparseKey) }.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location))];

    public static CSharpCompilation Compile(params string[] sources) => Build.Compile([.. sources.Select(source => Usings + source)]).AddReferences(Storage);

    public static Build Of(string source, string name = "User", params Build[] libraries) =>
        new(Compile(source).WithAssemblyName(name).AddReferences(libraries.Select(library => library.Reference())), libraries);

    /// <summary>Checks that the diagnostics are exactly those that comments such as <c>// FUEL100 some of the message</c> announce on their lines.</summary>
    public static void Announced(string source, params Build[] libraries)
    {
        string[] lines = (Usings + source).Split('\n');
        var expected = lines.Index().Where(line => line.Item.Contains("// FUEL")).Select(line => (Line: line.Index, Note: line.Item.Split("// ")[1].Trim())).ToList();
        var actual = Of(source, "User", libraries).Diagnostics()
            .Select(diagnostic => (Line: diagnostic.Location.GetLineSpan().StartLinePosition.Line, diagnostic.Id, Message: diagnostic.GetMessage(null)))
            .OrderBy(diagnostic => diagnostic.Line);

        Assert.Equal(
            string.Join('\n', expected.Select(note => $"{note.Line}: {note.Note}")),
            string.Join('\n', actual.Select(found =>
                $"{found.Line}: {found.Id} {expected.Where(note => note.Line == found.Line).Select(note => note.Note[8..]).FirstOrDefault(found.Message.Contains, found.Message)}")));
    }
}
