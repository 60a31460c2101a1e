using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Contracts.Tests.Generating;

public class NameTests
{
    private const string Hostile = "x\"; } /* </summary> & <b\n#error no\r\u2028\u0085\u202e\0 \\";

    [Fact]
    public void Names_are_those_that_a_CSharp_developer_would_choose()
    {
        var abi = new AbiText { Rest = """ "configurables": [{"name": "MAX_FEE_2", "concreteTypeId": "u8", "offset": 0}], """ }
            .Type("struct a::b::SRC20Info", [("asset_0_in", "u8"), ("tick_1_2", "u8"), ("class", "u8"), ("to_string", "u8")])
            .Type("struct Price", [("price", "u8")])
            .Type("struct x::Config", []).Type("struct y::z::Config", []).Type("struct My", [])
            .Type("enum Mode", [("GOOD_TILL_CANCEL", "()"), ("IOC", "()")])
            .Type("enum Cell", [("Value", "u8"), ("Cell", "()")])
            .Function("total_supply", "struct a::b::SRC20Info", [("_pool_id", "struct Price"), ("event", "enum Mode")])
            .Function("id", "enum Cell", [("a", "struct x::Config"), ("b", "struct y::z::Config"), ("c", "struct My")])
            .Function("get_it").Function("getIt");

        Project.Of(abi.ToString(), Project.Plain + """
            static class Use
            {
                static object[] All(My my) =>
                [
                    my.TotalSupply(poolId: new My.Price(PriceValue: 1), @event: My.Mode.GoodTillCancel), My.Mode.IOC,
                    new My.SRC20Info(Asset0In: 1, Tick1_2: 2, Class: 3, ToStringValue: 4),
                    my.IdCall(new My.XConfig(), new My.ZConfig(), new My.MyType()), my.Id,
                    new My.Cell.ValueCase(1), new My.Cell.CellCase(), my.get_it(), my.getIt(), new My.Bytecode([1]) { MaxFee2 = 3 },
                ];
            }
            """).Clean();
    }

    [Fact]
    public void A_new_function_breaks_no_call_even_if_it_brings_a_type_of_that_name()
    {
        const string Use = "static class Use { static ContractCall<ulong> Call(My my) => my.Position(owner: 1); }";
        var abi = new AbiText().Function("position", "u64", [("owner", "u8")]);

        Project.Of(abi.ToString(), Project.Plain + Use).Clean();
        Project.Of(abi.Type("struct Position", [("size", "u8")]).Function("all", "struct Position").ToString(), Project.Plain + Use)
            .Clean();
    }

    [Fact]
    public void Names_do_not_depend_on_the_order_of_the_file()
    {
        string[] paths = ["a::Error", "b::Error", "Error", "c::a::Error", "AError", "error"];
        Assert.Equal(NamesOf(paths), NamesOf([.. paths.Reverse()]));

        static string[] NamesOf(string[] paths)
        {
            var abi = paths.Aggregate(
                new AbiText(), (abi, path) => abi.Type($"struct {path}", []).Function($"f{Array.IndexOf(paths, path)}", $"struct {path}"));
            var types = Project.Of(abi.ToString()).Clean().Output.GetTypeByMetadataName("My")!.GetTypeMembers()
                .Where(type => type.IsRecord);
            return [.. types.Select(type => type.GetDocumentationCommentXml()!).Order(StringComparer.Ordinal)];
        }
    }

    [Fact]
    public void The_users_members_keep_their_names_and_may_add_to_a_generated_record()
    {
        var abi = new AbiText().Type("struct Lot", [("size", "u8")]).Type("struct Note", [])
            .Function("name").Function("bid", "struct Lot", [("amount", "u64")]).Function("close", "struct Note");

        Project.Of(abi.ToString(), """
            namespace Shop;
            internal static partial class Outer
            {
                [SwayProgram("abi/my-abi.json")]
                private sealed partial class My
                {
                    public My() : this(default(ContractId)) { }
                    public string Name => $"{NameCall()} {Abi2} {Abi} {Wire}";
                    public static int Abi => 1;
                    public static int Wire => 2;
                    public ContractCall<Lot> Bid(string amount) => Bid(ulong.Parse(amount));
                    public ContractCall<NoteType> Close() => CloseCall().WithGas(5);
                    public enum Note { Short }
                    public partial record Lot { public bool IsEmpty => Size == 0; }
                }
            }
            """).Clean();
    }

