using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Values;

/// <summary>A type whose codec some code will look up when it runs.</summary>
/// <param name="Read">Null while the type has parameters, or if it has a fault.</param>
/// <param name="Fault">Why it cannot be written, and what to do.</param>
internal sealed record ValueNeed(ITypeSymbol Type, Layouts Layout, WireType? Read = null, string? Fault = null)
{
    public bool IsOpen => Read is null && Fault is null;
}

/// <summary>
/// Follows uses of types to the codecs that they need registered: those of plain values, and of the arguments of marked generic types.
/// </summary>
internal sealed class ValueNeeds(TypeCatalog catalog)
{
    // A generic type can hold ever larger instances of itself.
    private const int MaxLayers = 32;

    private readonly List<ValueNeed> _found = [];
    private readonly Dictionary<(Layouts Layout, bool IsNeeded), HashSet<ITypeSymbol>> _seen = [];

    public IReadOnlyList<ValueNeed> Found => _found;

    /// <summary>A value that is given to an entry point, or asked of one.</summary>
    public void AtEntryPoint(ITypeSymbol type, Layouts layout)
    {
        // Whether the argument may be null is the caller's business.
        type = type.IsReferenceType ? type.WithNullableAnnotation(NullableAnnotation.NotAnnotated) : type;
        if (type is INamedTypeSymbol named && named.Layouts().Has(layout))
        {
            Within(named, layout);
        }
        else if (!type.Implements(type).Has(layout) && type.Attribute(Marks.FixedBytes) is null)
        {
            Need(type, layout);
        }
    }

    /// <summary>What the generated code of a marked generic type looks up.</summary>
    public void Within(INamedTypeSymbol type, Layouts layout)
    {
        if (!type.IsGenericType || type.IsUnboundGenericType || !type.Layouts().Has(layout) || !IsNew(type, layout, isNeeded: false))
        {
            return;
        }

        if (type.IsUnion())
        {
            foreach (var variant in UnionReader.VariantsOf(type, catalog))
            {
                Within(variant, layout);
            }

            return;
        }

        foreach (var member in catalog.MembersOf(type.OriginalDefinition).Where(member => !member.IsIgnored))
        {
            Within(member, layout, use: type);
        }
    }

    /// <summary>What the code for one member looks up, given the type arguments of a use of its owner.</summary>
    public void Within(MemberSymbol member, Layouts layout, ISymbol? use)
    {
        var substitution = new TypeSubstitution(use, catalog.Compilation);
        foreach (var part in WireTypeReader.Read(catalog, member).Flatten(layout))
        {
            if (part is RegisteredType && Actual(part) is { } needed)
            {
                Need(needed, layout);
            }
            else if (part is NestedType && Actual(part) is INamedTypeSymbol nested)
            {
                Within(nested, layout);
            }
            else if (layout == Layouts.Canonical && part is ListType { Element: RegisteredType element }
                && Actual(element) is { SpecialType: SpecialType.System_Byte } single)
            {
                string fault = $"'{member.Name}' would then be bytes of fixed length, which generic code cannot write; "
                    + "declare it with byte";
                _found.Add(new ValueNeed(single, layout, Fault: fault));
            }
        }

        ITypeSymbol? Actual(WireType part) => part.SymbolIn(member, catalog) is { } symbol
            ? substitution.Apply(symbol.IsReferenceType ? symbol.WithNullableAnnotation(NullableAnnotation.NotAnnotated) : symbol)
            : null;
    }

    public void Need(ITypeSymbol type, Layouts layout)
    {
        if (type.Layers().Any(layer => layer.TypeKind == TypeKind.Error) || !IsNew(type, layout, isNeeded: true))
        {
            return;
        }

        if (type.Layers().Any(layer => layer is ITypeParameterSymbol))
        {
            _found.Add(new ValueNeed(type, layout));
            return;
        }

        var member = MemberOf(type);
        var read = WireTypeReader.Read(catalog, member);
        if (read.Flatten(layout).Any(part => part is UnsupportedType { Why: Unsupported.ReportedElsewhere }))
        {
            return;
        }

        string? fault = WhyNot(member, read, layout);
        _found.Add(new ValueNeed(type, layout, fault is null ? read : null, fault));
        if (fault is null)
        {
            Within(member, layout, use: null);
        }
    }

    /// <summary>The parser reads members, so the assembly stands in as one that has no attributes.</summary>
    public MemberSymbol MemberOf(ITypeSymbol type) => new(catalog.Compilation.Assembly, type, []);

    private bool IsNew(ITypeSymbol type, Layouts layout, bool isNeeded)
    {
        if (!_seen.TryGetValue((layout, isNeeded), out var seen))
        {
            _seen[(layout, isNeeded)] = seen = new(SymbolEqualityComparer.IncludeNullability);
        }

        return !type.Layers().Skip(MaxLayers).Any() && seen.Add(type);
    }

    private string? WhyNot(MemberSymbol member, WireType read, Layouts layout)
    {
        var model = new MemberModel("Value", read, Setter.None, IsForbidden: false);
        if (LayoutSupport.FindUnsupported(model, layout) is { } part)
        {
            var symbol = part.SymbolIn(member, catalog) ?? member.Type;
            bool canBeMarked = part is NestedType or UnsupportedType { Why: Unsupported.Unmarked } && symbol.IsFromSource();
            return canBeMarked
                ? $"{symbol.DisplayName()} lacks that layout; mark it [{layout}Serializable]"
                : $"{symbol.DisplayName()} has no such form; give the assembly a [WireConversion] for it";
        }

        var optional = member.Type.Layers()
            .FirstOrDefault(layer => layer is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.Annotated });
        if (optional is not null
            && read.Flatten(layout).Any(each => each is OptionalType { IsReference: true }))
        {
            return $"the '?' of {optional.DisplayName()} changes the bytes, but is gone when the code runs; "
                + "declare a marked record with that member";
        }

        if (layout == Layouts.Packed && PackedForm.Of(model) is var form
            && (form.Fault is not null || form.Shape.Kind == PackedKind.EncodeOnly))
        {
            return form.Fault is { Kind: PackedFaultKind.Element } fault
                ? fault.Why
                : "it needs [PackedAs] or EncodeOnly; declare a marked record with that member";
        }

        ulong max = layout == Layouts.Sway ? SwayLayout.MaxEnumValue : PostcardLayout.MaxTag;
        if (layout is Layouts.Postcard or Layouts.Sway && LayoutSupport.FindEnumValueAbove(max, read, layout) is { } wide)
        {
            return $"it has an enum with the value {wide}, and {layout} numbers variants from 0 to {max}; renumber it";
        }

        var hidden = WireTypeReader.Named(catalog, member).SelectMany(named => named.Mentioned()).FirstOrDefault(named =>
            named.NeedsItsFile() || !catalog.Compilation.IsSymbolAccessibleWithin(named, catalog.Compilation.Assembly));
        return hidden is null
            ? null
            : $"its codec is generated outside any type, and cannot see {hidden.DisplayName()}; make that internal";
    }
}
