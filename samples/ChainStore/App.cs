using FuelCodegen.Storage;
using FuelCodegen.Storage.RocksDb;

namespace ChainStore;

/// <summary>The sample's command line.</summary>
public static class App
{
    private const string Usage = """
        Usage: ChainStore [FILE] [--database FOLDER]
          FILE        transactions as JSON Lines; without it, a made-up chain
          --database  keeps the chain in RocksDB; without it, in memory
        """;

    /// <summary>Imports blocks and prints a report. Returns 0, or 1 for bad input, or 2 for bad usage.</summary>
    public static int Run(string[] args, TextWriter output, TextWriter errors)
    {
        var (rest, folder) = args switch
        {
            ["--database", var path, .. var after] => (after, path),
            [.. var before, "--database", var path] => (before, path),
            _ => (args, null),
        };
        if (rest.Length > 1 || rest.Any(argument => argument.StartsWith('-')) || args.Any(string.IsNullOrWhiteSpace))
        {
            errors.WriteLine(Usage);
            return 2;
        }

        try
        {
            var blocks = rest is [var file] ? BlockFile.Read(file) : [.. MadeUpChain.Blocks()];
            Import(blocks.Count > 0 ? blocks : throw new InvalidDataException("The file holds no transactions."), folder, output);
            return 0;
        }
        catch (Exception error) when (error is StorageException or InvalidDataException or IOException or UnauthorizedAccessException or OverflowException)
        {
            errors.WriteLine(error.Message);
            return 1;
        }
    }

    private static int Main(string[] args) => Run(args, Console.Out, Console.Error);

    private static void Import(List<IncomingBlock> blocks, string? folder, TextWriter output)
    {
        IBackingStore store = folder is null ? new MemoryStore() : RocksDbStore.Open(folder);
        using var database = Database.Open(store, Chain.Schema, new DatabaseOptions { Rewind = RewindPolicy.RewindFullRange });

        // A database's heights have no gaps and a file's may, so blocks are numbered as they come.
        foreach (var block in blocks.Where(block => !block.Transactions.All(entry => database.Transactions.Contains(entry.Id))))
        {
            output.WriteLine($"Height {Importer.Import(database, block)}: transactions {block.Transactions.Count} ({block.Origin})");
        }

        Report.Print(database.Reader, output);
    }
}
