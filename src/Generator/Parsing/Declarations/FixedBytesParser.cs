using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Reads a [FixedBytes] struct.</summary>
internal static class FixedBytesParser
{
    // Values are passed on the stack.
    private const int MaxLength = 65_536;

    public static int? LengthOf(AttributeData attribute) => attribute.Argument() is int length and >= 1 and <= MaxLength ? length : null;

    public static FixedBytesModel? Parse(INamedTypeSymbol type, TypeScope scope, Problems problems)
    {
        var attribute = type.Attribute(Marks.FixedBytes)!;
        if (!type.IsValueType)
        {
            return null;
        }

        if (LengthOf(attribute) is null && attribute.Argument() is int)
        {
            Invalid(attribute.Location(), $"the length must be from 1 to {MaxLength}");
        }

        var intruder = MemberFinder.StateOf(type).FirstOrDefault() ?? MemberFinder.PrimaryConstructor(type)?.Parameters.FirstOrDefault();
        if (intruder is not null)
        {
            Invalid(intruder.Location(), $"the struct is its bytes and nothing else; remove '{intruder.Name}', or compute it");
            return null;
        }

        if (MemberFinder.PrimaryConstructor(type) is { } primary)
        {
            Invalid(primary.Location(), "the struct can have no primary constructor; remove the parentheses");
            return null;
        }

        var layout = type.Attribute("StructLayoutAttribute", "System.Runtime.InteropServices")
            ?? type.Attribute("InlineArrayAttribute", "System.Runtime.CompilerServices");
        if (layout is not null)
        {
            Invalid(layout.Location(), "the generator lays the struct out itself; remove the other attribute");
            return null;
        }

        var members = type.UserMembers()
            .Where(member => !member.IsImplicitlyDeclared || member.Name is "Equals" or "op_Equality" or "op_Inequality")
            .ToList();
        var signatures = members.OfType<IMethodSymbol>()
            .Where(method => !(method.IsImplicitlyDeclared && method.Name == "Equals" && method.Parameters[0].Type.Is(type)))
            .Select(method => $"{method.Name}({string.Join(",", method.Parameters.Select(TypeName))})");
        var used = type.UserSyntax().SelectMany(part => part.DescendantNodes().OfType<SimpleNameSyntax>());
        var names = members.Where(member => member is not IMethodSymbol).Select(member => member.Name)
            .Concat(type.AndContainers().SelectMany(part => part.TypeParameters).Select(parameter => parameter.Name))
            .Concat(used.Select(use => use.Identifier.ValueText).Where(GeneratedNames.MightCollide))
            .Append(type.Name);
        var converters = new FixedBytesConverters(
            NeedsJson: !JsonReader.HasConverter(type),
            NeedsTypeConverter: type.Attribute("TypeConverterAttribute", "System.ComponentModel") is null,
            type.IsGenericType);
        var suppressions = new Suppressions().Names(type).Ids;
        return new FixedBytesModel(scope, suppressions, [.. names.Distinct()], [.. signatures], LengthOf(attribute) ?? 1, converters);

        string TypeName(IParameterSymbol parameter) => parameter.Type.Is(type) ? "Self" : parameter.Type.Name;

        void Invalid(Location? at, string fault) => problems.Add(ProblemKind.InvalidAttribute, at, "FixedBytes", type.DisplayName(), fault);
    }
}
