using FuelCodegen.Analyzers.Lock;
using FuelCodegen.Generator;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers;

/// <summary>
/// Every diagnostic, in one place. A message is one sentence: what is wrong, a semicolon, what to do.
/// Each id also has a row in AnalyzerReleases.*.md, and a row and an entry in docs/diagnostics.md; a test keeps them in step.
/// The entry is the descriptor's explanation.
/// </summary>
internal static class Descriptors
{
    private const string Category = "FuelCodegen";
    private const string Accept = $"with the code fix or '{LockFile.AcceptCommand}'";

    public static readonly DiagnosticDescriptor NotPartial = Error("FUEL001", "Type is not partial",
        "'{0}' must be partial, so that code can be generated inside it");

    public static readonly DiagnosticDescriptor UnsupportedTarget = Error("FUEL002", "Declaration cannot be serialized",
        "No code can be generated for '{0}', because it is {1}");

    public static readonly DiagnosticDescriptor UnsupportedMember = Error("FUEL003", "Member's type is not supported",
        "'{0}' holds {1}, which has no {2} form; {3}, or keep it off the wire with [WireIgnore]");

    public static readonly DiagnosticDescriptor UnmarkedMember = Error("FUEL004", "Member's type is not marked",
        "'{0}' holds {1}, which lacks the {2} layout; {3}");

    public static readonly DiagnosticDescriptor NoConstructor = Error("FUEL005", "No usable constructor",
        "'{0}' has no constructor that decoding can call, since the parameter '{1}' matches no member by name and type; "
        + "rename it, or give it a default");

    public static readonly DiagnosticDescriptor AmbiguousConstructor = Error("FUEL006", "Ambiguous constructor",
        "'{0}' has several constructors that fit its members equally well; remove one");

    public static readonly DiagnosticDescriptor CannotRestore = Error("FUEL007", "Member cannot be restored",
        "'{0}' is written, but decoding '{1}' cannot set it; {2}, or keep it off the wire with [WireIgnore]");

    public static readonly DiagnosticDescriptor SplitMembers = Error("FUEL008", "Members are spread over several parts",
        "'{0}' is in another part of '{1}' than its other members, so their order on the wire is ambiguous; declare them in one part");

    public static readonly DiagnosticDescriptor HiddenMember = Error("FUEL009", "Member hides another",
        "'{0}' hides the member of '{1}' that is on the wire; rename it, or override it");

    public static readonly DiagnosticDescriptor UnreadableBase = Error("FUEL010", "Base type cannot be read",
        "'{0}' cannot be serialized with its base '{1}': {2}");

    public static readonly DiagnosticDescriptor DuplicateTag = Error("FUEL011", "Duplicate variant tag",
        "'{0}' has the tag {1}, as '{2}' does; give it one of its own");

    public static readonly DiagnosticDescriptor MisplacedVariant = Error("FUEL012", "Type cannot be a variant",
        "'{0}' cannot be a variant: {1}");

    public static readonly DiagnosticDescriptor EmptyUnion = Error("FUEL013", "Union has no variants",
        "'{0}' is abstract, which makes it a union, but has no variants; put [Variant(n)] on the types that derive from it");

    public static readonly DiagnosticDescriptor InvalidAttribute = Error("FUEL014", "Attribute cannot apply",
        "[{0}] cannot apply to '{1}': {2}");

    public static readonly DiagnosticDescriptor TraitConflict = Error("FUEL015", "Field traits conflict",
        "'{0}' is {1} here, but {2} has it as {3} from {4}; rename one member, give both one type, or move one type to another namespace");

    public static readonly DiagnosticDescriptor OldLanguage = Error("FUEL016", "C# version is too old",
        "The code for '{0}' needs C# {2}, and the project uses {1}; raise or remove LangVersion");

    public static readonly DiagnosticDescriptor EndlessType = Error("FUEL017", "Type contains itself with no way to end",
        "'{0}' leads back to its own type ({1}), so no value can end; make it optional or a list");

    public static readonly DiagnosticDescriptor LostState = Warning("FUEL018", "State is left off the wire",
        "'{0}' is off the wire, so decoding loses it: {1}; {2}, or mark it [WireIgnore] if the loss is meant");

    public static readonly DiagnosticDescriptor ExposedState = Info("FUEL019", "State may be left off the wire",
        "'{0}' shows '{1}', which is off the wire; "
        + "if it must survive decoding, make it an auto-property, and if not, mark it [WireIgnore]");

    public static readonly DiagnosticDescriptor MissingTag = Error("FUEL020", "Variant has no tag",
        "'{0}' is marked and derives from the union '{1}', but has no tag; add [Variant({2})]");

    public static readonly DiagnosticDescriptor NotAVariant = Warning("FUEL021", "Derived type is no variant",
        "'{0}' derives from the union '{1}' but is no variant of it, so encoding it throws; {2}");

    public static readonly DiagnosticDescriptor ContradictoryAttributes = Error("FUEL022", "Attributes contradict each other",
        "[{0}] on '{1}' contradicts {2}; remove one of them");

