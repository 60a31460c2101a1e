using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>Whatever a caller puts into a value either survives decoding or is reported.</summary>
public class LostStateTests
{
    [Fact]
    public void A_settable_property_is_reported_however_it_stores_its_value() => Marked.Check("""
        public class Stats { public uint Score { get; set; } }
        public class Entity { private uint _version; protected virtual void Put(uint v) => _version = v; protected uint Get() => _version; }

        [CanonicalSerializable]
        public partial class Player : Entity
        {
            private static readonly System.Runtime.CompilerServices.ConditionalWeakTable<Player, string> Notes = new();
            private readonly Stats _stats = new();
            private readonly Dictionary<string, object> _bag = [];
            private readonly uint[] _slots = new uint[2];
            private uint _level, _low, _high;
            private byte _bits;
            private string? _tag;

            public uint Id { get; set; }
            private uint Hidden { get; set; }
            private Stats Inner => _stats;

            public uint {|FUEL018:Level|} { get => _level; set => SetLevel(value); }
            public uint {|FUEL018:Score|} { get => _stats.Score; set => _stats.Score = value; }
            public uint {|FUEL018:Points|} { get => Inner.Score; set { Id++; Inner.Score = value; } }
            public bool {|FUEL018:Active|} { get => (_bits & 1) != 0; set { if (value) _bits |= 1; else _bits &= 0xfe; } }
            public string {|FUEL018:Tag|} { get => _tag ??= $"{Id}"; set { _tag = value; Id = uint.Parse(value); } }
            public string {|FUEL018:Name|} { get => Read<string>(nameof(Name)); init => Write(nameof(Name), value); }
            public uint {|FUEL018:Slot|} { get => _slots[1]; set { _slots[1] = value; Id++; } }
            public ref uint {|FUEL018:Direct|} => ref _level;
            public uint {|FUEL018:Shown|} { get => Hidden; set => Hidden = value; }
            public uint {|FUEL018:Version|} { get => Get(); set => Put(value); }
            public (uint, uint) {|FUEL018:Range|} { get => (_low, _high); set => (_low, _high) = value; }
            public string {|FUEL018:Note|} { get => Notes.GetOrAdd(this, ""); set => Notes.AddOrUpdate(this, value); }
            public object {|FUEL018:this|}[string key] { get => _bag[key]; set => _bag[key] = value; }

            private void SetLevel(uint level) => _level = level;
            private T Read<T>(string key) => (T)_bag[key];
            private void Write(string key, object value) => _bag.Add(key, value);
        }

        [CanonicalSerializable]
        public partial class Wrapper(Stats? inner = null)
        {
            public uint Id; public uint {|FUEL018:Score|} { get => inner!.Score; set => inner!.Score = value; }
        }
        """);

    [Fact]
    public void A_bag_in_a_base_type_of_another_assembly_is_reported() => Marked.Check(
        """
        [CanonicalSerializable]
        public partial class Window : Bag
        {
            public uint Id { get; set; }
            public uint {|FUEL018:Width|} { get => Get("w"); set => Set("w", value); }
            public uint Twice { get => Id * 2; set { Id = value / 2; Set("changed", 1); } }
        }
        """,
        Build.Of("public class Bag { protected uint Get(string key) => 0; protected void Set(string key, uint value) { } }"));

