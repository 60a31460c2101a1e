using FuelCodegen.Generator.Emit;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using FuelCodegen.Generator.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Tables;

/// <summary>The one reader of a table's declaration. The generator takes the model, and the analyzer the problems.</summary>
internal sealed class TableParser
{
    /// <summary>The library keeps column 0 and those above this for itself.</summary>
    private const uint LastColumn = (1u << 30) - 2;

    private static readonly string[] StoreTypes = ["StorageTransaction", "Database", "DatabaseReader", "StorageView", "Changes"];

    private readonly TableDeclaration _table;
    private readonly Compilation _compilation;
    private readonly HelperClass _helpers;
    private readonly RowCodecReader _codecs;
    private readonly Suppressions _suppressions = new();
    private readonly List<TableProblem> _problems = [];
    private readonly List<string> _arguments = [];
    private readonly List<LayoutFact> _facts = [];
    private ITypeSymbol? _primaryKey;
    private bool _isBroken;

    private TableParser(TableDeclaration table, Compilation compilation)
    {
        _table = table;
        _compilation = compilation;
        var taken = Type.AndAncestors().SelectMany(part => part.UserMembers()).Select(member => member.Name).Append(Type.Name);
        _helpers = new HelperClass(new NameScope(taken).Fresh("Codecs"), []);
        _codecs = new RowCodecReader(Type, TypeCatalog.Of(compilation), _helpers);
    }

    private INamedTypeSymbol Type => _table.Type;

    public static ParsedTable Parse(TableDeclaration table, Compilation compilation, CancellationToken cancellation)
    {
        var parser = new TableParser(table, compilation);
        var shared = new Problems(table.Type);
        var model = parser.ReadScope(shared) is { } scope ? parser.Read(scope, cancellation) : null;
        return new ParsedTable(model, parser._problems, [.. shared.Found.Where(problem => problem.Kind == ProblemKind.NotPartial)]);
    }

    private static bool IsPublic(TableDeclaration table) => IsPublic(table.Type) && IsPublic(table.Key) && IsPublic(table.Value);

    private static bool IsPublic(ITypeSymbol type) => type.Mentioned().OfType<INamedTypeSymbol>().All(TypeQueries.IsPublic);

    private static RowTypes TypesOf(TableDeclaration table) => new(table.Key.QualifiedName(), table.Value.QualifiedName());

    private TypeScope? ReadScope(Problems shared)
    {
        var scope = ScopeReader.Read(Type, _compilation, shared, allowStatic: true);
        string? fault =
            _compilation is CSharpCompilation { LanguageVersion: < LanguageVersion.CSharp14 }
                ? "needs C# 14, for extension properties; raise LangVersion"
            : Type.AndContainers().Any(part => part.Arity > 0) ? "is generic, or inside a generic type, and a column holds one table"
            : new[] { Type, _table.Key, _table.Value }.FirstOrDefault(type => !IsShared(type)) is { } hidden
                ? $"needs {hidden.DisplayName()} to be internal or public"
            : Type.Name == "Table" || Type.AndAncestors().Any(part => part.UserMembers().Any(member => member.Name == "Table"))
                ? "needs the name Table for its definition; rename what has it"
            : null;
        if (fault is not null)
        {
            Report(TableProblemKind.InvalidDeclaration, fault, Type.Location());
        }

        return fault is null ? scope : null;
    }

    private TableModel Read(TypeScope scope, CancellationToken cancellation)
    {
        CheckName();
        CheckColumns();
        var key = Use(_codecs.Read(_table.Key, _table.KeyCodec), TableProblemKind.MissingLayout, "cannot encode its keys");
        var value = Use(_codecs.Read(_table.Value, _table.ValueCodec), TableProblemKind.MissingLayout, "cannot encode its values");
        _arguments.AddRange([$"key: {key.Expression}", $"value: {value.Expression}"]);
        _facts.AddRange([new("key", key.Layout), new("value", value.Layout)]);
        cancellation.ThrowIfCancellationRequested();
        CheckKey(key);
        var blueprint = ReadBlueprint();
        var older = ReadOlderVersion();

        ITypeSymbol?[] named = [Type, _table.Key, _table.Value, _primaryKey, OwnCodec(_table.KeyCodec), OwnCodec(_table.ValueCodec)];
        foreach (var type in named.OfType<ITypeSymbol>())
        {
            _suppressions.Names(type);
        }

        var helpers = new CodeWriter();
        _helpers.Emit(helpers, modifier: "");
        return new TableModel(
            scope with { HintName = HintName.For($"{Type.ToDisplayString()}.Table") },
            _suppressions.Ids,
            AccessorsName(),
            IsPublic(_table) && (_primaryKey is null || IsPublic(_primaryKey)),
            _table.Column,
            TypesOf(_table),
            blueprint,
            _primaryKey?.QualifiedName(),
            _isBroken ? [] : [.. _arguments],
            [.. helpers.ToString().Split('\n')],
            [.. _facts],
            _table.DefinesHeight,
            older);

        static ITypeSymbol? OwnCodec(TypedConstant codec) => codec.Kind == TypedConstantKind.Type ? codec.Value as ITypeSymbol : null;
    }

