using FuelCodegen.Generator.Emit;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Tests.Output;

public class FinishingTests
{
    private static readonly Surroundings Shop = new("global::Shop.", [], [], [], []);

    [Theory]
    [InlineData("""Use("global::Shop.Order \" global::Shop.Order", '"', '\'');""")]
    [InlineData("""Use(@"global::Shop.A "" \", $"{Use("global::Shop.A")}");""")]
    [InlineData("Use(\"\"\"\n  \" global::Shop.Order\n  \"\"\");")]
    [InlineData("Use(/* \" global::Shop.Order */);")]
    public void Strings_and_comments_stay_as_they_are(string code)
    {
        const string Comment = "// cref=\"global::Shop.A\"";

        Assert.Equal($"{code} new Order(); {Comment}\n", Finish($"{code} new global::Shop.Order(); {Comment}"));
    }

    [Theory]
    [InlineData("void Method(int L, int R) => Call();", "void Method(\n    int L,\n    int R) =>\n    Call();")]
    [InlineData("if (L) return R;", "if (L)\n    return R;")]
    [InlineData("return L ? R : 0;", "return L\n    ? R\n    : 0;")]
    [InlineData("return L && R || Other;", "return L\n    && R\n    || Other;")]
    [InlineData("value.First(L).Second(R);", "value.First(L)\n    .Second(R);")]
    [InlineData("class Codec : Base<L, R>;", "class Codec\n    : Base<\n        L,\n        R>;")]
    [InlineData("Use(\"L, R\");", "Use(\n    \"L, R\");")]
    [InlineData("Use(); // L, R", "Use(); // L, R")]
    public void A_long_line_is_broken_where_a_person_would(string line, string expected)
    {
        Assert.Equal($"{Lengthened(expected)}\n", Finish(Lengthened(line)));

        static string Lengthened(string text) => text
            .Replace("L", new string('l', LineWrapper.Width / 2), StringComparison.Ordinal)
            .Replace("R", new string('r', LineWrapper.Width / 2), StringComparison.Ordinal);
    }

    private static string Finish(string code)
    {
        const string Opening = "namespace Shop;\n\n";
        string file = FileEmitter.Finish(FileEmitter.Start("Shop", []).Line(code).ToString(), Shop);
        return file[(file.IndexOf(Opening, StringComparison.Ordinal) + Opening.Length)..];
    }
}
