using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>The private class at the end of a generated part. Emitters declare what they need in it as they go, each thing once.</summary>
internal sealed class HelperClass(string name, IEnumerable<string> takenNames)
{
    /// <summary>Lets a helper name a member that is obsolete as an error.</summary>
    public const string Obsolete = "[global::System.Obsolete]";

    private readonly NameScope _names = new([name, .. takenNames]);
    private readonly Dictionary<string, string> _declared = [];
    private readonly Dictionary<object, int> _numbers = [];
    private readonly List<Action<CodeWriter>> _bodies = [];

    public string Name => name;

    public bool IsEmpty => _bodies.Count == 0;

    /// <summary>Declares a helper unless one has this key already, and returns how to name it.</summary>
    public string Declare(string preferred, string key, Action<CodeWriter, string> emit)
    {
        if (!_declared.TryGetValue(key, out string? helper))
        {
            _declared[key] = helper = _names.Fresh(preferred);
            _bodies.Add(code => emit(code, helper));
        }

        return $"{name}.{helper}";
    }

    /// <summary>A number for a key, which equal models share.</summary>
    public int NumberOf(object model) => _numbers.TryGetValue(model, out int number) ? number : _numbers[model] = _numbers.Count;

    /// <summary>
    /// Gives a long generic codec a short name. C# has no alias that can use a type's parameters, but a subclass inherits static members.
    /// </summary>
    public string Alias(string preferred, string codec) =>
        Declare(preferred, $"{preferred} {codec}", (code, alias) => code.Line($"public abstract class {alias} : {codec};"));

    public void Emit(CodeWriter code, string modifier)
    {
        if (IsEmpty)
        {
            return;
        }

        using (code.Gap().Block($"private static {modifier}class {name}"))
        {
            // Writing one helper may declare another.
            for (int i = 0; i < _bodies.Count; i++)
            {
                _bodies[i](code.Gap());
            }
        }
    }
}