    private void CheckName()
    {
        var stores = StoreTypes.Select(name => _compilation.GetTypeByMetadataName($"{TableDeclaration.Namespace}.{name}"));
        var hiding = stores.FirstOrDefault(store => store?.GetMembers(Type.Name)
            .Any(member => member is { DeclaredAccessibility: Accessibility.Public, IsStatic: false }) == true);
        if (hiding is not null)
        {
            Report(TableProblemKind.InvalidDeclaration, $"would be hidden by {hiding.Name}.{Type.Name}; rename it", Type.Location());
        }

        if (Type.GetAttributes().Count(attribute => attribute.Is(TableDeclaration.AttributeName, TableDeclaration.Namespace)) > 1)
        {
            Report(TableProblemKind.InvalidDeclaration, "is declared twice; give each [Table] a class of its own");
        }
    }

    private void CheckColumns()
    {
        foreach (var same in _table.Columns.GroupBy(column => column))
        {
            if (same.Key is 0 or > LastColumn)
            {
                Report(
                    TableProblemKind.ReservedColumn,
                    $"uses column {same.Key}, which the database keeps for itself; choose one from 1 to {LastColumn}");
            }
            else if (same.Count() > 1)
            {
                Report(TableProblemKind.SharedColumn, $"uses column {same.Key} twice; its rows, nodes and metadata each need their own");
            }
        }
    }

    private void CheckKey(RowCodec key)
    {
        if (_table.DefinesHeight)
        {
            _facts.Add(new("height", "from the key"));
            if (key is { Fault: null, IsHeight: false })
            {
                Report(
                    TableProblemKind.UnmetNeed,
                    "defines the height, so its key must be one unsigned integer of at most 64 bits, with the Primitive codec");
            }
        }
        else if (key.Disorder is { } disorder)
        {
            _problems.Add(new TableProblem(TableProblemKind.VarintKey, _table.Attribute.Location(), disorder));
        }
    }

    private Blueprint ReadBlueprint()
    {
        if ((_table.Sparse ?? _table.Merklized) is not { } attribute)
        {
            return Blueprint.Plain;
        }

        var blueprint = attribute == _table.Sparse ? Blueprint.Sparse : Blueprint.Merklized;
        if (_table is { Sparse: not null, Merklized: { } second })
        {
            Report(TableProblemKind.InvalidDeclaration, "has two blueprints; keep either [Sparse] or [Merklized]", second.Location());
        }
        else if (_table.Columns is not { Count: 3 } columns)
        {
            _isBroken = true;
        }
        else
        {
            _arguments.AddRange([$"nodes: {columns[1]}", $"metadata: {columns[2]}"]);
            _facts.Add(new("blueprint", $"{blueprint} in columns {columns[1]} and {columns[2]}"));
            (blueprint == Blueprint.Sparse ? (Action<AttributeData>)ReadSparse : ReadMerklized)(attribute);
        }

        return blueprint;
    }

    private void ReadSparse(AttributeData sparse)
    {
        if (ReadMember(sparse, "PrimaryKey", _table.Key, _table.KeyCodec) is not var (member, codec))
        {
            _arguments.AddRange(["primaryKeyOf: static _ => default", $"primaryKey: {RowCodecReader.Unit.Expression}"]);
            return;
        }

        _primaryKey = MemberFinder.TypeOf(member);
        _arguments.AddRange([$"primaryKeyOf: static key => key.{Syntax.Identifier(member.Name)}", $"primaryKey: {codec.Expression}"]);
        _facts.Add(new("primary key", $"{member.Name}: {codec.Layout}"));
    }

