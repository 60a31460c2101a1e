using FuelCodegen.Generator.Emit;
using FuelCodegen.Generator.Emit.Sequential;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>Puts a program's file together: first what people come to read, then the codecs.</summary>
internal sealed class ProgramEmitter
{
    private const string Contracts = ProgramTypes.Contracts;

    private readonly AbiProgram _program;
    private readonly ProgramDeclaration _owner;
    private readonly ProgramNames _names;
    private readonly HelperClass _helpers;
    private readonly SwayCodecs _codecs;
    private readonly ProgramTypes _types;
    private readonly CodeWriter _code;

    private ProgramEmitter(AbiProgram program, ProgramDeclaration owner)
    {
        (_program, _owner) = (program, owner);
        _names = new ProgramNames(program, owner);
        _helpers = new HelperClass(_names.Helpers, _names.All);
        _codecs = new SwayCodecs(_helpers);
        _types = new ProgramTypes(program, _names, owner.Scope, _codecs);
        _code = FileEmitter.Start(owner.Scope.Namespace, owner.Suppressions);
    }

    public static string Emit(AbiProgram program, ProgramDeclaration owner) => new ProgramEmitter(program, owner).File();

    private string File()
    {
        var functions = new FunctionEmitter(_program, _owner, _names, _types);
        FileEmitter.Part(
            _code,
            _owner.Scope,
            [],
            _program.Kind == ProgramKind.Library ? [] : [$"{Contracts}.Sway{_program.Kind}"],
            () => Members(functions));
        functions.EmitExtensions(_code);
        return FileEmitter.Finish(_code.ToString(), _owner.Scope.Surroundings?.WithNested(_names.Nested));
    }

    private void Members(FunctionEmitter functions)
    {
        Constructor();
        functions.EmitMethods(_code);

        var declarations = new DeclarationEmitter(_names, _types, _code.Heading("Types"));
        foreach (var declaration in _names.Declared)
        {
            declarations.Emit(declaration);
        }

        var descriptions = new DescriptionEmitter(_program, _names, _types, TypeOf);
        if (_program.Kind != ProgramKind.Library)
        {
            descriptions.EmitBytecode(_code.Heading("Configurables"));
        }

        descriptions.EmitAbi(_code.Heading("The ABI"), _owner.Scope.SimpleName);
        functions.EmitDescriptions(_code, TypeOf);

        _code.Heading("Encoding, equality and printing");
        foreach (var declaration in _names.Declared.Where(declaration => !declaration.IsPlainEnum))
        {
            GeneratedPart(declaration);
        }

        _helpers.Emit(_code.Heading("Helpers"), modifier: "");
    }

    private void Constructor()
    {
        var (summary, type, name) = _program.Kind == ProgramKind.Contract
            ? ("The contract with this id, or the one behind the proxy with this id.", "global::FuelCodegen.Transactions.ContractId", "id")
            : ($"Copies the compiler's <c>.bin</c> file, or a <c>{_names.Bytecode}</c> that has configurables set.",
                Syntax.ReadOnlyBytes, "code");
        if (_program.Kind != ProgramKind.Library && _owner.Constructors?.Contains(ProgramNames.Signature([type])) is false)
        {
            string arguments = _program.Kind == ProgramKind.Predicate ? name : $"{_names.Abi}, {name}";
            _code.Summary(summary).Line(
                $"public {ProgramNames.TypeIdentifier(_owner.Scope.SimpleName)}({type} {name}) : base({arguments}) {{ }}");
        }
    }

    /// <summary>The expression for a type's <c>SwayType</c>.</summary>
    private string TypeOf(AbiType type) => $"{Contracts}.SwayType.Of{_codecs.For(_types.Of(type), ProgramTypes.HintOf(type)).Arguments}()";

    /// <summary>What a marked type of this declaration would be given. A generic one has no bytes of its own.</summary>
    private void GeneratedPart(AbiDeclaration declaration)
    {
        var own = _names[declaration];
        bool isCodec = declaration.Parameters.Count == 0;
        var model = _types.ModelOf(ProgramTypes.Itself(declaration), isCodec ? null : own);
        var variants = model.Variants.Select(variant => variant.Hosted!).Where(variant => variant.Equality is not null).ToList();
        if (!isCodec && model.Equality is null && variants.Count == 0)
        {
            return;
        }

        var type = new TypeContext(model, _helpers);
        var layout = new CountedEmitter(type, _codecs, table: []);
        using (_code.Gap().Block($"partial record {own.Header}{(isCodec ? $" : {Syntax.List(layout.Interfaces)}" : "")}"))
        {
            if (isCodec)
            {
                layout.Emit(_code);
            }

            RecordMembers(type);
            foreach (var variant in variants)
            {
                using (_code.Gap().Block($"partial record {ProgramNames.TypeIdentifier(variant.Scope.SimpleName)}"))
                {
                    RecordMembers(new TypeContext(variant, _helpers));
                }
            }
        }
    }

    private void RecordMembers(TypeContext type)
    {
        EqualityEmitter.Emit(_code, type);
        PrintEmitter.Emit(_code, type);
    }
}
