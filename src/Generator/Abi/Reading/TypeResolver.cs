using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Abi;

/// <summary>Follows ids through the file's two tables of types. A string is a concrete type's id, and a number a metadata type's.</summary>
internal sealed class TypeResolver
{
    private const string Struct = "struct ";
    private const string Enum = "enum ";
    private const string Generic = "generic ";

    private readonly SpellingBudget _budget;
    private readonly Dictionary<string, JsonValue> _concrete;
    private readonly Dictionary<ulong, JsonValue> _metadata;
    private readonly Dictionary<JsonValue, AbiType> _resolved = [];
    private readonly Dictionary<(string Text, EquatableArray<string>, EquatableArray<AbiMember>), AbiDeclaration> _declarations = [];
    private readonly HashSet<JsonValue> _open = [];
    private int _depth;

    public TypeResolver(JsonValue root, SpellingBudget budget)
    {
        _budget = budget;
        _concrete = Table(root["concreteTypes"].AsList(), "concreteTypeId", id => id.AsString());
        _metadata = Table(root.ListAt("metadataTypes"), "metadataTypeId", id => id.AsNumber());
    }

    /// <summary>The structs and enums that were met, in an order that does not depend on the file's.</summary>
    public List<AbiDeclaration> Declarations() =>
        [.. _declarations.Values.OrderBy(declaration => declaration.Path, StringComparer.Ordinal)];

    public AbiType Resolve(JsonValue concreteId)
    {
        var entry = Entry(_concrete, concreteId.AsString(), concreteId);
        return _resolved.TryGetValue(entry, out var type) ? type : _resolved[entry] = Within(entry, () => Concrete(entry));
    }

    private static Dictionary<TId, JsonValue> Table<TId>(IReadOnlyList<JsonValue> entries, string key, Func<JsonValue, TId> idOf)
    {
        Dictionary<TId, JsonValue> table = [];
        foreach (var entry in entries)
        {
            var id = entry[key];
            table[idOf(id)] = !table.ContainsKey(idOf(id))
                ? entry
                : throw id.Malformed($"two types have the {key} {AbiException.Quote(id.Scalar)}");
        }

        return table;
    }

    private static JsonValue Entry<TId>(Dictionary<TId, JsonValue> table, TId key, JsonValue id) =>
        table.TryGetValue(key, out var entry) ? entry : throw Bad(id, $"no type has the id {AbiException.Quote(id.Scalar)}");

    private static AbiException Bad(JsonValue where, string message) => new(AbiFault.BadType, where.Span, message);

    private static AbiException Bad(JsonValue entry, Func<string, string> message) =>
        Bad(entry["type"], message(AbiException.Quote(entry["type"].Scalar)));

    private static bool Starts(string text, string prefix) => text.StartsWith(prefix, StringComparison.Ordinal);

    /// <summary>The number before the closing bracket of <c>str[3]</c> or <c>[_; 3]</c>.</summary>
    private static int? LengthOf(string text)
    {
        int start = text.LastIndexOfAny(['[', ' ', ';']) + 1;
        bool isClosed = text.EndsWith("]", StringComparison.Ordinal);
        return isClosed && JsonValue.ParseNumber(text.Substring(start, text.Length - 1 - start)) is { } length and <= int.MaxValue
            ? (int)length
            : null;
    }

    private AbiType Concrete(JsonValue entry)
    {
        if (entry.Find("aliasOf") is { } real)
        {
            return Resolve(real);
        }

        EquatableArray<AbiType> arguments = [.. entry.ListAt("typeArguments").Select(id => _budget.Spend(Resolve(id), id))];
        return Shape(entry.Find("metadataTypeId") is { } id ? Metadata(id) : entry, arguments, scope: []);
    }

    private JsonValue Metadata(JsonValue id) => Entry(_metadata, id.AsNumber(), id);

    /// <param name="scope">The metadata entries of the enclosing declaration's type parameters.</param>
    private AbiType Component(JsonValue component, List<JsonValue> scope)
    {
        var id = component["typeId"];
        if (id.Kind == JsonKind.String)
        {
            return _budget.Spend(Resolve(id), id);
        }

        // The arguments belong to the user's scope, and are no part of the type that takes them: Pair<Pair<u8, u8>, u8> is no cycle.
        EquatableArray<AbiType> arguments =
            [.. component.ListAt("typeArguments").Select(each => Deeper(each, () => Component(each, scope)))];
        return _budget.Spend(Shape(Metadata(id), arguments, scope), id);
    }

