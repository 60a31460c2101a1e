using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>The state that an accessor uses, by itself and through the methods and properties of its type that it calls.</summary>
internal sealed class StateUse
{
    private readonly INamedTypeSymbol _type;
    private readonly Compilation _compilation;
    private readonly Func<ISymbol, bool> _isState;
    private readonly HashSet<ISymbol> _followed = new(SymbolEqualityComparer.Default);

    /// <param name="isState">Whether a property of the type stores its own value, and so need not be followed.</param>
    public StateUse(IMethodSymbol? accessor, INamedTypeSymbol type, Compilation compilation, Func<ISymbol, bool> isState)
    {
        _type = type;
        _compilation = compilation;
        _isState = isState;
        Follow(accessor);
    }

    /// <summary>
    /// Fields, properties and captured parameters. The type itself stands for whatever code out of sight keeps for a value.
    /// </summary>
    public List<ISymbol> Used { get; } = [];

    /// <summary>Those that it may put something into. Clearing one, as for a cache, does not count.</summary>
    public List<ISymbol> Changed { get; } = [];

    /// <summary>Whether the operation's value is what an assignment, or a call that is made for its effect, works on.</summary>
    private static bool IsChanged(IOperation use) => use.Parent switch
    {
        ISimpleAssignmentOperation assignment => assignment.Target == use && !IsNothing(assignment.Value),
        IAssignmentOperation assignment => assignment.Target == use,
        IIncrementOrDecrementOperation => true,
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => true,
        IArgumentOperation { Parent: IInvocationOperation call } => IsObject(use.Type) && IsForEffect(call),
        IInvocationOperation call => IsForEffect(call) && call.TargetMethod.Name != "Clear",
        IConditionalAccessOperation access => IsForEffect(access) || access.WhenNotNull is IAssignmentOperation,
        IMemberReferenceOperation or IConversionOperation or ITupleOperation or ICoalesceOperation => IsChanged(use.Parent),
        IArrayElementReferenceOperation element => element.ArrayReference == use && IsChanged(element),
        IVariableInitializerOperation => IsObject(use.Type),
        _ => false,
    };

    private static bool IsForEffect(IOperation call) =>
        call.Parent is IExpressionStatementOperation or ISimpleAssignmentOperation { Target: IDiscardOperation };

    private static bool IsObject(ITypeSymbol? type) => type is { IsReferenceType: true, SpecialType: not SpecialType.System_String };

    private static bool IsNothing(IOperation value) => value is IConversionOperation conversion
        ? IsNothing(conversion.Operand)
        : value is IDefaultValueOperation || value.ConstantValue is { HasValue: true, Value: null };

    private void Follow(IMethodSymbol? method)
    {
        method = (method?.PartialImplementationPart ?? method)?.OriginalDefinition;
        if (method is null || !_followed.Add(method))
        {
            return;
        }

        var bodies = method.DeclaringSyntaxReferences.Where(body => _compilation.ContainsSyntaxTree(body.SyntaxTree)).ToList();
        if (bodies.Count == 0 && method.ContainingType.SpecialType == SpecialType.None)
        {
            Note(_type, isChanged: true);
        }

        foreach (var operation in bodies.SelectMany(
            body => _compilation.GetSemanticModel(body.SyntaxTree).GetOperation(body.GetSyntax()).DescendantsAndSelf()))
        {
            Visit(operation);
        }
    }

    private void Visit(IOperation operation)
    {
        switch (operation)
        {
            case { Parent: INameOfOperation or ILockOperation }:
                break;
            case IFieldReferenceOperation { Field.IsConst: false } field when IsOwn(field.Instance) || IsStaticStore(field.Field):
                Note(field.Field.AssociatedSymbol ?? field.Field, IsChanged(field));
                break;
            case IPropertyReferenceOperation property when IsOwn(property.Instance):
                Visit(property);
                break;
            case IPropertyReferenceOperation property when IsStaticStore(property.Property):
                Note(property.Property, IsChanged(property));
                break;
            case IParameterReferenceOperation { Parameter: var captured }
                when captured.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor }:
                Note(captured, IsChanged(operation));
                break;
            case IInvocationOperation call when IsOwn(call.Instance):
                Follow(call.IsVirtual ? LastOverride(call.TargetMethod) : call.TargetMethod);
                break;
            case IInvocationOperation { TargetMethod: { IsStatic: true } helper } when helper.ContainingAssembly.Is(_compilation.Assembly):
                Follow(helper);
                break;
            case IInstanceReferenceOperation { Parent: IArgumentOperation or IConversionOperation } when IsOwn(operation):
                Note(_type, isChanged: true);
                break;
        }
    }

    private void Visit(IPropertyReferenceOperation use)
    {
        if (_isState(use.Property))
        {
            Note(use.Property, IsChanged(use));
            return;
        }

        bool isAssigned = use.Parent is IAssignmentOperation assignment && assignment.Target == use;
        int known = Used.Count;
        Follow(LastOverride(isAssigned && use.Parent is ISimpleAssignmentOperation ? null : use.Property.GetMethod));
        Changed.AddRange(!isAssigned && IsChanged(use) ? Used.Skip(known) : []);
        Follow(LastOverride(isAssigned ? use.Property.SetMethod : null));
    }

    private static bool IsOwn(IOperation? instance) =>
        instance is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    private bool IsStaticStore(ISymbol member) =>
        member is { IsStatic: true } and not IFieldSymbol { IsReadOnly: true, Type.IsValueType: true }
            && member.ContainingAssembly.Is(_compilation.Assembly);

    private IMethodSymbol? LastOverride(IMethodSymbol? method) => method is null
        ? null
        : _type.AndAncestors()
            .SelectMany(level => level.GetMembers(method.Name))
            .OfType<IMethodSymbol>()
            .FirstOrDefault(other => Overrides(other, method))
            ?? method;

    private static bool Overrides(IMethodSymbol? heir, IMethodSymbol method) =>
        heir is not null && (heir.OriginalDefinition.Is(method.OriginalDefinition) || Overrides(heir.OverriddenMethod, method));

    private void Note(ISymbol state, bool isChanged)
    {
        Used.Add(state.OriginalDefinition);
        Changed.AddRange(isChanged ? [state.OriginalDefinition] : []);
    }
}
