using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Emit;

/// <summary>
/// Finds the generated members of a type's bases. The compilation does not show those of its own types, and only the emitters know
/// which they write, so each such base is emitted once to see.
/// </summary>
internal static class InheritedMembers
{
    private static readonly ConditionalWeakTable<Compilation, ConcurrentDictionary<ISymbol, TypeContext?>> Emitted = new();

    public static EquatableArray<MemberSignature> Of(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        List<MemberSignature> members = [];
        var ancestors = type.TypeKind == TypeKind.Interface ? type.AllInterfaces : type.Ancestors();
        foreach (var ancestor in ancestors.Where(Marks.IsMarked))
        {
            if (!ancestor.ContainingAssembly.Is(compilation.Assembly))
            {
                members.AddRange(Compiled(ancestor, type, compilation));
            }
            else if (Emit(ancestor.OriginalDefinition, compilation, cancellation) is { } emitted)
            {
                members.AddRange(emitted.Added);

                // The helper class is private.
                if (!emitted.Helpers.IsEmpty && type.AndContainers().Any(container => container.Is(ancestor.OriginalDefinition)))
                {
                    members.Add(new MemberSignature(emitted.Helpers.Name));
                }
            }
        }

        return [.. members];
    }

    private static IEnumerable<MemberSignature> Compiled(INamedTypeSymbol ancestor, INamedTypeSymbol heir, Compilation compilation) =>
        from member in ancestor.GetMembers()
        where GeneratedNames.MightCollide(member.Name) && member.CanBeReferencedByName && compilation.CanUse(member, heir)
        let parameters = (member as IMethodSymbol)?.Parameters.Select(parameter => parameter.Type.QualifiedName())
        select parameters is null ? new MemberSignature(member.Name) : MemberSignature.Method(member.Name, parameters);

    private static TypeContext? Emit(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        var known = Emitted.GetValue(compilation, static _ => new(SymbolEqualityComparer.Default));
        return known.GetOrAdd(type, _ =>
        {
            if (TypeParser.Parse(type, compilation, cancellation).Model is not TypeModel model)
            {
                return null;
            }

            var context = new TypeContext(model);
            TypeEmitter.Emit(context);
            return context;
        });
    }
}
