using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json;
using FuelCodegen.Contracts;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance.SwayPrograms;

/// <summary>The class that was generated from one ABI, used through its public members by the names that rows give.</summary>
internal sealed class GeneratedProgram
{
    private static readonly string[] Folders = ["abi", "third-party/abi"];
    private static readonly string[] RowFiles =
        ["abi-values.jsonl", "abi-calls.jsonl", "abi-programs.jsonl", "abi-results.jsonl", "third-party/abi-real-calls.jsonl"];
    private static readonly Lazy<AbiBuild> Compiled =
        new(() => new AbiBuild(FilesOnDisk().Where(file => !IsRefused(file)).Union(FilesInRows())));
    private static readonly ConcurrentDictionary<string, GeneratedProgram> ByFile = [];

    private readonly ConcurrentDictionary<string, AbiShape> _shapes = [];
    private readonly JsonElement _json;
    private readonly Type _class;

    private GeneratedProgram(string file) =>
        (_json, _class) = (JsonElement.Parse(File.ReadAllText(Vectors.PathOf(file))), Build.ClassOf(file));

    /// <summary>Every ABI that should compile, whether or not a row names it.</summary>
    public static AbiBuild Build => Compiled.Value;

    public SwayAbi Abi => (SwayAbi)_class.GetProperty("Abi", BindingFlags.Public | BindingFlags.Static)!.GetValue(null)!;

    public static GeneratedProgram Of(string file) => ByFile.GetOrAdd(file, file => new(file));

    public static IEnumerable<string> FilesOnDisk() => Folders.Select(Vectors.PathOf).Where(Directory.Exists)
        .SelectMany(folder => Directory.EnumerateFiles(folder, "*-abi.json", SearchOption.AllDirectories))
        .Select(path => Path.GetRelativePath(Vectors.Folder!, path).Replace('\\', '/'))
        .Order(StringComparer.Ordinal);

    public static bool IsRefused(string file) => file.Split('/').Any(folder => folder is "old" or "broken");

    /// <summary>An instance for a contract's id, or for a script's or predicate's code.</summary>
    public T Create<T>(ContractId id = default, byte[]? code = null) =>
        (T)(_class.IsSubclassOf(typeof(SwayContract)) ? Activator.CreateInstance(_class, id)! : FromCode(_class, code ?? [0]));

    /// <summary>Calls the generated method of a function.</summary>
    public object Call(object instance, string function, JsonElement[] arguments)
    {
        string name = FunctionProperty(function).Name;
        var method = Declared(name) ?? Declared(name + "Call")!;
        var values = InputsOf(function).Zip(method.GetParameters(), arguments)
            .Select(each => RowValues.Build(each.First, each.Second.ParameterType, each.Third));
        return method.Invoke(instance, BindingFlags.DoNotWrapExceptions, null, [.. values], null)!;
    }

    /// <param name="part">"Arguments" or "Result".</param>
    public SwayType TypeOf(string function, string part)
    {
        object description = FunctionProperty(function).GetValue(null)!;
        return (SwayType)description.GetType().GetProperty(part)!.GetValue(description)!;
    }

    public AbiShape[] InputsOf(string function) => [.. Entry("functions", "name", function).List("inputs").Select(input => Shape(input))];

    public object? Result(string function, JsonElement json) =>
        RowValues.Build(Shape(Entry("functions", "name", function), "output"), TypeOf(function, "Result").ValueType, json);

    public object? Log(ulong id, JsonElement json) =>
        RowValues.Build(Shape(Entry("loggedTypes", "logId", $"{id}")), Abi.Logs[id].Type.ValueType, json);

    public object? Message(ulong id, JsonElement json) =>
        RowValues.Build(Shape(Entry("messagesTypes", "messageId", $"{id}")), Abi.Messages[id].ValueType, json);

    public SwayBytecode Bytecode(byte[] code) => (SwayBytecode)FromCode(_class.GetNestedType("Bytecode")!, code);

    public int LastOffset() => _json.List("configurables").Max(entry => entry.Number<int>("offset"));

    /// <summary>A configurable's property and offset, and a row's value for it.</summary>
    public (PropertyInfo Property, int Offset, object? Value) Configurable(string name, JsonElement json)
    {
        var entries = _json.List("configurables");
        int index = Array.FindIndex(entries, entry => entry.Text("name") == name);
        var property = _class.GetNestedType("Bytecode")!.GetProperties().OrderBy(each => each.MetadataToken).ElementAt(index);
        return (property, entries[index].Number<int>("offset"), RowValues.Build(Shape(entries[index]), property.PropertyType, json));
    }

    private static IEnumerable<string> FilesInRows() =>
        RowFiles.Where(file => File.Exists(Vectors.PathOf(file))).SelectMany(Vectors.Rows).SelectMany(FilesIn);

    private static IEnumerable<string> FilesIn(JsonElement row) =>
    [
        .. row.Optional("abi") is null ? [] : new[] { row.Text("abi") },
        .. row.Optional("calls") is null ? [] : row.List("calls").Select(call => call.Text("abi")),
        .. row.Optional("programs")?.EnumerateObject().Select(program => program.Value.GetString()!) ?? [],
    ];

    // Reflection cannot pass a span, but an expression tree can convert an array to one.
    private static object FromCode(Type type, byte[] code)
    {
        var span = Expression.Convert(Expression.Constant(code), typeof(ReadOnlySpan<byte>));
        var create = Expression.New(type.GetConstructor([typeof(ReadOnlySpan<byte>)])!, span);
        return Expression.Lambda<Func<object>>(create).Compile()();
    }

    private MethodInfo? Declared(string name) =>
        _class.GetMethod(name, BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly);

    private PropertyInfo FunctionProperty(string function) =>
        _class.GetNestedType("Functions")!.GetProperties().First(property => property.GetValue(null)!.ToString() == function);

    private JsonElement Entry(string list, string key, string value) => _json.List(list).First(entry => entry.Text(key) == value);

    private AbiShape Shape(JsonElement entry, string key = "concreteTypeId") =>
        _shapes.GetOrAdd(entry.Text(key), id => AbiShape.Of(_json, id));
}
