using FuelCodegen.Node;
using FuelCodegen.Storage;
using FuelCodegen.Storage.RocksDb;

namespace ChainStore;

/// <summary>The sample's command line.</summary>
public static class App
{
    /// <summary>Imports blocks and prints a report. Returns 0, or 1 for bad input, or 2 for bad usage.</summary>
    public static int Run(string[] args, TextWriter output, TextWriter errors) =>
        Task.Run(() => RunAsync(args, output, errors)).GetAwaiter().GetResult();

    /// <inheritdoc cref="Run"/>
    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter errors)
    {
        if (Arguments.Parse(args) is not { } arguments)
        {
            errors.WriteLine(Arguments.Usage);
            return 2;
        }

        try
        {
            await ImportAsync(arguments, output);
            return 0;
        }
        catch (Exception error) when (error is StorageException or NodeException or InvalidDataException
            or IOException or UnauthorizedAccessException or OverflowException)
        {
            errors.WriteLine(error.Message);
            return 1;
        }
    }

    private static Task<int> Main(string[] args) => RunAsync(args, Console.Out, Console.Error);

    private static async Task ImportAsync(Arguments arguments, TextWriter output)
    {
        List<IncomingBlock> local = arguments.File is { } file ? BlockFile.Read(file) : [.. MadeUpChain.Blocks()];
        if (local.Count == 0)
        {
            throw new InvalidDataException("The file holds no transactions.");
        }

        IBackingStore store = arguments.Folder is { } folder ? RocksDbStore.Open(folder) : new MemoryStore();
        using var database = Database.Open(store, Chain.Schema, new DatabaseOptions { Rewind = RewindPolicy.RewindFullRange });
        var progress = database.Progress.GetValueOrDefault(default);
        if (database.Height is not null && (progress is null) != (arguments.Node is null))
        {
            throw new InvalidDataException(
                $"The database's blocks are {(progress is null ? "not " : "")}from a node. Use another folder.");
        }

        var blocks = arguments.Node is { } url
            ? NodeChain.BlocksAsync(url, arguments.From ?? 0, arguments.To, progress)
            : local.Where(block => !block.Transactions.All(entry => database.Transactions.Contains(entry.Id))).ToAsyncEnumerable();

        // A database's heights have no gaps and a file's may, so blocks are numbered as they come.
        await foreach (var block in blocks)
        {
            output.WriteLine($"Height {Importer.Import(database, block)}: transactions {block.Transactions.Count} ({block.Origin})");
        }

        if (database.Height is null)
        {
            throw new InvalidDataException($"The node has no block {arguments.From} yet.");
        }

        Report.Print(database.Reader, output);
    }
}
