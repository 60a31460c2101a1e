using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Abi;

/// <summary>What was found at one [SwayProgram]: a declaration or a fault.</summary>
/// <param name="Attribute">Where to report that its file is missing.</param>
internal sealed record ProgramTarget(ProgramDeclaration? Declaration, Place Attribute, Report? Fault);

/// <summary>Reads a [SwayProgram] class.</summary>
internal static class ProgramParser
{
    public const string Attribute = "FuelCodegen.Contracts.SwayProgramAttribute";

    private static readonly string[] IdTypes = ["Address", "AssetId", "ContractId"];

    public static ProgramTarget? Parse(GeneratorAttributeSyntaxContext target)
    {
        // A class with the attribute on two of its parts is met twice, and must get one set of files.
        if (target.TargetSymbol is not INamedTypeSymbol type
            || type.Attribute("SwayProgramAttribute", "FuelCodegen.Contracts") is not { ConstructorArguments.Length: 1 } attribute
            || !target.Attributes.Contains(attribute))
        {
            return null;
        }

        var place = Place.Of(attribute.Location()!);
        var problems = new Problems(type);
        var scope = ScopeReader.Read(type, target.SemanticModel.Compilation, problems);
        if ((WhyUnsuitable(type) ?? problems.Found.Select(Describe).FirstOrDefault()) is { } why)
        {
            return new(null, place, new Report(AbiDescriptors.UnsuitableClass, Place.Of(type.Location()!), [type.DisplayName(), why]));
        }

        if (scope is null)
        {
            return null;
        }

        var compilation = target.SemanticModel.Compilation;
        var ids = IdTypes.Select(name => compilation.GetTypeByMetadataName($"FuelCodegen.Transactions.{name}")).OfType<ITypeSymbol>();
        scope = scope with { Surroundings = SurroundingsReader.Read(type, ids, compilation) };
        return new(Declare(type, scope, attribute.Argument() as string ?? ""), place, null);
    }

    private static string? WhyUnsuitable(INamedTypeSymbol type) => type switch
    {
        { IsRecord: true } => "it is a record",
        { IsStatic: true } => "it is static",
        { IsGenericType: true } => "it is generic, or is inside a generic type",
        { BaseType: { SpecialType: SpecialType.None, TypeKind: TypeKind.Class } parent } when !parent.IsIn("FuelCodegen.Contracts") =>
            "it has a base class",
        _ => null,
    };

    private static string Describe(Problem problem) => problem.Kind switch
    {
        ProblemKind.NotPartial => $"'{problem.Arguments[0]}' is not partial",
        ProblemKind.OldLanguage => $"the project is in C# {problem.Arguments[1]}, and needs {problem.Arguments[2]}",
        _ => $"it is {problem.Arguments[1]}",
    };

    private static ProgramDeclaration Declare(INamedTypeSymbol type, TypeScope scope, string abiPath)
    {
        var members = type.UserMembers().Where(member => !member.IsImplicitlyDeclared).ToList();
        var methods = members.OfType<IMethodSymbol>().Where(method => method.MethodKind == MethodKind.Ordinary).ToList();
        var records = members.OfType<INamedTypeSymbol>().Where(IsPartialRecord).ToList();
        var others = members.Where(member => member is not IMethodSymbol && !records.Exists(record => record.Is(member)));
        bool hasPrimaryConstructor = type.UserSyntax().Any(syntax => syntax is TypeDeclarationSyntax { ParameterList: not null });
        EquatableArray<string> constructors = [.. type.InstanceConstructors.Where(each => !each.IsImplicitlyDeclared).Select(SignatureOf)];
        return new ProgramDeclaration(scope, abiPath)
        {
            Members = [.. others.Select(member => member.Name)],
            PartialRecords = [.. records.Select(record => record.Name)],
            Methods = [.. methods.Select(method => new UserMethod(method.Name, SignatureOf(method)))],
            Constructors = hasPrimaryConstructor ? (EquatableArray<string>?)null : constructors,
            ExtensionClass = ExtensionClassOf(type),
            Suppressions = new Suppressions().Names(type).Ids,
        };
    }

    private static bool IsPartialRecord(INamedTypeSymbol type) =>
        type.IsRecord && type.UserSyntax().All(syntax => ((TypeDeclarationSyntax)syntax).Modifiers.Any(SyntaxKind.PartialKeyword));

    private static string SignatureOf(IMethodSymbol method) =>
        ProgramNames.Signature(method.Parameters.Select(parameter => parameter.Type.QualifiedName()));

    private static string? ExtensionClassOf(INamedTypeSymbol type)
    {
        string name = string.Join("_", type.AndContainers().Reverse().Select(part => part.Name)) + "Calls";
        bool isReachable = type.AndContainers().All(part => part.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal);
        return isReachable && !type.ContainingNamespace.GetMembers(name).Any()
            ? $"{(type.IsPublic() ? "public" : "internal")} static class {name}"
            : null;
    }
}
