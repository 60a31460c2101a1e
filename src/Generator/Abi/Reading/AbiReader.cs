using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>
/// Reads the compiler's ABI file. Unknown keys are passed over; the first fault ends it with an <see cref="AbiException"/>.
/// </summary>
internal sealed class AbiReader
{
    private readonly JsonValue _root;
    private readonly TypeResolver _types;
    private readonly TypeMeasurer _measurer;

    private AbiReader(JsonValue root, CancellationToken cancellation)
    {
        var budget = new SpellingBudget(cancellation);
        _root = root;
        _types = new TypeResolver(root, budget);
        _measurer = new TypeMeasurer(budget);
    }

    public static AbiProgram Read(SourceText text, CancellationToken cancellation)
    {
        if (text.Length > AbiLimits.FileLength)
        {
            throw AbiException.TooLarge(default, "it has more characters", AbiLimits.FileLength);
        }

        var root = JsonParser.Parse(text.ToString(), cancellation);
        var (kind, hasBacktraces) = AbiFormat.Of(root);
        return new AbiReader(root, cancellation).Program(kind, hasBacktraces);
    }

    private static IReadOnlyList<JsonValue> Limited(IReadOnlyList<JsonValue> entries, string what, int limit) =>
        entries.Count <= limit ? entries : throw AbiException.TooLarge(entries[limit].Span, $"there are more {what}", limit);

    private static AbiLocation Location(JsonValue entry)
    {
        var place = entry["pos"];
        return new(
            place.Find("function")?.AsString(),
            place["pkg"].AsString(),
            place["file"].AsString(),
            place["line"].AsNumber(),
            place["column"].AsNumber());
    }

    private static AbiErrorCode ErrorCode(ulong key, JsonValue entry) =>
        new(key, Location(entry), entry.Find("msg")?.AsString(), entry.Find("logId")?.AsNumber());

    private AbiProgram Program(ProgramKind kind, bool hasBacktraces) => new()
    {
        Kind = kind,
        HasBacktraces = hasBacktraces,
        Functions = Functions(kind),
        Logs = NumberedTypes("loggedTypes", "logId"),
        Messages = NumberedTypes("messagesTypes", "messageId"),
        Configurables = Configurables(),
        ErrorCodes = Keyed("errorCodes", ErrorCode),
        PanickingCalls = Keyed("panickingCalls", (key, entry) => new AbiPanickingCall(key, Location(entry))),
        Declarations = _types.Declarations(),
        Sizes = _measurer.Sizes,
    };

    private List<AbiFunction> Functions(ProgramKind kind)
    {
        var list = kind == ProgramKind.Library ? _root.Find("functions") : _root["functions"];
        var functions = Named(list?.AsList() ?? [], "functions", Function);
        return kind switch
        {
            ProgramKind.Library => [],
            ProgramKind.Script or ProgramKind.Predicate when functions.Count != 1 =>
                throw list!.Malformed("a script or predicate has one function, 'main'"),
            _ => functions,
        };
    }

    private AbiFunction Function(JsonValue entry)
    {
        var inputs = Limited(entry["inputs"].AsList(), "arguments", AbiLimits.Members);
        var attributes = entry.ListAt("attributes").ToLookup(attribute => attribute["name"].AsString());
        IEnumerable<string> ArgumentsOf(string name) =>
            attributes[name].SelectMany(each => each.ListAt("arguments")).Select(each => each.AsString());

        var function = new AbiFunction(
            entry["name"].AsString(),
            [.. inputs.Select(input => new AbiMember(input["name"].AsString(), Type(input["concreteTypeId"])))],
            Type(entry["output"]),
            [.. ArgumentsOf("doc-comment")])
        {
            IsPayable = attributes.Contains("payable"),
            ReadsStorage = ArgumentsOf("storage").Contains("read"),
            WritesStorage = ArgumentsOf("storage").Contains("write"),
        };
        _measurer.Measure(function.Arguments, entry["name"]);
        return function;
    }

    private List<AbiNumberedType> NumberedTypes(string key, string idKey)
    {
        Dictionary<ulong, AbiNumberedType> types = [];
        foreach (var entry in Limited(_root.ListAt(key), key, AbiLimits.Entries))
        {
            var type = new AbiNumberedType(entry[idKey].AsNumber(), Type(entry["concreteTypeId"]));
            if (types.TryGetValue(type.Id, out var earlier) && earlier != type)
            {
                throw entry[idKey].Malformed($"two types have the {idKey} {type.Id}");
            }

            types[type.Id] = type;
        }

        return [.. types.Values];
    }

    private List<AbiConfigurable> Configurables()
    {
        var entries = _root.ListAt("configurables");
        var configurables = Named(entries, "configurables", Configurable);

        // Setting one of two that overlap would change the other without a word.
        AbiConfigurable? before = null;
        foreach (var each in configurables.Where(each => each.End > each.Offset).OrderBy(each => each.Offset))
        {
            if (before is not null && each.Offset < before.End)
            {
                throw entries[configurables.IndexOf(each)]["offset"]
                    .Malformed($"the configurables {AbiException.Quote(before.Name)} and {AbiException.Quote(each.Name)} overlap");
            }

            before = each;
        }

        return configurables;
    }

    private AbiConfigurable Configurable(JsonValue entry)
    {
        string name = entry["name"].AsString();
        string subject = $"the configurable {AbiException.Quote(name)}";
        if (entry.Find("indirect") is { } indirect && indirect.AsBoolean())
        {
            throw new AbiException(AbiFault.UnsupportedFormat, indirect.Span, $"{subject} is indirect, which no released compiler writes");
        }

        var id = entry["concreteTypeId"];
        var type = Type(id);
        int size = _measurer.Sizes[type].Max
            ?? throw new AbiException(
                AbiFault.BadType, id.Span, $"{subject} has the type {AbiException.Quote(type.ToString())}, whose size has no bound");
        ulong offset = entry["offset"].AsNumber();
        return offset < (ulong)(int.MaxValue - size)
            ? new AbiConfigurable(name, type, (int)offset, (int)offset + size)
            : throw entry["offset"].Malformed($"{subject} ends past 2 GiB");
    }

    private static List<T> Named<T>(IReadOnlyList<JsonValue> entries, string what, Func<JsonValue, T> read)
    {
        HashSet<string> names = [];
        foreach (var name in Limited(entries, what, AbiLimits.Entries).Select(entry => entry["name"]))
        {
            if (!names.Add(name.AsString()))
            {
                throw name.Malformed($"two {what} are named {AbiException.Quote(name.AsString())}");
            }
        }

        return [.. entries.Select(read)];
    }

    private List<T> Keyed<T>(string key, Func<ulong, JsonValue, T> read)
    {
        if (_root.Find(key) is not { } table || table is { Kind: JsonKind.List, Items.Count: 0 })
        {
            return [];
        }

        Limited([.. table.AsObject().Values], key, AbiLimits.Entries);
        HashSet<ulong> numbers = [];
        return
        [
            .. table.AsObject().Select(entry => JsonValue.ParseNumber(entry.Key) is { } number && numbers.Add(number)
                ? read(number, entry.Value)
                : throw entry.Value.Malformed($"the key {AbiException.Quote(entry.Key)} of '{key}' is no number of its own")),
        ];
    }

    private AbiType Type(JsonValue concreteId)
    {
        var type = _types.Resolve(concreteId);
        _measurer.Measure(type, concreteId);
        return type;
    }
}
