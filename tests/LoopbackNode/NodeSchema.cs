using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.RegularExpressions;
using GraphQL;
using GraphQL.Execution;
using GraphQL.Resolvers;
using GraphQL.SystemTextJson;
using GraphQL.Types;
using GraphQL.Utilities;
using GraphQL.Validation;
using GraphQLParser.AST;

namespace FuelCodegen.LoopbackNode;

/// <summary>Gives the value of an operation's root field, with every field that could be selected from it.</summary>
internal delegate Task<JsonNode?> RootField(string name, JsonObject arguments);

/// <summary>A node's schema in GraphQL.NET, which validates each query, coerces its arguments, and selects from plain JSON.</summary>
internal sealed partial class NodeSchema
{
    private static readonly ConcurrentDictionary<string, Lazy<NodeSchema>> Loaded = new();
    private static readonly GraphQLSerializer Serializer = new();
    private static readonly DocumentExecuter Executer = new(
        new GraphQLDocumentBuilder(), new DocumentValidator(), new OneEventAtATime(), []);

    private readonly Schema _schema;

    private NodeSchema(string path)
    {
        string text = BuiltInDirectives().Replace(File.ReadAllText(path), "");
        var builder = new JsonSchemaBuilder();
        _schema = builder.Build(text);
        foreach (Match scalar in Scalars().Matches(text))
        {
            _schema.RegisterType(new NodeScalar(scalar.Groups[1].Value));
        }

        _schema.Initialize();
    }

    public static NodeSchema Load(string path) => Loaded.GetOrAdd(path, _ => new(() => new(path))).Value;

    public async Task<JsonObject> ExecuteAsync(string query, JsonObject variables, RootField root, int maxComplexity)
    {
        if (QueryLimits.FindBreach(_schema, query, variables, maxComplexity) is { } breach)
        {
            return Shapes.Errors(breach);
        }

        var result = await Executer.ExecuteAsync(new ExecutionOptions
        {
            Schema = _schema,
            Query = query,
            Variables = Serializer.Deserialize<Inputs>(variables.ToJsonString()),
            Root = root,
            ThrowOnUnhandledException = true,
        });
        return JsonNode.Parse(Serializer.Serialize(result))!.AsObject();
    }

    [GeneratedRegex("""("{3}[^"]*"{3}\s*)?directive @(oneOf|specifiedBy)(\([^)]*\))? on \w+""")]
    private static partial Regex BuiltInDirectives();

    [GeneratedRegex(@"^scalar (\w+)", RegexOptions.Multiline)]
    private static partial Regex Scalars();

    private sealed class JsonSchemaBuilder : SchemaBuilder
    {
        protected override FieldType ToFieldType(string parentTypeName, GraphQLFieldDefinition fieldDef)
        {
            var field = base.ToFieldType(parentTypeName, fieldDef);
            field.Resolver = new FuncFieldResolver<object?>(ResolveAsync);
            return field;
        }

        // Validation wants a stream, which the strategy below never opens.
        protected override FieldType ToSubscriptionFieldType(string parentTypeName, GraphQLFieldDefinition fieldDef)
        {
            var field = ToFieldType(parentTypeName, fieldDef);
            field.StreamResolver = new SourceStreamResolver<object>(IObservable<object?> (_) => throw new NotSupportedException());
            return field;
        }

        protected override UnionGraphType ToUnionType(GraphQLUnionTypeDefinition unionDef)
        {
            var union = base.ToUnionType(unionDef);
            union.ResolveType = value => union.PossibleTypes.First(type => type.Name == (string?)((JsonObject)value)["__typename"]);
            return union;
        }

        private static async ValueTask<object?> ResolveAsync(IResolveFieldContext context)
        {
            if (context.Source is not RootField root)
            {
                return Plain(((JsonObject)context.Source!)[context.FieldDefinition.Name]);
            }

            var given = (context.Arguments ?? new Dictionary<string, ArgumentValue>()).Where(argument => argument.Value.Value is not null);
            var arguments = JsonSerializer.SerializeToNode(
                given.ToDictionary(argument => argument.Key, argument => argument.Value.Value))!;
            return Plain(await root(context.FieldDefinition.Name, arguments.AsObject()));
        }

        private static object? Plain(JsonNode? node) => node?.GetValueKind() switch
        {
            JsonValueKind.Array => node.AsArray().Select(Plain).ToList(),
            JsonValueKind.String => node.GetValue<string>(),
            JsonValueKind.True or JsonValueKind.False => node.GetValue<bool>(),
            _ => node,
        };
    }

    /// <summary>Runs a subscription as a query, once for each event.</summary>
    private sealed class OneEventAtATime : IExecutionStrategySelector
    {
        public IExecutionStrategy Select(GraphQL.Execution.ExecutionContext context) => SerialExecutionStrategy.Instance;
    }
}
