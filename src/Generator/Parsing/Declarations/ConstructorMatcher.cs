using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Parsing;

/// <summary>
/// Chooses how a decoder builds a value: the primary constructor if it will do, else the one that takes the most members.
/// </summary>
/// <param name="all">The type's members, ignored ones included.</param>
/// <param name="wire">The models of those that are on the wire.</param>
internal sealed class ConstructorMatcher(
    INamedTypeSymbol type,
    IReadOnlyList<MemberSymbol> all,
    IReadOnlyList<MemberModel> wire,
    Compilation compilation)
{
    public Construction Match(Problems problems, Suppressions suppressions)
    {
        var candidates = type.InstanceConstructors.Where(constructor => !IsCopyConstructor(constructor)).Select(Bind).ToList();
        var callable = candidates.Where(candidate => candidate.Unmatched is null).ToList();
        if (callable.Count == 0)
        {
            var nearest = candidates.OrderByDescending(candidate => candidate.Taken.Count).FirstOrDefault();
            problems.Add(ProblemKind.NoConstructor, nearest?.Unmatched?.Location(), type.DisplayName(), nearest?.Unmatched?.Name ?? "");
            return Construction.None;
        }

        var complete = callable.Where(candidate => !Lost(candidate).Any()).ToList();
        if (complete.Count == 0)
        {
            foreach (var member in callable.Select(candidate => Lost(candidate).ToList()).OrderBy(lost => lost.Count).First())
            {
                var symbol = all.First(found => found.Name == member.Name);
                problems.Add(ProblemKind.CannotRestore, symbol.Symbol.Location(), member.Name, type.DisplayName(), Remedy(symbol));
            }

            return Construction.None;
        }

        var primary = MemberFinder.PrimaryConstructor(type);
        var chosen = complete
            .Where(candidate => !NeedsLabels(candidate)
                || !candidates.Any(rival => rival != candidate && Intercepts(rival.Constructor, candidate)))
            .GroupBy(candidate => (
                Usable: !candidate.Constructor.IsForbidden(),
                TakesNull: !candidate.RefusesNull,
                Primary: candidate.Constructor.Is(primary),
                candidate.Taken.Count,
                Exact: -candidate.Conversions,
                Lean: -candidate.Constructor.Parameters.Length))
            .OrderByDescending(rank => rank.Key)
            .FirstOrDefault(rank => rank.Count() == 1)?.First();
        if (chosen is null)
        {
            problems.Add(ProblemKind.AmbiguousConstructor, complete[complete.Count - 1].Constructor.Location(), type.DisplayName());
            return Construction.None;
        }

        suppressions.Names(chosen.Constructor);
        chosen.Passed.ForEach(passed => suppressions.Passes(passed.Member?.Type ?? passed.Parameter.Type, passed.Parameter.Type));
        return Plan(chosen, chosen.Constructor.Is(primary), suppressions);
    }

    private static string Remedy(MemberSymbol lost) => lost.Symbol switch
    {
        _ when !lost.Owner.IsFromSource() => "take it in a constructor",
        IFieldSymbol => "take it in a constructor, or remove readonly",
        { IsOverride: true } or { IsVirtual: true } => "take it in a constructor, or give it an init accessor at every level",
        _ => "give it an init accessor or a constructor parameter",
    };

    private static int Priority(IMethodSymbol constructor) =>
        constructor.Attribute("OverloadResolutionPriorityAttribute", "System.Runtime.CompilerServices").Argument() as int? ?? 0;

    // An argument of the exact type for every parameter picks its constructor, unless the user has ranked them.
    private bool NeedsLabels(Candidate candidate) =>
        candidate.Omits || type.InstanceConstructors.Any(constructor => Priority(constructor) != 0);

    /// <summary>Whether the compiler could give a candidate's call, with its arguments named, to another constructor.</summary>
    private bool Intercepts(IMethodSymbol rival, Candidate candidate)
    {
        int lead = Priority(rival).CompareTo(Priority(candidate.Constructor));
        var passed = candidate.Passed.Select(argument => argument.Parameter).ToList();
        return (lead > 0 || (lead == 0 && (candidate.Omits || rival.Parameters.Length == passed.Count)))
            && rival.Parameters.All(parameter =>
                parameter.IsOptional || parameter.IsParams || passed.Any(given => given.Name == parameter.Name))
            && passed.All(given => rival.Parameters.Any(parameter => parameter.Name == given.Name
                && (lead > 0
                    ? compilation.ClassifyConversion(given.Type, parameter.Type).IsImplicit
                    : parameter.Type.IsSameAs(given.Type))));
    }

    private Construction Plan(Candidate chosen, bool isPrimary, Suppressions suppressions)
    {
        var required = chosen.Constructor.Attribute("SetsRequiredMembersAttribute", "System.Diagnostics.CodeAnalysis") is null
            ? type.AndAncestors().SelectMany(level => level.GetMembers())
                .Where(member => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true })
                .ToList()
            : [];
        required.ForEach(member => suppressions.Names(member));

        // A hand-written constructor may change what it is given, so whatever can be set is set again: the bytes decide the value.
        var assigned = wire.Where(member => member.Setter != Setter.None
            && !(isPrimary && chosen.Taken.Contains(member.Name)
                && all.First(found => found.Name == member.Name) is { IsPositional: true } symbol && symbol.Owner.Is(type)));
        var defaulted = required.Select(member => member.Name).Distinct().Except(wire.Select(member => member.Name));
        bool isForbidden = chosen.Constructor.IsForbidden()
            || required.Any(AttributeQueries.IsForbidden)
            || wire.Any(member => member.IsForbidden);
        bool needsLabels = NeedsLabels(chosen);
        var arguments = chosen.Passed.Select(passed =>
            new Argument(
                needsLabels ? passed.Parameter.Name : null,
                passed.Member?.Name,
                passed.Parameter.Type.Is(passed.Member?.Type) ? null : passed.Parameter.Type.QualifiedName()));
        return new Construction([.. arguments], [.. assigned.Select(member => member.Name)], [.. defaulted], isForbidden)
        {
            MayThrow = !isPrimary || assigned.Any() || type.Ancestors().Any() || HasInitializers(),
        };
    }

    private bool HasInitializers() => type.UserSyntax().OfType<TypeDeclarationSyntax>().SelectMany(part => part.Members)
        .Any(
            member =>
                member is FieldDeclarationSyntax or EventFieldDeclarationSyntax or PropertyDeclarationSyntax { Initializer: not null });

    private IEnumerable<MemberModel> Lost(Candidate candidate) =>
        wire.Where(member => member.Setter == Setter.None && !candidate.Taken.Contains(member.Name));

    private bool IsCopyConstructor(IMethodSymbol constructor) =>
        type is { IsRecord: true, IsValueType: false }
        && constructor.Parameters.Length == 1
        && constructor.Parameters[0].Type.Is(type)
        && !constructor.Is(MemberFinder.PrimaryConstructor(type));

    private Candidate Bind(IMethodSymbol constructor)
    {
        var candidate = new Candidate(constructor);
        foreach (var parameter in constructor.Parameters)
        {
            var member = MemberFinder.IndexOfMatch(parameter.Name, all) is >= 0 and var index ? all[index] : null;
            bool isPlain = parameter.RefKind is RefKind.None or RefKind.In;
            if (isPlain && member is { IsIgnored: false } && Accepts(parameter.Type, member.Type))
            {
                candidate.Passed.Add((parameter, member));
                candidate.Taken.Add(member.Name);
                candidate.Conversions += parameter.Type.IsSameAs(member.Type) ? 0 : 1;
            }
            else if (parameter.IsOptional || parameter.IsParams)
            {
                candidate.Omits = true;
            }
            else if (isPlain && (member is { IsIgnored: true } || parameter.Attribute("WireIgnoreAttribute") is not null))
            {
                candidate.Passed.Add((parameter, null));
            }
            else
            {
                candidate.Unmatched ??= parameter;
            }
        }

        return candidate;
    }

    // A numeric conversion is left out: the constructor would have to narrow the value again, and could lose some of it.
    private bool Accepts(ITypeSymbol parameter, ITypeSymbol member) =>
        parameter.Is(member)
        || compilation.ClassifyConversion(member, parameter) is { IsImplicit: true, IsNumeric: false, IsDynamic: false };

    private sealed class Candidate(IMethodSymbol constructor)
    {
        public IMethodSymbol Constructor { get; } = constructor;

        /// <summary>The parameters that the call fills: from a member, or without one with the default.</summary>
        public List<(IParameterSymbol Parameter, MemberSymbol? Member)> Passed { get; } = [];

        public bool Omits { get; set; }

        public bool RefusesNull => Passed.Any(passed => passed.Member is { } member && passed.Parameter.RefusesNullOf(member.Type));

        public HashSet<string> Taken { get; } = [];

        public int Conversions { get; set; }

        public IParameterSymbol? Unmatched { get; set; }
    }
}
