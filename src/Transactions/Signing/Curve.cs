using Secp256k1Net;

namespace FuelCodegen.Transactions;

/// <summary>The native secp256k1 library, which WebAssembly and some other platforms cannot load.</summary>
internal static class Curve
{
    // Recovery only reads the context, so all threads share one.
    private static readonly Lazy<(Secp256k1? Context, Exception? Failure)> Loaded = new(Load);

    public static bool IsAvailable => Loaded.Value.Context is not null;

    public static Secp256k1 Context => Loaded.Value.Context ?? throw Unavailable();

    public static void ThrowIfUnavailable() => _ = Context;

    private static (Secp256k1?, Exception?) Load()
    {
        try
        {
            return (new Secp256k1(), null);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // The loader throws a plain Exception, for an unknown platform and for a missing file alike.
            return (null, failure);
        }
    }

    private static PlatformNotSupportedException Unavailable() => new(
        "Private keys and signature recovery need the native libsecp256k1, which cannot be loaded here; WebAssembly never can. "
        + $"Keep the key in a wallet or a service, implement {nameof(ISigner)} for it, and pass that to SignAsync.",
        Loaded.Value.Failure);
}
