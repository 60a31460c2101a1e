using System.Globalization;

namespace ChainStore;

/// <summary>What the command line asks for.</summary>
internal sealed record Arguments(string? File, string? Folder, Uri? Node, uint? From, uint? To)
{
    public const string Usage = """
        Usage: ChainStore [FILE | --node URL [--from HEIGHT] [--to HEIGHT]] [--database FOLDER]
          FILE        transactions as JSON Lines; without it or a node, a made-up chain
          --node      reads a Fuel node's blocks, and resumes where the database stopped
          --from      the first block of a new database; without it, 0
          --to        the last block, which it waits for; without it, the node's latest
          --database  keeps the chain in RocksDB; without it, in memory
        """;

    /// <summary>Null for bad usage.</summary>
    public static Arguments? Parse(string[] args) =>
        args.Any(string.IsNullOrWhiteSpace) ? null : new Arguments(null, null, null, null, null).With(args);

    private static uint? Height(string text) =>
        uint.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out uint height) ? height : null;

    private static Uri? Url(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https" ? url : null;

    private Arguments? With(string[] args) => args switch
    {
        [] => (Node is null ? From is null && To is null : File is null && !(From > To)) ? this : null,
        ["--database", var path, .. var rest] when Folder is null => (this with { Folder = path }).With(rest),
        ["--node", var text, .. var rest] when Node is null && Url(text) is { } url => (this with { Node = url }).With(rest),
        ["--from", var text, .. var rest] when From is null && Height(text) is { } from => (this with { From = from }).With(rest),
        ["--to", var text, .. var rest] when To is null && Height(text) is { } to => (this with { To = to }).With(rest),
        [var file, .. var rest] when File is null && !file.StartsWith('-') => (this with { File = file }).With(rest),
        _ => null,
    };
}
