using System.Text.Json;

namespace FuelCodegen.Benchmarks;

/// <summary>The four timed transactions: a payment, a contract call, a 64 KiB deployment, and one with 255 inputs and outputs.</summary>
internal static class Workloads
{
    public const string Transfer = "transfer";
    public const string ContractCall = "contract-call";
    public const string Deploy = "deploy";
    public const string Wide = "wide";

    public static byte[] Bytes(string name)
    {
        using var rows = new StreamReader(typeof(Workloads).Assembly.GetManifestResourceStream("workloads.jsonl")!);
        var row = rows.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonElement.Parse(line))
            .Single(row => row.GetProperty("name").GetString() == name);
        return Convert.FromHexString(row.GetProperty("hex").GetString().AsSpan(2));
    }

    /// <summary>Stops a run whose contenders do not do the same job.</summary>
    public static void Require(bool condition, string what)
    {
        if (!condition)
        {
            throw new InvalidOperationException($"The benchmark is not fair unless {what}.");
        }
    }
}
