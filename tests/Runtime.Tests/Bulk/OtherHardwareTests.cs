using System.Diagnostics;
using System.Numerics;
using System.Reflection;

namespace FuelCodegen.Runtime.Tests.Bulk;

/// <summary>
/// Runs <see cref="BulkTests"/> again in a process of its own, since the runtime settles on its instructions when it starts.
/// </summary>
public class OtherHardwareTests
{
    [Theory]
    [InlineData("DOTNET_EnableHWIntrinsic", "0", "no vectors")]
    [InlineData("DOTNET_MaxVectorTBitWidth", "128", "vectors of 16")]
    [InlineData("DOTNET_EnableAVX2", "0", "vectors of 16")]
    public async Task The_bulk_paths_agree_there_too(string variable, string value, string expected)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(BulkTests).Assembly.Location])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { [variable] = value },
        };
        using var child = Process.Start(start)!;
        string[] printed = await Task.WhenAll(child.StandardOutput.ReadToEndAsync(), child.StandardError.ReadToEndAsync());
        await child.WaitForExitAsync();

        Assert.True(child.ExitCode == 0, printed[1]);
        Assert.Equal(expected, printed[0]);
    }
}

internal static class ChildProcess
{
    /// <summary>The test assembly's entry point, which the test runner never calls.</summary>
    public static void Main()
    {
        foreach (var test in typeof(BulkTests).GetMethods().Where(method => method.IsDefined(typeof(FactAttribute))))
        {
            test.Invoke(new BulkTests(), BindingFlags.DoNotWrapExceptions, null, null, null);
        }

        Console.Write(Vector.IsHardwareAccelerated ? $"vectors of {Vector<byte>.Count}" : "no vectors");
    }
}
