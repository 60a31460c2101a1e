namespace FuelCodegen.Contracts.Tests.Generating;

/// <summary>A file that cannot be used gets one diagnostic, at its line.</summary>
public class BadFileTests
{
    private static readonly string Sound = new AbiText().Function("get", "u64").ToString();

    [Theory]
    [InlineData(
        "",
        "FUEL201 at 1: This is no Sway ABI, because the file ends where a JSON value should be; "
        + "use the -abi.json file as 'forc build' writes it")]
    [InlineData("\n<!DOCTYPE html>", "FUEL201 at 2: This is no Sway ABI, because there is '<' where")]
    [InlineData("{\"a\": 1,\r\n\"a\": 2}", "FUEL201 at 2: This is no Sway ABI, because the key 'a' is there twice")]
    [InlineData("{}\n{}", "FUEL201 at 2: This is no Sway ABI, because there is '{' where the end of the file should be")]
    [InlineData("{\"name\": \"package\"}", "FUEL201 at 1: This is no Sway ABI, because the file lacks 'specVersion'")]
    [InlineData("7", "FUEL201 at 1: This is no Sway ABI, because the file holds '7' in place of an object")]
    [InlineData("[{\"key\": \"00\"}]", "FUEL201 at 1: This is no Sway ABI, because it is a contract's storage slots file")]
    [InlineData("[{\"type\": \"function\"}]", "FUEL202 at 1: This ABI cannot be used, because it is a list of functions")]
    [InlineData(
        "{\"encoding\": \"1\",\n\"types\": []}", "FUEL202 at 2: This ABI cannot be used, because it has 'types' and no 'specVersion'")]
    public void Other_files_are_told_from_an_ABI(string text, string fault) => Assert.StartsWith(fault, Project.Of(text).Fault());

    [Theory]
    [InlineData("\"1.2\"", "\"2\\u001b[0m\"", "FUEL202 at 1", "its specVersion is '2\\u001b[0m'")]
    [InlineData("\"1\"", "\"0\"", "FUEL202 at 1", "the older encoding")]
    [InlineData("\"contract\"", "\"script\", \"configurables\": 5", "FUEL201 at 1", "'configurables' holds '5' in place of a list")]
    [InlineData("\"output\":\"u64\"", "\"output\":\"u65\"", "FUEL203 at 11", "no type has the id 'u65'")]
    [InlineData("\"output\":\"u64\",", "", "FUEL201 at 11", "an entry of 'functions' lacks 'output'")]
    [InlineData("\"type\":\"u64\"", "\"type\":\"raw untyped ptr\"", "FUEL203 at 6", "the type 'raw untyped ptr' has no known encoding")]
    [InlineData("\"type\":\"u64\"", "\"type\":\"str[99999999999]\"", "FUEL203 at 6", "has no known encoding")]
    [InlineData("\"type\":\"u64\"", "\"type\":\"generic Renamed\"", "FUEL203 at 6", "renamed with 'as'")]
    [InlineData("\"type\":\"u64\"", "\"type\":\"struct std::vec::Vec\"", "FUEL203 at 6", "is given 0 type arguments, and takes 1")]
    [InlineData("\"type\":\"u64\"", "\"type\":\"u64\",\"aliasOf\":\"u64\"", "FUEL203 at 6", "contains itself")]
    [InlineData("\"concreteTypeId\":\"u8\"", "\"concreteTypeId\":\"u64\"", "FUEL201 at 6", "two types have the concreteTypeId 'u64'")]
    public void A_damaged_ABI_names_its_fault(string sound, string damaged, string where, string what)
    {
        string fault = Project.Of(Sound.Replace(sound, damaged, StringComparison.Ordinal)).Fault();

        Assert.StartsWith(where, fault);
        Assert.Contains(what, fault);
    }

    [Theory]
    [InlineData("""{"name": "A", "concreteTypeId": "u8", "offset": 8, "indirect": true}""", "'A' is indirect")]
    [InlineData("""{"name": "A", "concreteTypeId": "str", "offset": 8}""", "whose size has no bound")]
    [InlineData("""{"name": "A", "concreteTypeId": "u8", "offset": -8}""", "in place of a whole number")]
    [InlineData("""{"name": "A", "concreteTypeId": "u64", "offset": 2147483640}""", "ends past 2 GiB")]
    [InlineData(
        """{"name": "A", "concreteTypeId": "u8", "offset": 15}, {"name": "B", "concreteTypeId": "u64", "offset": 8}""",
        "'B' and 'A' overlap")]
    public void A_configurable_that_cannot_be_set_is_refused(string entries, string what) =>
        Assert.Contains(what, Project.Of(new AbiText { Rest = $"\"configurables\": [{entries}]," }.ToString()).Fault());

