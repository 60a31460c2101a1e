using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>What an editor shows for generated members is their XML docs.</summary>
public class HoverTests
{
    [Fact]
    public void Generated_members_show_the_layout_with_users_names_as_text()
    {
        var output = Build.Of(
            """
            /// <summary>Ours.</summary>
            [CanonicalSerializable] public partial record Slip<T>(ulong @class, [WirePadded, WireLength(20)] byte[] Größe, T Item) where T : ICanonical<T>;
            """,
            Marked.Usings).Clean().Output;
        var slip = output.GetTypeByMetadataName("Slip`1")!;

        Assert.Contains("8    24  Größe (4 of padding)", Hover(slip));
        Assert.All(["Offsets", "View", "MutableView"], name => Assert.Contains("8    24  Größe (4 of padding)", Inherited(Member(name), output)));
        Assert.Contains("Ours.", Hover(slip));
        Assert.Contains("always at byte 8. It takes 24 bytes, 4 of them padding.", Hover(Member("GrößeOffset")));
        Assert.Contains("an encoded Slip<T> in place", Hover(Member("View")));

        ISymbol Member(string name) => slip.GetMembers(name).Single();
    }

    /// <summary>What an editor puts in the place of a symbol's inheritdoc.</summary>
    private static string Inherited(ISymbol symbol, Compilation compilation)
    {
        var link = XElement.Parse(symbol.GetDocumentationCommentXml()!).Element("inheritdoc")!;
        var source = DocumentationCommentId.GetFirstSymbolForDeclarationId(link.Attribute("cref")!.Value, compilation)!;
        return XElement.Parse(source.GetDocumentationCommentXml()!).Element(link.Attribute("path")!.Value.TrimStart('/'))!.Value;
    }

    private static string Hover(ISymbol symbol) => XElement.Parse(symbol.GetDocumentationCommentXml()!).Value;
}
