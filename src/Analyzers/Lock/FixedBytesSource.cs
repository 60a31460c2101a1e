using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>The [FixedBytes] types, which are the same in every layout.</summary>
internal sealed class FixedBytesSource : ILockSource
{
    public const string Kind = "fixed";

    public LockEntry? EntryOf(INamedTypeSymbol type, TypeCatalog catalog, CancellationToken cancellation) => type.Attribute(Marks.FixedBytes) switch
    {
        null => null,
        var attribute when FixedBytesParser.LengthOf(attribute) is { } length => new LockEntry(Kind, LockWords.NameOf(type), [new LockLine("(type)", LockWords.Bytes(length))]),
        _ => new LockEntry(Kind, LockWords.NameOf(type), []) { IsBroken = true },
    };
}
