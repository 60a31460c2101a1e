using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>The faults that the parser finds. The analyzer has the words for each; the comments give the arguments.</summary>
internal enum ProblemKind
{
    /// <summary>The type that is not partial.</summary>
    NotPartial,

    /// <summary>The type; what it is.</summary>
    UnsupportedTarget,

    /// <summary>The member; the type at fault; the layout; what to do.</summary>
    UnsupportedMember,

    /// <summary>The member; the type at fault; the layout; what to do.</summary>
    UnmarkedMember,

    /// <summary>The type; a parameter that matches no member.</summary>
    NoConstructor,

    /// <summary>The type.</summary>
    AmbiguousConstructor,

    /// <summary>The member; the type; what to do.</summary>
    CannotRestore,

    /// <summary>The member; the type.</summary>
    SplitMembers,

    /// <summary>The member; the base type whose member it hides.</summary>
    HiddenMember,

    /// <summary>The type; its base; why that cannot be read.</summary>
    UnreadableBase,

    /// <summary>The variant; the tag; the variant that has it first.</summary>
    DuplicateTag,

    /// <summary>The type; why it cannot be a variant.</summary>
    MisplacedVariant,

    /// <summary>The union.</summary>
    EmptyUnion,

    /// <summary>The attribute; what it is on; what is wrong and what to do.</summary>
    InvalidAttribute,

    /// <summary>The member; its type; the trait; the type that the trait has; who gave it that.</summary>
    TraitConflict,

    /// <summary>The type; the project's C# version; the one needed.</summary>
    OldLanguage,

    /// <summary>The first variable-length member; the second; the type.</summary>
    AmbiguousPacking,

    /// <summary>The type; its member or variant that has no decoder.</summary>
    HoldsEncodeOnly,

    /// <summary>The member; what is wrong and what to do.</summary>
    UnpackableArray,

    /// <summary>The member; what is open and how to say it.</summary>
    UnnamedSolidityType,

    /// <summary>The variant or member; the number that it has; the layout; the largest number there.</summary>
    NumberOutOfRange,

    /// <summary>The member; the pinned offset; where it is.</summary>
    WrongPackedOffset,
}

/// <summary>A fault in a declaration. It holds a location, so it never enters the generator's cache.</summary>
internal sealed record Problem(ProblemKind Kind, Location Location, IReadOnlyList<string> Arguments);

/// <summary>The faults of one declaration.</summary>
internal sealed class Problems(INamedTypeSymbol type)
{
    private readonly List<Problem> _found = [];

    public IReadOnlyList<Problem> Found => _found;

    /// <summary>Whether no working code can be generated.</summary>
    public bool IsBlocked { get; private set; }

    /// <summary>Records a fault that stops generation. Without a location, it points at the type.</summary>
    public void Add(ProblemKind kind, Location? location, params string[] arguments)
    {
        Block();
        AddHarmless(kind, location, arguments);
    }

    /// <summary>
    /// Records a fault of something declared in <paramref name="owner"/>, unless that is a marked base, which reports its own.
    /// </summary>
    public void AddFor(INamedTypeSymbol owner, ProblemKind kind, Location? location, params string[] arguments)
    {
        if (!owner.Is(type) && owner.IsFromSource() && (owner.Layouts() & type.Layouts()) == type.Layouts())
        {
            Block();
        }
        else
        {
            Add(kind, location, arguments);
        }
    }

    /// <summary>Records a fault that generation can work around.</summary>
    public void AddHarmless(ProblemKind kind, Location? location, params string[] arguments) =>
        _found.Add(new Problem(kind, location ?? type.Location() ?? Location.None, arguments));

    /// <summary>Stops generation for a fault that is reported elsewhere.</summary>
    public void Block() => IsBlocked = true;
}
