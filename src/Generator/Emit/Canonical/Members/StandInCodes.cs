using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical.Members;

/// <summary>A type with a hand-written codec. Only that codec knows its bytes, so a view decodes it.</summary>
internal sealed class CustomCode(CodecType custom, string hint, HelperClass helpers)
    : MemberCode(custom, helpers.Alias($"{hint}Codec", $"{Syntax.Codecs}.CanonicalCustom<{custom.Name}, {custom.Codec}>"));

/// <summary>A type that is written as if it were another. A view shows it as itself.</summary>
internal sealed class ConvertedCode(ConvertedType converted, MemberCode wire, string hint, HelperClass helpers)
    : BuiltInCode(converted, helpers.Alias($"{hint}Codec", $"{Syntax.Codecs}.CanonicalConverted<{converted.Arguments}, {wire.Codec}>"))
{
    public override string WithLoops(string hint, HelperClass helpers) =>
        LoopEmitter.Derive(helpers, $"{hint}Elements", Layouts.Canonical, Type, Codec, triesBulk: true);
}

/// <summary>A type argument, or a list of one.</summary>
internal sealed class RegisteredCode(RegisteredType type) : ScalarCode(type, $"{Syntax.Codecs}.CanonicalOf<{type.Name}>");

/// <summary>A tuple, or another type whose passes are in the helper class.</summary>
internal sealed class HostedCode(HostedType hosted, string hint, HelperClass helpers) : MemberCode(hosted, Declare(hosted, hint, helpers))
{
    private static string Declare(HostedType hosted, string hint, HelperClass helpers) =>
        HostedCodec.Declare(hosted.Model, helpers, $"{hint}Codec", Layouts.Canonical, (type, code) =>
        {
            // Declaring it again gives its name.
            var context = new CanonicalContext(type) { Self = $"<{hosted.Name}, {Declare(hosted, hint, helpers)}>" };
            new PassesEmitter(context, code).Emit();
        });
}
