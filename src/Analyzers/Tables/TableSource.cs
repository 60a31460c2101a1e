using FuelCodegen.Analyzers.Lock;
using FuelCodegen.Generator.Parsing;
using FuelCodegen.Generator.Tables;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Tables;

/// <summary>A table's entry in the lock. It has the words that a database records, so the build fails for exactly the changes that would keep one from opening.</summary>
internal sealed class TableSource : ILockSource
{
    private const string Kind = "table";

    public LockEntry? EntryOf(INamedTypeSymbol type, TypeCatalog catalog, CancellationToken cancellation)
    {
        if (TableDeclaration.Of(type) is not { } table || !type.ContainingAssembly.Is(catalog.Compilation.Assembly))
        {
            return null;
        }

        if (TableParser.Parse(table, catalog.Compilation, cancellation).Model is not { IsBroken: false } model)
        {
            return new LockEntry(Kind, LockWords.NameOf(type), []) { IsBroken = true };
        }

        return new LockEntry(Kind, LockWords.NameOf(type), [new("(column)", $"{model.Column}"), .. model.Facts.Select(fact => new LockLine($"({fact.Name})", fact.Text))]);
    }
}
