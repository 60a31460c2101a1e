using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Reuse;

/// <summary>
/// Keeps the models that an edit cannot have changed. Roslyn asks for every marked type's model on each keystroke,
/// and reading a type's members costs many times more than finding it. A build has one compilation, and so never reuses one.
/// </summary>
internal sealed class ModelCache
{
    private readonly object _gate = new();
    private readonly WeakReference<Compilation?> _compilation = new(null);
    private readonly Dictionary<SyntaxNode, Dictionary<(string Trigger, int Position), FileModel?>> _models = [];
    private readonly NameIndex _names = new();
    private SyntaxTree[] _trees = [];
    private object?[] _settings = [];

    public FileModel? GetOrRead(GeneratorAttributeSyntaxContext target, string trigger, Func<FileModel?> read)
    {
        // Copies of one driver share this, and may be at different compilations.
        lock (_gate)
        {
            MoveTo(target.SemanticModel.Compilation);
            var unit = SourceUnits.Around(target.TargetNode);
            var key = (trigger, target.TargetNode.SpanStart - unit.SpanStart);
            if (!_models.TryGetValue(unit, out var kept))
            {
                _models[unit] = kept = [];
            }

            if (kept.TryGetValue(key, out var model))
            {
                return model;
            }

            // A trait depends on the other types of its namespace, which the type need not name.
            return target.TargetSymbol is INamedTypeSymbol type && type.HasFieldTraits() ? read() : kept[key] = read();
        }
    }

    private void MoveTo(Compilation compilation)
    {
        if (_compilation.TryGetTarget(out var last) && last == compilation)
        {
            return;
        }

        SyntaxTree[] trees = [.. compilation.SyntaxTrees];
        object?[] settings = [compilation.AssemblyName, compilation.Options, .. compilation.ExternalReferences];
        var edits = _trees.Zip(trees, (before, after) => (Before: before, After: after)).Where(edit => edit.Before != edit.After).ToList();
        if (trees.Length == _trees.Length && settings.SequenceEqual(_settings) && edits.All(edit => SourceUnits.HaveOneOutline(edit.Before, edit.After)))
        {
            Forget([.. edits.SelectMany(edit => CarryOver(edit.Before, edit.After))], trees);
        }
        else
        {
            _models.Clear();
        }

        (_trees, _settings) = (trees, settings);
        _compilation.SetTarget(compilation);
    }

    /// <summary>Moves the models of a file's untouched units to its new tree, and returns both versions of each other unit.</summary>
    private List<SyntaxNode> CarryOver(SyntaxTree before, SyntaxTree after)
    {
        List<SyntaxNode> changed = [];
        foreach (var (was, now) in SourceUnits.Of(before).Zip(SourceUnits.Of(after), (was, now) => (was, now)))
        {
            if (!was.IsIncrementallyIdenticalTo(now) && was.ToFullString() != now.ToFullString())
            {
                changed.AddRange([was, now]);
            }
            else if (_models.TryGetValue(was, out var kept))
            {
                _models[now] = kept;
            }

            _models.Remove(was);
        }

        return changed;
    }

    private void Forget(List<SyntaxNode> changed, SyntaxTree[] trees)
    {
        _names.Update(trees);
        if (_names.AffectedBy(changed) is not { } affected)
        {
            _models.Clear();
            return;
        }

        foreach (var unit in affected)
        {
            _models.Remove(unit);
        }
    }
}
