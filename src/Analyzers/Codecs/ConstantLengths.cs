using System.Text;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace FuelCodegen.Analyzers.Codecs;

/// <summary>The length of an array or span of bytes, where one method's code makes it a constant.</summary>
internal sealed class ConstantLengths(IOperation body)
{
    private readonly HashSet<ISymbol> _following = new(SymbolEqualityComparer.Default);

    public int? Of(IOperation? bytes) => bytes switch
    {
        IConversionOperation conversion when conversion.OperatorMethod is null || IsSystem(conversion.OperatorMethod) =>
            Of(conversion.Operand),
        IArrayCreationOperation { DimensionSizes.Length: 1 } array => Number(array.DimensionSizes[0]),
        ICollectionExpressionOperation list when !list.Elements.Any(element => element is ISpreadOperation) => list.Elements.Length,
        IUtf8StringOperation text => Encoding.UTF8.GetByteCount(text.Value),
        { Syntax: StackAllocArrayCreationExpressionSyntax or ImplicitStackAllocArrayCreationExpressionSyntax } =>
            Number(bytes.ChildOperations.FirstOrDefault()),
        IImplicitIndexerReferenceOperation { Argument: IRangeOperation range } => Of(range),
        IArrayElementReferenceOperation { Indices: { Length: 1 } indices } when indices[0] is IRangeOperation range => Of(range),
        IPropertyReferenceOperation { Property.Name: "Span" } span when IsSystem(span.Property) => Of(span.Instance),
        IInvocationOperation call => Of(call),
        ILocalReferenceOperation local => Of(local.Local),
        _ => null,
    };

    private static bool IsSystem(ISymbol member) => member.ContainingType.IsIn("System");

    private static int? Number(IOperation? operation) =>
        (operation is IConversionOperation conversion ? conversion.Operand : operation)?.ConstantValue.Value as int?;

    private static int? Of(IRangeOperation range) => range switch
    {
        { LeftOperand: IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd, RightOperand: null } => Number(fromEnd.Operand),
        _ => Number(range.RightOperand) - (range.LeftOperand is null ? 0 : Number(range.LeftOperand)),
    };

    private static bool IsWritten(ILocalReferenceOperation use) =>
        use.Parent is IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } or ITupleOperation
        || use.Syntax.Parent is RefExpressionSyntax
        || (use.Parent is IAssignmentOperation assignment && assignment.Target == use);

    private int? Of(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.ContainingType.Attribute(Marks.FixedBytes) is { } fixedBytes)
        {
            return method is { Name: "AsSpan" or "ToArray", Parameters.IsEmpty: true } && (method.IsGenerated() || !method.IsFromSource())
                ? FixedBytesParser.LengthOf(fixedBytes)
                : null;
        }

        return !IsSystem(method) ? null : (method.ContainingType.Name, method.Name) switch
        {
            (_, "Slice" or "AsSpan") when call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "length") is { } length =>
                Number(length.Value),
            (_, "AsSpan") when call.Arguments.Length == 1 => Of(call.Arguments[0].Value),
            (_, "ToArray") => Of(call.Instance),
            ("Guid", "ToByteArray") => 16,
            ("BitConverter", "GetBytes") => method.Parameters[0].Type.SpecialType switch
            {
                SpecialType.System_Boolean => 1,
                SpecialType.System_Int16 or SpecialType.System_UInt16 or SpecialType.System_Char => 2,
                SpecialType.System_Int32 or SpecialType.System_UInt32 or SpecialType.System_Single => 4,
                SpecialType.System_Int64 or SpecialType.System_UInt64 or SpecialType.System_Double => 8,
                _ => null,
            },
            _ => null,
        };
    }

    private int? Of(ILocalSymbol local)
    {
        // Half-typed code can define a local by itself.
        if (local.IsRef
            || body.Descendants().OfType<ILocalReferenceOperation>().Any(use => use.Local.Is(local) && IsWritten(use))
            || !_following.Add(local))
        {
            return null;
        }

        var declared = body.Descendants().OfType<IVariableDeclaratorOperation>().FirstOrDefault(declarator => declarator.Symbol.Is(local));
        int? length = Of(declared?.GetVariableInitializer()?.Value);
        _following.Remove(local);
        return length;
    }
}