    private AbiType Shape(JsonValue entry, EquatableArray<AbiType> arguments, List<JsonValue> scope)
    {
        string text = entry["type"].AsString();
        var type = text switch
        {
            _ when entry.Find("aliasOf") is { } real => Within(entry, () => Shape(Metadata(real), arguments, scope)),
            _ when StandardTypes.Named(text) is { } scalar => scalar,
            StandardTypes.Vec => new AbiList(Counted(arguments, 1, entry)[0], Length: null),
            _ when Starts(text, Struct) || Starts(text, Enum) => Instance(entry, arguments),
            _ when Starts(text, Generic) => Parameter(entry, scope),
            _ when Starts(text, "str[") && LengthOf(text) is { } length => new AbiText(length),
            _ when Starts(text, "[") && LengthOf(text) is { } length && Elements(entry, scope) is { Count: 1 } element =>
                new AbiList(element[0], length),
            _ when Starts(text, "(") && Elements(entry, scope) is { Count: > 0 } elements => new AbiTuple(elements),
            _ => throw Bad(entry, name => $"the type {name} has no known encoding"),
        };
        return SpellingBudget.Check(type, entry["type"]);
    }

    private static AbiParameter Parameter(JsonValue entry, List<JsonValue> scope)
    {
        int index = scope.IndexOf(entry);
        return index >= 0
            ? new AbiParameter(index, ParameterName(entry))
            : throw Bad(entry, name => $"the type {name} is defined nowhere, which an import that is renamed with 'as' can cause");
    }

    private static string ParameterName(JsonValue entry) => Starts(entry["type"].AsString(), Generic)
        ? entry["type"].Scalar.Substring(Generic.Length)
        : throw Bad(entry, name => $"the type {name} is listed as a type parameter");

    private static EquatableArray<AbiType> Counted(EquatableArray<AbiType> arguments, int expected, JsonValue entry) =>
        arguments.Count == expected
        ? arguments
        : throw Bad(entry, name => $"the type {name} is given {arguments.Count} type arguments, and takes {expected}");

    private EquatableArray<AbiType> Elements(JsonValue entry, List<JsonValue> scope) =>
        Within<EquatableArray<AbiType>>(entry, () => [.. entry.ListAt("components").Select(component => Component(component, scope))]);

    private AbiType Instance(JsonValue entry, EquatableArray<AbiType> arguments)
    {
        if (!_resolved.TryGetValue(entry, out var type))
        {
            // A struct without fields may be only a concrete entry, which is open already.
            _resolved[entry] = type = entry.Find("components") is null ? Declare(entry) : Within(entry, () => Declare(entry));
        }

        return type is AbiNamed named ? named with { Arguments = Counted(arguments, named.Declaration.Parameters.Count, entry) } : type;
    }

    private AbiType Declare(JsonValue entry)
    {
        string text = entry["type"].Scalar;
        var components = entry.ListAt("components");
        var parameterIds = entry.ListAt("typeParameters");
        if (Math.Max(components.Count, parameterIds.Count) > AbiLimits.Members)
        {
            throw AbiException.TooLarge(entry["type"].Span, $"{AbiException.Quote(text)} has more members", AbiLimits.Members);
        }

        List<JsonValue> scope = [.. parameterIds.Select(Metadata)];
        EquatableArray<string> parameters = [.. scope.Select(ParameterName)];
        EquatableArray<AbiMember> members =
            [.. components.Select(
                each => new AbiMember(each["name"].AsString(), Component(each, scope), each.Find("errorMessage")?.AsString()))];
        if (StandardTypes.Shaped(text, members) is { } standard)
        {
            return standard;
        }

        // The compiler may list one declaration several times.
        if (!_declarations.TryGetValue((text, parameters, members), out var declaration))
        {
            declaration = new AbiDeclaration(Starts(text, Enum), text.Substring(text.IndexOf(' ') + 1), parameters, members);
            _declarations[(text, parameters, members)] = declaration;
        }

        return new AbiNamed(declaration, []);
    }

    private T Within<T>(JsonValue entry, Func<T> read)
    {
        var result = _open.Add(entry) ? Deeper(entry["type"], read) : throw Bad(entry, name => $"the type {name} contains itself");
        _open.Remove(entry);
        return result;
    }

    private T Deeper<T>(JsonValue where, Func<T> read)
    {
        // One level of a type can take two entries, its concrete one and its metadata.
        var result = ++_depth <= 2 * AbiLimits.TypeDepth ? read() : throw TypeMeasurer.TooDeep(where);
        _depth--;
        return result;
    }
}
