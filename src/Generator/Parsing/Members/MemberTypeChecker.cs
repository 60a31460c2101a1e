using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Finds what keeps a member's type, with its codecs and attributes, from being written in its owner's layouts.</summary>
internal sealed class MemberTypeChecker(INamedTypeSymbol type, TypeCatalog catalog, Problems problems)
{
    public void Check(MemberSymbol member, MemberModel model)
    {
        if (CodecsApply(member) && ConversionsApply(member)
            && CanSeeConversions(member, model) && CanSeeCodecs(member, model)
            && IsSupported(member, model))
        {
            CheckAttributes(member, model);
        }
    }

    private bool CodecsApply(MemberSymbol member)
    {
        foreach (var attribute in member.Attributes.Where(attribute => attribute.Is(CodecReader.Attribute)))
        {
            if (attribute.Argument() is not ITypeSymbol { TypeKind: not TypeKind.Error } codec)
            {
                problems.Block();
                return false;
            }

            if (member.Type.Layers().All(layer => codec.Implements(layer) == Layouts.None))
            {
                string contract = LayoutNames.All.First(layout => type.Layouts().Has(layout)).InterfaceName();
                string held = member.Type.DisplayName();
                Invalid(member, attribute, $"{codec.DisplayName()} is no codec for {held}; have it implement {contract}<{held}>");
                return false;
            }
        }

        return true;
    }

    private bool ConversionsApply(MemberSymbol member)
    {
        foreach (var attribute in member.Attributes.Where(attribute => attribute.Is(ConversionReader.Attribute)))
        {
            if (ConversionReader.Declared([attribute]).SingleOrDefault() is not { } conversion
                || conversion.Type.OriginalDefinition.TypeKind == TypeKind.Error)
            {
                problems.Block();
                return false;
            }

            if (WireTypeReader.Named(catalog, member).All(named => ConversionReader.Apply(conversion, named) is null))
            {
                string held = member.Type.DisplayName();
                Invalid(
                    member,
                    attribute,
                    $"{conversion.Type.DisplayName()} is no conversion for {held}; have it implement IWireConversion<{held}, TWire>");
                return false;
            }
        }

        return true;
    }

    private bool CanSeeConversions(MemberSymbol member, MemberModel model)
    {
        var named = model.Type.IsIndirect(type.Layouts()) ? WireTypeReader.Named(catalog, member) : [];
        if (named.FirstOrDefault(IsOutOfSight) is not { } hidden)
        {
            return true;
        }

        string fault = $"{type.DisplayName()} cannot see {hidden.DisplayName()}; make it more accessible";
        problems.AddFor(member.Owner, ProblemKind.InvalidAttribute, member.Symbol.Location(), "WireConversion", member.Name, fault);
        return false;
    }

    private bool CanSeeCodecs(MemberSymbol member, MemberModel model)
    {
        if (catalog.Codecs.UsedBy(member, model.Type).FirstOrDefault(IsOutOfSight) is not { } hidden)
        {
            return true;
        }

        var at = member.Attributes.FirstOrDefault(attribute => hidden.Is(attribute.Argument() as ISymbol))?.Location()
            ?? member.Symbol.Location();
        string fault = $"{type.DisplayName()} cannot see {hidden.DisplayName()}; make it more accessible";
        problems.AddFor(member.Owner, ProblemKind.InvalidAttribute, at, "WireCodec", member.Name, fault);
        return false;
    }

    private bool IsSupported(MemberSymbol member, MemberModel model)
    {
        foreach (var layout in LayoutNames.All.Where(layout => type.Layouts().Has(layout)))
        {
            if (LayoutSupport.FindUnsupported(model, layout) is { } part)
            {
                ReportUnsupported(member, part, layout);
                return false;
            }
        }

        // Generated code names every type through global::, which does not reach past an extern alias.
        if (member.Type.Mentioned().FirstOrDefault(IsBehindAlias) is { } aliased)
        {
            string what = $"of the type {aliased.DisplayName()}, which only an extern alias reaches";
            problems.AddFor(member.Owner, ProblemKind.UnsupportedTarget, member.Symbol.Location(), member.Name, what);
            return false;
        }

        return true;
    }

    private bool IsOutOfSight(ITypeSymbol named) =>
        !catalog.Compilation.CanUse(named, from: type) || named.NeedsItsFile() || IsBehindAlias(named);

    private bool IsBehindAlias(ITypeSymbol part) =>
        part is { SpecialType: SpecialType.None, TypeKind: not TypeKind.Error, ContainingAssembly: { } assembly }
        && catalog.Compilation.GetMetadataReference(assembly)?.Properties.Aliases is { IsEmpty: false } aliases
        && !aliases.Contains("global");

    private void ReportUnsupported(MemberSymbol member, WireType part, Layouts layout)
    {
        if (part is UnsupportedType { Why: Unsupported.ReportedElsewhere })
        {
            problems.Block();
            return;
        }

        var symbol = part.SymbolIn(member, catalog) ?? member.Type;
        var kind = part is NestedType or UnsupportedType { Why: Unsupported.Unmarked }
            ? ProblemKind.UnmarkedMember
            : ProblemKind.UnsupportedMember;
        string remedy = kind == ProblemKind.UnmarkedMember && symbol.ContainingAssembly.Is(type.ContainingAssembly)
            ? $"mark that type [{layout}Serializable]"
            : MemberRemedy.For(symbol);
        problems.AddFor(member.Owner, kind, member.Symbol.Location(), member.Name, symbol.DisplayName(), layout.ToString(), remedy);
    }

    private void CheckAttributes(MemberSymbol member, MemberModel model)
    {
        var shape = CanonicalShapes.Of(model.Type);
        if (member.Attributes.Find("WireLengthAttribute") is { } length)
        {
            var held = ((model.Type.Plain as OptionalType)?.Inner ?? model.Type).Plain;
            bool isSwayText = held is StringType && type.Layouts().Has(Layouts.Sway);
            if (!isSwayText && held is not ListType { Key: null, Shape: not ListShape.InlineArray })
            {
                Invalid(member, length, $"{member.Type.DisplayName()} is no list whose length could be fixed; remove the attribute");
            }
            else if (length.Argument() is < 0 || shape.StaticSize >= CanonicalShapes.TooLarge)
            {
                Invalid(member, length, "the length is negative, or far above any size limit; correct it");
            }
        }

        if (model.IsMalleable && shape.StaticSize is null && model.Type.For(Layouts.Canonical) is not OptionalType)
        {
            Invalid(
                member,
                member.Attributes.Find("MalleableAttribute")!,
                $"{member.Type.DisplayName()} has no constant size, and so no one zero value; mark the members inside it instead");
        }
    }

    private void Invalid(MemberSymbol member, AttributeData attribute, string fault) =>
        problems.AddFor(
            member.Owner,
            ProblemKind.InvalidAttribute,
            attribute.Location(),
            attribute.AttributeClass!.Name.Replace("Attribute", ""),
            member.Name,
            fault);
}