    [Fact]
    public void Text_from_the_file_stays_text()
    {
        string text = AbiText.Json(Hostile);
        string position = $$"""{"pkg": {{text}}, "file": {{text}}, "function": {{text}}, "line": 1, "column": 1}""";
        var abi = new AbiText
        {
            Rest = $$"""
                "configurables": [{"name": {{text}}, "concreteTypeId": "u8", "offset": 0}],
                "loggedTypes": [{"logId": "1", "concreteTypeId": "e"}],
                "errorCodes": {"0": {"pos": {{position}}, "msg": {{text}} } }, "panickingCalls": {"1": {"pos": {{position}} } },
                """,
        };
        abi.Type(
            $"struct {Hostile}",
            [(Hostile, "u8"), ("", "u8"), ("1", "u8"), ("a\u200db", "u8"), ("ab", "u8"), ("😀", "str"), (new string('é', 2000), "u8")],
            id: "s")
            .Type($"enum {Hostile}", [(Hostile, "s"), (Hostile, "()")], id: "e")
            .Function(Hostile, "e", [(Hostile, "s"), ("_", "u8"), ("_", "u8")], Hostile, "# " + Hostile, "```", Hostile);

        var project = Project.Of(abi.ToString().Replace("\\u0000", "\\u0000\\ud800", StringComparison.Ordinal)).Clean();

        Assert.DoesNotContain(project.Generated, c => c is '\u202e' or '\0' or '\u2028' or '\ud800');
    }

    [Fact]
    public void Types_that_are_named_like_what_generated_code_uses_compile()
    {
        string[] names =
        [
            "System", "FuelCodegen", "Sway", "Codecs", "Wire", "ISway", "SwayType", "SwayReader", "Functions", "Dictionary",
                "MethodImpl", "Value", "value",
            "var", "Var", "reader", "Reader", "HashCode", "ArgumentNullException", "ContractId", "EncodeException", "get_X", "X", "x",
                "Item1", "item1", "Rest",
        ];
        var members = names.Select(name => (name, "str")).ToArray();
        var abi = names.Aggregate(
            new AbiText(),
            (abi, name) => abi.Type($"struct {name}", [("a", "str")]).Function(name, $"struct {name}", [(name, "str"), ("b", "u8")]))
            .Type("struct Fields", members).Type("enum Variants", members)
            .Function("all", "enum Variants", [.. members, ("fields", "struct Fields")]);

        Project.Of(abi.ToString()).Clean();
    }

    [Fact]
    public void Sways_doc_comment_becomes_summary_parameters_and_remarks()
    {
        string[] docs =
        [
            " Mints `amount`", " coins & more.", "", " # Arguments", "", " * `amount`: [u64] - How many.", "", " # Examples", " ```sway",
                "   mint(1 < 2);", " ```",
        ];
        var project = Project.Of(new AbiText().Function("mint", "bool", [("amount", "u64"), ("to", "u8")], docs).ToString()).Clean();

        var xml = XElement.Parse(
            project.Output.GetTypeByMetadataName("My")!.GetMembers("Mint").OfType<IMethodSymbol>().Single().GetDocumentationCommentXml()!);

        Assert.Equal("Mints amount coins & more.", Words(xml.Element("summary")!));
        Assert.Equal(["How many.", "to: u8"], xml.Elements("param").Select(Words));
        Assert.Equal("Examples mint(1 < 2); In Sway: fn mint(...) -> bool", Words(xml.Element("remarks")!));
    }

    private static string Words(XElement element) =>
        string.Join(
            ' ',
            element.DescendantNodes().OfType<XText>()
                .SelectMany(text => text.Value.Split((char[])[' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries)));
}