    [Fact]
    public void Types_that_contain_each_other_are_a_cycle() => Assert.Matches(
        "^FUEL203 at 8: .*'struct A' contains itself",
        Project.Of(
            new AbiText().Type("struct A", [("b", "struct B")]).Type("struct B", [("a", "struct A")]).Function("get", "struct A")
                .ToString()).Fault());

    [Fact]
    public void Types_may_nest_as_deep_as_the_limit_and_no_deeper()
    {
        Project.Of(Chain("struct S{0}", levels: 47, width: 1)).Clean();
        Assert.Contains("nested deeper than the limit of 48", Project.Of(Chain("struct S{0}", levels: 48, width: 1)).Fault());
        Assert.Contains("nested deeper than the limit of 48", Project.Of(Chain("struct S{0}", levels: 20_000, width: 1)).Fault());
    }

    [Theory]
    [InlineData("(_, _)", 40, 2, "spelling out one type takes more names than the limit of 256")]
    [InlineData("struct S{0}", 40, 2, "one value holds more values than the limit of 65,536")]
    [InlineData("enum E{0}", 1, 1025, "has more members than the limit of 1,024")]
    public void A_small_file_cannot_describe_a_vast_type(string text, int levels, int width, string what) =>
        Assert.Contains(what, Project.Of(Chain(text, levels, width)).Fault());

    [Fact]
    public void Generics_that_double_their_instances_at_each_level_are_cut_off()
    {
        // enum E0<T> { a: E1<(T)>, b: E1<[T; 1]> }, and so on.
        const int Levels = 20;
        var abi = new AbiText()
            .Metadata(new { type = "generic T", metadataTypeId = 0 })
            .Metadata(new { type = "(_)", metadataTypeId = 1, components = new[] { new { name = "", typeId = 0 } } })
            .Metadata(new { type = "[_; 1]", metadataTypeId = 2, components = new[] { new { name = "", typeId = 0 } } });
        for (int id = 3; id <= Levels; id++)
        {
            var components = Enumerable.Range(1, id == Levels ? 0 : 2)
                .Select(i => new { name = $"V{i}", typeId = id + 1, typeArguments = new[] { new { typeId = i } } });
            abi.Metadata(new { type = $"enum E{id}", metadataTypeId = id, components, typeParameters = new int[1] });
        }

        abi.Concrete(new { type = "enum E3<u8>", concreteTypeId = "top", metadataTypeId = 3, typeArguments = (string[])["u8"] })
            .Function("get", "top");

        Assert.Contains("wherever they are used takes more names than the limit of 50,000", Project.Of(abi.ToString()).Fault());
    }

    [Fact]
    public void Huge_and_deep_JSON_is_refused()
    {
        Assert.StartsWith(
            "FUEL204 at 1: This ABI is too large, because its JSON is nested deeper", Project.Of(new string('[', 1_000_000)).Fault());
        Assert.StartsWith(
            "FUEL204 at 1: This ABI is too large, because it has more characters", Project.Of(Sound + new string(' ', 8 << 20)).Fault());
    }

    [Fact]
    public void A_missing_file_is_reported_at_the_attribute_with_those_that_are_there() => Assert.StartsWith(
        "FUEL200 at 2: The ABI file 'my-abi.json' is not among the project's files; "
        + "give its path from the project's folder, such as 'abi/my-abi.json', and",
        Project.Of(Sound, "\n[SwayProgram(\"my-abi.json\")] partial class My;").Fault());

    [Fact]
    public void Two_classes_of_one_bad_file_get_one_diagnostic_and_other_files_none()
    {
        const string Source = """[SwayProgram("a-abi.json")] partial class A; [SwayProgram("./a-abi.json")] partial class B;""";

        Assert.StartsWith("FUEL201", Project.Of(Source, Project.File("a-abi.json", [1]), Project.File("unused-abi.json", [1])).Fault());
    }

    [Theory]
    [InlineData("class My;", "'My' is not partial")]
    [InlineData("partial record My;", "it is a record")]
    [InlineData("static partial class My;", "it is static")]
    [InlineData("partial class My<T>;", "it is generic")]
    [InlineData("partial class My : System.Exception;", "it has a base class")]
    [InlineData("file partial class My;", "visible only in its own file")]
    public void A_class_that_cannot_be_a_program_says_why(string declaration, string why) =>
        Assert.Matches($"^FUEL205 at 1: .*{why}", Project.Of(Sound, $"[SwayProgram(\"abi/my-abi.json\")] {declaration}").Fault());

    /// <summary>Types that each hold the one before, several times.</summary>
    private static string Chain(string text, int levels, int width)
    {
        var abi = new AbiText();
        for (int level = 1; level <= levels; level++)
        {
            var members = Enumerable.Range(0, width).Select(index => ($"m{index}", level == 1 ? "u8" : $"{level - 1}"));
            abi.Type(text.Replace("{0}", $"{level}", StringComparison.Ordinal), [.. members], id: $"{level}");
        }

        return abi.Function("get", $"{levels}").ToString();
    }
}
