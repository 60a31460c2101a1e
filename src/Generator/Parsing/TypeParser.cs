using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <param name="Model">Null if no part can be added to the type at all.</param>
/// <param name="Members">The symbols behind the model's members, in the same order.</param>
internal sealed record ParsedType(FileModel? Model, IReadOnlyList<MemberSymbol> Members, IReadOnlyList<Problem> Problems);

/// <summary>The one reader of declarations. The generator takes the model, and the analyzers the problems.</summary>
internal static class TypeParser
{
    public static ParsedType Parse(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        var problems = new Problems(type);
        if (ScopeReader.Read(type, compilation, problems) is not { } scope)
        {
            return new ParsedType(null, [], problems.Found);
        }

        if (type.Trigger() == Marks.FixedBytes)
        {
            return new ParsedType(FixedBytesParser.Parse(type, scope, problems), [], problems.Found);
        }

        var catalog = TypeCatalog.Of(compilation);
        if (type.IsVariant())
        {
            UnionReader.CheckVariant(type, catalog, problems);
        }

        if (!type.IsMarked())
        {
            return new ParsedType(null, [], problems.Found);
        }

        var symbols = catalog.MembersOf(type).Where(member => !member.IsIgnored).ToList();
        var model = Read(type, scope, symbols, catalog, problems, cancellation);
        return new ParsedType(model, model.IsBroken ? [] : symbols, problems.Found);
    }

    private static TypeModel Read(
        INamedTypeSymbol type,
        TypeScope scope,
        List<MemberSymbol> symbols,
        TypeCatalog catalog,
        Problems problems,
        CancellationToken cancellation)
    {
        var suppressions = new Suppressions().Names(type);
        var form = new TypeForm(type.IsValueType, type.IsRecord, type.IsSealed, type.IsAbstract, type.Ancestors().Any(Marks.IsMarked));
        var bare = new TypeModel(scope, suppressions.Ids, [.. catalog.TakenNamesOf(type)], type.Layouts(), form);

        var members = new MemberReader(type, catalog, problems).Read(symbols);
        cancellation.ThrowIfCancellationRequested();
        var variants = type.IsUnion() ? UnionReader.Read(type, catalog, problems, suppressions) : [];
        if (!problems.IsBlocked)
        {
            new LayoutChecker(type, symbols, members, problems).Check(variants);
        }

        var hooks = new HookReader(type, symbols, members, catalog.Compilation, problems).Read(suppressions);

        // What a broken member does to constructor matching would only be a second error for the same mistake.
        var construction = type.IsAbstract || problems.IsBlocked
            ? Construction.None
            : new ConstructorMatcher(type, catalog.MembersOf(type), members, catalog.Compilation).Match(problems, suppressions);

        // Other types may count on this one to declare a trait, even while it is broken. Conflicts can wait until it is mended.
        var traits = catalog.Traits.Read(type, problems.IsBlocked ? new Problems(type) : problems, suppressions);
        cancellation.ThrowIfCancellationRequested();
        symbols.ForEach(member => suppressions.Names(member.Symbol));
        foreach (var codec in symbols.SelectMany((member, i) => catalog.Codecs.UsedBy(member, members[i].Type)))
        {
            suppressions.Names(codec);
            var all = codec.LayoutInterfaces().Select(contract => contract.TypeArguments[0]);
            foreach (var served in all.Where(served => served.IsReferenceType))
            {
                suppressions.Passes(served.WithNullableAnnotation(NullableAnnotation.NotAnnotated), served);
            }
        }

        var indirect = symbols.Where((_, i) => members[i].Type.IsIndirect(type.Layouts()));
        foreach (var named in indirect.SelectMany(member => WireTypeReader.Named(catalog, member)))
        {
            suppressions.Names(named);
        }

        if (problems.IsBlocked)
        {
            var broken = bare with { IsBroken = true, Traits = traits, Suppressions = suppressions.Ids };
            return new BrokenOutline(type, catalog).Complete(broken, symbols, members, variants, problems);
        }

        var record = new RecordReader(type, catalog, suppressions);
        return bare with
        {
            Header = type.Header(),
            Members = [.. members],
            SettledMembers = BrokenOutline.SettledAmong(members, bare.Layouts),
            Variants = variants,
            Construction = construction,
            Hooks = hooks,
            IsRecursive = catalog.Recursion.IsRecursive(type),
            Words = WordStructs.PatternOf(type, catalog),
            IsEncodeOnly = type.IsEncodeOnly(),
            Equality = record.ReadEquality(),
            Printing = new PrintReader(type, catalog, suppressions).Read(),
            JsonVariants = JsonReader.Read(type, catalog),
            Traits = traits,
            PrivatelySet = type.IsSealed ? [] : [.. symbols.Where(IsPrivatelySet).Select(member => member.Name)],
            Repeated = UnseenAttributes.ToRepeat(type, symbols),
            Suppressions = suppressions.Ids,
        };
    }

    private static bool IsPrivatelySet(MemberSymbol member) =>
        member.Symbol is IPropertySymbol { SetMethod.DeclaredAccessibility: not Accessibility.Public };
}