    [Fact]
    public void Another_face_of_members_is_quiet() => Marked.Check("""
        [CanonicalSerializable] public partial class Stats { public uint Score { get; set; } }

        [CanonicalSerializable]
        public partial class Player
        {
            private static readonly uint[] Steps = [1, 2];
            private readonly object _gate = new();
            private readonly IFormatProvider _culture = System.Globalization.CultureInfo.InvariantCulture;
            private readonly uint _scale = 10;
            [WireIgnore] private uint _meant;
            private string? _cache;
            private bool _isDirty;

            public uint Id { get; set; }
            public byte Bits { get; set; }
            public Stats Stats { get; set; } = new();

            public uint Alias { get => Id; set => SetId(value); }
            public uint Second { get => Alias; set => Alias = value; }
            public uint Score { get => Stats.Score; set => Stats.Score = value; }
            public bool Active { get => (Bits & 1) != 0; set => Bits = (byte)(value ? Bits | 1 : Bits & 0xfe); }
            public uint Locked { get { lock (_gate) return Id; } set { lock (_gate) Id = value; } }
            public string Text { get => Id.ToString(_culture); set => Id = uint.Parse(value, _culture); }
            public string Cached { get => _cache ??= $"{Id}"; set { Id = uint.Parse(value); _cache = null; } }
            public uint Scaled { get => Id * _scale * Steps[0]; set => Id = value / _scale / Steps[0]; }
            public uint Meant { get => _meant; set => _meant = value; }
            public uint Refused { get => _scale; set => throw new NotSupportedException(); }

            public bool NeedsSaving() => _isDirty;
            private void SetId(uint id) => (Id, _isDirty) = (id, true);
        }
        """);

    [Fact]
    public void A_type_with_state_and_no_wire_members_is_reported() => Marked.Check("""
        public class Loose { public uint A; }
        public interface ICounted { uint Count { get; set; } }

        [CanonicalSerializable] public partial class Bag
        {
            private readonly Dictionary<string, object> {|FUEL018:_items|} = []; public object Get() => _items;
        }
        [CanonicalSerializable] public partial class Boxed
        {
            private readonly Loose {|FUEL018:_inner|} = new(); public uint Get() => _inner.A;
        }
        [CanonicalSerializable] public partial class Captured(uint {|FUEL018:seed|} = 0) { public uint Next() => seed++; }
        [CanonicalSerializable] public partial class Explicit : ICounted { uint ICounted.{|FUEL018:Count|} { get; set; } }
        [CanonicalSerializable] public partial class Shown
        {
            private readonly List<uint> {|FUEL018:_all|} = []; public IReadOnlyList<uint> All => _all;
        }
        [CanonicalSerializable] public partial class Half { [WireIgnore] public uint A; protected uint {|FUEL018:B|}; }

        [CanonicalSerializable] public partial class Meant { private uint _a; [WireIgnore] public uint A { get => _a; set => _a = value; } }
        [CanonicalSerializable] public partial class Signal { public event Action? Raised; public void Raise() => Raised?.Invoke(); }
        """);

    [Fact]
    public void A_property_that_another_generator_makes_from_a_field_is_reported_at_the_field()
    {
        var marked = new Marked("[CanonicalSerializable] public partial class Profile { public uint Id; private uint {|FUEL018:_age|}; }");

        var messages =
            marked.Expect(WithLateFile(marked, "partial class Profile { public uint Age { get => _age; set => _age = value; } }"));

        Assert.Contains("'Age' is off the wire", messages[0], StringComparison.Ordinal);
        Assert.Contains("declare it as a partial property", messages[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("public partial uint Age { get => field; set => field = value; }")]
    [InlineData("private uint _age; public partial uint Age { get => _age; set => _age = value; }")]
    public void A_partial_property_that_another_generator_implements_is_a_member(string body)
    {
        var marked =
            new Marked("[CanonicalSerializable] public partial class Profile { public partial uint Age { get; set; } public uint Id; }");

        marked.Expect(WithLateFile(marked, $"partial class Profile {{ {body} }}"));

        string generated = Build.Of(marked.Source, Marked.Usings).Generated.Single().SourceText.ToString();
        Assert.Contains("""("Age", "Id",""", generated, StringComparison.Ordinal);
    }

    private static ImmutableArray<Diagnostic> WithLateFile(Marked marked, string code)
    {
        var late = CSharpSyntaxTree.ParseText($"#pragma warning disable\n{code}", Build.ParseOptions, "Other.cs");
        return Analysis.Run(Build.Of(marked.Source, Marked.Usings).Output.AddSyntaxTrees(late));
    }
}
