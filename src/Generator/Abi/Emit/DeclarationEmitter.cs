using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>Declares a program's structs and enums, as a user would have.</summary>
internal sealed class DeclarationEmitter(ProgramNames names, ProgramTypes types, CodeWriter code)
{
    public void Emit(AbiDeclaration declaration)
    {
        var own = names[declaration];
        code.Summary($"The Sway {(declaration.IsEnum ? "enum" : "struct")} {SwayDocs.Code(declaration.Path)}.");
        if (declaration.IsPlainEnum)
        {
            Enum(declaration, own);
        }
        else if (declaration.IsEnum)
        {
            Union(declaration, own);
        }
        else
        {
            Record(declaration, own);
        }
    }

    private static string About(AbiMember variant) => variant.ErrorMessage is { } message
        ? SwayDocs.Text(message)
        : SwayDocs.Code(variant.Type == AbiScalar.Unit ? variant.Name : $"{variant.Name}: {variant.Type}");

    private void Enum(AbiDeclaration declaration, DeclarationNames own)
    {
        using (code.Block($"public enum {ProgramNames.TypeIdentifier(own.Name)}"))
        {
            for (int i = 0; i < own.Members.Count; i++)
            {
                code.Summary(About(declaration.Members[i])).Line($"{Syntax.Identifier(own.Members[i])},");
            }
        }
    }

    private void Union(AbiDeclaration declaration, DeclarationNames own)
    {
        string union = types.Of(ProgramTypes.Itself(declaration), own).Name;
        using (code.Block($"public abstract partial record {own.Header}"))
        {
            code.Line($"private {ProgramNames.TypeIdentifier(own.Name)}() {{ }}");
            for (int i = 0; i < own.Members.Count; i++)
            {
                var variant = declaration.Members[i];
                string payload = variant.Type == AbiScalar.Unit ? "" : $"({types.Of(variant.Type, own).Name} {DeclarationNames.Payload})";
                code.Summary(About(variant))
                    .Lines(payload.Length == 0 ? [] : [$"/// <param name=\"{DeclarationNames.Payload}\">What the variant holds.</param>"])
                    .Line($"public sealed partial record {ProgramNames.TypeIdentifier(own.Members[i])}{payload} : {union};");
            }
        }
    }

    private void Record(AbiDeclaration declaration, DeclarationNames own)
    {
        var fields = declaration.Members.Zip(own.Members, (field, name) => (field, name)).ToList();
        string parameters = Syntax.List(fields.Select(each => $"{types.Of(each.field.Type, own).Name} {Syntax.Identifier(each.name)}"));
        code.Lines(
            fields.Select(each => $"/// <param name=\"{each.name}\">{SwayDocs.Code($"{each.field.Name}: {each.field.Type}")}</param>"))
            .Line($"public sealed partial record {own.Header}{(fields.Count == 0 ? "" : $"({parameters})")};");
    }
}
