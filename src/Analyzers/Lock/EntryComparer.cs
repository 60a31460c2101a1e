namespace FuelCodegen.Analyzers.Lock;

/// <summary>Finds how one entry differs between the lock and the code.</summary>
/// <param name="fixedBytes">The words for each fixed-bytes type, by its name.</param>
/// <param name="touched">The names of the types whose entries differ at all.</param>
internal sealed class EntryComparer(Renames renames, IReadOnlyDictionary<string, string> fixedBytes, ISet<string> touched)
{
    public IReadOnlyList<Difference> Compare(LockEntry locked, LockEntry current)
    {
        List<Difference> found = [.. current.IsSet ? CompareCases(locked, current) : CompareMembers(locked, current)];
        return found.Any(difference => difference.Kind == DifferenceKind.Changed) ? [.. found.Where(difference => difference.Kind == DifferenceKind.Changed)] : found;
    }

    private static bool Differ(int? was, int? now) => was is not null && now is not null && was != now;

    private IEnumerable<Difference> CompareMembers(LockEntry locked, LockEntry current)
    {
        var (before, after) = (new HashSet<string>(locked.Lines.Select(line => line.Name)), new HashSet<string>(current.Lines.Select(line => line.Name)));
        for (int i = 0; i < Math.Max(locked.Lines.Count, current.Lines.Count); i++)
        {
            var (was, now) = (locked.Lines.ElementAtOrDefault(i), current.Lines.ElementAtOrDefault(i));
            bool isGone = was is not null && !after.Contains(was.Name);
            bool isNew = now is not null && !before.Contains(now.Name);
            var changed = new Difference(DifferenceKind.Changed, locked, current, was, now);
            if (was is null || now is null || (was.Name != now.Name && !(isGone && isNew && !was.IsFact && !now.IsFact)))
            {
                // Every line after this one has moved, for the same reason.
                yield return isGone && !isNew ? changed with { Member = was!.Name, Now = null } : isNew && !isGone ? changed with { Was = null } : changed;
                yield break;
            }

            if (Bytes(renames.Apply(was.Layout)) != Bytes(now.Layout))
            {
                yield return changed;
            }
            else if (Differ(was.Place?.Size, now.Place?.Size) && !now.Uses.Any(used => touched.Contains(LockWords.NameOf(used))))
            {
                yield return changed;
            }
            else if (was.Name != now.Name || renames.Apply(was.Layout) != now.Layout)
            {
                yield return changed with { Kind = DifferenceKind.Renamed };
            }
            else if (Differ(was.Place?.Size, now.Place?.Size) || Differ(was.Place?.Offset, now.Place?.Offset))
            {
                yield return changed with { Kind = DifferenceKind.Moved, IsConsequence = true };
            }
        }
    }

    private IEnumerable<Difference> CompareCases(LockEntry locked, LockEntry current)
    {
        // An enum's cases are known by their numbers alone, where a variant is a type with bytes of its own.
        bool isEnum = current.Kind == EnumSource.Kind;
        string NameOf(LockLine was) => isEnum ? was.Name : renames.Apply(was.Name);
        var before = locked.Lines.ToLookup(NameOf);
        var after = current.Lines.ToLookup(line => line.Name);
        var added = current.Lines.Where(line => !before.Contains(line.Name)).ToList();
        foreach (var was in locked.Lines)
        {
            var now = after[NameOf(was)].FirstOrDefault() ?? current.Lines.FirstOrDefault(line => line.Layout == was.Layout && (isEnum || added.Contains(line)));
            added.Remove(now!);
            if (now is null || now.Layout != was.Layout || now.Name != NameOf(was))
            {
                yield return new Difference(isEnum && now?.Layout == was.Layout ? DifferenceKind.Renamed : DifferenceKind.Changed, locked, current, was, now);
            }
        }

        foreach (var now in added)
        {
            yield return new Difference(now.IsFact ? DifferenceKind.Changed : DifferenceKind.Added, locked, current, Now: now);
        }
    }

    /// <summary>A layout without the names of fixed-bytes types, since all of one length give the same bytes.</summary>
    private string Bytes(string layout) => Renames.Replace(layout, name => fixedBytes.TryGetValue(name, out string? words) ? words : name);
}
