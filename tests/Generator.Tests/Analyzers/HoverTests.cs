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

        Assert.All([slip, Member("Offsets"), Member("View"), Member("MutableView")], symbol => Assert.Contains("8    24  Größe (4 of padding)", Hover(symbol)));
        Assert.Contains("Ours.", Hover(slip));
        Assert.Contains("always at byte 8. It takes 24 bytes, 4 of them padding.", Hover(Member("GrößeOffset")));
        Assert.Contains("an encoded Slip<T> in place", Hover(Member("View")));

        ISymbol Member(string name) => slip.GetMembers(name).Single();
    }

    private static string Hover(ISymbol symbol) => XElement.Parse(symbol.GetDocumentationCommentXml()!).Value;
}