    public static readonly DiagnosticDescriptor IneffectiveAttribute = Warning("FUEL023", "Attribute has no effect",
        "[{0}] has no effect on '{1}': {2}");

    public static readonly DiagnosticDescriptor UnseenDeclaration = Error("FUEL024", "Declaration depends on another generator",
        "'{0}' depends on code from another source generator, which this one cannot see; "
        + "declare that code by hand, or move it to a referenced project");

    public static readonly DiagnosticDescriptor UnseenJsonConverter = Warning("FUEL025", "JSON context cannot see an id's converter",
        "'{1}' would write every '{0}' as an empty object and read it back as zeros; add [JsonConverter(typeof({2}))] to '{0}'");

    public static readonly DiagnosticDescriptor UnseenJsonVariants = Warning("FUEL026", "JSON context cannot see a union's variants",
        "'{1}' would write every '{0}' without the members of its variants; {2}");

    public static readonly DiagnosticDescriptor UnboundSetting = Warning("FUEL027", "Generated configuration binding skips an id",
        "The configuration binding generator leaves every '{0}' as zeros; "
        + "bind a string and parse it, or set EnableConfigurationBindingGenerator to false");

    public static readonly DiagnosticDescriptor UnboundParameter = Warning("FUEL028", "Generated route binding cannot parse an id",
        "The request delegate generator would read '{0}' from the body, since it cannot see how '{1}' parses; give that type "
        + "'public static bool TryParse(string? s, IFormatProvider? provider, out {1} result) => FixedBytes.TryParse(s, out result);'");

    public static readonly DiagnosticDescriptor Padding = Warning("FUEL030", "Member does not fill whole words",
        "'{0}' holds {1} bytes {2}, which the wire pads with {3} more to fill whole words; "
        + "accept that with [WirePadded], or make it {4} bytes");

    public static readonly DiagnosticDescriptor MisalignedCodecSize = Error("FUEL031", "Codec's static size is not whole words",
        "The codec '{0}' states a static size of {1} bytes, which is no multiple of 8; {2}");

    public static readonly DiagnosticDescriptor MisalignedCursor = Error("FUEL032", "Codec stops inside a word",
        "'{0}' {1} {2} raw bytes, which leaves its cursor {3} short of a word boundary; pad them, as {4} does");

    public static readonly DiagnosticDescriptor MisalignedOffset = Error("FUEL033", "Pinned offset is not on a word boundary",
        "'{0}' is pinned at offset {1}, which is no multiple of 8; its real offset is {2}, so pin that");

    public static readonly DiagnosticDescriptor WrongOffset = Error("FUEL034", "Pinned offset is wrong",
        "'{0}' is pinned at offset {1}, but lies at {2} in '{3}'; restore the members before it, or pin {2}");

    public static readonly DiagnosticDescriptor VariableOffset = Error("FUEL035", "Pinned offset is not constant",
        "'{0}' is pinned at offset {1}, but its offset in '{2}' varies with the size of '{3}'; "
        + "reorder the members, or remove [WireOffset]");

    public static readonly DiagnosticDescriptor MemoryLayout = Warning("FUEL036", "Memory layout does not shape the wire",
        "[{0}] arranges '{1}' in memory only, and the wire has the members in declaration order whatever it says; "
        + "remove it, and assert offsets with [WireOffset]");

    public static readonly DiagnosticDescriptor WordPerElement = Info("FUEL037", "List spends a word on each element",
        "'{0}' spends 8 bytes on each {1}, which needs {2}; if the format is yours to choose, pack them into a list of bytes");

    public static readonly DiagnosticDescriptor HiddenName = Error("FUEL049", "Another generator hides a name in generated code",
        "The code for '{0}' uses a name that another generator gives to '{1}'; set the MSBuild property FuelCodegenQualifyNames to true");

    public static readonly DiagnosticDescriptor LayoutChanged = Error("FUEL050", "Locked layout has changed",
        $"The {{0}} changed at '{{1}}': {LockFile.Name} has {{2}}, and the code has {{3}}; undo the change, or accept it {Accept}");

    public static readonly DiagnosticDescriptor LayoutRemoved = Error("FUEL051", "Locked layout is gone",
        $"The {{0}} is in {LockFile.Name}, but no longer in the code; restore it, or accept its removal {Accept}");

    public static readonly DiagnosticDescriptor LayoutAdded = Warning("FUEL052", "Layout is not locked yet",
        $"The {{0}} is not in {LockFile.Name} yet; add it {Accept}");

    public static readonly DiagnosticDescriptor LayoutRenamed = Warning("FUEL053", "Locked name has changed",
        $"The {{0}} gives the same bytes, but {LockFile.Name} has '{{1}}' where the code has '{{2}}'; update it {Accept}");

    public static readonly DiagnosticDescriptor UnreadableLock = Error("FUEL054", "Layout lock cannot be read",
        $"{LockFile.Name} cannot be read at line {{0}}: {{1}}");

    public static readonly DiagnosticDescriptor AmbiguousPacking = Error("FUEL060", "Packed type has two variable-length members",
        "'{0}' and '{1}' both vary in length, so the packed bytes of '{2}' cannot be split again, "
        + "and different values can have one hash; give one a [WireLength], or accept that with [PackedSerializable(EncodeOnly = true)]");

