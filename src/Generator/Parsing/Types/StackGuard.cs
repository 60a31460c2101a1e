using System.Runtime.CompilerServices;

namespace FuelCodegen.Generator.Parsing;

/// <summary>
/// Keeps a chain of thousands of types from overflowing the compiler's stack: a search stops there, and assumes the worst.
/// </summary>
internal static class StackGuard
{
    public static bool HasRoom()
    {
        try
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return true;
        }
        catch (InsufficientExecutionStackException)
        {
            return false;
        }
    }
}
