using System.Text.RegularExpressions;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>The C# names of everything in a program's class, unescaped. The user's own members keep theirs.</summary>
internal sealed class ProgramNames
{
    private static readonly string[] ObjectMembers =
        ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];
    private static readonly string[] RecordMembers =
        [.. ObjectMembers, "Clone", "Deconstruct", "EqualityContract", "PrintMembers", "op_Equality", "op_Inequality"];

    /// <summary>A type with one of these names would change what generated code means.</summary>
    private static readonly string[] Contextual = ["_", "dynamic", "nameof", "nint", "nuint", "var"];

    private readonly Dictionary<AbiDeclaration, DeclarationNames> _declarations = [];
    private readonly ProgramDeclaration _owner;
    private readonly string[] _reserved;

    public ProgramNames(AbiProgram program, ProgramDeclaration owner)
    {
        _owner = owner;
        string[] users =
            [owner.Scope.SimpleName, .. owner.Members, .. owner.PartialRecords, .. owner.Methods.Select(method => method.Name)];
        var own = new NameScope(users);
        (Abi, Functions, Bytecode) = (own.Fresh("Abi"), own.Fresh("Functions"), own.Fresh("Bytecode"));
        _reserved = [owner.Scope.SimpleName, Abi, Functions, Bytecode, .. ObjectMembers, .. InheritedBy(program.Kind), .. Contextual,
            .. owner.Members];

        Declared = [.. program.Declarations.Where(declaration => !declaration.IsOption && !declaration.IsResult)];
        string[] types = new NameChooser([.. _reserved, .. owner.Methods.Select(method => method.Name)])
            .Choose([.. Declared.Select(WishOf)], "Type");
        foreach (var (declaration, name) in Declared.Zip(types, (declaration, name) => (declaration, name)))
        {
            _declarations[declaration] = NamesWithin(declaration, name);
        }

        FunctionNames = new NameChooser(_reserved).Choose(program.Functions.Select(function => function.Name), Identifiers.Pascal, "Call");
        Configurables = new NameChooser([Bytecode, "AsSpan", "ComputeContractId", "ReadAt", "WriteAt", .. ObjectMembers])
            .Choose(program.Configurables.Select(configurable => configurable.Name), Identifiers.Pascal, "Value");

        var inner = _declarations.Values.SelectMany(names => names.Members.Concat(names.Parameters));
        All = [.. users, .. _reserved, .. types, .. FunctionNames, .. Configurables, .. inner];
        Helpers = new NameScope(All).Fresh(GeneratedNames.Helpers);
    }

    public string Abi { get; }

    public string Functions { get; }

    public string Bytecode { get; }

    public string Helpers { get; }

    /// <summary>The structs and enums that the class declares.</summary>
    public IReadOnlyList<AbiDeclaration> Declared { get; }

    /// <summary>In the order of the program's functions. A type may have the same name.</summary>
    public IReadOnlyList<string> FunctionNames { get; }

    public IReadOnlyList<string> Configurables { get; }

    /// <summary>The types that the class itself is given.</summary>
    public IEnumerable<string> Nested => [Functions, Bytecode, Helpers, .. _declarations.Values.Select(names => names.Name)];

    /// <summary>Every name in the class, at any depth.</summary>
    public IReadOnlyList<string> All { get; }

    public DeclarationNames this[AbiDeclaration declaration] => _declarations[declaration];

    public string[] ParametersOf(AbiFunction function) =>
        new NameChooser(["_", Functions]).Choose(function.Inputs.Select(input => input.Name), Identifiers.Camel, "Value");

    /// <summary>Escapes a type's name. The compiler warns of one in lower case, which may become a keyword.</summary>
    public static string TypeIdentifier(string name) => name.All(c => c is >= 'a' and <= 'z') ? "@" + name : Syntax.Identifier(name);

    /// <summary>Parameter types without what does not tell two overloads apart, or what the user may have left out.</summary>
    public static string Signature(IEnumerable<string> types) => Regex.Replace(string.Join(",", types), @"global::|[\w@]+\.|[ @]", "");

    public bool IsType(string name) => _owner.PartialRecords.Contains(name) || _declarations.Values.Any(names => names.Name == name);

    private static string[] InheritedBy(ProgramKind kind) => kind switch
    {
        ProgramKind.Contract => ["Id", "Prepare", "ReadLogs"],
        ProgramKind.Script => ["Code", "Prepare", "ReadLogs"],
        ProgramKind.Predicate => ["Address", "Code", "Prepare"],
        _ => [],
    };

    /// <summary>A type's name, then with as many of its modules in front as it takes.</summary>
    private static NameChooser.Wish WishOf(AbiDeclaration declaration)
    {
        const int MaxModules = 4;
        List<string> choices = [Identifiers.TypeName(declaration.Name)];
        foreach (string module in declaration.Segments.Reverse().Skip(1).Take(MaxModules))
        {
            choices.Add(Identifiers.Verbatim(Identifiers.Pascal(module) + choices[choices.Count - 1]));
        }

        return new(declaration.Path, [.. choices, Identifiers.Verbatim(declaration.Path)]);
    }

    private static DeclarationNames NamesWithin(AbiDeclaration declaration, string name)
    {
        var members = declaration.Members.Select(member => member.Name);
        if (declaration.IsPlainEnum)
        {
            return new(name, [], new NameChooser(["value__"]).Choose(members, Identifiers.TypeName, "Case"));
        }

        // A variant inherits its siblings as members, so none may be named like the payload.
        string[] payload = declaration.IsEnum ? [DeclarationNames.Payload] : [];
        var chooser = new NameChooser([name, .. RecordMembers, .. Contextual, .. payload]);
        string[] names = declaration.IsEnum
            ? chooser.Choose(members, Identifiers.TypeName, "Case")
            : chooser.Choose(members, Identifiers.Pascal, "Value");
        return new(name, chooser.Choose(declaration.Parameters, TypeParameter, "Type"), names);
    }

    private static string TypeParameter(string name)
    {
        string pascal = Identifiers.TypeName(name);
        return pascal[0] == 'T' && (pascal.Length == 1 || !char.IsLower(pascal[1])) ? pascal : "T" + pascal;
    }
}

/// <param name="Members">The fields or variants, in wire order.</param>
internal sealed record DeclarationNames(string Name, IReadOnlyList<string> Parameters, IReadOnlyList<string> Members)
{
    /// <summary>The one member of a variant that holds something.</summary>
    public const string Payload = "Value";

    /// <summary>The name as it is declared, with its type parameters.</summary>
    public string Header =>
        ProgramNames.TypeIdentifier(Name)
        + (Parameters.Count == 0 ? "" : $"<{Syntax.List(Parameters.Select(ProgramNames.TypeIdentifier))}>");
}
