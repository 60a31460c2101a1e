using GraphQL;
using GraphQL.Types;
using GraphQLParser.AST;

namespace FuelCodegen.LoopbackNode;

/// <summary>A node's limits on the complexity, depth and recursion of a query.</summary>
internal sealed class QueryLimits(ISchema schema, JsonObject variables)
{
    private const int MaxDepth = 16;

    private string? _breach;

    public static string? FindBreach(ISchema schema, string query, JsonObject variables, int maxComplexity)
    {
        var limits = new QueryLimits(schema, variables);
        long complexity = 0;
        foreach (var definition in GraphQLParser.Parser.Parse(query).Definitions)
        {
            var operation = definition as GraphQLOperationDefinition
                ?? throw new NotSupportedException("Named fragments are not priced here.");
            var root = operation.Operation switch
            {
                OperationType.Query => schema.Query,
                OperationType.Mutation => schema.Mutation,
                _ => schema.Subscription,
            };
            complexity += limits.Cost(root, operation.SelectionSet, []);
        }

        return limits._breach ?? (complexity > maxComplexity ? "Query is too complex." : null);
    }

    private long Cost(IGraphType? type, GraphQLSelectionSet? selections, string[] path) =>
        selections?.Selections.Sum(selection => Cost(type, selection, path)) ?? 0;

    private long Cost(IGraphType? type, ASTNode selection, string[] path) => selection switch
    {
        GraphQLInlineFragment fragment =>
            Cost(schema.AllTypes[fragment.TypeCondition!.Type.Name.StringValue], fragment.SelectionSet, path),
        GraphQLField field when (type as IComplexGraphType)?.GetField(field.Name.StringValue) is { } known =>
            Cost(type, field, known, path),
        _ => 0,
    };

    private long Cost(IGraphType parent, GraphQLField field, FieldType definition, string[] path)
    {
        var type = definition.ResolvedType!.GetNamedType();
        _breach ??= path.Contains(type.Name) ? "Recursion detected" : path.Length >= MaxDepth ? "Query is nested too deep." : null;
        long children = Cost(type, field.SelectionSet, [.. path, type.Name]);
        long count = Count(field, "first") + Count(field, "last") + Count(field, "txs");
        return (parent.Name, definition.Name) switch
        {
            ("Query", "blocks") => count * (600 + children),
            (_, "block") => 600 + children,
            ("Block", "transactions") => 6000 + children,
            (_, "transactionIds") => 200,
            (_, "rawPayload" or "latestGasPrice") => 600,
            ("Transaction", "status") => 200 + children,
            (_, "transaction" or "latestBlock" or "consensusParameters" or "consensus") => 40 + children,
            (_, "estimateGasPrice") => 80,
            (_, "coins") => 100 + ((80 + count) * children),
            (_, "balance") => 0,
            (_, "balances") => 66 * count * children / 100,
            (_, "dryRun") => count * (12_000 + children),
            ("Subscription", _) or (_, "submit" or "estimatePredicates") => 40_001 + children,
            (_, "coinsToSpend") => 40_001,
            (_, "assembleTx") => 76_000,
            _ => 1 + children,
        };
    }

    private int Count(GraphQLField field, string argument) => field.Arguments?.FirstOrDefault(each => each.Name == argument)?.Value switch
    {
        GraphQLVariable variable =>
            variables[variable.Name.StringValue] switch { JsonArray list => list.Count, { } number => (int)number, _ => 0 },
        GraphQLIntValue number => int.Parse(number.Value.Span, provider: null),
        GraphQLListValue list => list.Values?.Count ?? 0,
        _ => 0,
    };
}
