using FuelCodegen.Generator.Emit;
using FuelCodegen.Generator.Emit.Canonical;
using FuelCodegen.Generator.Emit.Canonical.Members;
using FuelCodegen.Generator.Emit.Sequential;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Values;

/// <summary>
/// The one file of an assembly that gives its type arguments and plain values their codecs, and registers those when it loads.
/// </summary>
internal sealed class ValuesEmitter
{
    public const string HintName = "WireValues.g.cs";

    private readonly HelperClass _helpers = new(GeneratedNames.Helpers, []);

    public static string Emit(ValuesFile file) => new ValuesEmitter().Write(file);

    /// <summary>The codecs and conversions that a user may have chosen, on which the assemblies of a program must agree.</summary>
    private static string FormOf(ValueModel value)
    {
        var chosen = value.Type.Flatten(value.Layout)
            .Select(part => (part as CodecType)?.Codec ?? (part as ConvertedType)?.Conversion)
            .OfType<string>();
        return Syntax.List(chosen.Distinct().DefaultIfEmpty("its own form")).Replace("global::", "");
    }

    private static void Canonical(CodeWriter code, string type, string codec)
    {
        string both = $"<{type}, {codec}>";
        string sizing = $"(in {type} value, {CanonicalContext.Sizer} sizer)";
        string writing = $"{type} value, ref {CanonicalContext.Writer} writer)";
        string reading = $"({Syntax.ReadOnlyBytes} part, ref {CanonicalContext.Reader} reader)";
        code.Line($"public override int StaticSize => {CanonicalContext.Sizer}.AddStaticSize{both}(0);")
            .Line($"public override void EncodeStatic(in {writing} => writer.WriteStatic{both}(value);")
            .Line($"public override void EncodeDynamic(in {writing} => writer.WriteDynamic{both}(value);")
            .Line($"public override void EncodeWhole({writing} => writer.Write{both}(value);")
            .Line($"public override {type} Decode{reading} => reader.ReadNested{both}(part, 0);")
            .Line($"public override int MeasureStatic{reading} => reader.Measure{both}(part, 0);")
            .Line($"public override long SizeOfStatic{sizing} => sizer.SizeOfStatic{both}(value);")
            .Line($"public override long SizeOfDynamic{sizing} => sizer.SizeOfDynamic{both}(value);");
    }

    private static void Sequential(CodeWriter code, string type, string codec, Layouts layout)
    {
        string both = $"<{type}, {codec}>";
        string prefix = $"{Syntax.Runtime}.{layout}";
        code.Line($"public override void Encode(in {type} value, ref {prefix}Writer writer) => writer.Write{both}(value);")
            .Line($"public override {type} Decode(ref {prefix}Reader reader) => reader.Read{both}();")
            .Line($"public override long SizeOf(in {type} value, {prefix}Sizer sizer) => sizer.SizeOf{both}(value);");
    }

    private string Write(ValuesFile file)
    {
        var code = FileEmitter.Start(ValuesFile.Namespace, file.Suppressions);
        code.Summary("The codecs of the types that this assembly uses as type arguments or as plain values.");
        using (code.Block("file static class WireValues"))
        {
            code.Line("[global::System.Runtime.CompilerServices.ModuleInitializerAttribute]");
            using (code.Block("internal static void Register()"))
            {
                code.Lines(file.Values.Select(value => $"new {Declare(value)}().Register({Syntax.Literal(FormOf(value))});"));
                code.Lines(PrintEmitter.Register(_helpers, file.Values.SelectMany(value => Unprintable.In(value.Type, value.Layout))));
                var equality = new EqualityCode(_helpers);
                foreach (var type in file.Values.Select(value => value.Type).Where(type => type.NeedsOurEquality).Distinct())
                {
                    code.Line($"{Syntax.Codecs}.ValueEquality<{type.Name}>.Register({equality.Equater(type)}, {equality.Hasher(type)});");
                }
            }

            _helpers.Emit(code, "");
        }

        return FileEmitter.Finish(code.ToString(), file.Surroundings);
    }

    private string Declare(ValueModel value)
    {
        var (type, hint, layout) = value;
        string codec = layout == Layouts.Canonical
            ? MemberCode.For(type, hint, _helpers).Codec
            : SequentialLayouts.CodecOf(type, layout, hint, _helpers).Codec;
        return _helpers.Declare($"{hint}{layout}Values", $"values {layout} {type.Name}", (code, name) =>
        {
            using (code.Block($"public sealed class {name} : {Syntax.Codecs}.{layout}Values<{type.Name}, {codec}>"))
            {
                if (layout == Layouts.Canonical)
                {
                    Canonical(code, type.Name, codec);
                }
                else
                {
                    Sequential(code, type.Name, codec, layout);
                }
            }
        });
    }
}
