using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>A lock beside the code: what differs, and what the lock says once some of that is accepted.</summary>
internal sealed class LockComparison
{
    private readonly LockFile _file;
    private readonly List<(LockEntry? Locked, LockEntry? Current)> _pairs;
    private readonly List<Difference> _differences;
    private readonly bool _hasBroken;

    public LockComparison(LockFile file, Compilation compilation, CancellationToken cancellation)
    {
        _file = file;
        var current = LockSources.Read(compilation, cancellation);
        var locked = file.Entries.ToDictionary(entry => entry.Key);
        var keys = new HashSet<string>(current.Select(entry => entry.Key));
        var gone = file.Entries.Where(entry => !keys.Contains(entry.Key)).ToList();
        var renames = new Renames(gone, [.. current.Where(entry => !entry.IsBroken && !locked.ContainsKey(entry.Key))]);
        _pairs = [.. current.Select(entry => (locked.TryGetValue(entry.Key, out var same) ? same : renames.Formerly(entry), (LockEntry?)entry))];
        _pairs.AddRange(gone.Except(_pairs.Select(pair => pair.Locked)).Select(entry => (entry, (LockEntry?)null)).ToList());
        _hasBroken = current.Any(entry => entry.IsBroken);

        var fixedBytes = gone.Concat(current).Where(entry => entry is { Kind: FixedBytesSource.Kind, Lines.Count: 1 }).ToDictionary(entry => entry.Name, entry => entry.Lines[0].Layout);
        var touched = new HashSet<string>(_pairs.Where(pair => !Stored(pair.Locked).SequenceEqual(Stored(pair.Current))).Select(pair => (pair.Current ?? pair.Locked)!.Name));
        var comparer = new EntryComparer(renames, fixedBytes, touched);
        _differences = [.. _pairs.SelectMany(pair => Compare(pair.Locked, pair.Current, comparer))];
    }

    /// <summary>The differences to report, grouped by cause: a member that changes shows in each layout of each type that inherits it.</summary>
    public IEnumerable<IReadOnlyList<Difference>> Causes()
    {
        var causes = _differences.Where(difference => !difference.IsConsequence).ToList();
        return causes.Count > 0 || _hasBroken
            ? causes.GroupBy(difference => (difference.Kind, difference.At?.Location(), difference.Member, Type: IsOwnMember(difference) ? "" : difference.Entry.Name)).Select(same => same.ToList())
            : _differences.Take(1).Select(difference => new[] { difference });

        static bool IsOwnMember(Difference difference) => difference.Now is not null && !difference.Entry.IsReferenced;
    }

    /// <summary>The lock with some entries brought up to date, and with them all that only followed from a change.</summary>
    /// <param name="isAccepted">Takes an entry's key.</param>
    public LockFile Accept(Func<string, bool> isAccepted)
    {
        var pending = new HashSet<string>(_differences.Where(difference => !difference.IsConsequence).Select(difference => difference.Entry.Key).Where(key => !isAccepted(key)));
        return _file with { Entries = [.. _pairs.Select(pair => Choose(pair.Locked, pair.Current)).OfType<LockEntry>()] };

        // A part that is gone stays while a change that still names it may be undone.
        LockEntry? Choose(LockEntry? locked, LockEntry? current) =>
            pending.Contains((current ?? locked)!.Key) || current is { IsBroken: true } || (current is null && locked!.IsPart && (_hasBroken || pending.Count > 0))
                ? locked
                : current is null ? null : current with { Comments = locked?.Comments ?? [] };
    }

    private static IEnumerable<(string, Place?)> Stored(LockEntry? entry) => entry?.Lines.Select(line => (line.Text, line.Place)) ?? [];

    private static IEnumerable<Difference> Compare(LockEntry? locked, LockEntry? current, EntryComparer comparer)
    {
        if (current is { IsBroken: true })
        {
            return [];
        }

        if (locked is null || current is null)
        {
            return [new Difference(locked is null ? DifferenceKind.Added : DifferenceKind.Removed, locked, current) { IsConsequence = (current ?? locked)!.IsPart }];
        }

        var differences = comparer.Compare(locked, current);
        return locked.Name == current.Name || differences.Any(difference => difference.Kind == DifferenceKind.Changed)
            ? differences
            : [new Difference(DifferenceKind.Renamed, locked, current) { IsConsequence = current.IsPart }];
    }
}
