using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Puts the passes of a type that has no generated part, such as a tuple, into a class of the helper class.</summary>
internal static class HostedCodec
{
    /// <summary>Declares the class, once for all equal models, and returns its name.</summary>
    public static string Declare(
        TypeModel model,
        HelperClass helpers,
        string preferred,
        Layouts layout,
        Action<TypeContext, CodeWriter> passes) =>
        helpers.Declare(preferred, $"hosted {layout} {helpers.NumberOf(model)}", (code, name) =>
        {
            using (code.Block($"public abstract class {name} : {Syntax.Runtime}.I{layout}<{model.Scope.Name}>"))
            {
                passes(new TypeContext(model, helpers), code);
            }
        });
}