    public static readonly DiagnosticDescriptor HoldsEncodeOnly = Error("FUEL061", "Packed type holds one that cannot be decoded",
        "'{0}' cannot be decoded, because {1} is encode-only; mark it [PackedSerializable(EncodeOnly = true)] too");

    public static readonly DiagnosticDescriptor UnpackableArray = Error("FUEL062", "List cannot be packed",
        "The elements of '{0}' cannot be packed: {1}");

    public static readonly DiagnosticDescriptor UnnamedSolidityType = Error("FUEL063", "Member needs its Solidity type",
        "'{0}' could be packed in several ways: {1}");

    public static readonly DiagnosticDescriptor NumberOutOfRange = Error("FUEL064", "Tag or enum value does not fit the layout",
        "'{0}' has {1}, but the {2} layout takes only 0 to {3}; renumber it");

    public static readonly DiagnosticDescriptor WrongPackedOffset = Error("FUEL065", "Packed offset is wrong",
        "'{0}' is pinned at offset {1}, but {2}; correct the attribute, or the members before it");

    public static readonly DiagnosticDescriptor UnwritableValue = Error("FUEL070", "Value or type argument cannot be written",
        "{0} cannot be written in the {1} layout, because {2}");

    public static readonly DiagnosticDescriptor InvalidTable = Error("FUEL100", "A table cannot be generated",
        "The table {0} {1}");

    public static readonly DiagnosticDescriptor SharedColumn = Error("FUEL101", "Two tables use one column",
        "The table {0} {1}");

    public static readonly DiagnosticDescriptor ReservedColumn = Error("FUEL102", "A table uses a reserved column",
        "The table {0} {1}");

    public static readonly DiagnosticDescriptor MissingTableLayout = Error("FUEL103", "A table's type lacks its codec's layout",
        "The table {0} {1}");

    public static readonly DiagnosticDescriptor UnmetTableNeed = Error("FUEL104", "A table's codec does not meet its blueprint's needs",
        "The table {0} {1}");

    public static readonly DiagnosticDescriptor VarintKey = Warning("FUEL105", "A table's keys will not iterate in order",
        "The table {0} {1}");

    public static readonly DiagnosticDescriptor InvalidOlderVersion = Error("FUEL106", "A table replaces what is not its older version",
        "The table {0} {1}");

    public static readonly DiagnosticDescriptor ReferencedTablesClash = Warning("FUEL107",
        "Tables of two referenced assemblies use one column",
        "The tables {0} and {1} both use column {2}; keep them in separate databases", WellKnownDiagnosticTags.CompilationEnd);

    /// <summary>The words for what the generator's parser finds.</summary>
    public static readonly Dictionary<ProblemKind, DiagnosticDescriptor> OfProblems = new()
    {
        [ProblemKind.NotPartial] = NotPartial,
        [ProblemKind.UnsupportedTarget] = UnsupportedTarget,
        [ProblemKind.UnsupportedMember] = UnsupportedMember,
        [ProblemKind.UnmarkedMember] = UnmarkedMember,
        [ProblemKind.NoConstructor] = NoConstructor,
        [ProblemKind.AmbiguousConstructor] = AmbiguousConstructor,
        [ProblemKind.CannotRestore] = CannotRestore,
        [ProblemKind.SplitMembers] = SplitMembers,
        [ProblemKind.HiddenMember] = HiddenMember,
        [ProblemKind.UnreadableBase] = UnreadableBase,
        [ProblemKind.DuplicateTag] = DuplicateTag,
        [ProblemKind.MisplacedVariant] = MisplacedVariant,
        [ProblemKind.EmptyUnion] = EmptyUnion,
        [ProblemKind.InvalidAttribute] = InvalidAttribute,
        [ProblemKind.TraitConflict] = TraitConflict,
        [ProblemKind.OldLanguage] = OldLanguage,
        [ProblemKind.AmbiguousPacking] = AmbiguousPacking,
        [ProblemKind.HoldsEncodeOnly] = HoldsEncodeOnly,
        [ProblemKind.UnpackableArray] = UnpackableArray,
        [ProblemKind.UnnamedSolidityType] = UnnamedSolidityType,
        [ProblemKind.NumberOutOfRange] = NumberOutOfRange,
        [ProblemKind.WrongPackedOffset] = WrongPackedOffset,
    };

    private static DiagnosticDescriptor Error(string id, string title, string message, params string[] tags) =>
        Rule(id, title, message, DiagnosticSeverity.Error, tags);

    private static DiagnosticDescriptor Warning(string id, string title, string message, params string[] tags) =>
        Rule(id, title, message, DiagnosticSeverity.Warning, tags);

    private static DiagnosticDescriptor Info(string id, string title, string message, params string[] tags) =>
        Rule(id, title, message, DiagnosticSeverity.Info, tags);

    private static DiagnosticDescriptor Rule(string id, string title, string message, DiagnosticSeverity severity, string[] tags) =>
        new(id, title, message, Category, severity, isEnabledByDefault: true, Help.Explain(id), Help.Link(Help.Repository, id), tags);
}
