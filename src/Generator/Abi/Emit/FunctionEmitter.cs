using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>Writes a method for each of a program's functions, and the class that describes them.</summary>
internal sealed class FunctionEmitter
{
    private const string Contracts = ProgramTypes.Contracts;

    private readonly AbiProgram _program;
    private readonly ProgramDeclaration _owner;
    private readonly ProgramNames _names;
    private readonly ProgramTypes _types;
    private readonly List<Method> _methods = [];

    public FunctionEmitter(AbiProgram program, ProgramDeclaration owner, ProgramNames names, ProgramTypes types)
    {
        (_program, _owner, _names, _types) = (program, owner, names, types);
        var free = new NameScope([.. names.All, names.Helpers]);
        foreach (var (function, name) in program.Functions.Zip(names.FunctionNames, (function, name) => (function, name)))
        {
            bool isType = names.IsType(name);
            bool isUsers = owner.Methods.Any(method => method.Name == name && method.Signature == SignatureOf(function));
            string declared = isType || isUsers ? free.Fresh(name + "Call") : Syntax.Identifier(name);
            _methods.Add(new Method(function, Syntax.Identifier(name), declared, names.ParametersOf(function), isType));
        }
    }

    public void EmitMethods(CodeWriter code)
    {
        foreach (var method in _methods)
        {
            string[] arguments = [.. method.Arguments];
            string value = arguments.Length switch
            {
                0 => "default",
                1 => arguments[0],
                _ => $"({Syntax.List(arguments)})",
            };
            string header = $"public {CallType(method.Function)} {method.DeclaredName}({Syntax.List(Parameters(method))})";
            string prepare = $"base.Prepare({_names.Functions}.{method.Name}, {value});";
            var checks = arguments.Where((_, i) => _types.RefusesNull(method.Function.Inputs[i].Type)).ToList();

            code.Gap().Lines(new SwayDocs(method.Function).Lines(method.Parameters));
            if (checks.Count == 0)
            {
                code.Line($"{header} => {prepare}");
                continue;
            }

            using (code.Block(header))
            {
                code.Lines(checks.Select(argument => $"global::System.ArgumentNullException.ThrowIfNull({argument});"))
                    .Line($"return {prepare}");
            }
        }
    }

    /// <summary>
    /// Each is built on first use, so that a program pays for, and a trimmed one keeps, only the functions that it calls.
    /// </summary>
    public void EmitDescriptions(CodeWriter code, Func<AbiType, string> typeOf)
    {
        if (_methods.Count == 0)
        {
            return;
        }

        code.Summary("The encodings of each function's arguments and result, for reading calls or working with their bytes.");
        using (code.Block($"public static class {_names.Functions}"))
        {
            var fields = new NameScope([.. _names.All, _names.Helpers]);
            foreach (var method in _methods)
            {
                var function = method.Function;
                string type = $"{Contracts}.SwayFunction<{ArgumentsType(method)}, {_types.Of(function.Output).Name}>";
                string field = fields.Fresh("s_" + Syntax.Camel(method.Name.TrimStart('@')));
                string arguments = $"{Syntax.Literal(function.Name)}, {typeOf(function.Arguments)}, {typeOf(function.Output)}";
                code.Gap().Line($"private static {type}? {field};")
                    .Summary(SwayDocs.Code(function.Name))
                    .Line(
                        $"public static {type} {method.Name} => "
                        + $"{field} ??= new({arguments}{(function.IsPayable ? ", isPayable: true" : "")});");
            }
        }
    }

    /// <summary>
    /// A class cannot have a method and a type of one name, but an extension method can have it. So a new type breaks no call.
    /// </summary>
    public void EmitExtensions(CodeWriter code)
    {
        if (_owner.ExtensionClass is not { } header || !_methods.Exists(method => method.IsNamedLikeType))
        {
            return;
        }

        using (code.Summary(
            $"The functions of {SwayDocs.Code(_owner.Scope.DisplayName)} that are named like one of its types.").Block(header))
        {
            foreach (var method in _methods.Where(method => method.IsNamedLikeType))
            {
                string self = new NameScope(method.Parameters).Fresh("program");
                string parameters = Syntax.List(Parameters(method).Prepend($"this {_owner.Scope.Name} {self}"));
                code.Gap().Lines(new SwayDocs(method.Function).Lines(method.Parameters))
                    .Line($"/// <param name=\"{self}\">The program.</param>")
                    .Line(
                        $"public static {CallType(method.Function)} {method.Name}({parameters}) => "
                        + $"{self}.{method.DeclaredName}({Syntax.List(method.Arguments)});");
            }
        }
    }

    private string SignatureOf(AbiFunction function) => ProgramNames.Signature(function.Inputs.Select(input => _types.Of(input.Type).Name));

    private IEnumerable<string> Parameters(Method method) =>
        method.Function.Inputs.Zip(method.Arguments, (input, name) => $"{_types.Of(input.Type).Name} {name}");

    // C# keeps some names in upper case from a tuple's elements.
    private string ArgumentsType(Method method) => method.Parameters.Count > 1 && !method.Parameters.Any(name => char.IsUpper(name[0]))
        ? $"({Syntax.List(Parameters(method))})"
        : _types.Of(method.Function.Arguments).Name;

    private string CallType(AbiFunction function) => _program.Kind == ProgramKind.Predicate
        ? $"{Contracts}.PredicateCall"
        : $"{Contracts}.{_program.Kind}Call<{_types.Of(function.Output).Name}>";

    /// <param name="Name">What callers write, escaped.</param>
    /// <param name="DeclaredName">The method's name in the class, which differs if that has the name already.</param>
    private sealed record Method(
        AbiFunction Function, string Name, string DeclaredName, IReadOnlyList<string> Parameters, bool IsNamedLikeType)
    {
        public IEnumerable<string> Arguments => Parameters.Select(Syntax.Identifier);
    }
}
