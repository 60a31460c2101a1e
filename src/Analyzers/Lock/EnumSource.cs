using System.Globalization;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>The enums that members hold. Reordering an enum's names renumbers them, which no member's line would show.</summary>
internal sealed class EnumSource : ILockSource
{
    public const string Kind = "enum";

    public LockEntry? EntryOf(INamedTypeSymbol type, TypeCatalog catalog, CancellationToken cancellation)
    {
        if (type.TypeKind != TypeKind.Enum || WireTypeReader.Read(catalog, new MemberSymbol(type, type, [])).Plain is not EnumType read)
        {
            return null;
        }

        var fields = type.GetMembers().OfType<IFieldSymbol>().Where(field => field.IsConst).ToList();
        var values = fields.Where(field => field.HasConstantValue)
            .Select(field => (Field: field, Value: Convert.ToDecimal(field.ConstantValue, CultureInfo.InvariantCulture)))
            .OrderBy(named => named.Value)
            .ThenBy(named => named.Field.Name, StringComparer.Ordinal)
            .Select(named => new LockLine(named.Field.Name, named.Value.ToString(CultureInfo.InvariantCulture)) { At = named.Field });
        var underlying = new LockLine("(type)", LockWords.Of(read.Underlying, Layouts.None, type) + (read.IsFlags ? ", flags" : ""));
        return new LockEntry(Kind, LockWords.NameOf(type), [underlying, .. values]) { IsSet = true, IsBroken = fields.Any(field => !field.HasConstantValue) };
    }
}
