using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Fuzz;

/// <summary>
/// Generated code registers its codecs before Main, so instrumented code runs before the fuzzer has given it a coverage map.
/// This gives it one that nobody reads. The compiler runs our own initializers before generated ones.
/// </summary>
internal static class EarlyCoverage
{
    private const int MapSize = 1 << 16;

    // By reflection, since the field is a pointer, and since SharpFuzz takes an assembly that names its type for instrumented.
    [ModuleInitializer]
    internal static void Discard() =>
        Type.GetType("SharpFuzz.Common.Trace, SharpFuzz.Common", throwOnError: true)!.GetField("SharedMem")!.SetValue(null, Marshal.AllocHGlobal(MapSize));
}
