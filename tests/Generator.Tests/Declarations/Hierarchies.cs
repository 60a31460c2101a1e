// Inheritance, unions and recursion.
using System.Collections.Generic;
using FuelCodegen;

namespace Hierarchies;

public abstract record Unmarked(byte[] Key)
{
    public virtual uint Version { get; init; }
    public ushort Count { get; private set; }
    public abstract byte Kind { get; init; }
    public void Bump() => Count++;
}

[CanonicalSerializable(Prefix = 9)]
public partial record Derived(ulong Own, byte[] Key) : Unmarked(Key)
{
    public override byte Kind { get; init; }
    public override uint Version { get; init; }
}

public static class UnmarkedBase
{
    public static Derived Sample()
    {
        var value = new Derived(5, [1]) { Version = 2, Kind = 6 };
        value.Bump();
        return value;
    }

    public const string Hex = "9 1 2 1 5 6 <01";
}

public abstract class Holder<T>
{
    public required T Held { get; init; }
}

[CanonicalSerializable] public sealed partial class Closed : Holder<ushort[]>;

public static class GenericBase
{
    public static Closed Sample() => new() { Held = [7] };
    public const string Hex = "1 7";
}

[CanonicalSerializable(Prefix = 0xfe, FieldTraits = true)]
public abstract partial record Shape(string Name);

[CanonicalSerializable] public abstract partial record Round(string Name) : Shape(Name);
[Variant(1)] public partial record Circle(uint Radius, string Name) : Round(Name);
[Variant(2)] public sealed partial record Ring(uint Hole, uint Radius, string Name) : Circle(Radius, Name);
[Variant(ulong.MaxValue), CanonicalSerializable(Prefix = 3)] internal sealed partial record Dot() : Shape("");

[CanonicalSerializable] public partial record Drawing(Shape First, byte Between, Round Second, Shape[] Rest);

public static class UnionsWithinUnions
{
    public static Drawing Sample() => new(new Ring(1, 2, "r"), 4, new Circle(5, ""), [new Dot()]);
    public const string Hex = "fe 2 1 2 1  4  fe 1 0 5  1  <72  fe ffffffffffffffff 3 0";
}

[CanonicalSerializable]
public abstract partial class Either<TLeft, TRight> where TLeft : ICanonical<TLeft> where TRight : ICanonical<TRight>
{
    [Variant(0)]
    public sealed partial class Left(TLeft value) : Either<TLeft, TRight>
    {
        public TLeft Value { get; } = value;
    }
}

[Variant(1)]
public sealed partial class Right<TB, TA>(TB value) : Either<TA, TB> where TA : ICanonical<TA> where TB : ICanonical<TB>
{
    public TB Value { get; } = value;
}

[FixedBytes(8)] public readonly partial record struct Word;

public static class GenericUnion
{
    public static Either<Circle, Word> Sample() => new Right<Word, Circle>(new Word("12345678"u8));
    public const string Hex = "1 3132333435363738";
}

[CanonicalSerializable]
public abstract partial record Expression
{
    [Variant(0)] public sealed partial record Number(long Value) : Expression;
    [Variant(1)] public sealed partial record Sum(Expression Left, Expression Right) : Expression;
    [Variant(2)] public sealed partial record Block(IReadOnlyList<Statement> Body) : Expression;
}

[CanonicalSerializable] public partial record Statement(string Label, Expression? Value);

public static class MutualRecursion
{
    public static Expression Sample() => new Expression.Sum(new Expression.Block([new("x", new Expression.Number(-1))]), new Expression.Number(2));
    public const string Hex = "1 2 1 0 2  1 1 0 ffffffffffffffff <78";
}

[CanonicalSerializable]
public abstract partial record SameSize
{
    [Variant(4)] public sealed partial record A(byte X) : SameSize;
    [Variant(5)] public sealed partial record B(string Y) : SameSize;
}

[CanonicalSerializable] public partial record AfterUnion(SameSize Union, byte Last);

public static class VariantsOfOneSize
{
    public static AfterUnion Sample() => new(new SameSize.B("y"), AfterUnion.Offsets.Last);
    public const string Hex = "5 1 10 <79";
}

[CanonicalSerializable] public partial record Optional<T>(T? Class) where T : class, ICanonical<T>;
[CanonicalSerializable] public partial record struct OptionalStruct<T>(T? Struct) where T : struct, ICanonical<T>;
[CanonicalSerializable] public partial record Growing<T>(Growing<Optional<Growing<T>>>? Next) where T : ICanonical<T>;
[CanonicalSerializable] public partial record Both(Optional<Circle> A, OptionalStruct<Word> B);

public static class OptionalParameters
{
    public static Both Sample() => new(new(null), new(default(Word)));
    public const string Hex = "0 1 0";
}
