using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Reads where a type is declared, and whether a generated part can be added to it.</summary>
internal static class ScopeReader
{
    /// <summary>Views are ref structs that implement interfaces and are type arguments.</summary>
    private const LanguageVersion OldestLanguage = LanguageVersion.CSharp13;

    /// <summary>The scope, or null with the reason among the problems.</summary>
    public static TypeScope? Read(INamedTypeSymbol type, Compilation compilation, Problems problems, bool allowStatic = false)
    {
        if (compilation is CSharpCompilation { LanguageVersion: < OldestLanguage and var version })
        {
            problems.Add(ProblemKind.OldLanguage, null, type.DisplayName(), version.ToDisplayString(), OldestLanguage.ToDisplayString());
            return null;
        }

        if (WhyUnsupported(type, allowStatic) is { } what)
        {
            problems.Add(ProblemKind.UnsupportedTarget, null, type.DisplayName(), what);
            return null;
        }

        foreach (var part in type.AndContainers().Where(part => !IsPartial(part)))
        {
            // An outer type that is marked says so itself.
            if (part.Is(type) || part.Trigger() is null)
            {
                problems.Add(ProblemKind.NotPartial, part.Location(), part.DisplayName());
            }

            problems.Block();
        }

        if (problems.IsBlocked || !type.AndContainers().All(HasOneName))
        {
            return null;
        }

        var outermostFirst = type.AndContainers().Reverse().ToList();
        string space = NamespaceOf(type);
        string metadataName = string.Join("+", outermostFirst.Select(part => part.MetadataName));
        string hintName = HintName.For($"{space}.{metadataName}");
        return new TypeScope(space, [.. outermostFirst.Select(Declaration)], type.QualifiedName(), type.Name, type.DisplayName(), hintName)
        {
            Surroundings = SurroundingsReader.Read(type, TypesNamedBy(type, compilation), compilation),
        };
    }

    /// <summary>Whether a marked type gets a generated part, be it only one that throws.</summary>
    public static bool GetsCode(INamedTypeSymbol type) =>
        !type.IsFromSource() || (CanHaveAnotherPart(type) && (type.IsMarked() || type.Trigger() == Marks.FixedBytes));

    public static string NamespaceOf(INamedTypeSymbol type) => Dotted(type.ContainingNamespace);

    private static bool CanHaveAnotherPart(INamedTypeSymbol type) =>
        WhyUnsupported(type) is null && type.AndContainers().All(part => IsPartial(part) && HasOneName(part));

    /// <summary>The types of the members on the wire, and those that our attributes name, such as codecs and a table's rows.</summary>
    private static IEnumerable<ITypeSymbol> TypesNamedBy(INamedTypeSymbol type, Compilation compilation)
    {
        var members = type.IsMarked() ? TypeCatalog.Of(compilation).MembersOf(type).Where(member => !member.IsIgnored).ToList() : [];
        var attributes = type.GetAttributes().Concat(members.SelectMany(member => member.Attributes));
        return members.Select(member => member.Type).Concat(attributes.SelectMany(TypesNamedBy)).SelectMany(named => named.Mentioned());
    }

    private static IEnumerable<ITypeSymbol> TypesNamedBy(AttributeData attribute) =>
        attribute.AttributeClass is { } kind && LibraryNames.OwnNamespaces.Any(kind.IsIn)
            ? kind.TypeArguments.Concat(attribute.ConstructorArguments.Select(TypeOf).OfType<ITypeSymbol>())
            : [];

    private static object? TypeOf(TypedConstant argument) => argument.Kind == TypedConstantKind.Type ? argument.Value : null;

    private static string Dotted(INamespaceSymbol space) =>
        space.IsGlobalNamespace ? "" : $"{Dotted(space.ContainingNamespace)}.{Syntax.Identifier(space.Name)}".TrimStart('.');

    private static string? WhyUnsupported(INamedTypeSymbol type, bool allowStatic = false) => type switch
    {
        { TypeKind: not (TypeKind.Class or TypeKind.Struct) } when !type.IsUnion() => "no record, class or struct",
        _ when type.TypeParameters.Any(parameter => parameter.Variance != VarianceKind.None) =>
            "a variant interface, which can hold no types",
        { IsStatic: true } when !allowStatic => "static",
        { IsRefLikeType: true } => "a ref struct",
        { IsValueType: true }
            when type.IsMarked() && type.Attribute("InlineArrayAttribute", "System.Runtime.CompilerServices") is not null =>
                "an inline array, of which only the first element is a member",
        _ when type.OriginalDefinition.NeedsItsFile() => "visible only in its own file",
        _ => null,
    };

    private static bool IsPartial(INamedTypeSymbol type) =>
        type.UserSyntax().All(syntax =>
            syntax is TypeDeclarationSyntax declaration && declaration.Modifiers.Any(SyntaxKind.PartialKeyword));

    // While a declaration is being typed it may have no name yet, or that of another type. The compiler says so.
    private static bool HasOneName(INamedTypeSymbol type)
    {
        var twins = ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetTypeMembers(type.Name, type.Arity);
        return type.Name.Length > 0 && (twins.Length <= 1 || twins.Count(twin => twin.IsFromSource() && !twin.IsFileLocal) <= 1);
    }

    private static string Declaration(INamedTypeSymbol type)
    {
        string keyword = (type.TypeKind, type.IsRecord) switch
        {
            (TypeKind.Interface, _) => "interface",
            (TypeKind.Struct, true) => "record struct",
            (TypeKind.Struct, false) => "struct",
            (_, true) => "record",
            _ => "class",
        };
        string parameters = type.Arity == 0 ? "" : $"<{Syntax.List(type.TypeParameters.Select(parameter => TypeName(parameter.Name)))}>";
        return $"partial {keyword} {TypeName(type.Name)}{parameters}";
    }

    // The compiler warns of a lower-case type name, which may become a keyword, unless it is escaped.
    private static string TypeName(string name) => name.All(c => c is >= 'a' and <= 'z') ? "@" + name : Syntax.Identifier(name);
}
