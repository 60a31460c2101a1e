using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers;

/// <summary>Every diagnostic, in one place.</summary>
internal static class Descriptors
{
    private const string Category = "FuelCodegen";

    public static readonly IReadOnlyDictionary<ProblemKind, DiagnosticDescriptor> OfProblems = new Dictionary<ProblemKind, DiagnosticDescriptor>
    {
        [ProblemKind.NotPartial] = Error("FUEL001", "Type is not partial", "'{0}' must be partial, so that code can be generated inside it"),
        [ProblemKind.UnsupportedTarget] = Error("FUEL002", "Declaration cannot be serialized", "No code can be generated for '{0}', because it is {1}"),
        [ProblemKind.UnsupportedMember] = Error("FUEL003", "Member's type is not supported", "'{0}' holds {1}, which has no {2} form; give it a [WireCodec], or keep it off the wire with [WireIgnore]"),
        [ProblemKind.UnmarkedMember] = Error("FUEL004", "Member's type is not marked", "'{0}' holds {1}, which lacks the {2} layout; mark it [{2}Serializable], or constrain a type parameter to I{2}<{1}>"),
        [ProblemKind.NoConstructor] = Error("FUEL005", "No usable constructor", "'{0}' has no constructor that decoding can call, since the parameter '{1}' matches no member by name and type; rename it, or give it a default"),
        [ProblemKind.AmbiguousConstructor] = Error("FUEL006", "Ambiguous constructor", "'{0}' has several constructors that fit its members equally well; remove one"),
        [ProblemKind.CannotRestore] = Error("FUEL007", "Member cannot be restored", "'{0}' is written, but decoding '{1}' cannot set it; give it an init accessor or a constructor parameter, or mark it [WireIgnore]"),
        [ProblemKind.SplitMembers] = Error("FUEL008", "Members are spread over several parts", "'{0}' is in another part of '{1}' than its other members, so their order on the wire is ambiguous; declare them in one part"),
        [ProblemKind.HiddenMember] = Error("FUEL009", "Member hides another", "'{0}' hides the member of '{1}' that is on the wire; rename it, or override it"),
        [ProblemKind.UnreadableBase] = Error("FUEL010", "Base type cannot be read", "'{0}' cannot be serialized with its base '{1}': {2}"),
        [ProblemKind.DuplicateTag] = Error("FUEL011", "Duplicate variant tag", "'{0}' has the tag {1}, as '{2}' does; give it one of its own"),
        [ProblemKind.MisplacedVariant] = Error("FUEL012", "Type cannot be a variant", "'{0}' cannot be a variant: {1}"),
        [ProblemKind.EmptyUnion] = Error("FUEL013", "Union has no variants", "'{0}' is abstract, which makes it a union, but has no variants; put [Variant(n)] on the types that derive from it"),
        [ProblemKind.InvalidAttribute] = Error("FUEL014", "Attribute cannot apply", "[{0}] cannot apply to '{1}': {2}"),
        [ProblemKind.TraitConflict] = Error("FUEL015", "Field traits conflict", "'{0}' is {1} here, but {2} has it as {3} from {4}; rename one member, give both one type, or move one type to another namespace"),
        [ProblemKind.OldLanguage] = Error("FUEL016", "C# version is too old", "The code for '{0}' needs C# {2}, and the project uses {1}; raise or remove LangVersion"),
    };

    private static DiagnosticDescriptor Error(string id, string title, string message) => new(id, title, message, Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
}
