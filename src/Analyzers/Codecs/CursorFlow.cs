using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace FuelCodegen.Analyzers.Codecs;

/// <summary>
/// Follows a writer or reader through one method, counting the raw bytes that it moves. Its other methods move whole words.
/// </summary>
internal static class CursorFlow
{
    /// <summary>
    /// The last raw call and the count, if every path that moves raw bytes ends inside a word.
    /// Conditions are not evaluated, so one path that ends well clears the method: the others may be impossible.
    /// </summary>
    public static (SyntaxNode Call, long Bytes)? FindMisaligned(
        IOperation body, Func<IOperation, ControlFlowGraph> graphOf, IParameterSymbol cursor)
    {
        if (RawMoves(body, cursor) is not { Count: > 0 } moves)
        {
            return null;
        }

        var graph = graphOf(body);
        HashSet<(int Block, long? WithinWord)> seen = [];
        HashSet<SyntaxNode> reached = [];
        List<(SyntaxNode Call, long Bytes)> ends = [];
        Queue<(BasicBlock Block, SyntaxNode? Call, long Bytes)> pending = new([(graph.Blocks[0], null, 0)]);
        while (pending.Count > 0)
        {
            var (block, last, bytes) = pending.Dequeue();
            if (!seen.Add((block.Ordinal, last is null ? null : bytes % CanonicalShapes.Word)))
            {
                continue;
            }

            foreach (var call in block.Operations.Append(block.BranchValue)
                .SelectMany(operation => operation.DescendantsAndSelf())
                .OfType<IInvocationOperation>()
                .Where(call => !call.IsImplicit))
            {
                if (moves.TryGetValue(call.Syntax, out int moved))
                {
                    reached.Add(call.Syntax);
                    (last, bytes) = (call.Syntax, bytes + moved);
                }
            }

            ends.AddRange(block.Kind == BasicBlockKind.Exit && last is not null ? [(last, bytes)] : []);
            ControlFlowBranch?[] exits = [block.FallThroughSuccessor, block.ConditionalSuccessor];
            foreach (var next in exits.Select(exit => exit?.Destination).OfType<BasicBlock>())
            {
                pending.Enqueue((next, last, bytes));
            }
        }

        // Branches do not lead into catch and finally blocks, so a move there leaves the count incomplete.
        return reached.Count == moves.Count && ends.Count > 0 && ends.All(end => end.Bytes % CanonicalShapes.Word != 0) ? ends[0] : null;
    }

    /// <summary>How far each raw call moves the cursor; null if any distance is unknown, or the cursor is handed to other code.</summary>
    private static Dictionary<SyntaxNode, int>? RawMoves(IOperation body, IParameterSymbol cursor)
    {
        Dictionary<SyntaxNode, int> moves = [];
        var lengths = new ConstantLengths(body);
        foreach (var use in body.Descendants().OfType<IParameterReferenceOperation>().Where(use => use.Parameter.Is(cursor)))
        {
            if (use.Parent is IInvocationOperation { TargetMethod.Name: "WriteRaw" or "ReadRaw" or "Reserve", Arguments.Length: 1 } call)
            {
                var argument = call.Arguments[0].Value;
                int? count = call.TargetMethod.Name == "WriteRaw" ? lengths.Of(argument) : argument.ConstantValue.Value as int?;
                if (count is not (>= 0 and int moved))
                {
                    return null;
                }

                moves[call.Syntax] = moved;
            }
            else if (use.Parent is not (IInvocationOperation or IPropertyReferenceOperation))
            {
                return null;
            }
        }

        return moves;
    }
}