    private void ReadMerklized(AttributeData merklized)
    {
        const string Need = "is Merklized, which files each root under the Postcard form of a key";
        var key = Use(_codecs.Read(_table.Key, TableCodec.Postcard), TableProblemKind.UnmetNeed, Need, merklized.Location());
        _arguments.Add($"postcardKey: {key.Expression}");
        if (ReadMember(merklized, "Leaf", _table.Value, _table.ValueCodec) is var (member, codec))
        {
            string read = $"static ({_table.Value.QualifiedName()} row) => row.{Syntax.Identifier(member.Name)}";
            _arguments.Add($"leafOf: {RowCodecReader.BuiltIn}.Part({read}, {codec.Expression})");
            _facts.Add(new("leaf", $"{member.Name}: {codec.Layout}"));
        }
    }

    /// <summary>The member that a blueprint's option names, with its codec. Null if the option is not set, or names none.</summary>
    private (ISymbol Member, RowCodec Codec)? ReadMember(
        AttributeData blueprint,
        string option,
        ITypeSymbol holder,
        TypedConstant holderCodec)
    {
        if (blueprint.Named(option) is not string name)
        {
            return null;
        }

        var member = (holder as INamedTypeSymbol)?.AndAncestors().SelectMany(part => part.GetMembers(name)).FirstOrDefault(IsReadable);
        if (member is null)
        {
            Report(
                TableProblemKind.UnmetNeed,
                $"takes its {option} from {Syntax.Literal(name)}, but {holder.DisplayName()} has no such field or property to read",
                blueprint.Location());
            return null;
        }

        // A row read back must lead to the same tree and the same leaf as when it was written.
        if (holder is INamedTypeSymbol named
            && TypeCatalog.Of(_compilation).MembersOf(named).Any(state => state.Name == name && state.IsIgnored))
        {
            Report(
                TableProblemKind.UnmetNeed,
                $"takes its {option} from {name}, which [WireIgnore] keeps out of the stored bytes",
                blueprint.Location());
        }

        _suppressions.Names(member);
        var codec = _codecs.ReadPart(MemberFinder.TypeOf(member), holderCodec);
        return (member, Use(codec, TableProblemKind.UnmetNeed, $"cannot encode its {option}", blueprint.Location()));
    }

    private bool IsReadable(ISymbol member) =>
        member is { IsStatic: false, CanBeReferencedByName: true } && !member.IsGenerated()
        && (member is IPropertySymbol property ? property.GetMethod : (ISymbol?)(member as IFieldSymbol)) is { } getter
        && _compilation.IsSymbolAccessibleWithin(getter, Type) && IsShared(MemberFinder.TypeOf(member));

    private OlderVersion? ReadOlderVersion()
    {
        if (_table.Replaces is not { TypeKind: not TypeKind.Error } replaced)
        {
            return null;
        }

        var older = TableDeclaration.Of(replaced);
        string? fault = older is null ? "which is no table"
            : _table.OlderVersions().Any(version => version.Type.Is(Type)) ? "which leads back to it"
            : older.Database != _table.Database ? "which belongs to another Database"
            : !IsShared(older.Type) || !IsShared(older.Key) || !IsShared(older.Value) || older.Type.IsGenericType
                ? "which it cannot use; make that and its types accessible"
            : null;
        if (fault is not null)
        {
            Report(TableProblemKind.InvalidOlderVersion, $"replaces {replaced.DisplayName()}, {fault}");
            return null;
        }

        _suppressions.Names(older!.Type).Names(older.Key).Names(older.Value);
        bool isTaken = Type.Name == "Migration" || Type.UserMembers().Any(member => member.Name == "Migration");
        return isTaken ? null : new OlderVersion(older.Type.QualifiedName(), TypesOf(older), IsPublic(older));
    }

    private string AccessorsName()
    {
        var taken = Type.ContainingNamespace.GetTypeMembers().Where(type => !type.IsGenerated()).Select(type => type.Name);
        return new NameScope(taken).Fresh(string.Join("_", Type.AndContainers().Reverse().Select(part => part.Name)) + "Accessors");
    }

    /// <summary>Whether the accessors, which are outside the table's class, can name a type.</summary>
    private bool IsShared(ITypeSymbol type) =>
        _compilation.IsSymbolAccessibleWithin(type, _compilation.Assembly) && !type.NeedsItsFile();

    private RowCodec Use(RowCodec codec, TableProblemKind kind, string context, Location? at = null)
    {
        _isBroken |= codec.Fault is not null;
        if (codec.Fault is { Length: > 0 })
        {
            Report(kind, $"{context}: {codec.Fault}", at);
        }

        return codec;
    }

    private void Report(TableProblemKind kind, string detail, Location? at = null)
    {
        _isBroken = true;
        _problems.Add(new TableProblem(kind, at ?? _table.Attribute.Location(), detail));
    }
}
