using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Reads a type's [WireInvariant] and [WireRepair] methods, its bases' first.</summary>
internal sealed class HookReader(
    INamedTypeSymbol type,
    IReadOnlyList<MemberSymbol> symbols,
    IReadOnlyList<MemberModel> members,
    Compilation compilation,
    Problems problems)
{
    public EquatableArray<HookModel> Read(Suppressions suppressions)
    {
        List<HookModel> hooks = [];
        int seen = 0;
        foreach (var level in type.AndAncestors().Reverse())
        {
            foreach (var method in level.GetMembers().OfType<IMethodSymbol>())
            {
                if (MarkOf(method) is { } attribute && compilation.IsSymbolAccessibleWithin(method, type))
                {
                    seen++;
                    suppressions.Names(method).Names(level);
                    hooks.AddRange(Read(method, attribute, suppressions) is { } hook ? [hook] : []);
                }
            }

            if (seen < HookCount(level))
            {
                const string Fault = "it has an invariant or repair method that is out of reach; make that protected";
                problems.Add(ProblemKind.UnreadableBase, null, type.DisplayName(), level.DisplayName(), Fault);
                break;
            }
        }

        return [.. hooks];
    }

    // Private methods of another assembly are invisible, and an invariant must not be skipped for that.
    private static int HookCount(INamedTypeSymbol level) => level.IsFromSource()
        ? (level.Ancestors().FirstOrDefault() is { } parent ? HookCount(parent) : 0)
            + level.GetMembers().Count(member => member is IMethodSymbol && MarkOf(member) is not null)
        : level.Attribute(Marks.WireType).Named("Hooks") as int? ?? 0;

    private static AttributeData? MarkOf(ISymbol method) =>
        method.Attribute("WireInvariantAttribute") ?? method.Attribute("WireRepairAttribute");

    private HookModel? Read(IMethodSymbol method, AttributeData attribute, Suppressions suppressions)
    {
        bool isRepair = attribute.Is("WireRepairAttribute");
        bool returnsRight = isRepair ? method.ReturnsVoid : method.ReturnType.SpecialType == SpecialType.System_String;
        if (!method.IsStatic || method.IsGenericMethod || method.MethodKind != MethodKind.Ordinary || !returnsRight)
        {
            return Invalid(method, $"it must be a static method that takes members by name and returns {(isRepair ? "void" : "string?")}");
        }

        if (method.IsForbidden())
        {
            return Invalid(method, "it is obsolete as an error, so nothing can call it; remove one of the two attributes");
        }

        List<HookArgument> arguments = [];
        foreach (var parameter in method.Parameters)
        {
            int index = MemberFinder.IndexOfMatch(parameter.Name, symbols);
            if (index < 0)
            {
                return Invalid(parameter, $"the parameter '{parameter.Name}' matches no member on the wire; rename it");
            }

            if (PassingOf(parameter, index, isRepair) is not { } passing)
            {
                string how = isRepair ? "" : ", passed by value";
                return Invalid(parameter, $"the parameter '{parameter.Name}' must be a {symbols[index].Type.DisplayName()}{how}");
            }

            suppressions.Passes(symbols[index].Type, parameter.Type);
            arguments.Add(new HookArgument(members[index].Name, passing));
        }

        // A base that only an extern alias reaches has no name in generated code, but its methods are inherited.
        var owner = compilation.IsGloballyVisible(method.ContainingAssembly) ? method.ContainingType : type;
        return new HookModel($"{owner.QualifiedName()}.{Syntax.Identifier(method.Name)}", isRepair, [.. arguments]);

        HookModel? Invalid(ISymbol at, string fault)
        {
            string mark = isRepair ? "WireRepair" : "WireInvariant";
            problems.AddFor(method.ContainingType, ProblemKind.InvalidAttribute, at.Location(), mark, method.Name, fault);
            return null;
        }
    }

    private Passing? PassingOf(IParameterSymbol parameter, int index, bool isRepair)
    {
        if (parameter.Type.IsSameAs(symbols[index].Type) && !parameter.RefusesNullOf(symbols[index].Type))
        {
            return parameter.RefKind switch
            {
                RefKind.None or RefKind.In => Passing.Value,
                RefKind.Ref when isRepair => Passing.Ref,
                _ => null,
            };
        }

        bool isByteSpan = parameter is { RefKind: RefKind.None, Type: INamedTypeSymbol { MetadataName: "ReadOnlySpan`1" } span }
            && span.TypeArguments[0].SpecialType == SpecialType.System_Byte;
        return isByteSpan && members[index].Type.Plain is ListType { IsBytes: true } ? Passing.Span : null;
    }
}
